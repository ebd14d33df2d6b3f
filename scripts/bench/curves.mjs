// `diff` of two long curves with a time tolerance, beside the same `diff` by position.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { driftgate, measure, ratio, shown } from './measure.mjs';

const POINTS = 1_000_000;
const SETTINGS = ['--tolerance-type', 'range', '--tolerance', '1'];
/** In steps, and as a share of the span. */
const WIDTHS = ['2', '10%'];

/**
 * Each time but the first and the last is late by `lag` steps, and the second half of the curve is scaled by `factor`.
 * @param {string} path @param {{ lag?: number, factor?: number, noise?: number }} changes
 */
function writeCurve(path, { lag = 0, factor = 1, noise = 0 }) {
  const rows = Array.from({ length: POINTS }, (_, row) => {
    const time = row + (row > 0 && row < POINTS - 1 ? lag : 0);
    const value = Math.sin(time / 5000) + 0.1 * Math.sin(time / 70);
    return `${time},${value * (row < POINTS / 2 ? 1 : factor) + noise}\n`;
  });
  writeFileSync(path, `time,y\n${rows.join('')}`);
}

/** @type {import('./run.mjs').Benchmark} */
export function* curves(folder, runs) {
  yield ['Grids', 'Verdict', 'By position', ...WIDTHS.flatMap((width) => [`Tube of ${width}`, 'Ratio'])];
  const [expected, actual] = [join(folder, 'expected.csv'), join(folder, 'actual.csv')];
  writeCurve(expected, {});
  for (const [grids, lag] of Object.entries({ same: 0, different: 0.005 })) {
    for (const [verdict, factor] of Object.entries({ passes: 1, fails: 1.5 })) {
      writeCurve(actual, { lag, factor, noise: 1e-6 });
      const diff = (/** @type {string[]} */ ...options) => ({
        command: driftgate('diff', expected, actual, ...SETTINGS, ...options),
        status: factor === 1 ? 0 : 1,
      });
      const [rows, ...tubes] = measure(runs, diff(), ...WIDTHS.map((width) => diff('--time-tolerance', width)));
      yield [grids, verdict, shown(rows), ...tubes.flatMap((tube) => [shown(tube), ratio(tube, rows)])];
    }
  }
}
