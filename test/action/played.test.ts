// The workflow files themselves, from an event to the commit status.
import { describe, expect, it } from 'vitest';
import { FORK } from '../support/github.js';
import { filterFile, WARNING } from '../support/model.js';
import { installed, installedAsIs, playedRepository, released, type PlayedJob } from '../support/player.js';
import { project } from '../support/project.js';
import { CHANGE, QUIET_CHANGE, rationFiles, scenarioOf } from '../support/ration.js';

const DEPENDABOT = { login: 'dependabot[bot]', type: 'Bot' };
const MERGE_FIRST = 'Merge "main" into this branch';
const TWO_SCENARIOS = {
  'driftgate.json': { scenarios: { north: scenarioOf(), south: scenarioOf('src', 'south') } },
  'expected/south.json': rationFiles()['expected/animal.json'],
};

const installing = (script: string) => ({
  '.github/actions/install-model/action.yml': installed()['.github/actions/install-model/action.yml'].replace(
    /run: .*/,
    `run: ${script}`,
  ),
});
const passingReport = () => ({
  'driftgate-report/report.json': project(rationFiles()).run(['check', '--json']).stdout,
});
const resultsOf = (jobs: PlayedJob[]) => jobs.map(({ name, result }) => `${name}: ${result}`);
/** For each job that ran the model, whether its token could write. */
const modelCouldWrite = (jobs: PlayedJob[]) =>
  jobs.filter(({ log }) => log.includes('simulated')).map(({ canWrite }) => canWrite);

async function changed(files: object = installed()) {
  const played = await playedRepository({ ...rationFiles(), ...files });
  return { ...played, reviewed: played.push(CHANGE) };
}

it('passes the pull request that installs Driftgate, in a folder of the repository', async () => {
  const { push, synchronize, statesOf, sticky } = await playedRepository({ 'README.md': 'A model' });
  const files = Object.entries(rationFiles()).map(([name, content]) => [`sim/${name}`, content]);
  const head = push({ ...Object.fromEntries(files), ...installed([], 'sim') });
  expect(resultsOf(await synchronize())).toEqual(['Run the model: success', 'Publish the verdict: success']);
  expect([statesOf(head), sticky()]).toEqual([['success'], [expect.stringContaining('✅ Passed')]]);
});

it.each([
  ['installed', () => installed(), false],
  ['released', () => released(), true],
])('goes from a failure through update and approval to the merge queue: %s workflows', async (_, files, canWrite) => {
  const { github, synchronize, comment, enqueue, answer, sticky, statesOf, head, reviewed } = await changed(files());
  const paste = (verb: string) => comment(new RegExp(`^/driftgate ${verb} \\w+$`, 'm').exec(sticky()[0])![0]);
  expect(modelCouldWrite(await synchronize())).toEqual([canWrite]);
  expect([statesOf(reviewed), statesOf(await enqueue())]).toEqual([['failure'], ['failure']]);

  expect(modelCouldWrite(await paste('update'))).toEqual([false, false]);
  expect(answer()).toContain('✅ Updated the expected results');
  expect(github.git('show', 'work:expected/animal.json').split('\n')[0]).toBe(WARNING);
  expect(github.git('show', '--format=%P %an%n%b', '--name-only', 'work')).toMatch(
    new RegExp(`^${reviewed} github-actions\\[bot\\]\nRequested-by: maintainer\n[^]*\nexpected/animal.json$`),
  );
  expect(github.reviews).toEqual([
    [{ path: 'expected/animal.json', line: 1, body: expect.stringContaining('```suggestion\n```') }],
  ]);
  expect([statesOf(head()), sticky()]).toEqual([['failure'], [expect.stringContaining('awaiting review')]]);

  await paste('approve');
  expect(answer()).toContain('✅ Approved');
  expect(github.git('diff', '--numstat', 'work^', 'work')).toBe('0\t1\texpected/animal.json');
  expect(sticky()).toEqual([expect.stringMatching(/✅ Passed[^]*Expected results changed in this PR/)]);
  const comments = structuredClone(github.comments);
  expect([statesOf(head()), statesOf(await enqueue())]).toEqual([['success'], ['success']]);
  expect(github.comments).toEqual(comments);
});

it("names a fork's edit by its line in the head, in a link and an annotation, from a job that cannot write", async () => {
  const files = Object.entries(rationFiles()).map(([name, content]) => [`sim/${name}`, content]);
  const model = rationFiles()['model.sh'];
  const { github, push, synchronize, statesOf, sticky } = await playedRepository({
    ...Object.fromEntries(files),
    ...installedAsIs([], 'sim'),
  });
  github.pulls[0].repo = FORK;
  const head = push({ 'sim/model.sh': model.replace('$feed\'"', '$feed\'lage"'), 'sim/src/supplement': 'soy' });
  // The edit is on line 4 of the head, and on line 6 of the merge.
  push({ 'sim/model.sh': `#!/bin/sh\n# A ration\n${model}` }, 'main');
  const jobs = await synchronize();
  expect([modelCouldWrite(jobs), statesOf(head)]).toEqual([[false], ['failure']]);
  expect(jobs[1].log).toMatch(/^::error title=Driftgate,file=sim\/model.sh,line=4::.*This edit moved Animal.feed/m);
  expect(jobs[1].log).not.toContain('file=sim/src/supplement');
  expect(sticky()).toEqual([expect.stringContaining(`(${github.url}/farm/model/blob/${head}/sim/model.sh#L4)`)]);
});

