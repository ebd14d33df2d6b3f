import Papa from 'papaparse';
import { LIMITS } from '../limits.js';
import { DriftgateError } from '../problems.js';

export interface Row {
  cells: string[];
  line: number;
}

/** In order of preference where several fit: a file with semicolons often has commas too, as decimal marks. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;

/** Splits delimited text into its rows of trimmed cells, leaving out the empty rows. */
export function splitRows(saved: string, file: string): { rows: Row[]; delimiter: string } {
  // macOS may write an accent as a character of its own.
  const unified = saved.replace(/\r\n?/g, '\n').normalize();
  // Excel's own way to name the separator. Its line stays, empty, so that the others keep their numbers.
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(unified);
  const text = declared ? unified.slice(declared[0].length) : unified;
  const delimiter = declared?.[1] ?? guessDelimiter(text);

  refuseHugeTable(text, delimiter, file);
  const { rows, badQuoteLine } = parse(text, delimiter, 0);
  if (badQuoteLine === undefined) return { rows, delimiter };
  throw new DriftgateError({
    file,
    line: badQuoteLine,
    message: 'A quoted cell is not closed properly, or the file is truncated.',
    remedy: 'Close the quote, and double any quote inside the cell.',
  });
}

/** A row takes the memory of about three cells more than it has. */
function refuseHugeTable(text: string, delimiter: string, file: string): void {
  if (text.length * 4 < LIMITS.tableCells) return;
  const count = (mark: string) => {
    let found = 0;
    for (let at = text.indexOf(mark); at >= 0 && found <= LIMITS.tableCells; at = text.indexOf(mark, at + 1)) found++;
    return found;
  };
  if (count(delimiter) + 4 * count('\n') <= LIMITS.tableCells) return;
  throw new DriftgateError({
    file,
    message: `The table is beyond the limit of ${LIMITS.tableCells.toLocaleString('en')} cells, where each row counts for three more.`,
    remedy: 'Split it into several files, or write results as JSON, which may be larger.',
  });
}

/** The number of cells that most rows have; the larger number on a tie. */
export function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort(([widthA, a], [widthB, b]) => b - a || widthB - widthA)[0]?.[0] ?? 0;
}

/** The delimiter that splits the most rows into the same number of cells. */
function guessDelimiter(text: string): string {
  const fits = DELIMITERS.map((delimiter) => {
    const { rows } = parse(text, delimiter, SAMPLE_ROWS);
    const width = commonWidth(rows);
    return width > 1 ? rows.filter(({ cells }) => cells.length === width).length : 0;
  });
  const best = Math.max(...fits);
  return best > 0 ? DELIMITERS[fits.indexOf(best)]! : ',';
}

function parse(text: string, delimiter: string, preview: number): { rows: Row[]; badQuoteLine?: number } {
  const sample = preview ? text.slice(0, 1 << 20) : text;
  const { data, errors } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview });
  const rows: Row[] = [];
  let badQuoteLine: number | undefined;
  let line = 1;
  for (const [index, raw] of data.entries()) {
    if (index === errors[0]?.row) badQuoteLine = line;
    const cells = raw.map(trimCell);
    if (cells.some((cell) => cell !== '')) rows.push({ cells, line });
    line++;
    for (const cell of raw) if (cell.includes('\n')) line += cell.split('\n').length - 1;
  }
  return { rows, badQuoteLine };
}

/** The parser takes quotes as text when a space comes before them, as in `a, "b"`. */
function trimCell(cell: string): string {
  const trimmed = cell.trim();
  return cell.startsWith(' ') && /^"[^"]*"$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
}
