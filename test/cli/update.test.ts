import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, watch } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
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
  it('when the file is edited while the model runs', () => {
    const editing = `${COPYING_MODEL}copyFileSync('edited.json', 'expected/soil.json');`;
    const { run, read, produce } = farm(
      {},
      { 'model.mjs': editing, 'edited.json': filterFile('Soil', { 'Soil.a': [1] }) },
    );
    produce({ 'Animal.milk': [1], 'Soil.nitrate': [1] });
    const before = read('expected/animal.json');
    expect(run(['update'])).toMatchObject({ code: 2, stderr: expect.stringMatching(/soil\.json.*The file changed/) });
    expect([read('expected/animal.json'), read('expected/soil.json')]).toEqual([before, read('edited.json')]);
  });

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

  it.each(['SIGKILL', 'SIGINT'] as const)('when it gets a %s as it writes', async (signal) => {
    const { root, run, read, produce, path } = farm();
    const long = Array(1_500_000).fill(1.25);
    produce({ 'Animal.milk': long, 'Soil.nitrate': long });
    const child = spawn(process.execPath, [CLI, 'update'], { cwd: root, stdio: 'ignore' });
    const watcher = watch(path('expected'), () => child.killed || child.kill(signal));
    const [code] = await once(child, 'exit');
    watcher.close();
    if (signal === 'SIGINT') expect(code).toBe(130);
    else run(['check', '--run', 'exit 1']);
    expect(readdirSync(path('expected'))).toEqual(['animal.json', 'soil.json']);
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
  // It reads its filter file, and saves a file for the domain.
  const SAVING = { results: 'out', domains: [{ ...DOMAINS[0], actual_results_path: 'results' }] };
  const strictModel = `${COPYING_MODEL}JSON.parse((await import('node:fs')).readFileSync('expected/animal.json', 'utf8'));`;
  function awaiting() {
    const folder = farm(SAVING, { 'model.mjs': strictModel });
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

  /** Starts a check whose model waits, and gives its process once the model runs. */
  async function startCheck(root: string) {
    const model = `node -e "console.log('sta' + 'rted'); setTimeout(() => {}, 8000)"`;
    const child = spawn(process.execPath, [CLI, 'check', '--run', model], { cwd: root });
    await new Promise((resolve) => child.stderr.on('data', (text) => String(text).includes('started') && resolve(0)));
    return async (signal: NodeJS.Signals) => {
      child.kill(signal);
      await once(child, 'exit');
    };
  }

  it.each([
    ['SIGTERM', 'as it is', (text: string) => text],
    ['SIGKILL', 'as it is', (text: string) => text],
    ['SIGKILL', 'formatted', (text: string) => text.trimStart()],
  ] as const)('is back after a %s, with the file %s, though the next run starts no model', async (signal, _, edit) => {
    const { run, read, write, root, path } = awaiting();
    const warned = read('expected/animal.json');
    const stop = await startCheck(root);
    await stop(signal);
    expect(read('expected/animal.json') === warned).toBe(signal === 'SIGTERM');
    write('expected/animal.json', edit(read('expected/animal.json')));
    write('idle.json', { scenarios: { farm: SAVING } });
    expect(statusesOf(run(['check', '--json', '--config', 'idle.json']).json()).Animal).toBe('awaiting_review');
    expect([read('expected/animal.json'), readdirSync(path('expected'))]).toEqual([
      warned,
      ['animal.json', 'soil.json'],
    ]);
  });

  it('stays hidden, and the file gzipped, until the last of two checks has ended', async () => {
    const { run, read, write, root, path } = awaiting();
    const warned = read('expected/animal.json');
    const unpacked = () => gunzipSync(readFileSync(path('expected/animal.json'))).toString();
    write('expected/animal.json', gzipSync(warned));
    const stop = await startCheck(root);
    run(['check', '--run', 'exit 1']);
    expect(JSON.parse(unpacked())).toEqual(dataOf(warned));
    await stop('SIGINT');
    expect(unpacked()).toBe(warned);
  });

  it('is not hidden from any other model, so a check does not write to the file', () => {
    const { run, write, read, path } = farm();
    write('expected/animal.json', `${WARNING}\n${read('expected/animal.json')}`);
    const stamps = () => ['expected', 'expected/animal.json'].map((name) => statSync(path(name)).ctimeMs);
    const before = stamps();
    expect([run(['check']).code, stamps()]).toEqual([1, before]);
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
