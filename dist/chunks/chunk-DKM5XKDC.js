import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  keptPositions
} from "./chunk-6ZFVRISJ.js";
import {
  withGaps
} from "./chunk-FF3X56HY.js";

// src/graphs/types/scene.ts
var MOST_POINTS = 2400;
function thinned({ x, y }, most = MOST_POINTS) {
  const rows = keptPositions([y], most);
  return { x: rows.map((row) => x[row]), y: withGaps(rows.map((row) => y[row])) };
}
function finitePoints({ x, y }) {
  if (y.every(Number.isFinite)) return { x, y };
  return { x: x.filter((_, row) => Number.isFinite(y[row])), y: y.filter(Number.isFinite) };
}
function rangeOf(lists) {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (const value of values) {
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  if (low > high) return [0, 1];
  return low < high ? [low, high] : [low - 0.5 - Math.abs(low) / 100, high + 0.5 + Math.abs(high) / 100];
}

export {
  thinned,
  finitePoints,
  rangeOf
};
