import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
function representativeSample(values){let sorted=Float64Array.from(values).filter(Number.isFinite).sort();return sorted.length<=1001?Array.from(sorted):Array.from({length:1001},(_,rank)=>sorted[Math.round(
rank*(sorted.length-1)/1e3)])}export{representativeSample};
