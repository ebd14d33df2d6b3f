import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{__esm}from"./chunk-3GMEM4J3.js";function shippedUrl(name){return new URL(`../${name}`,import.meta.url)}var init_shipped=__esm({"src/files/shipped.ts"(){"use strict"}});export{shippedUrl,init_shipped};
