import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  renderTerminal,
  renderUpdate,
  validationLines
} from "./chunk-JLGDZCQC.js";
import "./chunk-JDCSJ32H.js";
import "./chunk-32TNQACE.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-3GZL77FY.js";
import "./chunk-7HS3XXWE.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";
export {
  renderTerminal,
  renderUpdate,
  validationLines
};
