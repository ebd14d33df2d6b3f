import type { Difference } from '../../compare/pools.js';
import type { Verdict } from '../../compare/verdict.js';
import type { Content } from '../../files/write.js';
import { RESULTS_KEY } from '../../formats/json/filter-keys.js';
import type { FilterFile } from '../filter-file.js';
import type { Edit } from './edit.js';
import { formatPatch } from './format.js';
import { poolEdits } from './pool-edits.js';

/** The patch for a filter file that has this verdict. Undefined if there is nothing to mend. */
export function filterFilePatch({ root }: FilterFile, verdict: Verdict): Content | undefined {
  const { status, differences, actual, paired } = verdict;
  if (verdict.isEmpty) return undefined;
  if (status !== 'not_recorded')
    return differences.length > 0 ? formatPatch(poolEdits(verdict), [RESULTS_KEY], root) : undefined;
  const everything = Array.from(actual, ([name, variable]): Difference => ({ kind: 'added', name, actual: variable }));
  const holder: Edit[] = root.members!.has(RESULTS_KEY) ? [] : [{ op: 'add', path: [], value: ['{}'] }];
  return formatPatch([...holder, ...poolEdits({ differences: everything, paired })], [RESULTS_KEY], root);
}
