import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Change } from '../../src/explain/change.js';
import { groupChanges, inTurns } from '../../src/explain/groups.js';
import { compare, compareValues } from '../support/comparing.js';

type Random = () => number;
const between = (random: Random, low: number, high: number) => low + Math.floor(random() * (high - low + 1));
const oneOf = <T>(random: Random, choices: T[]) => choices[between(random, 0, choices.length - 1)];

/** A season with noise, plateaus, or a season that is zero in winter. */
function realisticSeries(random: Random): number[] {
  const [length, size, phase] = [between(random, 60, 730), 10 ** between(random, -2, 4), random() * 6];
  const season = (day: number) => Math.sin(phase + (day * 2 * Math.PI) / Math.min(365, length));
  const levels = Array.from({ length }, () => 1 + random());
  const shapes = [
    (day: number) => 3 + season(day) + 0.2 * random(),
    (day: number) => levels[Math.floor(day / 10)],
    (day: number) => Math.max(0, season(day) + 0.4) * (1 + 0.2 * random()),
  ];
  const shape = oneOf(random, shapes);
  return Array.from({ length }, (_, day) => size * shape(day));
}

const largest = (values: number[]) => Math.max(...values);

const INJECTIONS: Record<string, (values: number[], random: Random) => [number[], Partial<Change>]> = {
  scaled(values, random) {
    const factor = oneOf(random, [1.003, 0.997, 1.02, 0.5, 2.2046, 24, 1000, 0.001, -1]);
    return [values.map((value) => value * factor), { factor }];
  },
  offset(values, random) {
    const offset = Number((largest(values) * oneOf(random, [0.02, -0.3, 5])).toPrecision(3));
    return [values.map((value) => value + offset), { offset }];
  },
  shifted(values, random) {
    const shift = oneOf(random, [1, -1, 3, -7, 14]);
    return [values.map((_, day) => values[Math.min(values.length - 1, Math.max(0, day - shift))]), { shift }];
  },
  reordered: (values, random) => [
    values
      .map((value) => [random(), value])
      .sort((a, b) => a[0] - b[0])
      .map(([, value]) => value),
    {},
  ],
  resized: (values, random) => [random() < 0.5 ? values.slice(0, -between(random, 1, 20)) : [...values, 1, 2], {}],
  non_finite: (values, random) => [
    values.with(between(random, 0, values.length - 1), oneOf(random, [NaN, Infinity])),
    {},
  ],
  spike(values, random) {
    const days = [between(random, 1, 20), between(random, 25, 50)].slice(between(random, 0, 1));
    return [values.map((value, day) => value + (days.includes(day) ? 0.37 * largest(values) : 0)), {}];
  },
  diverged(values, random) {
    const start = between(random, 5, values.length - 20);
    return [
      values.map((value, day) => value + (day >= start ? largest(values) * 0.01 * (1 + (day - start) / 50) : 0)),
      { moved_at: start },
    ];
  },
  changed: (values, random) => [values.map((value) => value + largest(values) * (0.05 + random())), {}],
};

const within = (expected: number[], actual: number[]) =>
  expected.every((value, day) => Math.abs(actual[day] - value) <= Math.max(1e-3 * Math.abs(value), 1e-9));

/** Written apart from the code under test, from the meaning of each pattern. */
function undoes({ pattern, factor, offset, shift = 0, first }: Change, expected: number[], actual: number[]): boolean {
  const sorted = (values: number[]) => values.toSorted((a, b) => a - b);
  const shorter = Math.min(expected.length, actual.length);
  switch (pattern) {
    case 'scaled':
      return within(
        expected,
        actual.map((value) => value / factor!),
      );
    case 'offset':
      return within(
        expected,
        actual.map((value) => value - offset!),
      );
    case 'shifted':
      return shift > 0
        ? within(expected.slice(0, -shift), actual.slice(shift))
        : within(expected.slice(-shift), actual);
    case 'reordered':
      return within(sorted(expected), sorted(actual));
    case 'resized':
      return within(expected.slice(0, shorter), actual);
    case 'non_finite':
      return within(
        expected,
        actual.map((value, day) => (Number.isFinite(value) ? value : expected[day])),
      );
    case 'spike':
      return (
        expected.filter((value, day) => !within([value], [actual[day]])).length <= Math.max(5, expected.length / 50)
      );
    case 'diverged':
      return within(expected.slice(0, first!.index), actual);
    default:
      return true;
  }
}

