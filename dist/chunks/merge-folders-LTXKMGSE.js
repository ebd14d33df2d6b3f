import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{mergeReportFolders}from"./chunk-7WP4BDLQ.js";import"./chunk-7P5QK5EH.js";import"./chunk-AQCSWNMD.js";import"./chunk-BFUQMRID.js";import"./chunk-PPNPEHST.js";import"./chunk-O7WVT6NC.js";
import"./chunk-RYJ2I3PG.js";import"./chunk-2A256FWG.js";import"./chunk-HAGF46JF.js";import"./chunk-OYMRMO2X.js";import"./chunk-EUGSIRIU.js";import"./chunk-7ENZ4N2U.js";
import"./chunk-XZOZEAKM.js";import"./chunk-W27NQ3YW.js";import"./chunk-WNXG2BKQ.js";import"./chunk-4U5N5PR3.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";
import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";import"./chunk-C3DJGVIQ.js";import"./chunk-PPHNDONH.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";
import"./chunk-3GMEM4J3.js";export{mergeReportFolders};
