import { allowanceAt, isWithin, type AppliedTolerance } from './tolerance.js';

/** Judges pairs of numbers, and remembers the pair that used most of its allowance. */
export class Worst {
  /** 1 is all of the allowance. */
  used = 0;
  expected = 0;
  actual = 0;
  row = 0;

  passes(
    row: number,
    expected: number,
    actual: number,
    tolerance: AppliedTolerance,
    exactDifference?: number,
  ): boolean {
    const passes = isWithin(expected, actual, tolerance, exactDifference);
    const difference = exactDifference ?? Math.abs(actual - expected);
    if (!(difference < Infinity)) return passes;
    // With no allowance at all, the larger difference must still count as the worse.
    const share = difference / (allowanceAt(expected, tolerance) || 1e-150);
    const used = passes ? Math.min(share, 1) : Math.max(share, 1 + Number.EPSILON);
    if (used > this.used) {
      this.used = used;
      this.expected = expected;
      this.actual = actual;
      this.row = row;
    }
    return passes;
  }
}
