import type { Rule } from '../../compare/rules.js';
import { DEFAULT_CONFIG, withDefaults } from '../../config/defaults.js';
import { scenariosWith } from '../../config/narrow.js';
import type { ProjectOptions } from '../../config/project.js';
import { DriftgateError, throwIfAny } from '../../files/problems.js';
import type { ScenarioReport } from '../../report/report.js';
import type { Pool } from '../../results/pool.js';
import { loadProject, type Project } from '../load-project.js';
import type { RunOptions } from '../model/runner.js';
import { runScenarios } from '../run-scenarios.js';
import { rulesIn } from './proposal.js';
import { proposeRules, type Findings } from './propose.js';
import { writeProposals } from './write-rules.js';

export interface CalibrateOptions extends ProjectOptions, RunOptions {
  /** How often to repeat the run that `check` makes. With `seeds`, each seed is one run instead. */
  runs?: number;
  /** Commands that run the model in other ways that are equally right. */
  variants?: string[];
  domains?: string[];
  /** Whether to put the proposals into the configuration. */
  write?: boolean;
}

export interface Calibration {
  runs: number;
  /** Whether every run gave the very same results. */
  is_deterministic: boolean;
  domains: ({ scenario: string; name: string; variables: number; rules: Rule[] } & Findings)[];
  /** The configuration, if it was changed. */
  written?: string;
}

const USUAL_RUNS = 5;

/** Runs the model several times or in several ways, and proposes rules under which the runs would have passed. */
export async function calibrate(options: CalibrateOptions): Promise<Calibration> {
  const { variants = [] } = options;
  const load = (run = options.run) => loadProject({ ...options, run }, (all) => scenariosWith(all, options.domains));
  const project = await load();
  const isSeedARun = options.seeds !== undefined && variants.length === 0;
  const runs = isSeedARun ? options.seeds!.length : (options.runs ?? (variants.length > 0 ? 1 : USUAL_RUNS));
  refuseIdle(project, runs, variants);

  const own: Pool[][][] = [];
  for (let repeat = 0; repeat < (isSeedARun ? 1 : runs); repeat++)
    own.push(await poolsOf(project, options, isSeedARun));
  const varied: Pool[][][] = [];
  for (const command of variants) varied.push(await poolsOf(await load(command), options, false));

  const domains = project.scenarios
    .flatMap((scenario) => scenario.domains.map((domain) => ({ scenario: scenario.name, domain })))
    .flatMap(({ scenario, domain }, index) => {
      // An ensemble has its own measure of noise.
      if (domain.ensemble) return [];
      const [pools, others] = [own, varied].map((all) => all.flatMap((run) => run[index]!)) as [Pool[], Pool[]];
      const pairs = pools.flatMap((expected) =>
        [...pools, ...others].filter((actual) => actual !== expected).map((actual) => ({ expected, actual })),
      );
      const findings = proposeRules(pairs, domain.ruleSet);
      return {
        scenario,
        name: domain.name,
        variables: pools[0]!.size,
        rules: rulesIn(findings.proposals),
        ...findings,
      };
    });
  const written =
    options.write && domains.some(({ proposals }) => proposals.length > 0) ? configOf(options) : undefined;
  if (written) writeProposals(written, domains);
  return {
    runs: runs + variants.length,
    is_deterministic: domains.every(({ varying }) => varying === 0),
    domains,
    written,
  };
}

const configOf = (options: ProjectOptions): string => withDefaults(options).config ?? DEFAULT_CONFIG;

function refuseIdle({ scenarios }: Project, runs: number, variants: readonly string[]): void {
  for (const { name: key, model } of scenarios) {
    if (model.kind === 'external' && !model.command)
      throw new DriftgateError({ key, message: 'There is no model to run.', remedy: 'Add "run", or give --run.' });
    if (model.kind === 'dairy' && variants.length > 0)
      throw new DriftgateError({
        key,
        message: 'The built-in model has no command to vary.',
        remedy: 'Choose others with --domain.',
      });
  }
  if (scenarios.every(({ domains }) => domains.every(({ ensemble }) => ensemble)))
    throw new DriftgateError({ message: 'Every domain is an ensemble, which needs no rules for its noise.' });
  if (runs + variants.length < 2)
    throw new DriftgateError({
      message: 'One run shows no noise.',
      remedy: 'Ask for two runs or seeds, or give --variant.',
    });
}

/** For each domain, what one run gave: the pool that `check` would compare, or one for each seed. */
async function poolsOf(project: Project, options: RunOptions, bySeed: boolean): Promise<Pool[][]> {
  const scenarios = await runScenarios(project, options, (each) => each);
  for (const { report } of scenarios) refuseFailure(report);
  return scenarios.flatMap(({ domains }) =>
    domains.map(({ results, verdict }) => (bySeed ? results!.pools : [verdict!.actual])),
  );
}

function refuseFailure({ inputs, problems, domains }: ScenarioReport): void {
  const invalid = inputs?.problems.filter(({ severity }) => severity === 'error') ?? [];
  throwIfAny([...invalid, ...problems, ...domains.flatMap((domain) => domain.problems)]);
}
