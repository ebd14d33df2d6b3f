import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{domainTest,parseShard,scenariosWith,shareOf}from"./chunk-7BCHB2KC.js";import"./chunk-C3DJGVIQ.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";export{domainTest,parseShard,scenariosWith,shareOf};
