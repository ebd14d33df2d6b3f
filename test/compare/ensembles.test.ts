import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, it } from 'vitest';
import { sampleOf } from '../../src/compare/ensemble/sample.js';
import { summarise } from '../../src/compare/ensemble/summary.js';
import { compareSamples } from '../../src/compare/ensemble/verdict.js';
import { DEFAULT_TOLERANCE } from '../../src/compare/tolerance.js';
import { fewestPairsFor, signFlipTest } from '../../src/numeric/sign-flips.js';
import { compareValues, poolIn, type Settings } from '../support/comparing.js';
import { judge, MILK, sample, toyHerd } from '../support/toy-herd.js';

const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
const SEEDS = times(12, (index) => index + 1);
type Model = (seed: number) => unknown;

/** Why each series fails: the measure that moved, the outright reason, or that it was added or removed. */
function failures(before: Model, now: Model, { rules, ...tolerance }: Settings = {}) {
  const ruleSet = { tolerance: { ...DEFAULT_TOLERANCE, ...tolerance }, rules };
  const [expected, actual] = [before, now].map((model) =>
    sampleOf(
      SEEDS.map((seed) => summarise(poolIn(model(seed)), ruleSet)),
      SEEDS,
    ),
  );
  const { differences, ensemble } = compareSamples({ expected, actual }, ruleSet, 0.01);
  expect(ensemble).toBeDefined();
  return Object.fromEntries(
    differences.map(({ name, kind, shift }) => [name, shift?.measure ?? shift?.reason ?? kind]),
  );
}

const series =
  (values: (seed: number) => unknown[]): Model =>
  (seed) => ({ x: { values: values(seed) } });

describe('sign flips', () => {
  const pValues = (measures: number[][], rate = 0.01) =>
    Array.from(
      signFlipTest(
        measures.map((each) => Float64Array.from(each)),
        measures[0].length,
        rate,
      ).pValues,
    );

  // With the last sign fixed, 1, 2, 3 sum to 6, 4, 2 and 0, and so do -1, 2, 3.
  it.each([
    [[1, 2, 3], 1 / 4],
    [[-1, 2, 3], 2 / 4],
    [[1, -2, 3], 3 / 4],
    [[0, 0, 0], 1],
    [[1e300, 2e300, 3e300], 1 / 4],
  ])('give %j a p-value of %d', (differences, p) => expect(pValues([differences])).toEqual([p]));

  it('agree with trying every flip on a family', () => {
    const normal = randomNormal.source(randomLcg(1))();
    const measures = times(5, (index) => times(11, () => normal() + index / 3));
    const score = (values: number[], flip: number) =>
      Math.abs(values.reduce((sum, value, pair) => sum + ((flip >> pair) & 1 ? -value : value), 0)) /
      Math.hypot(...values);
    const largest = times(2 ** 11, (flip) => Math.max(...measures.map((values) => score(values, flip))));
    expect(pValues(measures)).toEqual(
      measures.map((values) => largest.filter((most) => most >= score(values, 0)).length / 2 ** 11),
    );
  });

  // Equal sizes make it the sign test: twice the binomial tail.
  it.each([
    [15, 20, 0.0414],
    [26, 40, 0.0807],
  ])('come near the sign test when drawn at random, for %d of %d', (up, pairs, p) =>
    expect(pValues([times(pairs, (pair) => (pair < up ? 1 : -1))], 0.0005)[0]).toBeCloseTo(p, 2),
  );

  it.each([
    [0.05, 6],
    [0.01, 8],
    [2 ** -7, 8],
    [0.001, 11],
  ])('need, for a rate of %d, %d pairs', (rate, pairs) => expect(fewestPairsFor(rate)).toBe(pairs));
});

describe('a toy herd', { timeout: 60_000 }, () => {
  const trials = (count: number, seeds: number, rate: number, change = {}) => {
    const run = toyHerd(3, 1);
    const side = (changed = {}) => sample(times(seeds, () => run(changed)));
    return times(count, () => judge(side(), side(change), rate));
  };
  const caught = (change: object) =>
    trials(30, 20, 0.01, change).filter(({ differences }) => differences.some(({ name }) => name === MILK)).length / 30;

  it('raises false alarms at the stated rate', () => {
    // 25 are expected, with a standard deviation of 4.7.
    const alarms = trials(200, 8, 0.125).filter(({ differences }) => differences.length > 0).length;
    expect(Math.abs(alarms - 25)).toBeLessThan(12);
  });

  it('fails on the change that a pass states', () => {
    const stated = trials(11, 20, 0.01).map(({ ensemble }) => ensemble!.detectable.get(MILK)!);
    expect(caught({ shift: stated.sort((a, b) => a - b)[5] })).toBeGreaterThanOrEqual(0.7);
  });

  it('fails on doubled noise', () => expect(caught({ noise: 2 })).toBeGreaterThanOrEqual(0.7));
});

