import { Byte } from './ascii.js';
import { endOfValue } from './compact.js';

/** Every one of these is exact as a double. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** After a head of nine digits: a double holds 15 digits exactly, and a 32-bit integer nine. */
const EXACT_TAIL_DIGITS = 6;
const MOST_TAIL_DIGITS = 9;
const DEKKER_SPLIT = 2 ** 27 + 1;

/**
 * The number that starts here in compact JSON, exactly as `Number` gives it, or NaN for any other kind of value.
 * Making a string for each number would take most of the time of a comparison, so plain decimals are read in place.
 */
export function numberAt(text: Buffer, start: number): number {
  const isNegative = text[start] === Byte.Minus;
  let at = isNegative ? start + 1 : start;
  let byte = text[at]!;
  if (!(byte >= Byte.Zero && byte <= Byte.Nine))
    return byte === Byte.UpperI ? (isNegative ? -Infinity : Infinity) : NaN;

  // Two small integers, since each step of a sum of doubles would wait for the one before.
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = 0;
  const last = text.length - 1;
  for (;;) {
    for (; head < 1e8 && byte >= Byte.Zero && byte <= Byte.Nine; byte = at++ < last ? text[at]! : 0)
      head = (head * 10 + (byte - Byte.Zero)) | 0;
    for (; byte >= Byte.Zero && byte <= Byte.Nine; byte = at++ < last ? text[at]! : 0, tailDigits++)
      tail = (tail * 10 + (byte - Byte.Zero)) | 0;
    if (byte !== Byte.Point) break;
    point = ++at;
    byte = text[at]!;
  }

  const decimals = point && at - point;
  const isPlain = byte !== Byte.LowerE && byte !== Byte.UpperE;
  if (isPlain && decimals < POWERS_OF_TEN.length && tailDigits <= MOST_TAIL_DIGITS) {
    const scale = POWERS_OF_TEN[tailDigits]!;
    const divisor = POWERS_OF_TEN[decimals]!;
    const size =
      tailDigits <= EXACT_TAIL_DIGITS ? (head * scale + tail) / divisor : longQuotient(head, scale, tail, divisor);
    if (!Number.isNaN(size)) return isNegative ? -size : size;
  }
  return Number(text.toString('latin1', start, endOfValue(text, start)));
}

/** (head * scale + tail) / divisor in double-double arithmetic. NaN if it lies too near a tie to be sure of rounding. */
function longQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale;
  const low = productError(head, scale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const rest = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const rounded = quotient + rest * (1 + 1e-14);
  return rounded === quotient + rest * (1 - 1e-14) ? rounded : NaN;
}

/** What rounding took from `a * b`, exactly (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * DEKKER_SPLIT - (a * DEKKER_SPLIT - a);
  const bHigh = b * DEKKER_SPLIT - (b * DEKKER_SPLIT - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
