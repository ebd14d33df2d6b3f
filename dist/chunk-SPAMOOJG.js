import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  numberAt
} from "./chunk-4BLPIJN7.js";
import {
  endOfCell,
  valueAt
} from "./chunk-WOBVGXJ7.js";
import {
  wordsOf
} from "./chunk-4T364JET.js";

// src/results/column.ts
function cellOf({ text, starts }, row) {
  const start = starts[row];
  return start ? valueAt(text, start) : void 0;
}
var numbersOf = (column) => numbersOfEach([column])[0];
var BLOCK_ROWS = 512;
function numbersOfEach(columns) {
  const all = columns.map(({ starts }) => new Float64Array(starts.length));
  const rows = all.reduce((most, { length }) => Math.max(most, length), 0);
  for (let first = 0; first < rows; first += BLOCK_ROWS)
    for (const [index, column] of columns.entries()) readBlock(column, first, all[index]);
  return all;
}
function readBlock({ text, starts }, first, into) {
  const end = Math.min(first + BLOCK_ROWS, starts.length);
  for (let row = first; row < end; row++) into[row] = numberAt(text, starts[row]);
}
var scratch = new Int32Array(1024);
function indexRows(text) {
  const words = wordsOf(text);
  let count = 0;
  for (let at = 1; at < text.length - 1; at = endOfCell(text, words, at) + 1) {
    if (count === scratch.length) scratch = resized(scratch, count * 2);
    scratch[count++] = at;
  }
  return { text, starts: scratch.slice(0, count) };
}
function resized(starts, length) {
  const larger = new Int32Array(length);
  larger.set(starts);
  return larger;
}

// src/numeric/downsample.ts
function keptPositions(series, most) {
  const length = Math.max(0, ...series.map((values) => values.length));
  if (length <= most) return Array.from({ length }, (_, position) => position);
  const kept = new Set(series.flatMap((values) => values.length ? [0, values.length - 1] : []));
  const stretch = Math.ceil(length / Math.max(1, Math.floor(most / (2 * series.length))));
  for (const values of series) {
    for (let start = 0; start < values.length; start += stretch) {
      const end = Math.min(start + stretch, values.length);
      let lowest = -1;
      let highest = -1;
      let gap = -1;
      for (let position = start; position < end; position++) {
        const value = values[position];
        if (!Number.isFinite(value)) {
          if (gap < 0) gap = position;
        } else if (lowest < 0) lowest = highest = position;
        else if (value < values[lowest]) lowest = position;
        else if (value > values[highest]) highest = position;
      }
      for (const position of [lowest, highest, gap]) if (position >= 0) kept.add(position);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

export {
  cellOf,
  numbersOf,
  numbersOfEach,
  indexRows,
  resized,
  keptPositions
};
