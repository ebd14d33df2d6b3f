import { kindOf } from '../../files/json/compact.js';
import { cellOf, numbersOf, type Column } from '../../results/column.js';
import { codesOf, exactKey, isNumeric } from '../codes.js';
import { agree, numbersIn } from '../nested.js';
import { allowanceAt, EXACT, type Tolerance } from '../tolerance.js';

export interface Criterion {
  expected: Column;
  actual: Column;
  tolerance: Tolerance;
}

/** One number for each row of both sides, the expected rows first. */
interface Measure {
  values: Float64Array;
  tolerance: Tolerance;
}

/** How many rows ahead a partner is looked for among rows that no measure tells apart. */
const WINDOW = 64;

/**
 * For each expected row, an actual row that is within tolerance in every column, or -1. O(n log n).
 *
 * Sorting alone fails on float noise, which reorders near ties. So rows are first split wherever a column has a gap
 * wider than its tolerance: partners never lie across one. What remains together is sorted and paired in order.
 */
export function pairUnordered(criteria: readonly Criterion[]): Int32Array {
  const count = criteria[0]!.expected.starts.length;
  const measures = criteria.flatMap(measuresOf);
  let groups = [Array.from(measures[0]!.values.keys())];
  for (const measure of [...measures, ...measures]) groups = groups.flatMap((rows) => splitAtGaps(rows, measure));

  const partners = new Int32Array(count).fill(-1);
  const match = (our: number, their: number) =>
    criteria.every(({ expected, actual, tolerance }) => agree(cellOf(expected, our), cellOf(actual, their), tolerance));
  for (const rows of groups) {
    const { values } = rows.length > 2 ? widest(rows, measures) : measures[0]!;
    rows.sort((a, b) => values[a]! - values[b]! || a - b);
    const theirs = rows.filter((row) => row >= count);
    const waiting: number[] = [];
    let next = 0;
    for (const our of rows.filter((row) => row < count)) {
      // Rows that found no partner must not fill the window for ever.
      while (next < theirs.length && (waiting.length < WINDOW || values[waiting[WINDOW / 2]!]! < values[our]!)) {
        if (waiting.push(theirs[next++]!) > WINDOW) waiting.shift();
      }
      const found = waiting.findIndex((their) => match(our, their - count));
      if (found >= 0) partners[our] = waiting.splice(found, 1)[0]! - count;
    }
  }
  return partners;
}

function measuresOf({ expected, actual, tolerance }: Criterion): Measure[] {
  const sides = [expected, actual];
  const joined = ([ours, theirs]: Float64Array[]) => {
    const values = new Float64Array(ours!.length + theirs!.length);
    values.set(ours!);
    values.set(theirs!, ours!.length);
    return values.map((value) => (Number.isFinite(value) ? value : Number.MAX_VALUE));
  };
  const numbers = sides.map((column) => numbersOf(column));
  if (sides.every((column, side) => isNumeric(column, numbers[side]!))) return [{ values: joined(numbers), tolerance }];

  // Cells that hold numbers, at any depth, are measured by the largest; the others must be equal.
  const largest = (cell: Buffer | undefined) => {
    let size = 0;
    for (const number of cell ? numbersIn(cell) : []) if (Math.abs(number) > size) size = Math.abs(number);
    return size;
  };
  const keyOf = (cell: Buffer | undefined) =>
    cell && ['number', 'array', 'object'].includes(kindOf(cell)) ? kindOf(cell) : exactKey(cell);
  const sizes = sides.map((column) => Float64Array.from(column.starts, (_, row) => largest(cellOf(column, row))));
  return [
    { values: joined(codesOf(sides, keyOf)), tolerance: EXACT },
    { values: joined(sizes), tolerance },
  ];
}

function splitAtGaps(rows: number[], { values, tolerance }: Measure): number[][] {
  if (rows.length <= 2) return [rows];
  rows.sort((a, b) => values[a]! - values[b]!);
  const groups: number[][] = [];
  let previous = NaN;
  for (const row of rows) {
    const value = values[row]!;
    const reach = 2 * allowanceAt(Math.max(Math.abs(value), Math.abs(previous)), tolerance);
    if (value - previous <= reach) groups.at(-1)!.push(row);
    else groups.push([row]);
    previous = value;
  }
  return groups;
}

/** The measure along which the rows span the most allowances. */
function widest(rows: readonly number[], measures: readonly Measure[]): Measure {
  const spans = measures.map(({ values, tolerance }) => {
    const low = rows.reduce((least, row) => Math.min(least, values[row]!), Infinity);
    const high = rows.reduce((most, row) => Math.max(most, values[row]!), -Infinity);
    return (high - low) / allowanceAt(Math.max(-low, high), tolerance) || 0;
  });
  return measures[spans.indexOf(Math.max(...spans))]!;
}
