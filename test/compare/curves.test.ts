import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DEFAULT_TOLERANCE } from '../../src/compare/tolerance.js';
import { adviceOn } from '../../src/explain/advice.js';
import { timeToleranceUsed } from '../../src/explain/curves.js';
import { changeFigure } from '../../src/report/change-figure.js';
import { checkAgainst, compare, poolIn, recorded, type Settings } from '../support/comparing.js';
import { describeWithReference, referencePath } from '../support/reference.js';
import { referenceJson } from '../support/tables.js';

type Point = [time: number, value: number | string];
const tableOf = (points: Point[]) => `time,y\n${points.map((point) => point.join(',')).join('\n')}\n`;
const within = (timeTolerance: number | string, tolerance = 0.01): Settings => ({
  timeTolerance,
  tolerance,
  tolerance_type: 'absolute',
});
const curves = (expected: Point[], actual: Point[], settings: Settings) =>
  compare(tableOf(expected), tableOf(actual), settings, 'r.csv');

const pulseAt = (start: number, height = 1): Point[] => [
  [0, 0],
  [start, 0],
  [start, height],
  [start + 1, height],
  [start + 1, 0],
  [10, 0],
];
const sampled = (steps: number, curve: (time: number) => number): Point[] =>
  Array.from({ length: steps + 1 }, (_, step) => [(10 * step) / steps, curve((10 * step) / steps)]);

