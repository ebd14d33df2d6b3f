import { getOctokit } from '@actions/github';
import { setTimeout as delay } from 'node:timers/promises';
import { DriftgateError } from '../files/problems.js';

export type Octokit = ReturnType<typeof getOctokit>;
export type Permission =
  'contents: read' | 'contents: write' | 'pull-requests: read' | 'pull-requests: write' | 'statuses: write';

export interface Repository {
  owner: string;
  repo: string;
}

const MOST_ATTEMPTS = 4;
const LONGEST_WAIT_SECONDS = 180;

/** A refusal or failure of the API. `status` is absent if it could not be reached. */
class GitHubError extends DriftgateError {
  constructor(
    readonly status: number | undefined,
    message: string,
    remedy?: string,
  ) {
    super({ message, remedy });
  }
}

interface HttpFailure extends Error {
  status: number;
  response?: { headers: Record<string, string | undefined> };
}

/** One repository's API. Requests go one at a time, and are retried where that can help. */
export class GitHub {
  private readonly octokit: Octokit;

  constructor(
    readonly token: string,
    readonly repository: Repository,
    readonly serverUrl: string,
  ) {
    const quiet = () => undefined;
    this.octokit = getOctokit(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
  }

  get webUrl(): string {
    return `${this.serverUrl}/${this.repository.owner}/${this.repository.repo}`;
  }

  /** `request` is run again as a whole after a rate limit or a server error, so it must be safe to repeat. */
  async call<T>(needs: Permission, request: (octokit: Octokit, repository: Repository) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await request(this.octokit, this.repository);
      } catch (error) {
        if (!(error instanceof Error) || error.name !== 'HttpError') throw error;
        const failure = error as HttpFailure;
        const seconds = secondsToWait(failure, attempt);
        if (seconds === undefined || seconds > LONGEST_WAIT_SECONDS || attempt === MOST_ATTEMPTS)
          throw explained(failure, needs, seconds !== undefined);
        await delay(seconds * 1000);
      }
    }
  }
}

/** Undefined where waiting cannot help. A rate limit can arrive as 403, like a missing permission. */
function secondsToWait({ status, message, response }: HttpFailure, attempt: number): number | undefined {
  const {
    'retry-after': after,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': reset,
  } = response?.headers ?? {};
  if (status < 500 && status !== 403 && status !== 429) return undefined;
  if (after) return Number(after) || 0;
  if (status >= 500) return 2 ** (attempt - 1);
  if (remaining === '0' && reset) return Math.max(0, Number(reset) - Date.now() / 1000) + 1;
  return status === 429 || /rate limit/i.test(message) ? 60 * attempt : undefined;
}

function explained({ status, message, response }: HttpFailure, needs: Permission, mayRecover: boolean): GitHubError {
  const reason = message.split(' - http')[0]!.slice(0, 200).replace(/\.$/, '');
  if (status === 403 && !mayRecover) return forbidden(reason, needs);
  const remedy = mayRecover ? 'Run the job again later.' : status === 401 ? 'Check "github-token".' : undefined;
  return new GitHubError(
    response && status,
    response ? `GitHub answered ${status}: ${reason}.` : `GitHub could not be reached: ${reason}.`,
    remedy,
  );
}

/** A 403 is not always a missing permission: a repository may be archived, locked, or set to forbid the step. */
function forbidden(reason: string, needs: Permission): GitHubError {
  if (/resource not accessible/i.test(reason))
    return new GitHubError(
      403,
      `The token lacks the permission "${needs}".`,
      'Add it to "permissions" in the workflow.',
    );
  const remedy = /create or approve pull requests/i.test(reason)
    ? 'Under Settings, Actions, General, allow GitHub Actions to create and approve pull requests. Then ask again.'
    : undefined;
  return new GitHubError(403, `GitHub answered 403: ${reason}.`, remedy);
}

/** Undefined where the API answers with one of these statuses. */
export async function unless<T>(statuses: readonly number[], request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof GitHubError && statuses.includes(error.status ?? 0)) return undefined;
    throw error;
  }
}
