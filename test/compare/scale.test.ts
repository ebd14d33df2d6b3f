import { describe, expect, it } from 'vitest';
import { describeTolerance } from '../../src/explain/describe-tolerance.js';
import { checkAgainst, compare, compareValues, poolIn, recorded } from '../support/comparing.js';

const BALANCED = { tolerance_type: 'balanced' as const };
const RANGE = { tolerance_type: 'range' as const, tolerance: 2 };

// The first value moves. Each allowance is worked out by hand from the formulas in docs/comparison.md.
it.each([
  ['2 % of a range of 50', RANGE, [0, 50], 1],
  ['2 % of a constant', RANGE, [300, 300], 6],
  ['2 % of a thousandth of the size, where the range is less', RANGE, [1000, 1000.1], 0.020002],
  ['2 % of the range without a marker for gaps', RANGE, [0, -9999, 50, 1e20], 1],
  ['0.1 % of the value', BALANCED, [50, 0, 100], 0.05],
  ['a tenth of 0.1 % of the range, near zero', BALANCED, [0, 100], 0.01],
  ['five times 0.1 % of the range, far from zero', BALANCED, [290, 310], 0.1],
])('the allowance is %s', (_, settings, values, allowance) => {
  const passes = (by: number) => compareValues(values, values.with(0, values[0] + by), settings).passes;
  expect([allowance, -allowance, allowance * 1.001].map(passes)).toEqual([true, true, false]);
});

describe('the last printed digit', () => {
  const printed = (expected: string, actual: string) =>
    compare(`x\n${expected.replaceAll(' ', '\n')}\n`, `x\n${actual.replaceAll(' ', '\n')}\n`, BALANCED, 'r.csv');

  it('may move by one where all numbers have the same decimals, and the report says so', () => {
    expect(printed('0.500 0.250', '0.501 0.250')).toMatchObject({ passes: true, byLastDigit: ['x'] });
    const [change] = printed('0.500 0.250', '0.502 0.250').changes;
    expect(describeTolerance(change.tolerance!)).toBe('0.1 % balanced, or the last printed digit, 0.001');
  });

  it.each([
    ['0.5 0.2', '0.6 0.2'],
    ['0.51 0.2', '0.52 0.2'],
    ['0.51', '0.52'],
    ['0.05 0.05', '0.06 0.06'],
  ])('does not count in %s against %s', (expected, actual) => expect(printed(expected, actual).passes).toBe(false));

  it('does not count in JSON', () => expect(compareValues([0.25, 0.75], [0.26, 0.75], BALANCED).passes).toBe(false));
});

it('passes after its patch, although the patch narrows the range', () => {
  const actual = [poolIn({ x: [1.5, 2, 3, 4, 5] })];
  const failed = checkAgainst(recorded([poolIn({ x: [1, 2, 3, 4, 500] })]), actual, RANGE);
  expect(checkAgainst(failed.patched(), actual, RANGE).status).toBe('pass');
});

it.each([
  ['fed 12.3 kg', 'fed 12.301 kg', true],
  ["{'a': 1.0000000000001}", "{'a': 1.0}", true],
  ['loss 1e-3, -0.50', 'loss 0.001, -0.5', true],
  ['fed 12.3 kg', 'fed 12.4 kg', false],
  ['fed 12.3 kg', 'fed 12.3 lb', false],
  ['cow 13250', 'cow 13251', false],
  ['version 5000.2.4', 'version 5000.3.4', false],
])('with numbers_in_text, %j against %j passes: %s', (expected, actual, passes) => {
  const settings = { rules: [{ match: '', numbers_in_text: true }] };
  expect(compareValues([{ log: expected }], [{ log: actual }], settings).passes).toBe(passes);
  expect(compareValues([expected], [actual]).passes).toBe(false);
});

it('judges the worst step and the largest deviation against the scale of each series', () => {
  const { changes, largest_deviation } = compare(
    { loss: [0.05, 1e-17, 0], nitrate: [100, 105, 110] },
    { loss: [0.053, 0.0008, 0.001], nitrate: [100, 100, 99] },
  );
  expect(changes[0].worst).toMatchObject({ index: 0, percent: expect.closeTo(6) });
  expect(largest_deviation).toMatchObject({ variable: 'nitrate', percent: -10 });
  const [leftZero] = compareValues([1e-17, 50, 50, 50], [5, 50, 50, 50]).changes;
  expect(leftZero.sentence).toBe("Only step 0 differs: 1e-17 → 5 (+10 % of the series' scale).");
});
