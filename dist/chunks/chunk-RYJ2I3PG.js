import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{LIMITS}from"./chunk-TUOHOZHT.js";import{DriftgateError,collecting}from"./chunk-PBOQRWHD.js";import{createContext,Script}from"node:vm";var WORD="\\p{L}\\p{N}_",ON_BOUNDARY=`(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,ESCAPES_ANYWHERE={a:"\\x07",d:"\\p{Nd}",D:"\\P{Nd}"},ESCAPES_IN_SET={w:WORD},ESCAPES_OUTSIDE_SET={A:"\
(?<![^])",Z:"(?![^])",z:"(?![^])",b:ON_BOUNDARY,B:`(?!${ON_BOUNDARY})`,w:`[${WORD}]`,W:`[^${WORD}]`},ESCAPE=String.raw`\\(?:U[\da-fA-F]{8}|0[0-7]{0,2}|[^])`,TOKEN=new RegExp([ESCAPE,String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`,
String.raw`\(\?P=\w+\)|\(\?P<|\(\?#[^)]*\)`,String.raw`\{(?:\d+|\d*,\d*)\}`,"[^]"].join("|"),"gu");function translatePattern(pattern){let[prefix="",flags=""]=/^\(\?([aimsux]+)\)/.exec(pattern)??[],isAscii=flags.
includes("a"),inComment=!1,source=pattern.slice(prefix.length).replace(TOKEN,token=>flags.includes("x")&&(inComment=token==="#"||inComment&&token!==`
`,inComment||/^\s$/.test(token))?"":token.length===1?"{}]".includes(token)?`\\${token}`:token:token.startsWith("\\")?translateEscape(token,ESCAPES_OUTSIDE_SET,isAscii):token.startsWith("[")?translateSet(
token,isAscii):token.startsWith("{")?token.replace("{,","{0,"):token.startsWith("(?P=")?`\\k<${token.slice(4,-1)}>`:token.startsWith("(?#")?"":token==="(?P<"?"(?<":token);return new RegExp(source,["u",
...["i","m","s"].filter(flag=>flags.includes(flag))].join(""))}function translateSet(set,isAscii){let opening=set.startsWith("[^")?"[^":"[",members=set.slice(opening.length,-1).replace(new RegExp(`${ESCAPE}\
|\\]`,"gu"),token=>token==="]"?"\\]":translateEscape(token,ESCAPES_IN_SET,isAscii));return`${opening}${members}]`}function translateEscape(escape,special,isAscii){let body=escape.slice(1),literal=codePoint=>`\
\\u{${codePoint.toString(16)}}`;return isAscii&&"bBdDwW".includes(body)?escape:/^U./.test(body)?literal(parseInt(body.slice(1),16)):body.startsWith("0")?literal(parseInt(body,8)):/[a-z\d]/i.test(body)?
special[body]??ESCAPES_ANYWHERE[body]??escape:literal(body.codePointAt(0))}function compilePattern(pattern){try{return translatePattern(pattern)}catch(error){throw error instanceof SyntaxError?new DriftgateError({message:`The pattern "${pattern}" is not a valid regular expre\
ssion: ${error.message.split(": ").at(-1).toLowerCase()}.`,remedy:'Write ".*" for any text, and put a backslash before a bracket or other sign that is meant literally.'}):error}}var literalPattern=text=>text.
replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");function patternProblems(pattern,place){let problems=[];return collecting(problems,()=>compilePattern(pattern)),problems.map(problem=>({...place(),...problem}))}function namesMatching(patterns,names){
let all=[...names],found=new Set(patterns.flatMap(pattern=>{let expression=compilePattern(pattern),match=()=>all.filter(name=>expression.test(name));return isQuick(pattern,all)?match():withPatternTimeLimit(
pattern,match)}));return new Set(all.filter(name=>found.has(name)))}var isQuick=(pattern,names)=>!/\(|[*+?{].*[*+?{]/s.test(pattern)&&names.length<100&&names.every(({length})=>length<200),runTask=new Script(
"task()"),context;function withPatternTimeLimit(pattern,task){context??=createContext({}),context.task=task;try{return runTask.runInContext(context,{timeout:LIMITS.patternSeconds*1e3})}catch(error){throw error.
code!=="ERR_SCRIPT_EXECUTION_TIMEOUT"?error:new DriftgateError({message:`Matching the pattern "${pattern}" took more than ${LIMITS.patternSeconds} seconds.`,remedy:'Simplify it. A repeat inside a repe\
at, such as "(a+)+", is the usual cause.'})}finally{context.task=void 0}}export{compilePattern,literalPattern,patternProblems,namesMatching,withPatternTimeLimit};
