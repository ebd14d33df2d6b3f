import { join } from 'node:path';
import { DEFAULT_TIMEOUT_MINUTES } from '../config/resolve.js';
import { locateResults } from '../config/results-paths.js';
import type { TablePlace } from '../files/csv/place.js';
import { DriftgateError } from '../files/problems.js';
import { mayBeRead, readFolder, readOutputFile } from '../formats/read-folder.js';
import { runCommand } from '../pipeline/model/command.js';
import { nothingWritten } from '../pipeline/model/read-run.js';
import { watchResults } from '../pipeline/model/written-files.js';
import { isReportFile } from '../report/folder.js';
import type { Results } from '../results/unchecked.js';

/** Runs a model once and reads what it wrote. With no command, what is there is read. */
export async function runAndRead(
  command: string | undefined,
  results: string,
  onOutput: (text: string) => void,
  tables?: TablePlace[],
): Promise<Results> {
  const place = locateResults(results, '.');
  const written = await watchResults(place, Boolean(command));
  if (command) {
    const run = { line: command, folder: process.cwd(), variables: {}, timeoutMinutes: DEFAULT_TIMEOUT_MINUTES };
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
