import { fileURLToPath } from 'node:url';
import { buildBundle } from '../../scripts/bundle/build.mjs';

/** Tests run what users run: a bundle, made afresh from the source. */
export default async function setup() {
  await buildBundle(fileURLToPath(new URL('../../build/dist', import.meta.url)));
}
