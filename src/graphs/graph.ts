import type { Axis, Figure } from '../charts/figure.js';
import { DriftgateError, problemsOf, type Problem } from '../files/problems.js';
import { daysOfDate } from '../numeric/dates.js';
import type { Pool } from '../results/pool.js';
import type { GraphFilter, GraphSettings, GraphType } from './filter.js';
import { labelsFor } from './legend.js';
import { prepareSeries, type Series } from './series.js';
import { withSharedY } from './shared-range.js';
import { styled, type Warn } from './style.js';
import { barbs, polar, quiver } from './types/directions.js';
import { boxplot, hexbin, histogram, pie, violin } from './types/distributions.js';
import { plot, scatter, spy, stackplot, stem } from './types/over-time.js';
import type { Composer, Labelled } from './types/scene.js';

const COMPOSERS: Record<GraphType, Composer> = {
  barbs,
  boxplot,
  hexbin,
  histogram,
  pie,
  plot,
  polar,
  quiver,
  scatter,
  spy,
  stackplot,
  stem,
  violin,
};
/** In these, expected results can lie on top of the actual ones. In the others they stand beside them. */
const OVERLAID: GraphType[] = ['plot', 'scatter'];
const DEFAULT_DATE_FORMAT = '%d/%m/%Y';

export interface Graph {
  title: string;
  /** Whether it shows a variable that changed. */
  changed: boolean;
  figure: Figure;
}

export interface GraphData {
  actual: Pool;
  /** The expected results of the variables that changed. */
  expected?: Pool;
  startDate?: string;
  /** The length of the simulation. By default it ends on the last day that any variable records. */
  days?: number;
}

/** The figures of some graph filters. A graph that fails is reported, and the others are still made. */
export function makeGraphs(
  filters: readonly GraphFilter[],
  data: GraphData,
): { graphs: Graph[]; problems: Problem[]; warnings: Problem[] } {
  const problems: Problem[] = [];
  const warnings = new Map<string, Problem>();
  const graphs = filters.flatMap(({ settings, name, placeOf }, index) => {
    try {
      const warn: Warn = (key, message) => warnings.set(`${index} ${message}`, { ...placeOf([key]), message });
      return [{ title: name, ...makeFigure(settings, data, warn) }];
    } catch (error) {
      problems.push(...problemsOf(error).map(({ key = 'filters', ...problem }) => ({ ...placeOf([key]), ...problem })));
      return [];
    }
  });
  return { graphs, problems, warnings: [...warnings.values()] };
}

function makeFigure(settings: GraphSettings, data: GraphData, warn: Warn): Omit<Graph, 'title'> {
  const start = settings.use_calendar_dates ? () => startDay(settings.start_date ?? data.startDate) : undefined;
  const prepare = (pool: Pool) =>
    prepareSeries(pool, settings, warn, data.days).map((series) => (start ? dated(series, start) : series));
  const actual = prepare(data.actual);
  const labels = labelsFor(actual, settings, warn);
  const before = new Map(
    data.expected?.size ? prepare(new Map([...data.actual, ...data.expected])).map((each) => [each.name, each]) : [],
  );
  const series = actual.map((each, index): Labelled => {
    const expected = before.get(each.name);
    const differs =
      expected &&
      (expected.y.length !== each.y.length || expected.y.some((value, row) => !Object.is(value, each.y[row])));
    return { ...each, label: labels[index]!, expected: differs ? expected : undefined };
  });

  const units = new Set(series.map(({ unit }) => unit));
  const value = { label: units.size === 1 && settings.display_units !== false ? series[0]!.unit : undefined };
  const compose = (shown: Labelled[], onScale = shown) =>
    COMPOSERS[settings.type]({ series: shown, onScale, time: timeAxis(series, settings, warn), value });
  const changed = series.some(({ expected }) => expected);
  if (!changed || OVERLAID.includes(settings.type))
    return { changed, figure: styled({ title: settings.title, panels: [compose(series)] }, settings, warn) };

  const sides = { Expected: series.map((each) => ({ ...each, ...each.expected })), Actual: series };
  const panels = Object.entries(sides).map(([title, shown]) => {
    const panel = compose(shown, Object.values(sides).flat());
    return { ...panel, title, legend: panel.legend && ('top' as const) };
  });
  return {
    changed,
    figure: styled({ title: settings.title, columns: 2, panels: withSharedY(panels) }, settings, warn),
  };
}

/** `2013-01-01`, or RuFaS's year and day of the year, `2013:1`. */
function startDay(text: string | undefined): number {
  const [, year, day] = /^(\d{4}):(\d{1,3})$/.exec(text ?? '') ?? [];
  const start = year ? daysOfDate(`${year}-01-01`) + Number(day) - 1 : daysOfDate(text ?? '');
  if (!Number.isNaN(start)) return start;
  const message = text === undefined ? 'Calendar dates need the date of day 0.' : `"${text}" is not a date.`;
  throw new DriftgateError({
    key: 'use_calendar_dates',
    message,
    remedy: 'Give "start_date" or --start-date, such as 2013-01-01.',
  });
}

function dated(series: Series, start: () => number): Series {
  if (series.time?.isDate) return series;
  const first = start();
  return { ...series, x: series.x.map((day) => first + day), time: { name: 'date', isDate: true } };
}

function timeAxis(
  series: readonly Series[],
  { date_format: format = DEFAULT_DATE_FORMAT }: GraphSettings,
  warn: Warn,
): Axis {
  if (series.every(({ time }) => time?.isDate)) {
    const isUsable = format.includes('%') && /^([^%]|%-?[aAbBdHIjmMpSUwWyY%])*$/.test(format);
    if (!isUsable) warn('date_format', `"${format}" is no date format, so "${DEFAULT_DATE_FORMAT}" is used.`);
    return { label: 'Calendar date', dateFormat: isUsable ? format : DEFAULT_DATE_FORMAT };
  }
  const names = new Set(series.map(({ time }) => time?.name.replace(/^simulation_day$/, 'Simulation day') ?? 'Step'));
  return { label: [...names].join(' or ') };
}
