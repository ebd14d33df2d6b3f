import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  apply
} from "./chunk-D6G6ACX4.js";
import "./chunk-PWUKS5QK.js";
import "./chunk-LAL7FPFD.js";
import "./chunk-KC23ZYN6.js";
import "./chunk-4BLPIJN7.js";
import "./chunk-DDXEB76B.js";
import "./chunk-4OYQTP2Z.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-7SSRG5HT.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  apply
};
