import { join } from 'node:path';
import { describe, it } from 'vitest';

const folder = process.env.DRIFTGATE_REFERENCE_DIR;

/** A file of other projects' reference data, which this repository may not hold. */
export const referencePath = (...parts: string[]) => join(folder ?? '', ...parts);

/** A suite that needs the reference data. Without it, the suite says that it was skipped. */
export function describeWithReference(name: string, suite: () => void) {
  if (folder) describe(name, suite);
  else it.skip(`${name} (skipped: DRIFTGATE_REFERENCE_DIR is not set)`, () => {});
}
