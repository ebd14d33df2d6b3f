import * as core from '@actions/core';
import { context } from '@actions/github';
import { problemsOf } from '../files/problems.js';
import { unless } from '../github/client.js';
import { writeComment } from '../github/comments.js';
import type { Request } from '../github/request.js';
import { blocks, bullets, problemLine } from '../report/markdown/text.js';
import type { Job } from './job.js';

export function setOutputs(request: Request): void {
  core.setOutput('command', request.command);
  core.setOutput('sha', request.sha);
  core.setOutput('request', request);
}

/** Each run has one answer, which its later jobs rewrite. */
export async function answer(job: Job, number: number | undefined, markdown: string): Promise<void> {
  const text = blocks(markdown, job.runUrl && `<sub>[Run](${job.runUrl})</sub>`);
  if (process.env.GITHUB_STEP_SUMMARY) await core.summary.addRaw(text).write();
  if (number === undefined) return;
  const posting = writeComment(
    job.github(),
    { number, key: `answer-${job.payload.comment?.id ?? context.runId}` },
    text,
  );
  // A label on a fork's pull request starts a run whose token cannot write.
  if (!(await unless([403], posting)))
    core.warning(
      'The answer could not be posted: the pull request is locked, or the token lacks the permission "pull-requests: write".',
    );
}

export async function answeringFailure<T>(job: Job, number: number | undefined, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    await answer(job, number, blocks('❌ The command failed.', bullets(problemsOf(error), 10, problemLine)));
    throw error;
  }
}
