import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { filterFile, poolOf, WARNING } from '../support/model.js';
import { project } from '../support/project.js';
import { describeWithReference, referencePath } from '../support/reference.js';
import { CALVES, CONFIG, E2E, reference, rufasFiles, TASKS, withMoreCalves } from '../support/rufas.js';

const FLAGS = ['--config', CONFIG, '--run', 'python3 main.py', '--results', 'output/JSONs'];
const failing = (report: any) =>
  report.scenarios.flatMap((scenario: any) =>
    scenario.domains.flatMap(({ name, status }: any) =>
      status === 'pass' ? [] : `${scenario.name}/${name} ${status}`,
    ),
  );

describeWithReference('a RuFaS repository, unchanged', () => {
  it('goes through check, update and approve', () => {
    const { run, read, write, path, readJson } = project(rufasFiles());
    const check = () => run(['check', ...FLAGS, '--json']).json();
    expect(check().status).toBe('pass');
    const [verdict] = readdirSync(path('output/JSONs')).filter((name) =>
      name.startsWith('freestall_e2e_comparison_feed_e2e_results_'),
    );
    expect(readJson(`output/JSONs/${verdict}`)).toEqual({
      DISCLAIMER: 'A stand-in.',
      'Feed.end_to_end_testing_passing': { values: [true] },
    });

    write('pool.json', withMoreCalves(read('pool.json')));
    expect(failing(check())).toEqual(['freestall_e2e/Animal changed', 'open_lot_e2e/Animal changed']);
    expect(run(['update', ...FLAGS]).code).toBe(0);
    expect(read(`${E2E}/freestall/e2e_json_animal_filter.json`)).toContain(`\n        "${CALVES}":{"values":[340]},\n`);
    expect(failing(check())).toEqual(['freestall_e2e/Animal awaiting_review', 'open_lot_e2e/Animal awaiting_review']);
    expect(run(['update', ...FLAGS]).stdout).toContain('Nothing needed updating');
    expect(run(['approve', '--config', CONFIG]).code).toBe(0);
    expect(check().status).toBe('pass');

    write('pool.json', 'broken');
    expect(run(['check', ...FLAGS])).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(/stale[^]*freestall_e2e failed: JSONDecodeError/),
    });
  });

  it('needs no flag to find its configuration', () => {
    const { run } = project(rufasFiles());
    expect(run(['check', '--run', 'python3 main.py']).stdout).toContain('in 11 domains are within tolerance');
  });

  it('takes the seeds of the task file, which RuFaS runs itself', () => {
    const files = rufasFiles();
    const { run } = project({
      ...files,
      [TASKS]: files[TASKS].replace('"random_seed": 42', '"random_seeds": [1, 2, 3]'),
    });
    const { code, stderr } = run(['check', ...FLAGS, '--tasks', TASKS]);
    expect([code, stderr.match(/^Running/gm)]).toEqual([0, ['Running']]);
  });

  it('takes the oldest shape of the configuration, and files with info maps', () => {
    const names = { feed_storage: 'feed_storage', crop_soil: 'crop_and_soil', animal: 'animal' };
    const files = Object.entries(names).flatMap(([file, name]) => {
      const text = reference(`excerpts/e2e_json_${file}_filter.json`);
      return [
        [`${E2E}/e2e_json_${file}_filter.json`, text],
        [`output/JSONs/end-to-end-testing_saved_variables_e2e_${name}_1.json`, JSON.parse(text).expected_results],
      ];
    });
    const { json } = project({
      ...Object.fromEntries(files),
      [CONFIG]: reference('config/result_paths.list.json'),
    }).run(['check', '--config', CONFIG, '--json']);
    expect(json()).toMatchObject({ status: 'pass', plan: ['end-to-end-testing'] });
  });

  it('finds the two building simulations different', () => {
    const { code, json } = project().run([
      'diff',
      ...['trended.csv', 'simulated.csv'].map((name) => referencePath('building-simulation', name)),
      '--json',
    ]);
    expect([code, json().scenarios[0].domains[0].changes]).toMatchObject([
      1,
      [
        { variable: 'Trended', pattern: 'removed' },
        { variable: 'Modeled', pattern: 'added' },
      ],
    ]);
  });
});

