import { describe, expect, it } from 'vitest';
import { poolOf } from '../../src/formats/json/variables.js';
import { cellsOf } from '../../src/results/column.js';
import { compilePattern, namesMatching } from '../../src/results/pattern.js';
import { unitOf } from '../../src/results/pool.js';
import { select, type Selection } from '../../src/results/selection.js';

const pool = poolOf({
  'Manure.total': { values: [1, 2, 3, 4] },
  'Energy.Manure Application': { values: [5] },
  'Animal.milk': { values: [{ kg: 30, fat: 4 }, { kg: 31 }], info_maps: [{ units: { kg: 'kg/day' } }, {}] },
});

const selected = (selection: Selection) =>
  Object.fromEntries(Array.from(select(pool, selection), ([name, variable]) => [name, cellsOf(variable.values)]));

describe('selection', () => {
  it('searches anywhere in a name, and keeps the order of the pool', () => {
    expect(Object.keys(selected({ filters: ['Application', 'Manure.*'] }))).toEqual([
      'Manure.total',
      'Energy.Manure Application',
    ]);
  });

  it('unpacks matching fields, to which records that lack them add nothing', () => {
    expect(selected({ filters: ['milk', 'total'], variables: ['kg', 'fat'] })).toEqual({
      'Manure.total': [1, 2, 3, 4],
      'Animal.milk.kg': [30, 31],
      'Animal.milk.fat': [4],
    });
    expect(unitOf(select(pool, { filters: ['milk'], variables: ['kg'] }).get('Animal.milk.kg')!)).toBe('kg/day');
  });

  it('inverts both filters and variables', () => {
    expect(selected({ filters: ['Manure'], variables: ['kg'], filter_by_exclusion: true })).toEqual({
      'Animal.milk.fat': [4],
    });
  });

  it('slices as Python does', () => {
    expect(selected({ filters: ['total'], slice_start: 1, slice_end: -1 })).toEqual({ 'Manure.total': [2, 3] });
    expect(selected({ filters: ['total'], slice_start: -1, slice_end: null })).toEqual({ 'Manure.total': [4] });
  });
});

describe("Python's regular expressions", () => {
  it.each([
    ['(?P<n>a)(?P=n)', 'aa', 'ab'],
    ['(?i)milk', 'MILK', 'silk'],
    ['\\Amilk\\Z', 'milk', 'milk\n'],
    ['a\\-b\\_c\\ d', 'a-b_c d', 'ab'],
    ['^\\w+$', 'größe', 'a b'],
    ['^a{,2}$', 'aa', 'aaa'],
    ['x{y}]', 'x{y}]', 'xy'],
    ['[]a]', ']', 'b'],
  ])('%s finds %j and not %j', (pattern, found, missed) => {
    expect([found, missed].map((name) => compilePattern(pattern).test(name))).toEqual([true, false]);
  });

  it('names an invalid pattern', () => {
    expect(() => compilePattern('*milk')).toThrow(/"\*milk" is not a valid regular expression/);
  });

  it('stops a pattern that backtracks without end', () => {
    expect(() => namesMatching(['^(a+)+$'], ['a'.repeat(60) + '!'])).toThrow(/took more than 5 seconds/);
  });
});
