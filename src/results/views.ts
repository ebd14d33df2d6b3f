// Columns that only look at other columns, and copy nothing.
import { spellingsIn } from '../files/json/spelling.js';
import { Column, type Fields } from './column.js';
import type { Kind, Value } from './value.js';

/** The rows of a column in another order, or some of them. */
export function pickRows(column: Column, rows: Int32Array): Column {
  const isWhole = rows.length === column.length && rows.every((row, index) => row === index);
  return isWhole ? column : new RowView(column, rows.length, (row) => rows[row]!);
}

export function sliceRows(column: Column, start?: number, end?: number): Column {
  const [first, last] = sliceBounds(column.length, start, end);
  return last - first === column.length ? column : new RowView(column, last - first, (row) => first + row);
}

/** As Python slices: a negative position counts from the end. */
export function sliceBounds(length: number, start = 0, end = Infinity): [first: number, end: number] {
  const clamp = (place: number) => (place < 0 ? Math.max(0, length + place) : Math.min(length, place));
  return [clamp(start), Math.max(clamp(start), clamp(end))];
}

/** `rowOf` gives the row of the column that each row of the view shows. */
export const viewOfRows = (column: Column, length: number, rowOf: (row: number) => number): Column =>
  new RowView(column, length, rowOf);

class RowView extends Column {
  private ownFields?: Fields;

  constructor(
    private readonly source: Column,
    readonly length: number,
    private readonly rowOf: (row: number) => number,
  ) {
    super();
  }

  at(row: number): Value | undefined {
    return row < this.length ? this.source.at(this.rowOf(row)) : undefined;
  }

  spelling(row: number): string | undefined {
    return row < this.length ? this.source.spelling(this.rowOf(row)) : undefined;
  }

  override kindAt(row: number): Kind | undefined {
    return row < this.length ? this.source.kindAt(this.rowOf(row)) : undefined;
  }

  override numberAt(row: number): number {
    return this.source.numberAt(this.rowOf(row));
  }

  override fields(evenIfSparse?: boolean): Fields | undefined {
    const fields = this.length > 0 ? this.source.fields(evenIfSparse) : undefined;
    if (!fields) return undefined;
    const viewOf = (field: Column) => new RowView(field, this.length, this.rowOf);
    return (this.ownFields ??= new Map(
      Array.from(fields, ([name, field]) => [name, viewOf(field)] as const).filter(([, view]) => !isBlank(view)),
    ));
  }

  override mayHoldRecords(): boolean {
    return this.source.mayHoldRecords();
  }
}

/** Whether no row has a cell. */
export function isBlank(column: Column): boolean {
  for (let row = 0; row < column.length; row++) if (column.kindAt(row)) return false;
  return true;
}

/** One field of the records in a column. Where a row is no record, or lacks the field, the cell is absent. */
export function fieldOf(column: Column, name: string): Column {
  const fields = column.fields();
  return fields ? (fields.get(name) ?? new Absent(column.length)) : new FieldView(column, name);
}

class Absent extends Column {
  constructor(readonly length: number) {
    super();
  }

  at(): undefined {
    return undefined;
  }

  spelling(): undefined {
    return undefined;
  }
}

class FieldView extends Column {
  constructor(
    private readonly source: Column,
    private readonly name: string,
  ) {
    super();
  }

  get length(): number {
    return this.source.length;
  }

  at(row: number): Value | undefined {
    const record = this.source.at(row);
    return record instanceof Map ? record.get(this.name) : undefined;
  }

  spelling(row: number): string | undefined {
    return spellingsIn(this.source.spelling(row) ?? 'null')([this.name]);
  }
}

/** Columns of one length, seen as a column of records. */
export class Records extends Column {
  constructor(
    private readonly columns: Fields,
    readonly length: number,
  ) {
    super();
  }

  at(row: number): Value | undefined {
    return row < this.length ? new Map(this.membersOf((column) => column.at(row))) : undefined;
  }

  spelling(row: number): string | undefined {
    const members = this.membersOf((column) => column.spelling(row));
    const text = members.map(([name, cell]) => `${JSON.stringify(name)}:${cell}`).join(',');
    return row < this.length ? `{${text}}` : undefined;
  }

  override fields(): Fields {
    return this.columns;
  }

  private membersOf<T>(cellOf: (column: Column) => T | undefined): [string, T][] {
    const members = Array.from(this.columns, ([name, column]) => [name, cellOf(column)]);
    return members.filter((member): member is [string, T] => member[1] !== undefined);
  }
}

/** A field that stands as a variable of its own. A record that lacks it leaves a null, so that the rows stay aligned. */
export const withNulls = (column: Column): Column => new Padded(column);

class Padded extends Column {
  constructor(private readonly source: Column) {
    super();
  }

  get length(): number {
    return this.source.length;
  }

  at(row: number): Value | undefined {
    return this.source.at(row) ?? (row < this.length ? null : undefined);
  }

  spelling(row: number): string | undefined {
    return this.source.spelling(row) ?? (row < this.length ? 'null' : undefined);
  }

  override kindAt(row: number): Kind | undefined {
    return this.source.kindAt(row) ?? (row < this.length ? 'null' : undefined);
  }

  override numberAt(row: number): number {
    return this.source.numberAt(row);
  }

  override isSameAs(other: Column): boolean {
    return other instanceof Padded && this.source.isSameAs(other.source);
  }

  override hasSameCell(row: number, other: Column): boolean {
    return this.source.hasSameCell(row, other instanceof Padded ? other.source : other);
  }
}
