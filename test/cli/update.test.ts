import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  COPYING_MODEL,
  DOMAINS,
  farm,
  filterFile,
  MILK,
  NITRATE,
  poolOf,
  scaled,
  statusesOf,
  WARNING,
} from '../support/model.js';
import { CLI } from '../support/project.js';
import { hasPython } from '../support/python.js';

const dataOf = (text: string) => JSON.parse(text.replace(WARNING, ''));

describe('update', () => {
  const before = [
    '{',
    '  "name": "e2e_animal",',
    '  "filters": ["^Animal"],',
    '  "note": {"10": 1.0, "2": 1e-07},',
    '  "expected_results": {"DISCLAIMER":"Careful.","Animal.kept":{"values":[1.0,1e-07]},"Animal.gone":{"values":[5]},"Animal.moved":{"values":[1,2]}}',
    '}',
  ].join('\r\n');
  const source =
    '{"Animal.kept": {"values": [1.00001, 1e-7]}, "Animal.°C": {"values": [0.0, NaN]}, "Animal.moved": {"values": [3.0, {"9": 1e+16, "1": "é"}]}}';
  const changed = () => farm({ domains: [DOMAINS[0]] }, { 'expected/animal.json': before, 'source.json': source });

  it('rewrites what fails, one variable on a line, and keeps all else as it was', () => {
    const { run, read } = changed();
    const { code, stdout } = run(['update']);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/updated 3 variables[^]*driftgate approve\n$/)]);
    const written = read('expected/animal.json');
    expect(written.replace(/"\d\d-[A-Z][a-z]{2}-\d{4}_[A-Z][a-z]{2}_\d\d-\d\d-\d\d"/, '"then"').split('\r\n')).toEqual([
      WARNING,
      '{',
      '  "name": "e2e_animal",',
      '  "filters": ["^Animal"],',
      '  "note": {"10": 1.0, "2": 1e-07},',
      '  "expected_results_last_updated": "then",',
      '  "expected_results": {',
      '    "DISCLAIMER":"Careful.",',
      '    "Animal.kept":{"values":[1.0,1e-07]},',
      '    "Animal.\\u00b0C":{"values":[0.0,NaN]},',
      '    "Animal.moved":{"values":[3.0,{"9":1e+16,"1":"\\u00e9"}]}',
      '  }',
      '}',
    ]);
    expect(run(['update']).stdout).toContain('Nothing needed updating');
    expect(read('expected/animal.json')).toBe(written);
  });

  it.skipIf(!hasPython)('with --force gives Python the same values and types as the model wrote (needs Python)', () => {
    const { run, path } = changed();
    expect([run(['update', '--force']).code, run(['approve']).code]).toEqual([0, 0]);
    const script = `import json, sys
ours, models = (json.load(open(p, encoding='utf8')) for p in sys.argv[1:])
del ours['expected_results']['DISCLAIMER']
print(repr(ours['expected_results']) == repr(models))`;
    expect(
      execFileSync('python3', ['-c', script, path('expected/animal.json'), path('source.json')], { encoding: 'utf8' }),
    ).toBe('True\n');
  });

  it('writes the patch of what it changed', () => {
    const { run, read, write, produce } = farm();
    produce({ 'Animal.milk': MILK.with(3, 99).with(4, MILK[4] * 1.0001), 'Animal.fat': [4] });
    const old = read('expected/animal.json');
    const [{ patch }] = run(['update', '--json']).json().domains;
    write('copy.json', old);
    expect(run(['apply', patch, 'copy.json']).code).toBe(0);
    expect(dataOf(read('copy.json'))).toEqual(dataOf(read('expected/animal.json')));
  });

  it('is narrowed by --domain and --variable, and names a mistyped one', () => {
    const { run, read, produce } = farm();
    produce({ 'Animal.milk': scaled(MILK, 2), 'Animal.fat': [4], 'Soil.nitrate': scaled(NITRATE, 2) });
    expect(run(['update', '--domain', 'Animl'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "Animal"'),
    });
    expect(run(['update', '--variable', 'lactose']).code).toBe(2);
    expect(run(['update', '--domain', 'farm/Animal', '--variable', 'fat']).code).toBe(0);
    expect(dataOf(read('expected/animal.json')).expected_results).toEqual(
      poolOf({ 'Animal.milk': MILK, 'Animal.fat': [4] }),
    );
    expect(read('expected/soil.json')).not.toContain(WARNING);
  });

  it('records a new domain, which until then does not pass', () => {
    const { run } = farm({}, { 'expected/soil.json': filterFile('Soil', {}) });
    expect(run(['check'])).toMatchObject({ code: 1, stdout: expect.stringContaining('Nothing is recorded yet') });
    expect(run(['update', '--json']).json().domains).toMatchObject([{ status: 'unchanged' }, { status: 'recorded' }]);
  });
});

