import { parseNumber } from '../../files/csv/numbers.js';
import type { CsvTable } from '../../files/csv/table.js';
import { formatFloat } from '../../files/json/value.js';
import type { Pool } from '../../results/pool.js';
import { poolOfTable } from '../../results/tables.js';
import { JsonList } from '../json/columns.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Each column is a variable. */
export function poolFromCsv({ columns, rows }: CsvTable): Pool {
  const listOf = (index: number) => Buffer.from(`[${columnAsJson(rows.map((row) => row[index]!)).join(',')}]`);
  return poolOfTable(new Map(columns.map((name, index) => [name, new JsonList(listOf(index))])), { ignoresCase: true });
}

/** In a column with numbers, `NA` and its like are NaN. Among text they are text: "None" may be a treatment. */
function columnAsJson(cells: string[]): string[] {
  const isNumeric = (cell: string) => parseNumber(cell) !== undefined;
  const hasNumbers = cells.some((cell) => /\d/.test(cell) && isNumeric(cell)) || cells.every(isNumeric);
  return cells.map((cell) => {
    if (JSON_NUMBER.test(cell)) return cell;
    if (/^(true|false)$/i.test(cell)) return cell.toLowerCase();
    // Leading zeros mark a code, such as an ear tag, in which every digit counts.
    const number = hasNumbers && !/^0\d+$/.test(cell) ? parseNumber(cell) : undefined;
    if (number === undefined) return JSON.stringify(cell);
    return /^\+\d+$/.test(cell) ? BigInt(cell).toString() : formatFloat(number);
  });
}
