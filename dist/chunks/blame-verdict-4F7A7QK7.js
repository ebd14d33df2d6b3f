import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{blame}from"./chunk-YNDVWRZY.js";import"./chunk-L3LTMIGR.js";import"./chunk-I4C4W6VD.js";import"./chunk-EQGPQVTH.js";import"./chunk-J27QWYVT.js";import"./chunk-LPI5IL5N.js";
import"./chunk-FYVWLNC7.js";import"./chunk-UDXII2XJ.js";import"./chunk-ZTSNWENJ.js";import"./chunk-6JONPZGB.js";import"./chunk-OC6ZYBIL.js";import"./chunk-5MPCGSRC.js";
import"./chunk-SA4WPXND.js";import"./chunk-GPT5TDML.js";import"./chunk-KWCUFV7P.js";import"./chunk-ZUHKEK4B.js";import"./chunk-MXWNMKLK.js";import"./chunk-Y2NXV7NR.js";
import"./chunk-XZFEIOI5.js";import"./chunk-F3LDV42V.js";import"./chunk-6YIWKK43.js";import{tryGit}from"./chunk-MV2LNBK2.js";import"./chunk-ENLWYNRY.js";import"./chunk-RGMLC6TW.js";
import"./chunk-34MI2ELJ.js";import"./chunk-O7WVT6NC.js";import"./chunk-73NNLP5C.js";import"./chunk-24QQFWEA.js";import"./chunk-IJIEE5FW.js";import"./chunk-2A256FWG.js";
import"./chunk-OBWYSO6O.js";import"./chunk-DRDJFGBG.js";import"./chunk-UUFSNOEV.js";import"./chunk-TATKNYJM.js";import"./chunk-LLGKVJU2.js";import"./chunk-2VLS47HT.js";
import"./chunk-XR6YSZAJ.js";import"./chunk-7FJMBPFP.js";import"./chunk-OYMRMO2X.js";import"./chunk-HPSW7AWA.js";import"./chunk-5MDAK5S4.js";import"./chunk-EUGSIRIU.js";
import"./chunk-7ENZ4N2U.js";import"./chunk-XZOZEAKM.js";import"./chunk-W27NQ3YW.js";import"./chunk-WNXG2BKQ.js";import"./chunk-N7L2LSO7.js";import"./chunk-4U5N5PR3.js";
import"./chunk-G62WOK2D.js";import"./chunk-WWHACQX4.js";import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";
import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";import"./chunk-C3DJGVIQ.js";import"./chunk-UXIWKQAB.js";import"./chunk-6EO3M6KP.js";import{DriftgateError,describeProblem}from"./chunk-PBOQRWHD.js";
import"./chunk-3GMEM4J3.js";var DIFF=["diff","--no-color","--no-ext-diff","--no-textconv","--no-relative"];function placeInHead(blame2,head){let names=namesIn(head),diffs=new Map;function place({file,line}){let name=names.get(file);
return name===void 0?{file,line}:(diffs.has(file)||diffs.set(file,diffOf(`HEAD:${file}`,`${head}:${name}`)),{file:name,line:lineAfter(diffs.get(file),line)})}return{...blame2,causes:blame2.causes.map(
cause=>({...cause,...place(cause),together_with:cause.together_with?.map(place)})),harmless:blame2.harmless.map(place),suspects:blame2.suspects?.map(place)}}function namesIn(head){let flags=["-z","--n\
ame-status","--find-renames","--diff-filter=MR"],entries=(tryGit([...DIFF,...flags,"--end-of-options","HEAD",head,"--"])??"").matchAll(/M\0([^\0]+)\0|R\d+\0([^\0]+)\0([^\0]+)\0/g);return new Map(Array.
from(entries,([,same,from=same,to=same])=>[from,to]))}var diffOf=(from,to)=>tryGit([...DIFF,"--unified=0","--inter-hunk-context=0","--end-of-options",from,to])??"";function lineAfter(diff,line){let hunk=Array.
from(diff.matchAll(/(?<=\n)@@ -([\d,]+) \+([\d,]+) @@/g),([,from,to])=>({from:rangeOf(from),to:rangeOf(to)})).findLast(({from})=>from.start<=line);return hunk?line<hunk.from.end?hunk.to.start:line-hunk.
from.end+hunk.to.end:line}function rangeOf(text){let[first,count=1]=text.split(",").map(Number),start=count===0?first+1:first;return{start,end:start+count}}async function blameVerdict({scenarios},options){let{base,head,blameMinutes:minutes}=options;if(base===void 0)return unstarted("There is no base commit to take the edits back to.");let changed=scenarios.
filter(({status})=>status==="changed").map(({name})=>name);try{let found=await blame({...options,base,minutes,scenarios:changed});return head===void 0?found:placeInHead(found,head)}catch(error){return unstarted(
error instanceof DriftgateError?error.problems.map(describeProblem).join(" "):`The search failed: ${String(error).replace(/\.$/,"")}.`)}}var unstarted=stopped=>({causes:[],runs:0,harmless:[],stopped});export{blameVerdict};
