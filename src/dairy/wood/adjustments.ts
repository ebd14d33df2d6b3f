// The effects on Wood's curve that Li et al. (2022, J. Dairy Sci. 105:7525) estimated for Holsteins in the United States.
import { DriftgateError } from '../../files/problems.js';
import type { WoodCurve } from './curve.js';

/** Changes of l, of m in hundredths, and of n in ten-thousandths. */
export type Effect = readonly [l: number, m: number, n: number];

export const BASE_CURVE: WoodCurve = { l: 19.9, m: 0.247, n: 0.003376 };

/** For parity 1, 2, and 3 or more. */
export const PARITY_EFFECTS: readonly Effect[] = [
  [-4.18, -0.37, -9.31],
  [2.16, -1.2, 2.66],
  [2.02, 1.57, 6.65],
];

/** Between cows of one parity. */
export const STANDARD_DEVIATIONS: readonly WoodCurve[] = [
  { l: 0.28, m: 0.0046, n: 3.77e-5 },
  { l: 0.54, m: 0.0064, n: 5.82e-5 },
  { l: 0.51, m: 0.006, n: 5.54e-5 },
];

export const YEARS = { first: 2006, last: 2016 };
const YEAR_EFFECTS: readonly Effect[] = [
  [-0.37, 0.72, 0.83],
  [-0.59, 1.0, 1.23],
  [-0.31, 0.47, 0.98],
  [-0.24, 0.24, 0.6],
  [-0.11, -0.14, 0.31],
  [0.1, -0.58, -0.56],
  [0.33, -0.71, -0.83],
  [0.27, -0.51, -0.73],
  [0.12, 0.069, -0.37],
  [0.28, -0.12, -0.68],
  [0.52, -0.44, -0.78],
];

/** With the FIPS codes of their states. */
const REGIONS: readonly { name: string; effect: Effect; states: number[] }[] = [
  { name: 'Appalachian', effect: [-0.22, -0.042, -0.89], states: [21, 37, 47, 51, 54] },
  { name: 'Corn Belt', effect: [0.55, -0.58, -1.12], states: [17, 18, 19, 29, 39] },
  { name: 'Delta', effect: [-2.56, 0.59, 1.47], states: [5, 22, 28] },
  { name: 'Lake', effect: [0.61, -0.4, -0.64], states: [26, 27] },
  { name: 'Mountain', effect: [-0.96, 3.13, 1.5], states: [4, 8, 16, 30, 32, 35, 49, 56] },
  { name: 'Northeast', effect: [1.04, -1.99, -1.13], states: [9, 10, 23, 24, 25, 33, 34, 44, 50] },
  { name: 'Northern Plains', effect: [-0.26, 0.19, -0.79], states: [20, 31, 38, 46] },
  { name: 'New York', effect: [0.67, -1.21, -0.45], states: [36] },
  { name: 'Pennsylvania', effect: [1.15, -0.96, 0.06], states: [42] },
  { name: 'Southeast', effect: [-2.0, 2.59, 2.6], states: [1, 12, 13, 45] },
  { name: 'Southern Plains', effect: [-0.51, -1.02, -0.93], states: [40, 48] },
  { name: 'West Coast', effect: [1.09, 0.53, 0.52], states: [6, 41, 53] },
  { name: 'Wisconsin', effect: [1.4, -0.83, -0.2], states: [55] },
  { name: 'None', effect: [0, 0, 0], states: [2, 3, 7, 11, 14, 15, 43, 52] },
];

export const nearestYear = (year: number): number => Math.min(YEARS.last, Math.max(YEARS.first, year));

export const yearEffect = (year: number): Effect => YEAR_EFFECTS[nearestYear(year) - YEARS.first]!;

export const milkingEffect = (perDay: number): Effect => (perDay < 2.5 ? [-0.74, 0.09, 0.15] : [0.74, -0.09, -0.15]);

export function regionOf(countyFips: number): { name: string; effect: Effect } {
  const region = REGIONS.find(({ states }) => states.includes(Math.floor(countyFips / 1000)));
  if (region) return region;
  const remedy = 'Give the five digits of a county in the United States, or leave it out.';
  throw new DriftgateError({ key: 'county_fips', message: `${countyFips} lies in no known state.`, remedy });
}

export function adjusted(base: WoodCurve, effects: readonly Effect[]): WoodCurve {
  const total = (part: 0 | 1 | 2) => effects.reduce((sum, effect) => sum + effect[part], 0);
  return { l: base.l + total(0), m: base.m + 0.01 * total(1), n: base.n + 0.0001 * total(2) };
}
