// Checks the example farm, and then a copy of it in which a feed analysis has changed. It needs only Node.
// With `--change-only FOLDER`, it only makes that change in a copy of the farm.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CLI, ROOT } from './paths.mjs';

const FARM = join(ROOT, 'fixtures/example-farm');
const OUT = join(ROOT, 'build/demo');

/** The laboratory corrects its analysis of the new maize silage: 7.6 % crude protein, not 8.7. @param {string} farm */
function changeAnalysis(farm) {
  const path = join(farm, 'new-harvest.csv');
  writeFileSync(path, readFileSync(path, 'utf8').replace(',8.7,', ',7.6,'));
}

/** @param {string} farm @param {string} out @param {number} wanted the exit code */
function check(farm, out, wanted) {
  const { status } = spawnSync(
    process.execPath,
    [CLI, 'check', '--config', relative('.', join(farm, 'driftgate.json')), '--out', relative('.', out)],
    { stdio: 'inherit' },
  );
  if (status !== wanted) throw new Error(`The check ended with ${status}, and not with ${wanted}.`);
}

const [flag, folder] = process.argv.slice(2);
if (flag === '--change-only' && folder) {
  changeAnalysis(folder);
} else {
  rmSync(OUT, { recursive: true, force: true });
  console.log('1. The example farm as it is:\n');
  check(FARM, join(OUT, 'passing'), 0);

  console.log('\n2. The same farm, with less protein in the maize silage that is fed from day 273 on:\n');
  cpSync(FARM, join(OUT, 'farm'), { recursive: true });
  changeAnalysis(join(OUT, 'farm'));
  check(join(OUT, 'farm'), join(OUT, 'changed'), 1);

  const shown = relative('.', join(OUT, 'changed'));
  console.log(
    `\nThe pull request comment: ${shown}/summary.md\nIts charts:               ${shown}/charts\nThe full report:          ${shown}/report.html`,
  );
}
