import { join, resolve } from 'node:path';
import { DEFAULT_TIMEOUT_MINUTES } from '../config/resolve.js';
import { DriftgateError } from '../files/problems.js';
import { isReadable, readFolder, readOutputFile } from '../formats/read-folder.js';
import { runCommand } from '../pipeline/model/command.js';
import { nothingWritten } from '../pipeline/model/read-run.js';
import { snapshotOf, writtenSince } from '../pipeline/model/written-files.js';
import { isReportFile } from '../report/folder.js';
import type { Results } from '../results/unchecked.js';

/** Runs a model once and reads what it wrote. With no command, what is there is read. */
export async function firstResults(
  command: string | undefined,
  results: string,
  onOutput: (text: string) => void,
): Promise<Results> {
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
  if (files.fresh[0] === '') return readOutputFile(path);
  const names = files.fresh.filter((name) => !isReportFile(join(path, name)));
  if (!names.some(isReadable)) throw new DriftgateError(nothingWritten(path, files));
  return readFolder(path, names);
}
