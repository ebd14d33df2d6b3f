import type { Column } from '../results/column.js';
import type { Variable } from '../results/pool.js';
import type { Value } from '../results/value.js';
import type { CellRule, VariableRule } from './rules.js';

/** The fields of a variable that its rule ignores, by their paths. Asking for every field also shows which rules are idle. */
export function ignoredFieldsOf({ values, infoMaps }: Variable, rule: VariableRule): string[] {
  const ignored = new Set<string>();

  function enter(key: string, outer: CellRule, prefix: string, visit: (rule: CellRule, prefix: string) => void): void {
    const own = outer.field(key);
    if (own.ignore) ignored.add(prefix + key);
    else visit(own, `${prefix}${key}.`);
  }

  function visitColumn(column: Column, rule: CellRule, prefix: string): void {
    if (!column.mayHoldRecords()) return;
    const fields = column.fields();
    for (const [key, field] of fields ?? []) enter(key, rule, prefix, visitColumn.bind(undefined, field));
    for (let row = 0; !fields && row < column.length; row++) {
      const kind = column.kindAt(row);
      if (kind === 'object' || kind === 'array') visitValue(column.at(row), rule, prefix);
    }
  }

  function visitValue(value: Value | undefined, rule: CellRule, prefix: string): void {
    if (Array.isArray(value)) for (const element of value) visitValue(element, rule, prefix);
    if (value instanceof Map)
      for (const [key, member] of value) enter(key, rule, prefix, visitValue.bind(undefined, member));
  }

  if (rule.fieldRules.length === 0) return [];
  visitColumn(values, rule, '');
  if (infoMaps) visitColumn(infoMaps, rule.infoMaps, 'info_maps.');
  return [...ignored];
}
