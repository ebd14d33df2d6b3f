import { numbersOfEach, type Column } from '../results/column.js';
import { dimensionsOf, isGrid } from '../results/grid.js';
import { isPlainJson, type Variable } from '../results/pool.js';
import { fieldOf } from '../results/views.js';
import { compareColumns, differs, type ColumnComparison, type RuledColumn, type Sides } from './columns.js';
import type { CellRule } from './rules.js';
import { withScale } from './scale.js';
import { withAxisLimit } from './time-axis.js';

/** A variable that both sides have. A series is one column or, where both hold records, one for each field. */
export interface VariableComparison {
  values: ColumnComparison[];
  infoMaps: ColumnComparison[];
  /** What differs apart from the cells: `scalar` is a single value in place of a list, or the reverse. */
  shape?: 'dimensions' | 'units' | 'info_maps' | 'scalar';
}

export function compareVariable(sides: Sides<Variable>, rule: CellRule & { infoMaps: CellRule }): VariableComparison {
  const { expected, actual } = sides;
  const shape = shapeDifference(sides);
  // The cells of two different grids do not correspond.
  const correspond = shape !== 'dimensions' || !(isGrid(expected) || isGrid(actual));
  return {
    values: correspond ? compareSeries({ expected: expected.values, actual: actual.values }, rule) : [],
    infoMaps:
      expected.infoMaps && actual.infoMaps
        ? compareSeries({ expected: expected.infoMaps, actual: actual.infoMaps }, rule.infoMaps)
        : [],
    shape,
  };
}

export const passes = ({ values, infoMaps, shape }: VariableComparison): boolean =>
  !shape && !values.some(differs) && !infoMaps.some(differs);

export function shapeDifference({ expected, actual }: Sides<Variable>): VariableComparison['shape'] {
  if (!haveSameDimensions(expected, actual)) return 'dimensions';
  // A format that knows no units, such as plain CSV, says nothing against those of another.
  if (
    expected.metadata &&
    actual.metadata &&
    expected.metadata.units?.normalize() !== actual.metadata.units?.normalize()
  )
    return 'units';
  if (!expected.infoMaps !== !actual.infoMaps) return 'info_maps';
  // In two plain documents, `5` and `[5]` are not the same. A pool has no way to tell them apart.
  const isScalar = ({ origin }: Variable) => origin?.form === 'scalar';
  return isPlainJson(expected) && isPlainJson(actual) && isScalar(expected) !== isScalar(actual) ? 'scalar' : undefined;
}

function haveSameDimensions(expected: Variable, actual: Variable): boolean {
  const [before, now] = [dimensionsOf(expected), dimensionsOf(actual)];
  // A plain list may stand for a variable of one dimension.
  if (before.length + now.length <= 1) return true;
  return (
    before.length === now.length &&
    before.every(({ name, length }, index) => now[index]!.name === name && now[index]!.length === length)
  );
}

function compareSeries(series: Sides<Column>, rule: CellRule): ColumnComparison[] {
  if (series.expected.isSameAs(series.actual)) return [];
  // Asked first, since the answer comes with the index of the fields.
  const changedRows = series.actual.changedRowsFrom(series.expected);
  const fields = columnsOf(series, rule);
  if (changedRows) return fields.map((each) => compareColumns(each, { changedRows }));
  if (fields.length === 1) return [compareColumns(fields[0]!)];

  const expected = numbersOfEach(fields.map((each) => each.expected));
  const actual = numbersOfEach(fields.map((each) => each.actual));
  return fields.map((each, index) => compareColumns(each, { expected: expected[index]!, actual: actual[index]! }));
}

/** The fields of two series that are compared, or else the series themselves. */
export function columnsOf({ expected, actual }: Sides<Column>, rule: CellRule): RuledColumn[] {
  const areRecords = expected.fields() && actual.fields();
  const names = areRecords ? new Set([...expected.fields()!.keys(), ...actual.fields()!.keys()]) : [];
  const fields = [...names]
    .map((field) => ({ field, rule: rule.field(field) }))
    .filter((each) => !each.rule.ignore)
    .map((each) => ({ ...each, expected: fieldOf(expected, each.field), actual: fieldOf(actual, each.field) }));
  const columns = fields.length > 0 ? fields : [{ expected, actual, rule }];
  return columns.map((column) => ({ ...column, rule: withAxisLimit(withScale(column.rule, column), column.expected) }));
}
