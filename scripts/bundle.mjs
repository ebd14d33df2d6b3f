// Writes dist/, or the folder given: the bundle, the library's types and the bundled packages' licences.
import { generateDtsBundle } from 'dts-bundle-generator';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ASSETS, buildBundle } from './bundle/build.mjs';
import { licenceNotices } from './bundle/notices.mjs';
import { ROOT } from './paths.mjs';

const outdir = resolve(process.argv[2] ?? join(ROOT, 'dist'));
const inputs = await buildBundle(outdir);

const bundled = [...inputs, ...ASSETS.map((asset) => `node_modules/${asset}`)];
writeFileSync(join(outdir, 'NOTICES.txt'), licenceNotices(ROOT, bundled));

const library = { filePath: join(ROOT, 'src/index.ts'), output: { noBanner: true, exportReferencedTypes: false } };
const types = generateDtsBundle([library], { preferredConfigPath: join(ROOT, 'tsconfig.json') });
writeFileSync(join(outdir, 'index.d.ts'), types.join('\n'));
