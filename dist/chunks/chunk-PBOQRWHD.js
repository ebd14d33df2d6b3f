import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
var DriftgateError=class extends Error{name="DriftgateError";problems;constructor(problems){let all=[problems].flat();super(all.map(describeProblem).join(`
`)),this.problems=all}};function describeProblem({file,line,column,key,message,remedy}){return[file&&[file,line,line&&column].filter(Boolean).join(":"),key,remedy?`${message} ${remedy}`:message].filter(
Boolean).join(": ")}function problemsOf(error){if(error instanceof DriftgateError)return error.problems;throw error}function collecting(problems,step){try{return step()}catch(error){problems.push(...problemsOf(
error));return}}function throwIfAny(problems){if(problems.length>0)throw new DriftgateError(problems)}function withPlace(place,step){try{return step()}catch(error){let problems=problemsOf(error).map(problem=>({
...problem,...place}));throw error instanceof UnreadFormat?new UnreadFormat(problems):new DriftgateError(problems)}}var distinct=items=>[...new Map(items.map(item=>[JSON.stringify(item),item])).values()],
UnreadFormat=class extends DriftgateError{};export{DriftgateError,describeProblem,problemsOf,collecting,throwIfAny,withPlace,distinct,UnreadFormat};
