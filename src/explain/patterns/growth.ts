import { extentOf } from '../../numeric/extent.js';
import type { Series } from './series.js';

/** Of the series' size. It covers floats of 32 bits, and numbers that are printed with seven digits. */
const ROUNDING = 1e-6;
const LEAST_GROWTH = 1000;
const FEWEST_STEPS = 4;
/** An exponential takes equally long for each power of ten. A drift slows down: t³ takes over three times as long for the later half. */
const MOST_SLOWING = 3;

/** Whether the difference starts at rounding level and then grows exponentially, as it does in a chaotic system. */
export function growsFromRounding({ expected, actual, failing }: Series): boolean {
  // Runs that have drifted apart stay apart. A solver's error at a steep edge grows as fast, and then is gone.
  if (failing.length < FEWEST_STEPS || 2 * failing.length < expected.length - failing[0]!) return false;
  const differences = expected.map((value, step) => Math.abs(actual[step]! - value));
  if (!differences.every(Number.isFinite)) return false;
  const start = differences.findIndex((difference) => difference > 0);
  const [first, levelled] = [differences[start]!, extentOf(differences).size / 10];
  if (first > ROUNDING * extentOf(expected).size || levelled < LEAST_GROWTH * first) return false;
  const reaching = (size: number) => differences.findIndex((difference) => difference >= size);
  const [middle, end] = [reaching(Math.sqrt(first * levelled)), reaching(levelled)];
  // Noise that is followed by a real change leaps through most of that growth in one step.
  if (hasLeap(differences.subarray(start, end + 1), Math.sqrt(levelled / first))) return false;
  const [earlier, later] = [middle - start, end - middle];
  return failing[0]! > start && Math.min(earlier, later) * 2 >= FEWEST_STEPS && later <= MOST_SLOWING * earlier;
}

function hasLeap(differences: Float64Array, factor: number): boolean {
  let highest = differences[0]!;
  for (const difference of differences) {
    if (difference > factor * highest) return true;
    highest = Math.max(highest, difference);
  }
  return false;
}
