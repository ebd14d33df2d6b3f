import { createHash } from 'node:crypto';
import { fenced } from '../report/markdown/text.js';
import { unless, type GitHub } from './client.js';

const markerOf = (key: string): string =>
  `<!-- driftgate:${/^[\w.]+(-[\w.]+)*$/.test(key) && key.length < 100 ? key : createHash('sha256').update(key).digest('hex')} -->`;

/**
 * Writes the one comment that has this key: in place if it is there, and otherwise anew. Gives its address, or undefined
 * if the text that stands there must stay.
 */
export async function writeComment(
  github: GitHub,
  { number, key }: { number: number; key: string },
  text: string,
  mustStay?: (standing: string) => Promise<boolean>,
): Promise<string | undefined> {
  const marker = markerOf(key);
  const body = `${marker}\n${text}`;
  // Looking and writing are one step, so that a retry finds a comment that a failed request did create.
  return github.call('pull-requests: write', async ({ paginate, rest }, repository) => {
    const comments = await paginate(rest.issues.listComments, { ...repository, issue_number: number, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    // Anyone can paste the marker. An installation's token has no user, and writes as a bot.
    const login = marked.some(({ user }) => user?.type !== 'Bot') ? await ownLogin(github) : undefined;
    const own = marked.find(({ user }) => (login ? user?.login === login : user?.type === 'Bot'));
    if (own && (await mustStay?.(own.body!))) return undefined;
    const { data } = own
      ? await rest.issues.updateComment({ ...repository, comment_id: own.id, body })
      : await rest.issues.createComment({ ...repository, issue_number: number, body });
    return data.html_url;
  });
}

async function ownLogin(github: GitHub): Promise<string | undefined> {
  return (
    await unless(
      [403, 404],
      github.call('pull-requests: read', ({ rest }) => rest.users.getAuthenticated()),
    )
  )?.data.login;
}

const REMOVAL =
  'Once you have reviewed the new expected results, commit this suggestion to approve them. It removes the warning line.\n\n```suggestion\n```';

const MOST_SUGGESTIONS = 10;

/**
 * Offers the removal of each file's warning line, as one review. GitHub refuses the whole review if one file's diff is
 * too large to show. Gives the number of files that have a suggestion.
 */
export async function suggestApproval(
  github: GitHub,
  number: number,
  sha: string,
  files: readonly string[],
): Promise<number> {
  const comments = files.slice(0, MOST_SUGGESTIONS).map((path) => ({ path, line: 1, side: 'RIGHT', body: REMOVAL }));
  const rest =
    files.length > comments.length ? ` Only ${comments.length} of the ${files.length} files have one here.` : '';
  const body = `Each suggestion approves one file.${rest} To approve them all, comment:\n\n${fenced(`/driftgate approve ${sha}`)}`;
  const request = github.call('pull-requests: write', (octokit, repository) =>
    octokit.rest.pulls.createReview({
      ...repository,
      pull_number: number,
      commit_id: sha,
      event: 'COMMENT',
      body,
      comments,
    }),
  );
  return (await unless([403, 404, 422], request)) ? comments.length : 0;
}
