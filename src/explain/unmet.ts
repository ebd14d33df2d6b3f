import type { Disagreement } from '../compare/seeds/mean-column.js';
import type { Range, Unmet } from '../compare/verdict.js';
import { describePath, quoteJson } from '../files/json/value.js';
import { formatNumber } from '../numeric/format.js';

const DISAGREEMENTS: Record<Disagreement['reason'], string> = {
  presence: 'only one of them has it',
  kind: 'the kinds of value differ',
  length: 'the lengths differ',
  identifier: 'the identifiers differ',
  text: 'the text differs',
};

const MOST_NOTE_CHARS = 300;

/** Why a requirement is not met, in one sentence. */
export function describeUnmet(unmet: Unmet, seeds: readonly number[]): string {
  const missing = 'is missing from the results';
  switch (unmet.kind) {
    case 'seeds':
      return `Seeds ${seeds[0]!} and ${seeds[unmet.seed]!} disagree at ${describePath(unmet.path)}: ${DISAGREEMENTS[unmet.reason]}.`;
    case 'must_change':
      return `It is listed as having to change, but ${unmet.isMissing ? missing : 'is within tolerance'}.`;
    case 'accepted_range': {
      const { accepted, observed, isMissing } = unmet;
      const found = observed && `runs from ${formatNumber(observed.min, 8)} to ${formatNumber(observed.max, 8)}`;
      return `Its accepted range is ${accepted.min} to ${accepted.max}${describeNotes(accepted)}, but it ${found ?? (isMissing ? missing : 'holds no numbers')}.`;
    }
  }
}

/** What else the range's entry says, such as where in the literature it comes from. */
function describeNotes({ min, max, ...notes }: Range): string {
  const parts = Object.entries(notes).map(([key, note]) => `${key}: ${quoteJson(note, MOST_NOTE_CHARS)}`);
  return parts.length > 0 ? ` (${parts.join('; ')})` : '';
}
