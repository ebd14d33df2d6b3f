import type { Content } from '../blocks.js';
import { DriftgateError } from '../problems.js';
import { CellKind } from './cell.js';
import { ColumnWriter, type ColumnSpace } from './column-writer.js';
import type { CsvColumn } from './column.js';
import { opensComment, type Header } from './header.js';
import { RowReader, type Dialect } from './rows.js';
import { Shape } from './shape.js';

/** Steps through the rows of data under a header. Every row that is left out of a table is passed over in `next`. */
export class Body {
  readonly row: RowReader;
  /** Of all the rows so far, also those passed over. */
  readonly shape = new Shape();
  count = 0;
  private start = 0;

  constructor(
    readonly content: Content,
    dialect: Dialect,
    readonly header: Header,
  ) {
    this.row = new RowReader(content, dialect);
  }

  next(): boolean {
    const { row } = this;
    while (row.next()) {
      this.shape.add(row);
      if (row.line < this.header.bodyLine) {
        this.start = row.position;
      } else if (!this.isComment()) {
        this.count++;
        return true;
      }
    }
    return false;
  }

  /** The share of the body that has been read. */
  readonly progress = (): number => (this.row.position - this.start) / (this.content.size - this.start);

  private isComment(): boolean {
    const { dataWidth = this.row.width } = this.header;
    return this.row.width !== dataWidth && opensComment(this.row.text(0));
  }
}

/** Deals the cells of each row out to their columns. */
export function dealColumns(body: Body, space: ColumnSpace): CsvColumn[] {
  const { names } = body.header;
  const writers = names.map(() => new ColumnWriter(space, body.progress));
  while (body.next()) {
    if (body.row.width !== names.length) refuseMisfit(body);
    dealRow(body.row, writers);
  }
  return names.map((name, index) => ({ name, array: writers[index]!.finish() }));
}

function dealRow(row: RowReader, writers: readonly ColumnWriter[]): void {
  const { width, kinds, starts, ends } = row;
  const { words } = row.block;
  for (let cell = 0; cell < writers.length; cell++) {
    const writer = writers[cell]!;
    if (cell >= width) writer.addPlain(words, 0, 0);
    else if (kinds[cell] === CellKind.Number) writer.addNumber(words, starts[cell]!, ends[cell]!);
    else if (kinds[cell] === CellKind.Plain) writer.addPlain(words, starts[cell]!, ends[cell]!);
    else writer.addText(row.text(cell));
  }
}

/** A row may have empty cells too many, or lack those of columns that have no heading. */
function refuseMisfit(body: Body): void {
  const { names } = body.header;
  const { width, line } = body.row;
  if (body.row.isEmptyFrom(names.length) && names.slice(width).every((name) => name === '')) return;
  const isShort = width < names.length;
  const cause = isShort && !body.next() ? ', so the file looks truncated' : '';
  throw new DriftgateError({
    file: body.content.file,
    line,
    message: `This row has ${width} ${width === 1 ? 'cell' : 'cells'} and the header has ${names.length}${cause}.`,
    remedy: isShort
      ? 'Complete the row, or write the file again.'
      : 'Put quotes around any cell that holds the separator.',
  });
}
