import { endOfValue } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { cellOf, numbersOf, type Column, type Table } from '../results/table.js';
import { Gauge } from './gauge.js';
import { differencesBetween } from './nested.js';
import type { Tolerance } from './tolerance.js';

export enum Cell {
  Same,
  /** Not the same, but within tolerance. */
  Close,
  Failed,
}

/** The same column on both sides, judged row by row. */
export interface ColumnPair {
  field?: string;
  expected: Column;
  actual: Column;
  tolerance: Tolerance;
  /** A `Cell` for each row that both sides have. */
  cells: Uint8Array;
  failures: number;
  gauge: Gauge;
  /** All the values of each side, with NaN for those that are not numbers. */
  numbers(): [expected: Float64Array, actual: Float64Array];
}

export function compareColumns(
  expected: Column,
  actual: Column,
  tolerance: Tolerance,
  sameRows?: Table['sameRows'],
): ColumnPair {
  const [ours, theirs] = [numbersOf(expected, sameRows), numbersOf(actual, sameRows)];
  const cells = new Uint8Array(Math.min(ours.length, theirs.length));
  const gauge = new Gauge();
  let failures = 0;

  for (let row = 0; row < cells.length; row++) {
    const our = ours[row]!;
    const their = theirs[row]!;
    let passes: boolean;
    if (Math.abs(our) <= Number.MAX_SAFE_INTEGER && Number.isFinite(their)) {
      if (our === their) continue;
      passes = gauge.passes(our, their, tolerance, row);
    } else {
      if (hasSameBytes(expected, actual, row)) continue;
      passes = cellsAgree(cellOf(expected, row), cellOf(actual, row), tolerance, gauge, row);
    }
    cells[row] = passes ? Cell.Close : Cell.Failed;
    if (!passes) failures++;
  }

  function numbers(): [Float64Array, Float64Array] {
    for (let row = 0; sameRows && row < cells.length; row++) {
      if (sameRows[row]) ours[row] = theirs[row] = numberAt(expected.text, expected.starts[row]!);
    }
    return [ours, theirs];
  }
  return { expected, actual, tolerance, cells, failures, gauge, numbers };
}

/** Goes through every leaf, also after one has failed, so that the gauge finds the worst. */
function cellsAgree(
  expected: Buffer | undefined,
  actual: Buffer | undefined,
  tolerance: Tolerance,
  gauge: Gauge,
  row: number,
): boolean {
  const differences = differencesBetween(expected, actual, tolerance, (our, their, own) =>
    gauge.passes(our, their, own, row),
  );
  let agrees = true;
  while (!differences.next().done) agrees = false;
  return agrees;
}

function hasSameBytes(expected: Column, actual: Column, row: number): boolean {
  const ourStart = expected.starts[row]!;
  const theirStart = actual.starts[row]!;
  if (!ourStart || !theirStart) return ourStart === theirStart;
  const length = endOfValue(expected.text, ourStart) - ourStart;
  for (let at = 0; at < length; at++) if (expected.text[ourStart + at] !== actual.text[theirStart + at]) return false;
  return endOfValue(actual.text, theirStart) - theirStart === length;
}
