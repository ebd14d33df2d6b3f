import { basename, dirname, join } from 'node:path';
import { didYouMean } from '../../files/did-you-mean.js';
import { nearbyName } from '../../files/file-error.js';
import { displayPath } from '../../files/paths.js';
import { DriftgateError, problemsOf, type Problem } from '../../files/problems.js';
import type { Pool } from '../../results/pool.js';
import { readResultsFile, readResultsIn } from '../../formats/read-results.js';
import { selectDomain } from '../../results/selection.js';
import type { Expectation, LoadedScenario } from '../../config/load-domains.js';
import type { WrittenFiles } from './written-files.js';

/** What the model gave for one domain: a pool for each seed, or the reason why there is none. */
export type DomainResults = { pools: Pool[]; disclaimer?: Buffer } | { problems: Problem[] };

/** What one scenario gave. */
export interface Results {
  /** In the order of the scenario's expectations. */
  domains: DomainResults[];
  /** Every variable, selected or not, for graphs and invariants. */
  whole: Pool;
}

const NOT_WRITTEN = 'Check that the model writes there; its log may say why it did not.';
/** The files in which RuFaS, and Driftgate after it, give their verdicts. */
const COMPARISON_FILE = /_comparison_.*_\d\d-\w{3}-\d{4}_\w{3}_\d\d-\d\d-\d\d\.json$/;

/** Reads the results of one run. `seedCount` is set where that run covered several seeds. */
export async function collect(
  scenario: LoadedScenario,
  path: string,
  files: WrittenFiles,
  seedCount?: number,
): Promise<Results> {
  const fresh = files.fresh.filter((name) => !COMPARISON_FILE.test(name));
  if (fresh.length === 0) throw new DriftgateError(nothingWritten(path, files));

  let shared: Promise<{ pool: Pool; disclaimer?: Buffer }> | undefined;
  const whole: Pool = new Map();
  async function resultsOf(expectation: Expectation): Promise<DomainResults> {
    const { domain, filterFile } = expectation;
    if (domain.actualPrefix !== undefined && fresh[0] !== '') {
      const names = filesOf(domain.actualPrefix, scenario.name, path, { ...files, fresh }, seedCount);
      const read = await Promise.all(names.map((name) => readResultsFile(join(path, name))));
      for (const [name, variable] of read[0]!.pool) whole.set(name, variable);
      return { pools: read.map(({ pool }) => pool), disclaimer: read[0]!.disclaimer };
    }
    shared ??= fresh[0] === '' ? readResultsFile(path) : readResultsIn(path, fresh).then((pool) => ({ pool }));
    const { pool, disclaimer } = await shared;
    for (const [name, variable] of pool) whole.set(name, variable);
    await refuseStale(expectation, pool, path, files.stale);
    return { pools: [domain.actualPrefix === undefined ? selectDomain(pool, filterFile) : pool], disclaimer };
  }

  const domains: DomainResults[] = [];
  for (const expectation of scenario.expectations) {
    domains.push(await resultsOf(expectation).catch((error: unknown) => ({ problems: problemsOf(error) })));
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

/** The one file that starts with the prefix or, where RuFaS ran several seeds itself, one for each. */
function filesOf(
  prefix: string,
  scenario: string,
  path: string,
  { fresh, stale }: WrittenFiles,
  seedCount?: number,
): string[] {
  const atTop = (name: string) => dirname(name) === '.';
  const matches = (name: string) => atTop(name) && name.startsWith(prefix);
  if (seedCount) {
    // RuFaS puts the seed into the output prefix. Its own mean drops variables, so it is only the second choice.
    const [opening = '', closing = ''] = prefix.split(/(?=_saved_variables_)/);
    const ofSeeds = fresh.filter((name) => atTop(name) && name.startsWith(opening) && name.includes(closing));
    if (ofSeeds.length === seedCount) return ofSeeds;
    const averaged = fresh.find(
      (name) => dirname(name) === join('averaged', scenario) && basename(name).startsWith(prefix),
    );
    if (averaged) return [averaged];
    const message = `The task has ${seedCount} seeds, but this run wrote ${ofSeeds.length} files for "${prefix}".`;
    throw new DriftgateError({ file: displayPath(path), message, remedy: NOT_WRITTEN });
  }

  const found = fresh.filter(matches);
  if (found.length === 1) return found;
  const old = stale.find(matches);
  const near = didYouMean(
    prefix,
    fresh.map((name) => name.slice(0, prefix.length)),
  );
  const [message, remedy] = found.length
    ? [
        `It is ambiguous which file "${prefix}" means: ${found.slice(0, 5).join(', ')}.`,
        'Remove the old ones, or lengthen "actual_results_path".',
      ]
    : old
      ? [
          `${old} is stale: it is left from before this run, which wrote no file that starts with "${prefix}".`,
          NOT_WRITTEN,
        ]
      : [`The results are missing: no file starts with "${prefix}".`, near ? `${NOT_WRITTEN} ${near}` : NOT_WRITTEN];
  throw new DriftgateError({ file: displayPath(path), message, remedy });
}

/** Variables that seem removed may only lie in a file that the model failed to write again, which is no verdict. */
async function refuseStale(
  { expected }: Expectation,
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
