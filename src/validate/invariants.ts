import type { Problem } from '../files/problems.js';
import type { Pool } from '../results/pool.js';
import { resultsData } from './cross/addresses.js';
import { checkRules } from './cross/check-rules.js';
import type { PlacedBlock } from './cross/rule-file.js';
import { Tally } from './tally.js';

/** The cross-validation rules that a scenario's results break, such as a mass balance. */
export function brokenInvariants(blocks: readonly PlacedBlock[], results: Pool): Problem[] {
  const tally = new Tally();
  checkRules(blocks, resultsData(results), tally);
  return tally.result().problems.flatMap(({ severity, ...problem }) => (severity === 'error' ? [problem] : []));
}
