import { keyAlone, type PlaceOf } from '../../files/json/place.js';
import { describeProblem, throwIfAny } from '../../files/problems.js';
import type { YearDay } from './calendar.js';
import { scheduleFaults, type Fault, type Range } from './checks.js';
import { occurrences, type Schedule } from './pattern.js';

export interface ScheduledEvent extends YearDay {
  /** The name of the event's schedule. */
  schedule: string;
}

/** What a schedule's events carry besides their dates. */
export interface EventAttributes<Shared, Listed> {
  /** Values that go on every event, such as the crop. */
  shared?: Shared;
  /** Lists with one value for each of the schedule's years. */
  lists?: { [Key in keyof Listed]: readonly Listed[Key][] };
  /** What the numbers in a list must be. */
  ranges?: NoInfer<{ [Key in keyof Listed]?: Range }>;
}

/**
 * A schedule's events in the order of its lists, cycle by cycle, which within a year need not be the order of time.
 * Refuses a schedule with all that is wrong in it.
 */
export function scheduleEvents<Shared extends object = object, Listed extends object = object>(
  schedule: Schedule,
  { shared, lists, ranges }: EventAttributes<Shared, Listed> = {},
  placeOf = keyAlone,
): (ScheduledEvent & Shared & Listed)[] {
  const columns: Record<string, readonly unknown[]> = lists ?? {};
  refuseFaults(schedule, scheduleFaults(schedule, columns, ranges ?? {}), placeOf);
  return occurrences(schedule).map(({ year, day, position }) => {
    const listed = Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values[position]]));
    return { ...shared, ...listed, schedule: schedule.name, year, day } as ScheduledEvent & Shared & Listed;
  });
}

export function refuseFaults({ name }: Schedule, faults: Fault[], placeOf: PlaceOf): void {
  const problems = faults.map(({ path, has, remedy }) => ({
    ...placeOf(path),
    message: `Schedule "${name}" has ${has}.`,
    remedy,
  }));
  // A value that serves every year is at fault in each, and is reported once.
  throwIfAny([...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()]);
}
