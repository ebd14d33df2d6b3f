import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{formatSeeds}from"./chunk-7FJMBPFP.js";var expectedPathsOf=scenarios=>scenarios.flatMap(({domains})=>domains.map(({expectedPath})=>expectedPath)),inPlace=path=>path;function flagsOf({config,run,results,tasks,seeds}){return Object.entries({
config,run,results,tasks,seeds:seeds&&formatSeeds(seeds)}).flatMap(([name,value])=>value?[`--${name}`,value]:[])}export{expectedPathsOf,inPlace,flagsOf};
