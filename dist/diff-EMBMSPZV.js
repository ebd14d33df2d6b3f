import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  diff
} from "./chunk-CAK5IX6I.js";
import "./chunk-IBTVCB56.js";
import "./chunk-5TC2ORJ3.js";
import "./chunk-AC3D7KHF.js";
import "./chunk-G3PNYKZU.js";
import "./chunk-RBJ4IZXR.js";
import "./chunk-VBJIY2UC.js";
import "./chunk-GXV3NEG7.js";
import "./chunk-SMW2J2XB.js";
import "./chunk-UQ6ALNT2.js";
import "./chunk-6HCJX267.js";
import "./chunk-BLYNRPUM.js";
import "./chunk-FUNXHJMH.js";
import "./chunk-ESFM3KTU.js";
import "./chunk-DDXEB76B.js";
import "./chunk-BUTKU7VA.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-IHN2C4XF.js";
import "./chunk-25KPBBVJ.js";
import "./chunk-P4XERN4I.js";
import "./chunk-6FWCM36R.js";
import "./chunk-YUKLQIAV.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-N2CWKJGW.js";
import "./chunk-COVXPC6V.js";
import "./chunk-JBZ3EE73.js";
import "./chunk-FYSJNI74.js";
import "./chunk-FG3DDURX.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  diff
};
