import type { Column } from '../results/column.js';
import { cellsAgree } from './cells.js';
import type { CellRule } from './rules.js';
import { Worst } from './worst.js';

export interface Sides<T> {
  expected: T;
  actual: T;
}

/** The same column on both sides, judged row by row. */
export interface ColumnComparison extends Sides<Column> {
  rule: CellRule;
  /** For each row that both sides have, 1 if it fails. */
  fails: Uint8Array;
  failures: number;
  worst: Worst;
  /** All the cells of each side, with NaN for those that are not numbers. */
  numbers(): Sides<Float64Array>;
}

/** Whether a cell fails, or one side is longer. */
export const differs = ({ failures, expected, actual }: ColumnComparison): boolean =>
  failures > 0 || expected.length !== actual.length;

/** `numbers` are those of the two columns, if they have been read already. */
export function compareColumns(
  columns: Sides<Column>,
  rule: CellRule,
  numbers = { expected: columns.expected.numbers(), actual: columns.actual.numbers() },
): ColumnComparison {
  const comparison = unjudged(columns, rule, () => numbers);
  const { expected, actual } = numbers;
  for (let row = 0; row < comparison.fails.length; row++) judgeRow(comparison, row, expected[row]!, actual[row]!);
  return comparison;
}

/** For columns that are the same in all other rows. Those are not read until someone asks for all the numbers. */
export function compareRows(columns: Sides<Column>, rule: CellRule, changedRows: readonly number[]): ColumnComparison {
  const { expected, actual } = columns;
  const comparison = unjudged(columns, rule, () => numbersAround(columns, changedRows));
  for (const row of changedRows) judgeRow(comparison, row, expected.numberAt(row), actual.numberAt(row));
  return comparison;
}

function unjudged({ expected, actual }: Sides<Column>, rule: CellRule, numbers: ColumnComparison['numbers']) {
  const fails = new Uint8Array(Math.min(expected.length, actual.length));
  return { expected, actual, rule, fails, failures: 0, worst: new Worst(), numbers };
}

/** Whether two doubles say all that there is to say of their cells: no text, NaN, infinity or integer beyond 2^53. */
export const arePlainNumbers = (expected: number, actual: number): boolean =>
  Math.abs(expected) <= Number.MAX_SAFE_INTEGER && Math.abs(actual) <= Number.MAX_SAFE_INTEGER;

function judgeRow(comparison: ColumnComparison, row: number, expected: number, actual: number): void {
  const passes = arePlainNumbers(expected, actual)
    ? expected === actual || comparison.worst.passes(expected, actual, comparison.rule.tolerance, row)
    : otherCellsPass(comparison, row);
  if (passes) return;
  comparison.fails[row] = 1;
  comparison.failures++;
}

function otherCellsPass({ expected, actual, rule, worst }: ColumnComparison, row: number): boolean {
  return (
    expected.hasSameCell(row, actual) ||
    cellsAgree(expected.at(row), actual.at(row), rule, (...numbers) => worst.passes(...numbers, row))
  );
}

/** The numbers of both sides, of which those in unchanged rows are read once. */
function numbersAround(columns: Sides<Column>, changedRows: readonly number[]): Sides<Float64Array> {
  const expected = columns.expected.numbers();
  const actual = new Float64Array(columns.actual.length);
  actual.set(expected.subarray(0, actual.length));
  for (const row of changedRows) actual[row] = columns.actual.numberAt(row);
  for (let row = expected.length; row < actual.length; row++) actual[row] = columns.actual.numberAt(row);
  return { expected, actual };
}
