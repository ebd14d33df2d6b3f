import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The committed bundle, unless DRIFTGATE_CLI names another. */
export const CLI = process.env.DRIFTGATE_CLI ?? join(ROOT, 'dist/cli.js');
