import { NumberColumn } from '../results/arrays.js';
import { codesOf } from '../results/codes.js';
import { Column, isNumeric } from '../results/column.js';
import type { Variable } from '../results/pool.js';
import { compareColumns, type ColumnComparison, type RuledColumn, type Sides } from './columns.js';
import { nearestValues, pointsOf, type Curves, type Points } from './pair/curves.js';
import { areSameTimes, timeAxisOf } from './pair/times.js';
import { exactly, type CellRule } from './rules.js';
import { EXACT } from './tolerance.js';
import { columnsOf, shapeDifference, type VariableComparison } from './variable.js';

/** A column that was compared as a curve. Its comparison has a row for each of these points. */
export interface AsCurve {
  curves: Curves;
  points: Points;
  /** The column as the two sides have it. */
  own: Sides<Column>;
}

/** A variable whose table is compared as curves. How many steps it has says nothing. */
export function compareAsCurves(sides: Sides<Variable>, rule: CellRule, curves: Curves): VariableComparison {
  const withoutLength = (variable: Variable) => ({
    ...variable,
    metadata: variable.metadata && { units: variable.metadata.units },
  });
  const shape = shapeDifference({ expected: withoutLength(sides.expected), actual: withoutLength(sides.actual) });
  return { values: compareCurves(sides, rule, curves), infoMaps: [], shape };
}

function compareCurves(sides: Sides<Variable>, rule: CellRule, curves: Curves): ColumnComparison[] {
  const series = { expected: sides.expected.values, actual: sides.actual.values };
  const hasSameTimes = areSameTimes(curves);
  if (hasSameTimes && series.expected.isSameAs(series.actual)) return [];
  const { values, parts } = timeAxisOf(sides.actual)!;
  const endsOf = (column: RuledColumn) => ({
    expected: timeAxisOf(sides.expected)?.values ?? column.expected,
    actual: values,
  });
  // A clock beside a date is part of the time, and is judged with the date.
  return columnsOf(series, rule)
    .filter(({ actual }) => actual !== parts?.clock)
    .map((column) =>
      column.actual === (parts?.dates ?? values)
        ? { ...compareEnds(column, curves), endsOf: endsOf(column) }
        : compareCurve(column, curves),
    );
}

function compareCurve(column: RuledColumn, curves: Curves): ColumnComparison {
  const { expected, actual, rule, field } = column;
  const points = pointsOf(curves);
  const numbers = { expected: expected.numbers(), actual: actual.numbers() };
  const isQuantity =
    rule.tolerance !== EXACT && isNumeric(expected, numbers.expected) && isNumeric(actual, numbers.actual);
  const curve = { curves, points, own: { expected, actual } };
  // Nested values and text have no line between them. On one grid, they pass as rows.
  if (!isQuantity && areSameTimes(curves)) return compareColumns(column, numbers);

  const [before, now] = isQuantity ? [numbers.expected, numbers.actual] : codesOf([expected, actual]);
  const nearest = nearestValues({ expected: before!, actual: now! }, curves, points, !isQuantity);
  const columns = { expected: new NumberColumn(nearest.expected), actual: new NumberColumn(nearest.actual) };
  return { ...compareColumns({ ...columns, rule: isQuantity ? rule : exactly, field }, nearest), curve };
}

/** Of the times themselves, only the first and the last must agree. */
function compareEnds(column: RuledColumn, curves: Curves): ColumnComparison {
  const endsOf = (times: Float64Array) => new NumberColumn(Float64Array.of(times[0]!, times.at(-1)!));
  const span = curves.expected.at(-1)! - curves.expected[0]!;
  const rule = { ...exactly, tolerance: { ...EXACT, tolerance: Math.max(curves.tolerance, ROUNDING * span) } };
  return compareColumns({
    expected: endsOf(curves.expected),
    actual: endsOf(curves.actual),
    rule,
    field: column.field,
  });
}

/** A sum of steps misses its end by about this share of the span. */
const ROUNDING = 1e-9;
