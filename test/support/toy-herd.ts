// A stochastic model for the tests and the benchmark of ensembles, and the steps that judge it.
import { randomLcg, randomNormal } from 'd3-random';
import { sampleOf } from '../../src/compare/ensemble/sample.js';
import { summarise, type SeedSummary } from '../../src/compare/ensemble/summary.js';
import { compareSamples } from '../../src/compare/ensemble/verdict.js';
import { DEFAULT_TOLERANCE } from '../../src/compare/tolerance.js';
import { Column } from '../../src/results/column.js';
import type { Pool } from '../../src/results/pool.js';

const STEPS = 24;
const RULE_SET = { tolerance: DEFAULT_TOLERANCE };

/** The one series that a change touches. */
export const MILK = 'series_0';

class Numbers extends Column {
  constructor(private readonly values: number[]) {
    super();
  }
  get length() {
    return this.values.length;
  }
  at(row: number) {
    return this.values[row];
  }
  spelling(row: number) {
    return String(this.values[row]);
  }
}

/**
 * Each call of the result is a run with draws of its own. A series is a season, times the run's herd (1 %,
 * shared by all series), the weather (2 %, shared, and persistent) and noise of its own (3 %).
 */
export function toyHerd(series: number, seed: number) {
  let state = seed;
  return ({ shift = 0, noise = 1 } = {}): SeedSummary => {
    // A generator for each run, so that the first series is the same however many follow it.
    const normal = randomNormal.source(randomLcg((state = (state * 48271) % 2147483647)))();
    const herd = 0.01 * normal();
    let last = normal();
    const weather = Array.from({ length: STEPS }, () => 0.02 * (last = 0.6 * last + 0.8 * normal()));
    const pool: Pool = new Map();
    for (let index = 0; index < series; index++) {
      const [level, spread] = index === 0 ? [30 * (1 + shift), 0.03 * noise] : [30 + index, 0.03];
      const values = weather.map((today, step) => {
        const season = 1 + 0.1 * Math.sin((2 * Math.PI * step) / STEPS + index);
        return level * season * (1 + herd + Math.cos(index) * today + spread * normal());
      });
      pool.set(`series_${index}`, { values: new Numbers(values) });
    }
    return summarise(pool, RULE_SET);
  };
}

export const sample = (runs: SeedSummary[]) =>
  sampleOf(
    runs,
    runs.map((_, index) => index + 1),
  );

export const judge = (expected: Pool, actual: Pool, rate: number) =>
  compareSamples({ expected, actual }, RULE_SET, rate);
