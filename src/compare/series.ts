import type { Column } from '../results/column.js';
import { indexTable, type Table } from '../results/table.js';
import { compareColumns, type ColumnPair } from './columns.js';
import type { Treatment } from './rules.js';

/** Two arrays, judged by position: as one column each, or field by field where both hold records. */
export interface SeriesPair {
  expected: Table;
  actual: Table;
  columns: ColumnPair[];
  ignoredFields: string[];
  fails: boolean;
}

export function compareSeries(expectedText: Buffer, actualText: Buffer, treatment: Treatment): SeriesPair {
  const expected = indexTable(expectedText);
  const actual = indexTable(actualText, expected);
  const columns: ColumnPair[] = [];
  const ignoredFields: string[] = [];

  if (expected.fields && actual.fields) {
    for (const field of new Set([...expected.fields.keys(), ...actual.fields.keys()])) {
      const tolerance = treatment.toleranceOf(field);
      if (tolerance) {
        columns.push({
          ...compareColumns(columnOf(expected, field), columnOf(actual, field), tolerance, actual.changedRows),
          field,
        });
      } else {
        ignoredFields.push(field);
      }
    }
  }
  const isResized = expected.rows.starts.length !== actual.rows.starts.length;
  if (columns.length === 0 && (ignoredFields.length === 0 || isResized)) {
    columns.push(compareColumns(expected.rows, actual.rows, treatment.tolerance));
  }
  return { expected, actual, columns, ignoredFields, fails: isResized || columns.some(({ failures }) => failures > 0) };
}

/** A field that no record has is a column of absent cells. */
export function columnOf({ rows, fields }: Table, field: string): Column {
  return fields?.get(field) ?? { text: rows.text, starts: new Int32Array(rows.starts.length) };
}
