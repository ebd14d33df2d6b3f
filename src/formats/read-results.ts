import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parseCsv } from '../files/csv/table.js';
import { fileError } from '../files/file-error.js';
import { arrayOf, kindOf } from '../files/json/compact.js';
import { describeFault, nodesOf, type JsonNode, type JsonSource } from '../files/json/indexed.js';
import { scanJson } from '../files/json/scanner.js';
import { displayPath } from '../files/paths.js';
import { DriftgateError } from '../files/problems.js';
import { readUtf8, textOf } from '../files/read.js';
import type { Pool } from '../results/pool.js';
import { poolFromCsv } from './csv/read.js';
import { disclaimerOf, poolFromJson, poolFromList, RESULTS_KEY } from './json/variables.js';
import { EXTENSION, scanFile, scanIfJson, type ScannedFile } from './scan-file.js';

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
  return interpret(scanIfJson(source.reload(), source.file), source);
}

function interpret({ bytes, start, scan, format, fingerprint }: ScannedFile, source: JsonSource): ResultsFile {
  const { file } = source;
  const table = (pool: Pool) => ({ file, pool, isFilterFile: false, hasWarning: false });
  if (!scan)
    return table(
      format === 'table' ? poolFromCsv(parseCsv(textOf(bytes, file), file)) : poolFromJsonLines(bytes, source),
    );

  // JSON Lines under another extension: the first value ends with the first line.
  if ('expected' in scan && scan.expected === 'end') {
    const again = source.reload();
    const firstLine = again.subarray(0, again.indexOf('\n') + 1);
    if (
      firstLine.length > 0 &&
      again.toString('latin1', firstLine.length, scan.offset).trim() === '' &&
      firstLine.length <= scan.offset
    ) {
      return table(poolFromJsonLines(again, source));
    }
  }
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

function poolFromJsonLines(bytes: Buffer, source: JsonSource): Pool {
  const records: Buffer[] = [];
  const lineEnd = bytes.includes('\n') ? '\n' : '\r';
  for (let start = 0, end; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(lineEnd, start);
    if (end === -1) end = bytes.length;
    const line = bytes.subarray(start, end);
    if (line.every((byte) => byte <= 0x20)) continue;
    const scan = scanJson(line);
    if ('expected' in scan) throw new DriftgateError(describeFault({ ...scan, offset: start + scan.offset }, source));
    records.push(line.subarray(0, scan.length));
  }
  return poolFromList(arrayOf(records), source.file);
}
