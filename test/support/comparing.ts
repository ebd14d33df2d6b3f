import { formatPatch } from '../../src/baseline/patch/format.js';
import { poolEdits } from '../../src/baseline/patch/pool-edits.js';
import { comparePools } from '../../src/compare/pools.js';
import type { Rule } from '../../src/compare/rules.js';
import { DEFAULT_TOLERANCE, type Tolerance } from '../../src/compare/tolerance.js';
import { formatJson } from '../../src/files/json/value.js';
import { concatenate } from '../../src/files/write.js';
import { parseResults } from '../../src/formats/read-results.js';

export type Settings = Partial<Tolerance> & { rules?: Rule[] };

const textOf = (value: unknown) => (typeof value === 'string' ? value : formatJson(value));
export const poolIn = (document: unknown, file = 'r.json') =>
  parseResults({ file, reload: () => Buffer.from(textOf(document)) }).pool;

/** Compares two documents, each given as its text or its value. */
export function compare(expected: unknown, actual: unknown, { rules, ...tolerance }: Settings = {}) {
  const pools = { expected: poolIn(expected), actual: poolIn(actual) };
  const comparison = comparePools(pools, { tolerance: { ...DEFAULT_TOLERANCE, ...tolerance }, rules });
  return {
    ...comparison,
    passes: comparison.differences.length === 0,
    changes: comparison.differences.flatMap(({ findings }) => findings.map(({ change }) => change)),
    patch: () => concatenate(formatPatch(poolEdits(pools.expected, comparison.differences, 'failing'), [])).toString(),
  };
}

/** Compares the values of one variable, `x`. */
export const compareValues = (expected: unknown, actual: unknown, settings?: Settings) =>
  compare(`{"x":{"values":${textOf(expected)}}}`, `{"x":{"values":${textOf(actual)}}}`, settings);
