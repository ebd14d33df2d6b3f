// The pass rule once more, as plainly and slowly as it can be written. It shares no code with src/.

export type Row = Record<string, unknown>;

export interface PlainRules {
  percent: number;
  order: 'position' | 'any' | 'key';
  ignored?: string;
  /** A field that has no tolerance. */
  strict?: string;
}

function agree(expected: any, actual: any, percent: number | undefined, rules: PlainRules): boolean {
  if (typeof expected === 'number' && typeof actual === 'number') {
    if (Object.is(expected, actual) || expected === actual) return true;
    const allowance = percent === undefined ? 0 : Math.max((percent / 100) * Math.abs(expected), 1e-9);
    return Number.isFinite(expected) && Math.abs(actual - expected) <= allowance;
  }
  if (typeof expected !== 'object' || typeof actual !== 'object' || !expected || !actual) return expected === actual;
  if (Array.isArray(expected) !== Array.isArray(actual)) return false;
  return [...Object.keys(expected), ...Object.keys(actual)].every((key) => {
    const isExact = percent === undefined || key === 'cow_id' || (key === 'pen' && rules.order === 'key');
    const own = isExact ? undefined : key === rules.strict ? 0 : percent;
    return key === rules.ignored || agree(expected[key], actual[key], own, rules);
  });
}

/** Tries every way to give each expected row an actual one. Rows that agree have the same key. */
export function tablesAgree(expected: Row[], actual: Row[], rules: PlainRules): boolean {
  if (expected.length !== actual.length) return false;
  if (expected.length === 0) return true;
  return actual.some(
    (row, index) =>
      (index === 0 || rules.order !== 'position') &&
      agree(expected[0], row, rules.percent, rules) &&
      tablesAgree(expected.slice(1), actual.toSpliced(index, 1), rules),
  );
}
