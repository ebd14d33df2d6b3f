import type { Pool } from './pool.js';

/** In order of preference. A unit may follow the name, as in `time (s)` or `time_s`. */
const TIME_NAMES = [
  /^simulation[_ ]?day$/i,
  /^(date|date[_ ]?time|timestamp)$/i,
  /^(time|t)(\s*[([].*[)\]]|_(s|sec|min|h|hr|d|days?|years?))?$/i,
  /^(day|step|time[_ ]?step|hour|week|month|year)s?$/i,
];

/** The one of these names that best reads as time. */
export function timeNameAmong(names: Iterable<string>): string | undefined {
  const all = [...names];
  return TIME_NAMES.map((pattern) => all.find((name) => pattern.test(name))).find(Boolean);
}

/** Gives the columns of one table their time column, if it has one. */
export function attachTime(columns: Pool): Pool {
  const name = timeNameAmong(columns.keys());
  if (name === undefined) return columns;
  const time = { name, values: columns.get(name)!.values };
  for (const [other, variable] of columns) if (other !== name) variable.time = time;
  return columns;
}

/** A filter file holds a table's columns as variables like any other. This finds their time again, by their shared prefix. */
export function withTableTimes(pool: Pool): Pool {
  const copy: Pool = new Map(Array.from(pool, ([name, variable]) => [name, { ...variable }]));
  const tables = new Map<string, Pool>();
  for (const [name, variable] of copy) {
    const prefix = name.slice(0, name.lastIndexOf('.') + 1);
    if (!tables.has(prefix)) tables.set(prefix, new Map());
    tables.get(prefix)!.set(name.slice(prefix.length), variable);
  }
  for (const columns of tables.values()) attachTime(columns);
  return copy;
}
