import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{DriftgateError}from"./chunk-PBOQRWHD.js";import{spawnSync}from"node:child_process";function git(args,options={}){let env={...process.env,GIT_TERMINAL_PROMPT:"0",...options.env},{status,stdout,stderr,error}=spawnSync("git",args,{...options,env,encoding:"utf8",maxBuffer:1<<28});if(status===
0)return stdout?.trimEnd()??"";let reason=error?.message??reasonIn(stderr);throw new DriftgateError({message:`"git ${args[0]}" failed: ${reason.replace(/\.$/,"")}.`})}var MOST_REMOTE_LINES=20;function reasonIn(stderr){
let lines=stderr.split(/[\r\n]+/).map(line=>line.trim().replace(/\s+/g," ")).filter(line=>!/^(hint:.*|remote:|)$/.test(line)),isRemote=line=>line.startsWith("remote:"),own=lines.filter(line=>!isRemote(
line));return[...lines.filter(isRemote).slice(0,MOST_REMOTE_LINES),...own.slice(-3)].join(" ")}function tryGit(...given){try{return git(...given)}catch{return}}export{git,tryGit};
