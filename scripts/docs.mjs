// Rewrites the generated parts of the README and of docs/.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES, regenerated } from './docs/pages.mjs';
import { CLI, ROOT } from './paths.mjs';

for (const page of PAGES) writeFileSync(join(ROOT, page), await regenerated(page, CLI));
