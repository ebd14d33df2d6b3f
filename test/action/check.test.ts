import jsonPatch from 'fast-json-patch';
import { describe, expect, it } from 'vitest';
import { COPYING_MODEL, farmFiles, filterFile, MILK, NITRATE, poolOf, scaled } from '../support/model.js';
import { describeWithReference } from '../support/reference.js';
import { CONFIG, E2E, reference, rufasFiles, withMoreCalves } from '../support/rufas.js';
import { hostedRepository } from '../support/runner.js';

const moreMilk = (factor: number) => ({
  'source.json': poolOf({ 'Animal.milk': scaled(MILK, factor), 'Soil.nitrate': NITRATE }),
});
const chartsIn = (comment: string) =>
  Array.from(
    comment.matchAll(/\(http:\/\/[\d.:]+\/farm\/model\/blob\/driftgate-charts\/(.*?)\?raw=true\)/g),
    ([, path]) => path,
  );

async function changed() {
  const hosted = await hostedRepository(farmFiles());
  return { ...hosted, head: hosted.push(moreMilk(1.02)) };
}

describe('on a pull request', () => {
  it('posts one comment with charts, and edits it in place behind pages of other comments', async () => {
    const { github, check, push, sticky, head } = await changed();
    const chatter = (body: string) =>
      github.comments.push({
        id: github.comments.length + 1,
        number: 1,
        body,
        user: { login: 'reader', type: 'User' },
      });
    chatter('<!-- driftgate:default -->\nA forgery');
    for (let count = 0; count < 120; count++) chatter('Looks fine');

    const failed = await check();
    expect(failed).toMatchObject({
      code: 1,
      outputs: {
        status: 'changed',
        'changed-domains': '["Animal"]',
        'report-dir': failed.workspace.path('driftgate-report'),
      },
    });
    expect(failed.log).toContain('::error title=Driftgate,file=expected/animal.json::');
    const [comment] = sticky();
    expect(comment).toContain(failed.summary);
    expect(comment).toContain(`\n/driftgate update ${head}\n`);
    expect(github.git('ls-tree', '-r', '--name-only', 'driftgate-charts').split('\n')).toEqual(chartsIn(comment));
    expect(github.statuses).toEqual([{ sha: head, state: 'failure', context: 'driftgate' }]);

    await check({ inputs: { 'comment-key': 'second' } });
    expect([sticky('second').length, github.git('rev-list', '--count', 'driftgate-charts')]).toEqual([1, '1']);

    push(moreMilk(1));
    expect((await check()).code).toBe(0);
    expect(sticky()).toEqual([expect.stringContaining('✅ Passed')]);
    expect(github.comments[0].body).toContain('A forgery');
  });

  it('keeps the verdict without write permission, names what is missing, and falls back to Mermaid', async () => {
    const { check, sticky } = await changed();
    const { code, summary, log } = await check({ token: 'contents:read,pull-requests:read' });
    expect([code, sticky()]).toEqual([1, []]);
    expect(summary).toMatch(
      /contents: write[^]*pull-requests: write[^]*statuses: write[^]*```mermaid\n.*\nxychart-beta/,
    );
    expect(log).toMatch(/::warning::The comment could not be posted.*"pull-requests: write"/);
    await check({ token: 'contents:read,pull-requests:write' });
    expect(sticky()).toEqual([expect.stringMatching(/contents: write[^]*```mermaid/)]);
  });

  it('retries rate limits and server errors without posting twice', async () => {
    const { github, check, sticky } = await changed();
    github.faults.push(
      { on: /POST .*blobs/, status: 403, headers: { 'retry-after': '0' } },
      { on: /POST .*comments/, status: 502, takesEffect: true },
    );
    await check();
    expect([github.faults, sticky().map((comment) => chartsIn(comment).length)]).toEqual([[], [1]]);
  });

  it('builds on the charts of a run that got there first', async () => {
    const { github, check, push } = await changed();
    await check();
    const rival = github.git('commit-tree', 'driftgate-charts^{tree}', '-p', 'driftgate-charts', '-m', 'Another run');
    github.faults.push({
      on: /PATCH .*refs/,
      before: () => github.git('update-ref', 'refs/heads/driftgate-charts', rival),
    });
    push(moreMilk(1.05));
    await check();
    expect(github.git('rev-parse', 'driftgate-charts^')).toBe(rival);
    expect(github.git('ls-tree', '-r', '--name-only', 'driftgate-charts').split('\n')).toHaveLength(2);
  });

  it("keeps the model's output from being taken for workflow commands", async () => {
    const name = 'Animal\n::error::forged ##[error]forged';
    const model = `${COPYING_MODEL}console.log('::error::from the model');`;
    const { check } = await hostedRepository({
      ...farmFiles(),
      'model.mjs': model,
      'expected/animal.json': filterFile('Animal', { [name]: [1] }),
    });
    const { log } = await check();
    const obeyed = log.replace(/^::stop-commands::(.*)\n[^]*?^::\1::$/m, '');
    expect(log).toContain('::error::from the model');
    expect(obeyed).not.toMatch(/from the model|^\s*::error::forged|##\[/m);
  });

  it('annotates a fault of the configuration on its line, under the working directory', async () => {
    const { check, sticky } = await hostedRepository({ 'sim/driftgate.json': '{\n"scenarios": 5\n}' });
    const { code, log } = await check({ inputs: { 'working-directory': 'sim' } });
    expect([code, sticky()]).toEqual([2, [expect.stringContaining('No verdict was possible')]]);
    expect(log).toContain('::error title=Driftgate,file=sim/driftgate.json,line=2');
  });
});

