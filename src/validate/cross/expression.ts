import { isJsonObject } from '../../files/json/value.js';
import { childOf, itemsOf, listOf, RuleFault, type Item } from './item.js';
import { calculate } from './operations.js';
import { relate } from './relationships.js';
import type { Aggregation, Expression, ForEach } from './rule-file.js';

/** The aliases of one block. */
export interface Scope {
  /** Throws if the alias is unknown or, unless `mayBeNull`, null. */
  get(alias: string, mayBeNull: boolean): Item;
  set(alias: string, item: Item): void;
  /** Whether several lists may be combined step by step, as the series of a results pool can. */
  combinesSeries: boolean;
}

/** Each side of a clause comes to a list. */
export function evaluate(expression: Expression, scope: Scope, mayBeNull: boolean): Item[] {
  const items = expression.for_each
    ? forEach(expression.for_each, scope)
    : aggregate(expression.aggregation ?? expression, scope, mayBeNull);
  if (expression.save_as) scope.set(expression.save_as, listOf(items));
  return items;
}

function aggregate(
  { operation = 'no_op', operands, ordered_variables, mode, apply_to }: Aggregation,
  scope: Scope,
  mayBeNull: boolean,
): Item[] {
  const aliases = operands ?? ordered_variables;
  if (!aliases) throw new RuleFault('a side names no operands');
  // A saved result is a list, but a list of one may be used beside other operands.
  const values = aliases
    .map((alias) => scope.get(alias, mayBeNull))
    .map((item) => (aliases.length > 1 && item.items?.length === 1 ? item.items[0]! : item));
  const lists = values.map(itemsOf);
  const list = lists.find(Boolean);
  if (!list) return operation === 'no_op' ? values : [calculate(operation, values)];

  const isWhole = (mode ?? apply_to) === 'aggregate' || apply_to === 'group';
  if (values.length > 1) {
    if (!scope.combinesSeries || operation === 'no_op' || isWhole)
      throw new RuleFault('a list or an object must be the only operand of its side');
    if (lists.some((each) => each && each.length !== list.length))
      throw new RuleFault('the series to be combined differ in length');
    return list.map((_, step) =>
      calculate(
        operation,
        values.map((value, operand) => lists[operand]?.[step] ?? value),
      ),
    );
  }
  if (!mode && !apply_to)
    throw new RuleFault(
      `"${aliases[0]!}" is a list or an object, so the side needs "${operands ? 'mode' : 'apply_to'}"`,
    );
  if (!isWhole) return list;
  return [operation === 'no_op' ? listOf(list) : calculate(operation, list)];
}

function forEach(loop: ForEach, scope: Scope): Item[] {
  if ((loop.value_to_compare === undefined) === (loop.field_to_compare === undefined)) {
    throw new RuleFault('"for_each" needs just one of "value_to_compare" and "field_to_compare"');
  }
  const source = scope.get(loop.in, false);
  if (!Array.isArray(source.value) || !source.value.every(isJsonObject))
    throw new RuleFault(`"${loop.in}" is not a list of objects`);
  const fieldOf = (item: Item, field: string) => childOf(item, field) ?? { value: null };
  const fixed =
    loop.value_to_compare === undefined
      ? undefined
      : scope.get(loop.value_to_compare, loop.relationship.endsWith('_null'));
  const others = fixed && (Array.isArray(fixed.value) ? itemsOf(fixed)! : [fixed]);

  const items = itemsOf(source)!;
  const passes = (item: Item) =>
    relate(loop.relationship, [fieldOf(item, loop.field)], others ?? [fieldOf(item, loop.field_to_compare!)]).holds;
  if (loop.mode === 'filter')
    return items
      .filter(passes)
      .map((item) => (loop.field_to_save === undefined ? item : fieldOf(item, loop.field_to_save)));
  const culprit = items.find((item) => !passes(item));
  // The verdict takes the place of the first item that fails, so that the message points there.
  return [{ ...(culprit && fieldOf(culprit, loop.field)), value: !culprit, items: undefined }];
}
