import { join } from 'node:path';
import type { LoadedDomain, LoadedScenario } from '../../config/load-domains.js';
import { nearbyName, NOT_WRITTEN } from '../../files/file-error.js';
import { displayPath } from '../../files/paths.js';
import { DriftgateError, problemsOf, type Problem } from '../../files/problems.js';
import { readResultsFile, readResultsIn } from '../../formats/read-results.js';
import type { Pool } from '../../results/pool.js';
import { selectDomain } from '../../results/selection.js';
import { COMPARISON_FILE, savedFilesOf } from '../../rufas/index.js';
import type { WrittenFiles } from './written-files.js';

/** What the model gave for one domain: a pool for each seed, or the reason why there is none. */
export type DomainResults = SeedResults | { problems: Problem[] };

export interface SeedResults {
  pools: Pool[];
  disclaimer?: string;
}

/** What one scenario gave. */
export interface ScenarioResults {
  /** In the order of the scenario's domains. */
  domains: DomainResults[];
  /** Every variable, selected or not, for graphs and invariants. */
  whole: Pool;
}

/** Reads the results of one run. `seedCount` is set where that run covered several seeds. */
export async function readRun(
  scenario: LoadedScenario,
  path: string,
  files: WrittenFiles,
  seedCount?: number,
): Promise<ScenarioResults> {
  const fresh = files.fresh.filter((name) => !COMPARISON_FILE.test(name));
  if (fresh.length === 0) throw new DriftgateError(nothingWritten(path, files));

  let shared: Promise<{ pool: Pool; disclaimer?: string }> | undefined;
  const whole: Pool = new Map();
  async function resultsOf(domain: LoadedDomain): Promise<DomainResults> {
    if (domain.actualPrefix !== undefined && fresh[0] !== '') {
      const names = savedFilesOf(domain.actualPrefix, scenario.name, { ...files, path, fresh }, seedCount);
      const read = await Promise.all(names.map((name) => readResultsFile(join(path, name))));
      for (const [name, variable] of read[0]!.pool) whole.set(name, variable);
      return { pools: read.map(({ pool }) => pool), disclaimer: read[0]!.disclaimer };
    }
    shared ??= fresh[0] === '' ? readResultsFile(path) : readResultsIn(path, fresh).then((pool) => ({ pool }));
    const { pool, disclaimer } = await shared;
    for (const [name, variable] of pool) whole.set(name, variable);
    await refuseStale(domain, pool, path, files.stale);
    return { pools: [domain.actualPrefix === undefined ? selectDomain(pool, domain.filterFile) : pool], disclaimer };
  }

  const domains: DomainResults[] = [];
  for (const domain of scenario.domains) {
    domains.push(await resultsOf(domain).catch((error: unknown) => ({ problems: problemsOf(error) })));
  }
  return { domains, whole };
}

export function nothingWritten(path: string, { stale }: WrittenFiles): Problem {
  const file = displayPath(path);
  if (stale.length > 0)
    return {
      file,
      message: 'These results are stale: they are left from before this run, which wrote none.',
      remedy: NOT_WRITTEN,
    };
  return {
    file,
    message: 'The results are missing: there is no JSON, JSON Lines, CSV or TSV file here.',
    remedy: nearbyName(path) ?? NOT_WRITTEN,
  };
}

/** Variables that seem removed may only lie in a file that the model failed to write again, which is no verdict. */
async function refuseStale(
  { expected }: LoadedDomain,
  pool: Pool,
  path: string,
  stale: readonly string[],
): Promise<void> {
  const missing = stale.length ? [...expected.keys()].filter((name) => !pool.has(name)) : [];
  for (const name of missing.length ? stale : []) {
    const old = await readResultsIn(path, [name]).catch(() => undefined);
    const isOnlySource =
      old && missing.some((variable) => old.has(variable)) && ![...old.keys()].some((variable) => pool.has(variable));
    if (isOnlySource) {
      throw new DriftgateError({
        file: displayPath(join(path, name)),
        message: 'This file is stale: it is left from before this run.',
        remedy: `${NOT_WRITTEN} If it no longer should, delete the file.`,
      });
    }
  }
}
