import type { JsonPath } from '../../files/json/value.js';
import { daysInYear } from './calendar.js';
import { occurrences, type Schedule } from './pattern.js';

const MOST_EVENTS = 100_000;

const RANGES = {
  non_negative: { holds: (value: number) => value >= 0, remedy: 'Give a number, 0 or more.' },
  positive: { holds: (value: number) => value > 0, remedy: 'Give a number above 0.' },
  fraction: { holds: (value: number) => value >= 0 && value <= 1, remedy: 'Give a fraction from 0 to 1.' },
};

export type Range = keyof typeof RANGES;

/** Something wrong in a schedule. `has` ends the sentence "The schedule has …". */
export interface Fault {
  path: JsonPath;
  has: string;
  remedy: string;
}

type Lists = Readonly<Record<string, readonly unknown[]>>;

export function scheduleFaults(schedule: Schedule, lists: Lists, ranges: Partial<Record<string, Range>>): Fault[] {
  const inPattern = [...yearFaults(schedule), ...repetitionFaults(schedule), ...lengthFaults(schedule, lists)];
  // Days are judged in the years where they fall, which only a sound pattern gives.
  return [...(inPattern.length > 0 ? inPattern : dayFaults(schedule)), ...rangeFaults(lists, ranges)];
}

function* yearFaults({ years }: Schedule): Generator<Fault> {
  for (const [position, year] of years.entries()) {
    const path = ['years', position];
    const previous = years[position - 1] ?? year;
    if (!Number.isSafeInteger(year) || year < 1) {
      yield { path, has: `the year ${year}`, remedy: 'Give a whole number, 1 or more.' };
    } else if (year < previous) {
      yield { path, has: `${year} after ${previous}`, remedy: 'List the years from first to last.' };
    }
  }
}

function* repetitionFaults({ years, pattern_skip = 0, pattern_repeat = 0 }: Schedule): Generator<Fault> {
  for (const [key, count] of Object.entries({ pattern_skip, pattern_repeat })) {
    if (Number.isSafeInteger(count) && count >= 0) continue;
    yield { path: [key], has: `a ${key} of ${count}`, remedy: 'Give a whole number, 0 or more.' };
  }
  const events = years.length * (pattern_repeat + 1);
  if (events > MOST_EVENTS) {
    const has = `${events} events, and the limit is ${MOST_EVENTS}`;
    yield { path: ['pattern_repeat'], has, remedy: 'Repeat it less often.' };
  }
}

function* lengthFaults({ years, days }: Schedule, lists: Lists): Generator<Fault> {
  for (const [key, { length }] of Object.entries(days.length === 1 ? lists : { days, ...lists })) {
    if (length === years.length) continue;
    const has = `lists of unequal length: ${years.length} in years and ${length} in ${key}`;
    yield { path: [key], has, remedy: 'Give one value for each year.' };
  }
}

function* dayFaults(schedule: Schedule): Generator<Fault> {
  const reported = new Set<number>();
  for (const { year, day, position } of occurrences(schedule)) {
    const written = schedule.days.length === 1 ? 0 : position;
    const lastDay = daysInYear(year);
    if ((Number.isInteger(day) && day >= 1 && day <= lastDay) || reported.has(written)) continue;
    reported.add(written);
    yield { path: ['days', written], has: `day ${day} in ${year}`, remedy: `Give a whole day from 1 to ${lastDay}.` };
  }
}

function* rangeFaults(lists: Lists, ranges: Partial<Record<string, Range>>): Generator<Fault> {
  for (const [key, values] of Object.entries(lists)) {
    const range = ranges[key];
    if (!range) continue;
    const { holds, remedy } = RANGES[range];
    for (const [position, value] of values.entries()) {
      if (typeof value === 'number' && Number.isFinite(value) && holds(value)) continue;
      yield { path: [key, position], has: `${String(value)} in ${key}`, remedy };
    }
  }
}
