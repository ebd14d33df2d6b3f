import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  endOfValue
} from "./chunk-WOBVGXJ7.js";

// src/files/json/number.ts
var POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
var EXACT_TAIL_DIGITS = 6;
var MOST_TAIL_DIGITS = 9;
var DEKKER_SPLIT = 2 ** 27 + 1;
function numberAt(text, start) {
  const isNegative = text[start] === 45 /* Minus */;
  let at = isNegative ? start + 1 : start;
  let byte = text[at];
  if (!(byte >= 48 /* Zero */ && byte <= 57 /* Nine */))
    return byte === 73 /* UpperI */ ? isNegative ? -Infinity : Infinity : NaN;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = 0;
  const last = text.length - 1;
  for (; ; ) {
    for (; head < 1e8 && byte >= 48 /* Zero */ && byte <= 57 /* Nine */; byte = at++ < last ? text[at] : 0)
      head = head * 10 + (byte - 48 /* Zero */) | 0;
    for (; byte >= 48 /* Zero */ && byte <= 57 /* Nine */; byte = at++ < last ? text[at] : 0, tailDigits++)
      tail = tail * 10 + (byte - 48 /* Zero */) | 0;
    if (byte !== 46 /* Point */) break;
    point = ++at;
    byte = text[at];
  }
  const decimals = point && at - point;
  const isPlain = byte !== 101 /* LowerE */ && byte !== 69 /* UpperE */;
  if (isPlain && decimals < POWERS_OF_TEN.length && tailDigits <= MOST_TAIL_DIGITS) {
    const scale = POWERS_OF_TEN[tailDigits];
    const divisor = POWERS_OF_TEN[decimals];
    const size = tailDigits <= EXACT_TAIL_DIGITS ? (head * scale + tail) / divisor : longQuotient(head, scale, tail, divisor);
    if (!Number.isNaN(size)) return isNegative ? -size : size;
  }
  return Number(text.toString("latin1", start, endOfValue(text, start)));
}
function longQuotient(head, scale, tail, divisor) {
  const high = head * scale;
  const low = productError(head, scale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const rest = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const rounded = quotient + rest * (1 + 1e-14);
  return rounded === quotient + rest * (1 - 1e-14) ? rounded : NaN;
}
function productError(a, b, product) {
  const aHigh = a * DEKKER_SPLIT - (a * DEKKER_SPLIT - a);
  const bHigh = b * DEKKER_SPLIT - (b * DEKKER_SPLIT - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

export {
  numberAt
};
