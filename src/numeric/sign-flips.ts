// A paired max-t test by sign flips (Westfall and Young, 1993). Only sums, products, quotients and square roots are
// used, which IEEE 754 fixes to the last bit, so every machine gives the same p-values.
import { randomLcg } from 'd3-random';

/** The signs of this many pairs are one byte, whose 256 sums are tabled once for each measure. */
const BYTE = 8;
const LEAST_FLIPS = 2000;
/** So many flips are expected beyond the critical score, which keeps that steady. */
const FLIPS_IN_TAIL = 10;
/** Sums in another order differ in their last bits, and must still count as ties. */
const TIE = 1 - 1e-9;

export interface SignFlipTest {
  /** For each measure, adjusted for the whole family. */
  pValues: Float64Array;
  /** The t-statistic that a measure must pass to have a p-value within the rate. */
  criticalT: number;
}

/** With fewer pairs, not even a change that all of them show has a p-value within the rate. */
export function fewestPairsFor(rate: number): number {
  let pairs = 1;
  for (let least = 1; least > rate; least /= 2) pairs++;
  return pairs;
}

/** Each measure is its differences, one for each pair. Flipping whole pairs keeps the correlation between measures. */
export function signFlipTest(measures: readonly Float64Array[], pairs: number, rate: number): SignFlipTest {
  const flips = flipsOf(pairs, rate);
  const largest = new Float64Array(flips[0]!.length);
  const scratch = { sums: new Float64Array(largest.length), table: new Float64Array(2 ** BYTE) };
  const scores = measures.map((differences) => raiseLargest(largest, differences, flips, scratch));
  largest.sort();
  const pValues = Float64Array.from(
    scores,
    (score) => (largest.length - firstAtLeast(largest, score * TIE)) / largest.length,
  );
  const critical = largest[largest.length - 1 - Math.floor(rate * largest.length)]!;
  return { pValues, criticalT: critical * Math.sqrt((pairs - 1) / Math.max(pairs - critical * critical, 1e-12)) };
}

/** For each eight pairs, their signs in every flip. The first flip is none. All flips are taken if there are few. */
function flipsOf(pairs: number, rate: number): Uint8Array[] {
  const wanted = Math.max(LEAST_FLIPS, Math.ceil(FLIPS_IN_TAIL / rate));
  // Flipping all signs changes no score, so the last pair's stays.
  const all = 2 ** (pairs - 1);
  const random = randomLcg(0.5);
  return Array.from({ length: Math.ceil(pairs / BYTE) }, (_, byte) =>
    all <= 2 * wanted
      ? new Uint8Array(all).map((_, flip) => flip >> (BYTE * byte))
      : new Uint8Array(wanted).map((_, flip) => flip && Math.floor(2 ** BYTE * random())),
  );
}

/** Scores one measure under every flip as |sum d| / sqrt(sum d²), and gives its own score. */
function raiseLargest(
  largest: Float64Array,
  differences: Float64Array,
  flips: readonly Uint8Array[],
  { sums, table }: { sums: Float64Array; table: Float64Array },
): number {
  const size = differences.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  if (size === 0) return 0;
  const norm = size * Math.sqrt(differences.reduce((sum, each) => sum + (each / size) * (each / size), 0));
  sums.fill(0);
  for (const [byte, signs] of flips.entries()) {
    fillTable(table, differences.subarray(BYTE * byte, BYTE * (byte + 1)), norm);
    for (let flip = 0; flip < sums.length; flip++) sums[flip]! += table[signs[flip]!]!;
  }
  for (let flip = 0; flip < sums.length; flip++) {
    const score = Math.abs(sums[flip]!);
    if (score > largest[flip]!) largest[flip] = score;
  }
  return Math.abs(sums[0]!);
}

/** The sum of up to eight differences for each way to sign them. A set bit is a minus. */
function fillTable(table: Float64Array, differences: Float64Array, norm: number): void {
  table[0] = differences.reduce((sum, each) => sum + each, 0) / norm;
  for (let bit = 0; bit < BYTE; bit++) {
    const change = (2 * (differences[bit] ?? 0)) / norm;
    for (let signs = 0, half = 1 << bit; signs < half; signs++) table[half + signs] = table[signs]! - change;
  }
}

function firstAtLeast(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
