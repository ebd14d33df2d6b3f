import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { eventsByDay } from '../../src/dairy/schedule/calendar.js';
import { scheduleEvents } from '../../src/dairy/schedule/events.js';
import { manureApplications, type ManureSchedule } from '../../src/dairy/schedule/manure-applications.js';
import { parseJsonDocument } from '../../src/files/json/document.js';
import { collecting } from '../../src/files/problems.js';
import { describeWithReference, referencePath } from '../support/reference.js';

const TILLAGE = { name: 'tillage', years: [2022, 2023], days: [100, 200] };

describe('a schedule', () => {
  it('repeats its dates and attributes after the idle years', () => {
    const attributes = { shared: { tool: 'disc' }, lists: { depth_mm: [150, 80] } };
    expect(scheduleEvents({ ...TILLAGE, pattern_skip: 1, pattern_repeat: 1 }, attributes)).toEqual([
      { schedule: 'tillage', year: 2022, day: 100, tool: 'disc', depth_mm: 150 },
      { schedule: 'tillage', year: 2023, day: 200, tool: 'disc', depth_mm: 80 },
      { schedule: 'tillage', year: 2025, day: 100, tool: 'disc', depth_mm: 150 },
      { schedule: 'tillage', year: 2026, day: 200, tool: 'disc', depth_mm: 80 },
    ]);
  });

  it('uses a single day for every year', () => {
    expect(scheduleEvents({ ...TILLAGE, days: [90] }).map(({ day }) => day)).toEqual([90, 90]);
  });

  it.each([
    [{ years: [-5], days: [1] }, 'years[0]: Schedule "tillage" has the year -5.'],
    [{ years: [2023, 2022] }, 'years[1]: Schedule "tillage" has 2022 after 2023.'],
    [{ days: [1, 2, 3] }, 'days: Schedule "tillage" has lists of unequal length: 2 in years and 3 in days.'],
    [{ days: [1, 2.5] }, 'days[1]: Schedule "tillage" has day 2.5 in 2023.'],
    [{ years: [2020], days: [366], pattern_repeat: 1 }, 'has day 366 in 2021. Give a whole day from 1 to 365.'],
    [{ pattern_skip: 0.5 }, 'pattern_skip: Schedule "tillage" has a pattern_skip of 0.5.'],
    [{ pattern_repeat: 1e9 }, 'has 2000000002 events, and the limit is 100000.'],
  ])('refuses %j', (change, message) => {
    expect(() => scheduleEvents({ ...TILLAGE, ...change })).toThrow(message);
  });

  it('reports every value outside its range, and allows those on the edge', () => {
    const lists = { mass: [0, -1], depth: [0, 0.1], cover: [1.01, 1], rate: [NaN, 0] };
    const ranges = { mass: 'non_negative', depth: 'positive', cover: 'fraction', rate: 'fraction' } as const;
    const problems = [];
    collecting(problems, () => scheduleEvents(TILLAGE, { lists, ranges }));
    expect(problems.map(({ key }) => key)).toEqual(['mass[1]', 'depth[0]', 'cover[0]', 'rate[0]']);
  });

  it('does not cut a longer list to fit', () => {
    expect(() => scheduleEvents(TILLAGE, { lists: { mass: [1, 2, 3] } })).toThrow('2 in years and 3 in mass');
  });
});

describe('events by day', () => {
  it('are in order of time, and in the order given within a day', () => {
    const schedule = { name: 'cuts', years: [2024, 2024, 2024, 2025], days: [200, 10, 200, 1] };
    const byDay = eventsByDay(scheduleEvents(schedule, { lists: { id: [...'abcd'] } }), { year: 2024, day: 11 });
    expect([...byDay].map(([day, events]) => [day, ...events.map(({ id }) => id)])).toEqual([
      [-1, 'b'],
      [189, 'a', 'c'],
      [356, 'd'],
    ]);
  });

  it('count days as the built-in calendar does', () => {
    const date = fc.record({ year: fc.integer({ min: 1600, max: 2500 }), day: fc.integer({ min: 1, max: 365 }) });
    fc.assert(
      fc.property(date, date, (start, event) => {
        const days = (Date.UTC(event.year, 0, event.day) - Date.UTC(start.year, 0, start.day)) / 86_400_000;
        expect([...eventsByDay([event], start).keys()]).toEqual([days]);
      }),
    );
  });
});

describe('a manure schedule', () => {
  const spring: ManureSchedule = { name: 'spring', years: [2025, 2026], days: [110], manure_type: 'liquid' };

  it('takes one value for all events or one for each', () => {
    expect(manureApplications({ ...spring, nitrogen_kg: [900, 700] })).toEqual([
      { schedule: 'spring', year: 2025, day: 110, type: 'liquid', nitrogenKg: 900, phosphorusKg: 0 },
      { schedule: 'spring', year: 2026, day: 110, type: 'liquid', nitrogenKg: 700, phosphorusKg: 0 },
    ]);
  });

  it.each<[any, string]>([
    [{ nitrogen_kg: [900, 0] }, 'has nothing to apply on day 110 of 2026.'],
    [{ phosphorus_kg: -1 }, 'has -1 in phosphorus_kg.'],
    [{ nitrogen_kg: 1, manure_type: 'sollid' }, 'Did you mean "solid"?'],
  ])('refuses %j', (change, message) => {
    expect(() => manureApplications({ ...spring, ...change })).toThrow(message);
  });

  it('reports a bad value once, however many years it serves', () => {
    const problems = [];
    collecting(problems, () => manureApplications({ ...spring, nitrogen_kg: -1 }));
    expect(problems.map(({ key }) => key)).toEqual(['nitrogen_kg']);
  });

  it('points into the file that it came from', () => {
    const schedule = { ...spring, nitrogen_kg: [1, -2] };
    const { placeOf } = parseJsonDocument(JSON.stringify({ manure: schedule }, null, 1), 'farm.json');
    expect(() => manureApplications(schedule, (path) => placeOf(['manure', ...path]))).toThrow(
      'farm.json:14:4: manure.nitrogen_kg[1]: Schedule "spring" has -2 in nitrogen_kg.',
    );
  });
});

describeWithReference('the schedule vectors', () => {
  const vectors = JSON.parse(readFileSync(referencePath('farm', 'vectors-schedule.json'), 'utf8'));

  /** Undefined for a schedule that is refused. */
  function eventsOf({ years, days = [1], skip, repeat, attributes = [] }: any) {
    const schedule = { name: 'vector', years, days, pattern_skip: skip, pattern_repeat: repeat };
    return collecting([], () => scheduleEvents(schedule, { lists: { ...attributes } }));
  }

  it.each<any>(vectors.repeat.cases)('repetition %#', ({ in: given, out }) => {
    expect(eventsOf(given)?.map(({ year }) => year)).toEqual(out.expanded);
  });

  it.each<any>([...vectors.days_valid.cases, ...vectors.years_valid.cases])('validity %#', ({ in: given, out }) => {
    expect(eventsOf(given) !== undefined).toBe(out.valid);
  });

  it.each<any>([...vectors.events.cases, ...vectors.events_strict.cases])('events %#', ({ in: given, out }) => {
    const rows = eventsOf(given)?.map((event) => [
      ...given.attributes.map((_, list) => event[list]),
      event.year,
      event.day,
    ]);
    expect(rows ?? 'error').toEqual(out.events);
  });
});
