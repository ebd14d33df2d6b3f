// The git side of the action, against a bare repository and a private Git LFS server on loopback.
import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { commitAndPush } from '../../src/github/remote.js';
import { GIT_USER, project, type Project } from '../support/project.js';
import { shippedUrl } from '../support/shipped.js';

const TOKEN = 'token-of-the-test';
const BASIC = Buffer.from(`x-access-token:${TOKEN}`).toString('base64');
const EXPECTED = 'expected/results.json';
const hasLfs = spawnSync('git', ['lfs', 'version']).status === 0;

/** Serves Git LFS to the token alone, and takes every call of the API as done. */
async function privateServer() {
  const objects = new Map<string, Buffer>();
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const [, area, name] = request.url!.split('/');
    const json = (status: number, value: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    if (area === 'repos') return json(200, {});
    if (request.headers.authorization?.split(' ')[1] !== BASIC) return json(401, { message: 'Credentials needed' });
    if (request.method === 'PUT') return json(200, objects.set(name, body));
    if (request.method === 'GET') return response.end(objects.get(name));
    const { operation, objects: wanted } = JSON.parse(body.toString());
    const answerFor = ({ oid }: any) =>
      operation === 'upload' || objects.has(oid)
        ? { actions: { [operation]: { href: `${url}/object/${oid}` } } }
        : { error: { code: 404, message: 'No such object' } };
    return json(200, { objects: wanted.map((object: any) => ({ ...object, ...answerFor(object) })) });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, objects };
}

/** A checkout whose model copies `source.csv`, and writes down its environment. */
function checkout() {
  const origin = project();
  origin.git('init', '--quiet', '--bare');
  const folder = project({
    'source.csv': 'milk\n30\n',
    'model.cjs': `const fs = require('fs'); fs.copyFileSync('source.csv', 'out.csv'); fs.writeFileSync('env.txt', JSON.stringify(process.env));`,
    '.gitignore': 'out.csv\nenv.txt\ndriftgate-report\n',
  });
  folder.git('init', '--quiet');
  folder.git('remote', 'add', 'origin', origin.root);
  folder.run(['init', '--run', 'node model.cjs', '--results', 'out.csv']);
  return { ...folder, origin };
}

/** Runs the action as a step of a command on the present commit. */
async function step({ root, git }: Project, url: string, mode: string, inputs: Record<string, string> = {}) {
  const request = { command: 'update', sha: git('rev-parse', 'HEAD'), domains: [], actor: 'ann', branch: 'topic' };
  const given = Object.entries({ mode, 'github-token': TOKEN, request: JSON.stringify(request), ...inputs });
  const env = {
    PATH: process.env.PATH,
    GIT_CONFIG_GLOBAL: GIT_USER.GIT_CONFIG_GLOBAL,
    GITHUB_EVENT_NAME: 'workflow_dispatch',
    GITHUB_REPOSITORY: 'farm/model',
    GITHUB_SERVER_URL: url,
    GITHUB_API_URL: url,
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
  };
  const action = fileURLToPath(shippedUrl('action.js'));
  const { code = 0, stdout }: any = await promisify(execFile)(process.execPath, [action], { cwd: root, env }).catch(
    (error) => error,
  );
  return { code, stdout };
}

const PASSED = { code: 0, stdout: expect.any(String) };

