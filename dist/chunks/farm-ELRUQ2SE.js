import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{readFarm}from"./chunk-L75PO465.js";import"./chunk-OS5COD3X.js";import"./chunk-IJIEE5FW.js";import"./chunk-2A256FWG.js";import"./chunk-LLGKVJU2.js";import"./chunk-SUDOXWN6.js";
import"./chunk-IZXYEADQ.js";import"./chunk-B4GVU65V.js";import"./chunk-7ENZ4N2U.js";import"./chunk-4U5N5PR3.js";import"./chunk-FXTJUAMB.js";import"./chunk-ATV66DLG.js";
import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";
import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{readFarm};
