import { decodeString, kindOf } from '../files/json/compact.js';
import { daysOfDate } from '../numeric/dates.js';
import { cellOf, indexRows, numbersOf, type Column } from './column.js';
import { simulationDaysOf, type Variable } from './pool.js';
import type { Table } from '../formats/json/record-index.js';
import { timeNameAmong } from './time-column.js';

/** The time of each row of a series. */
export interface Timeline {
  name: string;
  /** Numbers, or days since 1970 for dates. Absent where the times are other text. */
  times?: Float64Array;
  isDate: boolean;
  labelAt(row: number): number | string | undefined;
}

/** The columns of one table share their time column, which is then read once. */
const known = new WeakMap<Buffer, Timeline & { length: number }>();

/** From a time field of the records, the time column of the variable's table, or its info maps. */
export function timelineOf(variable: Variable, { rows, fields }: Table): Timeline | undefined {
  const field = fields && timeNameAmong(fields.keys());
  if (field) return fromColumn(field, fields.get(field)!);

  const days = simulationDaysOf(variable);
  if (days?.length === rows.starts.length) {
    return { name: 'simulation_day', times: Float64Array.from(days), isDate: false, labelAt: (row) => days[row] };
  }
  const { time } = variable;
  if (!time) return undefined;
  if (!known.has(time.values)) known.set(time.values, fromColumn(time.name, indexRows(time.values)));
  const timeline = known.get(time.values)!;
  return timeline.length === rows.starts.length ? timeline : undefined;
}

function fromColumn(name: string, column: Column): Timeline & { length: number } {
  const { length } = column.starts;
  const numbers = numbersOf(column);
  if (![NaN, Infinity, -Infinity].some((gap) => numbers.includes(gap)))
    return { name, length, times: numbers, isDate: false, labelAt: (row) => numbers[row] };

  const labelAt = (row: number) => {
    const cell = cellOf(column, row);
    return cell && kindOf(cell) === 'string' ? decodeString(cell).slice(0, 40) : undefined;
  };
  const days = numbers.map((_, row) => daysOfDate(labelAt(row) ?? ''));
  const isDate = days.every(Number.isFinite);
  return { name, length, times: isDate ? days : undefined, isDate, labelAt };
}
