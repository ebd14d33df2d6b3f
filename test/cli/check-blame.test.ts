import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';
import { CHANGE, QUIET_CHANGE, rationFiles, scenarioOf } from '../support/ration.js';

const BLAMING = ['check', '--json', '--base', 'HEAD', '--blame-minutes', '1'];

function edited(edits: Record<string, string>, files = {}) {
  const farm = project({ ...rationFiles(), '.gitignore': 'out', ...files });
  farm.git('init', '--quiet');
  farm.commit('Base');
  for (const [name, content] of Object.entries(edits)) farm.write(name, content);
  return farm;
}

describe('check --blame-minutes', () => {
  it('names the edit, runs only the scenario that changed again, and keeps the patch', () => {
    const south = { ...scenarioOf('other', 'south'), run: 'sh model.sh other; echo in the south' };
    const { run, readJson, exists } = edited(
      { ...CHANGE, notes: 'New' },
      {
        'driftgate.json': { scenarios: { north: scenarioOf(), south } },
        'expected/south.json': rationFiles()['expected/animal.json'],
        'other/switch': 'off',
        notes: 'Old',
      },
    );
    const { code, stderr, json } = run(BLAMING);
    expect([code, json().blame.causes]).toEqual([1, [{ file: 'src/switch', line: 1, variables: ['Animal.feed'] }]]);
    expect(stderr.match(/^in the south/gm)).toHaveLength(1);
    expect(readJson('driftgate-report/report.json')).toEqual(json());
    expect(exists(`driftgate-report/${json().scenarios[0].domains[0].patch}`)).toBe(true);
    expect(run(['report', 'driftgate-report', '--out', 'merged', '--json']).json().blame).toEqual(json().blame);
  });

  it.each([
    ['pass', QUIET_CHANGE],
    ['error', { 'model.sh': 'exit 1' }],
  ])('does not search after "%s"', (status, edits) => {
    const report = edited(edits).run(BLAMING).json();
    expect([report.status, report.blame]).toEqual([status, undefined]);
  });

  it('keeps the verdict if the search cannot start', () => {
    const { code, json } = edited(CHANGE).run(BLAMING.with(3, 'nowhere'));
    expect([code, json().status]).toEqual([1, 'changed']);
    expect(json().blame).toMatchObject({ causes: [], stopped: expect.stringContaining('nowhere') });
  });

  it('asks for a base before it runs the model', () => {
    const { run, exists } = project(rationFiles());
    const { code, stderr } = run(['check', '--blame-minutes', '1']);
    expect([code, stderr, exists('out')]).toEqual([2, expect.stringContaining('Name one with --base'), false]);
  });
});
