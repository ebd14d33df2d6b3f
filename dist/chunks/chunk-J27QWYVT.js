import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{keptPositions}from"./chunk-UDXII2XJ.js";import{withGaps}from"./chunk-XZOZEAKM.js";var MOST_POINTS=2400;function thinned({x,y},most=MOST_POINTS){let rows=keptPositions([y],most);return{x:rows.map(row=>x[row]),y:withGaps(rows.map(row=>y[row]))}}function finitePoints({x,y}){return y.every(
Number.isFinite)?{x,y}:{x:x.filter((_,row)=>Number.isFinite(y[row])),y:y.filter(Number.isFinite)}}function rangeOf(lists){let[low,high]=[1/0,-1/0];for(let values of lists)for(let value of values)value<
low&&value>-1/0&&(low=value),value>high&&value<1/0&&(high=value);return low>high?[0,1]:low<high?[low,high]:[low-.5-Math.abs(low)/100,high+.5+Math.abs(high)/100]}export{thinned,finitePoints,rangeOf};
