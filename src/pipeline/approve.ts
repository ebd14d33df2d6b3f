import { removeWarnings } from '../baseline/warnings.js';
import { domainTest } from '../config/narrow.js';
import type { ProjectOptions } from '../config/project.js';
import { displayPath } from '../files/paths.js';
import { readScenarios } from './load-project.js';

export interface ApproveOptions extends ProjectOptions {
  /** Only these domains, each as `Animal` or `freestall/Animal`. */
  domains?: string[];
}

/** Takes the warning line out of the filter files that have it, changes nothing else, and names those files. */
export function approve(options: ApproveOptions = {}): string[] {
  const scenarios = readScenarios(options);
  const isWanted = domainTest(scenarios, options.domains);
  const paths = scenarios.flatMap((scenario) =>
    scenario.domains.filter((domain) => isWanted(scenario, domain)).map(({ expectedPath }) => expectedPath),
  );
  return removeWarnings(paths).map(displayPath);
}
