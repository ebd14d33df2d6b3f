import strftime from 'strftime';

export const MS_PER_DAY = 86_400_000;

const ISO_DATE = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?.*)?$/;

/** Days since 1970-01-01 of a date that starts with its year, or NaN. The time zone is left out of account. */
export function daysOfDate(text: string): number {
  const [, year, month, day, hour = 0, minute = 0, second = 0] = ISO_DATE.exec(text) ?? [];
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  if (date.getUTCDate() !== Number(day) || date.getUTCMonth() !== Number(month) - 1) return NaN;
  return date.getTime() / MS_PER_DAY + (Number(hour) + (Number(minute) + Number(second) / 60) / 60) / 24;
}

/** `2026-03-02` */
export function dateOfDays(days: number): string {
  return new Date(days * MS_PER_DAY).toISOString().slice(0, 10);
}

/** Local time as RuFaS writes it: `02-Mar-2026_Mon_10-03-57`. */
export const rufasTimestamp = (time: Date): string => strftime('%d-%b-%Y_%a_%H-%M-%S', time);
