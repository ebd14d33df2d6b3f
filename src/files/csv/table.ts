import { displayPath } from '../paths.js';
import { DriftgateError } from '../problems.js';
import { readText } from '../read.js';
import { normaliseNumbers } from './decimal-mark.js';
import { parseNumber } from './numbers.js';
import { commonWidth, splitRows, type Row } from './rows.js';

/** A CSV or TSV file, tidied: cells are trimmed, every row has every column, and numbers have decimal points. */
export interface CsvTable {
  file: string;
  columns: string[];
  rows: string[][];
  /** The line of the file on which each row starts. */
  lines: number[];
}

export function readCsv(path: string): CsvTable {
  return parseCsv(readText(path), displayPath(path));
}

export function parseCsv(text: string, file: string): CsvTable {
  const { rows, delimiter } = splitRows(text, file);
  if (rows.length === 0) throw new DriftgateError({ file, message: 'The file is empty.', remedy: 'Write it again.' });
  const { header, body } = findHeader(rows, file);
  const table = {
    file,
    columns: header.cells,
    rows: body.map((row) => cellsOf(row, header.cells, file, row === body.at(-1))),
    lines: body.map(({ line }) => line),
  };
  settleUnnamedColumns(table);
  refuseRepeatedColumns(table, header.line);
  normaliseNumbers(table, delimiter);
  return table;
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

const isNumber = (cell: string): boolean => /\d/.test(cell) && parseNumber(cell.replace(',', '.')) !== undefined;
const isComment = ({ cells }: Row): boolean => cells[0]!.startsWith('#');

/** Passes over titles and comments. Where a row of numbers comes first, the file has no header of its own. */
function findHeader(rows: Row[], file: string): { header: Row; body: Row[] } {
  const width = commonWidth(rows);
  const isRowNumbered = (start: number) =>
    rows.slice(start + 1).every(({ cells }, index) => cells[0] === `${index + 1}`);
  // R's write.table gives the column of row numbers no heading at all.
  const lacksFirstHeading = (index: number) =>
    width > 2 &&
    rows[index]!.cells.length === width - 1 &&
    rows[index + 1]?.cells.length === width &&
    isRowNumbered(index);
  const isTitle = (row: Row, index: number) => {
    const filled = row.cells.filter(Boolean);
    if (filled.some(isNumber) && row.cells.length === width) return false;
    if (row.cells[0]!.startsWith('# ') || (isComment(row) && row.cells.length !== width)) return true;
    if (lacksFirstHeading(index)) return false;
    const isAboveNumbers = rows[index + 1]?.cells.some(isNumber) ?? true;
    if (width > 1 && filled.length === 1 && row.cells[0] !== '') return true;
    return filled.length < width - 1 && !isAboveNumbers;
  };

  const start = Math.max(
    0,
    rows.findIndex((row, index) => !isTitle(row, index)),
  );
  const first = rows[start]!;
  if (!first.cells.some(isNumber) || !first.cells.every((cell) => isNumber(cell) || parseNumber(cell) !== undefined)) {
    const cells = lacksFirstHeading(start) ? ['', ...first.cells] : first.cells;
    return {
      header: { ...first, cells },
      body: rows.slice(start + 1).filter((row) => row.cells.length === width || !isComment(row)),
    };
  }

  const above = rows[start - 1];
  const body = rows.slice(start);
  if (above && !isComment(above)) {
    throw new DriftgateError({
      file,
      line: above.line,
      message: `This line names one column, but the rows below it have ${width}. Their commas may be decimal marks.`,
      remedy: 'Give every column a heading, or save the file with decimal points.',
    });
  }
  // NumPy writes its header as a comment.
  const names = above?.cells.length === width ? above.cells : first.cells.map((_, index) => `column_${index + 1}`);
  return { header: { cells: names.map((name) => name.replace(/^#\s*/, '')), line: first.line }, body };
}

function cellsOf({ cells, line }: Row, columns: string[], file: string, isLast: boolean): string[] {
  if (cells.length === columns.length) return cells;
  const surplus = [...cells.slice(columns.length), ...columns.slice(cells.length)];
  if (surplus.every((cell) => cell === '')) return columns.map((_, index) => cells[index] ?? '');
  const isShort = cells.length < columns.length;
  throw new DriftgateError({
    file,
    line,
    message: `This row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'} and the header has ${columns.length}${isShort && isLast ? ', so the file looks truncated' : ''}.`,
    remedy: isShort
      ? 'Complete the row, or write the file again.'
      : 'Put quotes around any cell that holds the separator.',
  });
}

/** Drops the empty columns that spreadsheets add and the row numbers that R and pandas add, and names the rest. */
function settleUnnamedColumns(table: CsvTable): void {
  for (let column = table.columns.length - 1; column >= 0; column--) {
    if (table.columns[column] !== '') continue;
    const countsFrom = (first: number) => table.rows.every((row, index) => row[column] === `${first + index}`);
    if (table.rows.every((row) => row[column] === '') || (column === 0 && (countsFrom(0) || countsFrom(1)))) {
      for (const cells of [table.columns, ...table.rows]) cells.splice(column, 1);
    } else {
      table.columns[column] = `column_${column + 1}`;
    }
  }
}

function refuseRepeatedColumns({ file, columns }: CsvTable, line: number): void {
  const seen = new Map<string, number>();
  for (const [index, name] of columns.entries()) {
    if (seen.has(name)) {
      const message = `The column "${name}" is repeated, as columns ${seen.get(name)! + 1} and ${index + 1}.`;
      throw new DriftgateError({ file, line, message, remedy: 'Remove or rename one of the two.' });
    }
    seen.set(name, index);
  }
}