describe('a push', () => {
  function push({ root }: Project, file: string) {
    const before = process.cwd();
    process.chdir(root);
    try {
      return commitAndPush({ token: '', serverUrl: '' }, [join(root, file)], 'Update', 'topic');
    } finally {
      process.chdir(before);
    }
  }

  it("keeps the server's reason for refusing it", () => {
    const folder = checkout();
    folder.commit('First');
    const hook =
      '#!/bin/sh\nprintf "error: GH013: Rule violations\\n\\n- Commits must have verified signatures.\\n"; exit 1';
    chmodSync(folder.origin.write('hooks/pre-receive', hook), 0o755);
    folder.write(EXPECTED, '{}');
    expect(() => push(folder, EXPECTED)).toThrow(
      /remote: error: GH013: Rule violations remote: - Commits must have verified signatures\. .*remote rejected/,
    );
  });

  it('is not tried with a file one byte above 100 MiB', () => {
    const folder = checkout();
    folder.commit('First');
    truncateSync(folder.path(EXPECTED), 104_857_601);
    expect(() => push(folder, EXPECTED)).toThrow(/^expected\/results.json: It would have 101 MiB.*Git LFS/);
    expect(folder.origin.git('for-each-ref')).toBe('');
  });

  it.skipIf(!hasLfs)('takes such a file in Git LFS (needs git-lfs)', () => {
    const folder = checkout();
    folder.git('lfs', 'install', '--local');
    folder.git('lfs', 'track', EXPECTED);
    folder.commit('First');
    truncateSync(folder.path(EXPECTED), 104_857_601);
    expect(push(folder, EXPECTED)).toBe(folder.origin.git('rev-parse', 'topic'));
  });
});

it.each([
  ['\n', '\r\n'],
  ['\r\n', '\n'],
])('commits with the ending %j of the target, although the update had %j', async (target, other) => {
  const [folder, { url }] = [checkout(), await privateServer()];
  const endLines = (ending: string) => folder.write(EXPECTED, folder.read(EXPECTED).replace(/\r?\n/g, ending));
  endLines(target);
  folder.write('source.csv', 'milk\n31\n');
  folder.commit('First');
  endLines(other);
  expect(await step(folder, url, 'update')).toEqual(PASSED);
  folder.git('checkout', '--', EXPECTED);
  expect(await step(folder, url, 'commit')).toEqual(PASSED);
  const committed = folder.origin.git('show', `topic:${EXPECTED}`);
  expect(committed).toMatch(/^\/\/ WARNING[^]*\[31\]/);
  expect(new Set(committed.match(/\r?\n/g))).toEqual(new Set([target]));
});

it.skipIf(!hasLfs)(
  'updates and reviews a baseline in private Git LFS, and leaves no token (needs git-lfs)',
  async () => {
    const [folder, { url, objects }] = [checkout(), await privateServer()];
    folder.git('lfs', 'install', '--local');
    folder.git('lfs', 'track', EXPECTED);
    folder.git('config', 'lfs.url', `${url}/lfs`);
    const base = folder.commit('First');
    const stored = (commit: string) => /sha256:(\w+)/.exec(folder.git('show', `${commit}:${EXPECTED}`))![1];
    const original = readFileSync(folder.path(EXPECTED));
    folder.write('source.csv', 'milk\n31\n');
    folder.commit('More milk');

    expect(await step(folder, url, 'update')).toEqual(PASSED);
    folder.git('checkout', '--', EXPECTED);
    expect(await step(folder, url, 'commit')).toEqual(PASSED);
    expect(objects.get(stored(folder.origin.git('rev-parse', 'topic')))?.toString()).toMatch(/^\/\/ WARNING[^]*\[31\]/);

    // A fresh checkout has only the objects of its own commit.
    rmSync(folder.path('.git/lfs/objects'), { recursive: true });
    async function review() {
      await step(folder, url, 'check', { base, publish: 'false' });
      return folder.readJson('driftgate-report/report.json');
    }
    expect((await review()).baseline.problems).toHaveLength(1);
    objects.set(stored(base), original);
    const { baseline, scenarios } = await review();
    expect(baseline.problems).toEqual([]);
    expect(scenarios[0].domains[0].baseline.variables.changed).toBe(1);

    const files = readdirSync(folder.root, { recursive: true, encoding: 'utf8' }).filter((name) =>
      statSync(folder.path(name)).isFile(),
    );
    expect(files).toEqual(expect.arrayContaining(['env.txt', expect.stringMatching(/lfs.logs/)]));
    expect(files.filter((name) => [TOKEN, BASIC].some((secret) => folder.read(name).includes(secret)))).toEqual([]);
  },
);
