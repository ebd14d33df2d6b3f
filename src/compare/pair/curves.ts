// Two curves on different time grids, made into two columns that correspond row by row. Each point of either curve is
// paired with the nearest value that the other takes within the time tolerance, and those are compared like any numbers.
// That is the tube of funnel (lbl-srg/funnel), tested both ways so that a missing pulse fails too.
import type { Sides } from '../columns.js';
import { TimeWindow, valueOnLine } from './window.js';

/** The times of a table on both sides, in order, and how far apart two points may lie. */
export interface Curves extends Sides<Float64Array> {
  tolerance: number;
}

/** The points of two curves in the order of their times. Two at one time are one point. */
export interface Points {
  times: Float64Array;
  /** The row of each side that is this point, or -1. */
  rows: Sides<Int32Array>;
}

export function pointsOf({ expected, actual }: Sides<Float64Array>): Points {
  const most = expected.length + actual.length;
  const [times, expectedRows, actualRows] = [new Float64Array(most), new Int32Array(most), new Int32Array(most)];
  let count = 0;
  for (let one = 0, other = 0; one < expected.length || other < actual.length; count++) {
    const before = one < expected.length ? expected[one]! : Infinity;
    const now = other < actual.length ? actual[other]! : Infinity;
    times[count] = Math.min(before, now);
    expectedRows[count] = before <= now ? one++ : -1;
    actualRows[count] = now <= before ? other++ : -1;
  }
  return {
    times: times.subarray(0, count),
    rows: { expected: expectedRows.subarray(0, count), actual: actualRows.subarray(0, count) },
  };
}

/**
 * For each point, its own value and the other curve's nearest. `areCodes` is for values that stand for text, which
 * lasts from one sample to the next and has nothing in between.
 */
export function nearestValues(
  values: Sides<Float64Array>,
  curves: Curves,
  points: Points,
  areCodes = false,
): Sides<Float64Array> {
  const { length } = points.times;
  const [expected, actual] = [new Float64Array(length), new Float64Array(length)];
  everyNearest(values, curves, points, areCodes, (before, now, point) => {
    expected[point] = before;
    actual[point] = now;
    return true;
  });
  return { expected, actual };
}

/** Whether a test holds for each pair of `nearestValues`. It stops at the first for which it does not. */
export function everyNearest(
  values: Sides<Float64Array>,
  curves: Curves,
  { times, rows }: Points,
  areCodes: boolean,
  holds: (expected: number, actual: number, point: number) => boolean,
): boolean {
  const last = Math.max(Math.abs(times[0] ?? 0), Math.abs(times.at(-1) ?? 0));
  // Bounds are included, whatever binary rounding does to them.
  const radius = curves.tolerance && curves.tolerance + 4 * Number.EPSILON * last;
  const inExpected = new TimeWindow({ times: curves.expected, values: values.expected }, radius, areCodes);
  const inActual = new TimeWindow({ times: curves.actual, values: values.actual }, radius, areCodes);
  for (let point = 0; point < times.length; point++) {
    const time = times[point]!;
    const one = rows.expected[point]!;
    const other = rows.actual[point]!;
    const before = one < 0 ? NaN : values.expected[one]!;
    const now = other < 0 ? NaN : values.actual[other]!;
    const nearBefore = one < 0 ? NaN : inActual.moveTo(time).nearest(before, true);
    const nearNow = other < 0 ? NaN : inExpected.moveTo(time).nearest(now, false);
    // Where both have a point, the one that lies further from the other curve counts.
    const isOfExpected = other < 0 || (one >= 0 && distance(before, nearBefore) > distance(now, nearNow));
    if (!holds(isOfExpected ? before : nearNow, isOfExpected ? nearBefore : now, point)) return false;
  }
  return true;
}

function distance(value: number, other: number): number {
  const difference = Math.abs(value - other);
  return difference >= 0 ? difference : Object.is(value, other) ? 0 : Infinity;
}

/** Both curves at every point, as a chart draws them. */
export function onOwnLines(
  values: Sides<Float64Array>,
  curves: Sides<Float64Array>,
  { times, rows }: Points,
): Sides<Float64Array> {
  const along = (side: keyof Sides<unknown>) => {
    const curve = { times: curves[side], values: values[side] };
    if (curve.times.length === times.length) return curve.values;
    const [own, line] = [rows[side], new Float64Array(times.length)];
    for (let point = 0, next = 0; point < times.length; point++) {
      const time = times[point]!;
      if (own[point]! >= 0) line[point] = curve.values[next++]!;
      else if (time < curve.times[0]! || time > curve.times[curve.times.length - 1]!) line[point] = NaN;
      else line[point] = valueOnLine(curve, time, next, false);
    }
    return line;
  };
  return { expected: along('expected'), actual: along('actual') };
}
