import { Byte } from '../../files/json/ascii.js';
import { decodeString, endOfCell, endOfString } from '../../files/json/compact.js';
import { repeatedKey } from '../../files/json/indexed.js';
import { Word, wordsOf } from '../../files/json/words.js';
import { DriftgateError } from '../../files/problems.js';
import { indexRows, resized, type Column } from '../../results/column.js';

/** A JSON array, indexed so that any cell can be read without decoding the rest. */
export interface Table {
  rows: Column;
  /** A column for each field, if the rows are records. */
  fields?: Map<string, Column>;
  /** If most rows have the same bytes as in the table that this one was indexed beside: the others that both have. */
  changedRows?: number[];
}

/** `beside` is a table that is likely to share most rows, which are then not walked again. */
export function indexTable(text: Buffer, beside?: Table): Table {
  const records = text[1] === Byte.OpenBrace ? indexRecords(text, beside?.fields && beside) : undefined;
  return records ?? { rows: indexRows(text) };
}

/** Undefined if some row is not a record, or if the records share so few fields that columns would be mostly empty. */
function indexRecords(text: Buffer, beside?: Table): Table | undefined {
  const sharedRows = beside?.rows.starts.length ?? 0;
  const index = new RecordIndex(text, sharedRows + 16);
  const changedRows: number[] = [];
  while (index.at < text.length - 1) {
    if (index.count < sharedRows) {
      const isWorthTrying = changedRows.length < 0.9 * index.count + 1000;
      if (isWorthTrying && index.copyRowsSharedWith(beside!)) continue;
      changedRows.push(index.count);
    }
    if (!index.addRecord()) return undefined;
  }
  const fields = index.columns();
  if (fields.size === 0) return undefined;
  const table = { rows: { text, starts: index.rows.subarray(0, index.count) }, fields };
  return changedRows.length * 2 < Math.min(index.count, sharedRows) ? { ...table, changedRows } : table;
}

interface Field {
  /** With its quotes and colon. */
  key: DataView;
  keyLength: number;
  starts: Int32Array;
  /** The field that last followed this one. Records nearly always repeat their order, which saves decoding keys. */
  next: Field | undefined;
}

function newField(name: string, capacity: number): Field {
  const key = Buffer.from(`${JSON.stringify(name)}:`);
  return { key: wordsOf(key), keyLength: key.length, starts: new Int32Array(capacity), next: undefined };
}

class RecordIndex {
  /** Where the next record starts. */
  at = 1;
  count = 0;
  rows: Int32Array;
  private readonly words: DataView;
  private readonly fields = new Map<string, Field>();
  /** Stands before each record's first field. */
  private readonly opening = newField('', 0);

  constructor(
    private readonly text: Buffer,
    capacity: number,
  ) {
    this.words = wordsOf(text);
    this.rows = new Int32Array(capacity);
  }

  /** False where the array cannot be a table. */
  addRecord(): boolean {
    const { text, words, count: row } = this;
    let { at } = this;
    if (text[at] !== Byte.OpenBrace || (row === this.rows.length && !this.grow())) return false;
    this.rows[row] = at;
    if (text[at + 1] === Byte.CloseBrace) at++;
    for (let previous = this.opening; text[at] !== Byte.CloseBrace; at = endOfCell(text, words, at)) {
      const keyStart = at + 1;
      let field = previous.next;
      if (field && keyStart + field.keyLength <= text.length && hasKeyAt(words, keyStart, field)) {
        at = keyStart + field.keyLength;
      } else {
        at = endOfString(text, keyStart) + 1;
        field = previous.next = this.fieldNamed(decodeString(text, keyStart, at - 1));
        if (this.isTooSparse(this.rows.length)) return false;
      }
      if (field.starts[row]) throw new DriftgateError(repeatedKey(decodeString(text, keyStart, at - 1)));
      field.starts[row] = at;
      previous = field;
    }
    this.at = at + 2;
    this.count++;
    return true;
  }

  /** Takes over the index of as many of the next rows as have the same bytes. False if the very next has not. */
  copyRowsSharedWith({ rows, fields }: Table): boolean {
    const first = this.count;
    const shift = this.at - rows.starts[first]!;
    const end = endOfSameRows(this.text, shift, rows, first);
    if (end === first) return false;
    copyShifted(rows.starts, this.rows, first, end, shift);
    for (const [name, { starts }] of fields!) copyShifted(starts, this.fieldNamed(name).starts, first, end, shift);
    this.at = startOf(rows, end) + shift;
    this.count = end;
    return true;
  }

  columns(): Map<string, Column> {
    const { text, count } = this;
    const all = Array.from(
      this.fields,
      ([name, { starts }]) => [name, { text, starts: starts.subarray(0, count) }] as const,
    );
    return new Map(all.filter(([, { starts }]) => starts.some(Boolean)));
  }

  private fieldNamed(name: string): Field {
    if (!this.fields.has(name)) this.fields.set(name, newField(name, this.rows.length));
    return this.fields.get(name)!;
  }

  /** To a little more than the rows so far suggest for the whole text, and by a half at least. */
  private grow(): boolean {
    const capacity = Math.ceil(this.count * Math.min(16, Math.max(1.5, (1.05 * this.text.length) / this.at)));
    if (this.isTooSparse(capacity)) return false;
    this.rows = resized(this.rows, capacity);
    for (const field of this.fields.values()) field.starts = resized(field.starts, capacity);
    return true;
  }

  private isTooSparse(capacity: number): boolean {
    return this.fields.size * capacity > 4 * this.text.length + 4096;
  }
}

/** The row after the last starts where the text ends. */
const startOf = ({ text, starts }: Column, row: number): number => starts[row] ?? text.length;

/** The first row, from `first` on, whose bytes do not stand in `text`, `shift` further on. Ever longer stretches are tried. */
function endOfSameRows(text: Buffer, shift: number, other: Column, first: number): number {
  let row = first;
  for (let stretch = 1; stretch >= 1 && row < other.starts.length;) {
    const next = Math.min(row + stretch, other.starts.length);
    const [start, end] = [startOf(other, row), startOf(other, next)];
    const isSame = end + shift <= text.length && text.compare(other.text, start, end, start + shift, end + shift) === 0;
    if (isSame) row = next;
    stretch = isSame ? stretch * 2 : Math.floor(stretch / 4);
  }
  return row;
}

function copyShifted(from: Int32Array, to: Int32Array, first: number, end: number, shift: number): void {
  for (let row = first; row < end; row++) to[row] = from[row]! && from[row]! + shift;
}

function hasKeyAt(words: DataView, at: number, { key, keyLength }: Field): boolean {
  const last = keyLength - Word.Bytes;
  if (last < 0) return false;
  for (let index = 0; index < last; index += Word.Bytes)
    if (words.getInt32(at + index, true) !== key.getInt32(index, true)) return false;
  return words.getInt32(at + last, true) === key.getInt32(last, true);
}
