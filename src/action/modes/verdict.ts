import * as core from '@actions/core';
import { context } from '@actions/github';
import { resolve } from 'node:path';
import picocolors from 'picocolors';
import { flagsOf } from '../../config/project.js';
import { DriftgateError, problemsOf } from '../../files/problems.js';
import { publish } from '../../github/publish.js';
import { findPullRequest, getPullRequest, pullRequestOf, type PullRequest } from '../../github/pull-requests.js';
import { fetchCommit, mergedBase } from '../../github/remote.js';
import { check } from '../../pipeline/check.js';
import { tryGit } from '../../pipeline/git.js';
import { readScenarios } from '../../pipeline/load-project.js';
import { mergeReportFolders } from '../../pipeline/merge-folders.js';
import { renderComment } from '../../report/markdown/comment.js';
import { outlineOf } from '../../report/outline.js';
import { exitCodeOf, type Report } from '../../report/report.js';
import { renderTerminal } from '../../report/terminal.js';
import { annotate, annotateReport } from '../annotations.js';
import { withModelOutput, type Job } from '../job.js';

const eventPullRequest = ({ event, payload }: Job) =>
  event.startsWith('pull_request') && payload.pull_request ? pullRequestOf(payload.pull_request) : undefined;

export async function runCheck(job: Job): Promise<void> {
  const { request, shard, out } = job;
  const pullRequest = eventPullRequest(job);
  if (pullRequest?.isFork && job.event === 'pull_request_target') {
    const message = 'On "pull_request_target" the token can write, so a fork\'s model is not run.';
    throw new DriftgateError({ message, remedy: 'Use "pull_request", with the driftgate-forks workflow to publish.' });
  }
  const checkedOut = tryGit(['rev-parse', 'HEAD']);
  const head = request?.sha ?? pullRequest?.headSha;
  const commit = request || checkedOut === head ? checkedOut : context.sha;
  const base =
    job.base ??
    request?.base?.forkPoint ??
    (pullRequest && (mergedBase(pullRequest.headSha) ?? job.payload.pull_request!.base.sha));
  if (base) fetchCommit(job, base);

  const report = await withModelOutput((output) =>
    check({ ...job.project, ...output, out, base, shard, commit, head }),
  );
  // Shards, and checks that follow a command, leave publishing to a job that runs no model.
  await conclude(job, report, shard || request ? undefined : pullRequest);
}

export async function runReport(job: Job): Promise<void> {
  const { request, payload } = job;
  const run = job.event === 'workflow_run' ? payload.workflow_run : undefined;
  const head = run && {
    owner: run.head_repository.owner.login,
    repositoryId: run.head_repository.id,
    branch: run.head_branch,
    sha: run.head_sha,
  };
  let pullRequest = eventPullRequest(job);
  if (request)
    pullRequest =
      request.number === undefined
        ? undefined
        : { ...(await getPullRequest(job.github(), request.number)), headSha: request.sha };
  if (head) pullRequest = await findPullRequest(job.github(), head);
  if (head && !pullRequest) {
    core.notice('No open pull request has this commit as its head any more, so there is nothing to publish.');
    return;
  }

  const isOfThisCommit = (report: Report) => {
    if (request) return report.commit === request.sha;
    if (head) return (report.head ?? head.sha) === head.sha;
    return [undefined, context.sha, pullRequest?.headSha].includes(report.commit);
  };
  const vet = (report: Report) =>
    isOfThisCommit(report) ? [] : [{ message: 'The report is of another commit.', remedy: 'Run the check again.' }];
  const report = await mergeReportFolders(job.reports, job.out, vet);
  // A fork's own options would end up in a command that a maintainer may paste.
  await conclude(
    { ...job, runUrl: run?.html_url ?? job.runUrl },
    { ...report, options: head ? flagsOf(job.project) : report.options },
    pullRequest,
  );
}

export function runPlan({ project, shards }: Job): void {
  const count = Math.min(readScenarios(project).length, shards);
  core.setOutput('matrix', { shard: Array.from({ length: count }, (_, index) => `${index + 1}/${count}`) });
  core.info(`The scenarios go into ${count} shards.`);
}

/** The verdict is out before anything is sent, so that no failure to publish can change it. */
async function conclude(job: Job, report: Report, pullRequest: PullRequest | undefined): Promise<void> {
  const { out, key, chartBranch, runUrl } = job;
  process.exitCode = exitCodeOf(report.status);
  core.setOutput('status', report.status);
  core.setOutput(
    'changed-domains',
    outlineOf(report).domains.flatMap(({ domain, label }) => (domain.status === 'changed' ? [label] : [])),
  );
  core.setOutput('report-dir', resolve(out));
  core.info(renderTerminal(report, picocolors.createColors(!process.env.NO_COLOR)));
  annotateReport(report);

  let markdown: string | undefined;
  try {
    const publication =
      pullRequest && (await publish(job.github(), report, out, { pullRequest, key, chartBranch, runUrl }));
    markdown = publication?.markdown;
    for (const failure of publication?.failures ?? []) core.warning(failure);
    if (publication?.statusFailure) (job.request ? core.warning : core.info)(publication.statusFailure);
  } catch (error) {
    annotate('warning', problemsOf(error));
  }
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(markdown ?? renderComment(report, { runUrl })).write();
}
