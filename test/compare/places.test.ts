import { describe, expect, it } from 'vitest';
import { checkAgainst, compare, compareValues, poolIn, recorded } from '../support/comparing.js';

const passes = (name: string, expected: number[], actual: number[], rules: object[] = []) =>
  compare({ [name]: expected }, { [name]: actual }, { rules } as any).passes;

describe('a time axis', () => {
  const HOURS = [1_735_689_600, 1_735_693_200, 1_735_696_800];

  it.each([
    ['timestamp', HOURS, 36, 37],
    ['soil.time (s)', [5000, 5000.5, 5001], 0.004, 0.006],
    ['year', [2020, 2021], 0.01, 1],
    ['year', [2020], 0, 1],
    ['simulation_day', [2000, 2400], 0.01, 1],
    ['harvest_date', [45_000, 45_365], 0, 1],
    ['sown', [20_240_301, 20_250_301, 20_260_301], 0, 1],
  ])('%s %j may move by %d and not by %d', (name, times, within, beyond) => {
    const moved = (by: number) => times.map((time) => time + by);
    expect([within, beyond].map((by) => passes(name, times, moved(by)))).toEqual([true, false]);
  });

  it('gets no more than its tolerance, and no more than its step allows under the floor', () => {
    expect(passes('time', [1, 101], [1.5, 101])).toBe(false);
    expect(passes('time', [0, 1e-12, 2e-12], [0, 2e-12, 4e-12])).toBe(false);
  });

  it('holds in records, beside a null, and in info maps', () => {
    expect(compareValues([{ year: 2020 }], [{ year: 2021 }]).passes).toBe(false);
    expect(compareValues([{ year: 2020 }, null], [{ year: 2021 }, null]).passes).toBe(false);
    const pool = (day: number) => ({ x: { values: [1], info_maps: [{ simulation_day: day }] } });
    expect(compare(pool(2400), pool(2402)).changes).toMatchObject([{ field: 'info_maps.simulation_day' }]);
  });

  it('yields to a rule that names it, and to no other', () => {
    const under = (match: string) => passes('soil.year', [2020, 2021], [2021, 2022], [{ match, tolerance: 1 }]);
    expect(['year', 'water|year$', '.*', '^soil'].map(under)).toEqual([true, true, false, false]);
  });

  it('is neither a temperature nor the time that each trip took', () => {
    expect(passes('T (K)', [300.1, 300.2, 300.3], [300.2, 300.3, 300.4])).toBe(true);
    expect(passes('time', [900.5, 900.1, 900.4, 900.2], [900.6, 900.1, 900.4, 900.2])).toBe(true);
  });

  it('passes after its patch, although the patch shortens its step', () => {
    const actual = [poolIn({ time: [1000, 2000.9, 2001.9, 2002.9] })];
    const failed = checkAgainst(recorded([poolIn({ time: [1000, 2000, 2001.9, 4000] })]), actual);
    expect(checkAgainst(failed.patched(), actual).status).toBe('pass');
  });
});

it.each([
  [['Cow ID', 'CowID', 'cowId', 'cow-id', 'ID', 'cow_ids'], false],
  [['humid', 'lipid', 'LIPID', 'Grid', 'milk_solids'], true],
])('the names %j pass 13250 for 13260: %s', (names, wanted) => {
  expect(names.map((name) => passes(name, [13_250], [13_260]))).toEqual(names.map(() => wanted));
});

it.each([
  ['Power (MW)', 'POWER (MW)', true],
  ['RAIN_MM', 'rain_mm', true],
  ['P (MW)', 'P (mW)', false],
  ['P [MW]', 'p [mw]', false],
  ['P_MW', 'P_mW', false],
])('the headings %s and %s are one: %s', (expected, actual, wanted) => {
  const stored = recorded([poolIn(`t,${expected}\n1,2\n`, 'r.csv')]);
  expect(checkAgainst(stored, [poolIn(`t,${actual}\n1,2\n`, 'r.csv')]).status).toBe(wanted ? 'pass' : 'changed');
});

it('takes an accent for the same whether or not it is a character of its own', () => {
  const pool = (word: string, other = 'b') => poolIn({ [word]: [word, other] });
  const stored = recorded([pool('Gr\u00fcn')]);
  expect(checkAgainst(stored, [pool('Gru\u0308n')]).status).toBe('pass');
  expect(checkAgainst(stored, [pool('Gru\u0308n', 'c')]).differences).toMatchObject([{ kind: 'changed' }]);
});

describe('the edge of a tolerance', () => {
  const absolute = (tolerance: number) => ({ tolerance, tolerance_type: 'absolute' as const });

  it.each([
    ['1.0', '1.1', '1.1000000001', absolute(0.1)],
    ['1000000.2', '1000000.3', '1000000.30001', absolute(0.1)],
    ['0.3', '0.3003', '0.30030000001', {}],
    ['1700000000000000100', '1700000000000000200', '1700000000000000201', absolute(100)],
    [
      '1700000000000000100',
      '1700000000000000100',
      '1700000000000000101',
      { tolerance: 19, tolerance_type: 'significant_digits' as const },
    ],
  ])('at %s is %s, and %s is beyond it', (expected, edge, beyond, settings) => {
    expect([edge, beyond].map((actual) => compareValues(`[${expected}]`, `[${actual}]`, settings).passes)).toEqual([
      true,
      false,
    ]);
  });
});

it('refuses rules that are sound alone and nonsense together', () => {
  const rules = [
    { match: '', tolerance_type: 'significant_digits' as const, tolerance: 6 },
    { match: 'x', tolerance: 0.01 },
  ];
  expect(() => compareValues([100], [140], { rules })).toThrow(
    /x: 0.01 is no number of significant digits.*rules for "" and "x"/,
  );
});
