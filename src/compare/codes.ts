import { decodeString, kindOf } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { cellOf, type Column } from '../results/column.js';

/** A text that two cells share just when they are exactly equal, however a number or a string is spelt. */
export function exactKey(cell: Buffer | undefined): string {
  if (!cell) return '';
  const kind = kindOf(cell);
  if (kind === 'string') return `"${decodeString(cell)}`;
  const number = kind === 'number' ? numberAt(cell, 0) : NaN;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? String(number) : cell.toString();
}

/** Numbers the distinct cells of some columns, so that methods made for numbers also serve text. */
export function codesOf(columns: readonly Column[], keyOf = exactKey): Float64Array[] {
  const codes = new Map<string, number>();
  return columns.map((column) =>
    Float64Array.from(column.starts, (_, row) => {
      const key = keyOf(cellOf(column, row));
      if (!codes.has(key)) codes.set(key, codes.size);
      return codes.get(key)!;
    }),
  );
}

/** Whether a column has numbers and, apart from nulls and absent cells, nothing else. */
export function isNumeric({ text, starts }: Column, numbers: Float64Array): boolean {
  if (!numbers.includes(NaN)) return true;
  let hasNumber = false;
  for (let row = 0; row < starts.length; row++) {
    const kind = Number.isNaN(numbers[row]) ? starts[row] && kindOf(text, starts[row]) : 'number';
    if (kind === 'number') hasNumber = true;
    else if (kind && kind !== 'null') return false;
  }
  return hasNumber;
}
