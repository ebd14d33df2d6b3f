import * as core from '@actions/core';
import { context } from '@actions/github';
import { relative, resolve, sep } from 'node:path';
import picocolors from 'picocolors';
import { expectedPathsOf } from '../../config/project.js';
import { DriftgateError, problemsOf } from '../../files/problems.js';
import { unless } from '../../github/client.js';
import { suggestApproval, writeComment } from '../../github/comments.js';
import { acceptHandover, writeHandover } from '../../github/handover.js';
import { getPullRequest } from '../../github/pull-requests.js';
import { commitAndPush, fetchCommit } from '../../github/remote.js';
import { authorise, headMoved, isCommand, type Request, type Wish } from '../../github/request.js';
import { plural } from '../../numeric/format.js';
import { approve } from '../../pipeline/approve.js';
import { git } from '../../pipeline/git.js';
import { readScenarios } from '../../pipeline/load-project.js';
import { update } from '../../pipeline/update.js';
import { blocks, bullets, code, fenced, plain, problemLine } from '../../report/markdown/text.js';
import { renderUpdate } from '../../report/terminal.js';
import { withModelOutput, type Job } from '../job.js';

/** The first of three jobs. It runs none of the pull request's code. */
export async function runAuthorise(job: Job): Promise<void> {
  const wish = wishOf(job);
  if (!wish) {
    core.info('This event asks nothing of Driftgate.');
    return;
  }
  const number = 'number' in wish.target ? wish.target.number : undefined;
  if (job.payload.label && number) {
    // So that the label can be set again.
    const removal = job
      .github()
      .call('pull-requests: write', ({ rest }, repository) =>
        rest.issues.removeLabel({ ...repository, issue_number: number, name: job.label }),
      );
    await unless([403, 404], removal);
  }
  const outcome = await answeringFailure(job, number, () => authorise(job.github(), wish));
  if ('refusal' in outcome) {
    await answer(job, number, `🚫 ${outcome.refusal}`);
    core.warning('The command is refused; the job summary says why.');
    return;
  }
  await answer(
    job,
    outcome.number,
    `⏳ Working on the ${outcome.command} that ${code(outcome.actor)} asked for, at ${code(outcome.sha.slice(0, 7))}.`,
  );
  setOutputs(outcome);
}

function wishOf({ event, payload, label, domains }: Job): Wish | undefined {
  const { action, comment, issue, pull_request: pullRequest, sender: actor = { login: context.actor } } = payload;
  if (event === 'issue_comment' && action === 'created' && issue?.pull_request && comment && isCommand(comment.body)) {
    return { actor: comment.user, line: comment.body.trim().split(/[\r\n]/)[0]!, target: issue };
  }
  if (action === 'labeled' && payload.label?.name === label && pullRequest)
    return { actor, line: `/driftgate update ${pullRequest.head.sha}`, target: pullRequest };
  if (event !== 'workflow_dispatch') return undefined;
  const [, branch] = /^refs\/heads\/(.+)/.exec(context.ref) ?? [];
  if (!branch)
    throw new DriftgateError({ message: `${context.ref} is not a branch.`, remedy: 'Run the workflow on a branch.' });
  return {
    actor,
    line: `/driftgate update ${context.sha} ${domains}`,
    target: { branch, sha: context.sha, isDefault: branch === payload.repository?.default_branch },
  };
}

/** The second job. It runs the model, so its token is read-only, and even its failure reaches people through the third. */
export async function runUpdate(job: Job): Promise<void> {
  const request = requestOf(job);
  try {
    refuseStaleBranch(job, request);
    const result = await withModelOutput((output) =>
      update({ ...job.project, ...output, domains: request.domains, out: job.out }),
    );
    core.info(renderUpdate(result, picocolors.createColors(false), '/driftgate approve <commit>'));
    writeHandover(job.out, request.sha, result.domains, []);
  } catch (error) {
    writeHandover(job.out, request.sha, [], problemsOf(error));
    throw error;
  }
}

/** A check tests the merge with the base. Results recorded without the base's changes would fail it, or conflict. */
function refuseStaleBranch(job: Job, { base }: Request): void {
  if (!base || base.forkPoint === base.tip) return;
  for (const sha of [base.forkPoint, base.tip]) fetchCommit(job, sha);
  const paths = expectedPathsOf(readScenarios(job.project));
  const [moved] = git(['diff', '--name-only', base.forkPoint, base.tip, '--', ...paths], {
    env: { GIT_LITERAL_PATHSPECS: '1' },
  }).split('\n');
  if (!moved) return;
  const message = `The base branch "${base.branch}" has changed the expected results (${moved}) since this branch left it.`;
  throw new DriftgateError({ message, remedy: `Merge "${base.branch}" into this branch first, then ask again.` });
}

