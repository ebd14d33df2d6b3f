// A paired max-t test by sign flips (Westfall and Young, 1993). Only sums, products, quotients and square roots are
// used, which IEEE 754 fixes to the last bit, so every machine gives the same p-values.
import { randomLcg } from 'd3-random';

/** The signs of this many pairs are one byte, whose 256 sums are tabled once for each measure. */
const BYTE = 8;
/** Four bytes are summed in one pass over the flips, where nearly all the time goes. */
const WORD = 4 * BYTE;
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
  const scratch = { sums: new Float64Array(largest.length), table: new Float64Array(4 << BYTE) };
  const scores = measures.map((differences) => raiseLargest(largest, differences, flips, scratch));
  largest.sort();
  const pValues = Float64Array.from(
    scores,
    (score) => (largest.length - firstAtLeast(largest, score * TIE)) / largest.length,
  );
  const critical = largest[largest.length - 1 - Math.floor(rate * largest.length)]!;
  return { pValues, criticalT: critical * Math.sqrt((pairs - 1) / Math.max(pairs - critical * critical, 1e-12)) };
}

/** For each 32 pairs, their signs in every flip. The first flip is none. All flips are taken if there are few. */
function flipsOf(pairs: number, rate: number): Int32Array[] {
  const wanted = Math.max(LEAST_FLIPS, Math.ceil(FLIPS_IN_TAIL / rate));
  // Flipping all signs changes no score, so the last pair's stays.
  const all = 2 ** (pairs - 1);
  const random = randomLcg(0.5);
  if (all <= 2 * wanted) return [new Int32Array(all).map((_, flip) => flip)];
  // The generator's low bits repeat soon, so each draw gives only its highest byte.
  const byte = () => Math.floor(2 ** BYTE * random());
  return Array.from({ length: Math.ceil(pairs / WORD) }, () =>
    new Int32Array(wanted).map((_, flip) => flip && byte() | (byte() << 8) | (byte() << 16) | (byte() << 24)),
  );
}

/** Scores one measure under every flip as |sum d| / sqrt(sum d²), and gives its own score. */
function raiseLargest(
  largest: Float64Array,
  differences: Float64Array,
  flips: readonly Int32Array[],
  { sums, table }: { sums: Float64Array; table: Float64Array },
): number {
  const norm = normOf(differences);
  if (norm === 0) return 0;
  for (let word = 0; word < flips.length; word++) {
    for (let byte = 0; byte < 4; byte++) fillTable(table, byte << BYTE, differences, WORD * word + BYTE * byte, norm);
    const [signs, isLast] = [flips[word]!, word === flips.length - 1];
    for (let flip = 0; flip < signs.length; flip++) {
      const bits = signs[flip]!;
      let sum =
        table[bits & 255]! +
        table[256 | ((bits >> 8) & 255)]! +
        table[512 | ((bits >> 16) & 255)]! +
        table[768 | (bits >>> 24)]!;
      if (word > 0) sum += sums[flip]!;
      if (!isLast) sums[flip] = sum;
      else if (Math.abs(sum) > largest[flip]!) largest[flip] = Math.abs(sum);
    }
  }
  let sum = 0;
  for (const each of differences) sum += each / norm;
  return Math.abs(sum);
}

/** sqrt(sum d²), scaled so that no square overflows. */
function normOf(differences: Float64Array): number {
  let [size, squares] = [0, 0];
  for (const each of differences) size = Math.max(size, Math.abs(each));
  if (size === 0) return 0;
  for (const each of differences) squares += (each / size) * (each / size);
  return size * Math.sqrt(squares);
}

/** From `start` on, the sum of the eight differences from `first` on, for each way to sign them. A set bit is a minus. */
function fillTable(table: Float64Array, start: number, differences: Float64Array, first: number, norm: number): void {
  const end = Math.min(first + BYTE, differences.length);
  table[start] = 0;
  for (let pair = first; pair < end; pair++) table[start] += differences[pair]! / norm;
  if (first >= end) return void table.fill(0, start, start + (1 << BYTE));
  for (let pair = first, half = 1; half < 1 << BYTE; pair++, half *= 2) {
    const change = pair < end ? (2 * differences[pair]!) / norm : 0;
    for (let signs = start; signs < start + half; signs++) table[half + signs] = table[signs]! - change;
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
