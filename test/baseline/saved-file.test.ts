import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { apply } from '../../src/baseline/apply.js';
import { asFilterFile } from '../../src/baseline/filter-file.js';
import { SavedFile } from '../../src/baseline/saved-file.js';
import { holdsDocument, holdsRecording } from '../../src/baseline/verify.js';
import { recoverFromKill } from '../../src/baseline/warnings.js';
import { temporaryPath } from '../../src/files/temporary.js';
import { replaceFiles } from '../../src/files/write.js';
import { poolOf } from '../../src/formats/json/variables.js';
import { acceptHandover, writeHandover } from '../../src/github/handover.js';
import { approve } from '../../src/pipeline/approve.js';
import { readScenarios } from '../../src/pipeline/load-project.js';
import { update } from '../../src/pipeline/update.js';
import { WARNING } from '../support/model.js';
import { project } from '../support/project.js';

const holding = (results: string, filter = '.*') => `{"filters":["${filter}"],"expected_results":{${results}}}`;
const OLD = holding('"kept":[1],"moved":[2]');

function recorded(name = 'e.json', content: string | Buffer = OLD) {
  const domains = [{ domain: 'D', expected_results_path: name }];
  const folder = project({
    'driftgate.json': { scenarios: { s: { results: 'r.json', domains } } },
    'r.json': { kept: [1], moved: [3] },
    [name]: content,
  });
  return { ...folder, options: { config: folder.path('driftgate.json') } };
}

it('keeps a gzipped file gzipped through update, handover, approve and apply', async () => {
  const { root, path, write, options } = recorded('e.json.gz', gzipSync(OLD));
  const unpacked = () => gunzipSync(readFileSync(path('e.json.gz'))).toString();
  const { domains } = await update(options);
  const updated = unpacked();
  expect(updated).toContain('"moved":{"values":[3]}');

  writeHandover(path('handover'), 'sha', domains, []);
  write('e.json.gz', gzipSync(OLD));
  acceptHandover(path('handover'), 'sha', readScenarios(options), root);
  expect(unpacked()).toBe(updated);

  approve(options);
  expect(`${WARNING}\n${unpacked()}`).toBe(updated);
  apply(write('p.json', [{ op: 'replace', path: '/expected_results/kept/0', value: 7 }]), path('e.json.gz'));
  expect(unpacked()).toContain('"kept":[7]');
});

it('replaces no file if one has changed since it was read', () => {
  const { root, read, write } = project();
  const files = ['a.json', 'b.json'].map((name) => new SavedFile(write(name, OLD)));
  write('b.json', holding('"mine":[1]'));
  expect(() => replaceFiles(files.map((saved) => saved.replacedBy(['{}'])))).toThrow('The file changed');
  expect([read('a.json'), read('b.json')]).toEqual([OLD, holding('"mine":[1]')]);
  expect(readdirSync(root)).toEqual(['a.json', 'b.json']);
});

it('records a variable named DISCLAIMER in place of the text of that name', async () => {
  const { read, write, options } = recorded('e.json', holding('"DISCLAIMER":"Careful.","kept":[1]'));
  write('r.json', { DISCLAIMER: 5, kept: [1] });
  await update(options);
  expect(read('e.json').match(/"DISCLAIMER".*/g)).toEqual(['"DISCLAIMER":{"values":[5]},']);
});

it('approves no file that would not parse', () => {
  const { read, options } = recorded('e.json', `${WARNING}\n${OLD.slice(0, -1)}`);
  expect(() => approve(options)).toThrow('truncated');
  expect(read('e.json')).toContain(WARNING);
});

describe('new content', () => {
  const RIGHT = holding('"kept":[1],"moved":[3]');
  function verifiers() {
    const saved = new SavedFile(project().write('e.json', OLD));
    const asRead = (file) => ({ filterFile: asFilterFile(file), expected: asFilterFile(file).expected });
    const recording = {
      written: poolOf({ moved: { values: [3] } }),
      dropped: new Set<string>(),
      differences: [],
      isForced: false,
    };
    const tests = [
      (written) => holdsRecording(asRead(written), asRead(saved.parse()), recording),
      (written) => holdsDocument(written, Buffer.from(RIGHT)),
    ];
    return tests.map((test) => (content: string) => saved.verify([content], test));
  }

  it.each([
    ['is cut short', `${WARNING}\n${RIGHT.slice(0, -1)}`],
    ['lacks the warning line', RIGHT],
    ['lacks a variable', `${WARNING}\n${holding('"moved":[3]')}`],
    ['has another value', `${WARNING}\n${holding('"kept":[1.0000001],"moved":[3]')}`],
    ['has other settings', `${WARNING}\n${holding('"kept":[1],"moved":[3]', 'kept')}`],
  ])('is refused if it %s', (_, content) => {
    for (const verify of verifiers()) {
      verify(`${WARNING}\n${RIGHT}`);
      expect(() => verify(content)).toThrow('would not read back');
    }
  });
});

it('clears the temporary files of ended processes, and no others', () => {
  const { root, path, write } = project({ 'e.json': OLD });
  const { pid: ended } = spawnSync(process.execPath, ['--version']);
  const running = basename(temporaryPath(path('e.json'), 'tmp'));
  const [elsewhere, longAgo] = ['0000000a', '0000000b'].map((machine) => `.e.json.driftgate-${machine}-${ended}.tmp`);
  const kept = [running, elsewhere, `.e.json.${process.pid}.tmp`, `.notes.txt.${ended}.tmp`];
  const cleared = [running.replace(`-${process.pid}.`, `-${ended}.`), longAgo, `.e.json.${ended}.tmp`];
  for (const name of [...kept, ...cleared]) write(name, '{');
  utimesSync(path(longAgo), 0, 0);
  recoverFromKill([path('e.json')]);
  expect(readdirSync(root).sort()).toEqual([...kept, 'e.json'].sort());
});