describe('once the base has moved,', () => {
  const awaitingReview = {
    'expected/animal.json': `${WARNING}\n${JSON.stringify(filterFile('Animal', { 'Animal.feed': ['maize'] }))}`,
  };

  it('an update records the merge, also of a model that is compiled as it is installed', async () => {
    const compiled = { ...rationFiles('build'), ...installed(), ...installing('cp -r src build') };
    const { github, push, comment, synchronize, statesOf, head, reviewed } = await changed(compiled);
    push(QUIET_CHANGE, 'main');
    await comment(`/driftgate update ${reviewed}`);
    expect(github.git('show', 'work:expected/animal.json')).toContain('"soy"');
    expect(github.git('diff', '--name-only', reviewed, 'work')).toBe('expected/animal.json');
    await comment(`/driftgate approve ${head()}`);
    await synchronize();
    expect(statesOf(head())).toEqual(['success', 'success']);
  });

  it('results that hold only for the bare head do not pass by being approved', async () => {
    const { push, comment, statesOf, head } = await changed();
    push(QUIET_CHANGE, 'main');
    await comment(`/driftgate approve ${push(awaitingReview)}`);
    expect(statesOf(head())).toEqual(['failure']);
  });

  it('the released workflows, which cannot merge, ask for a merge and never pass', async () => {
    const { push, comment, answer, sticky, statesOf, head, reviewed } = await changed(released());
    push(QUIET_CHANGE, 'main');
    await comment(`/driftgate update ${reviewed}`);
    expect([answer(), head()]).toEqual([expect.stringContaining(MERGE_FIRST), reviewed]);
    await comment(`/driftgate approve ${push(awaitingReview)}`);
    expect([statesOf(head()), sticky()]).toEqual([['error'], [expect.stringContaining(MERGE_FIRST)]]);
  });

  it('a conflict is named, by an update and by a check', async () => {
    const { push, comment, answer, sticky, statesOf, head, reviewed } = await changed();
    push({ 'src/switch': 'never' }, 'main');
    const conflict = expect.stringMatching(/conflict in src\/switch.*Merge "main"/);
    await comment(`/driftgate update ${reviewed}`);
    expect([answer(), head()]).toEqual([conflict, reviewed]);
    await comment('/driftgate check');
    expect([statesOf(reviewed), sticky()]).toEqual([['error'], [conflict]]);
  });

  it('an update is refused if the base has other expected results', async () => {
    const { push, comment, answer, head, reviewed } = await changed();
    push({ 'expected/animal.json': filterFile('Animal', { 'Animal.feed': ['straw'] }) }, 'main');
    await comment(`/driftgate update ${reviewed}`);
    expect([answer(), head()]).toEqual([expect.stringContaining(MERGE_FIRST), reviewed]);
  });

  it.each(['.', 'sim'])('a branch older than the install in "%s" is told to merge', async (folder) => {
    const { push, comment, answer, head } = await playedRepository({ 'README.md': 'A model' });
    const files = Object.entries(rationFiles()).map(([name, content]) => [`${folder}/${name}`, content]);
    push({ ...Object.fromEntries(files), ...installed([], folder) }, 'main');
    await comment(`/driftgate update ${head()}`);
    expect(answer()).toMatch(/older than Driftgate.*Merge "main" into this branch/);
  });
});

it.each([
  ['installed', () => installed()],
  ['matrix', () => installed(['--matrix'])],
  ['released', () => released()],
])("publishes a fork's verdict once, and runs no command on its code: %s workflows", async (_, files) => {
  const { github, synchronize, comment, answer, sticky, statesOf, reviewed } = await changed(files());
  github.pulls[0].repo = FORK;
  expect(modelCouldWrite(await synchronize())).toEqual([false]);
  expect([statesOf(reviewed), sticky()]).toEqual([['failure'], [expect.stringContaining('driftgate apply')]]);
  expect(await comment(`/driftgate update ${reviewed}`)).toHaveLength(1);
  expect(answer()).toContain('cannot commit to a fork');
});

it("runs Dependabot's change without write access, and publishes it once", async () => {
  const { synchronize, statesOf, sticky, reviewed } = await changed();
  expect(modelCouldWrite(await synchronize({ sender: DEPENDABOT }))).toEqual([false]);
  expect([statesOf(reviewed), sticky().length]).toEqual([['failure'], 1]);
});

