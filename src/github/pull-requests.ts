import type { GitHub } from './client.js';

export interface PullRequest {
  number: number;
  isOpen: boolean;
  /** Whether its branch lies in another repository. */
  isFork: boolean;
  headSha: string;
  headBranch: string;
  baseBranch: string;
}

/** A pull request as events and the API give it. */
export interface PullRequestData {
  number: number;
  state?: string;
  head: { sha: string; ref: string; repo?: { id?: number; full_name?: string } | null };
  base: { sha: string; ref: string; repo?: { id?: number; full_name?: string } | null };
}

export function pullRequestOf({ number, state, head, base }: PullRequestData): PullRequest {
  const differ = (key: 'id' | 'full_name') =>
    head.repo?.[key] !== undefined && base.repo?.[key] !== undefined && head.repo[key] !== base.repo[key];
  // A fork that has been deleted is null.
  const isFork = head.repo === null || differ('id') || differ('full_name');
  return { number, isOpen: state !== 'closed', isFork, headSha: head.sha, headBranch: head.ref, baseBranch: base.ref };
}

export async function getPullRequest(github: GitHub, number: number): Promise<PullRequest> {
  const { data } = await github.call('pull-requests: read', ({ rest }, repository) =>
    rest.pulls.get({ ...repository, pull_number: number }),
  );
  return pullRequestOf(data);
}

export interface Head {
  owner: string;
  branch: string;
  sha: string;
  repositoryId?: number;
}

/** The open pull request whose head is just this commit of just this repository. A run's own claims are not asked. */
export async function findPullRequest(
  github: GitHub,
  { owner, branch, sha, repositoryId }: Head,
): Promise<PullRequest | undefined> {
  const open = await github.call('pull-requests: read', ({ paginate, rest }, repository) =>
    paginate(rest.pulls.list, { ...repository, state: 'open', head: `${owner}:${branch}`, per_page: 100 }),
  );
  const found = open.find(
    ({ head }: PullRequestData) => head.sha === sha && (repositoryId === undefined || head.repo?.id === repositoryId),
  );
  return found && pullRequestOf(found);
}