describe('a curve', () => {
  it('passes on another grid, also with no time tolerance and with repeated rows', () => {
    expect(
      curves(
        [
          [0, 0],
          [10, 5],
        ],
        [
          [0, 0],
          [2, 1],
          [2, 1],
          [10, 5],
        ],
        within(0),
      ).passes,
    ).toBe(true);
    expect(
      curves(
        [
          [0, 0],
          [10, 5],
        ],
        [
          [0, 0],
          [2, 1.02],
          [10, 5],
        ],
        within(0),
      ).passes,
    ).toBe(false);
  });

  it('passes on a coarser grid, which cuts its corners', () => {
    expect(curves(sampled(400, Math.sin), sampled(20, Math.sin), within(0, 0.001)).passes).toBe(true);
  });

  it.each([0.2, '2%'])('may have its events %s later, and no more', (tolerance) => {
    expect([4.2, 3.8, 4.21].map((start) => curves(pulseAt(4), pulseAt(start), within(tolerance)).passes)).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('fails where a pulse is missing, on either side', () => {
    const flat: Point[] = [
      [0, 0],
      [10, 0],
    ];
    expect([curves(pulseAt(4), flat, within(2)).passes, curves(flat, pulseAt(4), within(2)).passes]).toEqual([
      false,
      false,
    ]);
  });

  it.each([
    ['between two pulses', [0, 1, 0, 1, 0, 1, 0], [0, 1, 0, 0, 0, 1, 0]],
    ['after the last edge', [0, 1, 0, 1, 0, 0, 0], [0, 1, 0, 0, 0, 0, 0]],
    ['on a staircase', [0, 1, 1, 1.2, 1, 2, 2], [0, 1, 1, 1, 1, 2, 2]],
  ])('fails where a pulse is missing %s, although steep edges bend the curve there', (_, expected, actual) => {
    // As a solver writes it: a sample on either side of each edge, and none while nothing happens.
    const edgesOf = (levels: number[]): Point[] => [
      [0, 0],
      ...levels.slice(1).flatMap((level, step): Point[] =>
        level === levels[step]
          ? []
          : [
              [step + 1, levels[step]],
              [step + 1.001, level],
            ],
      ),
      [10, levels.at(-1)!],
    ];
    expect(curves(edgesOf(expected), edgesOf(actual), within(0.05)).passes).toBe(false);
  });

  it('fails at a NaN that the other side lacks', () => {
    const line = sampled(10, (time) => time);
    const gap = line.with(4, [4, 'nan']);
    expect(
      [
        [line, gap],
        [gap, line],
        [gap, gap.with(8, [8.5, 8.5])],
      ].map(([a, b]) => curves(a, b, within(1)).passes),
    ).toEqual([false, false, true]);
  });

  it('fails as resized where the run ends earlier', () => {
    expect(
      curves(
        [
          [0, 1],
          [10, 1],
        ],
        [
          [0, 1],
          [8, 1],
        ],
        within(1),
      ).changes,
    ).toMatchObject([
      { variable: 'time', pattern: 'resized', sentence: 'The run now goes from 0 to 8, in place of 0 to 10.' },
    ]);
  });

  it('of text passes while its states change at about the same times', () => {
    const states = (time: number): Point[] => [
      [0, 'off'],
      [time - 0.01, 'off'],
      [time, 'on'],
      [10, 'on'],
    ];
    expect([5.4, 7].map((time) => curves(states(5), states(time), within(0.5)).passes)).toEqual([true, false]);
  });

  it('is told by its pattern, and drawn on its own times', () => {
    const [change] = curves(pulseAt(4), [[0, 0], [2, 0], ...pulseAt(4.1, 1.5).slice(1)], within(0.2)).changes;
    expect(change).toMatchObject({ pattern: 'scaled', factor: 1.5, first: { time: 4.1 } });
    const { x, expected, actual } = change.chart!;
    expect([expected, actual].map((values) => x[values.findIndex((value) => value! > 0)])).toEqual([4, 4.1]);
    const scaled = curves(
      sampled(50, Math.exp),
      sampled(100, (time) => 1.5 * Math.exp(time)),
      { timeTolerance: 0, tolerance: 1 },
    );
    expect(scaled.changes).toMatchObject([{ pattern: 'scaled', factor: 1.5 }]);
  });

  it('is drawn in a band that the time tolerance widens', () => {
    const [change] = curves(
      sampled(2, (time) => 2 * time),
      sampled(2, (time) => 4 * time),
      within(1, 0.5),
    ).changes;
    const [band] = changeFigure(change, ['Expected', 'Actual']).panels[0].layers;
    expect(band).toMatchObject({ kind: 'band', x: [0, 5, 10], low: [-0.5, 7.5, 17.5], high: [2.5, 12.5, 20.5] });
  });

  it('says how much of the time tolerance it needed', () => {
    expect([4, 4.4].map((start) => timeToleranceUsed(curves(pulseAt(4), pulseAt(start), within(1))))).toEqual([0, 0.5]);
  });
});

it.each([
  [
    'a table',
    (rows: object[]) => poolIn(`date,time,y\n${rows.map((row) => Object.values(row).join()).join('\n')}\n`, 'r.csv'),
  ],
  ['records', (rows: object[]) => poolIn({ run: rows })],
])('takes a date and a clock in %s as one time', (_, read) => {
  const run = (hours: number[], factor = 1) => [
    read(hours.map((hour) => ({ date: '2026-03-02', time: `${hour}:00`, y: factor * hour }))),
  ];
  const check = (actual: ReturnType<typeof run>, stored = recorded(run([10, 14, 20]))) =>
    checkAgainst(stored, actual, within(0));
  expect([run([10, 11, 17, 20]), run([10, 11, 17])].map((actual) => check(actual).status)).toEqual(['pass', 'changed']);
  const doubled = run([10, 11, 17, 20], 2);
  const failed = check(doubled);
  expect(failed.differences).toHaveLength(1);
  for (const stored of [failed.patched(), failed.update().approved]) expect(check(doubled, stored).status).toBe('pass');
});

it('names the setting where the grids differ and it is not set', () => {
  const adviceFor = (actual: Point[]) =>
    adviceOn(
      checkAgainst(recorded([poolIn(tableOf(sampled(10, Math.sin)), 'r.csv')]), [poolIn(tableOf(actual), 'r.csv')]),
      [],
    );
  expect(adviceFor(sampled(13, Math.sin))).toEqual([expect.stringContaining('"time_tolerance"')]);
  expect(adviceFor(sampled(10, Math.cos))).toEqual([]);
});

it('passes after its patch and after an update, for any two tables of curves', () => {
  const table = fc
    .array(fc.tuple(fc.constantFrom(0.5, 1, 1, 2), fc.constantFrom(0, 1, 5), fc.constantFrom(3, 3, 3, 4)), {
      minLength: 2,
      maxLength: 6,
    })
    .map((rows) =>
      rows.map(([, a, b], row) => ({ time: rows.slice(0, row).reduce((sum, [step]) => sum + step, 0), a, b })),
    );
  const pools = fc.constantFrom(
    (rows: object[]) => poolIn(rows),
    (rows: object[]) => poolIn({ run: rows }),
  );
  const property = fc.property(table, table, pools, fc.constantFrom(0, 1), (expected, actual, read, tolerance) => {
    const failed = checkAgainst(recorded([read(expected)]), [read(actual)], within(tolerance));
    for (const stored of [failed.patched(), failed.update().approved])
      expect(checkAgainst(stored, [read(actual)], within(tolerance)).status).toBe('pass');
  });
  fc.assert(property, { numRuns: 200 });
});

describeWithReference("funnel's cases", () => {
  const read = (name: string, file: string) =>
    readFileSync(referencePath('funnel', name, file), 'utf8').replace(/^(\s*[^\d\s.-].*\r?\n)?/, 'time,y\n');

  it('get their verdicts, wherever our settings can express their tolerances', () => {
    const expressible = referenceJson('funnel/cases.json').filter(({ tolerances }: any) => !tolerances.ltolx);
    const verdicts = expressible.map(({ name, tolerances: { atolx = 0, atoly = 0, rtolx = 0, rtoly = 0 } }: any) => {
      const [expected, actual] = ['reference.csv', 'test.csv'].map((file) => read(name, file));
      const times = poolIn(expected, 'r.csv').get('time')!.values.numbers();
      const timeTolerance = Math.max(atolx, rtolx * (times.at(-1)! - times[0]));
      const settings = {
        timeTolerance,
        tolerance_type: 'range' as const,
        tolerance: 100 * rtoly,
        absolute_floor: Math.max(atoly, DEFAULT_TOLERANCE.absolute_floor),
      };
      return [name, compare(expected, actual, settings, 'r.csv').passes ? 'pass' : 'fail'];
    });
    expect(verdicts).toHaveLength(16);
    expect(verdicts).toEqual(expressible.map(({ name, verdict }: any) => [name, verdict]));
  });
});
