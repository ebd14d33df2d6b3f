import type { PairedPools } from '../compare/pair/tables.js';
import type { Difference } from '../compare/pools.js';
import { plural } from '../numeric/format.js';
import type { Pool } from '../results/pool.js';
import type { PlottedChange } from './plotted-change.js';

/** The differences, with one change in place of all the variables of an entity that came or went. */
export function byEntity(differences: readonly Difference[], paired: PairedPools): (Difference | PlottedChange)[] {
  const entitiesIn = (pool: Pool) => new Set(Array.from(pool.values(), ({ metadata }) => metadata?.entity));
  const [before, now] = [entitiesIn(paired.expected), entitiesIn(paired.actual)];
  const told = new Set<string>();
  return differences.flatMap((difference): (Difference | PlottedChange)[] => {
    const { kind: pattern, name } = difference;
    if (pattern !== 'added' && pattern !== 'removed') return [difference];
    const variable = pattern === 'added' ? difference.actual : difference.expected;
    const entity = variable.metadata?.entity;
    if (entity === undefined || (pattern === 'added' ? before : now).has(entity)) return [difference];
    if (told.has(entity)) return [];
    told.add(entity);
    const { length } = variable.values;
    const steps = {
      changed: length,
      expected: pattern === 'added' ? 0 : length,
      actual: pattern === 'added' ? length : 0,
    };
    const sentence = `"${entity}" ${pattern === 'added' ? 'is new, with' : 'is no longer in the results, where it had'} ${plural(length, 'row')}.`;
    return [{ change: { variable: name, entity, pattern, sentence, steps } }];
  });
}
