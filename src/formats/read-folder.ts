// The results of a model as a whole: one file, or the files of a folder.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileError } from '../files/file-error.js';
import { DriftgateError, type Warning } from '../files/problems.js';
import { isFolder } from '../files/read.js';
import { allNumbersOf, Column } from '../results/column.js';
import type { Pool } from '../results/pool.js';
import type { Results, Unchecked } from '../results/unchecked.js';
import { readResultsFile, type ResultsFile } from './read-results.js';
import { EXTENSION } from './scan-content.js';

/** The variables of a results file, or of all the results files in a folder. */
export async function readResults(path: string): Promise<Pool> {
  return (isFolder(path) ? await readFolder(path, filesIn(path)) : await readResultsFile(path)).pool;
}

/** A file that a model wrote. `name` is how the account of what was not checked calls it. */
export async function readOutputFile(path: string, name = basename(path)): Promise<ResultsFile> {
  const read = await readResultsFile(path);
  const leftOut = read.leftOut.map((item) => (item.kind === 'variable' ? item : { ...item, name }));
  return { ...read, leftOut, warnings: [...read.warnings, ...withoutNumbers(read)] };
}

/** Text is compared exactly, so a table that was taken for text would fail on noise or, cut short, pass on nothing. */
function withoutNumbers({ file, pool }: ResultsFile): Warning[] {
  if (pool.size === 0) return [];
  const hasNumber = (column: Column) => !allNumbersOf(column).next().done;
  const columns = Array.from(pool.values(), ({ values }) => values);
  if (columns.some((column) => hasNumber(column.head(1))) || columns.some(hasNumber)) return [];
  return [
    {
      kind: 'weak',
      file,
      message: 'No number was read in this file.',
      remedy: 'If it holds some, check its separator.',
    },
  ];
}

/** Reads some files of a folder, and names those that it cannot. */
export async function readFolder(folder: string, names: readonly string[]): Promise<Results> {
  const results: Results = { pool: new Map(), leftOut: [], warnings: [] };
  const sources = new Map<string, string>();
  for (const name of names) {
    if (!isReadable(name)) {
      results.leftOut.push(unreadFile(name));
      continue;
    }
    const read = await readOutputFile(join(folder, name), name);
    const prefix = prefixOf(name, read);
    for (const [key, { origin, ...variable }] of read.pool) {
      if (sources.has(prefix + key)) throw repeatedVariable(prefix + key, read.file, sources.get(prefix + key)!);
      results.pool.set(prefix + key, variable);
      sources.set(prefix + key, read.file);
    }
    results.leftOut.push(...read.leftOut);
    results.warnings.push(...read.warnings);
  }
  return results;
}

/**
 * A pool's names are its own. Those of any other file get the file's name in front (`soil/water.csv` gives
 * `soil.water.depth`), since tables tend to share their column names.
 */
function prefixOf(name: string, { root, pool }: ResultsFile): string {
  const isPool = root && [...pool.values()].every(({ origin }) => !origin);
  return isPool ? '' : `${name.replace(EXTENSION, '').replaceAll('/', '.')}.`;
}

function repeatedVariable(name: string, file: string, other: string): DriftgateError {
  const remedy = 'Remove one of the files, or name just one as the results.';
  return new DriftgateError({ file, message: `The variable "${name}" is also in ${other}.`, remedy });
}

const isHidden = (name: string): boolean => /(^|\/)\./.test(name);

export const isReadable = (name: string): boolean => EXTENSION.test(name) && !isHidden(name);

function unreadFile(name: string): Unchecked {
  const detail = isHidden(name)
    ? 'hidden files are not read'
    : 'it is not JSON, JSON Lines, CSV or TSV by its extension';
  return { kind: 'file', name, detail };
}

/** What git and file browsers leave in any folder. */
const HOUSEKEEPING = /^(\.git(keep|ignore|attributes)?|\.DS_Store|Thumbs\.db)$/;

/** The files under a folder, by their paths from it with forward slashes, in a fixed order. */
export function filesIn(folder: string): string[] {
  const entered = new Set<string>();
  const under = (prefix: string): string[] => {
    // A link may lead back to a folder above it.
    const real = realpathSync(join(folder, prefix));
    if (entered.has(real)) return [];
    entered.add(real);
    const names = readdirSync(real).filter((name) => !HOUSEKEEPING.test(name) && existsSync(join(real, name)));
    const files = names.flatMap((name) => (isFolder(join(real, name)) ? under(`${prefix}${name}/`) : prefix + name));
    entered.delete(real);
    return files;
  };
  try {
    return under('').sort();
  } catch (error) {
    throw fileError(folder, error);
  }
}
