import { resolve } from 'node:path';
import { DEFAULT_TIMEOUT_MINUTES } from '../config/resolve.js';
import { DriftgateError } from '../files/problems.js';
import { readResults, readResultsIn } from '../formats/read-results.js';
import { runCommand } from '../pipeline/model/command.js';
import { nothingWritten } from '../pipeline/model/read-run.js';
import { snapshotOf, writtenSince } from '../pipeline/model/written-files.js';
import type { Pool } from '../results/pool.js';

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
