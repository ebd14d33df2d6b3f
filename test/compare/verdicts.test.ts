import { describe, expect, it } from 'vitest';
import { compare, compareValues } from '../support/comparing.js';

const season = Array.from({ length: 365 }, (_, day) => 12 + 3 * Math.sin((2 * Math.PI * day) / 365));

describe("changes that RuFaS's comparison misses", () => {
  it.each([
    ['M1 order', '[1.0,2.0,3.0]', '[3.0,2.0,1.0]'],
    ['M1 records', '[{"a":1},{"a":2}]', '[{"a":2},{"a":1}]'],
    ['M2 an event moves', '[0.0,640.0,0.0,0.0]', '[0.0,0.0,0.0,640.0]'],
    ['M3 repeats', '[0.0,640.0,0.0,0.0]', '[0.0,640.0,640.0,640.0]'],
    ['M3 booleans', '[true,false,false]', '[true,true,false]'],
    ['M4 shorter', '[5.0,5.0,5.0]', '[5.0]'],
    ['M4 longer', '[5.0]', '[5.0,5.0,5.0]'],
    ['M5 small values', '[0.00001]', '[0.0004]'],
    ['M5 rounding', '[0.0026]', '[0.0034]'],
    ['M5 sign', '[0.0004]', '[-0.0004]'],
    ['M6 to NaN', '[1.0,2.0,3.0]', '[1.0,NaN,3.0]'],
    ['M6 from NaN', '[NaN]', '[5.0]'],
    ['M6 in a record', '[{"a":1.0}]', '[{"a":NaN}]'],
    ['M7 infinity', '[Infinity]', '[5.0]'],
    ['M7 its sign', '[Infinity]', '[-Infinity]'],
    ['M8 an identifier', '[{"cow_id":13250}]', '[{"cow_id":13263}]'],
    ['M8 a nested one', '[{"pen":{"id":13250}}]', '[{"pen":{"id":13251}}]'],
    ['M9 keys with underscores', '[{"__a":1}]', '[{"__a":2}]'],
    ['M9 __proto__', '[{"__proto__":1,"constructor":1}]', '[{"__proto__":2,"constructor":1}]'],
  ])('%s fails', (_, expected, actual) => expect(compareValues(expected, actual).passes).toBe(false));
});

describe("noise that RuFaS's comparison fails", () => {
  it.each([
    ['F1 a plateau splits', '[100.0,100.0,100.0]', '[100.0,100.01,100.0]'],
    ['F1 in the last digit', '[0.1235,0.1235]', '[0.1235,0.12350000000001]'],
    ['F2 pairing', '[100.0,100.05,100.1]', '[100.05,100.1,100.15]'],
    ['F3 a season', season, season.map((value) => value * 1.0001)],
    ['F4 integer and float', '[100,0,0.0]', '[100.01,0.0,0]'],
    ['F5 a nested array', '[[100.0,200.0]]', '[[100.01,200.02]]'],
    ['NaN, infinities and signed zeros', '[NaN,Infinity,0.0,1]', '[NaN,Infinity,-0.0,1.0]'],
    ['the order of keys', '[{"2":1,"10":"°"}]', '[{"10":"\\u00b0","2":1}]'],
  ])('%s passes', (_, expected, actual) => expect(compareValues(expected, actual).passes).toBe(true));
});

describe('a tolerance', () => {
  it.each([
    [{}, 1000, 1001, 1001.001],
    [{}, -1000, -999, -998.999],
    [{}, 0, 1e-9, 1.1e-9],
    [{ absolute_floor: 0.001 }, 0, 0.001, 0.0011],
    [{ tolerance: 0, absolute_floor: 0 }, 1, 1, 1.0000000000000002],
    [{ tolerance: 0.5, tolerance_type: 'absolute' }, 1000, 1000.5, 1000.6],
    [{ tolerance: 0, tolerance_type: 'absolute' }, 0, 0, 1e-12],
    [{ tolerance: 3, tolerance_type: 'significant_digits' }, 1234, 1225.1, 1235.1],
    [{ tolerance: 2, tolerance_type: 'significant_digits' }, 120, 125, 125.01],
    [{ tolerance: 3, tolerance_type: 'significant_digits' }, 3e-15, 0, 1e-8],
  ] as const)('of %j at %d admits %d and not %d', (settings, expected, within, beyond) => {
    expect([within, beyond].map((actual) => compareValues([expected], [actual], settings).passes)).toEqual([
      true,
      false,
    ]);
  });

  it('says how much of it was used', () => {
    expect(compareValues([1000, 2000], [1000.1, 2001]).largest).toMatchObject({
      used: 0.5,
      expected: 2000,
      actual: 2001,
    });
  });
});

describe('what has no tolerance', () => {
  it.each([
    ['[true]', '[1]'],
    ['[null]', '[0]'],
    ['[null]', '[NaN]'],
    ['["1"]', '[1]'],
    ['[{"a":null}]', '[{}]'],
    ['[{"a":1},{"a":1,"b":1}]', '[{"a":1},{"a":1}]'],
    ['[[1,2]]', '[[1,2,3]]'],
    ['[[]]', '[{}]'],
    ['[]', '[null]'],
    ['[{"id":9007199254740993}]', '[{"id":9007199254740992}]'],
  ])('%s is not %s', (a, b) =>
    expect([compareValues(a, b).passes, compareValues(b, a).passes]).toEqual([false, false]),
  );

  it('takes no changed identifier for the largest deviation, where a measure has changed too', () => {
    const { largest_deviation: largest } = compareValues([{ cow_id: 100, milk: 30 }], [{ cow_id: 900, milk: 33 }]);
    expect(largest).toMatchObject({ variable: 'x.milk', percent: 10 });
  });

  it('does not round large integers into equality', () => {
    expect(compareValues('[9007199254740993]', '[9007199254740992]', { tolerance: 0 }).passes).toBe(false);
  });

  it('compares info maps, and tells a single value from a list of one', () => {
    const withUnit = (units: string) => ({ x: { info_maps: [{ units }], values: [1] } });
    expect(compare(withUnit('kg'), withUnit('g')).changes).toMatchObject([{ variable: 'x', field: 'info_maps.units' }]);
    expect(compare(withUnit('kg'), { x: { values: [1] } }).changes).toMatchObject([
      { field: 'info_maps', pattern: 'removed' },
    ]);
    expect(compare({ x: 1 }, { x: [1] }).passes).toBe(false);
  });

  it('names a key that a record repeats', () => {
    expect(() => compareValues('[{"a":1}]', '[{"a":2,"a":1}]')).toThrow(/x: The key "a" is repeated/);
  });
});
