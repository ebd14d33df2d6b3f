// Where this copy of Driftgate came from. Workflows hand their tokens to what they name, so nothing here is a guess.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { tryGit } from '../pipeline/git.js';

const GITHUB_URL =
  /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?#([\da-f]{40}|[\da-f]{64})$/i;

/** `owner/repository@commit` of the package in this folder, if npm or git has recorded that it came from GitHub. */
export function installedFrom(folder: string): string | undefined {
  return [...lockedUrls(folder), ...cloneUrls(folder)]
    .find((url) => GITHUB_URL.test(url))
    ?.replace(GITHUB_URL, '$1@$2');
}

interface Lock {
  packages?: Record<string, { resolved?: string } | undefined>;
}

/** npm's lock inside `node_modules` says what is installed, so it comes before the project's. `npx` writes them too. */
function lockedUrls(folder: string): string[] {
  const [, project, key] = /^(.*\/)(node_modules\/.+?)\/?$/.exec(folder.replaceAll(sep, '/')) ?? [];
  if (!project || !key) return [];
  const lock = ['node_modules/.package-lock.json', 'package-lock.json']
    .map((name) => jsonIn(join(project, name)) as Lock | undefined)
    .find(Boolean);
  const url = lock?.packages?.[key]?.resolved;
  return url ? [url] : [];
}

/** `npm link` and a global install of a folder both run the clone itself. Only a remote that has its commit counts. */
function cloneUrls(folder: string): string[] {
  const ask = (...args: string[]) => tryGit(args, { cwd: folder });
  // A copy inside another repository, even at its root, would get that repository's answers.
  const { name } = (jsonIn(join(folder, 'package.json')) ?? {}) as { name?: string };
  if (name !== 'driftgate' || ask('rev-parse', '--show-prefix') !== '') return [];
  const commit = ask('rev-parse', 'HEAD');
  if (!commit) return [];
  const remotes = new Set(['origin', ...(ask('remote')?.split('\n') ?? [])]);
  return [...remotes]
    .filter((remote) => ask('for-each-ref', '--contains', commit, `refs/remotes/${remote}/`))
    .map((remote) => `${ask('config', `remote.${remote}.url`) ?? ''}#${commit}`);
}

/** These files are not ours to complain about: without them, the user is asked for the reference. */
function jsonIn(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}
