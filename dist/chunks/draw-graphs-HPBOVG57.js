import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{makeGraphs}from"./chunk-EQGPQVTH.js";import"./chunk-J27QWYVT.js";import"./chunk-UDXII2XJ.js";import{readResults}from"./chunk-6JONPZGB.js";import{readGraphFilters}from"./chunk-5MPCGSRC.js";
import"./chunk-MXWNMKLK.js";import"./chunk-Y2NXV7NR.js";import"./chunk-XZFEIOI5.js";import"./chunk-O7WVT6NC.js";import"./chunk-24QQFWEA.js";import"./chunk-IJIEE5FW.js";
import"./chunk-2A256FWG.js";import"./chunk-DRDJFGBG.js";import"./chunk-UUFSNOEV.js";import"./chunk-TATKNYJM.js";import"./chunk-LLGKVJU2.js";import{drawFigure}from"./chunk-EUGSIRIU.js";
import"./chunk-XZOZEAKM.js";import"./chunk-W27NQ3YW.js";import{writeFile}from"./chunk-WNXG2BKQ.js";import"./chunk-N7L2LSO7.js";import"./chunk-4U5N5PR3.js";import"./chunk-G62WOK2D.js";
import"./chunk-WWHACQX4.js";import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import{displayPath,distinctFileNames}from"./chunk-HRSVY7H7.js";
import"./chunk-TUOHOZHT.js";import"./chunk-C3DJGVIQ.js";import"./chunk-6EO3M6KP.js";import"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";import{join}from"node:path";async function drawGraphs(filterPath,resultsPath,{out,expected,...options}){let read=readGraphFilters(filterPath),made=makeGraphs(read.filters,{...options,actual:await readResults(resultsPath),expected:expected===
void 0?void 0:await readResults(expected)}),graphs=[],names=distinctFileNames(made.graphs.map(({title})=>(title.toLowerCase().match(/[\p{L}\p{N}_]+/gu)??["graph"]).join("-")));for(let[index,{title,figure}]of made.
graphs.entries()){let path=out===void 0?void 0:join(out,`${names[index]}.png`);path&&writeFile(path,await drawFigure(figure)),graphs.push({title,file:path&&displayPath(path)})}return{graphs,problems:[
...read.problems,...made.problems],warnings:[...read.warnings,...made.warnings]}}export{drawGraphs};
