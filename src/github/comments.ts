import { createHash } from 'node:crypto';
import { unless, type GitHub } from './client.js';

const markerOf = (key: string): string =>
  `<!-- driftgate:${/^[\w.]+(-[\w.]+)*$/.test(key) && key.length < 100 ? key : createHash('sha256').update(key).digest('hex')} -->`;

/** Writes the one comment that has this key: in place if it is there, and otherwise anew. Gives its address. */
export async function writeComment(github: GitHub, number: number, key: string, text: string): Promise<string> {
  const marker = markerOf(key);
  const body = `${marker}\n${text}`;
  // Looking and writing are one step, so that a retry finds a comment that a failed request did create.
  return github.call('pull-requests: write', async ({ paginate, rest }, repository) => {
    const comments = await paginate(rest.issues.listComments, { ...repository, issue_number: number, per_page: 100 });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    // Anyone can paste the marker. An installation's token has no user, and writes as a bot.
    const login = marked.some(({ user }) => user?.type !== 'Bot') ? await ownLogin(github) : undefined;
    const own = marked.find(({ user }) => (login ? user?.login === login : user?.type === 'Bot'));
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

/** Offers the removal of each file's warning line. GitHub refuses that where a diff is too large to show; gives the count. */
export async function suggestApproval(
  github: GitHub,
  number: number,
  sha: string,
  files: readonly string[],
): Promise<number> {
  let offered = 0;
  for (const path of files) {
    const request = github.call('pull-requests: write', ({ rest }, repository) =>
      rest.pulls.createReviewComment({
        ...repository,
        pull_number: number,
        commit_id: sha,
        path,
        line: 1,
        side: 'RIGHT',
        body: REMOVAL,
      }),
    );
    if (await unless([403, 404, 422], request)) offered++;
  }
  return offered;
}
