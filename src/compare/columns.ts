import { endOfValue } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { cellOf, numbersOf, type Column } from '../results/column.js';
import type { Table } from '../results/table.js';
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

/** With `changedRows`, only those are read, until someone asks for all the numbers. */
export function compareColumns(
  expected: Column,
  actual: Column,
  tolerance: Tolerance,
  changedRows?: Table['changedRows'],
): ColumnPair {
  const cells = new Uint8Array(Math.min(expected.starts.length, actual.starts.length));
  const all = changedRows ? undefined : ([numbersOf(expected), numbersOf(actual)] satisfies Numbers);
  const numbers = () => all ?? numbersAround(expected, actual, changedRows!);
  const pair = { expected, actual, tolerance, cells, failures: 0, gauge: new Gauge(), numbers };
  if (all) judgeRows(pair, ...all);
  else for (const row of changedRows!) judgeRow(pair, row, numberIn(expected, row), numberIn(actual, row));
  return pair;
}

const numberIn = ({ text, starts }: Column, row: number): number => numberAt(text, starts[row]!);

function judgeRows(pair: ColumnPair, ours: Float64Array, theirs: Float64Array): void {
  for (let row = 0; row < pair.cells.length; row++) judgeRow(pair, row, ours[row]!, theirs[row]!);
}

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
