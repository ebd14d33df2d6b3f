import { isWithin, type AppliedTolerance } from '../../compare/tolerance.js';

/** What a pattern is fitted to. */
export interface Series {
  expected: Float64Array;
  actual: Float64Array;
  tolerance: AppliedTolerance;
  /** The failing positions that both sides have, in order. */
  failing: Int32Array;
  /** False where the values are only codes that stand for text. */
  isNumeric: boolean;
  /** For curves, which do not pass row by row: whether they pass once this factor and offset are taken back. */
  undoes?: (factor: number, offset: number) => boolean;
}

/** Whether `count` values agree, from these two positions on. */
export function agreeFrom(
  { expected, actual, tolerance }: Series,
  expectedFrom: number,
  actualFrom: number,
  count: number,
): boolean {
  for (let step = 0; step < count; step++) {
    if (!isWithin(expected[expectedFrom + step]!, actual[actualFrom + step]!, tolerance)) return false;
  }
  return true;
}
