import { numbersOfEach, type Column } from '../results/column.js';
import { isPlainJson, type Variable } from '../results/pool.js';
import { fieldOf } from '../results/views.js';
import { compareColumns, compareRows, differs, type ColumnComparison, type Sides } from './columns.js';
import type { CellRule } from './rules.js';

/** A series is compared as one column or, where both sides hold records, as one for each field. */
export type FieldComparison = ColumnComparison & { field?: string };

/** A variable that both sides have, with their rows paired. */
export interface VariableComparison {
  values: FieldComparison[];
  infoMaps: FieldComparison[];
  /** Set if one side alone has info maps, or has a single value where the other has a list. */
  shape?: 'info_maps' | 'scalar';
}

export function compareVariable(sides: Sides<Variable>, rule: CellRule & { infoMaps: CellRule }): VariableComparison {
  const { expected, actual } = sides;
  return {
    values: compareSeries({ expected: expected.values, actual: actual.values }, rule),
    infoMaps:
      expected.infoMaps && actual.infoMaps
        ? compareSeries({ expected: expected.infoMaps, actual: actual.infoMaps }, rule.infoMaps)
        : [],
    shape: shapeDifference(sides),
  };
}

export const passes = ({ values, infoMaps, shape }: VariableComparison): boolean =>
  !shape && !values.some(differs) && !infoMaps.some(differs);

function shapeDifference({ expected, actual }: Sides<Variable>): VariableComparison['shape'] {
  if (!expected.infoMaps !== !actual.infoMaps) return 'info_maps';
  // In two plain documents, `5` and `[5]` are not the same. A pool has no way to tell them apart.
  const isScalar = ({ origin }: Variable) => origin?.form === 'scalar';
  return isPlainJson(expected) && isPlainJson(actual) && isScalar(expected) !== isScalar(actual) ? 'scalar' : undefined;
}

function compareSeries(series: Sides<Column>, rule: CellRule): FieldComparison[] {
  if (series.expected.isSameAs(series.actual)) return [];
  // Asked first, since the answer comes with the index of the fields.
  const changedRows = series.actual.changedRowsFrom(series.expected);
  const fields = columnsOf(series, rule);
  if (changedRows) return fields.map((each) => ({ ...compareRows(each, each.rule, changedRows), field: each.field }));
  if (fields[0]!.field === undefined) return [compareColumns(series, rule)];

  const expected = numbersOfEach(fields.map((each) => each.expected));
  const actual = numbersOfEach(fields.map((each) => each.actual));
  return fields.map((each, index) => ({
    ...compareColumns(each, each.rule, { expected: expected[index]!, actual: actual[index]! }),
    field: each.field,
  }));
}

/** A column on both sides, with the rule for it. */
export type RuledColumn = Sides<Column> & { rule: CellRule; field?: string };

/** The fields of two series that are compared, or else the series themselves. */
export function columnsOf({ expected, actual }: Sides<Column>, rule: CellRule): RuledColumn[] {
  const areRecords = expected.fields() && actual.fields();
  const names = areRecords ? new Set([...expected.fields()!.keys(), ...actual.fields()!.keys()]) : [];
  const fields = [...names]
    .map((field) => ({ field, rule: rule.field(field) }))
    .filter((each) => !each.rule.ignore)
    .map((each) => ({ ...each, expected: fieldOf(expected, each.field), actual: fieldOf(actual, each.field) }));
  return fields.length > 0 ? fields : [{ expected, actual, rule }];
}
