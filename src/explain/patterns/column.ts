import { cellOf, type Column } from '../../results/column.js';
import type { Explanation } from '../change.js';
import { codesOf, isNumeric } from '../../compare/codes.js';
import { Cell, type ColumnPair } from '../../compare/columns.js';
import { differencesBetween, numbersIn } from '../../compare/nested.js';
import { EXACT, isWithin } from '../../compare/tolerance.js';
import type { Evidence } from './evidence.js';
import { explain } from './explain.js';
import { explainLinear } from './linear.js';

/** Nested values are explained leaf by leaf only up to this size, since each leaf is walked several times. */
const MOST_NESTED_BYTES = 4 << 20;

export function evidenceOf(pair: ColumnPair): Evidence {
  const failing = new Int32Array(pair.failures);
  for (let row = 0, count = 0; count < failing.length; row++) {
    if (pair.cells[row] !== Cell.Failed) row = pair.cells.indexOf(Cell.Failed, row);
    failing[count++] = row;
  }

  const [expected, actual] = pair.numbers();
  const isBlank = ({ starts }: Column) => starts.every((start) => start === 0);
  const sides = [isNumeric(pair.expected, expected), isNumeric(pair.actual, actual)];
  if ((sides[0] || isBlank(pair.expected)) && (sides[1] || isBlank(pair.actual))) {
    return { expected, actual, tolerance: pair.tolerance, failing, isNumeric: true };
  }
  const [ours, theirs] = codesOf([pair.expected, pair.actual]) as [Float64Array, Float64Array];
  // From 1, since the patterns take 0 for "nothing happens here".
  return {
    expected: ours.map((code) => code + 1),
    actual: theirs.map((code) => code + 1),
    tolerance: EXACT,
    failing,
    isNumeric: false,
  };
}

export function explainColumn(pair: ColumnPair, evidence: Evidence): Explanation {
  const nested = evidence.isNumeric ? undefined : explainNested(pair);
  const explanation = nested ?? explain(evidence);
  const lacksCell = (row: number) => !pair.expected.starts[row] || !pair.actual.starts[row];
  return explanation.pattern === 'non_finite' && evidence.failing.some(lacksCell)
    ? { pattern: 'changed' }
    : explanation;
}

/** A factor or an offset that covers every number of nested values, such as the layers of a soil profile. */
function explainNested({ expected, actual, tolerance }: ColumnPair): Explanation | undefined {
  if (expected.starts.length !== actual.starts.length || expected.text.length > MOST_NESTED_BYTES) return undefined;
  const ours: number[] = [];
  const theirs: number[] = [];
  for (let row = 0; row < expected.starts.length; row++) {
    const [our, their] = [cellOf(expected, row), cellOf(actual, row)];
    if (!our || !their) return undefined;
    // Only numbers may differ, and no identifiers among them.
    if (!differencesBetween(our, their, tolerance, (_, __, own) => own !== EXACT).next().done) return undefined;
    for (const number of numbersIn(our)) ours.push(number);
    for (const number of numbersIn(their)) theirs.push(number);
  }
  const failing = Int32Array.from(ours.keys()).filter((leaf) => !isWithin(ours[leaf]!, theirs[leaf]!, tolerance));
  if (failing.length === 0) return undefined;
  return explainLinear({
    expected: Float64Array.from(ours),
    actual: Float64Array.from(theirs),
    tolerance,
    failing,
    isNumeric: true,
  });
}
