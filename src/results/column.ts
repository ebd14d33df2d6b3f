import { endOfCell, valueAt } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { wordsOf } from '../files/json/words.js';

/** Where each cell starts in the text of an array. 0 stands for a record that lacks the field. */
export interface Column {
  text: Buffer;
  starts: Int32Array;
}

export function cellOf({ text, starts }: Column, row: number): Buffer | undefined {
  const start = starts[row];
  return start ? valueAt(text, start) : undefined;
}

/** NaN stands for each cell that is not a number. */
export const numbersOf = (column: Column): Float64Array => numbersOfEach([column])[0]!;

const BLOCK_ROWS = 512;

/** The columns are read side by side in blocks, so that the text of records passes through the cache only once. */
export function numbersOfEach(columns: readonly Column[]): Float64Array[] {
  const all = columns.map(({ starts }) => new Float64Array(starts.length));
  const rows = all.reduce((most, { length }) => Math.max(most, length), 0);
  for (let first = 0; first < rows; first += BLOCK_ROWS)
    for (const [index, column] of columns.entries()) readBlock(column, first, all[index]!);
  return all;
}

function readBlock({ text, starts }: Column, first: number, into: Float64Array): void {
  const end = Math.min(first + BLOCK_ROWS, starts.length);
  for (let row = first; row < end; row++) into[row] = numberAt(text, starts[row]!);
}

let scratch: Int32Array = new Int32Array(1024);

/** The elements of a JSON array. */
export function indexRows(text: Buffer): Column {
  const words = wordsOf(text);
  let count = 0;
  for (let at = 1; at < text.length - 1; at = endOfCell(text, words, at) + 1) {
    if (count === scratch.length) scratch = resized(scratch, count * 2);
    scratch[count++] = at;
  }
  return { text, starts: scratch.slice(0, count) };
}

export function resized(starts: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(starts);
  return larger;
}
