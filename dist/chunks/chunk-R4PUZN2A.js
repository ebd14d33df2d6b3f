import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{allocate,displayPath,peek,startOfPlainText}from"./chunk-HRSVY7H7.js";import{LIMITS}from"./chunk-TUOHOZHT.js";import{isUtf8}from"node:buffer";import{closeSync,openSync,readSync,statSync}from"node:fs";var BLOCK_BYTES=1<<18;function contentOf(utf8,file){return{file,size:utf8.length,read:(into,position)=>{utf8.copy(into,0,position)}}}var NotPlainText=class extends Error{};function withPlainFile(path,reader){
let descriptor;try{let stats=statSync(path),start=stats.isFile()&&stats.size<=LIMITS.fileBytes?startOfPlainText(peek(path,64)):void 0;if(start===void 0||stats.size<=start)return;let opened=descriptor=
openSync(path,"r");return reader({file:displayPath(path),size:stats.size-start,read:(into,position)=>{giveUpUnless(readSync(opened,into,0,into.length,start+position)===into.length)},check:lines=>{giveUpUnless(
isUtf8(lines))}})}catch(error){if(error instanceof NotPlainText||error instanceof Error&&"syscall"in error)return;throw error}finally{descriptor!==void 0&&closeSync(descriptor)}}function giveUpUnless(isPlain){
if(!isPlain)throw new NotPlainText}function headOf({file,size,read},length){let head=allocate(Math.min(length,size),file);return read(head,0),head}function wholeOf(content){let whole=headOf(content,content.
size);return content.check?.(whole),whole}function readLines(content,position,into,step=BLOCK_BYTES){let left=content.size-position,most=Math.min(left,into.length);for(let start=0;start<most;start+=step){
let block=into.subarray(start,Math.min(start+step,most));content.read(block,position+start);let end=start+block.length===left?block.length:endOfLastLine(block);if(end!==0)return content.check?.(into.subarray(
0,start+end)),start+end}return 0}function endOfLastLine(block){return block.lastIndexOf(10)+1||block.subarray(0,-1).lastIndexOf(13)+1}export{BLOCK_BYTES,contentOf,withPlainFile,headOf,wholeOf,readLines};
