import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{checkInputs,inputsSchema,readInputSpecification}from"./chunk-F3LDV42V.js";import"./chunk-6YIWKK43.js";import"./chunk-24QQFWEA.js";import"./chunk-IJIEE5FW.js";import"./chunk-2A256FWG.js";
import"./chunk-TATKNYJM.js";import"./chunk-HPSW7AWA.js";import"./chunk-5MDAK5S4.js";import"./chunk-WNXG2BKQ.js";import"./chunk-4U5N5PR3.js";import"./chunk-WWHACQX4.js";
import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";
import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{checkInputs,inputsSchema,readInputSpecification};
