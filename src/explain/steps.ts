import { differencesBetween, type LeafDifference } from '../compare/cells.js';
import type { ColumnComparison, Sides } from '../compare/columns.js';
import { spellingsIn } from '../files/json/spelling.js';
import { describePath, type JsonPath } from '../files/json/value.js';
import type { Timeline } from '../results/timeline.js';
import { numberOf } from '../results/value.js';
import { deviationOf, type Change, type Step } from './change.js';

const LONGEST_VALUE = 60;

/** Where the rows of a series stand: in time, and in the expected results. */
export interface RowPlaces {
  timeline?: Timeline;
  /** Where each expected row stood before a rule moved it. */
  formerRows?: Int32Array;
  /** The times of both sides, if each runs forward. */
  times?: Sides<Float64Array>;
  /** The largest magnitude of the expected series. */
  scale?: number;
}

/** One failing row. In a nested value it shows the worst number if that lies there, and otherwise the first leaf. */
export function stepAt(column: ColumnComparison, row: number, { timeline, formerRows, scale }: RowPlaces): Step {
  const { expected, actual, rule, worst } = column;
  const leaves = differencesBetween(expected.at(row), actual.at(row), rule);
  const isWorst = (leaf: LeafDifference) =>
    numberOf(leaf.expected) === worst.expected && numberOf(leaf.actual) === worst.actual;
  const shown = leaves.findLast(isWorst) ?? leaves[0];
  return {
    index: formerRows?.[row] ?? row,
    time: timeline?.labelAt(row),
    within: shown?.path.length ? describePath(shown.path) : undefined,
    expected: shown && spelt(expected.spelling(row), shown.path),
    actual: shown && spelt(actual.spelling(row), shown.path),
    ...deviationOf(numberOf(shown?.expected), numberOf(shown?.actual), scale),
  };
}

function spelt(cell: string | undefined, path: JsonPath): string | undefined {
  const text = cell && spellingsIn(cell)(path);
  return text && text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** Of the finite numbers. */
export function totalsOf(series: Sides<Float64Array>): Pick<Change, 'total' | 'mean'> {
  const [expected, actual] = [finiteSum(series.expected), finiteSum(series.actual)];
  const mean = { expected: expected.sum / expected.count, actual: actual.sum / actual.count };
  return Number.isFinite(mean.expected + mean.actual)
    ? { total: { expected: expected.sum, actual: actual.sum }, mean }
    : {};
}

function finiteSum(values: Float64Array): { sum: number; count: number } {
  let sum = 0;
  let count = values.length;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- an iterator takes twice as long over a typed array
  for (let row = 0; row < values.length; row++) {
    if (Number.isFinite(values[row])) sum += values[row]!;
    else count--;
  }
  return { sum, count };
}
