/** Rows of cells as lines in which the columns line up. */
export function inColumns(
  rows: readonly string[][],
  style: (cell: string, row: number, column: number) => string = (cell) => cell,
): string[] {
  const widths = rows[0]!.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0));
  return rows.map((cells, row) =>
    `  ${cells.map((cell, column) => style(cell, row, column) + ' '.repeat(widths[column]! - cell.length)).join('  ')}`.trimEnd(),
  );
}
