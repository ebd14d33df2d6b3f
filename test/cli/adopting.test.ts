import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';

const hasNgspice = spawnSync('ngspice', ['--version']).status === 0;

const script = (lines: string) =>
  `import { mkdirSync, writeFileSync as write } from 'node:fs';\nmkdirSync('out', { recursive: true });\n${lines}\n`;
const INIT = ['init', '--run', 'node model.mjs', '--results', 'out'];
const variablesIn = (report: any) =>
  report.scenarios[0].domains.flatMap(({ changes = [] }: any) => changes.map(({ variable }: any) => variable));

describe('init', () => {
  const timed = (height: number) =>
    script(`const stamp = new Date(Math.random() * 1e12 + 1e12).toISOString().slice(0, 19).replaceAll(':', '-');
write(\`out/crop_\${stamp}.csv\`, \`day,height,mass,roots,leaves,host_load\\n1,2,3,4,5,\${Math.random()}\\n2,${height},4,5,6,0\\n\`);`);

  it('keeps time stamps out of names, and ignores what differs between two runs, with the reason', () => {
    const { run, readJson, write } = project({ 'model.mjs': timed(2.5) });
    expect(run(INIT).code).toBe(0);
    expect(readJson('driftgate.json').scenarios.main.domains[0].rules).toEqual([
      { match: '^crop\\.host_load$', ignore: true, reason: 'It differed between two runs of the same model.' },
    ]);
    expect(run(['check']).code).toBe(0);
    write('model.mjs', timed(2.6));
    expect(variablesIn(run(['check', '--json']).json())).toEqual(['crop.height']);
  });

  it('runs the model once if told to', () => {
    const { run, read } = project({
      'model.mjs': script(`write('out/a.csv', 'x,y\\n1,2\\n'); write('runs', 'x', { flag: 'a' });`),
    });
    expect([run([...INIT, '--no-second-run']).code, read('runs')]).toEqual([0, 'x']);
  });

  it('does not ignore its way to a pass where most of the results vary', () => {
    const { run, readJson } = project({
      'model.mjs': script(`write('out/a.csv', 'day,wolves,sheep\\n1,' + Math.random() + ',' + Math.random());`),
    });
    expect(run(INIT).stderr).toMatch(/Two runs of the model differ in 2 variables/);
    expect(readJson('driftgate.json').scenarios.main.domains[0].rules).toBeUndefined();
  });
});

it.each([['out/*.csv'], [['out/soil.csv', 'out/crop.csv']]])(
  'takes %j as results, and names what they miss',
  (results) => {
    const model = (water: number) =>
      script(`write('out/soil.csv', 'day,water\\n1,${water}\\n'); write('out/crop.csv', 'day,height\\n1,2\\n');
write('out/notes.txt', String(Math.random()));`);
    const { run, write, readJson } = project({
      'model.mjs': model(0.3),
      'all.json': { filters: [''], expected_results: {} },
      'driftgate.json': {
        scenarios: {
          main: { run: 'node model.mjs', results, domains: [{ domain: 'All', expected_results_path: 'all.json' }] },
        },
      },
    });
    expect([run(['update']).code, run(['approve']).code]).toEqual([0, 0]);
    expect(Object.keys(readJson('all.json').expected_results)).toEqual([
      'crop.day',
      'crop.height',
      'soil.day',
      'soil.water',
    ]);
    expect(run(['check'])).toMatchObject({ code: 0, stdout: expect.stringContaining('notes.txt') });
    write('model.mjs', model(0.4));
    expect(variablesIn(run(['check', '--json']).json())).toEqual(['soil.water']);
  },
);

const divider = (load: string) => `A divider that charges a capacitor
vin in 0 dc 0 pulse(0 6 0 1u 1u 1 2)
r1 in out 1k
r2 out 0 ${load}
c1 out 0 100n
.control
set wr_singlescale
set wr_vecnames
tran 10u 2m
linearize v(in) v(out)
wrdata out/transient.txt v(in) v(out)
quit
.endc
.end
`;

it.skipIf(!hasNgspice)('takes ngspice through init, a change, check and update (needs ngspice)', () => {
  const { run, write, readJson } = project({ 'divider.cir': divider('1k') });
  const settled = () => readJson('expected/results.json').expected_results['transient.v(out)'].values.at(-1);
  expect(run(['init', '--run', 'mkdir -p out && ngspice -b divider.cir', '--results', 'out']).code).toBe(0);
  // 6 V × r2 / (r1 + r2), after some thirty time constants.
  expect(settled()).toBeCloseTo(3, 4);
  expect(run(['check']).code).toBe(0);

  write('divider.cir', divider('2k'));
  const check = run(['check', '--json']);
  expect([check.code, variablesIn(check.json())]).toEqual([1, ['transient.v(out)']]);
  expect([run(['update']).code, run(['approve']).code, run(['check']).code]).toEqual([0, 0, 0]);
  expect(settled()).toBeCloseTo(4, 4);
});

describe.each([
  ['r.xml', '<run>\n<step day="1" milk="30.5"/>\n<step day="2" milk="31.5"/>\n</run>\n'],
  ['r.txt', 'day   milk\n  1   30.5\n  2   31.5\n'],
])('%s in a configuration that only warns', (results, text) => {
  const setUp = (expected_results: object) =>
    project({
      [results]: text,
      'all.json': { filters: [''], expected_results },
      'driftgate.json': {
        scenarios: { main: { results, domains: [{ domain: 'All', expected_results_path: 'all.json' }] } },
      },
    });

  it('passes against the one column of text that the first release recorded', () => {
    const [heading, ...values] = text
      .trim()
      .split('\n')
      .map((line) => line.trim());
    expect(setUp({ [heading]: { values } }).run(['check']).code).toBe(0);
  });

  it('is recorded as a table, and stays one', () => {
    const { run, read } = setUp({});
    expect([run(['update']).code, run(['approve']).code, run(['check']).code]).toEqual([0, 0, 0]);
    expect(read('all.json')).toMatch(/milk":\s*\{[^}]*\}?[^}]*\[\s*30.5,\s*31.5/);
  });
});
