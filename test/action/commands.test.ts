import { symlinkSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { farmFiles, filterFile, MILK, NITRATE, poolOf, scaled, WARNING } from '../support/model.js';
import type { Project } from '../support/project.js';
import { hostedRepository, type Hosted, type Step } from '../support/runner.js';

const FORK = { id: 2, full_name: 'stranger/model', owner: { login: 'stranger' } };
const results = (milk: number, nitrate = 1) => ({
  'source.json': poolOf({ 'Animal.milk': scaled(MILK, milk), 'Soil.nitrate': scaled(NITRATE, nitrate) }),
});

let comments = 1000;
const commented = (body: string, user = { login: 'maintainer', type: 'User' }): Step => ({
  event: 'issue_comment',
  payload: { action: 'created', issue: { number: 1, pull_request: {} }, comment: { id: ++comments, body, user } },
});

/** The jobs of driftgate-commands.yml, each with its own checkout and token. Gives the answer to the command. */
async function play({ step, checkout, github }: Hosted, trigger: Step, beforeCommit?: (artifact: Project) => void) {
  const run = { ...trigger, env: { ...trigger.env, GITHUB_RUN_ID: String(++comments) } };
  const { command, sha, request } = (await step({ ...run, token: 'pull-requests', inputs: { mode: 'authorise' } }))
    .outputs;
  if (command) {
    const updated =
      command === 'update'
        ? await step({ ...run, token: 'none', workspace: checkout(sha), inputs: { mode: 'update', request } })
        : undefined;
    beforeCommit?.(updated!.workspace);
    const reports = updated?.workspace.path('driftgate-report') ?? 'nothing';
    const { outputs } = await step({
      ...run,
      token: 'contents,pull-requests',
      workspace: checkout(sha),
      inputs: { mode: 'commit', request, reports },
    });
    if (outputs.sha) {
      const { workspace } = await step({
        ...run,
        token: 'none',
        workspace: checkout(outputs.sha),
        inputs: { mode: 'check', request: outputs.request },
      });
      await step({
        ...run,
        inputs: { mode: 'report', request: outputs.request, reports: workspace.path('driftgate-report') },
      });
    }
  }
  return github.comments.findLast(({ body }) => body.startsWith('<!-- driftgate:answer'))?.body;
}

async function changed() {
  const hosted = await hostedRepository(farmFiles());
  return { ...hosted, head: hosted.push(results(1.02)) };
}

it('goes from a change through update and approval to a pass that still shows what moved', async () => {
  const hosted = await changed();
  const { github, check, sticky, head } = hosted;
  const pasted = (verb: string) => commented(new RegExp(`^/driftgate ${verb} \\w+$`, 'm').exec(sticky()[0])![0]);
  await check();

  expect(await play(hosted, pasted('update'))).toContain('✅ Updated the expected results');
  expect(github.git('show', 'work:expected/animal.json').split('\n')[0]).toBe(WARNING);
  expect(github.git('show', '--format=%P %an%n%b', '--name-only', 'work')).toMatch(
    new RegExp(`^${head} github-actions\\[bot\\]\nRequested-by: maintainer\n[^]*\nexpected/animal.json$`),
  );
  expect(github.suggestions).toEqual([
    { path: 'expected/animal.json', line: 1, body: expect.stringContaining('```suggestion\n```') },
  ]);
  expect(sticky()).toEqual([expect.stringContaining('awaiting review')]);
  expect(github.statuses.at(-1)).toMatchObject({ sha: github.git('rev-parse', 'work'), state: 'failure' });

  expect(await play(hosted, pasted('approve'))).toContain('✅ Approved');
  expect(github.git('diff', '--numstat', 'work^', 'work')).toBe('0\t1\texpected/animal.json');
  expect(github.statuses.at(-1)).toMatchObject({ sha: github.git('rev-parse', 'work'), state: 'success' });
  const passing = /✅ Passed[^]*Expected results changed in this PR[^]*scaled by 1\.02[^]*!\[Chart/;
  expect(sticky()).toEqual([expect.stringMatching(passing)]);
  expect((await check()).summary).toMatch(passing);
});

it('does not turn one domain green by approving another', async () => {
  const hosted = await hostedRepository(farmFiles());
  const head = hosted.push({
    ...results(1.02, 2),
    'expected/animal.json': `${WARNING}\n${JSON.stringify(filterFile('Animal', { 'Animal.milk': scaled(MILK, 1.02) }))}`,
  });
  await play(hosted, commented(`/driftgate approve ${head.slice(0, 7)} Animal`));
  expect(hosted.github.statuses).toEqual([
    { sha: hosted.github.git('rev-parse', 'work'), state: 'failure', context: 'driftgate' },
  ]);
  expect(hosted.sticky()[0]).toMatch(/Animal \| ✅ passed[^]*Soil \| ❌ changed/);
});

describe('a command is answered, and commits nothing,', () => {
  it('from a reader, a stranger or a bot, for an old commit, or with a slip in it', async () => {
    const hosted = await changed();
    const line = `/driftgate update ${hosted.head}`;
    expect(await play(hosted, commented('Thanks, /driftgate is nice'))).toBeUndefined();
    expect(await play(hosted, commented(line, { login: 'reader', type: 'User' }))).toContain(
      'Only people with write permission',
    );
    expect(await play(hosted, commented(line, { login: 'stranger', type: 'User' }))).toContain(
      '`stranger` does not have it',
    );
    expect(await play(hosted, commented(line, { login: 'helper[bot]', type: 'Bot' }))).toContain('bots are not obeyed');
    expect(await play(hosted, commented(`/driftgate update ${hosted.github.git('rev-parse', 'work^')}`))).toMatch(
      new RegExp(`head has moved[^]*${line}`),
    );
    expect(await play(hosted, commented('/driftgate update'))).toContain('It must name the commit');
    expect(await play(hosted, commented(`${line} Animl`))).toContain('Did you mean "Animal"');
    expect(hosted.github.git('rev-parse', 'work')).toBe(hosted.head);
  });

  it('if the head moves while the model runs', async () => {
    const hosted = await changed();
    let newer = '';
    expect(
      await play(hosted, commented(`/driftgate update ${hosted.head}`), () => (newer = hosted.push(results(3)))),
    ).toContain('The head has moved');
    expect(hosted.github.git('rev-parse', 'work')).toBe(newer);
  });

  it('if the base has changed the expected results since', async () => {
    const hosted = await changed();
    hosted.push({ 'expected/soil.json': filterFile('Soil', { 'Soil.nitrate': [1] }) }, 'main');
    expect(await play(hosted, commented(`/driftgate update ${hosted.head}`))).toContain(
      'Merge "main" into this branch first',
    );
    expect(hosted.github.git('rev-parse', 'work')).toBe(hosted.head);
  });

  it.each([
    ['lacks the warning line', (text: string) => text.replace(WARNING, '')],
    ['changes more of', (text: string) => text.replace('^Animal', 'nothing')],
  ])('if the file that the model job hands over %s', async (reason, tamper) => {
    const hosted = await changed();
    const edit = ({ read, write }: Project) =>
      write('driftgate-report/0.json', tamper(read('driftgate-report/0.json')));
    expect(await play(hosted, commented(`/driftgate update ${hosted.head}`), edit)).toContain(reason);
    expect(hosted.github.git('rev-parse', 'work')).toBe(hosted.head);
  });
});

it('updates by a label, with a file beyond the 40 MiB of the blob API', async () => {
  const large = `import fs from 'node:fs';
    fs.mkdirSync('out');
    fs.writeFileSync('out/results.json', JSON.stringify({ ...JSON.parse(fs.readFileSync('source.json')), 'Soil.log': { values: ['x'.repeat(42 << 20)] } }));`;
  const hosted = await hostedRepository(farmFiles());
  hosted.push({ 'model.mjs': large });
  await play(hosted, {
    event: 'pull_request',
    payload: { action: 'labeled', label: { name: 'driftgate:update' }, pull_request: hosted.pullRequest() },
  });
  expect(Number(hosted.github.git('cat-file', '-s', 'work:expected/soil.json'))).toBeGreaterThan(42 << 20);
  expect(hosted.github.requests).toContain('DELETE /repos/farm/model/issues/1/labels/driftgate%3Aupdate');
});

it('opens a pull request from a manual run on the default branch', async () => {
  const hosted = await hostedRepository(farmFiles());
  const main = hosted.push(results(1.02), 'main');
  await play(hosted, { event: 'workflow_dispatch', env: { GITHUB_REF: 'refs/heads/main', GITHUB_SHA: main } });
  expect([hosted.github.git('rev-parse', 'main'), hosted.github.pulls[1].branch]).toEqual([
    main,
    `driftgate/update-${main.slice(0, 7)}`,
  ]);
  expect(hosted.github.comments.map(({ number }) => number)).toEqual([2, 2]);
});

describe('a fork', () => {
  async function forked() {
    const hosted = await changed();
    hosted.github.pulls[0].repo = FORK;
    const { workspace, code } = await hosted.check({ token: 'none' });
    const publish = (repository = FORK) =>
      hosted.step({
        event: 'workflow_run',
        payload: {
          workflow_run: {
            event: 'pull_request',
            head_sha: hosted.head,
            head_branch: 'work',
            head_repository: repository,
          },
        },
        inputs: { reports: workspace.path('driftgate-report') },
      });
    return { ...hosted, workspace, code, publish };
  }

  it('has its report published by a job that runs none of its code, and is told to apply the patch', async () => {
    const hosted = await forked();
    const { code, publish, sticky, workspace, head } = hosted;
    workspace.write('driftgate-report/report.json', {
      ...workspace.readJson('driftgate-report/report.json'),
      options: ['--run', 'harm'],
    });
    await publish({ ...FORK, id: 3 });
    expect([code, sticky()]).toEqual([1, []]);
    await publish();
    expect(sticky()).toEqual([
      expect.stringMatching(/!\[Chart[^]*driftgate apply patches\/farm\/Animal\.patch\.json expected\/animal\.json/),
    ]);
    expect(sticky()[0]).not.toMatch(/harm|\/driftgate update/);
    expect(await play(hosted, commented(`/driftgate update ${head}`))).toContain('driftgate apply');
    const target = await hosted.check({ event: 'pull_request_target' });
    expect([target.code, target.workspace.exists('out')]).toEqual([2, false]);
  });

  it('gets no verdict from a malformed report', async () => {
    const { publish, sticky, workspace, github } = await forked();
    const sound = workspace.read('driftgate-report/report.json');
    const forgeries = [
      sound.slice(0, 200),
      '{"version": 1, "status": "pass"}',
      sound.replace('"version":1', '"version":2'),
      sound.replace('patches/farm/', 'patches/../'),
      sound.replace(/"head":"\w/, '"head":"x'),
      sound.replace('"x":[', `"x":[${'1,'.repeat(5000)}`),
    ];
    for (const forgery of forgeries) {
      workspace.write('driftgate-report/report.json', forgery);
      expect([(await publish()).code, sticky()]).toEqual([2, [expect.stringContaining('No verdict was possible')]]);
    }
    rmSync(workspace.path('driftgate-report/report.json'));
    symlinkSync(workspace.write('elsewhere.json', sound), workspace.path('driftgate-report/report.json'));
    expect((await publish()).log).toContain('not a plain file');
    expect(github.statuses.every(({ state }) => state === 'error')).toBe(true);
  });
});
