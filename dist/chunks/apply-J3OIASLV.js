import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  apply
} from "./chunk-WTOZOQ2N.js";
import "./chunk-U3RWZXOW.js";
import "./chunk-63N2GHCC.js";
import "./chunk-W5V5YH4B.js";
import "./chunk-UAPVNTZG.js";
import "./chunk-TC4E7IQL.js";
import "./chunk-JSJTDKTL.js";
import "./chunk-4CT362G5.js";
import "./chunk-XR2QSL2J.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-ESJ5XN6B.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-TAWWKZKW.js";
import "./chunk-4NI5GXM4.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  apply
};
