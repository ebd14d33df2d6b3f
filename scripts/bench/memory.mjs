// Peak memory against the size of the files, for results that have many small values.
import { randomLcg } from 'd3-random';
import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeConfig } from './comparing.mjs';
import { driftgate, measure, shown, sizesOf } from './measure.mjs';

/** @typedef {import('./run.mjs').Benchmark} Benchmark */
/** @typedef {(folder: string) => { files: string[], command: string[] }} Case It writes its files. */

const RECORDS = 1_500_000;
const VALUES = 8_000_000;
const BATCH = 10_000;

/**
 * @param {string} path @param {[opening: string, separator: string, closing: string]} layout
 * @param {number} count @param {(index: number) => unknown} valueAt
 */
function writeValues(path, [opening, separator, closing], count, valueAt) {
  const file = openSync(path, 'w');
  for (let first = 0; first < count; first += BATCH) {
    const values = Array.from({ length: BATCH }, (_, index) => JSON.stringify(valueAt(first + index)));
    writeFileSync(file, (first === 0 ? opening : separator) + values.join(separator));
  }
  writeFileSync(file, closing);
  closeSync(file);
  return path;
}

/**
 * `diff` of records in which one field is off by 1e-9.
 * @param {string} extension @param {[string, string, string]} layout
 * @returns {Case}
 */
const records = (extension, layout) => (folder) => {
  const files = [0, 1e-9].map((noise, side) => {
    const random = randomLcg(0.125);
    return writeValues(join(folder, `records-${side}.${extension}`), layout, RECORDS, (row) => ({
      day: Math.floor(row / 1000),
      cow_id: row % 1000,
      pen: row % 8,
      milk: 20 + 20 * random() + noise,
      is_milking: true,
    }));
  });
  return { files, command: driftgate('diff', ...files) };
};

/** @param {string} path @param {number} offset @param {string} before @param {string} after */
const writeSeries = (path, offset, before = '', after = '') =>
  writeValues(path, [`${before}{"x":{"values":[`, ',', `]}}${after}`], VALUES, (row) => 100.25 + (row % 800) + offset);

/** @type {Case} */
function slice(folder) {
  const expected = join(folder, 'expected.json');
  const last = { x: { values: [100.25 + ((VALUES - 1) % 800)] } };
  writeFileSync(expected, JSON.stringify({ filters: ['x'], slice_start: -1, expected_results: last }));
  writeConfig(folder, {});
  return { files: [writeSeries(join(folder, 'actual.json'), 0)], command: driftgate('check') };
}

/** @type {Case} */
function seeds(folder) {
  const seeds = [1, 2, 3];
  const expected = writeSeries(join(folder, 'expected.json'), 2, '{"filters":["x"],"expected_results":', '}');
  const results = seeds.map((seed) => writeSeries(join(folder, `seed-${seed}.json`), seed));
  writeConfig(folder, { seeds, results: 'seed-{seed}.json' });
  return { files: [expected, ...results], command: driftgate('check') };
}

const CASES = {
  '`diff` of JSON Lines': records('jsonl', ['', '\n', '\n']),
  '`diff` of records at the top': records('json', ['[', ',\n', ']']),
  '`check` of a slice': slice,
  '`check` of the mean of three seeds': seeds,
};

/** @type {Benchmark} */
export function* memory(folder, runs) {
  yield ['Case', 'Files', 'Cost', 'Memory for each byte of the files'];
  for (const [name, write] of Object.entries(CASES)) {
    const { files, command } = write(folder);
    const [cost] = measure(Math.min(runs, 3), { command, cwd: folder });
    const megabytes = files.reduce((sum, path) => sum + statSync(path).size / 1e6, 0);
    yield [name, sizesOf(files), shown(cost), (cost.megabytes / megabytes).toFixed(1)];
  }
}
