// Pins a release for test/release/: has its bundle write what users store, and lists what it offers.
// Usage: node scripts/pin-release.mjs dist fixtures/release-2
// The release's action.yml and schemas/ must lie beside the bundle's folder, as they do in a checkout.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeOffer } from './pin-release/offer.mjs';
import { writeStoredFiles } from './pin-release/stored.mjs';

const [bundle, out] = process.argv.slice(2).map((path) => resolve(path));
if (!bundle || !out) throw new Error("Give the bundle's folder, and the folder to write.");
if (existsSync(out)) throw new Error(`${out} exists, and a pinned release is never rewritten. Give a new folder.`);

const scratch = mkdtempSync(join(tmpdir(), 'driftgate-'));
try {
  const pinned = join(scratch, 'pinned');
  writeStoredFiles(bundle, pinned, scratch);
  await writeOffer(bundle, pinned);
  cpSync(pinned, out, { recursive: true });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
