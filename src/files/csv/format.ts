import Papa from 'papaparse';

export type CsvCell = string | number | boolean | null | undefined;

/** CSV in which text that a spreadsheet would run as a formula stays text. NaN and missing cells are written `NA`. */
export function formatCsv(columns: readonly string[], rows: readonly (readonly CsvCell[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? 'NA' : (cell ?? 'NA'))));
  return Papa.unparse([columns, ...cells], { newline: '\n', escapeFormulae: /^[=+\-@\t\r]/ }) + '\n';
}
