// What the checkout must be, in the jobs that follow a command.
import { DriftgateError } from '../files/problems.js';
import { isBehind } from '../github/commits.js';
import { mergeFirst } from '../github/merge.js';
import { mergedBase } from '../github/remote.js';
import type { Request } from '../github/request.js';
import { git } from '../pipeline/git.js';
import type { Job } from './job.js';

export function requestOf({ request }: Job): Request {
  if (request) return request;
  throw new DriftgateError({
    key: 'request',
    message: 'This mode needs a request.',
    remedy: 'Pass on the "request" output of the authorise job.',
  });
}

export function refuseOtherCheckout({ sha }: Request): void {
  if (git(['rev-parse', 'HEAD']) === sha) return;
  throw new DriftgateError({
    message: `The checkout is not of the commit that was reviewed, ${sha}.`,
    remedy: 'Give the "sha" output to the checkout step as "ref".',
  });
}

/**
 * A model runs only on the merge with the base, as in the ordinary check. To merge now would be too late: the model
 * has been installed, and perhaps compiled, from the checkout as it is.
 */
export function refuseUnmerged(request: Request): void {
  const { base, sha } = request;
  if (base && mergedBase(sha) === base.tip) return;
  refuseOtherCheckout(request);
  if (!isBehind(base)) return;
  throw new DriftgateError({
    message: `This branch lacks the latest commits of "${base.branch}", and only their merge may be tested.`,
    remedy: `${mergeFirst(base.branch)} A workflow that has the step "mode: merge" does that by itself.`,
  });
}
