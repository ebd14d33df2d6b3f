import { kindOf } from '../files/json/compact.js';
import { nodesOf, type JsonNode, type JsonSource } from '../files/json/indexed.js';
import { displayPath } from '../files/paths.js';
import { readUtf8 } from '../files/read.js';
import type { Pool } from '../results/pool.js';
import { poolOfTable } from '../results/tables.js';
import type { Results } from '../results/unchecked.js';
import { JsonList } from './json/columns.js';
import { isFilterFile, keysBesideResults, RESULTS_KEY } from './json/filter-keys.js';
import { disclaimerOf, poolFromJson, poolFromList } from './json/variables.js';
import { scanBytes } from './scan-content.js';
import { scanFile, type ScannedFile } from './scan-file.js';

/** One file of results, in any format. */
export interface ResultsFile extends Results {
  file: string;
  /** The whole document, if the file is a JSON object. */
  root?: JsonNode;
  /** The text of RuFaS's disclaimer, which RuFaS wants to find in expected results again. */
  disclaimer?: string;
  /** Whether the variables stand under `expected_results`, as they do in a filter file. */
  isFilterFile: boolean;
  hasWarning: boolean;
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
  return { file, pool, leftOut: [], warnings: [], isFilterFile: false, hasWarning: false };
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
  const expected = isFilterFile(root) ? root.members!.get(RESULTS_KEY) : undefined;
  const { text, members } = expected ?? root;
  const variables = { text, members };
  return {
    file,
    pool: poolFromJson(variables, file),
    leftOut: expected ? keysBesideResults(root, file) : [],
    warnings: [],
    root: kindOf(root.text) === 'object' ? root : undefined,
    disclaimer: disclaimerOf(variables),
    isFilterFile: expected !== undefined,
    hasWarning: start > 0,
  };
}
