import { randomNormal } from 'd3-random';
import { DriftgateError, type Problem } from '../../files/problems.js';
import { formatNumber } from '../../numeric/format.js';
import {
  adjusted,
  BASE_CURVE,
  milkingEffect,
  nearestYear,
  PARITY_EFFECTS,
  regionOf,
  STANDARD_DEVIATIONS,
  yearEffect,
  YEARS,
} from './adjustments.js';
import { fitScale, type WoodCurve } from './curve.js';

/** For parity 1, 2, and 3 or more. */
export type ByParity<T> = [T, T, T];

/** From Li, Reed and Cabrera (2023, J. Dairy Sci. 106:6232). */
const DEFAULT_FRACTIONS: ByParity<number> = [0.386, 0.281, 0.333];
const YIELD_RATIOS: ByParity<number> = [1, 1.18, 1.25];
const DEFAULT_MILKING_FRACTION = 0.8356;

export interface WoodFarm {
  /** The last year of the run. */
  year: number;
  /** Without it, no region's effect is applied. */
  county_fips?: number;
  milkings_per_day?: number;
  /** With it, the curves are scaled so that the herd gives this much in a year. */
  annual_milk_kg?: number;
  /** Milking and dry. */
  cows?: number;
  milking_fraction?: number;
  parity_fractions?: ByParity<number>;
}

/** The farm's curve for each parity, and whatever was not taken as it was given. */
export function woodCurvesFor(farm: WoodFarm): { curves: ByParity<WoodCurve>; warnings: Problem[] } {
  const { year, county_fips: county, milkings_per_day: milkings = 2, annual_milk_kg: annualKg, cows = 0 } = farm;
  const warnings: Problem[] = [];
  if (nearestYear(year) !== year) {
    warnings.push({
      key: 'year',
      message: `Effects are known for ${YEARS.first} to ${YEARS.last}, so those of ${nearestYear(year)} stand for ${year}.`,
    });
  }
  const effects = [
    yearEffect(year),
    milkingEffect(milkings),
    ...(county === undefined ? [] : [regionOf(county).effect]),
  ];
  const curves = PARITY_EFFECTS.map((effect) => adjusted(BASE_CURVE, [effect, ...effects])) as ByParity<WoodCurve>;
  if (annualKg === undefined) return { curves, warnings };

  const yields = yieldsByParity(
    annualKg,
    cows * (farm.milking_fraction ?? DEFAULT_MILKING_FRACTION),
    parityFractions(farm.parity_fractions, warnings),
  );
  const scaled = curves.map((curve, parity) => {
    const { l, isClamped } = fitScale(curve, yields[parity]!);
    if (isClamped)
      warnings.push({
        key: 'annual_milk_kg',
        message: `The curve of parity ${parity + 1} cannot reach ${Math.round(yields[parity]!)} kg, and stops at l = ${formatNumber(l)}.`,
      });
    return { ...curve, l };
  });
  return { curves: scaled as ByParity<WoodCurve>, warnings };
}

/** Fractions that miss 1 by more than 0.01 give way to the defaults. Any that miss it are noted in `warnings`. */
export function parityFractions(given: ByParity<number> | undefined, warnings: Problem[]): ByParity<number> {
  const sum = given?.reduce((total, fraction) => total + fraction, 0) ?? 1;
  const isUsable = Math.abs(1 - sum) <= 0.01 + 1e-12;
  if (Math.abs(1 - sum) > 1e-12) {
    warnings.push({
      key: 'parity_fractions',
      message: `They sum to ${formatNumber(sum)}, ${isUsable ? 'and are used as they are' : `so ${DEFAULT_FRACTIONS.join(', ')} are used`}.`,
    });
  }
  return isUsable ? (given ?? DEFAULT_FRACTIONS) : DEFAULT_FRACTIONS;
}

/** The 305-day yield of one cow of each parity. */
export function yieldsByParity(annualKg: number, milkingCows: number, fractions: ByParity<number>): ByParity<number> {
  if (!(milkingCows > 0))
    throw new DriftgateError({
      key: 'cows',
      message: 'There are no milking cows to share the annual milk.',
      remedy: 'Give a number above 0.',
    });
  const herdRatio = fractions.reduce((sum, fraction, parity) => sum + fraction * YIELD_RATIOS[parity]!, 0);
  return YIELD_RATIOS.map((ratio) => (ratio * (annualKg / milkingCows) * (305 / 365)) / herdRatio) as ByParity<number>;
}

/** One cow's own curve, drawn about that of her parity. `random` is uniform from 0 to 1, and may be seeded. */
export function drawCowCurve(curves: ByParity<WoodCurve>, parity: number, random: () => number): WoodCurve {
  if (!Number.isInteger(parity) || parity < 1)
    throw new DriftgateError({ key: 'parity', message: `Found ${parity}.`, remedy: 'Give a whole number, 1 or more.' });
  const row = Math.min(parity, 3) - 1;
  const normal = randomNormal.source(random)();
  const drawn = (key: keyof WoodCurve) => curves[row]![key] + STANDARD_DEVIATIONS[row]![key] * normal();
  return { l: Math.max(0, drawn('l')), m: drawn('m'), n: drawn('n') };
}
