import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { comparePools } from '../../compare/pools.js';
import { problemsOf, type Problem } from '../../files/problems.js';
import type { BaselineReview, DomainReport } from '../../report/report.js';
import { withTableTimes } from '../../results/time-column.js';
import { DEFAULT_CONFIG, withDefaults } from '../../config/defaults.js';
import { loadScenario, workingTree, type Expectation, type Reader } from '../../config/load-domains.js';
import type { Domain, ProjectOptions, Scenario } from '../../config/project.js';
import { readConfig } from '../../config/read-config.js';
import { differencesOf } from '../domain-report.js';
import type { Prepared } from '../load-project.js';
import { BaseTree } from './base-tree.js';
import { loosenings } from './loosened.js';

export interface Baseline {
  review: BaselineReview;
  changes: Map<Expectation, DomainReport['baseline']>;
}

/** Once expected results are updated the check passes, and the change would vanish from sight. This brings it back. */
export async function reviewBaseline(ref: string, options: ProjectOptions, prepared: Prepared): Promise<Baseline> {
  let tree: BaseTree | undefined;
  try {
    tree = new BaseTree(ref);
    return await compareWith(tree, options, prepared);
  } catch (error) {
    return {
      review: { ref, problems: problemsOf(error).map((problem) => tree?.describe(problem) ?? problem), loosened: [] },
      changes: new Map(),
    };
  } finally {
    tree?.dispose();
  }
}

async function compareWith(tree: BaseTree, options: ProjectOptions, { all, scenarios }: Prepared): Promise<Baseline> {
  const { locate } = tree;
  const problems: Problem[] = [];
  const loosened: string[] = [];
  const changes: Baseline['changes'] = new Map();
  // In the pull request that brings the configuration, the base may have the expected results all the same.
  const hasConfig = existsSync(locate(resolve(withDefaults(options).config ?? DEFAULT_CONFIG)));
  const base = hasConfig ? readConfig(options, problems, locate) : all;

  const unchanged = new Map(
    scenarios.flatMap(({ expectations }) =>
      expectations.map(({ domain, filterFile }) => [domain.expectedPath, filterFile]),
    ),
  );
  const reader: Reader = {
    locate,
    filterFile: async (path) => unchanged.get(locate(path)) ?? workingTree.filterFile(locate(path)),
  };
  const domainsOf = (list: readonly Scenario[]) =>
    list.flatMap((scenario) => scenario.domains.map((domain) => ({ scenario, domain })));
  const isSame = (a: { scenario: Scenario; domain: Domain }, b: typeof a) =>
    a.domain.expectedPath === b.domain.expectedPath ||
    (a.scenario.name === b.scenario.name && a.domain.name === b.domain.name);

  for (const scenario of scenarios) {
    for (const expectation of scenario.expectations) {
      const own = { scenario, domain: expectation.domain };
      const old = domainsOf(base).find((each) => isSame(each, own) && existsSync(locate(each.domain.expectedPath)));
      const before = old && (await loadExpectation(old.scenario, old.domain, problems, reader));
      if (old && !before) continue;
      loosened.push(
        ...(before ? loosenings(before, expectation) : []).map(
          (clause) => `${scenario.name}/${own.domain.name}: ${clause}.`,
        ),
      );
      changes.set(expectation, changeOf(before, expectation));
    }
    const old = base.find(({ name }) => name === scenario.name);
    if (old?.inputs && !scenario.inputs) loosened.push(`${scenario.name}: its inputs are no longer validated.`);
    if (old?.invariants.some((path) => !scenario.invariants.includes(path)))
      loosened.push(`${scenario.name}: a file of invariants was removed.`);
  }
  for (const old of domainsOf(base).filter((each) => !domainsOf(all).some((current) => isSame(each, current)))) {
    loosened.push(`${old.scenario.name}/${old.domain.name}: the domain was removed.`);
  }
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), tree.describe(problem)]));
  return { review: { ref: tree.commit, problems: [...distinct.values()], loosened: loosened.sort() }, changes };
}

/** Only what keeps the domain from being read counts as a problem. A list that the base lacks is simply empty. */
async function loadExpectation(
  scenario: Scenario,
  domain: Domain,
  problems: Problem[],
  reader: Reader,
): Promise<Expectation | undefined> {
  const own: Problem[] = [];
  const [expectation] = (await loadScenario(scenario, own, reader, [domain])).expectations;
  if (!expectation) problems.push(...own);
  return expectation;
}

function changeOf(before: Expectation | undefined, now: Expectation): DomainReport['baseline'] {
  if (before?.filterFile === now.filterFile) return undefined;
  if (!before?.expected.size) {
    return now.expected.size
      ? { is_new: true, variables: { compared: now.expected.size, changed: now.expected.size }, changes: [] }
      : undefined;
  }
  const resultsOf = ({ filterFile }: Expectation) =>
    filterFile.root.members!.get('expected_results')?.text ?? Buffer.alloc(0);
  if (resultsOf(before).equals(resultsOf(now))) return undefined;
  // By the base's standards, so that a pull request cannot hide a change by loosening them as well.
  return {
    is_new: false,
    ...differencesOf(
      comparePools({ expected: withTableTimes(before.expected), actual: withTableTimes(now.expected) }, before.policy),
    ),
  };
}
