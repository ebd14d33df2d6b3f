import { DriftgateError } from '../problems.js';
import { cellsOf, type CsvColumn, type SplitTable } from './column.js';

/** Drops the empty columns that spreadsheets add and the row numbers that R and pandas add, and names the rest. */
export function nameColumns({ file, columns }: SplitTable, headerLine: number): CsvColumn[] {
  const named = columns.flatMap((column, index) => {
    if (column.name !== '') return column;
    const isRowNumbers = index === 0 && [0, 1].some((first) => holdsOnly(column, (row) => String(first + row)));
    return isRowNumbers || holdsOnly(column, () => '') ? [] : { ...column, name: `column_${index + 1}` };
  });
  refuseRepeatedNames(named, file, headerLine);
  return named;
}

function holdsOnly(column: CsvColumn, cellOf: (row: number) => string): boolean {
  let row = 0;
  for (const cell of cellsOf(column)) if (cell !== cellOf(row++)) return false;
  return true;
}

function refuseRepeatedNames(columns: readonly CsvColumn[], file: string, line: number): void {
  const seen = new Map<string, number>();
  for (const [index, { name }] of columns.entries()) {
    if (seen.has(name)) {
      const message = `The column "${name}" is repeated, as columns ${seen.get(name)! + 1} and ${index + 1}.`;
      throw new DriftgateError({ file, line, message, remedy: 'Remove or rename one of the two.' });
    }
    seen.set(name, index);
  }
}
