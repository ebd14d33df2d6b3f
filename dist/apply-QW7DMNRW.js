import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  apply
} from "./chunk-MWIXWLLZ.js";
import "./chunk-4QXRX64O.js";
import "./chunk-SMW2J2XB.js";
import "./chunk-UQ6ALNT2.js";
import "./chunk-6HCJX267.js";
import "./chunk-DDXEB76B.js";
import "./chunk-BUTKU7VA.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
import "./chunk-6FWCM36R.js";
import "./chunk-YUKLQIAV.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-N2CWKJGW.js";
import "./chunk-COVXPC6V.js";
import "./chunk-JBZ3EE73.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  apply
};
