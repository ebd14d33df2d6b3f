import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{checkDomain,ruleWarnings,weakChecks}from"./chunk-ULYUFDMA.js";import{idleFilters,unselected}from"./chunk-V5CBDMJB.js";import{filesIn,readFolder,readOutputFile,selectDomain}from"./chunk-FTLD7UMC.js";
import{NO_LISTS,asFilterFile,isSavedThroughFilter,splitLongTables}from"./chunk-DQYKIWJF.js";import{formatPatch}from"./chunk-UCSAOP2I.js";import{poolEdits}from"./chunk-MDUEYAZM.js";import{
RESULTS_KEY}from"./chunk-R56MWDAJ.js";import{isReportFile,patchName,startReport,writeReport}from"./chunk-2RD56GI5.js";import{withoutLateVariables}from"./chunk-XYKZ5BCC.js";import{DEFAULT_TOLERANCE,
digitsProblems,overridden}from"./chunk-34MI2ELJ.js";import{failedReport,unlessEmpty}from"./chunk-OYMRMO2X.js";import{keyAlone}from"./chunk-7ENZ4N2U.js";import{writeFile}from"./chunk-WNXG2BKQ.js";
import{displayPath,isFolder}from"./chunk-HRSVY7H7.js";import{distinct,problemsOf,throwIfAny}from"./chunk-PBOQRWHD.js";import{basename,join}from"node:path";var SCENARIO="diff";async function diff(expectedPath,actualPath,options={}){let out=options.out===void 0?void 0:startReport(options.out),report=await reportOf(expectedPath,actualPath,options,out).catch(
error=>failedReport(problemsOf(error)));return out&&await writeReport(report,out),report}async function reportOf(expectedPath,actualPath,options,out){let ruleSet={tolerance:overridden(DEFAULT_TOLERANCE,
options),timeTolerance:options.time_tolerance,rules:options.rules};throwIfAny(digitsProblems(ruleSet.tolerance,keyAlone));let[expected,actual]=await readBoth(expectedPath,actualPath,{staysOnDisk:!0,tables:options.
tables}),{file,hasWarning}=expected,pool=expected.isFilterFile?expected.pool:splitLongTables(expected.pool,ruleSet.rules),domain={name:basename(expectedPath),file,hasWarning,expected:pool,ruleSet,lists:NO_LISTS},
selected=selectedBy(expected,actual),{verdict,report}=checkDomain(domain,{pools:[selected.pool]}),patch=verdict&&verdict.status!=="not_recorded"?writePatches(expected,verdict,domain.name,options.patch,
out):void 0,unchecked=distinct([...expected.isFilterFile?[]:expected.leftOut,...selected.leftOut]),ofVerdict=verdict?[...ruleWarnings(verdict),...weakChecks(verdict,NO_LISTS)]:[],warnings=distinct([...expected.
warnings,...selected.warnings,...ofVerdict]),{status}=report,scenario={name:SCENARIO,status,problems:[],unchecked:unlessEmpty(unchecked),warnings:unlessEmpty(warnings),domains:[{...report,patch}]};return{
version:1,status,plan:[SCENARIO],problems:[],scenarios:[scenario]}}function selectedBy(expected,actual){if(!(expected.isFilterFile&&expected.root.members.has("filters"))||actual.isFilterFile||isSavedThroughFilter(
actual.file))return actual;let filterFile=asFilterFile(expected),{pool,leftOut,warnings}=withoutLateVariables(actual,[expected.pool]);return{pool:selectDomain(pool,filterFile),leftOut:[...leftOut,...unselected(
pool,[filterFile.header])],warnings:[...warnings,...idleFilters(pool,filterFile.header,filterFile.file)]}}function writePatches(expected,verdict,name,patch,out){let content=()=>formatPatch(poolEdits(verdict),
expected.isFilterFile?[RESULTS_KEY]:[],expected.root);if(patch&&writeFile(patch,content()),!(!out||verdict.differences.length===0))return out.write(patchName(SCENARIO,name),content()),patchName(SCENARIO,
name)}async function readBoth(expectedPath,actualPath,options){let[expected,actual]=await Promise.all([read(expectedPath,options),read(actualPath,options)]),hasMetadata=({pool})=>[...pool.values()].some(
({metadata})=>metadata),isOlder=expected.isFilterFile&&!hasMetadata(expected)&&hasMetadata(actual);return[expected,isOlder?await read(actualPath,{...options,plainTablesOnly:!0}):actual]}async function read(path,options){
return isFolder(path)?{...await readFolder(path,filesIn(path).filter(name=>!isReportFile(join(path,name))),options),file:displayPath(path),isFilterFile:!1,hasWarning:!1}:readOutputFile(path,options)}export{diff};
