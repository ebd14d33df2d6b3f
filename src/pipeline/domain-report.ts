import { averagePools } from '../compare/mean.js';
import { chartedChanges } from '../explain/charted.js';
import { numbersIn } from '../compare/nested.js';
import { comparePools, type Comparison, type Difference } from '../compare/pools.js';
import { treatmentsFor } from '../compare/rules.js';
import { DriftgateError, problemsOf, type Problem } from '../files/problems.js';
import { formatNumber } from '../numeric/format.js';
import type { Differences, DomainReport, Status, Violation } from '../report/report.js';
import { withExpectedCase } from '../compare/pair/heading-case.js';
import type { Pool, Variable } from '../results/pool.js';
import type { Expectation } from '../config/load-domains.js';
import type { Range } from '../rufas/variable-lists.js';
import type { DomainResults } from './model/read-run.js';

/** What a judgement needs to know of a domain. */
export type Standard = Pick<Expectation, 'expected' | 'policy' | 'lists'> & {
  name: string;
  file: string;
  hasWarning: boolean;
};

export interface Judgement {
  report: DomainReport;
  /** The mean over seeds. Empty if the model gave nothing. */
  actual: Pool;
  /** The variables that fail. */
  differences: Difference[];
  /** The variables that had to change, and did. */
  intended: Difference[];
  idleRules: string[];
}

export function standardOf({ domain, filterFile, expected, policy, lists }: Expectation): Standard {
  return { name: domain.name, file: filterFile.file, hasWarning: filterFile.hasWarning, expected, policy, lists };
}

/** The verdict on one domain. */
export function judge(standard: Standard, results: DomainResults, seeds: readonly number[] = []): Judgement {
  try {
    return 'problems' in results
      ? noVerdict(standard, results.problems)
      : judgePools(
          standard,
          results.pools.map((pool) => withExpectedCase(pool, standard.expected)),
          seeds,
        );
  } catch (error) {
    return noVerdict(
      standard,
      problemsOf(error).map((problem) => ({ file: standard.file, ...problem })),
    );
  }
}

export function noVerdict(
  { name, file, hasWarning, policy }: Standard,
  problems: Problem[],
  status: Status = 'error',
): Judgement {
  const report: DomainReport = {
    name,
    status,
    expected_path: file,
    tolerance: policy.tolerance,
    awaiting_review: hasWarning,
    variables: { compared: 0, changed: 0 },
    changes: [],
    problems,
    violations: [],
    intended_changes: [],
    ignored: [],
  };
  return { report, actual: new Map(), differences: [], intended: [], idleRules: [] };
}

function judgePools(standard: Standard, pools: Pool[], seeds: readonly number[]): Judgement {
  const { expected, policy, lists } = standard;
  const blank = noVerdict(standard, []);
  const treatments = () => treatmentsFor([...new Set(pools.flatMap((pool) => [...pool.keys()]))], policy);
  const { pool: actual, disagreements } =
    pools.length > 1 ? averagePools(pools, seeds, treatments().of) : { pool: pools[0]!, disagreements: [] };
  if (actual.size === 0)
    throw new DriftgateError({
      message: 'The results for this domain hold no variables.',
      remedy: "See the model's log.",
    });
  const violations = Array.from(disagreements, ([variable, message]): Violation => ({
    variable,
    kind: 'seeds',
    message,
  }));
  if (expected.size === 0) return { ...blank, actual, report: { ...blank.report, status: 'not_recorded', violations } };

  const ranged = [...lists.ranges].filter(([name]) => expected.has(name) || actual.has(name));
  const isListed = (name: string) => lists.mustChange.has(name) || lists.ranges.has(name);
  const only = (keep: (name: string) => boolean) => {
    const part = (pool: Pool) => new Map([...pool].filter(([name]) => keep(name)));
    return { expected: part(expected), actual: part(actual) };
  };
  const comparison = comparePools(
    only((name) => !isListed(name)),
    policy,
    { expected, actual },
  );
  const forced = comparePools(
    only((name) => lists.mustChange.has(name) && expected.has(name)),
    policy,
    { expected, actual },
  );
  const intended = forced.differences.filter(({ kind }) => kind === 'changed');

  for (const variable of lists.mustChange) {
    if (!expected.has(variable) || intended.some(({ name }) => name === variable)) continue;
    const message = `It is listed as having to change, but ${actual.has(variable) ? 'is within tolerance' : 'is missing from the results'}.`;
    violations.push({ variable, kind: 'must_change', message });
  }
  for (const [variable, range] of ranged) {
    const message = rangeFault(actual.get(variable), range);
    if (message) violations.push({ variable, kind: 'accepted_range', message });
  }

  const compared = comparison.compared + [...new Set([...expected.keys(), ...actual.keys()])].filter(isListed).length;
  if (compared === 0)
    throw new DriftgateError({
      message: 'Every variable is ignored, so nothing was compared.',
      remedy: 'Narrow the "ignore" rules.',
    });
  const { differences, ignored, largest } = comparison;
  const status: Status =
    differences.length + violations.length > 0 ? 'changed' : standard.hasWarning ? 'awaiting_review' : 'pass';
  const report: DomainReport = {
    ...blank.report,
    ...differencesOf(comparison),
    status,
    variables: { compared, changed: differences.length },
    tolerance_used: differences.length === 0 ? (largest?.used ?? 0) : undefined,
    violations,
    intended_changes: chartedChanges(intended.flatMap(({ findings }) => findings)),
    ignored,
  };
  return { report, actual, differences, intended, idleRules: comparison.idleRules };
}

export function differencesOf({ compared, differences, largest }: Comparison): Differences {
  const { used = 0, ...deviation } = largest ?? { variable: '' };
  return {
    variables: { compared, changed: differences.length },
    changes: chartedChanges(differences.flatMap(({ findings }) => findings)),
    largest_deviation: used > (differences.length ? 1 : 0) ? deviation : undefined,
  };
}

/** The lowest and the highest number anywhere in a variable. Both are NaN if any is. */
export function observedRange({ values }: Variable): Range | undefined {
  let range: Range | undefined;
  for (const number of numbersIn(values))
    range = { min: Math.min(range?.min ?? number, number), max: Math.max(range?.max ?? number, number) };
  return range;
}

function rangeFault(variable: Variable | undefined, { min, max }: Range): string | undefined {
  const observed = variable && observedRange(variable);
  if (observed && observed.min >= min && observed.max <= max) return undefined;
  const found = observed
    ? `runs from ${formatNumber(observed.min, 8)} to ${formatNumber(observed.max, 8)}`
    : variable
      ? 'holds no numbers'
      : 'is missing from the results';
  return `Its accepted range is ${min} to ${max}, but it ${found}.`;
}
