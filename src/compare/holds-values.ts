import type { Pool } from '../results/pool.js';
import type { Value } from '../results/value.js';
import type { CellRule } from './rules.js';

/** Whether a pool has even one value that its rules let be compared. A heading with no rows has none. */
export function holdsValues(pool: Pool, ruleOf: (name: string) => CellRule): boolean {
  for (const [name, { values }] of pool) {
    const rule = ruleOf(name);
    // The first row nearly always settles it, and is found without counting the others.
    for (let row = 0; !rule.ignore && values.kindAt(row); row++) if (isValue(values.at(row), rule)) return true;
  }
  return false;
}

function isValue(cell: Value | undefined, rule: CellRule): boolean {
  if (rule.ignore) return false;
  if (cell instanceof Map) return [...cell].some(([key, member]) => isValue(member, rule.field(key)));
  return Array.isArray(cell) ? cell.some((element) => isValue(element, rule)) : true;
}
