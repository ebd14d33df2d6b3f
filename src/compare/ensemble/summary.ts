// One seed's results, boiled down to a few numbers for each series. The results themselves can then be let go.
import { withPlace } from '../../files/problems.js';
import { finiteMean } from '../../numeric/moments.js';
import { Column } from '../../results/column.js';
import { isGrid } from '../../results/grid.js';
import { unitOf, type Band, type Pool, type Variable } from '../../results/pool.js';
import { timelineOf, type Timeline } from '../../results/timeline.js';
import type { Value } from '../../results/value.js';
import { splitLongTables } from '../pair/split.js';
import { Rules, type CellRule, type Rule, type RuleSet } from '../rules.js';
import { EXACT } from '../tolerance.js';

/** The numbers kept for each series and seed, in the order in which they are stored. */
export const STATISTICS = [
  'count',
  'not_finite',
  'mean',
  'noise',
  'quarter_1',
  'quarter_2',
  'quarter_3',
  'quarter_4',
] as const;
export type Statistic = (typeof STATISTICS)[number];

const QUARTERS = 4;
const SHORTEST_QUARTERED = 8;
const BAND_POINTS = 24;

export interface SeriesSummary {
  /** NaN where a statistic does not apply. */
  statistics: Float64Array;
  /** The means of equal stretches of the run, to draw, and where those lie. */
  outline: Float64Array;
  along?: Pick<Band, 'x' | 'x_name' | 'is_date'>;
  units?: string;
}

export interface SeedSummary {
  series: Map<string, SeriesSummary>;
  ignored: string[];
  /** Identifiers and text, of which only the count is kept. */
  uncompared: string[];
  idleRules: Rule[];
}

export function summarise(results: Pool, ruleSet: RuleSet): SeedSummary {
  const pool = splitLongTables(results, ruleSet.rules);
  const rules = new Rules(ruleSet, [pool]);
  const summary: Omit<SeedSummary, 'idleRules'> = { series: new Map(), ignored: [], uncompared: [] };
  for (const [name, variable] of pool) {
    const rule = rules.of(name);
    if (rule.ignore) summary.ignored.push(name);
    else withPlace({ key: name }, addVariable.bind(undefined, summary, name, variable, rule));
  }
  return { ...summary, idleRules: rules.idle() };
}

/** A list of records has its count, and each of its fields is a series. */
function addVariable(summary: Omit<SeedSummary, 'idleRules'>, name: string, variable: Variable, rule: CellRule): void {
  const { values, infoMaps } = variable;
  const timeline = isGrid(variable) ? undefined : timelineOf(variable);
  const { numbers, uncompared, ignored } = numbersByField(values, rule);
  if (!numbers.has('')) summary.series.set(name, summaryOf(new Float64Array(0), values.length));
  for (const [path, own] of numbers) {
    const along = alongOf(own.length, timeline?.times?.length === own.length ? timeline : undefined);
    const units = unitOf(variable, path ? path.slice(1) : undefined);
    summary.series.set(name + path, { ...summaryOf(own, path ? own.length : values.length), along, units });
  }
  for (const path of uncompared) summary.uncompared.push(name + path);
  for (const path of ignored) summary.ignored.push(name + path);
  if (infoMaps) summary.uncompared.push(`${name}.info_maps`);
}

/** By the path of the field that holds them, such as `.milk`, or '' outside records. True is 1, and null is NaN. */
function numbersByField(column: Column, rule: CellRule) {
  const [uncompared, ignored] = [new Set<string>(), new Set<string>()];
  const plain = column.numbers();
  if (rule.tolerance !== EXACT && !plain.includes(NaN)) return { numbers: new Map([['', plain]]), uncompared, ignored };

  const lists = new Map<string, number[]>();
  function visit(value: Value | undefined, own: CellRule, path: string): void {
    if (own.ignore) ignored.add(path);
    else if (Array.isArray(value)) for (const element of value) visit(element, own, path);
    else if (value instanceof Map) for (const [key, member] of value) visit(member, own.field(key), `${path}.${key}`);
    else if (typeof value === 'string' || own.tolerance === EXACT) uncompared.add(path);
    else (lists.get(path) ?? lists.set(path, []).get(path)!).push(value === null ? NaN : Number(value));
  }
  for (let row = 0; row < column.length; row++) visit(column.at(row), rule, '');
  return {
    numbers: new Map(Array.from(lists, ([path, list]) => [path, Float64Array.from(list)])),
    uncompared,
    ignored,
  };
}

function summaryOf(numbers: Float64Array, count: number): SeriesSummary {
  const finite = numbers.filter(Number.isFinite);
  const quarters =
    numbers.length >= SHORTEST_QUARTERED ? meansOfStretches(numbers, QUARTERS) : new Float64Array(QUARTERS).fill(NaN);
  // The mean step from one value to the next sees added noise, where a variance would see mostly the season.
  const steps = finite.subarray(1).map((value, row) => Math.abs(value - finite[row]!));
  const statistics = Float64Array.of(
    count,
    numbers.length - finite.length,
    finiteMean(finite),
    finiteMean(steps),
    ...quarters,
  );
  return { statistics, outline: meansOfStretches(numbers, Math.min(BAND_POINTS, numbers.length)) };
}

function alongOf(length: number, timeline: Timeline | undefined): SeriesSummary['along'] {
  const times = timeline?.times ?? new Float64Array(length).map((_, row) => row);
  return {
    x: Array.from(meansOfStretches(times, Math.min(BAND_POINTS, length))),
    x_name: timeline?.name,
    is_date: timeline?.isDate || undefined,
  };
}

function meansOfStretches(numbers: Float64Array, count: number): Float64Array {
  const edge = (stretch: number) => Math.floor((stretch * numbers.length) / count);
  return new Float64Array(count).map((_, stretch) => finiteMean(numbers.subarray(edge(stretch), edge(stretch + 1))));
}
