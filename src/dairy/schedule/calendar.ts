/** A day in the Gregorian calendar. `day` counts from 1, on 1 January. */
export interface YearDay {
  year: number;
  day: number;
}

const leapYearsThrough = (year: number): number =>
  Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

const dayNumber = ({ year, day }: YearDay): number => 365 * (year - 1) + leapYearsThrough(year - 1) + day;

export const daysInYear = (year: number): number => 365 + leapYearsThrough(year) - leapYearsThrough(year - 1);

/**
 * Events keyed by their days since `start`, earliest first; one before the start has a negative key.
 * Those of one day keep the order given.
 */
export function eventsByDay<Event extends YearDay>(events: readonly Event[], start: YearDay): Map<number, Event[]> {
  const byDay = new Map<number, Event[]>();
  for (const event of events.toSorted((a, b) => dayNumber(a) - dayNumber(b))) {
    const day = dayNumber(event) - dayNumber(start);
    if (!byDay.has(day)) byDay.set(day, []);
    byDay.get(day)!.push(event);
  }
  return byDay;
}
