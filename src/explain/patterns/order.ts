import { isWithin } from '../../compare/tolerance.js';
import { agreeFrom, type Series } from './series.js';

const PROBES = 8;
/** A series that fits this many shifts at its failing steps but not elsewhere is periodic or flat, and is given up. */
const MOST_TRIALS = 32;

/** The smallest shift, by at most half the series, under which the overlap agrees. Positive is later. */
export function findShift(series: Series): number | undefined {
  const { failing } = series;
  const { length } = series.expected;
  const probes = Array.from({ length: PROBES }, (_, probe) => failing[Math.floor((probe * failing.length) / PROBES)]!);

  // A shift explains nothing if it only pushes the failing steps off one end.
  const largest = Math.min(length >> 1, failing.at(-1)!, length - 1 - failing[0]!);
  let trials = 0;
  for (let size = 1; size <= largest && trials < MOST_TRIALS; size++) {
    for (let shift = size; shift >= -size; shift -= 2 * size) {
      if (!agreesAtProbes(series, probes, shift)) continue;
      if (agreeFrom(series, Math.max(0, -shift), Math.max(0, shift), length - size)) return shift;
      trials++;
    }
  }
  return undefined;
}

function agreesAtProbes({ expected, actual, tolerance }: Series, probes: number[], shift: number): boolean {
  for (let probe = 0; probe < PROBES; probe++) {
    const step = probes[probe]!;
    const to = step + shift;
    const from = step - shift;
    if (to >= 0 && to < actual.length && !isWithin(expected[step]!, actual[to]!, tolerance)) return false;
    if (from >= 0 && from < expected.length && !isWithin(expected[from]!, actual[step]!, tolerance)) return false;
  }
  return true;
}

/** Whether the failing steps hold each other's values. */
export function areSwapped(series: Series): boolean {
  const pick = (values: Float64Array) => Float64Array.from(series.failing, (step) => values[step]!);
  return haveSameValues({ ...series, expected: pick(series.expected), actual: pick(series.actual) });
}

export function haveSameValues(series: Series): boolean {
  const { expected, actual, tolerance } = series;
  const highest = (values: Float64Array) => values.reduce((most, value) => (value > most ? value : most), -Infinity);
  if (!isWithin(highest(expected), highest(actual), tolerance)) return false;
  return agreeFrom({ ...series, expected: expected.toSorted(), actual: actual.toSorted() }, 0, 0, expected.length);
}

/** Whether the shorter side is the longer with one stretch cut out, at either end or inside. */
export function isResized(series: Series): boolean {
  const { expected, actual, failing } = series;
  const rest = failing.length && Math.min(expected.length, actual.length) - failing[0]!;
  return agreeFrom(series, expected.length - rest, actual.length - rest, rest);
}
