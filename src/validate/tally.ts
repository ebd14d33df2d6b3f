import type { Problem } from '../files/problems.js';
import type { Severity, Validation } from './result.js';

const MOST_LISTED = 200;

/** Gathers a validation's counts and problems. All problems are counted, and the first of each severity are kept. */
export class Tally {
  readonly counts = { valid: 0, fixed: 0, invalid: 0 };
  readonly ruleCounts = { passed: 0, failed: 0, skipped: 0 };
  readonly fixes: Validation['fixes'] = [];
  private readonly totals = { error: 0, fixed: 0, warning: 0 };
  private readonly listed: Record<Severity, Problem[]> = { error: [], fixed: [], warning: [] };

  constructor(private readonly isEager = false) {}

  /** Whether eager termination calls for a stop. */
  get isDone(): boolean {
    return this.isEager && this.totals.error > 0;
  }

  /** The problem is described only if it is kept: finding its line takes time. */
  report(severity: Severity, describe: () => Problem): void {
    if (this.totals[severity]++ < MOST_LISTED) this.listed[severity].push(describe());
  }

  result(): Validation {
    return {
      status: this.totals.error + this.counts.invalid > 0 ? 'invalid_inputs' : 'pass',
      counts: this.counts,
      rule_counts: this.ruleCounts,
      problem_counts: this.totals,
      problems: (['error', 'fixed', 'warning'] as const).flatMap((severity) =>
        this.listed[severity].map((problem) => ({ severity, ...problem })),
      ),
      fixes: this.fixes,
    };
  }
}
