import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  renderTerminal,
  renderUpdate,
  validationLines
} from "./chunk-J5K4CVKV.js";
import "./chunk-233Z62RH.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-MU3J333L.js";
import "./chunk-CZMTDJGL.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  renderTerminal,
  renderUpdate,
  validationLines
};
