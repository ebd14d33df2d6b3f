// `diff`, `update` and `check`, beside their peers.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { driftgate, measure, node, peer, python, pythonHas, ratio, shown, sizesOf } from './measure.mjs';
import { writePair } from './pairs.mjs';

/** @typedef {import('./run.mjs').Benchmark} Benchmark */

const CASES = /** @type {const} */ (['same', 'few', 'noise', 'all']);
const SHAPES = /** @type {const} */ (['records', 'series']);

/** @param {string} folder @param {string[]} pair @param {string} change */
function diffOf(folder, pair, change) {
  const patch = join(folder, 'patch.json');
  return {
    command: driftgate('diff', ...pair, '--patch', patch),
    status: Number(change === 'few' || change === 'all'),
    before: () => rmSync(patch, { force: true }),
  };
}

/** @param {string} folder @param {object} scenario */
export function writeConfig(folder, scenario) {
  const domains = [{ domain: 'Animal', expected_results_path: 'expected.json' }];
  writeFileSync(
    join(folder, 'driftgate.json'),
    JSON.stringify({ scenarios: { herd: { results: 'actual.json', domains, ...scenario } } }),
  );
}

/** @type {Benchmark} */
export function* diff(folder, runs) {
  yield ['Shape', 'Case', 'Files', '`diff`', '`JSON.parse`', 'Ratio', "fast-json-patch's `compare`"];
  for (const shape of SHAPES) {
    for (const change of CASES) {
      const pair = writePair(folder, shape, change);
      const [ours, parse, patch] = measure(
        runs,
        diffOf(folder, pair, change),
        { command: node(peer('json-parse.mjs'), ...pair) },
        { command: node(peer('json-patch.mjs'), ...pair) },
      );
      yield [shape, change, sizesOf(pair), shown(ours), shown(parse), ratio(ours, parse), shown(patch)];
    }
  }
}

/**
 * One run of one case: DeepDiff takes a minute on `few`, and more than a quarter of an hour on `all`.
 * @type {Benchmark}
 */
export function* deepdiff(folder) {
  if (!pythonHas('deepdiff')) return yield ['Skipped: python3-deepdiff is not installed.'];
  yield ['Case', '`diff`', 'DeepDiff'];
  const pair = writePair(folder, 'records', 'few');
  const costs = measure(1, diffOf(folder, pair, 'few'), { command: python(peer('deep_diff.py'), ...pair) });
  yield ['few', ...costs.map(shown)];
}

/** @type {Benchmark} */
export function* update(folder, runs) {
  yield ['Shape', '`update` on `few`', '`diff`', 'Ratio'];
  for (const shape of SHAPES) {
    const [expected, actual] = writePair(folder, shape, 'few');
    const original = join(folder, 'original.json');
    copyFileSync(expected, original);
    writeConfig(folder, {});
    const [ours, plain] = measure(
      runs,
      {
        command: driftgate('update'),
        cwd: folder,
        before: () => writeFileSync(expected, readFileSync(original), { flush: true }),
      },
      diffOf(folder, [original, actual], 'few'),
    );
    yield [shape, shown(ours), shown(plain), ratio(ours, plain)];
  }
}

/** @type {Benchmark} */
export function* tenfold(folder, runs) {
  yield ['Case', 'Files', '`diff`', 'At a tenth of the size', 'Ratio'];
  for (const change of /** @type {const} */ (['few', 'all'])) {
    const [large, small] = [
      writePair(join(folder, 'large'), 'records', change, 10),
      writePair(folder, 'records', change),
    ];
    const [ours, tenth] = measure(Math.min(runs, 3), diffOf(folder, large, change), diffOf(folder, small, change));
    yield [change, sizesOf(large), shown(ours), shown(tenth), ratio(ours, tenth)];
  }
}

/**
 * Twenty daily series, and a model that only copies its results into place.
 * @type {Benchmark}
 */
export function* check(folder, runs) {
  /** @param {boolean} isChanged */
  const pool = (isChanged) =>
    Object.fromEntries(
      Array.from({ length: 20 }, (_, series) => {
        const factor = isChanged && series < 10 ? 1.01 + series / 100 : 1;
        const values = Array.from({ length: 365 }, (_, day) => factor * (series + 2 + Math.sin(day / 58)));
        return [`Animal.series_${series}`, { values }];
      }),
    );
  writeFileSync(join(folder, 'expected.json'), JSON.stringify({ filters: ['.'], expected_results: pool(false) }));
  writeConfig(folder, { run: `${process.platform === 'win32' ? 'copy' : 'cp'} source.json actual.json` });
  yield ['Project of 20 daily series', '`check`'];
  for (const isChanged of [false, true]) {
    writeFileSync(join(folder, 'source.json'), JSON.stringify(pool(isChanged)));
    const [ours] = measure(runs, { command: driftgate('check'), cwd: folder, status: Number(isChanged) });
    yield [isChanged ? 'failing, with ten charts' : 'passing', shown(ours)];
  }
}
