import * as core from '@actions/core';
import { DriftgateError } from '../files/problems.js';
import { ChartBranch } from '../github/chart-branch.js';
import { plural } from '../numeric/format.js';
import { EXIT } from '../report/report.js';
import { annotate } from './annotations.js';
import { readJob, type Job, type Mode } from './job.js';
import { runAuthorise } from './modes/authorise.js';
import { runCommit } from './modes/commit.js';
import { runMerge, runUpdate } from './modes/update.js';
import { runCheck, runPlan, runReport } from './modes/verdict.js';

async function runPrune({ github, chartBranch }: Job): Promise<void> {
  core.info(
    `Dropped the charts of ${plural(await new ChartBranch(github(), chartBranch).prune(), 'closed pull request')}.`,
  );
}

const RUNNERS: Record<Mode, (job: Job) => void | Promise<void>> = {
  check: runCheck,
  plan: runPlan,
  report: runReport,
  authorise: runAuthorise,
  merge: runMerge,
  update: runUpdate,
  commit: runCommit,
  prune: runPrune,
};

try {
  const job = readJob();
  await RUNNERS[job.mode](job);
} catch (error) {
  process.exitCode = EXIT.noVerdict;
  core.setOutput('status', 'error');
  const bug = {
    message: `This is a bug in Driftgate. Please report it: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
  };
  annotate('error', error instanceof DriftgateError ? error.problems : [bug]);
}
