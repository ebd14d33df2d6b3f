import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var inert=text=>text.replace(new RegExp("\\p{Cc}","gu")," ").replaceAll("##[","## [").replace(/^(\s*):(?=:)/,"$1\\:");export{inert};