describe('when the head moves during a run', () => {
  it("by a bot's commit, which starts none, the verdict is posted and the new head can be checked", async () => {
    const { push, synchronize, comment, sticky, statesOf, head, reviewed } = await changed();
    await synchronize({ before: { publish: () => push({ notes: 'Formatted' }) } });
    expect(sticky()).toEqual([expect.stringMatching(`verdict on \`${reviewed.slice(0, 7)}\`.*/driftgate check`)]);
    expect([statesOf(reviewed), statesOf(head())]).toEqual([['failure'], []]);
    await comment('/driftgate check');
    expect([statesOf(head()), sticky()]).toEqual([['failure'], [expect.stringContaining(`update ${head()}`)]]);
  });

  it('the verdict on the newer commit stays', async () => {
    const { push, synchronize, sticky } = await changed();
    function publish() {
      push({ 'src/switch': 'off' });
      return synchronize();
    }
    await synchronize({ before: { publish } });
    expect(sticky()).toEqual([expect.stringContaining('✅ Passed')]);
  });

  it('and cancels it, no comment says that there is no verdict', async () => {
    const { push, synchronize, sticky, statesOf, reviewed } = await changed();
    await synchronize({ before: { compare: () => push({ notes: 'More' }) }, cancelledIn: 'compare' });
    expect([statesOf(reviewed), sticky()]).toEqual([['error'], []]);
  });
});

describe('the matrix', () => {
  it('runs each scenario without write access, and gives one verdict, also in the merge queue', async () => {
    const files = { ...installed(['--matrix']), ...TWO_SCENARIOS };
    const { synchronize, enqueue, sticky, statesOf, reviewed } = await changed(files);
    const jobs = await synchronize();
    expect(resultsOf(jobs)).toEqual([
      'Plan the shards: success',
      'Run the model (1/2): success',
      'Run the model (2/2): success',
      'Publish the verdict: failure',
    ]);
    expect(modelCouldWrite(jobs)).toEqual([false, false]);
    expect(sticky()).toEqual([expect.stringMatching(/north[^]*south/)]);
    expect([statesOf(reviewed), statesOf(await enqueue())]).toEqual([['failure'], ['failure']]);
  });

  it('works as it was released', async () => {
    const { synchronize, statesOf, reviewed } = await changed({ ...released('driftgate-matrix'), ...TWO_SCENARIOS });
    await synchronize();
    expect(statesOf(reviewed)).toEqual(['failure']);
  });

  it.each([
    ['passes on the error of a plan that fails', () => installed(['--matrix']), /driftgate\.json.*scenarios/],
    ['as it was released, does not pass if the plan fails', () => released('driftgate-matrix'), /left no report/],
  ])('%s', async (_, files, reason) => {
    const { synchronize, sticky, statesOf, reviewed } = await changed({
      ...files(),
      'driftgate.json': { scenarios: 5 },
    });
    await synchronize();
    expect([statesOf(reviewed), sticky()]).toEqual([['error'], [expect.stringMatching(reason)]]);
  });
});

it.each([[[]], [['--matrix']]])(
  'says that a run left no report, and takes none that was committed for its own: init %j',
  async (flags) => {
    const files = { ...installed(flags), ...installing('exit 1'), ...passingReport() };
    const { synchronize, sticky, statesOf, reviewed } = await changed(files);
    await synchronize();
    expect(statesOf(reviewed)).toEqual(['error']);
    expect(sticky()).toEqual([expect.stringMatching(/left no report[^]*\/actions\/runs\/1\)/)]);
  },
);

it('does not pass a fork for a report that was committed, in the released workflows', async () => {
  const name = '.github/workflows/driftgate.yml';
  const { github, synchronize, statesOf, reviewed } = await changed({
    ...released(),
    [name]: released()[name].replace('# Install what your model needs here.', '- run: exit 1'),
    ...passingReport(),
  });
  github.pulls[0].repo = FORK;
  await synchronize();
  expect(statesOf(reviewed)).toEqual(['error']);
});

it.each([
  ['contents: read', 'Repository not found', 'left no update'],
  ['contents: write', 'Access to repository not granted', 'not granted'],
])('cannot update in a workflow that lacks "%s"', async (permission, refusal, reason) => {
  const name = '.github/workflows/driftgate-commands.yml';
  const job = permission.endsWith('read') ? 'update' : 'commit';
  const lowered = permission.endsWith('read') ? 'contents: none' : 'contents: read';
  const text = installed()[name].replace(new RegExp(`(\n  ${job}:[^]*?)${permission}`), `$1${lowered}`);
  const { comment, answer, head, reviewed } = await changed({ ...installed(), [name]: text });
  const jobs = await comment(`/driftgate update ${reviewed}`);
  expect(jobs.find(({ result }) => result === 'failure')!.log).toContain(refusal);
  expect([answer(), head()]).toEqual([expect.stringContaining(reason), reviewed]);
});
