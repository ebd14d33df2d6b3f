import type { Verdict } from '../compare/verdict.js';
import { ruleWarnings } from '../explain/rule-warnings.js';
import type { Problem } from '../files/problems.js';
import { makeGraphs } from '../graphs/graph.js';
import { worstOf, type ScenarioReport } from '../report/report.js';
import type { Pool, Variable } from '../results/pool.js';
import { brokenInvariants } from '../validate/invariants.js';
import type { Validation } from '../validate/result.js';
import { checkDomain, withoutVerdict, type CheckedDomain } from './check-domain.js';
import type { ProjectScenario } from './load-project.js';
import type { Run } from './model/runner.js';

export interface CheckedScenario {
  scenario: ProjectScenario;
  domains: CheckedDomain[];
  report: ScenarioReport;
}

/** `run` is undefined where invalid inputs kept the model from running. */
export function checkScenario(
  scenario: ProjectScenario,
  inputs: Validation | undefined,
  run: Run | undefined,
): CheckedScenario {
  const { name, seeds } = scenario;
  const checked = (domains: CheckedDomain[], rest: Partial<ScenarioReport>): CheckedScenario => {
    const reports = domains.map(({ report }) => report);
    const status = worstOf([...reports.map((each) => each.status), rest.broken_invariants ? 'changed' : 'pass']);
    return { scenario, domains, report: { name, status, problems: [], inputs, ...rest, domains: reports } };
  };
  if (!run || 'problems' in run) {
    const domains = scenario.domains.map((domain) => withoutVerdict(domain, run ? 'error' : 'invalid_inputs'));
    return checked(domains, { problems: run?.problems ?? [], log: run?.log });
  }

  const domains = scenario.domains.map((domain, index) => checkDomain(domain, run.results.domains[index]!, seeds));
  const warnings = domains.flatMap((domain) => warningsOf(domain, seeds));
  const verdicts = domains.flatMap(({ verdict }) => verdict ?? []);
  if (verdicts.length < domains.length) return checked(domains, { log: run.log, warnings: unlessEmpty(warnings) });

  const whole = () => new Map([...run.results.whole, ...verdicts.flatMap(({ actual }) => [...actual])]);
  const broken = scenario.invariantBlocks.length > 0 ? brokenInvariants(scenario.invariantBlocks, whole()) : [];
  const drawn = graphsOf(scenario, verdicts, whole);
  return checked(domains, {
    broken_invariants: unlessEmpty(broken),
    graphs: drawn?.graphs,
    warnings: unlessEmpty([...warnings, ...(drawn?.warnings ?? [])]),
  });
}

const unlessEmpty = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

function graphsOf({ graphFilters, startDate }: ProjectScenario, verdicts: readonly Verdict[], whole: () => Pool) {
  if (!graphFilters) return undefined;
  const expected = new Map(verdicts.flatMap(formerValues));
  const { graphs, problems, warnings } = makeGraphs(graphFilters.filters, { actual: whole(), expected, startDate });
  const undrawn = [...graphFilters.problems, ...problems].map((problem) => ({
    ...problem,
    message: `The graph is not drawn. ${problem.message}`,
  }));
  return { graphs, warnings: [...undrawn, ...graphFilters.warnings, ...warnings] };
}

/** The expected side of what changed. A table's time column may lie outside the domain, so it borrows the actual one. */
function formerValues({ differences, intended, paired: { original } }: Verdict): [string, Variable][] {
  return [...differences, ...intended]
    .filter(({ kind }) => kind === 'changed')
    .map(({ name }) => {
      const expected = original.expected.get(name)!;
      return [name, expected.table?.time ? expected : { ...expected, table: original.actual.get(name)!.table }];
    });
}

function warningsOf({ domain, verdict }: CheckedDomain, seeds: readonly number[] | undefined): Problem[] {
  const ofRules = verdict ? ruleWarnings(verdict).map((warning) => ({ ...domain.placeOf(['rules']), ...warning })) : [];
  const recorded = domain.filterFile.header.random_seeds;
  if (!seeds || !recorded || String(recorded) === String(seeds)) return ofRules;
  const message = `These results were recorded with the seeds ${recorded.join(', ')}, and this run used ${seeds.join(', ')}.`;
  return [...ofRules, { file: domain.file, key: 'random_seeds', message }];
}
