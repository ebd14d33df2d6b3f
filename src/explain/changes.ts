import { kindOf } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { describePath } from '../files/json/value.js';
import { cellOf, indexRows } from '../results/column.js';
import { unitOf, type Variable } from '../results/pool.js';
import type { Aligned } from '../compare/pair/tables.js';
import { deviationOf, type Change, type Explanation, type Step } from './change.js';
import type { Plot } from './chart-data.js';
import { compareColumns, type ColumnPair } from '../compare/columns.js';
import { evidenceOf, explainColumn } from './patterns/column.js';
import type { Evidence } from './patterns/evidence.js';
import { sentenceFor } from './sentence.js';
import { differencesBetween, type LeafDifference } from '../compare/nested.js';
import type { SeriesPair } from '../compare/series.js';
import { timelineOf, type Timeline } from '../results/timeline.js';

/** A change, with the series from which its chart can be made. */
export interface Finding {
  change: Change;
  plot?: Plot;
}

const LONGEST_VALUE = 60;
/** One or two values with no time are a summary of the run, and say nothing about when it began to differ. */
const SHORTEST_SERIES = 3;
const MOST_RENAMED_FIELDS = 30;

/** One finding for each column of the series that fails. `prefix` goes before the names of its fields. */
export function findingsIn(variable: string, series: SeriesPair, sides: Aligned, prefix?: string): Finding[] {
  const { expected, actual, columns } = series;
  const isLonger = actual.rows.starts.length > expected.rows.starts.length;
  const [ours, theirs] = [() => timelineOf(sides.expected, expected), () => timelineOf(sides.actual, actual)];
  const timeline = isLonger ? (theirs() ?? ours()) : (ours() ?? theirs());

  const added = columns.filter(({ field }) => field !== undefined && !expected.fields!.has(field));
  const removed = columns.filter(({ field }) => field !== undefined && !actual.fields!.has(field));
  const renamed = renamedFields(removed, added);
  const newNames = new Set(renamed.values());

  return columns.flatMap((pair): Finding[] => {
    const field = [prefix, pair.field].filter((part) => part !== undefined).join('.');
    const names = { variable, field: prefix === undefined ? pair.field : field };
    const unit = prefix ? undefined : (unitOf(sides.actual, pair.field) ?? unitOf(sides.expected, pair.field));
    const lengths = { expected: pair.expected.starts.length, actual: pair.actual.starts.length };
    const changed = pair.failures + Math.abs(lengths.expected - lengths.actual);
    if (changed === 0 || newNames.has(pair)) return [];

    const facts = { ...names, unit, steps: { changed, ...lengths } };
    if (renamed.has(pair))
      return [plainFinding({ ...facts, pattern: 'renamed', renamed_to: renamed.get(pair)!.field })];
    if (added.includes(pair)) return [plainFinding({ ...facts, pattern: 'added' })];
    if (removed.includes(pair)) return [plainFinding({ ...facts, pattern: 'removed' })];

    const evidence = evidenceOf(pair);
    const first = evidence.failing[0] ?? pair.cells.length;
    const stepAt = (row: number) => stepOf(pair, row, timeline, sides.expectedRows);
    const finding = plainFinding({
      ...facts,
      ...explainColumn(pair, evidence),
      tolerance: pair.tolerance,
      time_name: timeline?.name,
      moved_at: timeline?.times?.[first] ?? (lengths.expected >= SHORTEST_SERIES ? first : undefined),
      first: stepAt(first),
      worst: stepAt(pair.gauge.used > 1 ? pair.gauge.row : first),
      ...(evidence.isNumeric && totalsOf(evidence)),
    });
    const { tolerance } = evidence;
    return [
      evidence.isNumeric
        ? { ...finding, plot: { expected: evidence.expected, actual: evidence.actual, tolerance, timeline, first } }
        : finding,
    ];
  });
}

/** For a variable, or its info maps, that only one side has or that has a new name. */
export function wholeFinding(
  names: Pick<Change, 'variable' | 'field'>,
  explanation: Explanation,
  variable: Variable,
): Finding {
  const { length } = indexRows(variable.values).starts;
  const steps = {
    changed: explanation.pattern === 'renamed' ? 0 : length,
    expected: explanation.pattern === 'added' ? 0 : length,
    actual: explanation.pattern === 'removed' ? 0 : length,
  };
  return plainFinding({ ...names, ...explanation, unit: unitOf(variable), steps });
}

function plainFinding(facts: Omit<Change, 'sentence'>): Finding {
  return { change: { ...facts, sentence: sentenceFor(facts) } };
}

function renamedFields(removed: ColumnPair[], added: ColumnPair[]): Map<ColumnPair, ColumnPair> {
  const free = added.slice(0, MOST_RENAMED_FIELDS);
  const renamed = new Map<ColumnPair, ColumnPair>();
  for (const old of removed.slice(0, MOST_RENAMED_FIELDS)) {
    const found = free.findIndex(
      ({ actual }) =>
        actual.starts.length === old.expected.starts.length &&
        compareColumns(old.expected, actual, old.tolerance).failures === 0,
    );
    if (found >= 0) renamed.set(old, free.splice(found, 1)[0]!);
  }
  return renamed;
}

function stepOf(pair: ColumnPair, row: number, timeline: Timeline | undefined, expectedRows?: number[]): Step {
  const leaves = differencesBetween(cellOf(pair.expected, row), cellOf(pair.actual, row), pair.tolerance);
  const numberOf = (text: Buffer | undefined) => (text && kindOf(text) === 'number' ? numberAt(text, 0) : NaN);
  let shown: LeafDifference | undefined;
  for (const leaf of leaves) {
    const isWorst = numberOf(leaf.expected) === pair.gauge.expected && numberOf(leaf.actual) === pair.gauge.actual;
    if (!shown || isWorst) shown = leaf;
  }
  const spelt = (text: Buffer | undefined) =>
    text && text.toString('utf8', 0, LONGEST_VALUE) + (text.length > LONGEST_VALUE ? '…' : '');
  return {
    index: expectedRows?.[row] ?? row,
    time: timeline?.labelAt(row),
    within: shown?.path.length ? describePath(shown.path) : undefined,
    expected: spelt(shown?.expected),
    actual: spelt(shown?.actual),
    ...deviationOf(numberOf(shown?.expected), numberOf(shown?.actual)),
  };
}

function totalsOf(evidence: Evidence): Pick<Change, 'total' | 'mean'> {
  const [ours, theirs] = [finiteSum(evidence.expected), finiteSum(evidence.actual)];
  const mean = { expected: ours.sum / ours.count, actual: theirs.sum / theirs.count };
  return Number.isFinite(mean.expected + mean.actual)
    ? { total: { expected: ours.sum, actual: theirs.sum }, mean }
    : {};
}

function finiteSum(values: Float64Array): { sum: number; count: number } {
  let sum = 0;
  let count = values.length;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- an iterator takes twice as long over a typed array
  for (let row = 0; row < values.length; row++) {
    if (Number.isFinite(values[row])) sum += values[row]!;
    else count--;
  }
  return { sum, count };
}
