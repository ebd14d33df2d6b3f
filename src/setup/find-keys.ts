// The keys of long tables, which have a row for each entity and step.
import type { Rule } from '../compare/rules.js';
import { isIdentifier, timeKindOf, timeNameAmong } from '../results/axes.js';
import { jointCodes } from '../results/codes.js';
import { literalPattern } from '../results/pattern.js';
import type { Pool } from '../results/pool.js';
import { tablesIn, type NamedTable } from '../results/tables.js';

/** More entities than this are paired by their keys, and not each given series of their own. */
const MOST_ENTITIES = 2000;
const MOST_KEYS = 3;
const MOST_CANDIDATES = 8;

/** A rule for each table whose time recurs, and in which a few columns tell the rows of one time apart. */
export function rulesForLongTables(pool: Pool): Rule[] {
  return tablesIn(pool).flatMap((table): Rule[] => {
    const time = timeNameAmong(table.columns.keys());
    const keys = time === undefined ? undefined : keysOf(table, time);
    if (!keys) return [];
    const match = `^${literalPattern(table.names.length === 1 ? table.names[0]! : table.prefix + keys[0]!)}$`;
    if (distinctRows(table, keys) > MOST_ENTITIES) return [{ match, match_by: [...keys, time!] }];
    return [{ match, split_by: [...kindsOf(table, keys, time!), ...keys] }];
  });
}

const distinctRows = ({ columns }: NamedTable, names: readonly string[]): number =>
  jointCodes(names.map((name) => columns.get(name)!.values)).reduce((most, code) => Math.max(most, code + 1), 0);

const isText = ({ columns }: NamedTable, name: string): boolean => columns.get(name)!.values.kindAt(0) === 'string';

/** The fewest that will do: identifiers before text, and text before whole numbers. */
function keysOf(table: NamedTable, time: string): string[] | undefined {
  const names = [...table.columns.keys()];
  const rows = table.columns.get(time)!.values.length;
  // A year and a day together may be the time.
  const times = names.filter((name) => name === time || timeKindOf(name));
  if (distinctRows(table, times) * 1.5 > rows) return undefined;

  const isWhole = (name: string) => table.columns.get(name)!.values.numbers().every(Number.isInteger);
  const ranked = [isIdentifier, (name: string) => isText(table, name), isWhole].flatMap((test) => names.filter(test));
  const candidates = [...new Set(ranked)]
    .filter((name) => !times.includes(name) && 2 * distinctRows(table, [name]) <= rows)
    .slice(0, MOST_CANDIDATES);
  for (let size = 1; size <= MOST_KEYS; size++) {
    for (const keys of choices(candidates, size))
      if (distinctRows(table, [...times, ...keys]) === rows) return names.filter((name) => keys.includes(name));
  }
  return undefined;
}

function* choices(names: readonly string[], size: number): Generator<string[]> {
  if (size === 0) yield [];
  else
    for (const [index, name] of names.entries())
      for (const rest of choices(names.slice(index + 1), size - 1)) yield [name, ...rest];
}

/** A column of text that sorts the entities into a few kinds, such as cars and trucks. It then leads their names. */
function kindsOf(table: NamedTable, keys: readonly string[], time: string): string[] {
  const entities = distinctRows(table, keys);
  const isKind = (name: string) => {
    const kinds = distinctRows(table, [name]);
    return kinds > 1 && kinds < entities && distinctRows(table, [...keys, name]) === entities;
  };
  return [...table.columns.keys()]
    .filter((name) => name !== time && !keys.includes(name) && isText(table, name) && isKind(name))
    .slice(0, 1);
}
