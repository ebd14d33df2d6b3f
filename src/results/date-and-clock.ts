// A time that a table gives in two columns, as `2026-03-02` and `14:15`.
import { Column, type Fields } from './column.js';

const CLOCK_NAME = /^(time|hour|clock|hr:min)/i;
const CLOCK_READING = /^\d\d?:\d\d(:\d\d(\.\d+)?)?$/;

/** The column that gives the time of day for the column named `date`. */
export function clockAmong(columns: Fields, date: string): Column | undefined {
  const isClock = (cell: unknown) => typeof cell === 'string' && CLOCK_READING.test(cell);
  return [...columns].find(([name, column]) => name !== date && CLOCK_NAME.test(name) && isClock(column.at(0)))?.[1];
}

export class DateAndClock extends Column {
  constructor(
    private readonly dates: Column,
    private readonly clock: Column,
  ) {
    super();
  }

  get length(): number {
    return this.dates.length;
  }

  at(row: number): string | undefined {
    const parts = [this.dates.at(row), this.clock.at(row)].filter((part) => typeof part === 'string');
    return row < this.length ? parts.join(' ') : undefined;
  }

  spelling(row: number): string | undefined {
    return row < this.length ? JSON.stringify(this.at(row)) : undefined;
  }
}
