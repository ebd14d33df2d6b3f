// A verdict, explained and put into the form in which it is stored and shown.
import type { Comparison } from '../compare/pools.js';
import type { Verdict } from '../compare/verdict.js';
import { deviationOf, nameOf } from '../explain/change.js';
import { explain } from '../explain/explain.js';
import { describeUnmet } from '../explain/unmet.js';
import type { Problem } from '../files/problems.js';
import type { Differences, DomainReport, Status } from './report.js';

/** What a report says of a domain, whatever its results. */
export type DomainHeading = Pick<DomainReport, 'name' | 'expected_path' | 'tolerance' | 'awaiting_review'>;

export function reportWithoutVerdict(heading: DomainHeading, status: Status, problems: Problem[] = []): DomainReport {
  const variables = { compared: 0, changed: 0 };
  return { ...heading, status, variables, changes: [], problems, violations: [], intended_changes: [], ignored: [] };
}

const NO_VALUES = {
  message: 'The model wrote no value for this domain, so there is nothing to record.',
  remedy: 'See its log.',
};

export function reportOnVerdict(heading: DomainHeading, verdict: Verdict, seeds: readonly number[]): DomainReport {
  const { status, differences, intended, unmet, ignored, largest, paired } = verdict;
  const violations = unmet.map((each) => ({
    variable: each.variable,
    kind: each.kind,
    message: describeUnmet(each, seeds),
  }));
  const problems = verdict.isEmpty ? [{ file: heading.expected_path, ...NO_VALUES }] : [];
  const report = { ...reportWithoutVerdict(heading, status, problems), violations };
  if (status === 'not_recorded') return report;
  return {
    ...report,
    ...explained(verdict),
    tolerance_used: differences.length === 0 ? (largest?.used ?? 0) : undefined,
    intended_changes: explain(intended, paired),
    ignored,
  };
}

export function explained({ compared, differences, largest, paired }: Comparison): Differences {
  const isTelling = largest && largest.used > (differences.length > 0 ? 1 : 0);
  return {
    variables: { compared, changed: differences.length },
    changes: explain(differences, paired),
    largest_deviation: isTelling
      ? { variable: nameOf(largest), ...deviationOf(largest.expected, largest.actual) }
      : undefined,
  };
}
