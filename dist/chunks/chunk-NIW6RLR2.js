import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{readInputTable}from"./chunk-SASOGTG3.js";import{findColumn}from"./chunk-5MDAK5S4.js";import{parseNumber}from"./chunk-FFXDCFME.js";import{suggestChoice}from"./chunk-C3DJGVIQ.js";
import{throwIfAny}from"./chunk-PBOQRWHD.js";var FEED_TYPES=["forage","concentrate","mineral","other"],NUMBERS={...Object.fromEntries(["EE","NDF","Ca","P","N_A","N_B","dRUP"].map(name=>[name,[100]])),CP:[300],TDN:[230],DE:[10],Kd:[1e3],price:[1/0],
K:[100,0],DM:[100,NaN],min_kg:[100,0],max_kg:[1/0,100]};function readFeeds(path){let table=readInputTable(path),{file}=table,needed=["id","type",...Object.keys(NUMBERS).filter(name=>NUMBERS[name].length===
1)];throwIfAny(needed.filter(name=>findColumn(table,name)<0).map(name=>({file,line:1,message:`The column "${name}" is missing.`,remedy:"Add it."})));let problems=table.rows.length?[]:[{file,message:"T\
he file lists no feeds.",remedy:"Give a row for each."}],seen=new Set,feeds=table.rows.map((cells,row)=>{let cell=name=>cells[findColumn(table,name)]??"",complain=(key,remedy)=>problems.push({file,line:table.
lines[row],key,message:`Found "${cell(key)}".`,remedy}),numbers=Object.entries(NUMBERS).map(([name,[most,fallback]])=>{let value=parseNumber(cell(name));return Number.isNaN(value)&&fallback!==void 0?[
name,fallback]:((value===void 0||!(value>=0&&value<=most&&value<1/0))&&complain(name,most<1/0?`Give a number from 0 to ${most}.`:"Give a number, 0 or more."),[name,value])}),flag=name=>(/^(true|false|yes|no|1|0|)$/i.
test(cell(name))||complain(name,"Give true or false."),/^(true|yes|1)$/i.test(cell(name))),[id,type]=[cell("id"),cell("type").toLowerCase()],feed={id,name:cell("name")||id,type,is_fat:flag("is_fat"),is_wet_forage:flag(
"is_wet_forage"),...Object.fromEntries(numbers)};return FEED_TYPES.includes(feed.type)||complain("type",suggestChoice(type,FEED_TYPES)),(id===""||seen.has(id))&&complain("id","Give each feed an id of \
its own."),feed.min_kg>feed.max_kg&&complain("min_kg",'It may not be above "max_kg".'),seen.add(id),feed});return throwIfAny(problems),feeds}export{readFeeds};
