import { randomLcg } from 'd3-random';
import { describe, expect, it } from 'vitest';
import { cellsOf } from '../../src/results/column.js';
import { checkAgainst, compare, compareValues, poolIn, recorded } from '../support/comparing.js';

const csv = (...lines: string[]) => poolIn(`${lines.join('\n')}\n`, 'r.csv');
const columnsIn = (stored: string) =>
  Object.fromEntries(Array.from(poolIn(stored), ([name, { values }]) => [name, cellsOf(values)]));

const ANY_ORDER = { rules: [{ match: '', unordered: true }] };
const BY_COW = { rules: [{ match: '', match_by: ['cow'] }] };
const HERD = recorded([csv('cow,milk,fat', '1,10,1.1', '2,20,2.2', '3,30,3.3')]);

describe('in any order', () => {
  it('cows may not swap their yields, also where the rule names one column', () => {
    for (const match of ['', 'milk']) {
      const statusOf = (...rows: string[]) =>
        checkAgainst(HERD, [csv('cow,milk,fat', ...rows)], { rules: [{ match, unordered: true }] }).status;
      expect(statusOf('3,30,3.3', '1,10,1.1', '2,20,2.2')).toBe('pass');
      expect(statusOf('1,20,1.1', '2,10,2.2', '3,30,3.3')).toBe('changed');
    }
  });

  it('lists are a table beside an identifier, and otherwise each is sorted alone', () => {
    const swapped = (first: string) =>
      compare({ [first]: [1, 2], kg: [5, 9] }, { [first]: [1, 2], kg: [9, 5] }, ANY_ORDER);
    expect([swapped('cow_id').passes, swapped('sizes').passes]).toEqual([false, true]);
  });

  it('info maps move with their values', () => {
    const pool = (days: number[], values: number[]) => ({ x: { info_maps: days.map((day) => ({ day })), values } });
    expect(compare(pool([1, 2, 3], [5, 5, 9]), pool([3, 2, 1], [9, 5, 5]), ANY_ORDER).passes).toBe(true);
    expect(compare(pool([1, 2, 3], [5, 5, 9]), pool([1, 2, 3], [9, 5, 5]), ANY_ORDER).passes).toBe(false);
  });

  it.each([1, 2, 3])('noise within tolerance passes, on %d columns of values that all lie within it', (width) => {
    const random = randomLcg(0.4);
    const rows = Array.from({ length: 1500 }, () => Array.from({ length: width }, () => 100 + 0.3 * random()));
    const records = (factor: () => number) => rows.map((row) => ({ ...row.map((value) => value * factor()) }));
    const noisy = records(() => 1 + 0.0018 * (random() - 0.5));
    for (const actual of [noisy, noisy.toReversed()])
      expect(
        compareValues(
          records(() => 1),
          actual,
          ANY_ORDER,
        ).passes,
      ).toBe(true);
  });

  it('a column that changed throughout is paired by the others, and explained', () => {
    const { changes } = compare('kg,day\n50,1\n10,2\n30,3\n', 'kg,day\n99,3\n70,1\n80,2\n', ANY_ORDER, 'r.csv');
    expect(changes).toMatchObject([{ variable: 'kg', first: { time: 1, expected: '50', actual: '70' } }]);
  });
});

describe('by a key', () => {
  it('rows that share it are paired by their other columns, and pointed out', () => {
    const stored = recorded([csv('cow,milk', '7,10', '7,20', '8,30')]);
    expect(checkAgainst(stored, [csv('cow,milk', '8,30', '7,20', '7,10')], BY_COW)).toMatchObject({
      status: 'pass',
      warnings: [expect.stringMatching(/share a key \(cow\).*such as 7/)],
    });
  });

  it('integers beyond 2^53 are told apart', () => {
    const [a, b] = ['9007199254740992', '9007199254740993'];
    const stored = recorded([csv('cow,milk', `${a},10`, `${b},20`)]);
    expect(checkAgainst(stored, [csv('cow,milk', `${b},20`, `${a},10`)], BY_COW)).toMatchObject({
      status: 'pass',
      warnings: [],
    });
  });

  it('records are paired beside a null', () => {
    const [one, two] = [
      { cow: 1, kg: 5 },
      { cow: 2, kg: 9 },
    ];
    expect(compareValues([one, null, two], [two, one, null], BY_COW).passes).toBe(true);
  });
});

describe('recording a table', () => {
  it('stores a new column, or a forced one, in the order of the stored rows', () => {
    const checked = checkAgainst(HERD, [csv('cow,milk,fat,age', '3,30.01,3.3,6', '1,10,1.1,4', '2,20,2.2,5')], BY_COW);
    for (const stored of [checked.patched(), checked.update().approved])
      expect(columnsIn(stored)).toEqual({ cow: [1, 2, 3], milk: [10, 20, 30], fat: [1.1, 2.2, 3.3], age: [4, 5, 6] });
    const forced = checked.update({ variables: ['milk'], force: true });
    expect(columnsIn(forced.approved)).toEqual({ cow: [1, 2, 3], milk: [10, 20, 30.01], fat: [1.1, 2.2, 3.3] });
  });

  it('takes every column along, ignored ones too, once a row has come or gone', () => {
    const rules = [...BY_COW.rules, { match: 'fat', ignore: true }];
    const checked = checkAgainst(HERD, [csv('cow,milk,fat', '3,30,3.4', '2,20,2.3')], { rules });
    expect(columnsIn(checked.patched())).toEqual({ cow: [2, 3], milk: [20, 30], fat: [2.3, 3.4] });
    const updated = checked.update({ variables: ['milk'] }).approved;
    expect(columnsIn(updated)).toEqual({ cow: [3, 2], milk: [30, 20], fat: [3.4, 2.3] });
  });
});

describe('the mean over seeds', () => {
  it('pairs the rows of each seed first', () => {
    const seeds = [csv('cow,milk', '1,10', '3,50'), csv('cow,milk', '3,54', '1,12')];
    expect(columnsIn(recorded(seeds, BY_COW))).toEqual({ cow: [1, 3], milk: [11, 52] });
    expect(columnsIn(recorded(seeds, ANY_ORDER))).toEqual({ cow: [1, 3], milk: [11, 52] });
  });

  it('does the same for records', () => {
    const seeds = [
      poolIn('{"x":[{"cow":1,"kg":10},{"cow":3,"kg":50}]}'),
      poolIn('{"x":[{"cow":3,"kg":54},{"cow":1,"kg":12}]}'),
    ];
    expect(recorded(seeds, BY_COW)).toContain('[{"cow":1,"kg":11.0},{"cow":3,"kg":52.0}]');
  });

  it('never averages a key', () => {
    const seeds = [csv('cow,milk,fat', '1,10,1', '2,20,2'), csv('cow,milk,fat', '1,10,1', '4,20,2')];
    expect(checkAgainst(HERD, seeds, BY_COW).unmet).toEqual([
      { variable: 'cow', kind: 'seeds', seed: 1, path: ['values', 1], reason: 'identifier' },
    ]);
  });
});
