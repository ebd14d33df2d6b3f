import type { Difference } from '../../compare/pools.js';
import type { Verdict } from '../../compare/verdict.js';
import type { Content } from '../../files/write.js';
import { ENSEMBLE_KEY, RESULTS_KEY } from '../../formats/json/filter-keys.js';
import type { Pool } from '../../results/pool.js';
import type { FilterFile } from '../filter-file.js';
import { variableJson } from '../variable-json.js';
import type { Edit } from './edit.js';
import { formatPatch } from './format.js';
import { poolEdits } from './pool-edits.js';

/** The patch for a filter file that has this verdict. Undefined if there is nothing to mend. */
export function filterFilePatch({ root }: FilterFile, verdict: Verdict): Content | undefined {
  const { status, differences, actual, paired } = verdict;
  if (verdict.isEmpty) return undefined;
  if (verdict.isSample)
    return differences.length > 0 || status === 'not_recorded'
      ? formatPatch(wholeSample(actual), [ENSEMBLE_KEY], root)
      : undefined;
  if (status !== 'not_recorded')
    return differences.length > 0 ? formatPatch(poolEdits(verdict), [RESULTS_KEY], root) : undefined;
  const everything = Array.from(actual, ([name, variable]): Difference => ({ kind: 'added', name, actual: variable }));
  const holder: Edit[] = root.members!.has(RESULTS_KEY) ? [] : [{ op: 'add', path: [], value: ['{}'] }];
  return formatPatch([...holder, ...poolEdits({ differences: everything, paired })], [RESULTS_KEY], root);
}

function* wholeSample(sample: Pool): Generator<Edit> {
  yield { op: 'add', path: [], value: ['{}'] };
  for (const [name, variable] of sample) yield { op: 'add', path: [name], value: variableJson(variable) };
}
