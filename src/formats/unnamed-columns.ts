// A column with no heading fares in Parquet and xlsx as it does in CSV.
import type { Column } from '../results/column.js';
import type { Unchecked } from '../results/unchecked.js';

export const unnamedColumn = (place: number): string => `column_${place + 1}`;

/** The note that takes the place of a first column which only counts the rows. */
export function rowNumbersIn(column: Column, file: string): Unchecked | undefined {
  const numbers = column.numbers();
  const first = [0, 1].find((from) => numbers.every((number, row) => number === from + row));
  if (first === undefined) return undefined;
  return {
    kind: 'row_numbers',
    name: file,
    detail: `the first column has no heading, and counts the rows from ${first}`,
  };
}
