import { Byte } from '../json/ascii.js';
import { CellKind } from './cell.js';
import type { RowReader } from './rows.js';

/** What the rows of a text, taken together, say about the table in it. */
export class Shape {
  private countsFrom: number | undefined;
  private lastNumber = 0;
  /** Of the widest row since then that does not end in an empty cell. */
  private filledWidth = 0;
  private readonly rowsByWidth = new Map<number, number>();

  add(row: RowReader): void {
    this.rowsByWidth.set(row.width, this.rowsOf(row.width) + 1);
    if (opensWith(row, 1)) {
      this.lastNumber = 1;
      this.countsFrom = row.line;
      this.filledWidth = 0;
    } else if (this.countsFrom !== undefined && !opensWith(row, ++this.lastNumber)) {
      this.countsFrom = undefined;
    }
    if (row.width > this.filledWidth && !row.isEmptyFrom(row.width - 1)) this.filledWidth = row.width;
  }

  /**
   * The line from which the first cells may be row numbers: they count 1, 2, 3 down to the last row, and it is not a
   * trailing comma that makes the rows as wide as they are.
   */
  get numberedFrom(): number | undefined {
    return this.filledWidth >= this.width ? this.countsFrom : undefined;
  }

  /** The number of cells that most rows have; the larger number on a tie. */
  get width(): number {
    return [...this.rowsByWidth].sort(([widthA, a], [widthB, b]) => b - a || widthB - widthA)[0]?.[0] ?? 0;
  }

  rowsOf(width: number): number {
    return this.rowsByWidth.get(width) ?? 0;
  }
}

/** Whether a row's first cell is this whole number. It is asked of every row, so it goes by the digits. */
function opensWith(row: RowReader, number: number): boolean {
  if (row.kinds[0]! > CellKind.Plain) return row.text(0) === String(number);
  let at = row.ends[0]!;
  for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) {
    if (at === row.starts[0] || row.block.bytes[--at] !== Byte.Zero + (rest % 10)) return false;
  }
  return at === row.starts[0];
}
