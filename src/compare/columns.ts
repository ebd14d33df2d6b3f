import { endOfValue } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { cellOf, numbersOf, type Column } from '../results/column.js';

import { Gauge } from './gauge.js';
import { differencesBetween } from './nested.js';
import type { Tolerance } from './tolerance.js';

export enum Cell {
  Same,
  /** Not the same, but within tolerance. */
  Close,
  Failed,
}

type Numbers = [expected: Float64Array, actual: Float64Array];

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
  numbers(): Numbers;
}

/** `numbers` are those of the two columns. */
export function compareColumns(
  expected: Column,
  actual: Column,
  tolerance: Tolerance,
  numbers: Numbers = [numbersOf(expected), numbersOf(actual)],
): ColumnPair {
  const pair = unjudged(expected, actual, tolerance, () => numbers);
  const [ours, theirs] = numbers;
  for (let row = 0; row < pair.cells.length; row++) judgeRow(pair, row, ours[row]!, theirs[row]!);
  return pair;
}

/** For columns that have the same bytes in all other rows. Those are not read until someone asks for all the numbers. */
export function compareRows(expected: Column, actual: Column, tolerance: Tolerance, changedRows: number[]): ColumnPair {
  const pair = unjudged(expected, actual, tolerance, () => numbersAround(expected, actual, changedRows));
  for (const row of changedRows) judgeRow(pair, row, numberIn(expected, row), numberIn(actual, row));
  return pair;
}

function unjudged(expected: Column, actual: Column, tolerance: Tolerance, numbers: () => Numbers): ColumnPair {
  const cells = new Uint8Array(Math.min(expected.starts.length, actual.starts.length));
  return { expected, actual, tolerance, cells, failures: 0, gauge: new Gauge(), numbers };
}

const numberIn = ({ text, starts }: Column, row: number): number => numberAt(text, starts[row]!);

function judgeRow(pair: ColumnPair, row: number, our: number, their: number): void {
  const { expected, actual, tolerance, gauge } = pair;
  let passes: boolean;
  if (Math.abs(our) <= Number.MAX_SAFE_INTEGER && Number.isFinite(their)) {
    if (our === their) return;
    passes = gauge.passes(our, their, tolerance, row);
  } else {
    if (hasSameBytes(expected, actual, row)) return;
    passes = cellsAgree(cellOf(expected, row), cellOf(actual, row), tolerance, gauge, row);
  }
  pair.cells[row] = passes ? Cell.Close : Cell.Failed;
  if (!passes) pair.failures++;
}

/** The numbers of both sides, of which those in unchanged rows are read once. */
function numbersAround(expected: Column, actual: Column, changedRows: number[]): Numbers {
  const ours = numbersOf(expected);
  const theirs = new Float64Array(actual.starts.length);
  theirs.set(ours.subarray(0, theirs.length));
  for (const row of changedRows) theirs[row] = numberIn(actual, row);
  for (let row = ours.length; row < theirs.length; row++) theirs[row] = numberIn(actual, row);
  return [ours, theirs];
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
