import { asFilterFile } from '../../src/baseline/filter-file.js';
import { applyPatch } from '../../src/baseline/patch/apply.js';
import { filterFilePatch } from '../../src/baseline/patch/filter-patch.js';
import { formatPatch } from '../../src/baseline/patch/format.js';
import { poolEdits } from '../../src/baseline/patch/pool-edits.js';
import { recordingOf } from '../../src/baseline/recording.js';
import { rewriteFilterFile } from '../../src/baseline/rewrite.js';
import { comparePools } from '../../src/compare/pools.js';
import type { Rule } from '../../src/compare/rules.js';
import { DEFAULT_TOLERANCE, type Tolerance } from '../../src/compare/tolerance.js';
import { NO_LISTS, verdictOn } from '../../src/compare/verdict.js';
import { explained } from '../../src/report/domain-report.js';
import { ruleWarnings } from '../../src/explain/rule-warnings.js';
import { formatJson } from '../../src/files/json/value.js';
import { concatenate, type Chunk } from '../../src/files/write.js';
import { parseResults } from '../../src/formats/read-results.js';
import { namesIn, type Pool } from '../../src/results/pool.js';
import { selectDomain } from '../../src/results/selection.js';

export type Settings = Partial<Tolerance> & { rules?: Rule[]; timeTolerance?: number | string };

const textOf = (value: unknown) => (typeof value === 'string' ? value : formatJson(value));
const resultsIn = (document: unknown, file = 'r.json') =>
  parseResults({ file, reload: () => Buffer.from(textOf(document)) });
export const poolIn = (document: unknown, file?: string) => resultsIn(document, file).pool;

const ruleSetOf = ({ rules, timeTolerance, ...tolerance }: Settings) => ({
  tolerance: { ...DEFAULT_TOLERANCE, ...tolerance },
  rules,
  timeTolerance,
});

/** Compares two documents, each given as its text or its value. */
export function compare(expected: unknown, actual: unknown, settings: Settings = {}, file?: string) {
  const comparison = comparePools(
    { expected: poolIn(expected, file), actual: poolIn(actual, file) },
    ruleSetOf(settings),
  );
  return {
    ...comparison,
    passes: comparison.differences.length === 0,
    ...explained(comparison),
    patch: () => concatenate(formatPatch(poolEdits(comparison), [])).toString(),
  };
}

/** Compares the values of one variable, `x`. */
export const compareValues = (expected: unknown, actual: unknown, settings?: Settings) =>
  compare(`{"x":{"values":${textOf(expected)}}}`, `{"x":{"values":${textOf(actual)}}}`, settings);

export const EMPTY_FILTER_FILE = '{"filters":[""],"expected_results":{}}';

/** A check of the results of some seeds against the text of a filter file, all in memory. */
export function checkAgainst(stored: string, seeds: Pool[], settings: Settings = {}) {
  const filterFile = asFilterFile(resultsIn(stored));
  const domain = { ...filterFile, filterFile, renames: new Map(), ruleSet: ruleSetOf(settings), lists: NO_LISTS };
  const verdict = verdictOn(
    domain,
    seeds.map((pool) => selectDomain(pool, filterFile)),
  );
  const patchedBy = (patch: Iterable<Chunk>) =>
    applyPatch(filterFile.root.text, Buffer.from(concatenate(patch).toString().replaceAll('\n', '')), 'p').toString();

  /** The approved file that an update leaves, and the file that the update's own patch leads to. */
  function update({ variables = namesIn(domain.expected, verdict.actual), force = false } = {}) {
    const recording = recordingOf(verdict, new Set(variables), force || verdict.status === 'not_recorded');
    const run = { actual: verdict.actual, timestamp: 'now' };
    const { content, edits } = rewriteFilterFile(domain, Buffer.from(stored), recording, run);
    return { approved: concatenate(content.slice(1)).toString(), patched: patchedBy(formatPatch(edits, [])) };
  }

  return {
    ...verdict,
    warnings: ruleWarnings(verdict).map(({ message }) => message),
    patched: () => patchedBy((filterFilePatch(filterFile, verdict) as Iterable<Chunk>) ?? ['[]']),
    update,
  };
}

/** The filter file that a first update makes of these results. */
export const recorded = (seeds: Pool[], settings?: Settings, empty = EMPTY_FILTER_FILE) =>
  checkAgainst(empty, seeds, settings).update().approved;
