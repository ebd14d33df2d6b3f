import fc from 'fast-check';
import { expect, it } from 'vitest';
import { numberAt } from '../../src/files/json/number.js';
import { formatFloat } from '../../src/files/json/value.js';
import { roundToDigits, roundToPlaces } from '../../src/numeric/round.js';

const agrees = (token: string) => Object.is(numberAt(Buffer.from(`[${token},1]`), 1), Number(token));

it('reads any double exactly as Number does', () => {
  fc.assert(
    fc.property(fc.double(), (value) => agrees(formatFloat(value))),
    { numRuns: 5000 },
  );
  const uniform = fc.noBias(fc.tuple(fc.integer({ min: 0, max: 2 ** 31 - 1 }), fc.integer({ min: -12, max: 8 })));
  fc.assert(
    fc.property(uniform, ([digits, power]) => agrees(String((digits / Math.PI) * 10 ** power))),
    { numRuns: 30_000 },
  );
});

it('reads long decimals exactly, also those at a tie between two doubles', () => {
  const decimals = fc.tuple(fc.bigInt({ min: 0n, max: 10n ** 21n }), fc.nat(24));
  fc.assert(
    fc.property(fc.noBias(decimals), ([digits, places]) =>
      agrees(`${digits}`.padStart(places + 2, '0').replace(new RegExp(`\\d{${places + 1}}$`), '.$&')),
    ),
    { numRuns: 20_000 },
  );
  expect(
    ['9007199254740993', '9007199254740995', '4503599627370496.5', '4503599627370497.5', '-0', '-0.0'].filter(
      (token) => !agrees(token),
    ),
  ).toEqual([]);
});

it("spells floats as Python's repr does", () => {
  expect([1, -0, 0.0001, 1e-5, 1e15, 1e16, 1.5e-7].map(formatFloat)).toEqual([
    '1.0',
    '-0.0',
    '0.0001',
    '1e-05',
    '1000000000000000.0',
    '1e+16',
    '1.5e-07',
  ]);
});

it('rounds exact ties to the even digit', () => {
  expect([0.125, 0.375, 2.675, -0.125].map((value) => roundToPlaces(value, 2))).toEqual([0.12, 0.38, 2.67, -0.12]);
  expect([0.5, 1.5, 2.5].map((value) => roundToPlaces(value, 0))).toEqual([0, 2, 2]);
  expect([125, 135, -125, 0.125, 125.01].map((value) => roundToDigits(value, 2))).toEqual([120, 140, -120, 0.12, 130]);
});
