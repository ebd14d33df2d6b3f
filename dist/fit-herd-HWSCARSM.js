import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fitHerd,
  readFitSettings
} from "./chunk-NBUR5SZZ.js";
import "./chunk-Y2OD3DOD.js";
import "./chunk-ESFM3KTU.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
import "./chunk-ASRBLFBP.js";
import "./chunk-YECOYYFJ.js";
import "./chunk-QI3JKGDU.js";
import "./chunk-AHS5K3JY.js";
import "./chunk-25KPBBVJ.js";
import "./chunk-BZW4YSIK.js";
import "./chunk-P4XERN4I.js";
import "./chunk-6FWCM36R.js";
import "./chunk-YUKLQIAV.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-COVXPC6V.js";
import "./chunk-JBZ3EE73.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  fitHerd,
  readFitSettings
};
