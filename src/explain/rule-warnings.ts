import type { Key } from '../compare/pair/find-tables.js';
import { keyColumnOf, type PairedTable } from '../compare/pair/tables.js';
import type { Rule } from '../compare/rules.js';
import type { Verdict } from '../compare/verdict.js';
import type { Problem, Warning } from '../files/problems.js';
import { plural } from '../numeric/format.js';
import type { Pool } from '../results/pool.js';
import { nameOf } from './change.js';

/** What a domain's rules did that their author may not have meant. */
export function ruleWarnings({ idleRules, paired }: Verdict): Warning[] {
  const tables = [...new Set(paired.tables.values())];
  return [...idleRules.map(idleRule), ...tables.flatMap((table) => repeatedKeys(table, paired.original.actual))];
}

function idleRule({ match, field }: Rule): Warning {
  return field === undefined
    ? { kind: 'idle', message: `The rule for "${match}" matches no variable.` }
    : { kind: 'idle', message: `The rule for the field "${field}" of "${match}" matches no field.` };
}

function repeatedKeys({ keys, rows }: PairedTable, actual: Pool): Problem[] {
  if (!rows?.repeatedKeys) return [];
  const { count, actualRow } = rows.repeatedKeys;
  const names = keys.map(({ variable, field }) => nameOf({ variable, field })).join(', ');
  const cellAt = (row: number) => (key: Key) => keyColumnOf(actual.get(key.variable)!, key).spelling(row)?.slice(0, 40);
  const example = actualRow === undefined ? '' : `, such as ${keys.map(cellAt(actualRow)).join(', ')}`;
  return [
    {
      message: `Several rows share a key (${names}) for ${plural(count, 'value')} of it${example}. Such rows are paired by their other columns, in any order.`,
      remedy: 'If a further column tells them apart, add it to "match_by".',
    },
  ];
}