it('on a push only compares', async () => {
  const { github, step, checkout, head } = await changed();
  const { code, summary } = await step({ event: 'push', workspace: checkout(head) });
  expect([code, github.requests, summary]).toEqual([1, [], expect.stringContaining('scaled by 1.02')]);
});

it('prunes the charts of closed pull requests, and no branch but its own', async () => {
  const { github, check, step } = await changed();
  github.pulls.push({ number: 2, state: 'open', branch: 'work' });
  await check();
  await check({ number: 2 });
  github.pulls[0].state = 'closed';
  const prune = (inputs = {}) => step({ event: 'schedule', inputs: { mode: 'prune', ...inputs } });
  expect((await prune()).code).toBe(0);
  expect([
    github.git('ls-tree', '--name-only', 'driftgate-charts'),
    github.git('rev-list', '--count', 'driftgate-charts'),
  ]).toEqual(['pr-2', '1']);
  expect(await prune({ 'chart-branch': 'main' })).toMatchObject({
    code: 2,
    log: expect.stringContaining("not Driftgate's"),
  });
  github.pulls[1].state = 'closed';
  await prune();
  expect(github.git('branch', '--list', 'driftgate-charts')).toBe('');
});

describeWithReference("on RuFaS's real files", () => {
  it('passes, then fails the right domain with a patch that applies, and says where nothing is recorded', async () => {
    const files = rufasFiles();
    const { check, push, sticky } = await hostedRepository(files);
    const inputs = { config: CONFIG, run: 'python3 main.py', results: 'output/JSONs' };
    expect((await check({ inputs })).outputs.status).toBe('pass');

    push({
      'pool.json': withMoreCalves(files['pool.json']),
      [`${E2E}/open_lot/e2e_json_animal_filter.json`]: reference('whole/e2e_json_animal_filter.json'),
    });
    const { outputs, workspace } = await check({ inputs });
    expect(outputs['changed-domains']).toBe('["freestall_e2e/Animal"]');
    expect(sticky()[0]).toContain('open_lot_e2e/Animal | 🆕 nothing recorded yet');
    expect(sticky()[0]).toMatch(/306\s→\s340/);
    const filter = `${E2E}/freestall/e2e_json_animal_filter.json`;
    const patch = workspace.readJson('driftgate-report/patches/freestall_e2e/Animal.patch.json');
    workspace.write(filter, jsonPatch.applyPatch(workspace.readJson(filter), patch, true).newDocument);
    expect(workspace.run(['check', '--config', CONFIG, '--json']).json().scenarios[0].status).toBe('pass');
  });
});
