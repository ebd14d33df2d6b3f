import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { poolOf, WARNING } from '../support/model.js';
import { project } from '../support/project.js';

const E2E = 'input/data/end_to_end_testing';
const FILTER = `${E2E}/freestall/e2e_json_animal_filter.json`;
const ANIMAL = {
  domain: 'Animal',
  expected_results_path: FILTER,
  actual_results_path: 'freestall_e2e_saved_variables_e2e_animal_',
  tolerance: 0.1,
};
const RUN = ['--run', 'node model.cjs'];

// Like RuFaS, it clears nothing and wants one file for each run.
const MODEL = `
const fs = require('node:fs');
fs.mkdirSync('output/JSONs', { recursive: true });
require('./runs.json').forEach((pool, index) => {
  const prefix = 'freestall_e2e_run_' + (index + 1) + '_saved_variables_e2e_animal_';
  fs.writeFileSync('output/JSONs/' + prefix + process.pid + '.json', JSON.stringify(pool).replaceAll('"NaN"', 'NaN'));
  if (fs.readdirSync('output/JSONs').filter((name) => name.startsWith(prefix)).length > 1) process.exit(1);
});`;

const herdOf = (seed: number) => ({
  milk: [30 + seed, 7],
  sold: Array(seed).fill(600),
  cows: [{ cow_id: 10 + seed, kg: 30 + seed }],
  events: [`cow ${10 + seed} calved`],
});
const MEAN_OF_TWO = { milk: [31.5, 7], cows: [{ cow_id: 11, kg: 31 }], events: ['cow 11 calved'] };
const herds = (count: number) => Array.from({ length: count }, (_, index) => herdOf(index + 1));

function repository(runs: any[], expected: any, settings: object = {}) {
  const task = { output_prefix: 'freestall_e2e', json_output_directory: 'output/JSONs' };
  const folder = project({
    'model.cjs': MODEL,
    'runs.json': runs.map((run) => poolOf(run)),
    [FILTER]: { name: 'e2e_animal', filters: ['.*'], expected_results: poolOf(expected) },
    [`${E2E}/end_to_end_testing_result_paths.json`]: {
      end_to_end_test_result_paths: { freestall_e2e: [{ ...ANIMAL, ...settings }] },
    },
    'input/data/tasks/end_to_end_testing_task.json': {
      tasks: [{ ...task, random_seeds: runs.map((_, index) => index + 1) }],
    },
  });
  return { ...folder, recorded: () => JSON.parse(folder.read(FILTER).replace(WARNING, '')).expected_results };
}

describe('the seeds of a RuFaS task', () => {
  it('pass for an unchanged herd, and name what the mean leaves out', () => {
    const runs = [
      { ...herdOf(1), gap: ['NaN'] },
      { ...herdOf(2), gap: [4], rare: [1] },
    ];
    const { code, json } = repository(runs, { ...MEAN_OF_TWO, gap: [4] }).run(['check', ...RUN, '--json']);
    expect(code).toBe(0);
    expect(json().scenarios[0].unchecked.map(({ name, detail }: any) => `${name}: ${detail}`)).toEqual([
      expect.stringMatching(/^sold: .*length differs/),
      expect.stringMatching(/^cows: only the first seed/),
      expect.stringMatching(/^events: only the first seed/),
      expect.stringMatching(/^gap: .*NaN/),
      expect.stringMatching(/^rare: .*a seed lacks it/),
    ]);
  });

  it("record the first run's cow, never the mean of several", () => {
    const { run, recorded } = repository(herds(10), {}, { rules: [{ match: 'cows', field: 'cow_id', ignore: true }] });
    expect(run(['update', ...RUN]).code).toBe(0);
    expect(recorded()).toEqual(poolOf({ ...MEAN_OF_TWO, milk: [35.5, 7] }));
  });

  it('fail where the mean has lost a variable that is expected', () => {
    const { run } = repository(herds(2), { ...MEAN_OF_TWO, sold: [600] });
    expect(run(['check', ...RUN]).code).toBe(1);
  });

  it('become an ensemble as the manual says', () => {
    const manual = readFileSync(new URL('../../docs/rufas.md', import.meta.url), 'utf8');
    const { run, write, recorded } = repository(herds(8), MEAN_OF_TWO);
    write('driftgate.json', /to an ensemble\n[^]*?```json\n([^]*?)```/.exec(manual)![1]!);
    expect([run(['update', ...RUN]), run(['approve']), run(['check', ...RUN])].map(({ code }) => code)).toEqual([
      0, 0, 0,
    ]);
    expect(recorded()).toEqual(poolOf(MEAN_OF_TWO));
    write(
      'runs.json',
      herds(8).map((herd) => poolOf({ ...herd, sold: herd.sold.map(() => 700) })),
    );
    expect(run(['check', ...RUN]).code).toBe(1);
  });
});

it('moves earlier results aside for a second run of RuFaS, and deletes none', () => {
  const { run, path, write, exists } = repository(herds(2), MEAN_OF_TWO);
  write('output/JSONs/notes.txt', 'Mine.');
  expect([1, 2, 3].map(() => run(['check', ...RUN]).code)).toEqual([0, 0, 0]);
  const aside = readdirSync(path('output/JSONs/earlier'), { recursive: true, encoding: 'utf8' });
  expect(aside.filter((name) => name.endsWith('.json'))).toHaveLength(4);
  expect(exists('output/JSONs/notes.txt')).toBe(true);
});

it('recommends no update that would be refused', () => {
  const { run, read } = project({
    'driftgate.json': {
      results: 'run_{seed}.json',
      seeds: [1, 2],
      scenarios: { farm: { domains: [{ domain: 'Animal', expected_results_path: 'animal.json' }] } },
    },
    'animal.json': { filters: ['.*'], expected_results: poolOf({ milk: [1, 7] }) },
    'run_1.json': poolOf(herdOf(1)),
    'run_2.json': poolOf(herdOf(2)),
  });
  const { code, stdout } = run(['check', '--out', 'report']);
  expect([code, run(['update']).code]).toEqual([1, 2]);
  expect(stdout + read('report/summary.md')).not.toContain('driftgate update');
});
