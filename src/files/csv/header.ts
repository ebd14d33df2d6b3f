import { DriftgateError } from '../problems.js';
import { parseNumber } from './numbers.js';

export interface Row {
  cells: string[];
  line: number;
}

/** Where the table stands among the rows of a text. All that lies above its body and is not its header is passed over. */
export interface Header {
  /** Empty for a column that has no heading. */
  names: string[];
  line: number;
  /** The rows from this line on are the body. */
  bodyLine: number;
  /** If set, a row of the body that starts with `#` is a comment unless it has this many cells. */
  dataWidth?: number;
}

/** What is known of all the rows. */
interface Outline {
  width: number;
  numberedFrom: number | undefined;
}

interface Neighbours {
  above?: Row;
  row: Row;
  below?: Row;
}

const isNumber = (cell: string): boolean => /\d/.test(cell) && parseNumber(cell.replace(',', '.')) !== undefined;
export const opensComment = (firstCell: string): boolean => firstCell.startsWith('#');
const isComment = ({ cells }: Row): boolean => opensComment(cells[0]!);

/** Passes over titles and comments. Where a row of numbers comes first, the file has no header of its own. */
export function findHeader(rows: Iterable<Row>, outline: Outline, file: string): Header {
  const first = firstOfTable(rows, outline);
  if (!first) throw new DriftgateError({ file, message: 'The file is empty.', remedy: 'Write it again.' });
  const { cells, line } = first.row;
  if (cells.some(isNumber) && cells.every((cell) => isNumber(cell) || parseNumber(cell) !== undefined))
    return { names: namesAboveNumbers(first, outline.width, file), line, bodyLine: line };
  const names = lacksFirstHeading(first, outline) ? ['', ...cells] : cells;
  return { names, line, bodyLine: line + 1, dataWidth: outline.width };
}

/** The first row that is no title, or else the very first. */
function firstOfTable(rows: Iterable<Row>, outline: Outline): Neighbours | undefined {
  let top: Neighbours | undefined;
  for (const place of withNeighbours(rows)) {
    if (!isTitle(place, outline)) return place;
    top ??= place;
  }
  return top;
}

function* withNeighbours(rows: Iterable<Row>): Generator<Neighbours> {
  let above: Row | undefined;
  let row: Row | undefined;
  for (const below of rows) {
    if (row) yield { above, row, below };
    [above, row] = [row, below];
  }
  if (row) yield { above, row };
}

function isTitle(place: Neighbours, outline: Outline): boolean {
  const { row, below } = place;
  const { width } = outline;
  const filled = row.cells.filter(Boolean);
  if (filled.some(isNumber) && row.cells.length === width) return false;
  if (row.cells[0]!.startsWith('# ') || (isComment(row) && row.cells.length !== width)) return true;
  if (lacksFirstHeading(place, outline)) return false;
  if (width > 1 && filled.length === 1 && row.cells[0] !== '') return true;
  const isAboveNumbers = below?.cells.some(isNumber) ?? true;
  return filled.length < width - 1 && !isAboveNumbers;
}

/** R's write.table gives the column of row numbers no heading at all. */
function lacksFirstHeading({ row, below }: Neighbours, { width, numberedFrom }: Outline): boolean {
  return width > 2 && row.cells.length === width - 1 && below?.cells.length === width && below.line === numberedFrom;
}

function namesAboveNumbers({ above, row }: Neighbours, width: number, file: string): string[] {
  if (above && !isComment(above)) {
    throw new DriftgateError({
      file,
      line: above.line,
      message: `This line names one column, but the rows below it have ${width}. Their commas may be decimal marks.`,
      remedy: 'Give every column a heading, or save the file with decimal points.',
    });
  }
  // NumPy writes its header as a comment.
  if (above?.cells.length === width) return above.cells.map((name) => name.replace(/^#\s*/, ''));
  return row.cells.map((_, index) => `column_${index + 1}`);
}
