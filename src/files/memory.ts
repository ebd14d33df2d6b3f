import { getHeapStatistics } from 'node:v8';
import { DriftgateError } from './problems.js';

/** The share of Node's heap that one task may fill. The other side of a comparison needs as much again. */
const SHARE = 0.25;

let mostBytes: number | undefined;

/** Counts what a task puts on the heap, and refuses by name before V8 would end the process. */
export class HeapBudget {
  private left = (mostBytes ??= getHeapStatistics().heap_size_limit * SHARE);

  /** `subject` starts a sentence, as in "One nested value". */
  constructor(
    private readonly subject: string,
    private readonly remedy: string,
  ) {}

  spend(bytes: number): void {
    if ((this.left -= bytes) >= 0) return;
    throw new DriftgateError({
      message: `${this.subject} would not fit into memory.`,
      remedy: `${this.remedy}, or give Node more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.`,
    });
  }
}
