// The calendars of the CF conventions, section 4.4. Years are counted as ISO 8601 does, with a year 0.

export type CalendarDate = [year: number, month: number, day: number];

/** Each numbers its days in its own way. */
export interface Calendar {
  dayOf(date: CalendarDate): number;
  dateOf(day: number): CalendarDate;
}

const MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** From the day on which each year starts. */
function calendarOf(startOf: (year: number) => number): Calendar {
  const meanYear = (startOf(400) - startOf(0)) / 400;
  const dayOf = ([year, month, day]: CalendarDate) => {
    const days = startOf(year + 1) - startOf(year);
    const before = days === 360 ? 30 * (month - 1) : MONTH_STARTS[month - 1]! + (month > 2 ? days - 365 : 0);
    return startOf(year) + before + day - 1;
  };
  const dateOf = (day: number): CalendarDate => {
    let [year, month] = [Math.floor(day / meanYear) + 1, 12];
    while (startOf(year) > day) year--;
    while (dayOf([year, month, 1]) > day) month--;
    return [year, month, day - dayOf([year, month, 1]) + 1];
  };
  return { dayOf, dateOf };
}

const GREGORIAN = calendarOf(
  (year) => 365 * year + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400),
);
/** Numbered so that its 4 October 1582 is the day before the reform. */
const JULIAN = calendarOf((year) => 365 * year + Math.ceil(year / 4) - 2);
const REFORM = GREGORIAN.dayOf([1582, 10, 15]);

const MIXED: Calendar = {
  dayOf: (date) => (GREGORIAN.dayOf(date) < REFORM ? JULIAN : GREGORIAN).dayOf(date),
  dateOf: (day) => (day < REFORM ? JULIAN : GREGORIAN).dateOf(day),
};

const [NO_LEAP, ALL_LEAP] = [calendarOf((year) => 365 * year), calendarOf((year) => 366 * year)];

export const CALENDARS: ReadonlyMap<string, Calendar> = new Map([
  ['standard', MIXED],
  ['gregorian', MIXED],
  ['proleptic_gregorian', GREGORIAN],
  ['julian', JULIAN],
  ['noleap', NO_LEAP],
  ['365_day', NO_LEAP],
  ['all_leap', ALL_LEAP],
  ['366_day', ALL_LEAP],
  ['360_day', calendarOf((year) => 360 * year)],
]);

/** In these, a file's year -1 is the one before year 1. */
export const lacksYearZero = (calendar: Calendar): boolean => calendar === MIXED || calendar === JULIAN;
