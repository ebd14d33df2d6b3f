import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{readFarm}from"./chunk-BA7UPQ6X.js";import"./chunk-NIW6RLR2.js";import"./chunk-IJIEE5FW.js";import"./chunk-2A256FWG.js";import"./chunk-LLGKVJU2.js";import"./chunk-XN4H5R2J.js";
import"./chunk-SASOGTG3.js";import"./chunk-5MDAK5S4.js";import"./chunk-7ENZ4N2U.js";import"./chunk-4U5N5PR3.js";import"./chunk-G62WOK2D.js";import"./chunk-WWHACQX4.js";
import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";
import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{readFarm};
