import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { keysOf } from '../../scripts/pin-release/schema-keys.mjs';
import { project } from '../support/project.js';
import { shippedUrl } from '../support/shipped.js';
import { brokenTypes } from './broken-types.js';
import { RELEASES } from './releases.js';

/** Values for the flags that would refuse `1`. */
const VALUES = { '--shard': '1/2', '--action': 'owner/repository@v1', '--runs': '2', '--depth-limit': '2' };
/** Flags of `init` that cannot be given with its others. */
const ALONE = /^--(records|example) /;

/** `--out <folder>` becomes `--out=1`, which is refused if the flag takes no value. */
function asTyped(flag: string): string {
  const [name, value] = flag.split(' ');
  if (!value) return name;
  const typed = /^[<[]/.test(value) ? (VALUES[name] ?? '1') : value;
  return name.startsWith('--') ? `${name}=${typed}` : name + typed;
}

describe.each(RELEASES)('what $name offered', ({ path, readJson }) => {
  // Help need not list a flag. The first unknown one is named before anything runs, so that must be the last.
  it.each(Object.entries<string[]>(readJson('offer/commands.json')))('is accepted by %s', (command, flags) => {
    const alone = flags.filter((flag) => ALONE.test(flag));
    for (const group of [flags.filter((flag) => !alone.includes(flag)), ...alone.map((flag) => [flag])]) {
      const { code, stderr } = project().run([command, ...group.map(asTyped), '--never-a-flag']);
      expect(stderr).toContain('--never-a-flag');
      expect(code).toBe(2);
    }
  });

  it.each(['--version', '-V'])('includes %s', (flag) => {
    expect(project().run([flag]).stdout).toMatch(/^\d+\.\d+\.\d+/);
  });

  it('is in action.yml, with the same defaults and no required input', () => {
    const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'));
    const offered = readJson('offer/action.json');
    const defaults = Object.entries<any>(inputs).map(([name, input]) => [name, input.default ?? null]);
    expect(Object.fromEntries(defaults)).toMatchObject(offered.inputs);
    expect(Object.keys(inputs).filter((name) => inputs[name].required)).toEqual([]);
    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(offered.outputs));
  });

  it.each(Object.entries<string[]>(readJson('offer/keys.json')))('is in %s', (name, keys) => {
    const current = keysOf(JSON.parse(readFileSync(`schemas/${name}`, 'utf8')));
    expect(keys.filter((key) => !current.includes(key))).toEqual([]);
  });

  it('is exported by the library', async () => {
    const library = await import(shippedUrl('index.js').href);
    const kinds = Object.entries(library).map(([name, value]) => [name, typeof value]);
    expect(Object.fromEntries(kinds)).toMatchObject(readJson('offer/exports.json'));
  });

  it('has the same types, or more', () => {
    expect(brokenTypes(path('offer/index.d.ts'), resolve('src/index.ts'))).toEqual([]);
  });
});

it('tells a broken type from an addition', () => {
  const { path } = project({
    'was.d.ts': `
      export function grown(options?: { a?: 'x' }): Promise<{ kind: 'p' | 'q'; note?: string }>;
      export function broken(options: { a?: number; b: 'x' | 'y' }): { list: { n: number }[]; m: number; k: 1 };
      export interface Dropped {}`,
    'now.d.ts': `
      export function grown(options?: { a?: 'x' | 'y'; b?: 1 }, more?: 1): Promise<{ kind: 'p' | 'q' | 'r'; note: string; n: 1 }>;
      export function broken(options: { a: number; b: 'x'; c: 1 }, more: 1): { list: { n: string }[]; m?: number };
      export const added: 1;`,
  });
  expect(brokenTypes(path('was.d.ts'), path('now.d.ts'), { lib: ['lib.es5.d.ts'], types: [] })).toEqual([
    'broken(options).a is no longer undefined',
    'broken(options).b is no longer "y"',
    'broken(options).c is now required',
    'broken(more) is now required',
    'broken().list[].n is no longer number',
    'broken().m may now be missing',
    'broken().k is gone',
    'Dropped is gone',
  ]);
});
