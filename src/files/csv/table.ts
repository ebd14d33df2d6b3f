import { contentOf } from '../blocks.js';
import { refuseLongText } from '../encoding.js';
import { LIMITS } from '../limits.js';
import { displayPath } from '../paths.js';
import { DriftgateError, type Warning } from '../problems.js';
import { readUtf8 } from '../read.js';
import { cellsOf, type SplitTable } from './column.js';
import { splitTable } from './split.js';

/** A CSV or TSV file, tidied: cells are trimmed, every row has every column, and numbers have decimal points. */
export interface CsvTable {
  file: string;
  columns: string[];
  /** Of each column, where the heading has a row of them. */
  units?: (string | undefined)[];
  rows: string[][];
  /** The line of the file on which each row starts. */
  lines: number[];
}

/** A table of inputs, with a string for each cell. Results stay in their columns, and may be far larger. */
export function readCsv(path: string, warnings?: Warning[]): CsvTable {
  const file = displayPath(path);
  const utf8 = readUtf8(path, warnings);
  refuseLongText(utf8, file);
  return csvTableOf(splitTable(contentOf(utf8, file), undefined, warnings));
}

export function csvTableOf(table: SplitTable): CsvTable {
  refuseManyCells(table);
  const { file, columns } = table;
  return {
    file,
    columns: columns.map(({ name }) => name),
    units: columns.map(({ unit }) => unit),
    rows: rowsOf(table),
    lines: [...table.lines()],
  };
}

/** A row takes the memory of about three cells more than it has. */
function refuseManyCells({ file, columns, rowCount }: SplitTable): void {
  if (rowCount * (columns.length + 3) <= LIMITS.inputCells) return;
  throw new DriftgateError({
    file,
    message: `The table is beyond the limit of ${LIMITS.inputCells.toLocaleString('en')} cells, where each row counts for three more.`,
    remedy: 'Split it into several files.',
  });
}

function rowsOf({ columns, rowCount }: SplitTable): string[][] {
  const rows = Array.from({ length: rowCount }, () => new Array<string>(columns.length));
  for (const [index, column] of columns.entries()) {
    let row = 0;
    for (const cell of cellsOf(column)) rows[row++]![index] = cell;
  }
  return rows;
}

/** The index of the first of these columns that the table has, ignoring case, spaces and punctuation; or -1. */
export function findColumn({ columns }: CsvTable, ...names: string[]): number {
  const fold = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  for (const name of names) {
    const index = columns.includes(name) ? columns.indexOf(name) : columns.map(fold).indexOf(fold(name));
    if (index !== -1) return index;
  }
  return -1;
}
