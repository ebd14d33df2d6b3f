import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  approve
} from "./chunk-EG7MLFGU.js";
import "./chunk-UDUNFFBV.js";
import "./chunk-MQ47UTSP.js";
import "./chunk-S37LCMLL.js";
import "./chunk-X67BGIQM.js";
import "./chunk-ZZEZJOQM.js";
import "./chunk-6H73PGSO.js";
import "./chunk-5W7Q2HJL.js";
import "./chunk-RVY2KYYA.js";
import "./chunk-DDXEB76B.js";
import "./chunk-4OYQTP2Z.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-PLWFBP7V.js";
import "./chunk-BZW4YSIK.js";
import "./chunk-P4XERN4I.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-7SSRG5HT.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  approve
};
