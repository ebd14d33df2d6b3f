import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
function isJsonObject(value){return typeof value=="object"&&value!==null&&!Array.isArray(value)}function ownMember(object,key){return Object.hasOwn(object,key)?object[key]:void 0}function describePath(path){
return path.map((step,index)=>typeof step=="number"?`[${step}]`:index?`.${step}`:step).join("")}function formatJson(value){return typeof value=="number"?String(value):Array.isArray(value)?`[${value.map(
formatJson).join(",")}]`:isJsonObject(value)?`{${Object.entries(value).filter(([,member])=>member!==void 0).map(([key,member])=>`${JSON.stringify(key)}:${formatJson(member)}`).join(",")}}`:JSON.stringify(
value??null)}function quoteJson(value,mostChars=60){let text=formatJson(Array.isArray(value)?value.slice(0,mostChars):value);return text.length>mostChars?`${text.slice(0,mostChars)}\u2026`:text}function formatFloat(value){
if(!Number.isFinite(value))return String(value);if(value===0)return Object.is(value,-0)?"-0.0":"0.0";let size=Math.abs(value);return size<1e-4||size>=1e16?value.toExponential().replace(/(?<=e[+-])\d$/,
"0$&"):Number.isInteger(value)?`${value}.0`:String(value)}export{isJsonObject,ownMember,describePath,formatJson,quoteJson,formatFloat};
