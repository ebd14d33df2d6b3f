// The lines above a table: summaries, which are data, and the titles and comments that are passed over.
import { ColumnWriter } from './column-writer.js';
import type { CsvColumn, SplitTable } from './column.js';
import { numberSpeller } from './decimal-mark.js';
import { hasNumbers, isComment, MOST_SUMMARIES, summaryOf, unpadded, type Row, type Summary } from './row.js';

/** Adds each row to the table's summaries, or to what it has passed over. Its numbers must still be as they were written. */
export function readPreamble(rows: Iterable<Row>, table: SplitTable, delimiter: string): void {
  const { summaries, passedOver } = table;
  const spell = numberSpeller(table, delimiter);
  for (const row of rows) {
    const summary = summaries.length < MOST_SUMMARIES ? summaryOf(row) : undefined;
    const numbers = summary?.numbers.map(spell);
    if (summary && numbers?.every((number) => number !== undefined)) {
      summaries.push(columnOf({ ...summary, numbers }, table));
    } else {
      const kind = isComment(row) ? 'commentsAbove' : summary || hasNumbers(row) ? 'numbers' : 'titles';
      passedOver[kind].add(row.line, unpadded(row.cells).join(delimiter));
    }
  }
}

function columnOf({ name, numbers }: Summary, { space }: SplitTable): CsvColumn {
  let written = 0;
  const writer = new ColumnWriter(space, () => written / numbers.length);
  for (const number of numbers) {
    written++;
    writer.addText(number);
  }
  return { name, array: writer.finish() };
}
