import { cellOf, type Column } from '../../results/column.js';
import { exactKey } from '../codes.js';

/** For each expected row, the actual row with the same key, or -1. Rows that share a key are paired in order. */
export function pairByKey(expected: readonly Column[], actual: readonly Column[]): Int32Array {
  const keyOf = (columns: readonly Column[], row: number) =>
    columns.map((column) => exactKey(cellOf(column, row))).join('\0');
  const waiting = new Map<string, number[]>();
  for (let row = actual[0]!.starts.length - 1; row >= 0; row--) {
    const key = keyOf(actual, row);
    if (waiting.has(key)) waiting.get(key)!.push(row);
    else waiting.set(key, [row]);
  }
  return expected[0]!.starts.map((_, row) => waiting.get(keyOf(expected, row))?.pop() ?? -1);
}
