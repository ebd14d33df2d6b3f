import { Byte } from '../files/json/ascii.js';
import { decodeString, endOfString, endOfValue, valueAt } from '../files/json/compact.js';
import { repeatedKey } from '../files/json/indexed.js';
import { numberAt } from '../files/json/number.js';
import { DriftgateError } from '../files/problems.js';

/** Where each cell starts in the text of an array. 0 stands for a record that lacks the field. */
export interface Column {
  text: Buffer;
  starts: Int32Array;
}

/** A JSON array, indexed so that any cell can be read without decoding the rest. */
export interface Table {
  rows: Column;
  /** A column for each field, if the rows are records. */
  fields?: Map<string, Column>;
  /** The rows that have the same bytes as in the table that this one was indexed beside. */
  sameRows?: Uint8Array;
}

/** `beside` is a table that is likely to share most rows, which are then not walked again. */
export function indexTable(text: Buffer, beside?: Table): Table {
  return (text[1] === Byte.OpenBrace ? indexRecords(text, beside) : undefined) ?? { rows: indexRows(text) };
}

export function cellOf({ text, starts }: Column, row: number): Buffer | undefined {
  const start = starts[row];
  return start ? valueAt(text, start) : undefined;
}

/** NaN stands for each cell that is not a number. The rows marked in `skipped` are left at 0. */
export function numbersOf({ text, starts }: Column, skipped?: Uint8Array): Float64Array {
  const numbers = new Float64Array(starts.length);
  for (let row = 0; row < starts.length; row++) if (!skipped?.[row]) numbers[row] = numberAt(text, starts[row]!);
  return numbers;
}

let scratch: Int32Array = new Int32Array(1024);

export function indexRows(text: Buffer): Column {
  let count = 0;
  for (let at = 1; at < text.length - 1; at = endOfValue(text, at) + 1) {
    if (count === scratch.length) scratch = resized(scratch, count * 2);
    scratch[count++] = at;
  }
  return { text, starts: scratch.slice(0, count) };
}

interface Field {
  /** With its quotes and colon. */
  key: Buffer;
  starts: Int32Array;
  /** The field that last followed this one. Records nearly always repeat their order, which saves decoding keys. */
  next?: Field;
}

/** Undefined if some row is not a record, or if the records share so few fields that columns would be mostly empty. */
function indexRecords(text: Buffer, beside?: Table): Table | undefined {
  const fields = new Map<string, Field>();
  let rows: Int32Array = new Int32Array(beside ? beside.rows.starts.length + 1 : 16);
  const sameRows = beside?.fields && new Uint8Array(beside.rows.starts.length);
  const isTooSparse = () => fields.size * rows.length > 4 * text.length + 4096;
  const fieldNamed = (name: string) => {
    let field = fields.get(name);
    if (!field)
      fields.set(name, (field = { key: Buffer.from(`${JSON.stringify(name)}:`), starts: new Int32Array(rows.length) }));
    return field;
  };
  const twins = Array.from(beside?.fields ?? [], ([name, { starts }]) => ({ field: fieldNamed(name), starts }));
  const opening: Pick<Field, 'next'> = {};

  let row = 0;
  for (let at = 1; at < text.length - 1; row++) {
    if (text[at] !== Byte.OpenBrace) return undefined;
    if (row === rows.length) {
      rows = resized(rows, row * 2);
      if (isTooSparse()) return undefined;
      for (const field of fields.values()) field.starts = resized(field.starts, rows.length);
    }
    rows[row] = at;

    const twinLength = sameRows ? lengthIfSame(text, at, beside.rows, row) : 0;
    if (twinLength) {
      const shift = at - beside!.rows.starts[row]!;
      for (const { field, starts } of twins) field.starts[row] = starts[row]! && starts[row]! + shift;
      sameRows![row] = 1;
      at += twinLength + 1;
      continue;
    }

    if (text[at + 1] === Byte.CloseBrace) at++;
    for (let previous = opening; text[at] !== Byte.CloseBrace; at = endOfValue(text, at)) {
      const keyStart = at + 1;
      let field = previous.next;
      if (field && hasAt(text, keyStart, field.key)) {
        at = keyStart + field.key.length;
      } else {
        at = endOfString(text, keyStart) + 1;
        field = previous.next = fieldNamed(decodeString(text, keyStart, at - 1));
        if (isTooSparse()) return undefined;
      }
      if (field.starts[row]) throw new DriftgateError(repeatedKey(decodeString(text, keyStart, at - 1)));
      field.starts[row] = at;
      previous = field;
    }
    at += 2;
  }

  const columns = Array.from(
    fields,
    ([name, { starts }]) => [name, { text, starts: starts.subarray(0, row) }] as const,
  );
  const used = columns.filter(([, { starts }]) => starts.some(Boolean));
  return used.length ? { rows: { text, starts: rows.subarray(0, row) }, fields: new Map(used), sameRows } : undefined;
}

function lengthIfSame(text: Buffer, at: number, other: Column, row: number): number {
  if (row >= other.starts.length) return 0;
  const start = other.starts[row]!;
  const length = (other.starts[row + 1] ?? other.text.length) - 1 - start;
  return at + length < text.length && text.compare(other.text, start, start + length, at, at + length) === 0
    ? length
    : 0;
}

function hasAt(text: Buffer, at: number, part: Buffer): boolean {
  for (let index = 0; index < part.length; index++) if (text[at + index] !== part[index]) return false;
  return true;
}

function resized(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}
