import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';

/** Forty days of milk about `level`. `draws` are wasted first, which moves all the others. */
const model = ({ level = 30, draws = 0, more = '' } = {}) => `import { mkdirSync, writeFileSync } from 'node:fs';
const seed = Number(process.env.DRIFTGATE_SEED);
let state = Math.imul(seed, 2654435761);
const random = () => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32);
for (let draw = 0; draw < ${draws}; draw++) random();
const rows = Array.from({ length: 40 }, (_, day) => [day, ${level} + 4 * (random() - 0.5), 'cow' + seed]);
${more}
mkdirSync('out', { recursive: true });
writeFileSync('out/run_' + seed + '.csv', ['day,milk,name', ...rows].join('\\n'));`;

const INIT = ['init', '--run', 'node model.mjs', '--seeds', '1-8', '--results'];
const FILE = 'expected/results.json';

function ensemble() {
  const folder = project({ 'model.mjs': model(), '.gitignore': 'out\n' });
  expect(folder.run([...INIT, 'out/run_{seed}.csv']).code).toBe(0);
  const check = (...args: string[]) => {
    const report = folder.run(['check', '--jobs', '2', '--json', ...args]).json();
    return { ...report, domain: report.scenarios[0]?.domains[0] };
  };
  return { ...folder, check };
}

describe('an ensemble', () => {
  it('passes other draws, says what it could have seen, and fails a NaN outright', () => {
    const { check, write, readJson, read } = ensemble();
    expect(readJson(FILE)).toMatchObject({ expected_results: {}, ensemble: { milk: { values: { length: 8 } } } });
    expect(check()).toMatchObject({ status: 'pass', domain: { ensemble: { is_unchanged: true } } });

    write('model.mjs', model({ draws: 100 }));
    expect(check()).toMatchObject({ status: 'pass', domain: { ensemble: { is_unchanged: false } } });
    expect(read('driftgate-report/summary.md')).toMatch(
      /other numbers than before[^]*A change of about [\d.]+.%[^]*name/,
    );

    write('model.mjs', model({ more: 'if (seed === 3) rows[7][1] = NaN;' }));
    expect(check().domain.changes).toMatchObject([{ variable: 'milk', pattern: 'non_finite' }]);
  });

  it('goes from a real change through patch, update, the review of the base and approval', () => {
    const { check, write, run, read, git, commit } = ensemble();
    git('init', '--quiet');
    const base = commit('Base');
    write('model.mjs', model({ level: 33, draws: 100 }));
    const { status, domain } = check();
    const [{ variable, ensemble: shift }] = domain.changes;
    // All eight seeds rise, which one of the 2^7 ways to sign them does.
    expect([status, variable, shift.p, shift.low < 3 && 3 < shift.high]).toEqual(['changed', 'milk', 1 / 128, true]);
    expect(read('driftgate-report/summary.md')).toMatch(/!\[Chart of milk: .*with an interval/);

    expect(run(['apply', `driftgate-report/${domain.patch}`, FILE]).code).toBe(0);
    expect(check()).toMatchObject({ status: 'awaiting_review', domain: { changes: [] } });
    git('checkout', FILE);

    expect(run(['update', '--jobs', '2']).code).toBe(0);
    expect(read(FILE)).toMatch(/^\/\/ WARNING/);
    expect(run(['approve']).code).toBe(0);
    expect(check('--base', base)).toMatchObject({
      status: 'pass',
      domain: { baseline: { changes: [{ variable: 'milk' }] } },
    });
  });

  it('says how many seeds its share of the false alarms needs', () => {
    const domains = ['A', 'B'].map((domain) => ({
      domain,
      expected_results_path: `${domain}.json`,
      compare: 'ensemble',
    }));
    const empty = { filters: [''], expected_results: {} };
    const { run } = project({
      'driftgate.json': { scenarios: { main: { run: 'false', results: 'r.csv', seeds: '1-8', domains } } },
      'A.json': empty,
      'B.json': empty,
    });
    // 2^-7 is above 0.5 %, and 2^-8 is below.
    expect(run(['check'])).toMatchObject({ code: 2, stderr: expect.stringContaining('needs at least 9 seeds') });
  });

  it('refuses a folder whose files are named after their seeds', () => {
    const { run } = project({ 'model.mjs': model() });
    expect(run([...INIT, 'out'])).toMatchObject({ code: 2, stderr: expect.stringContaining('run_{seed}.csv') });
  });
});

it('suggests an ensemble where a mean over seeds fails by less than its seeds differ', () => {
  const domains = [{ domain: 'All', expected_results_path: 'all.json' }];
  const { run, write } = project({
    'model.mjs': model(),
    'all.json': { filters: ['milk'], expected_results: {} },
    'driftgate.json': {
      scenarios: { main: { run: 'node model.mjs', results: 'out/run_{seed}.csv', seeds: '1-4', domains } },
    },
  });
  run(['update']);
  const suggests = (settings: object) => {
    write('model.mjs', model(settings));
    return run(['check']).stdout.includes('"compare": "ensemble"');
  };
  expect([suggests({ draws: 1 }), suggests({ level: 40 })]).toEqual([true, false]);
});
