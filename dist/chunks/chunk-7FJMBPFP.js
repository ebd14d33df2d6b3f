import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
function parseSeeds(text){let bounds=text.trim().split(/\s*,\s*|\s+/).map(part=>/^(-?\d{1,15})(?:-(\d{1,15}))?$/.exec(part)).map(match=>[Number(match?.[1]),Number(match?.[2]??match?.[1])]);if(bounds.reduce(
(sum,[first,last])=>sum+(last>=first?last-first+1:NaN),0)<=1e4)return[...new Set(bounds.flatMap(([first,last])=>Array.from({length:last-first+1},(_,step)=>first+step)))]}var SEEDS_FORM="whole numbers \
with commas between them, or a range such as 1-20, and at most 10000 in all";function formatSeeds(seeds){return seeds.length>3&&seeds[0]>=0&&seeds.every((seed,index)=>seed===seeds[0]+index)?`${seeds[0]}\
-${seeds.at(-1)}`:seeds.join(",")}var withSeed=(text,seed)=>seed===void 0?text:text.replaceAll("{seed}",String(seed));export{parseSeeds,SEEDS_FORM,formatSeeds,withSeed};
