import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var LIMITS={fileBytes:2097152e3,textBytes:524288e3,inputCells:15e6,sheetCells:15e6,tableColumns:1e6,rowBytes:67108864,gridCells:5e8,gridTexts:15e6,gridEntries:1e6,reportBytes:209715200,nestingDepth:200,
jsonKeys:3e6,patternSeconds:5},inMebibytes=bytes=>`${Math.ceil(bytes/1048576).toLocaleString("en")} MiB`;export{LIMITS,inMebibytes};
