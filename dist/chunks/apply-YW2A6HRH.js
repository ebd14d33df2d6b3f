import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{apply}from"./chunk-TK6GVAWI.js";import"./chunk-G55AWGZB.js";import"./chunk-VNVCOGTH.js";import"./chunk-A3CC5WLE.js";import"./chunk-HLI3PQMY.js";import"./chunk-KWCUFV7P.js";
import"./chunk-ZUHKEK4B.js";import"./chunk-MXWNMKLK.js";import"./chunk-Y2NXV7NR.js";import"./chunk-34MI2ELJ.js";import"./chunk-O7WVT6NC.js";import"./chunk-24QQFWEA.js";
import"./chunk-2A256FWG.js";import"./chunk-OBWYSO6O.js";import"./chunk-DRDJFGBG.js";import"./chunk-UUFSNOEV.js";import"./chunk-TATKNYJM.js";import"./chunk-LLGKVJU2.js";
import"./chunk-W27NQ3YW.js";import"./chunk-WNXG2BKQ.js";import"./chunk-N7L2LSO7.js";import"./chunk-4U5N5PR3.js";import"./chunk-G62WOK2D.js";import"./chunk-WWHACQX4.js";
import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";
import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{apply};
