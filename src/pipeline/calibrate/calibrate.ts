import type { Rule } from '../../compare/rules.js';
import { scenariosWith } from '../../config/narrow.js';
import type { ProjectOptions } from '../../config/project.js';
import { DriftgateError, throwIfAny } from '../../files/problems.js';
import type { ScenarioReport } from '../../report/report.js';
import type { Pool } from '../../results/pool.js';
import { loadProject } from '../load-project.js';
import type { RunOptions } from '../model/runner.js';
import { runScenarios } from '../run-scenarios.js';
import { measureNoise } from './noise.js';

export interface CalibrateOptions extends ProjectOptions, RunOptions {
  /** How often to repeat the run that `check` makes. With `seeds`, each seed is one run instead. */
  runs: number;
  domains?: string[];
}

export interface Calibration {
  runs: number;
  /** Whether every run gave the very same results. */
  is_deterministic: boolean;
  domains: { scenario: string; name: string; variables: number; varying: number; rules: Rule[] }[];
}

/** Runs the model several times, and proposes rules under which the runs would have passed against each other. */
export async function calibrate(options: CalibrateOptions): Promise<Calibration> {
  const project = await loadProject(options, (all) => scenariosWith(all, options.domains));
  const runs = options.seeds?.length ?? options.runs;
  const idle = project.scenarios.find(({ model }) => model.kind === 'external' && !model.command);
  if (idle)
    throw new DriftgateError({
      key: idle.name,
      message: 'There is no model to run.',
      remedy: 'Add "run", or give --run.',
    });
  if (runs < 2)
    throw new DriftgateError({ message: 'One run shows no noise.', remedy: 'Ask for two runs or seeds, or more.' });

  const samples = new Map(project.scenarios.flatMap(({ domains }) => domains.map((domain) => [domain, [] as Pool[]])));
  for (let repeat = 0; repeat < (options.seeds ? 1 : runs); repeat++) {
    for (const checked of await runScenarios(project, options, (each) => each)) {
      refuseFailure(checked.report);
      for (const { domain, results, verdict } of checked.domains)
        samples.get(domain)!.push(...(options.seeds ? results!.pools : [verdict!.actual]));
    }
  }
  const domains = project.scenarios.flatMap((scenario) =>
    scenario.domains.map((domain) => {
      const pools = samples.get(domain)!;
      return {
        scenario: scenario.name,
        name: domain.name,
        variables: pools[0]!.size,
        ...measureNoise(pools, domain.ruleSet),
      };
    }),
  );
  return { runs, is_deterministic: domains.every(({ varying }) => varying === 0), domains };
}

function refuseFailure({ inputs, problems, domains }: ScenarioReport): void {
  const invalid = inputs?.problems.filter(({ severity }) => severity === 'error') ?? [];
  throwIfAny([...invalid, ...problems, ...domains.flatMap((domain) => domain.problems)]);
}
