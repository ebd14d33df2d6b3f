import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{concatenate}from"./chunk-WNXG2BKQ.js";var isNumber=value=>typeof value=="number"||typeof value=="bigint",numberOf=value=>isNumber(value)?Number(value):NaN;function kindOfValue(value){return value===null?"null":value instanceof Map?"object":
Array.isArray(value)?"array":isNumber(value)?"number":typeof value=="string"?"string":"boolean"}function*numbersIn(value){if(isNumber(value))yield Number(value);else if(typeof value=="object"&&value!==
null)for(let part of value.values())yield*numbersIn(part)}function asJson(value){return Array.isArray(value)?value.map(asJson):value instanceof Map?Object.fromEntries(Array.from(value,([key,member])=>[
key,asJson(member)])):isNumber(value)?Number(value):value??null}var BATCH_ROWS=4096,Column=class{isOnDisk=!1;kindAt(row){let cell=this.at(row);return cell===void 0?void 0:kindOfValue(cell)}numberAt(row){return numberOf(this.at(row))}numbers(){return numbersOfEach(
[this])[0]}readNumbers(first,into){for(let row=0;row<into.length;row++)into[row]=this.numberAt(first+row)}head(_rows){return this}json(){let pieces=[];for(let first=0;first<this.length;first+=BATCH_ROWS){
let length=Math.min(BATCH_ROWS,this.length-first),cells=Array.from({length},(_,row)=>this.spelling(first+row)??"null");pieces.push(Buffer.from((first?",":"")+cells.join(",")))}return[Buffer.from("["),
...pieces,Buffer.from("]")]}fields(_evenIfSparse){}isSameAs(other){return this===other}hasSameCell(_row,other){return this===other}hasOnlyNullGaps(_first,_count){return!1}changedRowsFrom(_other){}mayHoldRecords(){
return!0}},BLOCK_ROWS=512;function numbersOfEach(columns){let all=columns.map(({length})=>new Float64Array(length)),rows=all.reduce((most,{length})=>Math.max(most,length),0);for(let first=0;first<rows;first+=
BLOCK_ROWS)for(let[index,column]of columns.entries())column.readNumbers(first,all[index].subarray(first,first+BLOCK_ROWS));return all}var LARGE_BLOCK_ROWS=1<<17;function inBlocks(one,other,visit){let rows=Math.
min(one.length,other.length),buffers=[one,other].map(()=>new Float64Array(Math.min(rows,LARGE_BLOCK_ROWS)));for(let first=0;first<rows;first+=LARGE_BLOCK_ROWS){let[ones,others]=buffers.map(buffer=>buffer.
subarray(0,rows-first));one.readNumbers(first,ones),other.readNumbers(first,others),visit(first,ones,others)}}function isNumeric(column,numbers){if(!numbers.includes(NaN))return!0;let hasNumber=!1;for(let row=0;row<
numbers.length;row++){let kind=Number.isNaN(numbers[row])?column.kindAt(row):"number";if(kind==="number")hasNumber=!0;else if(kind&&kind!=="null")return!1}return hasNumber}function*allNumbersOf(column){
for(let[row,number]of column.numbers().entries())Number.isNaN(number)?yield*numbersIn(column.at(row)):yield number}var cellsOf=column=>Array.from({length:column.length},(_,row)=>asJson(column.at(row))),
hasDecimalPoint=column=>concatenate(column.json()).includes(".");export{isNumber,numberOf,kindOfValue,numbersIn,asJson,Column,numbersOfEach,inBlocks,isNumeric,allNumbersOf,cellsOf,hasDecimalPoint};
