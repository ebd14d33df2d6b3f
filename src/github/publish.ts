import { join } from 'node:path';
import { describeProblem, problemsOf } from '../files/problems.js';
import { readBytes } from '../files/read.js';
import { renderComment } from '../report/markdown/comment.js';
import { plain } from '../report/markdown/text.js';
import { chartName } from '../report/names.js';
import { headlineOf, outlineOf } from '../report/outline.js';
import { picturesOf } from '../report/pictures.js';
import type { Report } from '../report/report.js';
import { ChartBranch } from './chart-branch.js';
import type { GitHub } from './client.js';
import { writeComment } from './comments.js';
import { getPullRequest, type PullRequest } from './pull-requests.js';

export interface Destination {
  /** With the head that the report is of. */
  pullRequest: PullRequest;
  /** Tells this comment and commit status from those of other checks on the same pull request. */
  key: string;
  chartBranch: string;
  runUrl?: string;
}

export interface Publication {
  /** The comment, with a note on whatever could not be done. */
  markdown: string;
  /** What could not be done. None of it changes the verdict. */
  failures: string[];
  /** Why there is no commit status. Most workflows do without one, so it is no failure. */
  statusFailure?: string;
}

const STATES = { pass: 'success', error: 'error' } as const;

/** Puts a report on its pull request: charts, the sticky comment and a commit status. `folder` holds its pictures. */
export async function publish(
  github: GitHub,
  report: Report,
  folder: string,
  { pullRequest, key, chartBranch, runUrl }: Destination,
): Promise<Publication> {
  const { number, headSha, isFork } = pullRequest;
  const failures: string[] = [];
  async function attempt<T>(failure: string, step: () => Promise<T>, list = failures): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      const hint =
        isFork && problemsOf(error)[0]!.message.includes('permission')
          ? ' The token of a fork is read-only: the driftgate-forks workflow publishes its report.'
          : '';
      list.push(`${failure} ${problemsOf(error).map(describeProblem).join(' ')}${hint}`);
      return undefined;
    }
  }

  const outline = outlineOf(report);
  const files = Array.from(picturesOf(report, outline).values(), ({ file }) => file);
  const branch = new ChartBranch(github, chartBranch);
  const hasPictures = await attempt('The charts could not be stored.', async () => {
    if (files.length > 0)
      await branch.store(number, new Map(files.map((file) => [file, readBytes(join(folder, chartName(file)))])));
    return true;
  });
  const render = () =>
    renderComment(report, {
      runUrl,
      isFork,
      commandSha: isFork ? undefined : headSha,
      notes: failures.map(plain),
      pictureUrl: hasPictures ? (file) => branch.urlOf(number, file) : undefined,
    });

  const commentUrl = await attempt('The comment could not be posted.', async () => {
    const current = await getPullRequest(github, number);
    if (current.headSha === headSha) return writeComment(github, number, key, render());
    failures.push(
      `The pull request has moved on to ${current.headSha.slice(0, 7)}, so its comment is left to that commit's run.`,
    );
    return undefined;
  });

  const { title, detail } = headlineOf(report, outline);
  const status = {
    sha: headSha,
    state: report.status === 'pass' || report.status === 'error' ? STATES[report.status] : ('failure' as const),
    context: key === 'default' ? 'driftgate' : `driftgate/${key}`,
    description: `${title}. ${detail}`.slice(0, 140),
    target_url: commentUrl ?? runUrl,
  };
  const statusFailures: string[] = [];
  await attempt(
    'No commit status was set.',
    () =>
      github.call('statuses: write', ({ rest }, repository) =>
        rest.repos.createCommitStatus({ ...repository, ...status }),
      ),
    statusFailures,
  );
  return { markdown: render(), failures, statusFailure: statusFailures[0] };
}
