import { verdictOnEnsemble } from '../compare/ensemble/verdict.js';
import { verdictOn, type Expected, type Verdict } from '../compare/verdict.js';
import type { LoadedDomain } from '../config/load-domains.js';
import { problemsOf, type Problem } from '../files/problems.js';
import { reportOnVerdict, reportWithoutVerdict, type DomainHeading } from '../report/domain-report.js';
import type { DomainReport, Status } from '../report/report.js';
import type { DomainResults, SeedResults } from './model/results.js';

type Named = Expected & Pick<LoadedDomain, 'name' | 'file' | 'ensemble'>;

/** A domain with what the model gave for it, its verdict if one was possible, and its part of the report. */
export interface CheckedDomain<Domain = LoadedDomain> {
  domain: Domain;
  results?: SeedResults;
  verdict?: Verdict;
  report: DomainReport;
}

/** Compares, then explains. What keeps a verdict from being reached is in the report, and is not thrown. */
export function checkDomain<Domain extends Named>(
  domain: Domain,
  results: DomainResults,
  seeds: readonly number[] = [],
): CheckedDomain<Domain> {
  if ('problems' in results) return withoutVerdict(domain, 'error', results.problems);
  try {
    const verdict = domain.ensemble
      ? verdictOnEnsemble(domain, results.summaries!, seeds, domain.ensemble.rate)
      : verdictOn(domain, results.pools);
    return { domain, results, verdict, report: reportOnVerdict(headingOf(domain), verdict, seeds, results.pools) };
  } catch (error) {
    return withoutVerdict(
      domain,
      'error',
      problemsOf(error).map((problem) => ({ file: domain.file, ...problem })),
    );
  }
}

export function withoutVerdict<Domain extends Named>(
  domain: Domain,
  status: Status,
  problems?: Problem[],
): CheckedDomain<Domain> {
  return { domain, report: reportWithoutVerdict(headingOf(domain), status, problems) };
}

function headingOf({ name, file, ruleSet, hasWarning }: Named): DomainHeading {
  return { name, expected_path: file, tolerance: ruleSet.tolerance, awaiting_review: hasWarning };
}
