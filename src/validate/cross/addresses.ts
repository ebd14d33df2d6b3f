import { didYouMean } from '../../files/did-you-mean.js';
import { isJsonObject } from '../../files/json/value.js';
import { cellsOf, hasDecimalPoint } from '../../results/column.js';
import type { Pool } from '../../results/pool.js';
import { describeInputPath } from '../data-file.js';
import { asHint, type RuleData } from './check-rules.js';
import { childOf, itemsOf, listOf, type Item } from './item.js';

/** One input file after its check. */
export interface InputItem {
  item: Item;
  /** The top-level fields that were found invalid. */
  rejected: ReadonlySet<string>;
}

/** An address is the entry's name, then keys and positions, joined by dots. */
export function inputData(inputs: ReadonlyMap<string, InputItem>): RuleData {
  return {
    combinesSeries: false,
    at(address) {
      const [name = '', ...steps] = address.split('.');
      const input = inputs.get(name);
      if (!input) return `the address "${address}" names no input${asHint(didYouMean(name, inputs.keys()))}`;
      return (steps.length ? input.rejected.has(steps[0]!) : input.rejected.size > 0)
        ? undefined
        : follow(input.item, steps, address, false);
    },
  };
}

/** An address is a variable's name, then positions and fields. A field of a series of records is a series itself. */
export function resultsData(pool: Pool): RuleData {
  return {
    combinesSeries: true,
    at(address) {
      const parts = address.split('.');
      const cut = parts.findLastIndex((_, index) => pool.has(parts.slice(0, index + 1).join('.'))) + 1;
      if (cut === 0) return `the address "${address}" names no variable${asHint(didYouMean(address, pool.keys()))}`;
      const name = parts.slice(0, cut).join('.');
      const variable = pool.get(name)!;
      const source = {
        placeOf: (path: readonly (string | number)[]) => ({ key: describeInputPath([name, ...path]) }),
        isFloatAt: () => hasDecimalPoint(variable.values),
      };
      return follow({ value: cellsOf(variable.values), source }, parts.slice(cut), address, true);
    },
  };
}

function follow(start: Item, steps: readonly string[], address: string, readsColumns: boolean): Item | string {
  let item = start;
  for (const step of steps) {
    const cells =
      readsColumns && Array.isArray(item.value) && !/^\d+$/.test(step)
        ? itemsOf(item)!.flatMap((row) => childOf(row, step) ?? [])
        : [];
    const next = cells.length > 0 ? listOf(cells) : childOf(item, step);
    if (!next)
      return `the address "${address}" leads nowhere at "${step}"${asHint(isJsonObject(item.value) ? didYouMean(step, Object.keys(item.value)) : undefined)}`;
    item = next;
  }
  return item;
}
