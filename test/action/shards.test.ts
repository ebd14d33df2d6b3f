import { cpSync, rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { check } from '../../src/pipeline/check.js';
import { filterFile, MILK, poolOf, scaled } from '../support/model.js';
import { project } from '../support/project.js';
import { hostedRepository } from '../support/runner.js';

/** Scenarios over existing results, of which every seventh changed. */
function scenarioFiles(count: number) {
  const names = Array.from({ length: count }, (_, index) => `s${index}`);
  const scenarios = names.map((name) => [
    name,
    { domains: [{ domain: 'Animal', expected_results_path: `expected/${name}.json` }] },
  ]);
  const files = names.flatMap((name, index) => [
    [`expected/${name}.json`, filterFile('Animal', { 'Animal.milk': MILK })],
    [`results/${name}.json`, poolOf({ 'Animal.milk': scaled(MILK, index % 7 ? 1 : 2 + index) })],
  ]);
  return {
    'driftgate.json': { results: 'results/{scenario}.json', scenarios: Object.fromEntries(scenarios) },
    ...Object.fromEntries(files),
  };
}

it("merges 256 shards into the report of one run, one comment and one commit, well within GitHub's rate limits", async () => {
  const hosted = await hostedRepository(scenarioFiles(256));
  const { workspace, outputs } = await hosted.check({ inputs: { mode: 'plan' } });
  const { shard: matrix } = JSON.parse(outputs.matrix);
  expect([matrix.length, matrix[1]]).toEqual([256, '2/256']);

  const config = workspace.path('driftgate.json');
  const whole = await check({ config });
  for (let index = 1; index <= 256; index++)
    workspace.write(`shards/${index}/report.json`, await check({ config, shard: { index, count: 256 } }));
  const merged = await hosted.check({ inputs: { mode: 'report', reports: workspace.path('shards') } });
  expect(merged.workspace.readJson('driftgate-report/report.json')).toEqual(JSON.parse(JSON.stringify(whole)));
  expect([merged.code, hosted.sticky().length, hosted.github.git('rev-list', '--count', 'driftgate-charts')]).toEqual([
    1,
    1,
    '1',
  ]);
  expect(hosted.github.requests.length).toBeLessThan(25);
});

it('takes a missing, repeated or foreign shard as an error, never as a pass', () => {
  const { run, path, readJson, write, exists } = project(scenarioFiles(3));
  for (const index of [1, 2, 3]) run(['check', '--shard', `${index}/3`, '--out', `shards/${index}`]);
  expect([run(['report', 'shards']).code, exists('driftgate-report/patches/s0/Animal.patch.json')]).toEqual([1, true]);
  expect(run(['report', 'shards/2', 'shards/3'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('these are missing: 1'),
  });
  cpSync(path('shards/2'), path('shards/4'), { recursive: true });
  expect(run(['report', 'shards'])).toMatchObject({ code: 2, stderr: expect.stringContaining('repeated: 2') });
  rmSync(path('shards/4'), { recursive: true });
  write('shards/3/report.json', { ...readJson('shards/3/report.json'), commit: 'abc' });
  expect(run(['report', 'shards'])).toMatchObject({ code: 2, stderr: expect.stringContaining('different commits') });
});
