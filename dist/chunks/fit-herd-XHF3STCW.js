import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{fitHerd,readFitSettings}from"./chunk-WL4TMY55.js";import"./chunk-XZFEIOI5.js";import"./chunk-IJIEE5FW.js";import"./chunk-2A256FWG.js";import"./chunk-ANXCAHU7.js";import"./chunk-YJUZ6N5H.js";
import"./chunk-XN4H5R2J.js";import"./chunk-SASOGTG3.js";import"./chunk-HPSW7AWA.js";import"./chunk-5MDAK5S4.js";import"./chunk-EUGSIRIU.js";import"./chunk-7ENZ4N2U.js";
import"./chunk-XZOZEAKM.js";import"./chunk-W27NQ3YW.js";import"./chunk-WNXG2BKQ.js";import"./chunk-4U5N5PR3.js";import"./chunk-G62WOK2D.js";import"./chunk-WWHACQX4.js";
import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";
import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{fitHerd,readFitSettings};
