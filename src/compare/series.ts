import { numbersOfEach, type Column } from '../results/column.js';
import { indexTable, type Table } from '../formats/json/record-index.js';
import { compareColumns, compareRows, type ColumnPair } from './columns.js';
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
  const fields =
    expected.fields && actual.fields ? [...new Set([...expected.fields.keys(), ...actual.fields.keys()])] : [];
  const ignoredFields = fields.filter((field) => !treatment.toleranceOf(field));
  const columns = compareFields(
    expected,
    actual,
    fields.filter((field) => treatment.toleranceOf(field)),
    treatment,
  );
  const isResized = expected.rows.starts.length !== actual.rows.starts.length;
  if (columns.length === 0 && (ignoredFields.length === 0 || isResized)) {
    columns.push(compareColumns(expected.rows, actual.rows, treatment.tolerance));
  }
  return { expected, actual, columns, ignoredFields, fails: isResized || columns.some(({ failures }) => failures > 0) };
}

function compareFields(expected: Table, actual: Table, fields: string[], treatment: Treatment): ColumnPair[] {
  const { changedRows } = actual;
  const [ours, theirs] = [
    fields.map((field) => columnOf(expected, field)),
    fields.map((field) => columnOf(actual, field)),
  ];
  const [ourNumbers, theirNumbers] = changedRows ? [[], []] : [numbersOfEach(ours), numbersOfEach(theirs)];
  return fields.map((field, index) => {
    const sides = [ours[index]!, theirs[index]!, treatment.toleranceOf(field)!] as const;
    const pair = changedRows
      ? compareRows(...sides, changedRows)
      : compareColumns(...sides, [ourNumbers[index]!, theirNumbers[index]!]);
    return { ...pair, field };
  });
}

/** A field that no record has is a column of absent cells. */
export function columnOf({ rows, fields }: Table, field: string): Column {
  return fields?.get(field) ?? { text: rows.text, starts: new Int32Array(rows.starts.length) };
}
