import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { installedFrom } from '../../src/setup/installed-from.js';
import { proposeDomains } from '../../src/setup/propose-domains.js';
import { CLI, project, type Project } from '../support/project.js';
import { hasPython } from '../support/python.js';
import { CONFIG } from '../support/rufas.js';

const INSTALL = '.github/actions/install-model/action.yml';

const MODEL = `import os
os.makedirs("out", exist_ok=True)
open("out/soil.csv", "w").write("day,water\\n1,0.3\\n2,0.25\\n")
open("out/crop.csv", "w").write("day,height\\n1,2\\n2,2.5\\n")
`;

function jobsOf({ read, path }: Project, name: string) {
  for (const file of readdirSync(path('.github/workflows'))) {
    const { context } = parseWorkflow(
      { name: file, content: read(`.github/workflows/${file}`) },
      new NoOperationTraceWriter(),
    );
    expect(context.errors.getErrors()).toEqual([]);
  }
  return parse(read(`.github/workflows/${name}`)).jobs;
}

describe('init', () => {
  it.skipIf(!hasPython)(
    'sets up a Python model that writes CSV, so that it passes, and later variables are not missed (needs Python)',
    () => {
      const folder = project({ 'model.py': MODEL, 'requirements.txt': '' });
      const { run, readJson, write } = folder;
      expect(run(['init', '--run', 'python3 model.py', '--results', 'out'])).toMatchObject({
        code: 0,
        stdout: expect.stringMatching(/driftgate check\n$/),
      });
      expect(readJson('driftgate.json').scenarios.main.domains.map(({ domain }: any) => domain)).toEqual([
        'crop',
        'soil',
      ]);
      expect(jobsOf(folder, 'driftgate.yml').compare.steps).toContainEqual({ uses: './.github/actions/install-model' });
      expect(parse(folder.read(INSTALL)).runs.steps).toContainEqual({
        run: 'pip install -r requirements.txt',
        shell: 'bash',
      });
      expect(run(['check']).code).toBe(0);
      write('model.py', `${MODEL}open("out/air.csv", "w").write("wind\\n3\\n")`);
      expect(run(['check']).stdout).toContain('air.wind: This variable is new');
    },
  );

  it('recognises RuFaS, and writes only workflows', () => {
    const folder = project({ [CONFIG]: '{}' });
    expect(folder.run(['init', '--matrix', '--action', 'farm/gate@v1', '--json']).json().written).toHaveLength(5);
    expect(jobsOf(folder, 'driftgate-commands.yml').recheck.steps).toContainEqual(
      expect.objectContaining({
        uses: 'farm/gate@v1',
        with: expect.objectContaining({
          config: CONFIG,
          run: expect.stringContaining('main.py -p'),
          results: 'output/JSONs',
        }),
      }),
    );
  });

  it.each([[['--example', 'dairy']], [['--records', 'milk.csv']]])('with %j passes check at once', (flags) => {
    const { run } = project({ 'milk.csv': readFileSync('fixtures/example-farm/milk-records.csv') });
    expect([run(['init', ...flags]).code, run(['check']).code]).toEqual([0, 0]);
  });

  it('overwrites nothing', () => {
    const { run, read, exists } = project({
      'r.csv': 'a\n1\n',
      'feeds.csv': 'mine',
      '.github/workflows/driftgate.yml': 'mine',
    });
    expect([run(['init', '--example', 'dairy']).code, exists('driftgate.json'), read('feeds.csv')]).toEqual([
      2,
      false,
      'mine',
    ]);
    expect([run(['init', '--results', 'r.csv']).code, read('.github/workflows/driftgate.yml')]).toEqual([0, 'mine']);
    expect(run(['init', '--results', 'r.csv']).code).toBe(2);
  });

  it('writes nothing for a model that only prints, and says what it needs', () => {
    const { run, root } = project();
    expect(run(['init']).stderr).toContain('--run');
    expect(run(['init', '--run', 'echo 42', '--results', 'out.csv'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('out.csv: The results are missing'),
    });
    expect(readdirSync(root)).toEqual([]);
  });
});

describe('the action that workflows name', () => {
  const SHA = 'a1'.repeat(20);
  const lock = (resolved: string) => ({ packages: { 'node_modules/driftgate': { resolved } } });

  function pushed(url: string, files: Parameters<typeof project>[0]) {
    const folder = project(files);
    folder.git('init', '--quiet');
    folder.git('remote', 'add', 'origin', url);
    const sha = folder.commit('First');
    folder.git('update-ref', 'refs/remotes/origin/main', sha);
    return { ...folder, sha };
  }

  it('is a placeholder where its source is unknown, and init says what to put there', () => {
    const { run, read } = pushed('https://github.com/farm/model', { [CONFIG]: '{}' });
    const { stdout } = run(['init']);
    expect(stdout).toContain('replace put.owner.here/driftgate@v0 with OWNER/REPOSITORY@COMMIT');
    expect(stdout).toContain(`See that ${INSTALL} installs`);
    expect(read('.github/workflows/driftgate.yml')).toContain('uses: put.owner.here/driftgate@v0');
    expect(run(['init']).stdout).not.toContain('put.owner.here');
  });

  it('is the clone that a linked command runs from, unless --action names another', () => {
    const clone = pushed('git@github.com:lab/gate.git', { 'package.json': { name: 'driftgate', type: 'module' } });
    cpSync(dirname(CLI), clone.path('dist'), { recursive: true });
    const named = (...flags: string[]) => {
      const { root, path, read } = project({ [CONFIG]: '{}' });
      symlinkSync(clone.path('dist/cli.js'), path('driftgate'));
      execFileSync(process.execPath, ['driftgate', 'init', ...flags], { cwd: root });
      return /uses: (.*)/.exec(read('.github/workflows/driftgate-prune.yml'))![1];
    };
    expect([named(), named('--action', 'farm/gate@v1')]).toEqual([`lab/gate@${clone.sha}`, 'farm/gate@v1']);
    clone.commit('Not pushed');
    expect(installedFrom(clone.root)).toBeUndefined();
  });

  it.each([
    ['node_modules/.package-lock.json', `git+ssh://git@github.com/lab/gate.git#${SHA}`, `lab/gate@${SHA}`],
    ['package-lock.json', `git+https://me:secret@github.com/lab/gate.js.git#${SHA}`, `lab/gate.js@${SHA}`],
    ['package-lock.json', `git+https://example.invalid/github.com/lab/gate.git#${SHA}`, undefined],
    ['package-lock.json', 'file:driftgate-0.1.0.tgz', undefined],
  ])("follows %s with %s, and never the user's repository", (file, resolved, expected) => {
    const { path, root } = pushed('https://github.com/farm/model', {
      [file]: lock(resolved),
      'package.json': { name: 'model' },
      'node_modules/driftgate/package.json': { name: 'driftgate' },
    });
    expect([installedFrom(path('node_modules/driftgate/')), installedFrom(root)]).toEqual([expected, undefined]);
  });
});

it('proposes one domain for flat names, and one for the rest where only some have a prefix', () => {
  expect(proposeDomains(['day', 'milk'])).toEqual([{ name: 'Results', filters: ['.*'] }]);
  expect(proposeDomains(['a+.x', 'b.y', 'z']).at(-1)).toEqual({ name: 'Other', filters: ['^(?!a\\+\\.|b\\.)'] });
});
