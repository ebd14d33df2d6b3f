import { Byte } from './ascii.js';
import { endOfValue } from './compact.js';

/** Every one of these is exact as a double. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const EXACT_DIGITS = 15;
const MOST_DIGITS = 19;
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

  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = 0;
  for (; ; byte = ++at < text.length ? text[at]! : 0) {
    if (byte >= Byte.Zero && byte <= Byte.Nine) {
      if (head < 1e14) {
        head = head * 10 + (byte - Byte.Zero);
      } else {
        tail = tail * 10 + (byte - Byte.Zero);
        tailDigits++;
      }
    } else if (byte === Byte.Point) point = at + 1;
    else break;
  }

  const decimals = point && at - point;
  const isPlain = byte !== Byte.LowerE && byte !== Byte.UpperE;
  if (isPlain && decimals < POWERS_OF_TEN.length && tailDigits <= MOST_DIGITS - EXACT_DIGITS) {
    const divisor = POWERS_OF_TEN[decimals]!;
    const size = tailDigits === 0 ? head / divisor : longQuotient(head, POWERS_OF_TEN[tailDigits]!, tail, divisor);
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
  const rounded = quotient + rest * (1 + 1e-12);
  return rounded === quotient + rest * (1 - 1e-12) ? rounded : NaN;
}

/** What rounding took from `a * b`, exactly (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * DEKKER_SPLIT - (a * DEKKER_SPLIT - a);
  const bHigh = b * DEKKER_SPLIT - (b * DEKKER_SPLIT - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
