import { cellsAgree } from '../../compare/cells.js';
import { numbersOf, type ColumnComparison, type Sides } from '../../compare/columns.js';
import { EXACT, isWithin } from '../../compare/tolerance.js';
import { codesOf } from '../../results/codes.js';
import { Column, isNumeric } from '../../results/column.js';
import { numbersIn } from '../../results/value.js';
import { isBlank } from '../../results/views.js';
import type { FittedPattern } from '../change.js';
import { findPattern } from './find-pattern.js';
import { linearPattern } from './linear.js';
import type { Series } from './series.js';

/** Nested values are explained leaf by leaf only up to this many numbers, since each leaf is walked several times. */
const MOST_NESTED_NUMBERS = 500_000;

/** A column that differs, as two series of numbers. */
export function seriesOf(column: ColumnComparison): Series {
  const failing = new Int32Array(column.failures);
  for (let row = 0, count = 0; count < failing.length; row++) {
    if (!column.fails[row]) row = column.fails.indexOf(1, row);
    failing[count++] = row;
  }
  const numbers = numbersOf(column);
  const holdsNumbers = (side: keyof Sides<Column>) => isNumeric(column[side], numbers[side]) || isBlank(column[side]);
  if (holdsNumbers('expected') && holdsNumbers('actual'))
    return { ...numbers, tolerance: column.rule.tolerance, failing, isNumeric: true };
  const [expected, actual] = codesOf([column.expected, column.actual]) as [Float64Array, Float64Array];
  return { expected, actual, tolerance: EXACT, failing, isNumeric: false };
}

export function patternOf(column: ColumnComparison, series: Series): FittedPattern {
  const fitted = (series.isNumeric ? undefined : nestedPattern(column)) ?? findPattern(series);
  const lacksCell = (row: number) => !column.expected.kindAt(row) || !column.actual.kindAt(row);
  return fitted.pattern === 'non_finite' && series.failing.some(lacksCell) ? { pattern: 'changed' } : fitted;
}

/** A factor or an offset that covers every number of nested values, such as the layers of a soil profile. */
function nestedPattern(column: ColumnComparison): FittedPattern | undefined {
  const { tolerance } = column.rule;
  if (column.expected.length !== column.actual.length) return undefined;
  const expected: number[] = [];
  const actual: number[] = [];
  for (let row = 0; row < column.expected.length; row++) {
    const cells = [column.expected.at(row), column.actual.at(row)] as const;
    // Only numbers may differ, and no identifiers among them.
    if (!cellsAgree(...cells, column.rule, (_, __, own) => own !== EXACT)) return undefined;
    for (const number of numbersIn(cells[0])) expected.push(number);
    for (const number of numbersIn(cells[1])) actual.push(number);
    if (expected.length !== actual.length || expected.length > MOST_NESTED_NUMBERS) return undefined;
  }
  const failing = Int32Array.from(expected.keys()).filter(
    (leaf) => !isWithin(expected[leaf]!, actual[leaf]!, tolerance),
  );
  if (failing.length === 0) return undefined;
  const leaves = { expected: Float64Array.from(expected), actual: Float64Array.from(actual) };
  return linearPattern({ ...leaves, tolerance, failing, isNumeric: true });
}
