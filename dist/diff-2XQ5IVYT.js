import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  diff
} from "./chunk-2P2GW3FX.js";
import "./chunk-U7T4AT73.js";
import "./chunk-HT7UZ3SM.js";
import "./chunk-AC3D7KHF.js";
import "./chunk-DEVX2JLG.js";
import "./chunk-G5PHYJH6.js";
import "./chunk-SPAMOOJG.js";
import "./chunk-SEC7ZHQ2.js";
import "./chunk-LAL7FPFD.js";
import "./chunk-KC23ZYN6.js";
import "./chunk-4BLPIJN7.js";
import "./chunk-6H73PGSO.js";
import "./chunk-5W7Q2HJL.js";
import "./chunk-RVY2KYYA.js";
import "./chunk-DDXEB76B.js";
import "./chunk-4OYQTP2Z.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-IHN2C4XF.js";
import "./chunk-25KPBBVJ.js";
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
import "./chunk-Z3VX27TD.js";
import "./chunk-FG3DDURX.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  diff
};
