import { createHash } from 'node:crypto';
import { appendFileSync, readdirSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { check } from '../../src/pipeline/check.js';
import { diff } from '../../src/pipeline/diff.js';
import { mergeReportFolders } from '../../src/pipeline/merge-folders.js';
import { update } from '../../src/pipeline/update.js';
import { isReportFile, openOutFolder, startReport, writeReport } from '../../src/report/folder.js';
import { RELEASES } from '../release/releases.js';
import { farm, MILK } from '../support/model.js';
import { project } from '../support/project.js';

/** A project with no model to run, whose Animal domain fails without a chart. */
function failing(files = {}) {
  const folder = farm({ run: undefined, results: 'source.json' }, files);
  folder.produce({ 'Animal.milk': MILK, 'Animal.fat': ['high'] });
  return { ...folder, options: { config: folder.path('driftgate.json'), out: folder.path('docs') } };
}

const filesUnder = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[]).filter((name) => name.includes('.')).sort();

describe("the user's own files", () => {
  it.each(['report.json', 'summary.md', 'report.html', 'junit.xml', '.driftgate-files'])(
    'stop check, diff and report where one is named %s',
    async (name) => {
      const { path, options, read } = failing({ [`docs/${name}`]: 'mine' });
      await expect(check(options)).rejects.toThrow('in the way');
      await expect(diff(path('source.json'), path('source.json'), options)).rejects.toThrow('in the way');
      await check({ ...options, out: path('shard') });
      await expect(mergeReportFolders([path('shard')], options.out)).rejects.toThrow('in the way');
      expect([filesUnder(options.out), read(`docs/${name}`)]).toEqual([[name], 'mine']);
    },
  );

  it('are not overwritten by a patch', async () => {
    const names = ['patches/farm/Animal.patch.json', 'patches/farm/Animal.update.patch.json', 'herd.patch.json'];
    const { options, read } = failing(Object.fromEntries(names.map((name) => [`docs/${name}`, '[]'])));
    expect((await check(options)).problems[0].message).toContain('in the way');
    await expect(update(options)).rejects.toThrow('in the way');
    expect(() => openOutFolder(options.out, 'validate').write('herd.patch.json', '[{}]')).toThrow('in the way');
    expect(names.map((name) => read(`docs/${name}`))).toEqual(['[]', '[]', '[]']);
  });

  it('outlive the clearing of a report, whatever they are called, and so do the patches of updates', async () => {
    const mine = ['charts/yield-0123456789abcdef.png', 'patches/farm/wet.patch.json'];
    const { path, options } = failing(Object.fromEntries(mine.map((name) => [`docs/${name}`, 'mine'])));
    await check(options);
    await update(options);
    expect(filesUnder(options.out).filter((name) => !isReportFile(path(`docs/${name}`)))).toEqual(mine);
    startReport(options.out);
    expect(filesUnder(options.out)).toEqual(
      ['.driftgate-files', ...mine, 'patches/farm/Animal.update.patch.json'].sort(),
    );
  });

  it('include a view that was edited', async () => {
    const { path, options, read } = failing();
    await check(options);
    appendFileSync(path('docs/junit.xml'), '<!-- mine -->');
    for (let run = 0; run < 2; run++) await expect(check(options)).rejects.toThrow('in the way');
    expect(read('docs/junit.xml')).toContain('mine');
  });

  it('are safe from a list that points out of its folder', async () => {
    const { path, options, exists } = failing({ 'notes.txt': 'mine' });
    await check(options);
    const digest = createHash('sha256').update('mine').digest('hex');
    appendFileSync(path('docs/.driftgate-files'), `${digest} report ../notes.txt\n`);
    startReport(options.out);
    expect(exists('notes.txt')).toBe(true);
  });
});

it('has no earlier report while the model runs', () => {
  const { run, read } = farm({}, { 'look.mjs': "console.log((await import('node:fs')).readdirSync('docs').join())" });
  expect(run(['check', '--out', 'docs']).code).toBe(0);
  run(['check', '--out', 'docs', '--run', 'node look.mjs > seen.txt']);
  expect(read('seen.txt')).toBe('.driftgate-files\n');
});

it.each(RELEASES)('knows a report of $name as its own, with its views, though it has no list', async ({ files }) => {
  const { root, path } = project({ ...files('shards/2'), 'patches/table/wet.patch.json': 'mine' });
  const report = JSON.parse(String(files('shards/2')['report.json']));
  await writeReport(report, openOutFolder(root, 'report'));
  rmSync(path('.driftgate-files'));
  expect(filesUnder(root).filter((name) => !isReportFile(path(name)))).toEqual(['patches/table/wet.patch.json']);
  startReport(root);
  expect(filesUnder(root)).toEqual(['.driftgate-files', 'patches/table/wet.patch.json']);
});
