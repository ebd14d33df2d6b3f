import type { Problem } from '../files/problems.js';
import { fewestPairsFor } from '../numeric/sign-flips.js';
import type { Scenario } from './project.js';

export const DEFAULT_FALSE_ALARM_PERCENT = 1;

/**
 * Gives each ensemble an equal share of the rate. The shares come from the whole configuration, so they are the same in
 * every shard.
 */
export function shareFalseAlarms(
  scenarios: readonly Scenario[],
  problems: Problem[],
  percent = DEFAULT_FALSE_ALARM_PERCENT,
): void {
  const ensembles = scenarios.flatMap(({ domains, seeds = [] }) =>
    domains.filter(({ ensemble }) => ensemble).map((domain) => ({ domain, seeds })),
  );
  const rate = percent / 100 / ensembles.length;
  const needed = ensembles.length > 0 ? fewestPairsFor(rate) : 0;
  const shared = ensembles.length > 1 ? `, shared by ${ensembles.length} ensembles,` : '';
  for (const { domain, seeds } of ensembles) {
    domain.ensemble = { rate };
    if (seeds.length >= needed) continue;
    problems.push({
      ...domain.placeOf(['compare']),
      message: `A false-alarm rate of ${percent} %${shared} needs at least ${needed} seeds, and the scenario has ${seeds.length}.`,
      remedy: `Give "seeds": "1-${Math.max(20, needed)}". More seeds see smaller changes.`,
    });
  }
}
