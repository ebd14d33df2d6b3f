import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{LIMITS,inMebibytes}from"./chunk-TUOHOZHT.js";import{DriftgateError}from"./chunk-PBOQRWHD.js";function damaged(place,reason){let message=`The file is truncated or damaged: ${reason.replace(/\.$/,"")}.`;return new DriftgateError({...place,message,remedy:"Check that the model finished writing it\
."})}async function decoding(place,step){try{return await step()}catch(error){throw error instanceof DriftgateError?error:damaged(place,error instanceof Error?error.message:String(error))}}function refuseClaim(place,bytes,limit=LIMITS.
fileBytes){if(bytes<=limit)return;let message=`Unpacked, this would take ${inMebibytes(bytes)}, and the limit is ${inMebibytes(limit)}.`;throw new DriftgateError({...place,message,remedy:"Split it int\
o several files."})}export{damaged,decoding,refuseClaim};
