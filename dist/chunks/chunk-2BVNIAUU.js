import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  init_shipped,
  shippedUrl
} from "./chunk-K6D3K6WA.js";

// src/charts/draw.ts
init_shipped();
async function drawFigure(figure) {
  const { paint } = await import(shippedUrl("painter.js").href);
  return paint(figure);
}

export {
  drawFigure
};
