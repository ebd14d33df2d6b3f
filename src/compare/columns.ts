import { inBlocks, type Column } from '../results/column.js';
import { cellsAgree } from './cells.js';
import type { AsCurve } from './curve-columns.js';
import type { CellRule } from './rules.js';
import { leastAllowance } from './tolerance.js';
import { Worst } from './worst.js';

export interface Sides<T> {
  expected: T;
  actual: T;
}

/** A column on both sides, with the rule for it. */
export interface RuledColumn extends Sides<Column> {
  rule: CellRule;
  /** Set where the column is one field of records. */
  field?: string;
}

/** The same column on both sides, judged row by row. */
export interface ColumnComparison extends RuledColumn {
  /** For each row that both sides have, 1 if it fails. */
  fails: Uint8Array;
  failures: number;
  worst: Worst;
  curve?: AsCurve;
  /** Set where only the two ends of this time column were compared. */
  endsOf?: Sides<Column>;
  /** All the numbers, if they were kept; or the only rows that were read, since the others are the same. */
  read?: Sides<Float64Array> | { changedRows: readonly number[] };
}

/** Whether a cell fails, or one side is longer. */
export const differs = ({ failures, expected, actual }: ColumnComparison): boolean =>
  failures > 0 || expected.length !== actual.length;

export function compareColumns(
  column: RuledColumn,
  read: ColumnComparison['read'] = numbersToKeep(column),
): ColumnComparison {
  const { expected, actual, rule, field } = column;
  const fails = new Uint8Array(Math.min(expected.length, actual.length));
  const comparison = { expected, actual, rule, field, fails, failures: 0, worst: new Worst(), read };
  if (!read) {
    inBlocks(expected, actual, judgeRows.bind(undefined, comparison));
  } else if ('changedRows' in read) {
    for (const row of read.changedRows) judgeRow(comparison, row, expected.numberAt(row), actual.numberAt(row));
  } else {
    judgeRows(comparison, 0, read.expected, read.actual);
  }
  return comparison;
}

/** An explanation needs them again, and reading them twice would take a third longer. */
function numbersToKeep({ expected, actual }: Sides<Column>): Sides<Float64Array> | undefined {
  return expected.isOnDisk || actual.isOnDisk ? undefined : { expected: expected.numbers(), actual: actual.numbers() };
}

function judgeRows(comparison: ColumnComparison, first: number, expected: Float64Array, actual: Float64Array): void {
  const count = Math.min(expected.length, actual.length);
  const { share, floor } = leastAllowance(comparison.rule.tolerance);
  const gapsAgree = [comparison.expected, comparison.actual].every((side) => side.hasOnlyNullGaps(first, count));
  // A pair that uses less of its allowance than this both passes and is not the worst.
  let unremarkable = 0;
  for (let row = 0; row < count; row++) {
    const before = expected[row]!;
    const now = actual[row]!;
    const size = Math.abs(before);
    const allowance = share * size > floor ? share * size : floor;
    if (Math.abs(now - before) < unremarkable * allowance && arePlainNumbers(before, now)) continue;
    if (before === now && size <= Number.MAX_SAFE_INTEGER) continue;
    if (gapsAgree && Number.isNaN(before) && Number.isNaN(now)) continue;
    judgeRow(comparison, first + row, before, now);
    unremarkable = Math.min(comparison.worst.used, 1);
  }
}

/** Whether two doubles say all that there is to say of their cells: no text, NaN, infinity or integer beyond 2^53. */
export const arePlainNumbers = (expected: number, actual: number): boolean =>
  Math.abs(expected) <= Number.MAX_SAFE_INTEGER && Math.abs(actual) <= Number.MAX_SAFE_INTEGER;

function judgeRow(comparison: ColumnComparison, row: number, expected: number, actual: number): void {
  const passes = arePlainNumbers(expected, actual)
    ? expected === actual || comparison.worst.passes(row, expected, actual, comparison.rule.tolerance)
    : otherCellsPass(comparison, row);
  if (passes) return;
  comparison.fails[row] = 1;
  comparison.failures++;
}

function otherCellsPass({ expected, actual, rule, worst }: ColumnComparison, row: number): boolean {
  return (
    expected.hasSameCell(row, actual) ||
    cellsAgree(expected.at(row), actual.at(row), rule, (...numbers) => worst.passes(row, ...numbers))
  );
}

/** All the cells of each side, with NaN for those that are not numbers. Those in unchanged rows are read once. */
export function numbersOf({ read, ...columns }: ColumnComparison): Sides<Float64Array> {
  if (!read) return { expected: columns.expected.numbers(), actual: columns.actual.numbers() };
  if (!('changedRows' in read)) return read;
  const expected = columns.expected.numbers();
  const actual = new Float64Array(columns.actual.length);
  actual.set(expected.subarray(0, actual.length));
  for (const row of read.changedRows) actual[row] = columns.actual.numberAt(row);
  for (let row = expected.length; row < actual.length; row++) actual[row] = columns.actual.numberAt(row);
  return { expected, actual };
}
