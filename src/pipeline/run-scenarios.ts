import { collecting, type Problem } from '../files/problems.js';
import { makeGraphs } from '../graphs/graph.js';
import { worstOf, type ScenarioReport, type Status } from '../report/report.js';
import type { Pool } from '../results/pool.js';
import { brokenInvariants } from '../validate/invariants.js';
import type { Validation } from '../validate/result.js';
import { Tally } from '../validate/tally.js';
import { checkInputs } from '../validate/validate-inputs.js';
import { judge, noVerdict, standardOf, type Judgement } from './domain-report.js';
import type { Results } from './model/read-run.js';
import { startRuns, type Run, type RunOptions } from './model/runner.js';
import { withWarningsVeiled } from '../baseline/warnings.js';
import type { Prepared, PreparedScenario } from './load-project.js';

export interface Evaluation {
  scenario: PreparedScenario;
  report: ScenarioReport;
  /** In the order of the scenario's expectations. */
  judgements: Judgement[];
  results?: Results;
}

/**
 * Validates inputs, runs the models and judges their results. `finish` gets each scenario as soon as it is judged, so
 * that its results need not stay in memory until the last model has ended.
 */
export async function evaluate<T>(
  { all, scenarios }: Prepared,
  options: RunOptions,
  finish: (evaluation: Evaluation) => T,
): Promise<T[]> {
  const inputs = new Map<PreparedScenario, Validation | undefined>();
  for (const scenario of scenarios) inputs.set(scenario, await validateInputsOf(scenario));
  const runnable = scenarios.filter((scenario) => inputs.get(scenario)?.status !== 'invalid_inputs');
  const runsCommand = runnable.some(({ model }) => model.kind === 'external' && model.command);
  // A model may read every filter file, also those of scenarios that are not being checked.
  const filterFiles = runsCommand ? all.flatMap(({ domains }) => domains.map(({ expectedPath }) => expectedPath)) : [];

  return withWarningsVeiled(filterFiles, () => {
    const runs = startRuns(runnable, options);
    const runOf = (scenario: PreparedScenario) => runs[runnable.indexOf(scenario)];
    return Promise.all(
      scenarios.map(async (scenario) => finish(judgeScenario(scenario, inputs.get(scenario), await runOf(scenario)))),
    );
  });
}

async function validateInputsOf({ inputSpecification, model }: PreparedScenario): Promise<Validation | undefined> {
  const validation = inputSpecification && checkInputs(inputSpecification).validation;
  if (model.kind !== 'dairy' || validation?.status === 'invalid_inputs') return validation;

  const { readFarm } = await import('../dairy/model/farm.js');
  const problems: Problem[] = [];
  collecting(problems, () => readFarm(model.farm));
  const tally = new Tally();
  tally.counts.invalid = problems.length;
  for (const problem of problems) tally.report('error', () => problem);
  return problems.length > 0 ? tally.result() : validation;
}

function judgeScenario(scenario: PreparedScenario, inputs: Validation | undefined, run: Run | undefined): Evaluation {
  const { name, expectations, seeds } = scenario;
  if (!run || 'problems' in run) {
    const status: Status = run ? 'error' : 'invalid_inputs';
    const judgements = expectations.map((expectation) => noVerdict(standardOf(expectation), [], status));
    return {
      scenario,
      judgements,
      report: {
        name,
        status,
        problems: run?.problems ?? [],
        log: run?.log,
        inputs,
        domains: judgements.map(({ report }) => report),
      },
    };
  }

  const { results, log } = run;
  const judgements = expectations.map((expectation, index) =>
    judge(standardOf(expectation), results.domains[index]!, seeds),
  );
  const domains = judgements.map(({ report }) => report);
  const hasVerdict = domains.every(({ status }) => status !== 'error');
  const whole = () => new Map([...results.whole, ...judgements.flatMap(({ actual }) => [...actual])]);
  const broken =
    hasVerdict && scenario.invariantBlocks.length > 0 ? brokenInvariants(scenario.invariantBlocks, whole()) : [];
  const drawn = hasVerdict ? graphsOf(scenario, judgements, whole) : undefined;
  const warnings = [
    ...judgements.flatMap((judgement, index) => settingWarnings(scenario, index, judgement)),
    ...(drawn?.warnings ?? []),
  ];
  const report: ScenarioReport = {
    name,
    status: worstOf([...domains.map(({ status }) => status), broken.length > 0 ? 'changed' : 'pass']),
    problems: [],
    log: hasVerdict ? undefined : log,
    inputs,
    broken_invariants: broken.length > 0 ? broken : undefined,
    graphs: drawn?.graphs,
    warnings: warnings.length > 0 ? warnings : undefined,
    domains,
  };
  return { scenario, report, judgements, results };
}

function graphsOf(
  { graphFilters, expectations, startDate }: PreparedScenario,
  judgements: Judgement[],
  whole: () => Pool,
) {
  if (!graphFilters) return undefined;
  const expected: Pool = new Map();
  for (const [index, { differences, intended }] of judgements.entries()) {
    for (const difference of [...differences, ...intended]) {
      // A table's time column may lie outside the domain, so the expected values borrow that of the actual ones.
      if (difference.kind === 'changed')
        expected.set(difference.name, {
          time: difference.actual.time,
          ...expectations[index]!.expected.get(difference.name)!,
        });
    }
  }
  const { graphs, problems, warnings } = makeGraphs(graphFilters.filters, { actual: whole(), expected, startDate });
  const undrawn = [...graphFilters.problems, ...problems].map((problem) => ({
    ...problem,
    message: `The graph is not drawn. ${problem.message}`,
  }));
  return { graphs, warnings: [...undrawn, ...graphFilters.warnings, ...warnings] };
}

function settingWarnings(
  { expectations, seeds }: PreparedScenario,
  index: number,
  { idleRules }: Judgement,
): Problem[] {
  const { domain, filterFile } = expectations[index]!;
  const warnings = idleRules.map((match): Problem => ({
    ...domain.placeOf(['rules']),
    message: `The rule for "${match}" matches no variable.`,
  }));
  const recorded = filterFile.header.random_seeds;
  if (seeds && recorded && String(recorded) !== String(seeds)) {
    warnings.push({
      file: filterFile.file,
      key: 'random_seeds',
      message: `These results were recorded with the seeds ${recorded.join(', ')}, and this run used ${seeds.join(', ')}.`,
    });
  }
  return warnings;
}