describe('nothing is lost', () => {
  it('when the model gives one domain and not the other', () => {
    const { run, read } = farm({}, { 'source.json': poolOf({ 'Animal.milk': [1] }) });
    const before = read('expected/animal.json');
    expect([run(['update']).code, read('expected/animal.json')]).toEqual([2, before]);
  });

  it.skipIf(process.platform === 'win32')('when the disk is full', () => {
    const { root, read, produce, path } = farm({ run: undefined, results: 'source.json' });
    produce({ 'Animal.milk': [1], 'Soil.nitrate': Array(50_000).fill(1.25) });
    const before = [read('expected/animal.json'), read('expected/soil.json')];
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, CLI, 'update'],
      { cwd: root, encoding: 'utf8' },
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('left as it was')]);
    expect([read('expected/animal.json'), read('expected/soil.json')]).toEqual(before);
    expect(readdirSync(path('expected'))).toEqual(['animal.json', 'soil.json']);
  });

  it('when it is killed as it writes', async () => {
    const { root, read, produce, path } = farm();
    const long = Array(1_500_000).fill(1.25);
    produce({ 'Animal.milk': long, 'Soil.nitrate': long });
    const child = spawn(process.execPath, [CLI, 'update'], { cwd: root, stdio: 'ignore' });
    const watcher = watch(path('expected'), () => child.kill('SIGKILL'));
    await once(child, 'exit');
    watcher.close();
    for (const [file, name] of [
      ['animal', 'Animal.milk'],
      ['soil', 'Soil.nitrate'],
    ]) {
      const text = read(`expected/${file}.json`);
      expect(dataOf(text).expected_results[name].values).toHaveLength(text.startsWith(WARNING) ? long.length : 40);
    }
  });
});

describe('the warning line', () => {
  const strictModel = `${COPYING_MODEL}JSON.parse((await import('node:fs')).readFileSync('expected/animal.json', 'utf8'));`;
  function awaiting() {
    const folder = farm({}, { 'model.mjs': strictModel });
    folder.produce({ 'Animal.milk': scaled(MILK, 2) });
    folder.run(['update']);
    return folder;
  }

  it('keeps the check failing, hidden from the model, until approve removes it and nothing else', () => {
    const { run, read } = awaiting();
    const warned = read('expected/animal.json');
    const { code, stdout } = run(['check']);
    expect([code, stdout, read('expected/animal.json')]).toEqual([
      1,
      expect.stringMatching(/awaiting review[^]*driftgate approve\n$/),
      warned,
    ]);
    expect(run(['approve'])).toMatchObject({ code: 0, stdout: 'Approved expected/animal.json\n' });
    expect(`${WARNING}\n${read('expected/animal.json')}`).toBe(warned);
    expect(run(['check']).code).toBe(0);
  });

  it.each(['SIGKILL', 'SIGTERM'] as const)('is not lifted by a %s while the model runs', async (signal) => {
    const { run, read, root } = awaiting();
    const warned = read('expected/animal.json');
    const child = spawn(
      process.execPath,
      [CLI, 'check', '--run', `node -e "console.log('sta' + 'rted'); setTimeout(() => {}, 3000)"`],
      { cwd: root },
    );
    child.stderr.on('data', (text) => String(text).includes('started') && child.kill(signal));
    await once(child, 'exit');
    expect(read('expected/animal.json') === warned).toBe(signal === 'SIGTERM');
    expect(statusesOf(run(['check', '--json']).json()).Animal).toBe('awaiting_review');
    expect(read('expected/animal.json')).toBe(warned);
  });
});

it('apply adds the warning, and refuses a file that has changed since the patch was made', () => {
  const { run, read, write, produce } = farm();
  produce({ 'Animal.milk': MILK.with(0, 1) });
  run(['check']);
  const applying = ['apply', 'driftgate-report/patches/farm/Animal.patch.json', 'expected/animal.json'];
  const original = read('expected/animal.json');
  write('expected/animal.json', original.replace('30.25', '30.26'));
  expect(run(applying)).toMatchObject({ code: 2, stderr: expect.stringContaining('has changed since') });
  write('expected/animal.json', original.replaceAll('\n', '\r\n'));
  expect(run(applying).code).toBe(0);
  expect(read('expected/animal.json').startsWith(`${WARNING}\r\n`)).toBe(true);
  expect(statusesOf(run(['check', '--json']).json())).toEqual({ Animal: 'awaiting_review', Soil: 'pass' });
});
