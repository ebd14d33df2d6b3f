import { arrayOf, elementsOf, kindOf, membersOf } from '../files/json/compact.js';
import { numberAt } from '../files/json/number.js';
import { describePath, formatFloat, type JsonPath } from '../files/json/value.js';
import { concatenate } from '../files/write.js';
import type { Pool } from '../results/pool.js';
import { agree } from './nested.js';
import type { Treatment } from './rules.js';
import { EXACT, isIdentifier } from './tolerance.js';

export interface Average {
  pool: Pool;
  /** Why a variable has no mean. It then has the values of the first seed that wrote it. */
  disagreements: Map<string, string>;
}

/** The mean over seeds, position by position and at every depth. Nothing is dropped: a NaN in one seed stays NaN. */
export function averagePools(
  pools: readonly Pool[],
  seeds: readonly number[],
  treatmentOf: (name: string) => Treatment,
): Average {
  const average: Average = { pool: new Map(), disagreements: new Map() };
  for (const name of new Set(pools.flatMap((pool) => [...pool.keys()]))) {
    const variables = pools.map((pool) => pool.get(name));
    const first = variables.find((variable) => variable !== undefined)!;
    const treatment = treatmentOf(name);

    const mean = (values: (Buffer | undefined)[], path: JsonPath, isExact: boolean): Buffer | undefined => {
      const [lead] = values;
      const disagree = (what: string, differs: (value: Buffer | undefined, seed: number) => boolean) => {
        const seed = values.findIndex(differs);
        if (seed < 0) return false;
        const reason = `Seeds ${seeds[0]!} and ${seeds[seed]!} disagree at ${describePath(path)}: ${what}.`;
        if (!average.disagreements.has(name)) average.disagreements.set(name, reason);
        return true;
      };
      if (values.every((value) => (lead && value ? value.equals(lead) : lead === value))) return lead;
      if (disagree('only one of them has it', (value) => !value !== !lead)) return values.find(Boolean);
      const all = values as Buffer[];
      const kind = kindOf(lead!);
      if (disagree('the kinds of value differ', (value) => kindOf(value!) !== kind)) return lead;

      if (kind === 'number' && !isExact) return meanNumber(all);
      if (kind === 'array') {
        const lists = all.map((array) => [...elementsOf(array)]);
        if (disagree('the lengths differ', (_, seed) => lists[seed]!.length !== lists[0]!.length)) return lead;
        return arrayOf(
          lists[0]!.map((_, index) =>
            mean(
              lists.map((list) => list[index]),
              [...path, index],
              isExact,
            )!,
          ),
        );
      }
      if (kind === 'object') {
        const records = all.map((object) => new Map(membersOf(object)));
        const members = [...new Set(records.flatMap((record) => [...record.keys()]))].flatMap((key, index) => {
          const cells = records.map((record) => record.get(key));
          const isIgnored = path.length === 2 && !treatment.toleranceOf(key);
          return [
            `${index ? ',' : ''}${JSON.stringify(key)}:`,
            isIgnored ? cells.find(Boolean)! : mean(cells, [...path, key], isIdentifier(key))!,
          ];
        });
        return concatenate(['{', ...members, '}']);
      }
      disagree(
        kind === 'number' ? 'the identifiers differ' : 'the text differs',
        (value) => !agree(lead, value, EXACT),
      );
      return lead;
    };

    const part = (key: 'values' | 'infoMaps', label: string) =>
      mean(
        variables.map((variable) => variable?.[key]),
        [label],
        isIdentifier(name),
      );
    average.pool.set(
      name,
      treatment.ignore
        ? first
        : { ...first, values: part('values', 'values')!, infoMaps: part('infoMaps', 'info_maps') },
    );
  }
  return average;
}

function meanNumber(texts: readonly Buffer[]): Buffer {
  const numbers = texts.map((text) => numberAt(text, 0));
  if (numbers.every((number) => number === numbers[0])) return texts[0]!;
  return Buffer.from(formatFloat(numbers.reduce((sum, number) => sum + number) / numbers.length));
}
