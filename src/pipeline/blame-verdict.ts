// The search for causes that follows a check.
import { describeProblem, DriftgateError } from '../files/problems.js';
import type { Blame } from '../report/blame.js';
import type { Report } from '../report/report.js';
import { blame } from './blame/blame.js';
import type { CheckOptions } from './check.js';
import { placeInHead } from './head-lines.js';

/** It never throws, not even for a bug: the verdict stands, whatever becomes of the search. */
export async function blameVerdict({ scenarios }: Report, options: CheckOptions): Promise<Blame> {
  const { base, head, blameMinutes: minutes } = options;
  if (base === undefined) return unstarted('There is no base commit to take the edits back to.');
  const changed = scenarios.filter(({ status }) => status === 'changed').map(({ name }) => name);
  try {
    const found = await blame({ ...options, base, minutes, scenarios: changed });
    return head === undefined ? found : placeInHead(found, head);
  } catch (error) {
    return unstarted(
      error instanceof DriftgateError
        ? error.problems.map(describeProblem).join(' ')
        : `The search failed: ${String(error).replace(/\.$/, '')}.`,
    );
  }
}

const unstarted = (stopped: string): Blame => ({ causes: [], runs: 0, harmless: [], stopped });