describe("RuFaS's per-variable files", () => {
  const EXPECTED = { 'A.old': [100], 'A.loose': [100], 'A.must': [100], 'A.ranged': [100] };
  const ACTUAL = { 'A.new': [100], 'A.loose': [104], 'A.must': [150], 'A.ranged': [3, { deep: [9] }] };
  const entry = {
    domain: 'A',
    expected_results_path: 'e2e/a.json',
    actual_results_path: 'ignored/set_saved_variables_e2e_A_',
    tolerance: 0.1,
    variable_tolerances_path: 'tolerances.json',
    must_change_variables_path: 'must.json',
    accepted_ranges_path: 'ranges.json',
  };
  const task = {
    output_prefix: 'set',
    filters_directory: 'e2e',
    json_output_directory: 'out/.',
    convert_variable_table_path: 'renames.csv',
  };
  function repository(files: object = {}, actual: object = {}) {
    const folder = project({
      'paths.json': { end_to_end_test_result_paths: { set: [entry] } },
      'tasks.json': { tasks: [task] },
      'e2e/a.json': filterFile('A', EXPECTED),
      'e2e/e2e_comparison_a.json': { name: 'a_results', filters: ['A.*'] },
      'out/set_saved_variables_e2e_A_1.json': poolOf({ ...ACTUAL, ...actual }),
      'tolerances.json': {
        description: '',
        variable_tolerances: { 'A.loose': { tolerance: 5, tolerance_type: 'absolute' } },
      },
      'must.json': '{\n    "description": "Kept.",\n    "must_change_variables": ["A.must"]\n}\n',
      'ranges.json': { accepted_ranges: { 'A.ranged': { min: 3, max: 9, why: 'extra keys are allowed' } } },
      'renames.csv': 'Original,New\nA.old,A.new\n',
      ...files,
    });
    return {
      ...folder,
      run: (...args: string[]) => folder.run([...args, '--config', 'paths.json', '--tasks', 'tasks.json']),
    };
  }

  it('pass together, and update records the variable that had to change and takes it off the list', () => {
    const { run, read } = repository();
    expect(run('check').code).toBe(0);
    expect(run('update').code).toBe(0);
    expect(read('must.json')).toBe('{\n    "description": "Kept.",\n    "must_change_variables": []\n}\n');
    expect(JSON.parse(read('e2e/a.json').replace(WARNING, '')).expected_results).toEqual(
      poolOf({ ...EXPECTED, 'A.must': [150] }),
    );
  });

  it("fail each in its own way, also in RuFaS's results file", () => {
    const { run, path, readJson } = repository(
      {},
      { 'A.loose': [106], 'A.must': [100.01], 'A.ranged': [2, 9], 'A.new': [100, 1] },
    );
    expect(run('check').code).toBe(1);
    const verdict = readJson(
      `out/${readdirSync(path('out')).find((name) => name.startsWith('set_comparison_a_results_'))}`,
    );
    expect(Object.entries(verdict).map(([key, { values }]: any) => [key, values[0]])).toEqual([
      ['A.values_changed', { "root['A.loose']['values'][0]": { new_value: 106, old_value: 100 } }],
      ['A.iterable_item_added', { "root['A.new']['values'][1]": 1 }],
      ['A.changed_variables', ['A.loose', 'A.new']],
      ['A.must_change_satisfied', []],
      ['A.must_change_violations', { 'A.must': expect.stringContaining('within tolerance') }],
      ['A.accepted_range_satisfied', {}],
      [
        'A.accepted_range_violations',
        {
          'A.ranged': {
            min: 3,
            max: 9,
            why: 'extra keys are allowed',
            observed_min: 2,
            observed_max: 9,
            reason: expect.any(String),
          },
        },
      ],
      ['A.end_to_end_testing_passing', false],
    ]);
  });

  it('let no NaN into a range, and compare as usual where the task turns ranges off', () => {
    const withNaN = JSON.stringify(poolOf({ ...ACTUAL, 'A.ranged': [5, 'NaN'] })).replace('"NaN"', 'NaN');
    expect(repository({ 'out/set_saved_variables_e2e_A_1.json': withNaN }).run('check').code).toBe(1);
    expect(repository({ 'tasks.json': { tasks: [{ ...task, use_accepted_ranges: false }] } }).run('check').code).toBe(
      1,
    );
  });

  it('have their faults reported together', () => {
    const { code, stderr } = repository({
      'paths.json': { end_to_end_test_result_paths: { set: [{ ...entry, actual_results_path: 'other_' }] } },
      'tasks.json': { tasks: [{ ...task, filters_directory: 'elsewhere' }] },
      'tolerances.json': {
        variable_tolerances: { 'A.lose': { tolerance: 2.5, tolerance_type: 'significant_digits' } },
      },
      'ranges.json': { accepted_ranges: { 'A.ranged': { min: 9, max: 3 } } },
      'renames.csv': 'Original,New\na,x\nb,x\n',
    }).run('check');
    expect(code).toBe(2);
    for (const message of [
      /whole number/,
      /"A\.lose" is in no domain.*"A\.loose"/,
      /"min" is 9/,
      /renames\.csv:3: New/,
      /outside the task's filters_directory/,
      /Write "set_saved_variables_e2e_A_"/,
    ]) {
      expect(stderr).toMatch(message);
    }
  });

  it('name an ambiguous prefix', () => {
    const { run } = repository({ 'out/set_saved_variables_e2e_A_2.json': poolOf(ACTUAL) });
    expect(run('check')).toMatchObject({ code: 2, stderr: expect.stringMatching(/ambiguous.*A_1\.json, .*A_2\.json/) });
  });
});
