import { existsSync } from 'node:fs';
import { loadScenario, type LoadedScenario } from '../config/load-domains.js';
import type { ProjectOptions, Scenario } from '../config/project.js';
import { readConfig } from '../config/read-config.js';
import { nearbyName } from '../files/file-error.js';
import { displayPath } from '../files/paths.js';
import { collecting, throwIfAny, type Problem } from '../files/problems.js';
import { readGraphFilters, type GraphFilters } from '../graphs/filter.js';
import { readRuleFile, type PlacedBlock } from '../validate/cross/rule-file.js';
import { readInputSpecification, type InputSpecification } from '../validate/validate-inputs.js';

export interface ProjectScenario extends LoadedScenario {
  inputSpecification?: InputSpecification;
  invariantBlocks: PlacedBlock[];
  graphFilters?: GraphFilters;
}

export interface Project {
  /** Every scenario of the configuration. */
  all: Scenario[];
  /** Those that are to run, with their files read. */
  scenarios: ProjectScenario[];
}

/** Reads and checks all that a run depends on, and throws with every problem at once. */
export async function loadProject(options: ProjectOptions, choose = (all: Scenario[]) => all): Promise<Project> {
  const problems: Problem[] = [];
  const all = readConfig(options, problems);
  const scenarios: ProjectScenario[] = [];
  for (const scenario of collecting(problems, () => choose(all)) ?? []) {
    const { inputs, invariants, graphs, model } = scenario;
    if (model.kind === 'dairy' && !existsSync(model.farm)) {
      problems.push({
        file: displayPath(model.farm),
        message: 'There is no such farm file.',
        remedy: nearbyName(model.farm) ?? 'Name it with "farm".',
      });
    }
    scenarios.push({
      ...(await loadScenario(scenario, problems)),
      inputSpecification: inputs && collecting(problems, () => readInputSpecification(inputs)),
      invariantBlocks: invariants.flatMap((path) => collecting(problems, () => readRuleFile(path)) ?? []),
      graphFilters: graphs === undefined ? undefined : collecting(problems, () => readGraphFilters(graphs)),
    });
  }
  throwIfAny([...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()]);
  return { all, scenarios };
}

/** The scenarios of a configuration, without reading the files that it names. */
export function readScenarios(options: ProjectOptions): Scenario[] {
  const problems: Problem[] = [];
  // No model runs here, so it need not be said where one writes.
  const all = readConfig({ ...options, results: options.results ?? '.' }, problems);
  throwIfAny(problems);
  return all;
}
