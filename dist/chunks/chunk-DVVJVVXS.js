import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var unnamedColumn=place=>`column_${place+1}`;function rowNumbersIn(column,file){let numbers=column.numbers(),first=[0,1].find(from=>numbers.every((number,row)=>number===from+row));if(first!==void 0)return{
kind:"row_numbers",name:file,detail:`the first column has no heading, and counts the rows from ${first}`}}export{unnamedColumn,rowNumbersIn};
