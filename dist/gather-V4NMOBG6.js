import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  gatherReports
} from "./chunk-FWAYCS2G.js";
import "./chunk-5TC2ORJ3.js";
import "./chunk-AC3D7KHF.js";
import "./chunk-ESFM3KTU.js";
import "./chunk-DDXEB76B.js";
import "./chunk-BUTKU7VA.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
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
  gatherReports
};
