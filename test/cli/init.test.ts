import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { proposeDomains } from '../../src/setup/propose-domains.js';
import { project, type Project } from '../support/project.js';
import { hasPython } from '../support/python.js';
import { CONFIG } from '../support/rufas.js';

const MODEL = `import os
os.makedirs("out", exist_ok=True)
open("out/soil.csv", "w").write("day,water\\n1,0.3\\n2,0.25\\n")
open("out/crop.csv", "w").write("day,height\\n1,2\\n2,2.5\\n")
`;

function stepsOf({ read, path }: Project, name: string) {
  for (const file of readdirSync(path('.github/workflows'))) {
    const { context } = parseWorkflow(
      { name: file, content: read(`.github/workflows/${file}`) },
      new NoOperationTraceWriter(),
    );
    expect(context.errors.getErrors()).toEqual([]);
  }
  return parse(read(`.github/workflows/${name}`)).jobs.check.steps;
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
      expect(stepsOf(folder, 'driftgate.yml')).toContainEqual({ run: 'pip install -r requirements.txt' });
      expect(run(['check']).code).toBe(0);
      write('model.py', `${MODEL}open("out/air.csv", "w").write("wind\\n3\\n")`);
      expect(run(['check']).stdout).toContain('air.wind: This variable is new');
    },
  );

  it('recognises RuFaS, and writes only workflows', () => {
    const folder = project({ [CONFIG]: '{}' });
    expect(folder.run(['init', '--matrix', '--action', 'farm/gate@v1', '--json']).json().written).toHaveLength(4);
    expect(stepsOf(folder, 'driftgate-commands.yml')).toContainEqual(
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

it('proposes one domain for flat names, and one for the rest where only some have a prefix', () => {
  expect(proposeDomains(['day', 'milk'])).toEqual([{ name: 'Results', filters: ['.*'] }]);
  expect(proposeDomains(['a+.x', 'b.y', 'z']).at(-1)).toEqual({ name: 'Other', filters: ['^(?!a\\+\\.|b\\.)'] });
});
