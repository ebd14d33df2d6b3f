import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { shippedUrl } from './shipped.js';

export const CLI = fileURLToPath(shippedUrl('cli.js'));

type Content = string | Uint8Array | object;

/** A user's folder, removed when the test ends. Objects are written as JSON. */
export function project(files: Record<string, Content> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'driftgate-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));

  const path = (name: string) => join(root, name);
  const read = (name: string) => readFileSync(path(name), 'utf8');

  function write(name: string, content: Content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
    return path(name);
  }

  /** Runs the built CLI in the folder. */
  function run(args: string[], env: Record<string, string> = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
      cwd: root,
      env: { ...process.env, NO_COLOR: '1', ...env },
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    return { code: status, stdout, stderr, json: () => JSON.parse(stdout) };
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    root,
    path,
    write,
    read,
    readJson: (name: string) => JSON.parse(read(name)),
    exists: (name: string) => existsSync(path(name)),
    run,
  };
}

export type Project = ReturnType<typeof project>;
