import { join } from 'node:path';
import { formatPatch } from '../baseline/patch/format.js';
import { poolEdits } from '../baseline/patch/pool-edits.js';
import { problemsOf } from '../files/problems.js';
import { writeFile } from '../files/write.js';
import { patchName, writeReport } from '../report/folder.js';
import {
  failedReport,
  REPORT_VERSION,
  worstOf,
  type Report,
  type ScenarioReport,
  type Shard,
} from '../report/report.js';
import { reviewBaseline } from './review/review.js';
import { shareOf } from '../config/narrow.js';
import { flagsOf, type ProjectOptions } from '../config/project.js';
import { evaluate, type Evaluation } from './run-scenarios.js';
import type { RunOptions } from './model/runner.js';
import { prepare } from './load-project.js';
import { writeComparisonFiles } from '../rufas/comparison-files.js';

export interface CheckOptions extends ProjectOptions, RunOptions {
  /** The folder for the report, its views and the patches. With none, nothing is written. */
  out?: string;
  /** A git commit or branch. The report then also shows how the expected results differ from those it has. */
  base?: string;
  /** Check only this share of the scenarios. */
  shard?: Shard;
  /** To record in the report. */
  commit?: string;
  head?: string;
}

/** The main job. Whatever is wrong with the configuration or the model is in the report, and is not thrown. */
export async function check(options: CheckOptions = {}): Promise<Report> {
  const { out, shard, commit, head } = options;
  const verdict = await verdictOf(options).catch((error: unknown) => failedReport(problemsOf(error)));
  const report = { ...verdict, commit, head, shard, options: flagsOf(options) };
  if (out !== undefined) await writeReport(report, out);
  return report;
}

async function verdictOf(options: CheckOptions): Promise<Report> {
  const { out, shard, base } = options;
  const prepared = await prepare(options, (all) => shareOf(all, shard));
  const plan = prepared.all.map(({ name }) => name);
  if (prepared.scenarios.length === 0) {
    return {
      ...failedReport([
        { key: 'shard', message: 'This shard has no scenario to check.', remedy: `Use at most ${plan.length} shards.` },
      ]),
      plan,
    };
  }

  const baseline = base === undefined ? undefined : await reviewBaseline(base, options, prepared);
  const scenarios = await evaluate(prepared, options, (evaluation): ScenarioReport => {
    const { scenario, report } = evaluation;
    writeComparisonFiles(evaluation, out);
    const patches = out === undefined ? [] : writePatches(evaluation, out);
    const domains = report.domains.map((domain, index) => ({
      ...domain,
      patch: patches[index],
      baseline: baseline?.changes.get(scenario.expectations[index]!),
    }));
    return { ...report, domains };
  });
  const status = worstOf(scenarios.map((scenario) => scenario.status));
  return { version: REPORT_VERSION, status, plan, problems: [], scenarios, baseline: baseline?.review };
}

/** Gives the name of each domain's patch, where it has one. */
function writePatches({ scenario, judgements, report }: Evaluation, out: string): (string | undefined)[] {
  for (const { input, patch } of report.inputs?.fixes ?? []) {
    writeFile(join(out, patchName(scenario.name, `input-${input}`)), `${JSON.stringify(patch, null, 2)}\n`);
  }
  return judgements.map(({ differences, actual, report: { status } }, index) => {
    const { domain, expected, filterFile } = scenario.expectations[index]!;
    const isNew = status === 'not_recorded';
    if (differences.length === 0 && !isNew) return undefined;
    const added = Array.from(isNew ? actual : [], ([name, variable]) => ({
      kind: 'added' as const,
      name,
      actual: variable,
      findings: [],
    }));
    const edits = poolEdits(expected, isNew ? added : differences, 'failing');
    const name = patchName(scenario.name, domain.name);
    const all =
      isNew && !filterFile.root.members!.has('expected_results')
        ? [{ op: 'add' as const, path: [], value: ['{}'] }, ...edits]
        : edits;
    writeFile(join(out, name), formatPatch(all, ['expected_results'], filterFile.root));
    return name;
  });
}
