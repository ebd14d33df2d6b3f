import { HeapBudget } from '../files/memory.js';
import type { Column } from './column.js';
import { isNumber, type Value } from './value.js';

/** A text that two values share just when they are exactly equal, however they are spelt. */
export function exactKey(value: Value | undefined): string {
  if (typeof value === 'string') return JSON.stringify(value.normalize());
  if (isNumber(value)) return String(Number.isInteger(value) ? BigInt(value) : value);
  if (Array.isArray(value)) return `[${value.map(exactKey).join()}]`;
  if (!(value instanceof Map)) return String(value);
  const members = Array.from(value, ([key, member]) => `${JSON.stringify(key)}:${exactKey(member)}`);
  return `{${members.sort().join()}}`;
}

/** What an entry of a map takes beside its text. No map holds more than 2^24 of them. */
const ENTRY_BYTES = 96;

/** Numbers the distinct cells of some columns from 1, so that methods made for numbers also serve text. */
export function codesOf(columns: readonly Column[], keyOf = exactKey): Float64Array[] {
  const budget = new HeapBudget('Its distinct values', 'Split the table');
  const codes = new Map<string, number>();
  const codeOf = (key: string) => {
    if (!codes.has(key)) {
      budget.spend(codes.size + 1 < 2 ** 24 ? ENTRY_BYTES + 2 * key.length : Infinity);
      codes.set(key, codes.size + 1);
    }
    return codes.get(key)!;
  };
  return columns.map((column) => new Float64Array(column.length).map((_, row) => codeOf(keyOf(column.at(row)))));
}

/** Numbers the distinct rows of some columns from 0, in the order in which they first come. */
export function jointCodes(columns: readonly Column[]): Int32Array {
  const joint = new Int32Array(columns[0]?.length ?? 0);
  for (const column of columns) {
    const [own] = codesOf([column]) as [Float64Array];
    const seen = new Map<number, number>();
    for (const [row, code] of own.entries()) {
      const pair = joint[row]! * (own.length + 1) + code;
      if (!seen.has(pair)) seen.set(pair, seen.size);
      joint[row] = seen.get(pair)!;
    }
  }
  return joint;
}
