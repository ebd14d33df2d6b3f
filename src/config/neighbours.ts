import type { Selection } from '../results/selection.js';
import type { Reader } from './load-domains.js';
import type { Model, Scenario } from './project.js';

/** What is taken from one scenario's results by the scenarios that share them, also in other shards. */
export interface Neighbours {
  /** Of the files that domains take whole, the scenario's own included. */
  prefixes: string[];
  selections: Selection[];
}

export async function neighboursOf(scenario: Scenario, all: readonly Scenario[], reader: Reader): Promise<Neighbours> {
  const sharing = all.filter((other) => sharesResults(scenario.model, other.model));
  const selecting = sharing
    .filter((other) => other !== scenario && isOneRun(scenario.model, other.model))
    .flatMap(({ domains }) => domains.filter(({ actualPrefix }) => actualPrefix === undefined));
  // A file that cannot be read is the fault of its own scenario, and selects nothing.
  const read = await Promise.allSettled(selecting.map(({ expectedPath }) => reader.filterFile(expectedPath)));
  return {
    prefixes: sharing.flatMap(({ domains }) => domains.flatMap(({ actualPrefix }) => actualPrefix ?? [])),
    selections: read.flatMap((file) => (file.status === 'fulfilled' ? file.value.header : [])),
  };
}

const sharesResults = (model: Model, other: Model): boolean =>
  model.kind === 'external' &&
  other.kind === 'external' &&
  model.results === other.results &&
  String(model.globs) === String(other.globs);

const isOneRun = (...models: Model[]): boolean => models.every((model) => model.kind === 'external' && model.isShared);
