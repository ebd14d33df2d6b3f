import { deviationOf, type Onset } from './change.js';
import type { Series } from './patterns/series.js';

/** Of a series' scale. It covers floats of 32 bits. */
const ROUNDING = 1e-6;
/** A person's edit is a round number, such as 5 %. What a model makes of it is not. */
const ROUND_DIGITS = 2;
const ROUND_WITHIN = 1e-4;

/** The first step that moved beyond rounding, which may be long before any leaves its tolerance. */
export function firstMovedStep({ expected, actual, failing, tolerance, isNumeric }: Series, scale: number): number {
  const firstFailing = failing[0] ?? Math.min(expected.length, actual.length);
  const rounding = Math.max(ROUNDING * scale, 1.5 * (tolerance.last_digit ?? 0));
  for (let step = 0; isNumeric && step < firstFailing; step++)
    if (Math.abs(actual[step]! - expected[step]!) > rounding) return step;
  return firstFailing;
}

export function onsetAt(at: number, scale: number, expected = NaN, actual = NaN): Onset {
  const change = (actual - expected) / expected;
  const isRound =
    change !== 0 &&
    Math.abs(change) < 1 &&
    Math.abs(Number(change.toPrecision(ROUND_DIGITS)) / change - 1) < ROUND_WITHIN;
  return {
    at,
    percent_of_scale: deviationOf(expected, actual, scale).percent_of_scale,
    is_round: isRound || undefined,
  };
}
