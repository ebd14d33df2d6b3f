import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fitHerd,
  readFitSettings
} from "./chunk-5TQUT2RR.js";
import "./chunk-7H4JSJXR.js";
import "./chunk-24EC2AG4.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-CIU4SQNX.js";
import "./chunk-U76HOJCH.js";
import "./chunk-PSWMLGUT.js";
import "./chunk-FF3X56HY.js";
import "./chunk-2BVNIAUU.js";
import "./chunk-HCR43W2J.js";
import "./chunk-RSLP4X6Z.js";
import "./chunk-WVUYL4IM.js";
import "./chunk-K6D3K6WA.js";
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
  fitHerd,
  readFitSettings
};