describe('outright failures', () => {
  const x = (seed: number) => ({ values: times(12, (row) => seed + row) });
  const plain: Model = (seed) => ({ x: x(seed) });
  const both: Model = (seed) => ({ x: x(seed), y: x(seed) });
  const inOneSeed =
    (model: Model, usual = plain): Model =>
    (seed) =>
      (seed === 3 ? model : usual)(seed);
  const text = series(() => times(12, () => 'error'));

  it('are a variable that appears or vanishes, even in one seed', () => {
    expect(failures(plain, inOneSeed(both))).toEqual({ y: 'added' });
    expect(failures(both, plain)).toEqual({ y: 'removed' });
    expect(failures(both, inOneSeed(plain, both))).toEqual({ y: 'missing' });
  });

  it.each([NaN, Infinity, null, 'n/a', -9999, 1e20])('are one value that turns %s', (gap) =>
    expect(failures(plain, inOneSeed(series((seed) => x(seed).values.with(5, gap))))).toEqual({ x: 'not_finite' }),
  );

  it('are numbers that turn into text, and the reverse', () => {
    expect(failures(plain, inOneSeed(text))).toEqual({ x: 'not_finite' });
    expect(failures(text, plain)).toEqual({ x: 'not_finite' });
  });

  it('are another unit', () => {
    const inUnit =
      (units: string): Model =>
      (seed) => ({ x: { values: [seed], info_maps: [{ units }] } });
    expect(failures(inUnit('kg'), inUnit('lb'))).toEqual({ x: 'units' });
  });
});

describe('events and records', () => {
  const cows = (milk: number, first = 0) =>
    series((seed) =>
      times(10 + seed, (row) => ({ id: first + row, name: `cow ${first}`, age: seed, yields: { milk: milk + seed } })),
    );

  it('are judged by their count', () => {
    const events = (count: (seed: number) => number) => series((seed) => times(count(seed), () => 1));
    expect(
      failures(
        events((seed) => seed),
        events((seed) => 13 - seed),
      ),
    ).toEqual({});
    expect(
      failures(
        events((seed) => seed),
        events((seed) => seed + 2),
      ),
    ).toEqual({ x: 'count' });
  });

  it('are counted inside lists too', () => {
    const daily = (count: number) => series((seed) => times(5, () => times(count, () => seed)));
    expect(failures(daily(2), daily(3))).toEqual({ x: 'count' });
  });

  it('are judged field by field', () => expect(failures(cows(30), cows(31))).toEqual({ 'x.yields.milk': 'mean' }));

  it('name identifiers and text as not compared', () => {
    expect(failures(cows(30), cows(30, 500))).toEqual({});
    expect(summarise(poolIn(cows(30)(1)), { tolerance: DEFAULT_TOLERANCE }).uncompared).toEqual(['x.id', 'x.name']);
  });

  it.each([{ match: '^x$' }, { match: '^x$', field: '^yields$' }, { match: 'x', field: 'milk' }])(
    'give a field the tolerance of %j',
    (rule) => {
      expect(failures(cows(30), cows(30.01))).toEqual({});
      expect(failures(cows(30), cows(30.01), { rules: [{ ...rule, tolerance: 0.001 }] })).toEqual({
        'x.yields.milk': 'mean',
      });
    },
  );
});

describe('a series that is the same in every seed', () => {
  const wave = (level: number) => times(360, (day) => level + 10 * Math.sin((2 * Math.PI * day) / 360));
  const kelvin = wave(290);
  const shifted = (by: number) => kelvin.map((value) => value + by);
  const constant = times(360, () => 290);
  const gappy = kelvin.with(0, 1e20);

  it.each<[string, boolean, number[], number[], Settings]>([
    ['0.2 K at 0.1 %', true, kelvin, shifted(0.2), {}],
    ['0.4 K at 0.1 %', false, kelvin, shifted(0.4), {}],
    ['0.2 K, balanced', false, kelvin, shifted(0.2), { tolerance_type: 'balanced' }],
    ['0.05 K, balanced', true, kelvin, shifted(0.05), { tolerance_type: 'balanced' }],
    ['0.21 K at 1 % of the range', false, kelvin, shifted(0.21), { tolerance_type: 'range', tolerance: 1 }],
    ['0.1 K at 1 % of the range', true, kelvin, shifted(0.1), { tolerance_type: 'range', tolerance: 1 }],
    [
      '0.2 K on a constant, balanced',
      true,
      constant,
      constant.map((value) => value + 0.2),
      { tolerance_type: 'balanced' },
    ],
    ['one day 3 K up at 0.1 %', false, kelvin, kelvin.with(100, kelvin[100] + 3), {}],
    ['one day 3 K up at 0.1 K', false, kelvin, kelvin.with(100, kelvin[100] + 3), { tolerance_type: 'absolute' }],
    [
      'rounding about a mean of zero',
      true,
      wave(0).slice(1, 180).concat(wave(0).slice(181)),
      wave(1e-7).slice(1, 180).concat(wave(1e-7).slice(181)),
      {},
    ],
    ['1 K beside a marker for a gap', false, gappy, gappy.map((value) => value + 1), {}],
  ])('is judged as by position: %s', (_, passes, before, now, settings) => {
    expect(compareValues(before, now, settings).passes).toBe(passes);
    expect(
      'x' in
        failures(
          series(() => before),
          series(() => now),
          settings,
        ),
    ).toBe(!passes);
  });
});
