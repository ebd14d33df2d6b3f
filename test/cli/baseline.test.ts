import { expect, it } from 'vitest';
import { DOMAINS, farm, farmFiles, filterFile, MILK, scaled } from '../support/model.js';
import { project } from '../support/project.js';

function committed() {
  const folder = farm({}, { 'expected/animal.json': filterFile('Animal', { 'Animal.milk': MILK, 'Animal.fat': [4] }) });
  folder.produce({ 'Animal.fat': [4] });
  folder.git('init', '--quiet', '--initial-branch=main');
  folder.commit('First');
  return folder;
}

it('shows how the expected results differ from those of the base, although the check passes', () => {
  const { run, produce, read } = committed();
  produce({ 'Animal.milk': scaled(MILK, 1.02), 'Animal.fat': [4] });
  run(['update']);
  run(['approve']);
  const { code, json } = run(['check', '--base', 'main', '--json']);
  const [animal, soil] = json().scenarios[0].domains;
  expect([code, soil.baseline, json().baseline.loosened]).toEqual([0, undefined, []]);
  expect(animal.baseline).toMatchObject({
    variables: { compared: 2, changed: 1 },
    changes: [{ pattern: 'scaled', factor: 1.02 }],
  });
  expect(read('driftgate-report/summary.md')).toMatch(
    /### Expected results changed in this PR[^]*scaled by 1\.02[^]*!\[Chart/,
  );
});

it('points out each way in which the checks became more lenient', () => {
  const { run, write } = committed();
  const rules = [
    { match: 'milk', tolerance: 20 },
    { match: 'clock', ignore: true },
  ];
  write('driftgate.json', farmFiles({ domains: [{ ...DOMAINS[0], tolerance: 5, rules }] })['driftgate.json']);
  write('expected/animal.json', filterFile('Animal.milk', { 'Animal.milk': MILK }));
  expect(run(['check', '--base', 'main', '--json']).json().baseline.loosened).toEqual([
    'farm/Animal: a new rule ignores "clock".',
    'farm/Animal: the filters were narrowed, and no longer select "Animal.fat".',
    'farm/Animal: the tolerance was loosened from 0.1 % to 20 % for "Animal.milk".',
    'farm/Animal: the tolerance was loosened from 0.1 % to 5 %.',
    'farm/Soil: the domain was removed.',
  ]);
});

it('keeps the verdict, and says so, where the base cannot be read', () => {
  for (const { run } of [committed(), farm()]) {
    expect(run(['check', '--base', 'nowhere'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The base could not be read'),
    });
  }
});

it("tells of a table's expected results by their dates", () => {
  const table = (last: number) => `date,water\n2025-03-01,1\n2025-03-02,2\n2025-03-03,${last}\n`;
  const { run, write, git, commit } = project({ 'out/soil.csv': table(3) });
  git('init', '--quiet', '--initial-branch=main');
  run(['init', '--results', 'out']);
  commit('First');
  write('out/soil.csv', table(7));
  run(['update']);
  expect(run(['check', '--base', 'main']).stdout).toContain('2025-03-03: 3 → 7');
});
