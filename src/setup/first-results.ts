import { join } from 'node:path';
import type { ProjectOptions } from '../config/project.js';
import { DEFAULT_TIMEOUT_MINUTES } from '../config/resolve.js';
import { locateResults } from '../config/results-paths.js';
import { withSeed } from '../config/seeds.js';
import type { TablePlace } from '../files/csv/place.js';
import { DriftgateError } from '../files/problems.js';
import { mayBeRead, readFolder, readOutputFile } from '../formats/read-folder.js';
import { runCommand } from '../pipeline/model/command.js';
import { nothingWritten } from '../pipeline/model/read-run.js';
import { watchResults } from '../pipeline/model/written-files.js';
import { isReportFile } from '../report/folder.js';
import type { Results } from '../results/unchecked.js';

export interface FirstRun extends Pick<ProjectOptions, 'run' | 'results'> {
  /** Where tables stand in text files. */
  table?: TablePlace[];
  onOutput: (text: string) => void;
}

/** Runs a model once and reads what it wrote. With no command, what is there is read. */
export async function runAndRead(
  { run: command, results, table: tables, onOutput }: FirstRun,
  seed?: number,
): Promise<Results> {
  const place = locateResults(withSeed(results!, seed), '.');
  const written = await watchResults(place, Boolean(command));
  if (command) {
    const run = {
      line: withSeed(command, seed),
      folder: process.cwd(),
      variables: { DRIFTGATE_SEED: seed?.toString() },
      timeoutMinutes: DEFAULT_TIMEOUT_MINUTES,
    };
    const { failure } = await runCommand(run, onOutput);
    if (failure) throw new DriftgateError(failure);
  }
  const path = place.results;
  const files = written();
  if (files.fresh[0] === '') return readOutputFile(path, { tables });
  const names = files.fresh.filter((name) => !isReportFile(join(path, name)));
  if (!names.some((name) => mayBeRead(name))) throw new DriftgateError(nothingWritten(path, files));
  return readFolder(path, names, { tables });
}
