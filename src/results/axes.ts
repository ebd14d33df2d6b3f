// Which columns say where a row is, and not how much of something there is. Their names tell.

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

/** Cow 13263 is not cow 13250, give or take. */
export const isIdentifier = (name: string): boolean => /(^|[_.])id$/i.test(name);
