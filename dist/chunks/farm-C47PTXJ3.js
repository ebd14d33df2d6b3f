import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readFarm
} from "./chunk-CHPWDSF3.js";
import "./chunk-B3YCQZUY.js";
import "./chunk-24EC2AG4.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-PSWMLGUT.js";
import "./chunk-RSLP4X6Z.js";
import "./chunk-WVUYL4IM.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-IEWITOLE.js";
import "./chunk-VL4FVEEF.js";
import "./chunk-Z5V2NS3F.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";
export {
  readFarm
};
