// Input validation, graphs and the dairy tools.
import { randomLcg, randomNormal } from 'd3-random';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths.mjs';
import { driftgate, measure, ratio, shown } from './measure.mjs';

/** @typedef {import('./run.mjs').Benchmark} Benchmark */

/** @param {string} folder @param {Record<string, string | object>} files */
function writeAll(folder, files) {
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
}

function weatherInputs() {
  const random = randomLcg(0.1);
  const rows = Array.from({ length: 36_500 }, (_, day) => {
    const mean = 10 + 14 * Math.sin(day / 58.1) + 6 * random();
    const measured = [20 * random(), mean + 5, mean - 5, mean, 30 * random(), 0].map((value) => value.toFixed(1));
    return [1925 + Math.floor(day / 365), 1 + (day % 365), ...measured].join(',');
  });
  const columns = ['year', 'jday', 'precip', 'high', 'low', 'avg', 'Hday', 'irrigation'];
  const column = { type: 'array', properties: { type: 'number', minimum: -60, maximum: 2100 } };
  const side = (/** @type {string} */ name) => ({ aggregation: { operands: [name], mode: 'element_wise' } });
  const rule = {
    description: 'Each high is above its low',
    aliases: { variables: { high: 'weather.high', low: 'weather.low' } },
    rules: [{ left_hand: side('high'), right_hand: side('low'), relationship: 'greater' }],
  };
  return {
    'weather.csv': [columns.join(','), ...rows].join('\n'),
    'properties.json': { weather: Object.fromEntries(columns.map((name) => [name, column])) },
    'rules.json': { cross_validation: [rule] },
    'metadata.json': { files: { weather: { type: 'csv', path: 'weather.csv', properties: 'weather' } } },
  };
}

/** @type {Benchmark} */
export function* tools(folder, runs) {
  const random = randomLcg(0.2);
  writeAll(folder, {
    ...weatherInputs(),
    'graph_long.json': { type: 'plot', title: 'Long', filters: ['long'] },
    'long.json': { long: { values: Array.from({ length: 1e6 }, (_, step) => Math.sin(step / 5e4) + random()) } },
    'cow.json': { cow: { state: 'Open', lactation_number: 1, days_in_milk: 0, age: 660 }, days: 2800, interval: 14 },
  });
  const commands = {
    'a weather table of 100 years': [
      'validate',
      'metadata.json',
      '--properties',
      'properties.json',
      '--rules',
      'rules.json',
    ],
    'a series of a million points': ['graph', 'graph_long.json', 'long.json'],
    '296,828 states over 2,800 days': ['cow', 'cow.json'],
    "the example farm's two years, with graphs": [
      'check',
      '--config',
      join(ROOT, 'fixtures/example-farm/driftgate.json'),
    ],
  };
  yield ['Command', 'On', 'Cost'];
  for (const [subject, args] of Object.entries(commands)) {
    const [cost] = measure(runs, { command: driftgate(...args), cwd: folder });
    yield [`\`${args[0]}\``, subject, shown(cost)];
  }
}

/** Rows of `ID,DIM,DMY`: the LacData herd of EMOTIONS where the reference folder is named, else one like it. */
function hundredAnimals() {
  const reference = process.env.DRIFTGATE_REFERENCE_DIR;
  if (reference)
    return {
      name: 'LacData',
      rows: readFileSync(join(reference, 'emotions/LacData.csv'), 'utf8').trim().split('\n').slice(1),
    };
  const normal = randomNormal.source(randomLcg(0.3))();
  const rows = Array.from({ length: 100 }, (_, animal) => {
    const [a, b, c] = [1.2 + 0.2 * normal(), 0.25 + 0.04 * normal(), 0.009 + 0.001 * normal()];
    const milk = (/** @type {number} */ day) => a * day ** b * Math.exp(-c * day) * (1 + 0.12 * normal());
    return Array.from({ length: 210 }, (_, day) => `ewe_${animal},${day + 1},${milk(day + 1).toFixed(3)}`);
  });
  return { name: 'made up', rows: rows.flat() };
}

/** @type {Benchmark} */
export function* fit(folder, runs) {
  const { name, rows } = hundredAnimals();
  const copies = Array.from({ length: 10 }, (_, copy) => rows.map((row) => row.replace(/\w/, `n${copy}$&`)));
  writeAll(folder, {
    '100.csv': ['ID,DIM,DMY', ...rows].join('\n'),
    '1000.csv': ['ID,DIM,DMY', ...copies.flat()].join('\n'),
  });
  const herd = (/** @type {string} */ file) => ({
    command: driftgate('fit', file, '--no-figures', '--out', 'fits'),
    cwd: folder,
    before: () => rmSync(join(folder, 'fits'), { recursive: true, force: true }),
  });
  const [[small], [large]] = [measure(runs, herd('100.csv')), measure(Math.min(runs, 3), herd('1000.csv'))];
  yield ['Herd, 47 models', '100 animals', '1,000 animals', 'Ratio'];
  yield [name, shown(small), shown(large), ratio(large, small)];
}
