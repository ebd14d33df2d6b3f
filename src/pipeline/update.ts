import { asEnsembleFile, asFilterFile } from '../baseline/filter-file.js';
import { formatPatch } from '../baseline/patch/format.js';
import { recordingOf, type Recording } from '../baseline/recording.js';
import { rewriteFilterFile } from '../baseline/rewrite.js';
import { SavedFile } from '../baseline/saved-file.js';
import { holdsRecording } from '../baseline/verify.js';
import { workingTree, type Reader } from '../config/load-domains.js';
import { domainTest, scenariosWith } from '../config/narrow.js';
import type { ProjectOptions, Scenario } from '../config/project.js';
import type { OutFolder } from '../files/out-folder.js';
import { DriftgateError, throwIfAny } from '../files/problems.js';
import { replaceFiles, type Replacement } from '../files/write.js';
import { rufasTimestamp } from '../numeric/dates.js';
import { keepOutOfGit, openOutFolder } from '../report/folder.js';
import { patchName } from '../report/names.js';
import { obstaclesIn } from '../report/obstacles.js';
import type { DomainUpdate, UpdateResult } from '../report/update-result.js';
import { namesMatching, patternProblems } from '../results/pattern.js';
import { namesIn } from '../results/pool.js';
import { listsWithout, withRenames } from '../rufas/index.js';
import type { CheckedDomain } from './check-domain.js';
import { loadProject } from './load-project.js';
import type { RunOptions } from './model/runner.js';
import { runScenarios } from './run-scenarios.js';

export interface UpdateOptions extends ProjectOptions, RunOptions {
  /** Only these domains, each as `Animal` or `freestall/Animal`. */
  domains?: string[];
  /** Only the variables in whose names one of these patterns is found. */
  variables?: string[];
  /** Also rewrite what passes. */
  force?: boolean;
  /** The folder for the patches of what changed. With none, they are not written. */
  out?: string;
}

/** Runs the model and records its results, under the warning line. Either every file is written, or none. */
export async function update(options: UpdateOptions = {}): Promise<UpdateResult> {
  const { variables = [], force } = options;
  throwIfAny(variables.flatMap((pattern) => patternProblems(pattern, () => ({ key: 'variable' }))));
  const saved = new Map<string, SavedFile>();
  const project = await loadProject(options, (all) => scenariosWith(all, options.domains), readerKeeping(saved));
  const isWanted = domainTest(project.all, options.domains);

  const scenarios = await runScenarios(project, options, (checked) => ({
    ...checked,
    domains: checked.domains.filter(({ domain }) => isWanted(checked.scenario, domain)),
  }));
  const obstacles = scenarios.flatMap(({ report, domains }) =>
    obstaclesIn({ ...report, domains: domains.map((each) => each.report) }),
  );
  if (obstacles.length > 0) throw new DriftgateError([...obstacles, { message: 'Nothing was updated.' }]);

  const out = options.out === undefined ? undefined : openOutFolder(options.out, 'update');
  const timestamp = rufasTimestamp(new Date());
  const plans = scenarios.flatMap(({ scenario, domains }) =>
    domains.map((checked) =>
      planUpdate(scenario, checked, saved.get(checked.domain.expectedPath)!, { variables, force, out, timestamp }),
    ),
  );
  if (variables.length > 0 && !plans.some(({ hasMatch }) => hasMatch)) throw noMatchFor(variables);

  const takenOff = plans.map(({ scenario, result }) => [scenario, result.taken_off_list] as const);
  replaceFiles([...plans.flatMap(({ files }) => files), ...listsWithout(takenOff)]);
  if (out) keepOutOfGit(out.path);
  return { domains: plans.map(({ result }) => result) };
}

function noMatchFor(patterns: readonly string[]): DriftgateError {
  const message = `No variable matches ${patterns.map((each) => `"${each}"`).join(' or ')}.`;
  return new DriftgateError({ key: 'variable', message, remedy: 'Check the pattern.' });
}

/** Keeps each filter file as it was parsed, since an update copies from it by the offsets of that parse. */
function readerKeeping(saved: Map<string, SavedFile>): Reader {
  const parse = (path: string) => asFilterFile(saved.set(path, new SavedFile(path)).get(path)!.parse());
  return { ...workingTree, filterFile: (path) => Promise.resolve(path).then(parse) };
}

interface Plan {
  scenario: Scenario;
  result: DomainUpdate;
  files: Replacement[];
  hasMatch: boolean;
}

function planUpdate(
  scenario: Scenario,
  checked: CheckedDomain,
  saved: SavedFile,
  { variables, force, out, timestamp }: { variables: string[]; force?: boolean; out?: OutFolder; timestamp: string },
): Plan {
  const { domain, results } = checked;
  const verdict = checked.verdict!;
  const named = namesMatching(variables.length ? variables : [''], namesIn(domain.expected, verdict.actual));
  const recording = recordingOf(verdict, named, force === true || verdict.status === 'not_recorded');
  const plan: Plan = { scenario, result: resultOf(scenario, checked, recording), files: [], hasMatch: named.size > 0 };
  if (plan.result.status === 'unchanged') return plan;

  const run = {
    actual: verdict.actual,
    disclaimer: domain.ensemble ? undefined : results?.disclaimer,
    seeds: scenario.seeds,
    timestamp,
  };
  const { content, edits } = rewriteFilterFile(domain, saved.text, recording, run);
  saved.verify(content, (written) => {
    const filterFile = domain.ensemble ? asEnsembleFile(asFilterFile(written)) : asFilterFile(written);
    return holdsRecording({ filterFile, expected: withRenames(filterFile, domain.renames) }, domain, recording);
  });
  if (out) {
    const name = patchName(scenario.name, `${domain.name}.update`);
    const patch = out.prepare(name, formatPatch(edits, [], domain.filterFile.root));
    plan.result.patch = patch[0];
    plan.files.push(patch);
  }
  plan.files.push(saved.replacedBy(content));
  return plan;
}

function resultOf(scenario: Scenario, { domain, report }: CheckedDomain, recording: Recording): DomainUpdate {
  const { written, dropped, differences } = recording;
  const settled = new Set(differences.map(({ name }) => name));
  const count = written.size + dropped.size - differences.filter(({ kind }) => kind === 'renamed').length;
  return {
    scenario: scenario.name,
    name: domain.name,
    expected_path: domain.file,
    status: count === 0 ? 'unchanged' : report.status === 'not_recorded' ? 'recorded' : 'updated',
    variables_written: count,
    changes: [...report.changes, ...report.intended_changes]
      .filter(({ variable }) => settled.has(variable))
      .map(({ chart, ...change }) => change),
    taken_off_list: [...settled].filter((name) => domain.lists.mustChange.has(name)),
    violations: report.violations,
  };
}
