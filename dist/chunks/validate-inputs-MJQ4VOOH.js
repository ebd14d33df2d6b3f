import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  checkInputs,
  inputsSchema,
  readInputSpecification
} from "./chunk-NIDRPWRL.js";
import "./chunk-24EC2AG4.js";
import "./chunk-VTENLT5Z.js";
import "./chunk-OOFJWHRZ.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-HCR43W2J.js";
import "./chunk-WVUYL4IM.js";
import "./chunk-ML2EJ7UY.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-IEWITOLE.js";
import "./chunk-VL4FVEEF.js";
import "./chunk-Z5V2NS3F.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";
export {
  checkInputs,
  inputsSchema,
  readInputSpecification
};
