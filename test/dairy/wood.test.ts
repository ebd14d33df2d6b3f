import { randomLcg } from 'd3-random';
import { mean, standardDeviation } from 'simple-statistics';
import { expect, it } from 'vitest';
import { adjusted, milkingEffect, nearestYear, regionOf } from '../../src/dairy/wood/adjustments.js';
import { dailyMilkKg, fitScale, peakDay, yield305Kg } from '../../src/dairy/wood/curve.js';
import { drawCowCurve, parityFractions, woodCurvesFor, yieldsByParity } from '../../src/dairy/wood/farm-curves.js';
import type { Problem } from '../../src/files/problems.js';
import { describeWithReference } from '../support/reference.js';
import { expectNear, referenceJson } from '../support/tables.js';

const WISCONSIN = { year: 2016, county_fips: 55025, milkings_per_day: 3 };

it('gives the worked example, and says what it could not take as given', () => {
  const [curve] = woodCurvesFor(WISCONSIN).curves;
  expectNear([curve, yield305Kg(curve)], [{ l: 18.38, m: 0.2297, n: 0.002332 }, 11_669.57], 1e-6, 0);
  const { warnings } = woodCurvesFor({ ...WISCONSIN, year: 2026, annual_milk_kg: 1e7, cows: 100 });
  expect(warnings.map(({ key }) => key)).toEqual(['year', 'annual_milk_kg', 'annual_milk_kg', 'annual_milk_kg']);
  expect(() => woodCurvesFor({ ...WISCONSIN, annual_milk_kg: 1e6, cows: 0 })).toThrow(/no milking cows/);
  expect(() => woodCurvesFor({ year: 2016, county_fips: 99001 })).toThrow(/no known state/);
});

it('draws cows about their parity, the same for the same seed', () => {
  const { curves } = woodCurvesFor(WISCONSIN);
  const herd = (random: () => number) => Array.from({ length: 4000 }, () => drawCowCurve(curves, 5, random).l);
  const scales = herd(randomLcg(7));
  expect(scales).toEqual(herd(randomLcg(7)));
  expectNear([mean(scales), standardDeviation(scales)], [curves[2].l, 0.51], 0, 0.03);
});

const farmOf = (given: any) => ({ year: given.year, county_fips: given.county_fips, milkings_per_day: given.milkings });

const VECTORS: Record<string, (given: any) => object> = {
  year_row: ({ year }) => ({ row: nearestYear(year) }),
  region_row: ({ county_fips }) => ({ row: regionOf(county_fips).name }),
  milking_row: ({ milkings }) => ({ row: milkingEffect(milkings)[0] < 0 ? 2 : 3 }),
  scaling: ({ base_lmn: [l, m, n], adjustment_rows }) => adjusted({ l, m, n }, adjustment_rows),
  yield_by_parity({ annual_kg, milking_cows, fractions }) {
    const warnings: Problem[] = [];
    const used = parityFractions(fractions, warnings);
    const [Y1, Y2, Y3] = yieldsByParity(annual_kg, milking_cows, used);
    return { Y1, Y2, Y3, notice: warnings.length === 0 ? null : used === fractions ? 'warning' : 'defaults_used' };
  },
  fit_l: ({ target_kg, ...curve }) => ({ fitted_l: fitScale(curve, target_kg).l }),
  curves(given) {
    const curve = woodCurvesFor(farmOf(given)).curves[Math.min(given.parity, 3) - 1];
    return { ...curve, day_60_kg: dailyMilkKg(curve, 60), yield_305_kg: yield305Kg(curve), peak_day: peakDay(curve) };
  },
  herd_fit(given) {
    const herd = {
      annual_milk_kg: given.annual_kg,
      cows: given.milking_cows,
      milking_fraction: 1,
      parity_fractions: given.fractions,
    };
    const curve = woodCurvesFor({ ...farmOf(given), ...herd }).curves[given.parity - 1];
    return { target_kg: yield305Kg(curve), fitted_l: curve.l };
  },
};

describeWithReference("RuFaS's lactation vectors", () => {
  it('are all met', () => {
    for (const [name, { cases, rel_tol = 0 }] of Object.entries<any>(referenceJson('farm/vectors-lactation.json'))) {
      for (const { in: given, out } of cases) expectNear(VECTORS[name](given), out, rel_tol, 0);
    }
  });
});
