import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkAgainst, compare, compareValues, poolIn, recorded } from '../support/comparing.js';

const herd = (cows: number, days: number) =>
  Array.from({ length: cows * days }, (_, row) => ({
    cow_id: row % cows,
    day: Math.floor(row / cows),
    protein: 3.2,
    milk: 25 + 10 * Math.sin(row * 12.9898),
  }));
const withNoise = <T extends { milk: number; protein: number }>(rows: T[]) =>
  rows.map((row, index) => ({
    ...row,
    milk: row.milk * (1 + 1e-7 * Math.cos(index)),
    protein: row.protein + 1e-12 * Math.sin(index),
  }));
const mixed = <T>(rows: T[]) => rows.map((_, index) => rows[(index * 7919) % rows.length]);

const UNORDERED = { rules: [{ match: 'x', unordered: true }] };
const BY_KEY = { rules: [{ match: 'x', match_by: ['cow_id', 'day'] }] };

describe.each([
  ['unordered', UNORDERED],
  ['match_by', BY_KEY],
])('%s', (_, settings) => {
  it('passes reordered records with float noise', () => {
    const records = herd(200, 100);
    expect(compareValues(records, mixed(withNoise(records))).passes).toBe(false);
    expect(compareValues(records, mixed(withNoise(records)), settings).passes).toBe(true);
  });

  it('finds the one record that changed, and patches it in its own place', () => {
    const records = herd(20, 10);
    const actual = mixed(records.map((row, index) => (index === 57 ? { ...row, milk: 99 } : row)));
    const { changes, patch } = compareValues(records, actual, settings);
    expect(changes).toMatchObject([{ field: 'milk', pattern: 'spike', first: { index: 57 } }]);
    expect(JSON.parse(patch())).toEqual([{ op: 'replace', path: '/x/values/57/milk', value: 99 }]);
  });

  it('fails a record that is missing or repeated', () => {
    const records = herd(20, 10);
    expect(JSON.parse(compareValues(records, mixed(records.toSpliced(3, 1)), settings).patch())).toEqual([
      { op: 'remove', path: '/x/values/3' },
    ]);
    expect(compareValues(records, records.with(3, records[4]), settings).passes).toBe(false);
  });
});

describe('unordered', () => {
  it('needs no identifiers, even where the values lie closer than the tolerance', () => {
    const records = herd(5000, 1).map(({ milk, protein }, row) => ({ protein, milk, fat: 4 + Math.cos(row) }));
    expect(compareValues(records, mixed(withNoise(records)), UNORDERED).passes).toBe(true);
  });

  it('passes any permutation of any values, and counts repeats', () => {
    const values = fc.array(fc.jsonValue({ maxDepth: 2 }), { minLength: 1 });
    const permuted = values.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    fc.assert(
      fc.property(permuted, ([a, b]) => compareValues(a, b, UNORDERED).passes),
      { numRuns: 300 },
    );
    expect(compareValues([1, 1, 2], [1, 2, 2], UNORDERED).passes).toBe(false);
  });
});

describe('match_by', () => {
  it('holds its keys exact', () => {
    expect(compareValues([{ cow_id: 1, day: 5000 }], [{ cow_id: 1, day: 5001 }], BY_KEY).passes).toBe(false);
  });

  it('pairs the rows of a table by its columns', () => {
    const settings = { rules: [{ match: 'milk', match_by: ['cow'] }] };
    const table = { cow: ['a', 'b'], milk: [10, 20] };
    expect(compare(table, { cow: ['b', 'a'], milk: [20, 10] }, settings).passes).toBe(true);
    expect(compare(table, { cow: ['b', 'a'], milk: [10, 20] }, settings).changes).toMatchObject([{ variable: 'milk' }]);
  });

  it('names a key that is not there', () => {
    expect(() => compareValues([{ cow_no: 1 }], [{ cow_no: 2 }], BY_KEY)).toThrow(
      /names "cow_id".*Did you mean "cow_no"/,
    );
  });
});

describe('rules', () => {
  it('ignore variables and fields, and say so', () => {
    const rules = [
      { match: '^clock', ignore: true },
      { match: 'log', field: 'at', ignore: true },
      { match: 'nothing' },
    ];
    const stored = recorded([poolIn({ clock: [1], log: [{ at: 'a', kg: 1 }] })]);
    expect(checkAgainst(stored, [poolIn({ clock: [2], log: [{ at: 'b', kg: 1 }] })], { rules })).toMatchObject({
      status: 'pass',
      ignored: ['clock', 'log.at'],
      warnings: ['The rule for "nothing" matches no variable.'],
    });
  });

  it('let the later one win', () => {
    const rules = [
      { match: '', tolerance: 10 },
      { match: 'strict', tolerance: 1 },
    ];
    expect(compare({ loose: [100], strict: [100] }, { loose: [105], strict: [105] }, { rules }).changes).toMatchObject([
      { variable: 'strict' },
    ]);
  });
});

describe.each([
  ['in records', '{"pens":[{"cows":100,"kg":7},{"cows":100,"kg":7}]}', 'pens'],
  ['in a list at the top', '[{"cows":100,"kg":7},{"cows":100,"kg":7}]', ''],
  ['in a CSV file', 'cows,kg\n100,7\n100,7\n', '', 'r.csv'],
  ['beside a null record', '{"pens":[{"cows":100,"kg":7},null]}', 'pens'],
  ['nested', '{"pens":[{"herd":{"cows":100},"kg":7},{"herd":[{"cows":100}],"kg":7}]}', 'pens'],
  ['unpacked', '{"pens":[{"cows":100,"kg":7},{"cows":100,"kg":7}]}', '^pens$', 'r.json', ',"variables":[""]'],
])('a rule for a field %s', (_, text, match, file = 'r.json', selection = '') => {
  const stored = recorded([poolIn(text, file)], {}, `{"filters":[""]${selection}}`);
  const check = (changed: string, rule: object) =>
    checkAgainst(stored, [poolIn(changed, file)], { tolerance: 5, rules: [{ match, field: '^cows$', ...rule }] });

  it('tightens that field alone', () => {
    expect(check(text.replaceAll('100', '104'), { tolerance: 0 })).toMatchObject({ status: 'changed', warnings: [] });
    expect(check(text.replaceAll('7', '7.2'), { tolerance: 0 }).status).toBe('pass');
  });

  it('ignores that field alone, and says so', () => {
    const ignoring = check(text.replaceAll('100', '900'), { ignore: true });
    expect(ignoring).toMatchObject({ status: 'pass', ignored: [expect.stringMatching(/cows$/)] });
    expect(check(text.replaceAll('7', '9'), { ignore: true }).status).toBe('changed');
  });

  it('is pointed out if it is mistyped, also where nothing changed', () => {
    expect(check(text, { field: 'cowz' }).warnings).toEqual([expect.stringMatching(/field "cowz".*matches no field/)]);
  });
});

it('takes no variable of a pool for a field', () => {
  const rules = [{ match: '', field: 'day', ignore: true }];
  const pool = (kg: number) => ({ 'herd.milk_per_day': { values: [kg] } });
  expect(compare(pool(30), pool(40), { rules }).passes).toBe(false);
});
