import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
function keptPositions(series,most){let length=Math.max(0,...series.map(values=>values.length));if(length<=most)return Array.from({length},(_,position)=>position);let kept=new Set(series.flatMap(values=>values.
length?[0,values.length-1]:[])),stretch=Math.ceil(length/Math.max(1,Math.floor(most/(2*series.length))));for(let values of series)for(let start=0;start<values.length;start+=stretch){let end=Math.min(start+
stretch,values.length),lowest=-1,highest=-1,gap=-1;for(let position=start;position<end;position++){let value=values[position];Number.isFinite(value)?lowest<0?lowest=highest=position:value<values[lowest]?
lowest=position:value>values[highest]&&(highest=position):gap<0&&(gap=position)}for(let position of[lowest,highest,gap])position>=0&&kept.add(position)}return[...kept].sort((a,b)=>a-b)}export{keptPositions};
