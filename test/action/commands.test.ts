import { symlinkSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FORK } from '../support/github.js';
import { farmFiles, filterFile, MILK, NITRATE, poolOf, scaled, WARNING } from '../support/model.js';
import { installed, playedRepository } from '../support/player.js';
import { hostedRepository } from '../support/runner.js';
import type { Artifacts } from '../support/steps.js';
import { CHANGE, rationFiles } from '../support/ration.js';

async function changed() {
  const played = await playedRepository({ ...rationFiles(), ...installed() });
  return { ...played, reviewed: played.push(CHANGE) };
}

it('does not turn one domain green by approving another', async () => {
  const { push, comment, statesOf, head, sticky } = await playedRepository({ ...farmFiles(), ...installed() });
  const reviewed = push({
    'source.json': poolOf({ 'Animal.milk': scaled(MILK, 1.02), 'Soil.nitrate': scaled(NITRATE, 2) }),
    'expected/animal.json': `${WARNING}\n${JSON.stringify(filterFile('Animal', { 'Animal.milk': scaled(MILK, 1.02) }))}`,
  });
  await comment(`/driftgate approve ${reviewed.slice(0, 7)} Animal`);
  expect(statesOf(head())).toEqual(['failure']);
  expect(sticky()[0]).toMatch(/Soil \| ❌ changed[^]*1 domain passed[^]*Animal \| ✅ passed/);
  expect(sticky()[0]).toMatch(/Expected results changed in this PR[^]*scaled by 1\.02[^]*!\[Chart/);
});

describe('a command is answered, and commits nothing,', () => {
  it('from a reader, a stranger or a bot, for an old commit, or with a slip in it', async () => {
    const { github, comment, answer, head, reviewed } = await changed();
    const line = `/driftgate update ${reviewed}`;
    async function answerTo(body: string, login = 'maintainer', type = 'User') {
      await comment(body, { sender: { login, type } });
      return answer();
    }
    expect(await comment('Looks fine')).toEqual([]);
    expect(await answerTo('Thanks, /driftgate is nice')).toBeUndefined();
    expect(await answerTo(line, 'reader')).toContain('Only people with write permission');
    expect(await answerTo(line, 'stranger')).toContain('`stranger` does not have it');
    expect(await answerTo(line, 'helper[bot]', 'Bot')).toContain('bots are not obeyed');
    expect(await answerTo(`/driftgate update ${github.git('rev-parse', 'work^')}`)).toMatch(
      new RegExp(`head has moved[^]*${line}`),
    );
    expect(await answerTo('/driftgate update')).toContain('must name the commit');
    expect(await answerTo(`${line} Animl`)).toContain('Did you mean "Animal"');
    expect(head()).toBe(reviewed);
  });

  it('if the head moves while the model runs', async () => {
    const { comment, answer, push, head, reviewed } = await changed();
    let newer = '';
    await comment(`/driftgate update ${reviewed}`, { before: { commit: () => (newer = push({ notes: 'More' })) } });
    expect([answer(), head()]).toEqual([expect.stringContaining('The head has moved'), newer]);
  });

  it.each([
    ['lacks the warning line', (text: string) => text.replace(WARNING, '')],
    ['changes more of', (text: string) => text.replace('^Animal', 'nothing')],
  ])('if the file that the model job hands over %s', async (reason, tamper) => {
    const { comment, answer, head, reviewed } = await changed();
    function commit(artifacts: Artifacts) {
      const { read, write } = artifacts.get('driftgate-update')!;
      write('0.json', tamper(read('0.json')));
    }
    await comment(`/driftgate update ${reviewed}`, { before: { commit } });
    expect([answer(), head()]).toEqual([expect.stringContaining(reason), reviewed]);
  });
});

it('updates by a label, with a file beyond the 40 MiB of the blob API', async () => {
  const large = `import fs from 'node:fs';
    fs.mkdirSync('out');
    fs.writeFileSync('out/results.json', JSON.stringify({ ...JSON.parse(fs.readFileSync('source.json')), 'Soil.log': { values: ['x'.repeat(42 << 20)] } }));`;
  const { github, push, label } = await playedRepository({ ...farmFiles(), ...installed() });
  push({ 'model.mjs': large });
  expect(await label('bug')).toEqual([]);
  await label('driftgate:update');
  expect(Number(github.git('cat-file', '-s', 'work:expected/soil.json'))).toBeGreaterThan(42 << 20);
  expect(github.requests).toContain('DELETE /repos/farm/model/issues/1/labels/driftgate%3Aupdate');
});

it('offers the approval of many files as one review of ten suggestions', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `Pen${index}_`);
  const domains = names.map((domain) => ({ domain, expected_results_path: `${domain}.json` }));
  const { github, comment, answer, head } = await playedRepository({
    ...installed(),
    ...Object.fromEntries(names.map((name) => [`${name}.json`, filterFile(name, { [`${name}.feed`]: ['hay'] })])),
    'results.json': poolOf(Object.fromEntries(names.map((name) => [`${name}.feed`, ['maize']]))),
    'driftgate.json': { scenarios: { farm: { results: 'results.json', domains } } },
  });
  await comment(`/driftgate update ${head()}`, { cancelledIn: 'recheck' });
  expect(github.reviews.map((suggestions) => suggestions.length)).toEqual([10]);
  expect(answer()).toContain('To approve, comment:');
});

it("opens a pull request from a manual run on the default branch, once the repository's settings allow it", async () => {
  const { github, push, dispatch, statesOf } = await playedRepository({ ...rationFiles(), ...installed() });
  const main = push(CHANGE, 'main');
  const message = 'GitHub Actions is not permitted to create or approve pull requests.';
  github.faults.push({ on: /POST .*pulls$/, status: 403, message });
  const refused = (await dispatch()).find(({ result }) => result === 'failure')!;
  expect(refused.summary).toMatch(/not permitted to create[^]*Under Settings/);
  expect(github.git('branch', '--list', 'driftgate/*')).toBe('');

  await dispatch();
  const { branch } = github.pulls[1];
  expect([github.git('rev-parse', 'main'), branch]).toEqual([main, `driftgate/update-${main.slice(0, 7)}`]);
  expect(github.comments.map(({ number }) => number)).toEqual([2, 2]);
  expect(statesOf(github.git('rev-parse', branch))).toEqual(['failure']);
});

describe('a fork', () => {
  async function forked() {
    const hosted = await hostedRepository(farmFiles());
    const head = hosted.push({ 'source.json': poolOf({ 'Animal.milk': scaled(MILK, 1.02), 'Soil.nitrate': NITRATE }) });
    hosted.github.pulls[0].repo = FORK;
    const { workspace, code } = await hosted.check({ token: 'contents:read' });
    const publish = (repository = FORK) =>
      hosted.step({
        event: 'workflow_run',
        payload: {
          workflow_run: {
            event: 'pull_request',
            head_sha: head,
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
    const { code, publish, sticky, workspace } = hosted;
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
