import type { PlaceOf } from '../files/json/place.js';
import type { Problem } from '../files/problems.js';
import { roundToDigits } from '../numeric/round.js';

export type ToleranceType = 'percent' | 'absolute' | 'significant_digits' | 'range' | 'balanced';

/** How far a number may be from the expected one. */
export interface Tolerance {
  /**
   * In percent unless `tolerance_type` says otherwise: 0.1 is 0.1 %.
   * @minimum 0
   * @default 0.1
   */
  tolerance: number;
  /**
   * What `tolerance` counts: percent of the expected value, the variable's own unit, digits that must agree, percent
   * of the series' range, or percent of the value within limits that the range sets.
   * @default "percent"
   */
  tolerance_type: ToleranceType;
  /**
   * A difference this small always passes, so that rounding residues near zero do not fail. Not used with `absolute`.
   * @minimum 0
   * @default 1e-9
   */
  absolute_floor: number;
}

/** A tolerance as it holds for one column, with what the expected values add to it. */
export interface AppliedTolerance extends Tolerance {
  /** Of a time axis: no more than this passes, whatever the rest allows. */
  at_most?: number;
  /** Of the expected series. Where there is none to measure, a number is a constant of its own. */
  range?: number;
  /** One unit of the last digit that the model prints. */
  last_digit?: number;
}

export const DEFAULT_TOLERANCE: Tolerance = { tolerance: 0.1, tolerance_type: 'percent', absolute_floor: 1e-9 };
export const EXACT: Tolerance = { tolerance: 0, tolerance_type: 'absolute', absolute_floor: 0 };

/** The base tolerance with whatever keys the settings give. */
export function overridden(base: Tolerance, settings: Partial<Tolerance>): Tolerance {
  return {
    tolerance: settings.tolerance ?? base.tolerance,
    tolerance_type: settings.tolerance_type ?? base.tolerance_type,
    absolute_floor: settings.absolute_floor ?? base.absolute_floor,
  };
}

export function digitsProblems(
  { tolerance, tolerance_type }: Omit<Tolerance, 'absolute_floor'>,
  placeOf: PlaceOf,
): Problem[] {
  if (tolerance_type !== 'significant_digits' || (Number.isInteger(tolerance) && tolerance >= 1)) return [];
  return [
    {
      ...placeOf(['tolerance']),
      message: `${tolerance} is no number of significant digits.`,
      remedy: 'Give a whole number, 1 or more.',
    },
  ];
}

/** The largest difference that passes. For significant digits it is half a unit of the last one, which is only a guide. */
export function allowanceAt(expected: number, tolerance: AppliedTolerance): number {
  const allowance = ownAllowanceAt(Math.abs(expected), tolerance);
  return tolerance.at_most === undefined ? allowance : Math.min(allowance, tolerance.at_most);
}

/** For loops over many numbers: a difference below `max(share * abs(expected), floor)` certainly passes. */
export function leastAllowance(applied: AppliedTolerance): { share: number; floor: number } {
  const { tolerance, tolerance_type, absolute_floor, at_most } = applied;
  if (at_most !== undefined || tolerance_type === 'significant_digits') return { share: 0, floor: 0 };
  if (tolerance_type === 'percent') return { share: tolerance / 100, floor: absolute_floor };
  return { share: 0, floor: ownAllowanceAt(0, applied) };
}

/** Under `balanced`, the allowance lies between these multiples of what `range` would give. */
const BALANCE = { least: 0.1, most: 5 };

function ownAllowanceAt(size: number, applied: AppliedTolerance): number {
  const { tolerance, absolute_floor, range = size, last_digit = 0 } = applied;
  const share = tolerance / 100;
  switch (applied.tolerance_type) {
    case 'percent':
      return Math.max(share * size, absolute_floor);
    case 'absolute':
      return tolerance;
    case 'significant_digits':
      return Math.max(0.5 * 10 ** (Math.floor(Math.log10(size)) + 1 - tolerance), absolute_floor);
    case 'range':
      return Math.max(share * range, absolute_floor);
    case 'balanced':
      return Math.max(
        share * Math.min(Math.max(size, BALANCE.least * range), BALANCE.most * range),
        last_digit,
        absolute_floor,
      );
  }
}

/** Whether the expected values have a say in the allowance, beyond the one that is compared. */
export const dependsOnSeries = ({ at_most, range }: AppliedTolerance): boolean => (at_most ?? range) !== undefined;

/**
 * NaN equals NaN and an infinity equals itself; any other pair with one of them fails. `exactDifference` is for integers,
 * which may be too large for their doubles to tell it.
 */
export function isWithin(
  expected: number,
  actual: number,
  tolerance: AppliedTolerance,
  exactDifference?: number,
): boolean {
  const difference = exactDifference ?? (expected === actual ? 0 : Math.abs(actual - expected));
  if (difference === 0) return true;
  if (!Number.isFinite(expected) || !Number.isFinite(actual)) return Number.isNaN(expected) && Number.isNaN(actual);
  if (tolerance.tolerance_type === 'significant_digits') return agreeToDigits(expected, actual, tolerance, difference);
  const allowance = allowanceAt(expected, tolerance);
  if (difference <= allowance) return true;
  return exactDifference === undefined && difference <= allowance + roundingOf(expected, actual, allowance);
}

/** In binary, 1.1 - 1.0 is a little more than 0.1. What rounding may add is forgiven, up to 1 % of the allowance. */
function roundingOf(expected: number, actual: number, allowance: number): number {
  return Math.min(Number.EPSILON * (Math.max(Math.abs(expected), Math.abs(actual)) + allowance), allowance / 100);
}

function agreeToDigits(expected: number, actual: number, tolerance: AppliedTolerance, difference: number): boolean {
  const { tolerance: digits, absolute_floor, at_most = Infinity } = tolerance;
  if (difference > at_most) return false;
  // Two integers may differ in more digits than a double has.
  if (expected === actual) return difference <= allowanceAt(expected, tolerance);
  return difference <= absolute_floor || roundToDigits(expected, digits) === roundToDigits(actual, digits);
}
