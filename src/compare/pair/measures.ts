// Rows as numbers that can be sorted. The rows of both sides are numbered together, the expected ones first.
import { codesOf, exactKey } from '../../results/codes.js';
import { isNumeric } from '../../results/column.js';
import { isNumber, type Value } from '../../results/value.js';
import { cellsAgree } from '../cells.js';
import { arePlainNumbers, type RuledColumn } from '../columns.js';
import type { CellRule } from '../rules.js';
import { partsOfText } from '../text.js';
import { allowanceAt, EXACT, isWithin, type AppliedTolerance } from '../tolerance.js';

/** A number for each row, such that rows which agree lie within each other's `radiusAt`. */
export interface Measure {
  values: Float64Array;
  tolerance: AppliedTolerance;
}

/** What pairing needs to know of some columns. */
export interface Measured {
  measures: Measure[];
  /** Whether an expected row and an actual one pass in every column. */
  agree: (expectedRow: number, actualRow: number) => boolean;
}

export function measure(columns: readonly RuledColumn[]): Measured {
  const measured = columns.map(measureColumn);
  const tests = measured.map(({ agree }) => agree);
  return {
    measures: measured.flatMap(({ measures }) => measures),
    agree: (expectedRow, actualRow) => tests.every((agree) => agree(expectedRow, actualRow)),
  };
}

function measureColumn(column: RuledColumn): Measured {
  const { expected, actual, rule } = column;
  const sides = [expected, actual].map((side) => side.numbers());
  const numbers = joined(sides);
  const offset = expected.length;
  const agree = (one: number, other: number) =>
    arePlainNumbers(numbers[one]!, numbers[other]!)
      ? isWithin(numbers[one]!, numbers[other]!, rule.tolerance)
      : cellsAgree(expected.at(one), actual.at(other - offset), rule);
  if (numbers.every((number) => Math.abs(number) <= Number.MAX_SAFE_INTEGER))
    return { measures: [{ values: numbers, tolerance: rule.tolerance }], agree };
  const areNumbers = isNumeric(expected, sides[0]!) && isNumeric(actual, sides[1]!);
  return { measures: measuresOfCells(column, areNumbers ? numbers : undefined), agree };
}

/** Other cells are measured by what must be equal in them, and by the largest of their numbers that may differ. */
function measuresOfCells({ expected, actual, rule }: RuledColumn, numbers: Float64Array | undefined): Measure[] {
  const sides = [expected, actual];
  const exact = { values: joined(codesOf(sides, (cell) => exactPartOf(cell, rule))), tolerance: EXACT };
  if (rule.tolerance === EXACT) return [exact];
  const sizes =
    numbers?.map(finiteOrZero) ??
    joined(sides.map((side) => new Float64Array(side.length).map((_, row) => largestIn(side.at(row), rule, rule))));
  return [exact, { values: sizes, tolerance: rule.tolerance }];
}

function exactPartOf(value: Value | undefined, rule: CellRule): string {
  if (Array.isArray(value)) return `[${value.map((element) => exactPartOf(element, rule)).join()}]`;
  if (typeof value === 'string' && rule.numbersInText && rule.tolerance !== EXACT)
    return exactKey(partsOfText(value).words);
  if (!(value instanceof Map)) return isNumber(value) && rule.tolerance !== EXACT ? '#' : exactKey(value);
  const members = [...value].filter(([key]) => !rule.field(key).ignore);
  const parts = members.map(([key, member]) => JSON.stringify(key) + exactPartOf(member, rule.field(key)));
  return `{${parts.sort().join()}}`;
}

/** Of the numbers that have the tolerance of the whole cell. */
function largestIn(value: Value | undefined, rule: CellRule, whole: CellRule): number {
  if (rule.ignore) return 0;
  if (isNumber(value))
    return isSameTolerance(rule.tolerance, whole.tolerance) ? Math.abs(finiteOrZero(Number(value))) : 0;
  let largest = 0;
  if (typeof value === 'object' && value !== null) {
    for (const [key, part] of value.entries())
      largest = Math.max(largest, largestIn(part, typeof key === 'string' ? rule.field(key) : rule, whole));
  }
  return largest;
}

const isSameTolerance = (a: AppliedTolerance, b: AppliedTolerance): boolean =>
  a.tolerance === b.tolerance && a.tolerance_type === b.tolerance_type && a.absolute_floor === b.absolute_floor;

const finiteOrZero = (number: number): number => (Number.isFinite(number) ? number : 0);

function joined([expected, actual]: Float64Array[]): Float64Array {
  const values = new Float64Array(expected!.length + actual!.length);
  values.set(expected!);
  values.set(actual!, expected!.length);
  return values;
}

/** No partner of a value lies further from it than this. */
export function radiusAt(value: number, tolerance: AppliedTolerance): number {
  if (tolerance === EXACT) return 0;
  // Two numbers that round to the same digits can be a whole unit apart, and that of the next power of ten.
  const radius =
    tolerance.tolerance_type === 'significant_digits'
      ? 2 * allowanceAt(2 * value, tolerance)
      : allowanceAt(value, tolerance);
  return radius + 8 * Number.EPSILON * (radius + Math.abs(value));
}

/** Sorts rows by each measure in turn, in place. */
export function sortBy(measures: readonly Measure[], rows: Int32Array): Int32Array {
  return rows.sort((a, b) => {
    for (const { values } of measures) if (values[a] !== values[b]) return values[a]! - values[b]!;
    return a - b;
  });
}

/**
 * Splits rows wherever a measure has a gap wider than its tolerance, since partners never lie across one. Sorting
 * alone would not do: float noise reorders near ties. `rows` is reordered, and the clusters are parts of it.
 */
export function* clustersOf(rows: Int32Array, measures: readonly Measure[]): Generator<Int32Array> {
  const pending = [{ start: 0, end: rows.length, depth: 0 }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { start, end, depth } = part;
    const measure = measures[depth];
    if (!measure || end - start <= 1) {
      yield rows.subarray(start, end);
      continue;
    }
    if (end - start > 2) sortBy([measure], rows.subarray(start, end));
    for (let first = start, next = start + 1; next <= end; next++) {
      if (next < end && !hasGap(measure, rows[next - 1]!, rows[next]!)) continue;
      // Most clusters are one pair, and millions of those must not wait on the stack.
      if (next - first <= 2) yield* smallClusters(rows.subarray(first, next), measures, depth + 1);
      else pending.push({ start: first, end: next, depth: depth + 1 });
      first = next;
    }
  }
}

function smallClusters(rows: Int32Array, measures: readonly Measure[], from: number): Int32Array[] {
  for (let depth = from; rows.length === 2 && depth < measures.length; depth++)
    if (hasGap(measures[depth]!, rows[0]!, rows[1]!)) return [rows.subarray(0, 1), rows.subarray(1)];
  return [rows];
}

function hasGap({ values, tolerance }: Measure, one: number, other: number): boolean {
  const size = Math.max(Math.abs(values[one]!), Math.abs(values[other]!));
  return Math.abs(values[other]! - values[one]!) > 2 * radiusAt(size, tolerance);
}
