import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{STATUS_WORDS,adviceOf,commandFor,errorsOf,headlineOf,leadOf,needsUpdate,outlineOf,titleOf,unmetOf}from"./chunk-UXIWKQAB.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";
import"./chunk-3GMEM4J3.js";export{STATUS_WORDS,adviceOf,commandFor,errorsOf,headlineOf,leadOf,needsUpdate,outlineOf,titleOf,unmetOf};
