// `diff` of two CSV files, beside pandas and DuckDB.
import { randomLcg, randomNormal } from 'd3-random';
import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { driftgate, measure, node, peer, python, pythonHas, ratio, shown, sizesOf } from './measure.mjs';

/** @typedef {import('./run.mjs').Benchmark} Benchmark */
/** @typedef {(series: number, share: number) => number} Change The factor for a series, this far down the table. */

const SERIES = 40;
const DAYS = 20 * 365;
const HOUR_MS = 3_600_000;

/** @satisfies {Record<string, Change>} */
const CHANGES = {
  one: (series, share) => (series === 7 && share >= 0.57 ? 1.01 : 1),
  noise: () => 1 + 1e-12,
};
const CASES = /** @type {const} */ (['one', 'noise']);

/**
 * Hourly random walks at full precision, as pandas writes them. At scale 1 they are 20 years, and 133 MB.
 * @param {string} path @param {Change} change @param {number} scale
 */
function writeTable(path, change, scale) {
  const step = randomNormal.source(randomLcg(0.75))();
  let levels = Array.from({ length: SERIES }, () => 1000);
  const hours = 24 * DAYS * scale;
  const rowAt = (/** @type {number} */ hour) => {
    levels = levels.map((level) => level + step());
    const date = new Date(Date.UTC(2000, 0) + hour * HOUR_MS).toISOString().slice(0, 19).replace('T', ' ');
    const values = levels.map((level, series) => level * change(series, hour / hours));
    return `${date},${JSON.stringify(values).slice(1, -1)}\n`;
  };
  const file = openSync(path, 'w');
  writeFileSync(file, `date,${levels.map((_, series) => `v${series}`).join()}\n`);
  for (let first = 0; first < hours; first += 24)
    writeFileSync(file, Array.from({ length: 24 }, (_, hour) => rowAt(first + hour)).join(''));
  closeSync(file);
}

/** @param {string} folder @param {keyof CHANGES} change */
function writeTables(folder, change, scale = 1) {
  mkdirSync(folder, { recursive: true });
  const [expected, actual] = [join(folder, 'expected.csv'), join(folder, 'actual.csv')];
  writeTable(expected, () => 1, scale);
  writeTable(actual, CHANGES[change], scale);
  return [expected, actual];
}

function hasDuckDb() {
  try {
    return Boolean(createRequire(import.meta.url).resolve('@duckdb/node-api'));
  } catch {
    return false;
  }
}

/** The peers that are installed. For each of the others, it says how. */
function installedPeers() {
  const peers = [
    {
      name: 'pandas',
      command: python(peer('pandas_diff.py')),
      isInstalled: pythonHas('pandas'),
      install: 'apt-get install python3-pandas',
    },
    {
      name: 'DuckDB',
      command: node(peer('duckdb-diff.mjs')),
      isInstalled: hasDuckDb(),
      install: 'npm install --no-save @duckdb/node-api',
    },
  ];
  for (const { name, isInstalled, install } of peers)
    if (!isInstalled) console.log(`Skipped: ${name} is not installed. Run "${install}".\n`);
  return peers.filter(({ isInstalled }) => isInstalled);
}

/**
 * Each program must also give the right verdict.
 * @param {string[]} command @param {string[]} pair @param {keyof CHANGES} change
 */
const on = (command, pair, change) => ({ command: [...command, ...pair], status: Number(change === 'one') });

/** @type {Benchmark} */
export function* tables(folder, runs) {
  const peers = installedPeers();
  yield ['Case', 'Files', '`diff`', ...peers.flatMap(({ name }) => [name, 'Ratio'])];
  for (const change of CASES) {
    const pair = writeTables(folder, change);
    const others = peers.map(({ command }) => on(command, pair, change));
    const [ours, ...theirs] = measure(runs, on(driftgate('diff'), pair, change), ...others);
    yield [change, sizesOf(pair), shown(ours), ...theirs.flatMap((cost) => [shown(cost), ratio(ours, cost)])];
  }
}

/** @type {Benchmark} */
export function* tablesTenfold(folder, runs) {
  const peers = installedPeers();
  yield ['Case', 'Files', '`diff`', 'At a tenth of the size', 'Ratio', ...peers.map(({ name }) => name)];
  for (const change of CASES) {
    const [large, small] = [writeTables(join(folder, 'large'), change, 10), writeTables(folder, change)];
    const [ours, tenth, ...theirs] = measure(
      Math.min(runs, 3),
      on(driftgate('diff'), large, change),
      on(driftgate('diff'), small, change),
      ...peers.map(({ command }) => on(command, large, change)),
    );
    yield [change, sizesOf(large), shown(ours), shown(tenth), ratio(ours, tenth), ...theirs.map(shown)];
  }
}
