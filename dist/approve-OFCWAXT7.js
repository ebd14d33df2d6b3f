import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  approve
} from "./chunk-RNJATNQI.js";
import "./chunk-FJR2FRXT.js";
import "./chunk-MVF533QO.js";
import "./chunk-3E5SDRVG.js";
import "./chunk-X67BGIQM.js";
import "./chunk-DAX3P3M3.js";
import "./chunk-BLYNRPUM.js";
import "./chunk-FUNXHJMH.js";
import "./chunk-ESFM3KTU.js";
import "./chunk-DDXEB76B.js";
import "./chunk-BUTKU7VA.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
import "./chunk-PLWFBP7V.js";
import "./chunk-BZW4YSIK.js";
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
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  approve
};
