import type { Problem } from '../files/problems.js';

/** An error makes the inputs invalid. A fix, which puts a default in place of a bad value, and a warning do not. */
export type Severity = 'error' | 'fixed' | 'warning';

/** Its message holds the value found and what was expected, and for a fix the new value too. */
export interface ValidationProblem extends Problem {
  severity: Severity;
}

/** The JSON Patch operation (RFC 6902) that makes one fix. */
export interface FixOperation {
  op: 'add' | 'replace';
  path: string;
  value: string | number | boolean | null;
}

export interface FileFixes {
  /** The name of the file's entry in the metadata. */
  input: string;
  file: string;
  /** How many fixes the file needs. The patch holds fewer where there are very many. */
  count: number;
  /** For a CSV file, it applies to the table as `{column: [values]}`. */
  patch: FixOperation[];
}

/** The verdict on a set of inputs: plain, finite JSON of bounded size. */
export interface Validation {
  status: 'pass' | 'invalid_inputs';
  /** Of values. A list, an object or a file that cannot be accepted counts as one invalid value. */
  counts: { valid: number; fixed: number; invalid: number };
  /** Of cross-validation rules. One is skipped if its `apply_when` is false or the data that it reads is invalid. */
  rule_counts: { passed: number; failed: number; skipped: number };
  /** Of all problems, listed or not. */
  problem_counts: { error: number; fixed: number; warning: number };
  /** A capped sample: errors, then fixes, then warnings. */
  problems: ValidationProblem[];
  fixes: FileFixes[];
}
