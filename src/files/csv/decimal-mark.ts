import { DriftgateError } from '../problems.js';
import { isWrittenWith, parseNumber, withDecimalPoint, type DecimalMark } from './numbers.js';
import type { CsvTable } from './table.js';

interface Cell {
  row: number;
  column: number;
  text: string;
}

/** What a column's numbers say about the decimal mark. `1,5` and `1.5` settle it; `1,234` and `1.234` do not. */
interface Evidence {
  column: number;
  '.'?: Cell;
  ','?: Cell;
  ambiguous?: Cell;
}

/** Rewrites, in place, the numbers that have decimal commas or thousands separators, so that no caller meets them. */
export function normaliseNumbers(table: CsvTable, delimiter: string): void {
  const hasLocalNumbers = table.rows.some((row) => row.some((cell) => /^[+−-]?[\d.]*[,\s'’]\d/.test(cell)));
  if (!hasLocalNumbers) return;

  const columns = table.columns.flatMap((_, column) => evidenceOf(table, column) ?? []);
  const marks = (['.', ','] as const).filter((mark) => columns.some((evidence) => evidence[mark]));
  // Spreadsheets separate by semicolons just where the comma is the decimal mark.
  const fileMark = marks.length === 1 ? marks[0] : marks.length === 0 && delimiter === ';' ? ',' : undefined;

  for (const evidence of columns) {
    const { column, ambiguous } = evidence;
    if (evidence['.'] && evidence[',']) {
      throw unclear(table, evidence[','], `has a decimal comma, but "${evidence['.'].text}" in its column has a point`);
    }
    const mark: DecimalMark | undefined = evidence['.'] ? '.' : evidence[','] ? ',' : fileMark;
    const isGuess = !evidence[','] && mark === ',' && ambiguous?.text.includes('.');
    if (ambiguous && (isGuess || (!mark && ambiguous.text.includes(',')))) {
      throw unclear(table, ambiguous, 'could have a decimal mark or a thousands separator');
    }
    for (const row of table.rows) {
      if (isWrittenWith(mark ?? '.', row[column]!)) row[column] = withDecimalPoint(mark ?? '.', row[column]!);
    }
  }
}

/** Undefined for a column of text, which is left alone. */
function evidenceOf({ rows }: CsvTable, column: number): Evidence | undefined {
  const evidence: Evidence = { column };
  let [numbers, others] = [0, 0];
  for (const [row, cells] of rows.entries()) {
    const text = cells[column]!;
    const [point, comma] = [isWrittenWith('.', text), isWrittenWith(',', text)];
    if (point || comma) numbers++;
    else if (parseNumber(text) === undefined) others++;
    if (point !== comma) evidence[point ? '.' : ','] ??= { row, column, text };
    else if (point && /[.,]/.test(text)) evidence.ambiguous ??= { row, column, text };
  }
  return numbers > others ? evidence : undefined;
}

function unclear({ file, lines, columns }: CsvTable, { row, column, text }: Cell, reason: string): DriftgateError {
  return new DriftgateError({
    file,
    line: lines[row],
    key: columns[column],
    message: `The number "${text}" ${reason}.`,
    remedy: 'Save the file with one decimal mark and no thousands separators.',
  });
}
