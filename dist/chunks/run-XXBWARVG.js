import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{runDairyModel}from"./chunk-QCMT3YAG.js";import"./chunk-L5D2VHEE.js";import"./chunk-FIEORIM5.js";import"./chunk-HDX6L3R6.js";import"./chunk-3TDJ4T3Z.js";import"./chunk-BCVHPCTG.js";
import"./chunk-ENLWYNRY.js";import"./chunk-B7X472DX.js";import"./chunk-2A256FWG.js";import"./chunk-LLGKVJU2.js";import"./chunk-VZIULIJY.js";import"./chunk-KLDW7LTU.js";
import"./chunk-UXBRWDQX.js";import"./chunk-HPSW7AWA.js";import"./chunk-NHS46SZ4.js";import"./chunk-7ENZ4N2U.js";import"./chunk-W27NQ3YW.js";import"./chunk-4U5N5PR3.js";
import"./chunk-54VWDOPJ.js";import"./chunk-YON7YUDQ.js";import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";
import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{runDairyModel};
