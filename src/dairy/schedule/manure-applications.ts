import { suggestChoice } from '../../files/did-you-mean.js';
import { keyAlone, type PlaceOf } from '../../files/json/place.js';
import type { NutrientRequest } from '../manure/manager.js';
import { MANURE_TYPES, type ManureType } from '../manure/manure.js';
import type { Fault } from './checks.js';
import { refuseFaults, scheduleEvents, type ScheduledEvent } from './events.js';
import type { Schedule } from './pattern.js';

/** When manure is spread on a field, and how much. */
export interface ManureSchedule extends Schedule {
  /** The store to draw on: one for all events, or a list with one for each year. */
  manure_type: ManureType | ManureType[];
  /** The most nitrogen to apply, in kg: one amount, or one for each year. With 0 or none, phosphorus alone decides. */
  nitrogen_kg?: number | number[];
  /** The most phosphorus to apply, in kg: one amount, or one for each year. With 0 or none, nitrogen alone decides. */
  phosphorus_kg?: number | number[];
}

/** An event that `ManureNutrientManager.request` takes as it is. */
export type ManureApplication = ScheduledEvent & NutrientRequest;

export function manureApplications(schedule: ManureSchedule, placeOf = keyAlone): ManureApplication[] {
  const forEachYear = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : schedule.years.map(() => value));
  const lists = {
    manure_type: forEachYear(schedule.manure_type),
    nitrogen_kg: forEachYear(schedule.nitrogen_kg ?? 0),
    phosphorus_kg: forEachYear(schedule.phosphorus_kg ?? 0),
  };
  const placeAsWritten: PlaceOf = (path) =>
    placeOf(Array.isArray(schedule[path[0] as keyof ManureSchedule]) ? path : path.slice(0, 1));
  const ranges = { nitrogen_kg: 'non_negative', phosphorus_kg: 'non_negative' } as const;
  const applications = scheduleEvents(schedule, { lists, ranges }, placeAsWritten).map(
    ({ manure_type, nitrogen_kg, phosphorus_kg, schedule: name, year, day }) => ({
      schedule: name,
      year,
      day,
      type: manure_type,
      nitrogenKg: nitrogen_kg,
      phosphorusKg: phosphorus_kg,
    }),
  );
  const firstCycle = applications.slice(0, schedule.years.length);
  refuseFaults(schedule, [...requestFaults(firstCycle)], placeAsWritten);
  return applications;
}

function* requestFaults(applications: ManureApplication[]): Generator<Fault> {
  for (const [position, { type, nitrogenKg, phosphorusKg, year, day }] of applications.entries()) {
    if (!MANURE_TYPES.includes(type)) {
      const remedy = suggestChoice(type, MANURE_TYPES);
      yield { path: ['manure_type', position], has: `the manure type "${type}"`, remedy };
    }
    if (nitrogenKg === 0 && phosphorusKg === 0) {
      const remedy = 'Give nitrogen_kg, phosphorus_kg or both.';
      yield { path: ['years', position], has: `nothing to apply on day ${day} of ${year}`, remedy };
    }
  }
}
