// Which columns say where a row is, and not how much of something there is. Their names tell.

/** In order of preference. A unit may follow the name, as in `time (s)` or `time_s`. */
const TIME_NAMES = [
  /^simulation[_ ]?day$/i,
  /^(date|date[_ ]?time|timestamp)$/i,
  /^(time|t)(\s*[([].*[)\]]|_(s|sec|min|h|hr|d|days?|years?))?$/i,
  /^(time_?step|step|sim|simulation|model)[_ ]time$/i,
  /^(day|step|time[_ ]?step|hour|week|month|year)s?$/i,
];

/** The one of these names that best reads as time. */
export function timeNameAmong(names: Iterable<string>): string | undefined {
  const all = [...names];
  return TIME_NAMES.map((pattern) => all.find((name) => pattern.test(name))).find(Boolean);
}

/** A `count` of days or the like, a reading of a `clock`, or a `coordinate` of a grid. */
export type AxisKind = 'count' | 'clock' | 'coordinate';

const COUNTS = /^(simulation[_ ]?day|(day|step|time[_ ]?step|week|month|year)s?|doy|(.*[_ ])?date([_ ].*)?)$/i;
const CLOCKS = /(^|[_ ])(date[_ ]?time|time[_ ]?stamp)$/i;
/** A capital T is a temperature, unless its unit says otherwise. */
const TEMPERATURE = /^T(?![_ ]*[([]?(s|sec|min|h|hr|d|days?|years?)[)\]]?$)/;

/** By the last part of a name. A table may have several times, such as a year and a day. */
export function timeKindOf(name: string): AxisKind | undefined {
  const own = name.slice(name.lastIndexOf('.') + 1);
  if (CLOCKS.test(own)) return 'clock';
  if (COUNTS.test(own)) return 'count';
  return timeNameAmong([own]) && !(TEMPERATURE.test(own) && !/^time/i.test(own)) ? 'clock' : undefined;
}

/** Cow 13263 is not cow 13250, give or take. `id` must be a word of its own, which in `humid` and `LIPID` it is not. */
export const isIdentifier = (name: string): boolean => /(^|[^\p{L}])ids?$/iu.test(name) || /\p{Ll}I[Dd]s?$/u.test(name);
