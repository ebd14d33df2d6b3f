// Differences in the words of DeepDiff, which RuFaS's comparison files quote.
import { differencesBetween } from '../compare/cells.js';
import type { ColumnComparison, Sides } from '../compare/columns.js';
import { formerRowsOf, type PairedPools } from '../compare/pair/tables.js';
import { namesOf, type Comparison, type Difference } from '../compare/pools.js';
import type { CellRule } from '../compare/rules.js';
import { spellingsIn } from '../files/json/spelling.js';
import type { JsonPath } from '../files/json/value.js';
import { cellsOf, Column } from '../results/column.js';
import type { Variable } from '../results/pool.js';
import { asJson, kindOfValue, type Value } from '../results/value.js';

/** The patch holds every difference. This list is for people. */
const MOST_DIFFERENCES = 5000;

const CATEGORIES = [
  'values_changed',
  'type_changes',
  'dictionary_item_added',
  'dictionary_item_removed',
  'iterable_item_added',
  'iterable_item_removed',
] as const;

type Entry = [category: (typeof CATEGORIES)[number], path: JsonPath, payload: unknown];

/** The categories that have entries, in DeepDiff's order. */
export function deepDiffOf({ differences, paired }: Comparison): [category: string, entries: object][] {
  const entries: Entry[] = [];
  for (const difference of differences) {
    for (const entry of entries.length < MOST_DIFFERENCES ? entriesOf(difference, paired) : [])
      if (entries.push(entry) === MOST_DIFFERENCES) break;
  }
  return CATEGORIES.flatMap((category): [string, object][] => {
    const own = entries
      .filter((entry) => entry[0] === category)
      .map(([, path, payload]) => [pythonPath(path), payload]);
    return own.length > 0 ? [[category, Object.fromEntries(own) as object]] : [];
  });
}

function* entriesOf(difference: Difference, paired: PairedPools): Generator<Entry> {
  const { kind, name } = difference;
  const whole = ({ values, infoMaps }: Variable) => ({
    info_maps: infoMaps && cellsOf(infoMaps),
    values: cellsOf(values),
  });
  if (kind === 'removed' || kind === 'renamed') yield ['dictionary_item_removed', [name], whole(difference.expected)];
  if (kind === 'added' || kind === 'renamed')
    yield ['dictionary_item_added', namesOf(difference).slice(-1), whole(difference.actual)];
  if (kind !== 'changed') return;

  const { expected, actual } = difference;
  const rule = paired.ruleOf(name);
  const formerRows = formerRowsOf(paired, name);
  const at = (part: string) => (row: number) => [name, part, formerRows?.[row] ?? row];
  if (difference.shape === 'info_maps') {
    const category = actual.infoMaps ? 'dictionary_item_added' : 'dictionary_item_removed';
    yield [category, [name, 'info_maps'], cellsOf((actual.infoMaps ?? expected.infoMaps)!)];
  }
  if (difference.infoMaps.length > 0) {
    const series = { expected: expected.infoMaps!, actual: actual.infoMaps! };
    yield* seriesEntries(series, difference.infoMaps, rule.infoMaps, at('info_maps'));
  }
  yield* seriesEntries({ expected: expected.values, actual: actual.values }, difference.values, rule, at('values'));
}

function* seriesEntries(
  { expected, actual }: Sides<Column>,
  columns: readonly ColumnComparison[],
  rule: CellRule,
  pathOf: (row: number) => JsonPath,
): Generator<Entry> {
  for (let row = 0; row < Math.max(expected.length, actual.length); row++) {
    if (columns.every(({ fails }) => fails[row] === 0)) continue;
    for (const leaf of differencesBetween(expected.at(row), actual.at(row), rule)) {
      const typeIn = (side: Column, value: Value) => pythonType(value, spellingsIn(side.spelling(row)!)(leaf.path)!);
      const path = [...pathOf(row), ...leaf.path];
      if (leaf.expected === undefined || leaf.actual === undefined) {
        const container = typeof path.at(-1) === 'number' ? 'iterable' : 'dictionary';
        yield [
          `${container}_item_${leaf.actual === undefined ? 'removed' : 'added'}`,
          path,
          asJson(leaf.actual ?? leaf.expected),
        ];
        continue;
      }
      const values = { new_value: asJson(leaf.actual), old_value: asJson(leaf.expected) };
      if (kindOfValue(leaf.expected) === kindOfValue(leaf.actual)) yield ['values_changed', path, values];
      else
        yield [
          'type_changes',
          path,
          { old_type: typeIn(expected, leaf.expected), new_type: typeIn(actual, leaf.actual), ...values },
        ];
    }
  }
}

/** `root['name']['values'][3]` */
function pythonPath(path: JsonPath): string {
  const subscript = (step: string | number) =>
    typeof step === 'number' ? `[${step}]` : step.includes("'") ? `["${step}"]` : `['${step}']`;
  return `root${path.map(subscript).join('')}`;
}

function pythonType(value: Value, spelling: string): string {
  const number = /^-?\d+$/.test(spelling) ? 'int' : 'float';
  return { object: 'dict', array: 'list', string: 'str', boolean: 'bool', null: 'NoneType', number }[
    kindOfValue(value)
  ];
}
