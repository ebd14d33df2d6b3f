import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{runScenarios}from"./chunk-OQE5ANN2.js";import"./chunk-2L6ZENKZ.js";import"./chunk-J27QWYVT.js";import"./chunk-RRUWI3GE.js";import{loadProject}from"./chunk-NN4SNNMY.js";
import"./chunk-SZSYXDSG.js";import"./chunk-CSICMHXZ.js";import"./chunk-XZFEIOI5.js";import"./chunk-TEC72RJV.js";import"./chunk-6NI67O3Z.js";import"./chunk-LG4BP7ZM.js";
import"./chunk-UDXII2XJ.js";import"./chunk-2C7YBAKR.js";import"./chunk-5BQ5MTPM.js";import"./chunk-2MSXBIPD.js";import"./chunk-DQQQTRTW.js";import{Rules,comparePaired,compareVariable,
differencesBetween,exactly,pairTables,passes}from"./chunk-4HKW6VRP.js";import{namesIn}from"./chunk-O6RI3FJE.js";import"./chunk-7P5QK5EH.js";import"./chunk-AQCSWNMD.js";import"./chunk-BFUQMRID.js";
import{EXACT}from"./chunk-PPNPEHST.js";import"./chunk-O7WVT6NC.js";import{literalPattern}from"./chunk-RYJ2I3PG.js";import"./chunk-2A256FWG.js";import"./chunk-H72QAQZM.js";
import"./chunk-JVIHPJV2.js";import"./chunk-5DWAAUDA.js";import"./chunk-HAGF46JF.js";import"./chunk-NSXHWV66.js";import"./chunk-OYMRMO2X.js";import"./chunk-HPSW7AWA.js";
import"./chunk-NHS46SZ4.js";import"./chunk-EUGSIRIU.js";import"./chunk-7ENZ4N2U.js";import"./chunk-XZOZEAKM.js";import"./chunk-W27NQ3YW.js";import"./chunk-WNXG2BKQ.js";
import"./chunk-YJ4RNBGJ.js";import"./chunk-4U5N5PR3.js";import"./chunk-54VWDOPJ.js";import"./chunk-YON7YUDQ.js";import"./chunk-R4PUZN2A.js";import"./chunk-FFXDCFME.js";
import"./chunk-65OARKU3.js";import"./chunk-GH6ER3CA.js";import"./chunk-HRSVY7H7.js";import"./chunk-TUOHOZHT.js";import{scenariosWith}from"./chunk-7BCHB2KC.js";import"./chunk-C3DJGVIQ.js";
import"./chunk-PPHNDONH.js";import"./chunk-6EO3M6KP.js";import{DriftgateError,throwIfAny}from"./chunk-PBOQRWHD.js";import"./chunk-3GMEM4J3.js";var MARGIN=2,LARGEST_PERCENT=50;function measureNoise(runs,ruleSet){let pairs=runs.flatMap(expected=>runs.filter(other=>other!==expected).map(actual=>({expected,actual}))),pairedUnder=extra=>{let rules2=new Rules(
{...ruleSet,rules:[...ruleSet.rules??[],...extra]},runs);return pairs.map(pools=>pairTables(pools,rules2))},fails=(name,paired)=>paired.some(each=>(each.expected.has(name)||each.actual.has(name))&&comparePaired(
each,[name]).differences.length>0),varying=namesIn(...runs).filter(name=>runs.some(pool=>!isSame(runs[0].get(name),pool.get(name)))),[asGiven,inAnyOrder]=[pairedUnder([]),pairedUnder([{match:"",unordered:!0}])],
rules=varying.flatMap(name=>{let match=`^${literalPattern(name)}$`;if(!fails(name,asGiven))return[];if(!fails(name,inAnyOrder))return[{match,unordered:!0}];let lenient=lenientRules(match,spreadOf(name,
asGiven),ruleSet.tolerance),amended=new Rules({...ruleSet,rules:[...ruleSet.rules??[],...lenient]},runs.map(pool=>only(name,pool))),loosened=asGiven.map(each=>({...each,ruleOf:()=>amended.of(name)}));
return fails(name,loosened)?[{match,ignore:!0,reason:"Its length, text or presence varies from run to run."}]:lenient});return{varying:varying.length,rules}}var only=(name,pool)=>new Map(pool.has(name)?
[[name,pool.get(name)]]:[]);function isSame(expected,actual){let rule={...exactly,infoMaps:exactly};return expected!==void 0&&actual!==void 0&&passes(compareVariable({expected,actual},rule))}function spreadOf(name,paired){
let spread={differences:[],fields:new Set},note=(a,b,tolerance)=>{let size=Math.abs(a-b);return spread.differences.push({size,percent:100*size/Math.min(Math.abs(a),Math.abs(b))}),tolerance!==EXACT&&(size<
1/0||Object.is(a,b))};for(let pools of paired){let[expected,actual]=[pools.expected.get(name)?.values,pools.actual.get(name)?.values],rule=pools.ruleOf(name);for(let row=0;expected&&actual&&row<expected.
length;row++)for(let{path}of differencesBetween(expected.at(row),actual.at(row),rule,note))typeof path[0]=="string"&&spread.fields.add(path[0])}return spread}function lenientRules(match,{differences,fields},{
absolute_floor}){let beyondFloor=differences.filter(({size})=>size>absolute_floor&&size<1/0),largest=key=>roundedUp(MARGIN*beyondFloor.reduce((most,each)=>Math.max(most,each[key]),0)),ignored=Array.from(
fields,field=>({match,field:`^${literalPattern(field)}$`,ignore:!0}));if(beyondFloor.length===0)return ignored;let isRelative=largest("percent")<=LARGEST_PERCENT;return[{match,tolerance:largest(isRelative?
"percent":"size"),tolerance_type:isRelative?"percent":"absolute"},...ignored]}function roundedUp(value){let unit=10**(Math.floor(Math.log10(value))-1);return Number.isFinite(value)?Number((Math.ceil(value/
unit)*unit).toPrecision(2)):value}async function calibrate(options){let project=await loadProject(options,all=>scenariosWith(all,options.domains)),runs=options.seeds?.length??options.runs,idle=project.scenarios.find(({model})=>model.kind===
"external"&&!model.command);if(idle)throw new DriftgateError({key:idle.name,message:"There is no model to run.",remedy:'Add "run", or give --run.'});if(runs<2)throw new DriftgateError({message:"One ru\
n shows no noise.",remedy:"Ask for two runs or seeds, or more."});let samples=new Map(project.scenarios.flatMap(({domains:domains2})=>domains2.map(domain=>[domain,[]])));for(let repeat=0;repeat<(options.
seeds?1:runs);repeat++)for(let checked of await runScenarios(project,options,each=>each)){refuseFailure(checked.report);for(let{domain,results,verdict}of checked.domains)samples.get(domain).push(...options.
seeds?results.pools:[verdict.actual])}let domains=project.scenarios.flatMap(scenario=>scenario.domains.map(domain=>{let pools=samples.get(domain);return{scenario:scenario.name,name:domain.name,variables:pools[0].
size,...measureNoise(pools,domain.ruleSet)}}));return{runs,is_deterministic:domains.every(({varying})=>varying===0),domains}}function refuseFailure({inputs,problems,domains}){let invalid=inputs?.problems.
filter(({severity})=>severity==="error")??[];throwIfAny([...invalid,...problems,...domains.flatMap(domain=>domain.problems)])}export{calibrate};
