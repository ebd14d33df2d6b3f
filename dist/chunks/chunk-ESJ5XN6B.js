import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  concatenate
} from "./chunk-TAWWKZKW.js";

// src/results/value.ts
var isNumber = (value) => typeof value === "number" || typeof value === "bigint";
var numberOf = (value) => isNumber(value) ? Number(value) : NaN;
function kindOfValue(value) {
  if (value === null) return "null";
  if (value instanceof Map) return "object";
  if (Array.isArray(value)) return "array";
  return isNumber(value) ? "number" : typeof value === "string" ? "string" : "boolean";
}
function* numbersIn(value) {
  if (isNumber(value)) yield Number(value);
  else if (typeof value === "object" && value !== null) for (const part of value.values()) yield* numbersIn(part);
}
function asJson(value) {
  if (Array.isArray(value)) return value.map(asJson);
  if (value instanceof Map) return Object.fromEntries(Array.from(value, ([key, member]) => [key, asJson(member)]));
  return isNumber(value) ? Number(value) : value ?? null;
}

// src/results/column.ts
var BATCH_ROWS = 4096;
var Column = class {
  kindAt(row) {
    const cell = this.at(row);
    return cell === void 0 ? void 0 : kindOfValue(cell);
  }
  /** NaN for a cell that is not a number. */
  numberAt(row) {
    return numberOf(this.at(row));
  }
  /** `numberAt` of every row, in an array that the caller may change. */
  numbers() {
    return numbersOfEach([this])[0];
  }
  /** The first rows, if they can be had for much less than the whole. Otherwise the whole. */
  head(_rows) {
    return this;
  }
  /** The whole column as a JSON array, in pieces. */
  json() {
    const pieces = [];
    for (let first = 0; first < this.length; first += BATCH_ROWS) {
      const length = Math.min(BATCH_ROWS, this.length - first);
      const cells = Array.from({ length }, (_, row) => this.spelling(first + row) ?? "null");
      pieces.push(Buffer.from((first ? "," : "") + cells.join(",")));
    }
    return [Buffer.from("["), ...pieces, Buffer.from("]")];
  }
  /**
   * Undefined unless every cell is a record. Records that share few fields make mostly empty columns, so they count
   * only where the caller has no other way.
   */
  fields(_evenIfSparse) {
    return void 0;
  }
  // The quick tests. Each may say "I cannot tell", which costs time and never changes a verdict.
  /** True only if every cell is certainly the same as the other column's. */
  isSameAs(other) {
    return this === other;
  }
  /** True only if this cell is certainly the same as the other column's. */
  hasSameCell(_row, other) {
    return this === other;
  }
  /** If most rows are certainly the same as the other column's: the rest of those that both have. */
  changedRowsFrom(_other) {
    return void 0;
  }
  /** False only if there is certainly no record in it, at any depth. */
  mayHoldRecords() {
    return true;
  }
};
var BLOCK_ROWS = 512;
function numbersOfEach(columns) {
  const all = columns.map(({ length }) => new Float64Array(length));
  const rows = all.reduce((most, { length }) => Math.max(most, length), 0);
  for (let first = 0; first < rows; first += BLOCK_ROWS)
    for (const [index, column] of columns.entries()) readBlock(column, first, all[index]);
  return all;
}
function readBlock(column, first, into) {
  const end = Math.min(first + BLOCK_ROWS, into.length);
  for (let row = first; row < end; row++) into[row] = column.numberAt(row);
}
function isNumeric(column, numbers) {
  if (!numbers.includes(NaN)) return true;
  let hasNumber = false;
  for (let row = 0; row < numbers.length; row++) {
    const kind = Number.isNaN(numbers[row]) ? column.kindAt(row) : "number";
    if (kind === "number") hasNumber = true;
    else if (kind && kind !== "null") return false;
  }
  return hasNumber;
}
function* allNumbersOf(column) {
  for (const [row, number] of column.numbers().entries()) {
    if (Number.isNaN(number)) yield* numbersIn(column.at(row));
    else yield number;
  }
}
var cellsOf = (column) => Array.from({ length: column.length }, (_, row) => asJson(column.at(row)));
var hasDecimalPoint = (column) => concatenate(column.json()).includes(".");

export {
  isNumber,
  numberOf,
  kindOfValue,
  numbersIn,
  asJson,
  Column,
  numbersOfEach,
  isNumeric,
  allNumbersOf,
  cellsOf,
  hasDecimalPoint
};
