import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{describePath}from"./chunk-GH6ER3CA.js";var keyAlone=path=>({key:describePath(path)||void 0});export{keyAlone};
