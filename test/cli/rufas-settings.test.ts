import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';
import { CONFIG, TASKS } from '../support/rufas.js';

/** Finds its tasks as RuFaS does, through the metadata. */
const MODEL = `const fs = require('node:fs');
const read = (path) => JSON.parse(fs.readFileSync(path, 'utf8'));
fs.mkdirSync('output/JSONs', { recursive: true });
for (const { output_prefix } of read(read(process.argv[3] ?? 'tm.json').files.tasks.path).tasks) {
  fs.appendFileSync('simulated.txt', output_prefix);
  fs.writeFileSync('output/JSONs/' + output_prefix + '_saved_variables_x_1.json', fs.readFileSync('pool.json'));
}`;

const milk = (kg: number) => ({ milk: { values: [kg] } });

function repository(sets: string[], settings: object = {}, expected: object = milk(30)) {
  const entryOf = (set: string) => ({
    domain: 'X',
    expected_results_path: `${set}/e2e_json_x.json`,
    actual_results_path: `${set}_saved_variables_x_`,
    ...settings,
  });
  const filter = { name: 'x', filters: ['milk'], expected_results: expected };
  const folder = project({
    ...Object.fromEntries(sets.map((set) => [`${set}/e2e_json_x.json`, filter])),
    [CONFIG]: { end_to_end_test_result_paths: Object.fromEntries(sets.map((set) => [set, [entryOf(set)]])) },
    [TASKS]: { tasks: sets.map((set) => ({ output_prefix: set, filters_directory: set })) },
    'tm.json': { files: { tasks: { path: TASKS } } },
    'main.cjs': MODEL,
    'pool.json': milk(30),
  });
  const gate = (args: string[], flags = '-p tm.json') => folder.run([...args, '--run', `node main.cjs ${flags}`]);
  return { ...folder, gate };
}

describe('a RuFaS domain', () => {
  it.each([
    [{}, 1],
    [{ tolerance: 0.1 }, 0],
  ])('with %j exits with %i on a change of 0.03 percent', (settings, code) => {
    const { gate, write } = repository(['a'], settings);
    write('pool.json', milk(30.009));
    expect(gate(['check']).code).toBe(code);
  });
});

describe('a shard of a RuFaS repository', () => {
  it.each(['-p tm.json', '--path-to-metadata "tm.json"'])('simulates only its own task, with %s', (flags) => {
    const { gate, read, root } = repository(['a', 'b', 'c']);
    const tasks = read(TASKS);
    expect(gate(['check', '--shard', '2/3'], flags).code).toBe(0);
    expect([read('simulated.txt'), read(TASKS)]).toEqual(['b', tasks]);
    expect(readdirSync(root).filter((name) => name.startsWith('.driftgate-tasks'))).toEqual([]);
  });

  it('says the cost and the reason where the command names no metadata', () => {
    const { gate, read } = repository(['a', 'b', 'c']);
    expect(gate(['check', '--shard', '2/3'], '')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/may simulate a, c too.*-p/),
    });
    expect(read('simulated.txt')).toBe('abc');
  });
});

describe('an accepted range', () => {
  const range = { min: 20, max: 40, reference: 'Table 3 of the survey' };
  function ranged(expected?: object) {
    const folder = repository(['a'], { accepted_ranges_path: 'ranges.json' }, expected);
    folder.write('ranges.json', { accepted_ranges: { milk: range } });
    return folder;
  }

  it('has its other keys beside its violation and in the comparison file', () => {
    const { gate, write, path, readJson } = ranged();
    write('a/e2e_comparison_x.json', { name: 'x', filters: ['X'] });
    write('pool.json', milk(50));
    expect(gate(['check', '--json']).json().scenarios[0].domains[0].violations).toMatchObject([
      { message: 'Its accepted range is 20 to 40 (reference: "Table 3 of the survey"), but it runs from 50 to 50.' },
    ]);
    const file = readdirSync(path('output/JSONs')).find((name) => name.includes('_comparison_'));
    expect(readJson(`output/JSONs/${file}`)['X.accepted_range_violations'].values).toMatchObject([{ milk: range }]);
  });

  it('lets a first update record its variable', () => {
    const { gate, run, readJson } = ranged({});
    expect([gate(['update']).code, run(['approve']).code, gate(['check']).code]).toEqual([0, 0, 0]);
    expect(readJson('a/e2e_json_x.json').expected_results).toEqual(milk(30));
  });
});
