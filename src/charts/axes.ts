import type { Scale, ScaleOptions } from 'chart.js';
import strftime from 'strftime';
import { MS_PER_DAY } from '../numeric/dates.js';
import { formatNumber } from '../numeric/format.js';
import type { Axis } from './figure.js';
import { abridged, FAINT_INK, fontOf, GRID, INK } from './theme.js';

const utcFormat = strftime.utc();
const MOST_DATE_TICKS = 9;

export interface AxisStyle {
  fontSize: number;
  grid: boolean;
  /** A fixed width for the y axis keeps stacked panels in line. */
  width?: number;
  /** The y axis is at least this wide, and wider if its labels need it. */
  leastWidth?: number;
}

export function scaleOptions(
  axis: Axis,
  direction: 'x' | 'y',
  { fontSize, grid, width, leastWidth = 0 }: AxisStyle,
): ScaleOptions<'linear'> {
  const positions = axis.ticks ?? (axis.names && [...axis.names.keys()]);
  const labelOf = (value: number) => {
    if (axis.names) return abridged(axis.names[positions!.indexOf(value)] ?? '', 32);
    if (axis.dateFormat) return abridged(dateLabel(axis.dateFormat, value), 40);
    return formatNumber(value, 10);
  };
  const options = {
    type: axis.scale === 'log' ? 'logarithmic' : 'linear',
    display: !axis.hidden,
    min: axis.min,
    max: axis.max,
    suggestedMin: axis.covers?.[0],
    suggestedMax: axis.covers?.[1],
    reverse: axis.reversed,
    bounds: direction === 'x' ? 'data' : 'ticks',
    title: { display: Boolean(axis.label), text: abridged(axis.label ?? '', 70), color: INK, font: fontOf(fontSize) },
    grid: { display: grid, color: GRID },
    ticks: {
      color: FAINT_INK,
      font: fontOf(fontSize - 1),
      includeBounds: false,
      autoSkip: !axis.names || axis.names.length > 60,
      maxTicksLimit: positions ? undefined : 11,
      maxRotation: axis.names || axis.dateFormat ? 60 : 0,
      callback: (value: number | string) => labelOf(Number(value)),
    },
    afterBuildTicks(scale: Scale) {
      const dates = axis.dateFormat ? dateTicks(scale.min, scale.max) : undefined;
      const chosen = positions ?? dates ?? (axis.scale === 'log' ? logTicks(scale) : roundTicks(scale));
      if (chosen)
        scale.ticks = chosen.filter((value) => value >= scale.min && value <= scale.max).map((value) => ({ value }));
    },
    afterFit(scale: Scale) {
      if (direction === 'y') scale.width = Math.max(width ?? scale.width, leastWidth);
    },
  };
  return options as ScaleOptions<'linear'>;
}

/** The strftime package counts `%j` one too low at midnight, so the day of the year is filled in first. */
function dateLabel(format: string, days: number): string {
  const date = new Date(days * MS_PER_DAY);
  const dayOfYear = String(Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / MS_PER_DAY) + 1);
  const filled = format.replace(/%-?./g, (code) =>
    code === '%j' ? dayOfYear.padStart(3, '0') : code === '%-j' ? dayOfYear : code,
  );
  return utcFormat(filled, date);
}

/** Where an axis ends at the data, Chart.js counts its ticks from that odd number. Its spacing is kept. */
function roundTicks({ ticks, min }: Scale): number[] | undefined {
  const step = Number(((ticks[2]?.value ?? NaN) - (ticks[1]?.value ?? NaN)).toPrecision(2));
  if (!(step > 0) || ticks.length < 4) return undefined;
  return Array.from({ length: ticks.length + 1 }, (_, tick) =>
    Number(((Math.ceil(min / step - 1e-9) + tick) * step).toPrecision(14)),
  );
}

/** On a logarithmic axis, 1, 2 and 5 times the powers of ten, or the powers alone where there are many. */
function logTicks({ ticks, min, max }: Scale): number[] {
  const leads = max / min > 1000 ? /^1e/ : max / min > 10 ? /^[125]e/ : /./;
  return ticks.map(({ value }) => value).filter((value) => leads.test(Number(value.toPrecision(6)).toExponential()));
}

/** Whole hours or days over a short range, and otherwise the first days of months. */
function dateTicks(min: number, max: number): number[] | undefined {
  const days = max - min;
  if (!(days >= 0.1 && days < 1e6)) return undefined;
  const series = (step: number, at: (count: number) => number) =>
    Array.from({ length: MOST_DATE_TICKS + 3 }, (_, tick) => at(tick * step));
  if (days < 2) {
    const hours = [1, 2, 3, 6].find((step) => step * MOST_DATE_TICKS >= days * 24) ?? 12;
    // A millisecond more, so that rounding does not label 06:00 as 05:59.
    return series(hours, (count) => (Math.ceil((min * 24) / hours) * hours + count) / 24 + 1 / MS_PER_DAY);
  }
  if (days < 75) return series(Math.ceil(days / MOST_DATE_TICKS), (count) => Math.ceil(min) + count);
  const needed = days / 30.4 / MOST_DATE_TICKS;
  const months = [1, 2, 3, 6].find((step) => step >= needed) ?? 12 * Math.ceil(needed / 12);
  const start = new Date(min * MS_PER_DAY);
  const firstMonth = start.getUTCMonth() - (start.getUTCMonth() % months);
  return series(months, (count) => Date.UTC(start.getUTCFullYear(), firstMonth + count) / MS_PER_DAY);
}
