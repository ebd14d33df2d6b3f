import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../src/pipeline/check.js';
import { update } from '../../src/pipeline/update.js';
import { approve } from '../../src/pipeline/approve.js';
import { renderJUnit } from '../../src/report/junit.js';
import { renderComment } from '../../src/report/markdown/comment.js';
import { accountOf } from '../../src/report/unchecked.js';
import { project } from '../support/project.js';

/** A project whose model has run already, with a domain for each selection. */
async function recordedProject(
  files: Record<string, any>,
  selections: object[] = [{}],
  scenario: object = {},
  domain: object = {},
) {
  const folder = project(files);
  const domains = selections.map((selection, index) => {
    folder.write(`e${index}.json`, { filters: ['.*'], ...selection });
    return { domain: `D${index}`, expected_results_path: `e${index}.json`, ...domain };
  });
  const configure = (more: object = {}) =>
    folder.write('driftgate.json', { scenarios: { s: { results: 'out', domains, ...scenario, ...more } } });
  const options = { config: configure() };
  await update(options);
  approve(options);
  return { ...folder, configure, check: () => check(options), update: () => update(options) };
}

const FARM = { 'out/r.json': { soil: [1, 2], crop: [5, 6] }, 'out/restart.bin': '\0\x01\x02' };

describe('what no domain takes', () => {
  const recordedFarm = () => recordedProject(FARM, [{ filters: ['soil', 'corp'] }]);

  it('is named in every view, with the pattern that matches nothing, and the check still passes', async () => {
    const { run, read, readJson } = await recordedFarm();
    const { code, stdout } = run(['check']);
    expect(code).toBe(0);
    expect(readJson('driftgate-report/report.json').scenarios[0].unchecked).toMatchObject([
      { kind: 'file', name: 'restart.bin' },
      { kind: 'variable', name: 'r.crop' },
    ]);
    for (const view of [stdout, read('driftgate-report/summary.md'), read('driftgate-report/report.html')])
      for (const word of ['restart.bin', 'r.crop', 'corp']) expect(view).toContain(word);
    expect(read('driftgate-report/summary.md')).toContain(
      '<details><summary>Not checked: 1 variable, 1 file. 1 pattern matches nothing</summary>',
    );
  });

  it('fails under "fail" until it is passed over with a reason', async () => {
    const { configure, check } = await recordedFarm();
    const pass_over = [{ file: 'bin$', reason: 'A restart file' }];
    configure({ unchecked: 'fail', pass_over });
    const report = await check();
    expect(report.status).toBe('not_recorded');
    expect(renderComment(report)).toMatch(/### Not checked[^]*A restart file[^]*\{"variable":"\^r\\\\\.crop\$"/);
    expect(renderComment(report)).not.toContain('driftgate update');
    expect(renderJUnit(report)).toMatch(/<failure message="r\.crop is not checked/);

    configure({
      unchecked: 'fail',
      pass_over: [...pass_over, { variable: 'crop', reason: 'A draft' }, { file: 'zz', reason: 'Gone' }],
    });
    const passing = await check();
    expect(passing.status).toBe('pass');
    expect(passing.scenarios[0].warnings).toContainEqual(expect.objectContaining({ key: 'scenarios.s.pass_over[2]' }));
  });

  it('includes fields that are not unpacked, and steps outside every slice', async () => {
    const files = { 'out/r.json': { pens: [{ cows: 1, kg: 2 }], milk: [1, 2, 3, 4, 5, 6] } };
    const selections = [
      { filters: ['pens'], variables: ['cows'] },
      { filters: ['milk'], slice_start: -1 },
      { filters: ['milk'], slice_start: 1, slice_end: 3 },
    ];
    const { check } = await recordedProject(files, selections);
    expect((await check()).scenarios[0].unchecked).toMatchObject([
      { kind: 'variable', name: 'r.pens.kg' },
      { kind: 'rows', name: 'r.milk', detail: 'no slice takes the steps 0 and 3 to 4' },
    ]);
  });

  it('leaves out what another scenario takes from the same run, also in another shard', async () => {
    const scenario = (name: string) => ({ domains: [{ domain: name, expected_results_path: `${name}.json` }] });
    const stored = (name: string) => ({ filters: [name], expected_results: { [name]: { values: [1] } } });
    const { path } = project({
      'driftgate.json': { unchecked: 'fail', results: 'r.json', scenarios: { a: scenario('a'), b: scenario('b') } },
      'r.json': { a: [1], b: [1] },
      'a.json': stored('a'),
      'b.json': stored('b'),
    });
    expect((await check({ config: path('driftgate.json'), shard: { index: 1, count: 2 } })).status).toBe('pass');
  });
});

it('warns of what is hardly checked, and of nothing else', async () => {
  const series = {
    trace: [2e-12, 3e-12],
    kelvin: [300, 300.1, 300.2],
    gaps: [null, null],
    zero: [0, 0, 0],
    flat: [5, 5, 5],
  };
  const late = [...Array(20).fill(300), 400];
  const { check } = await recordedProject({ 'out/r.json': { ...series, late }, 'out/notes.csv': 'note\nfine\n' });
  expect((await check()).scenarios[0].warnings).toMatchObject([
    { file: expect.stringContaining('notes.csv'), message: 'No number was read in this file.' },
    { variables: ['r.trace'], message: expect.stringContaining('under the absolute floor') },
    { variables: ['r.kelvin'], message: expect.stringContaining('wider than the whole range') },
    { variables: ['r.gaps'], message: expect.stringContaining('No number is finite') },
  ]);
});

describe('a domain with no value', () => {
  it('is not recorded over good results, nor is an update suggested', async () => {
    const { write, read, check, update } = await recordedProject({ 'out/r.csv': 'day,milk\n1,30\n' });
    const before = read('e0.json');
    write('out/r.csv', 'day,milk\n');
    await expect(update()).rejects.toThrow(/wrote no value/);
    expect(read('e0.json')).toBe(before);
    const report = await check();
    expect(report.status).toBe('changed');
    expect(renderComment(report)).not.toContain('driftgate update');
  });

  it.each([
    [{ 'out/r.csv': 'day,milk\n' }, {}, /names but no values/],
    [
      { 'out/r.json': { pens: [{ cows: 1 }] } },
      { rules: [{ match: '', field: '', ignore: true }] },
      /Every value is ignored/,
    ],
  ])('is an error (%#)', async (files, domain, message) => {
    await expect(recordedProject(files, [{}], {}, domain)).rejects.toThrow(message);
  });
});

it('never reads expected results, settings or a report as results', async () => {
  const { configure, check, run, write } = await recordedProject({ 'out/r.json': { milk: { values: [1] } } });
  expect(run(['check', '--out', 'out/report']).code).toBe(0);
  configure({ results: '.' });
  write('out/r.json', { other: { values: [1] } });
  expect((await check()).scenarios[0].domains[0].changes).toMatchObject([{ variable: 'milk', renamed_to: 'other' }]);
  configure({ results: 'e0.json' });
  expect((await check()).scenarios[0].problems).toMatchObject([
    { message: expect.stringContaining("not the model's") },
  ]);
});

it("takes a model's own key called expected_results for data like any other", () => {
  const output = (depth: number) => ({ expected_results: { depth: [1] }, simulated: { depth: [depth] } });
  const { run } = project({ 'a.json': output(1), 'b.json': output(50) });
  expect(run(['diff', 'a.json', 'b.json']).stdout).toContain('simulated.depth');
});

it('holds each seed to the invariants, although their mean meets them', async () => {
  const side = (operand: string) => ({ aggregation: { operands: [operand] } });
  const rule = { left_hand: side('r'), right_hand: side('z'), relationship: 'equal' };
  const block = {
    description: 'closes',
    aliases: { variables: { r: 'residual.0' }, constants: { z: 0 } },
    rules: [rule],
  };
  const files = {
    'r1.json': { residual: [0] },
    'r2.json': { residual: [0] },
    'r3.json': { residual: [0] },
    'i.json': { cross_validation: [block] },
  };
  const { write, check } = await recordedProject(files, [{}], {
    results: 'r{seed}.json',
    seeds: [1, 2, 3],
    invariants: 'i.json',
  });
  write('r2.json', { residual: [-5] });
  write('r3.json', { residual: [5] });
  const { status, scenarios } = await check();
  expect(status).toBe('changed');
  expect(scenarios[0].broken_invariants!.map(({ message }) => message.slice(0, 11))).toEqual([
    'With seed 2',
    'With seed 3',
  ]);
});

it('fails, or names the place, whichever one number of any output file changes', async () => {
  // Each # is a number, unless it opens a comment.
  const OUTPUT: Record<string, string> = {
    'water.csv': 'Run of #\n# made in #\ntotal,#\nday,depth,flow\n1,#,#\n# restarted at #\n2,#,#\n3,#,#\n',
    'herd.jsonl': '{"cow_id":#,"milk":{"kg":#}}\n{"cow_id":#,"milk":{"kg":#}}\n',
    'soil/state.json': '{"layers":[[#,#],[#,#]],"pens":[{"cows":#,"kg":#}],"sum":#,"expected_results":{"x":#}}',
    'pool.json': '{"gas":{"values":[#,#,#],"info_maps":[{"simulation_day":#},{},{}]}}',
    'log.txt': 'took # s\n',
    '.hidden/state.csv': 'x\n#\n',
    'mesh.bin': '\0\x01#',
  };
  const slots = Object.entries(OUTPUT).flatMap(([file, text]) =>
    Array.from(text.matchAll(/#(?! [mr])/g), ({ index }) => ({ file, index })),
  );
  const filesWith = (changed?: (typeof slots)[number]) =>
    Object.fromEntries(
      Object.entries(OUTPUT).map(([file, text]) => [
        `out/${file}`,
        text.replace(/#(?! [mr])/g, (_, index) =>
          String(100 + index + (changed?.file === file && changed.index === index ? 500 : 0)),
        ),
      ]),
    );
  /** The variable that holds a number of JSON or of a table's body, and otherwise its file. */
  const placeOf = ({ file, index }: (typeof slots)[number]) => {
    const before = OUTPUT[file].slice(0, index);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    if (file === 'water.csv' && /^(\d|total)/.test(line))
      return line.startsWith('total')
        ? /^water\.total$/
        : new RegExp(`^water.${['', 'depth', 'flow'][line.split(',').length - 1]}$`);
    const key = /.*"(cow_id|milk|layers|pens|sum|x|gas)"/s.exec(before)?.[1];
    const field = key === 'pens' ? `(\\.${/.*"(\w+)"/.exec(before)![1]})?` : '';
    return key ? new RegExp(`(^|\\.)${key}${field}$`) : new RegExp(`^${file}$`);
  };
  const selection = fc.record(
    {
      filters: fc
        .subarray(['water', 'depth', 'herd', 'state', 'pens', 'gas', '^zz'])
        .map((filters) => ['flow', ...filters]),
      variables: fc.constantFrom(['cows'], ['kg']),
      slice_start: fc.constantFrom(1, -1),
    },
    { requiredKeys: ['filters'] },
  );

  const outcomes = new Set<string>();
  const property = fc.asyncProperty(fc.array(selection, { minLength: 1, maxLength: 2 }), async (selections) => {
    const { write, check } = await recordedProject(filesWith(), selections);
    expect((await check()).status).toBe('pass');
    for (const slot of slots) {
      for (const [name, text] of Object.entries(filesWith(slot))) write(name, text);
      const report = await check();
      outcomes.add(report.status);
      if (report.status === 'pass')
        expect(accountOf(report).lines.map(({ name }) => name)).toContainEqual(expect.stringMatching(placeOf(slot)));
    }
  });
  await fc.assert(property, { numRuns: 8 });
  expect(outcomes).toEqual(new Set(['pass', 'changed']));
});
