import { DriftgateError } from '../problems.js';

/** Where a table stands in a text file, for when Driftgate's own guess is wrong. */
export interface TablePlace {
  /** A pattern for the files that it holds for, by their paths inside the results folder. With none, all text files. */
  file?: string;
  /**
   * The line that holds the first row of data, counted from 1.
   * @asType integer
   * @minimum 1
   */
  first_row: number;
  /**
   * How many lines above that hold names and units. Blank lines and rules do not count.
   * @asType integer
   * @minimum 0
   * @default 1
   */
  heading_rows?: number;
}

export const SAY_WHERE =
  'say where the table is, under "tables" in the configuration or with --table first_row=LINE,heading_rows=COUNT.';

export function misplaced(file: string, { first_row, heading_rows = 1 }: TablePlace): DriftgateError {
  return new DriftgateError({
    file,
    message: `There is no table with its first row on line ${first_row} and ${heading_rows} of heading above it.`,
    remedy: 'Correct "first_row" or "heading_rows".',
  });
}
