import { distinct, type Problem } from '../files/problems.js';
import { withLead } from './lead.js';
import { mergeBlame } from './merge-blame.js';
import { failedReport, REPORT_VERSION, scenarioStatus, worstOf, type Report, type ScenarioReport } from './report.js';

const MOST_NAMED = 10;

const listOf = (items: readonly (string | number)[]): string =>
  items.slice(0, MOST_NAMED).join(', ') + (items.length > MOST_NAMED ? ', …' : '');

/** The report that one run over all scenarios would have given. A missing, repeated or foreign shard is an error. */
export function mergeReports(reports: readonly Report[]): Report {
  const [first] = reports;
  if (!first) return failedReport([{ message: 'There are no reports to merge.' }]);
  const { plan } = reports.find((report) => report.plan.length > 0) ?? first;
  const isSpare = ({ shard, plan: own }: Report) => own.length > 0 && shard !== undefined && shard.index > own.length;
  const byName = new Map(reports.flatMap((report) => report.scenarios).map((scenario) => [scenario.name, scenario]));

  const problems = distinct([
    ...shardProblems(reports, plan),
    ...reports.flatMap((report) => (isSpare(report) ? [] : report.problems)),
  ]);
  const absent = plan.filter((name) => !byName.has(name));
  if (absent.length > 0 && problems.length === 0)
    problems.push({
      message: `No report covers the scenarios ${listOf(absent)}.`,
      remedy: 'Run all the shards again.',
    });

  const scenarios = [...new Set([...plan, ...byName.keys()])].flatMap((name) =>
    byName.has(name) ? withOwnStatus(byName.get(name)!) : [],
  );
  const reviews = reports.flatMap(({ baseline }) => baseline ?? []);
  return withLead({
    version: REPORT_VERSION,
    status: problems.length > 0 ? 'error' : worstOf(scenarios.map(({ status }) => status)),
    plan,
    problems,
    scenarios,
    baseline: reviews[0] && {
      ref: reviews[0].ref,
      problems: distinct(reviews.flatMap((review) => review.problems)),
      loosened: distinct(reviews.flatMap(({ loosened }) => loosened)).sort(),
    },
    blame: mergeBlame(reports),
    commit: first.commit,
    head: first.head,
    options: first.options,
  });
}

/** A scenario is no better than its parts, whatever its report says. */
function withOwnStatus(scenario: ScenarioReport): ScenarioReport {
  return { ...scenario, status: worstOf([scenario.status, scenarioStatus(scenario)]) };
}

function shardProblems(reports: readonly Report[], plan: string[]): Problem[] {
  const shards = reports.map(({ shard }) => shard ?? { index: 1, count: 1 });
  const { count } = shards[0]!;
  const commits = [...new Set(reports.map(({ commit }) => commit?.slice(0, 12) ?? 'unknown'))];
  const seen = shards.map(({ index }) => index).sort((a, b) => a - b);
  const missing = Array.from({ length: count }, (_, index) => index + 1).filter((index) => !seen.includes(index));
  const repeated = [...new Set(seen.filter((index, place) => seen[place - 1] === index))];
  const isOfOtherPlan = (report: Report) =>
    report.plan.length > 0 && JSON.stringify(report.plan) !== JSON.stringify(plan);
  const faults = [
    new Set(reports.map(({ commit }) => commit)).size > 1 && `The shards are of different commits: ${listOf(commits)}.`,
    (shards.some((shard) => shard.count !== count || shard.index > count) || reports.some(isOfOtherPlan)) &&
      'The shards are of different plans: their counts or their scenarios differ.',
    missing.length > 0 && `Of ${count} shards, these are missing: ${listOf(missing)}.`,
    repeated.length > 0 && `These shards are repeated: ${listOf(repeated)}.`,
  ];
  return faults.flatMap((message) =>
    message ? [{ message, remedy: 'Run all the shards again, and merge each once.' }] : [],
  );
}
