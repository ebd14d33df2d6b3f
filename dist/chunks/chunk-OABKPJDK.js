import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{filledRows,isSliced,selectByName}from"./chunk-BYRJL6EP.js";import{namesMatching}from"./chunk-24QQFWEA.js";import{sliceBounds,stepsOf,withCoordinates}from"./chunk-UUFSNOEV.js";
import{keyAlone}from"./chunk-7ENZ4N2U.js";function unselected(pool,selections){let takers=selections.map(selection=>({selection,names:withCoordinates(selectByName(pool,selection.filters,selection.filter_by_exclusion),pool)}));return[...pool].
flatMap(([name,variable])=>{let own=takers.filter(({names})=>names.has(name)).map(({selection})=>selection),fields=own.some(unpacks)?variable.values.fields(!0):void 0;return fields?[...fields].flatMap(
([field,column])=>uncovered(`${name}.${field}`,()=>filledRows(column).length,own.filter(each=>takesField(each,field)))):uncovered(name,()=>stepsOf(variable)??0,own)})}var unpacks=({variables=[]})=>variables.
length>0;function takesField(selection,field){let{variables=[],filter_by_exclusion:invert=!1}=selection;return!unpacks(selection)||namesMatching(variables,[field]).has(field)!==invert}function uncovered(name,lengthOf,selections){
if(selections.length===0)return[{kind:"variable",name,detail:"no domain selects it"}];if(!selections.every(isSliced))return[];let length=lengthOf(),kept=selections.map(({slice_start,slice_end})=>sliceBounds(
length,slice_start,slice_end??void 0)),gaps=gapsBetween(kept,length).map(([first,end])=>end-first>1?`${first} to ${end-1}`:first);return gaps.length>0?[{kind:"rows",name,detail:`no slice takes the ste\
ps ${gaps.join(" and ")}`}]:[]}function gapsBetween(stretches,length){let gaps=[],reached=0;for(let[first,end]of[...stretches.filter(([from,to])=>to>from).sort((a,b)=>a[0]-b[0]),[length,length]])first>
reached&&gaps.push([reached,first]),reached=Math.max(reached,end);return gaps}function idleFilters(pool,selection,file){let{filters,variables=[],filter_by_exclusion:invert}=selection,selected=variables.
length>0?[...selectByName(pool,filters,invert).values()]:[],fields=new Set(selected.flatMap(({values})=>[...values.fields(!0)?.keys()??[]])),idle=(key,patterns,names,noun)=>patterns.flatMap((pattern,index)=>namesMatching(
[pattern],names).size>0?[]:[{kind:"idle",file,...keyAlone([key,index]),message:`The pattern "${pattern}" matches no ${noun}.`}]);return[...idle("filters",filters,[...pool.keys()],"variable"),...idle("\
variables",variables,[...fields],"field")]}export{unselected,idleFilters};
