// What a scenario's runs gave, shared out among its domains.
import type { LoadedDomain } from '../../config/load-domains.js';
import { collecting, distinct, type Problem, type Warning } from '../../files/problems.js';
import { idleFilters, unselected } from '../../results/coverage.js';
import type { Pool } from '../../results/pool.js';
import { selectDomain, type Selection } from '../../results/selection.js';
import { withoutPassedOverText } from '../../results/text-lines.js';
import { withoutLateVariables, type Results, type Unchecked } from '../../results/unchecked.js';
import type { ProjectScenario } from '../load-project.js';

/** What the model gave for one domain: a pool for each seed, or the reason why there is none. */
export type DomainResults = SeedResults | { problems: Problem[] };

export interface SeedResults {
  pools: Pool[];
  disclaimer?: string;
}

export interface ScenarioResults {
  /** In the order of the scenario's domains. */
  domains: DomainResults[];
  /** Every variable of each seed, selected or not, for graphs and invariants. */
  wholes: Pool[];
  unchecked: Unchecked[];
  warnings: Warning[];
}

/** Lets each domain select from the results of one run, and accounts for what none takes. */
export function shareOut(scenario: ProjectScenario, results: Results, domains = scenario.domains): ScenarioResults {
  const stored = scenario.domains.map(({ expected }) => expected);
  const kept = withoutPassedOverText(results, scenario.passOver, stored);
  const { pool, leftOut, warnings } = scenario.failsUnchecked ? kept : withoutLateVariables(kept, stored);
  const selections = domains.map(selectionOf);
  const shares = domains.map(({ file }, index): DomainResults => {
    const problems: Problem[] = [];
    const selected = collecting(problems, () => selectDomain(pool, { header: selections[index]!, file }));
    return selected ? { pools: [selected] } : { problems };
  });
  return {
    domains: shares,
    wholes: [
      new Map([pool, ...shares.flatMap((share) => ('pools' in share ? share.pools : []))].flatMap((each) => [...each])),
    ],
    unchecked: [...leftOut, ...unselected(pool, [...selections, ...scenario.neighbours.selections])],
    warnings: [...warnings, ...domains.flatMap(({ file }, index) => idleFilters(pool, selections[index]!, file))],
  };
}

/** A file that a domain names by its prefix has been selected already. */
const selectionOf = ({ actualPrefix, filterFile }: LoadedDomain): Selection =>
  actualPrefix === undefined ? filterFile.header : { filters: [''] };

/** One failed seed fails them all: a mean over fewer seeds is another number. */
export function joinSeeds(seeds: readonly ScenarioResults[]): ScenarioResults {
  const domains = seeds[0]!.domains.map((first, index) => {
    const ofSeeds = seeds.map((results) => results.domains[index]!);
    const pools = ofSeeds.flatMap((each) => ('pools' in each ? each.pools : []));
    return ofSeeds.find((each) => 'problems' in each) ?? { ...first, pools };
  });
  return {
    domains,
    wholes: seeds.flatMap(({ wholes }) => wholes),
    unchecked: distinct(seeds.flatMap(({ unchecked }) => unchecked)),
    warnings: distinct(seeds.flatMap(({ warnings }) => warnings)),
  };
}
