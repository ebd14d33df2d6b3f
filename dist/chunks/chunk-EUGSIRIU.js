import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import{init_shipped,shippedUrl}from"./chunk-W27NQ3YW.js";init_shipped();async function drawFigure(figure){let{paint}=await import(shippedUrl("painter.js").href);return paint(figure)}export{drawFigure};
