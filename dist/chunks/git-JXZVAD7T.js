import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{git,tryGit}from"./chunk-MV2LNBK2.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{git,tryGit};
