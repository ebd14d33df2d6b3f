import type { Disagreement } from '../compare/seeds/mean-column.js';
import type { Unmet } from '../compare/verdict.js';
import { describePath } from '../files/json/value.js';
import { formatNumber } from '../numeric/format.js';

const DISAGREEMENTS: Record<Disagreement['reason'], string> = {
  presence: 'only one of them has it',
  kind: 'the kinds of value differ',
  length: 'the lengths differ',
  identifier: 'the identifiers differ',
  text: 'the text differs',
};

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
      return `Its accepted range is ${accepted.min} to ${accepted.max}, but it ${found ?? (isMissing ? missing : 'holds no numbers')}.`;
    }
  }
}
