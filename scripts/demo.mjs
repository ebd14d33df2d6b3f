// Checks the example farm, and then a copy of it in which one of several edits changes the results. It needs only
// Node, and git to find that edit. With `--change-only FOLDER`, it only makes that one edit in a copy of the farm.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { CLI, ROOT } from './paths.mjs';

const FARM = join(ROOT, 'fixtures/example-farm');
const OUT = join(ROOT, 'build/demo');

/** @typedef {{ file: string, from: string, to: string }} Edit */

/** The laboratory corrects its analysis of the new maize silage: 7.6 % crude protein, not 8.7. */
const NEW_ANALYSIS = { file: 'new-harvest.csv', from: ',8.7,', to: ',7.6,' };

const HARMLESS = [
  { file: 'farm.json', from: 'A made-up farm.', to: 'A made-up dairy farm.' },
  { file: 'farm.json', from: '[0.38, 0.28, 0.34]', to: '[0.380, 0.280, 0.340]' },
  { file: 'farm.json', from: '"before sowing"', to: '"before drilling"' },
  { file: 'feeds.csv', from: 'Maize silage', to: 'Whole-crop maize silage' },
];

/** Variables such as GIT_DIR would lead git to another repository than the demo's. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));

/** @param {string} farm @param {Edit} edit */
function makeEdit(farm, { file, from, to }) {
  const text = readFileSync(join(farm, file), 'utf8');
  if (!text.includes(from)) throw new Error(`${file} does not hold ${from}.`);
  writeFileSync(join(farm, file), text.replace(from, to));
}

/** Says whether git could do it. The user's own settings, such as hooks and signing, have no part. @param {string} farm */
function commitAsBase(farm) {
  const identity = ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.com'];
  const options = { cwd: farm, env: { ...env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' } };
  return [['init'], ['add', '.'], ['commit', '--message', 'The example farm']].every(
    (args) => spawnSync('git', [...identity, ...args], options).status === 0,
  );
}

/** @param {string} farm @param {string} out @param {number} wanted the exit code @param {string[]} flags */
function check(farm, out, wanted, flags = []) {
  const args = [resolve(CLI), 'check', '--out', join(OUT, out), ...flags];
  const { status } = spawnSync(process.execPath, args, { cwd: farm, env, stdio: 'inherit' });
  if (status !== wanted) throw new Error(`The check ended with ${status}, and not with ${wanted}.`);
}

/** @param {string} farm an empty folder */
function demonstrate(farm) {
  rmSync(OUT, { recursive: true, force: true });
  cpSync(FARM, farm, { recursive: true });
  console.log('1. The example farm as it is:\n');
  check(farm, 'passing', 0);

  const hasBase = commitAsBase(farm);
  const edits = [...HARMLESS, NEW_ANALYSIS];
  for (const edit of edits) makeEdit(farm, edit);
  console.log(`\n2. The same farm after ${edits.length} edits. One lowers the protein of a silage fed from day 273:\n`);
  check(farm, 'changed', 1, hasBase ? ['--base', 'HEAD', '--blame-minutes', '5'] : []);
  if (!hasBase) console.log('\nWith git installed, the report also names the line that moved the results.');

  const shown = relative('.', join(OUT, 'changed'));
  console.log(
    `\nThe pull request comment: ${shown}/summary.md\nIts charts:               ${shown}/charts\nThe full report:          ${shown}/report.html`,
  );
}

const [flag, folder] = process.argv.slice(2);
if (flag === '--change-only' && folder) {
  makeEdit(folder, NEW_ANALYSIS);
} else {
  const farm = mkdtempSync(join(tmpdir(), 'driftgate-demo-'));
  try {
    demonstrate(farm);
  } finally {
    rmSync(farm, { recursive: true, force: true });
  }
}
