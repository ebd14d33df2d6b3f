import type { PlaceOf } from '../../files/json/place.js';
import { isJsonObject, ownMember, type Json, type JsonPath } from '../../files/json/value.js';

export interface Source {
  placeOf: PlaceOf;
  isFloatAt: (path: JsonPath) => boolean;
}

/** A value in a rule. It knows where it came from, so that a failure can point at the line. */
export interface Item {
  value: Json;
  source?: Source;
  parent?: Item;
  step?: string | number;
  /** Set on the result of arithmetic. */
  computed?: { size: number; isFloat: boolean };
  /** Set on a list that was put together from other items. */
  items?: Item[];
}

/** A rule that cannot be evaluated on this data. The message is a clause in lower case. */
export class RuleFault extends Error {}

export const listOf = (items: Item[]): Item => ({ value: items.map(({ value }) => value), items });

export function childOf(parent: Item, step: string | number): Item | undefined {
  const { value: container, source } = parent;
  const index = /^\d+$/.test(String(step)) ? Number(step) : -1;
  if (Array.isArray(container))
    return (
      parent.items?.[index] ??
      (index in container ? { value: container[index]!, source, parent, step: index } : undefined)
    );
  const value = isJsonObject(container) ? ownMember(container, String(step)) : undefined;
  return value === undefined ? undefined : { value, source, parent, step };
}

/** The elements of a list or the values of an object. Undefined for a scalar. */
export function itemsOf(parent: Item): Item[] | undefined {
  const { value: container, source, items } = parent;
  if (Array.isArray(container)) return items ?? container.map((value, step) => ({ value, source, parent, step }));
  return isJsonObject(container)
    ? Object.entries(container).map(([step, value]) => ({ value, source, parent, step }))
    : undefined;
}

export const pathTo = ({ parent, step }: Item): JsonPath => (parent ? [...pathTo(parent), step!] : []);

export function isFloat(item: Item): boolean {
  return !Number.isInteger(item.value) || (item.computed?.isFloat ?? item.source?.isFloatAt(pathTo(item)) ?? false);
}