/** The third job. It can write, and treats the checkout and the second job's output as data. */
export async function runCommit(job: Job): Promise<void> {
  const request = requestOf(job);
  const { command, actor, branch, sha: reviewed } = request;
  const github = job.github();
  await answeringFailure(job, request.number, async () => {
    const head = request.number === undefined ? reviewed : (await getPullRequest(github, request.number)).headSha;
    if (head !== reviewed) {
      await answer(job, request.number, `🚫 ${headMoved(reviewed, head, command)}`);
      process.exitCode = 1;
      return;
    }
    const root = git(['rev-parse', '--show-toplevel']);
    const { filterFiles, lists, lines } = changeCheckout(job, request, root);
    if (filterFiles.length === 0) {
      await answer(
        job,
        request.number,
        command === 'update' ? 'Nothing needed updating: the results match.' : 'Nothing is awaiting review.',
      );
      return;
    }
    const subject = command === 'update' ? 'Update expected results' : 'Approve expected results';
    const sha = commitAndPush(
      github,
      [...filterFiles, ...lists],
      `${subject}\n\nRequested-by: ${actor}\nReviewed-commit: ${reviewed}`,
      branch,
    );
    const number = request.opensInto ? await openPullRequest(job, request, subject) : request.number;
    setOutputs({ ...request, sha, number });

    const inRepository = filterFiles.map((path) => relative(root, resolve(path)).replaceAll(sep, '/'));
    const offered = command === 'update' && number ? await suggestApproval(github, number, sha, inRepository) : 0;
    const review = `A person must now review them. To approve, ${offered ? 'commit the suggested changes, or ' : ''}comment:\n\n${fenced(`/driftgate approve ${sha}`)}`;
    const done = `✅ ${command === 'update' ? 'Updated' : 'Approved'} the expected results in ${code(sha.slice(0, 7))}, as ${code(actor)} asked.`;
    await answer(job, number, blocks(done, bullets(lines, 30, String), command === 'update' && review));
  });
}

function changeCheckout(
  job: Job,
  { command, sha, domains }: Request,
  root: string,
): { filterFiles: string[]; lists: string[]; lines: string[] } {
  if (command === 'approve') {
    const filterFiles = approve({ ...job.project, domains });
    return { filterFiles, lists: [], lines: filterFiles.map(code) };
  }
  const accepted = acceptHandover(job.reports[0]!, sha, readScenarios(job.project), root);
  return {
    ...accepted,
    lines: accepted.domains.map(
      ({ scenario, name, variables_written }) =>
        `${plain(`${scenario}/${name}`)}: ${plural(variables_written, 'variable')}`,
    ),
  };
}

async function openPullRequest(job: Job, { branch, opensInto, actor }: Request, title: string): Promise<number> {
  const body = `${code(actor)} asked Driftgate to record the model's current results. They fail the check until a person has reviewed and approved them.`;
  const { data } = await job
    .github()
    .call('pull-requests: write', ({ rest }, repository) =>
      rest.pulls.create({ ...repository, title, body, head: branch, base: opensInto! }),
    );
  return data.number;
}

function requestOf({ request }: Job): Request {
  if (!request)
    throw new DriftgateError({
      key: 'request',
      message: 'This mode needs a request.',
      remedy: 'Pass on the "request" output of the authorise job.',
    });
  if (git(['rev-parse', 'HEAD']) === request.sha) return request;
  throw new DriftgateError({
    message: `The checkout is not of the commit that was reviewed, ${request.sha}.`,
    remedy: 'Give the "sha" output to the checkout step as "ref".',
  });
}

function setOutputs(request: Request): void {
  core.setOutput('command', request.command);
  core.setOutput('sha', request.sha);
  core.setOutput('request', request);
}

/** Each run has one answer, which its later jobs rewrite. */
async function answer(job: Job, number: number | undefined, markdown: string): Promise<void> {
  const text = blocks(markdown, job.runUrl && `<sub>[Run](${job.runUrl})</sub>`);
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(text).write();
  if (number === undefined) return;
  const posting = writeComment(job.github(), number, `answer-${job.payload.comment?.id ?? context.runId}`, text);
  // A label on a fork's pull request starts a run whose token cannot write.
  if (!(await unless([403], posting)))
    core.warning('The answer could not be posted: the token lacks the permission "pull-requests: write".');
}

async function answeringFailure<T>(job: Job, number: number | undefined, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    await answer(job, number, blocks('❌ The command failed.', bullets(problemsOf(error), 10, problemLine)));
    throw error;
  }
}
