// What tells a filter file from a model's own output, which may well have a key called `expected_results`.
import { basename } from 'node:path';
import { kindOf } from '../../files/json/compact.js';
import type { JsonNode } from '../../files/json/indexed.js';
import type { Unchecked } from '../../results/unchecked.js';

/** Where a filter file holds its variables. */
export const RESULTS_KEY = 'expected_results';
/** Where it holds the summaries of an ensemble. RuFaS passes over that key. */
export const ENSEMBLE_KEY = 'ensemble';
export const SEEDS_KEY = 'random_seeds';
export const TIMESTAMP_KEY = 'expected_results_last_updated';

const SELECTION_KEYS = ['filters', 'variables', 'filter_by_exclusion', 'slice_start', 'slice_end'];
const KNOWN_KEYS = [...SELECTION_KEYS, 'name', SEEDS_KEY, TIMESTAMP_KEY, RESULTS_KEY, ENSEMBLE_KEY];

export function isFilterFile({ members }: JsonNode): boolean {
  if (!members?.has(RESULTS_KEY)) return false;
  return members.has('filters') || [...members.keys()].every((key) => KNOWN_KEYS.includes(key));
}

/** If a filter file stands for a model's results, its other keys are not read. Those that hold text are comments. */
export function keysBesideResults({ members }: JsonNode, file: string): Unchecked[] {
  const keys = [...members!.keys()].filter((key) => !KNOWN_KEYS.includes(key));
  return keys.map((name) =>
    kindOf(members!.get(name)!.text) === 'string'
      ? { kind: 'text', name: file, detail: `the text under "${name}" stands beside "${RESULTS_KEY}"` }
      : { kind: 'variable', name, detail: `it stands beside "${RESULTS_KEY}" in ${basename(file)}` },
  );
}
