import { resolve } from 'node:path';
import { DriftgateError } from '../files/problems.js';
import type { Chunk } from '../files/write.js';
import { rufasTimestamp } from '../numeric/dates.js';
import { DEFAULT_TIMEOUT_MINUTES } from '../config/resolve.js';
import { nothingWritten } from '../pipeline/model/read-run.js';
import { runCommand } from '../pipeline/model/command.js';
import { snapshotOf, writtenSince } from '../pipeline/model/written-files.js';
import { inAscii, Layout } from '../baseline/layout.js';
import { documentChunks, type Pool } from '../results/pool.js';
import { readResults, readResultsIn } from '../formats/read-results.js';
import { selectDomain } from '../results/selection.js';
import type { ProposedDomain } from './propose-domains.js';

/** Runs a model once and reads what it wrote. With no command, what is there is read. */
export async function firstResults(
  command: string | undefined,
  results: string,
  onOutput: (text: string) => void,
): Promise<Pool> {
  const path = resolve(results);
  const before = command ? snapshotOf(path) : new Map<string, string>();
  if (command) {
    const { failure } = await runCommand(
      { line: command, folder: process.cwd(), variables: {}, timeoutMinutes: DEFAULT_TIMEOUT_MINUTES },
      onOutput,
    );
    if (failure) throw new DriftgateError(failure);
  }
  const files = writtenSince(before, path);
  if (files.fresh.length === 0) throw new DriftgateError(nothingWritten(path, files));
  return files.fresh[0] === '' ? readResults(path) : readResultsIn(path, files.fresh);
}

/** It has no warning line: whoever sets a project up is the person who vouches for its first results. */
export function firstFilterFile({ name, filters }: ProposedDomain, pool: Pool, file: string): Chunk[] {
  const layout = new Layout(Buffer.from('{}\n'));
  const variables = Array.from(
    selectDomain(pool, { header: { filters }, file }),
    ([variable, series]) => [variable, inAscii(documentChunks(series))] as const,
  );
  const header = Object.entries({ name, filters, expected_results_last_updated: rufasTimestamp(new Date()) });
  return layout.approved([
    ...header.map(([key, value]) => [key, inAscii([JSON.stringify(value)])] as const),
    ['expected_results', layout.variables(variables)],
  ]);
}
