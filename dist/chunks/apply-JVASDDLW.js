import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{apply}from"./chunk-ULKTF2YN.js";import"./chunk-LWNN77KN.js";import"./chunk-O3Y73QJS.js";import"./chunk-DQQQTRTW.js";import"./chunk-E2KFVRZ3.js";import"./chunk-ZBZZTESB.js";
import"./chunk-4HKW6VRP.js";import"./chunk-O6RI3FJE.js";import"./chunk-PPNPEHST.js";import"./chunk-O7WVT6NC.js";import"./chunk-RYJ2I3PG.js";import"./chunk-2A256FWG.js";
import"./chunk-H72QAQZM.js";import"./chunk-JVIHPJV2.js";import"./chunk-5DWAAUDA.js";import"./chunk-W27NQ3YW.js";import"./chunk-WNXG2BKQ.js";import"./chunk-YJ4RNBGJ.js";
import"./chunk-4U5N5PR3.js";import"./chunk-54VWDOPJ.js";import"./chunk-YON7YUDQ.js";import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";
import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";
import"./chunk-3GMEM4J3.js";export{apply};
