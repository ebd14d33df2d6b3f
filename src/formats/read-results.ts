import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileError } from '../files/file-error.js';
import { kindOf } from '../files/json/compact.js';
import { nodesOf, type JsonNode, type JsonSource } from '../files/json/indexed.js';
import { displayPath } from '../files/paths.js';
import { DriftgateError } from '../files/problems.js';
import { readUtf8 } from '../files/read.js';
import type { Pool } from '../results/pool.js';
import { poolOfTable } from '../results/tables.js';
import { JsonList } from './json/columns.js';
import { disclaimerOf, poolFromJson, poolFromList, RESULTS_KEY } from './json/variables.js';
import { scanBytes } from './scan-content.js';
import { EXTENSION, scanFile, type ScannedFile } from './scan-file.js';

/** One file of results, in any format. */
export interface ResultsFile {
  file: string;
  pool: Pool;
  /** The whole document, if the file is a JSON object. */
  root?: JsonNode;
  /** The text of RuFaS's disclaimer, which RuFaS wants to find in expected results again. */
  disclaimer?: string;
  /** Whether the variables stand under `expected_results`, as they do in a filter file. */
  isFilterFile: boolean;
  hasWarning: boolean;
}

/** The variables of a results file, or of all the results files in a folder. */
export async function readResults(path: string): Promise<Pool> {
  return isFolder(path) ? readResultsIn(path, resultsFilesIn(path)) : (await readResultsFile(path)).pool;
}

/**
 * The variables of some files in a folder. A pool's names are its own; those of any other file get the file's name in
 * front (`soil/water.csv` gives `soil.water.depth`), since tables tend to share their column names.
 */
export async function readResultsIn(folder: string, names: readonly string[]): Promise<Pool> {
  const merged: Pool = new Map();
  const sources = new Map<string, string>();
  for (const name of names) {
    const { file, pool, root } = await readResultsFile(join(folder, name));
    const isPool = root && [...pool.values()].every(({ origin }) => !origin);
    const prefix = isPool ? '' : `${name.replace(EXTENSION, '').replaceAll(sep, '.')}.`;
    for (const [key, { origin, ...variable }] of pool) {
      if (merged.has(prefix + key)) {
        const message = `The variable "${prefix + key}" is also in ${sources.get(prefix + key)!}.`;
        throw new DriftgateError({
          file,
          message,
          remedy: 'Remove one of the files, or name just one as the results.',
        });
      }
      merged.set(prefix + key, variable);
      sources.set(prefix + key, file);
    }
  }
  return merged;
}

/** The results files under a folder, by their paths from it, in a fixed order. */
export function resultsFilesIn(folder: string): string[] {
  const isHidden = (name: string) => name.split(sep).some((part) => part.startsWith('.'));
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => EXTENSION.test(name) && !isHidden(name) && !isFolder(join(folder, name)))
    .sort();
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function readResultsFile(path: string): Promise<ResultsFile> {
  const source = { file: displayPath(path), reload: () => readUtf8(path) };
  return interpret(await scanFile(path), source);
}

export function parseResults(source: JsonSource): ResultsFile {
  return interpret(scanBytes(source), source);
}

function interpret(scanned: ScannedFile, source: JsonSource): ResultsFile {
  const { file } = source;
  if (scanned.format === 'json') return fromDocument(scanned, source);
  const pool = scanned.format === 'lines' ? poolFromList(scanned.list, file) : poolFromColumns(scanned.columns);
  return { file, pool, isFilterFile: false, hasWarning: false };
}

function poolFromColumns(columns: ReadonlyMap<string, Buffer>): Pool {
  return poolOfTable(new Map(Array.from(columns, ([name, text]) => [name, new JsonList(text)])), { ignoresCase: true });
}

function fromDocument(
  { bytes, start, scan, fingerprint }: ScannedFile & { format: 'json' },
  source: JsonSource,
): ResultsFile {
  const { file } = source;
  const root = { ...nodesOf(bytes, scan, source), fingerprint };
  const expected = root.members?.get(RESULTS_KEY);
  const { text, members } = expected ?? root;
  const variables = { text, members };
  return {
    file,
    pool: poolFromJson(variables, file),
    root: kindOf(root.text) === 'object' ? root : undefined,
    disclaimer: disclaimerOf(variables),
    isFilterFile: expected !== undefined,
    hasWarning: start > 0,
  };
}