describe('a pattern injected into a realistic series, with float noise', () => {
  it.each(Object.keys(INJECTIONS))(
    '%s is named rightly in at least 99 of 100 cases, and no claim fails the undo test',
    (pattern) => {
      const seeds = fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })), 400);
      const wrong = seeds.filter((seed) => {
        const random = randomLcg(seed);
        const expected = realisticSeries(random);
        const [changed, numbers] = INJECTIONS[pattern](expected, random);
        const actual = changed.map((value) => value * (1 + 1e-10 * (random() - 0.5)));
        const [change] = compareValues(expected, actual).changes;
        expect(undoes(change, expected, actual), `seed ${seed}`).toBe(true);
        // At a zero, the noise of a large offset is itself beyond tolerance, and then no offset may be claimed.
        if (pattern === 'offset' && !undoes({ ...change, pattern, ...numbers }, expected, actual)) return false;
        return !Object.entries({ pattern, ...numbers }).every(([key, value]) => change[key as keyof Change] === value);
      });
      expect(wrong.length / seeds.length).toBeLessThanOrEqual(0.01);
    },
  );
});

describe('an explanation', () => {
  const sentence = (expected: unknown, actual: unknown) => compareValues(expected, actual).changes[0].sentence;

  it.each([
    [
      [1, 2, 3],
      [1000, 2000, 3000],
      'Every value is scaled by 1000, which suggests a unit slip between kg and g, or t and kg.',
    ],
    [[10, 20, 35], [4.53592, 9.07185, 15.8757], /scaled by 0\.4536, which suggests a unit slip between kg and lb/],
    [[1, 2, 3], [-1, -2, -3], /a flipped sign/],
    [[0, 10, 25], [273.15, 283.15, 298.15], /higher by 273\.15, which suggests a unit slip between °C and K/],
    [[0, 640, 0, 0], [0, 0, 0, 640], 'The same values come 2 steps later.'],
    [['a', 'b', 'c', 'd'], ['x', 'a', 'b', 'c'], 'The same values come 1 step later.'],
    [[9, 5, 5, 5, 5, 5], [5, 5, 5, 5, 5, 5], 'Only step 0 differs: 9 → 5 (-44.4 %).'],
    [[1, 2, 3, 4], [1, 3, 4], 'The series has 3 steps in place of 4, and the others agree.'],
    [[1, 2, 3, 4], [7, 8, 9], 'The series has 3 steps in place of 4, and its values differ from step 0 on.'],
    [
      [
        [1, 2],
        [3, 4],
      ],
      [
        [2, 4],
        [6, 8],
      ],
      'Every value is scaled by 2.',
    ],
    [[37.21], [41.7], 'The value changed: 37.21 → 41.7 (+12.1 %).'],
    [[1, 2, 4], [0, 0, 0], 'Every value is now zero.'],
  ])('of %j becoming %j', (expected, actual, wanted) => expect(sentence(expected, actual)).toMatch(wanted));

  it('gives the steps, the first and the worst, the total and the mean', () => {
    const days = (values: number[]) => values.map((kg, row) => ({ simulation_day: 100 + row, kg }));
    expect(compareValues(days([10, 10, 10, 10]), days([10, 11, 15, 12])).changes).toMatchObject([
      {
        field: 'kg',
        pattern: 'diverged',
        steps: { changed: 3, expected: 4, actual: 4 },
        first: { index: 1, time: 101, percent: 10 },
        worst: { index: 2, time: 102, difference: 5 },
        total: { expected: 40, actual: 48 },
        mean: { expected: 10, actual: 12 },
      },
    ]);
  });

  it('tells renamed variables and fields from added and removed ones', () => {
    const { changes } = compare(
      { old: [1, 2], gone: [7], r: [{ a: 1, k: 5 }] },
      { fresh: [8], renamed: [1, 2], r: [{ b: 1, k: 5 }] },
    );
    expect(changes.map(({ variable, pattern, renamed_to }) => [variable, pattern, renamed_to])).toEqual([
      ['r', 'renamed', 'b'],
      ['old', 'renamed', 'renamed'],
      ['gone', 'removed', undefined],
      ['fresh', 'added', undefined],
    ]);
  });

  it('pairs thousands of renamed variables', () => {
    const named = (prefix: string) =>
      Object.fromEntries(Array.from({ length: 3000 }, (_, cow) => [`${prefix}_${cow}`, [cow * 7 + 100, 5]]));
    const { changes } = compare(named('cow'), named('animal'));
    expect(changes.filter(({ variable, renamed_to }) => renamed_to === variable.replace('cow', 'animal'))).toHaveLength(
      3000,
    );
  });
});

it('groups changes by pattern and number, the first to move first, and shows each group before any twice', () => {
  const from = (start: number) => [1, 2, 3, 4, 5, 6].map((value, day) => (day >= start ? value * value : value));
  const base = from(6);
  const expected = { total: [21], late: base, early: base, early2: base, twice: base };
  const { changes } = compare(expected, {
    total: [42],
    late: from(4),
    early: from(2),
    early2: from(2),
    twice: base.map((value) => value * 2),
  });
  const groups = groupChanges(changes.map((change) => ({ change })));
  expect(groups.map(({ label }) => label)).toEqual(['scaled by 2', 'diverged from step 2', 'diverged from step 4']);
  expect(inTurns(groups).map(({ change }) => change.variable)).toEqual(['twice', 'early', 'late', 'total', 'early2']);
});
