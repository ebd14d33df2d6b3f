import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{readScenarios,removeWarnings}from"./chunk-OC6ZYBIL.js";import{displayPath}from"./chunk-HRSVY7H7.js";import{domainTest}from"./chunk-7BCHB2KC.js";function approve(options={}){let scenarios=readScenarios(options),isWanted=domainTest(scenarios,options.domains),paths=scenarios.flatMap(scenario=>scenario.domains.filter(domain=>isWanted(scenario,domain)).
map(({expectedPath})=>expectedPath));return removeWarnings(paths).map(displayPath)}export{approve};
