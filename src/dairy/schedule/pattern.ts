/** When something is done on a field: a pattern of dates, which may repeat. */
export interface Schedule {
  /** Names the schedule in its events and in messages. */
  name: string;
  /** The calendar year of each event. A year may come twice, but years never fall. */
  years: number[];
  /** The day of the year of each event, with 1 January as 1. A single day serves every year. */
  days: number[];
  /**
   * Idle years between one cycle of the pattern and the next.
   * @asType integer
   * @minimum 0
   * @default 0
   */
  pattern_skip?: number;
  /**
   * Cycles after the first.
   * @asType integer
   * @minimum 0
   * @default 0
   */
  pattern_repeat?: number;
}

/** One date of a schedule, with the position in its lists that it repeats. */
export interface Occurrence {
  year: number;
  day: number;
  position: number;
}

/** Every date of a schedule, cycle by cycle. A cycle lasts from the first year to the last, and then the idle years. */
export function occurrences({ years, days, pattern_skip = 0, pattern_repeat = 0 }: Schedule): Occurrence[] {
  if (years.length === 0) return [];
  const period = years.at(-1)! - years[0]! + 1 + pattern_skip;
  return Array.from({ length: pattern_repeat + 1 }, (_, cycle) =>
    years.map((year, position) => ({ year: year + cycle * period, day: days[position] ?? days[0]!, position })),
  ).flat();
}
