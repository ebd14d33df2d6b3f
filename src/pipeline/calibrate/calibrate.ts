import { measureNoise } from './noise.js';
import type { Rule } from '../../compare/rules.js';
import { DriftgateError, throwIfAny } from '../../files/problems.js';
import type { Pool } from '../../results/pool.js';
import { scenariosWith } from '../../config/narrow.js';
import type { ProjectOptions } from '../../config/project.js';
import { evaluate } from '../run-scenarios.js';
import type { RunOptions } from '../model/runner.js';
import { prepare } from '../load-project.js';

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
  const prepared = await prepare(options, (all) => scenariosWith(all, options.domains));
  const runs = options.seeds?.length ?? options.runs;
  const idle = prepared.scenarios.find(({ model }) => model.kind === 'external' && !model.command);
  if (idle)
    throw new DriftgateError({
      key: idle.name,
      message: 'There is no model to run.',
      remedy: 'Add "run", or give --run.',
    });
  if (runs < 2)
    throw new DriftgateError({ message: 'One run shows no noise.', remedy: 'Ask for two runs or seeds, or more.' });

  const samples = prepared.scenarios.map(({ expectations }) => expectations.map((): Pool[] => []));
  for (let repeat = 0; repeat < (options.seeds ? 1 : runs); repeat++) {
    for (const [index, { report, results, judgements }] of (
      await evaluate(prepared, options, (evaluation) => evaluation)
    ).entries()) {
      const invalid = report.inputs?.problems.filter(({ severity }) => severity === 'error') ?? [];
      throwIfAny([...invalid, ...report.problems, ...report.domains.flatMap(({ problems }) => problems)]);
      for (const [domain, ofSeeds] of results!.domains.entries()) {
        samples[index]![domain]!.push(
          ...(options.seeds && 'pools' in ofSeeds ? ofSeeds.pools : [judgements[domain]!.actual]),
        );
      }
    }
  }
  const domains = prepared.scenarios.flatMap((scenario, index) =>
    scenario.expectations.map(({ domain, policy }, place) => {
      const pools = samples[index]![place]!;
      return { scenario: scenario.name, name: domain.name, variables: pools[0]!.size, ...measureNoise(pools, policy) };
    }),
  );
  return { runs, is_deterministic: domains.every(({ varying }) => varying === 0), domains };
}
