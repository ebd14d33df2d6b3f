// What goes through git and not the API: the API takes no blob above 40 MiB.
import { git, tryGit } from '../pipeline/git.js';
import type { GitHub } from './client.js';

const BOT = { name: 'github-actions[bot]', email: '41898282+github-actions[bot]@users.noreply.github.com' };

export const BOT_IDENTITY = {
  GIT_AUTHOR_NAME: BOT.name,
  GIT_AUTHOR_EMAIL: BOT.email,
  GIT_COMMITTER_NAME: BOT.name,
  GIT_COMMITTER_EMAIL: BOT.email,
};

/** The token for one git command. It is in neither the command line nor a file, and it replaces any that checkout left. */
export function credentials({ token, serverUrl }: Pick<GitHub, 'token' | 'serverUrl'>): NodeJS.ProcessEnv {
  const key = `http.${serverUrl}/.extraheader`;
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  return token
    ? {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: header,
      }
    : {};
}

/** Makes a commit readable, also in a shallow checkout. A failure shows when the commit is then not found. */
export function fetchCommit(github: Pick<GitHub, 'token' | 'serverUrl'>, sha: string): void {
  if (!/^[\da-f]{40,64}$/.test(sha) || tryGit(['cat-file', '-e', `${sha}^{tree}`]) !== undefined) return;
  const depth = tryGit(['rev-parse', '--is-shallow-repository']) === 'true' ? ['--depth=1'] : [];
  tryGit(['fetch', '--no-tags', '--no-recurse-submodules', ...depth, 'origin', sha], { env: credentials(github) });
}

/** The base that a test merge was made with, which can be newer than the one that the event names. */
export function mergedBase(headSha: string): string | undefined {
  const header = tryGit(['cat-file', 'commit', 'HEAD'])?.split('\n\n')[0] ?? '';
  const [base, head] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, sha]) => sha);
  return head === headSha ? base : undefined;
}

/** Commits some files on top of the checkout and pushes that, never with force. Gives the new commit. */
export function commitAndPush(github: GitHub, paths: readonly string[], message: string, branch: string): string {
  const env = { ...BOT_IDENTITY, GIT_LITERAL_PATHSPECS: '1' };
  git(['commit', '--quiet', '--no-verify', '--message', message, '--', ...paths], { env });
  git(['push', '--quiet', 'origin', `HEAD:refs/heads/${branch}`], { env: credentials(github) });
  return git(['rev-parse', 'HEAD']);
}
