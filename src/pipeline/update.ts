import { join } from 'node:path';
import { formatPatch } from '../baseline/patch/format.js';
import type { Difference } from '../compare/pools.js';
import { DriftgateError, throwIfAny, type Problem } from '../files/problems.js';
import { readUtf8, stampOf } from '../files/read.js';
import { replaceFiles, type Content } from '../files/write.js';
import { rufasTimestamp } from '../numeric/dates.js';
import { keepOutOfGit, patchName } from '../report/folder.js';
import type { DomainUpdate, UpdateResult } from '../report/update-result.js';
import { namesMatching, patternProblems } from '../results/pattern.js';
import type { Expectation } from '../config/load-domains.js';
import { domainTest, scenariosWith } from '../config/narrow.js';
import type { ProjectOptions } from '../config/project.js';
import { evaluate, type Evaluation } from './run-scenarios.js';
import type { RunOptions } from './model/runner.js';
import { prepare } from './load-project.js';
import { listsWithout } from '../rufas/must-change.js';
import { rewriteFilterFile } from '../baseline/rewrite.js';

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
  throwIfAny((options.variables ?? []).flatMap((pattern) => patternProblems(pattern, () => ({ key: 'variable' }))));
  const prepared = await prepare(options, (all) => scenariosWith(all, options.domains));
  const isWanted = domainTest(prepared.all, options.domains);
  const wanted = prepared.scenarios.flatMap((scenario) =>
    scenario.expectations.filter(({ domain }) => isWanted(scenario, domain)),
  );
  const sources = new Map(wanted.map((expectation) => [expectation, sourceOf(expectation.domain.expectedPath)]));

  const evaluations = await evaluate(prepared, options, (evaluation) => evaluation);
  const obstacles = evaluations.flatMap((evaluation) => obstaclesIn(evaluation, wanted));
  if (obstacles.length > 0) throw new DriftgateError([...obstacles, { message: 'Nothing was updated.' }]);

  const timestamp = rufasTimestamp(new Date());
  const plans = evaluations.flatMap((evaluation) =>
    evaluation.scenario.expectations.flatMap((expectation, index) =>
      sources.has(expectation) ? planUpdate(evaluation, index, sources.get(expectation)!, timestamp, options) : [],
    ),
  );
  if (options.variables?.length && !plans.some(({ hasMatch }) => hasMatch)) {
    throw new DriftgateError({
      key: 'variable',
      message: `No variable matches ${options.variables.map((each) => `"${each}"`).join(' or ')}.`,
      remedy: 'Check the pattern.',
    });
  }
  const takenOff = new Map(
    prepared.scenarios.map((scenario) => [
      scenario,
      plans.flatMap(({ result }) => (result.scenario === scenario.name ? result.taken_off_list : [])),
    ]),
  );
  replaceFiles([...plans.flatMap(({ files }) => files), ...listsWithout(takenOff)]);
  if (options.out !== undefined) keepOutOfGit(options.out);
  return { domains: plans.map(({ result }) => result) };
}

/** Results that are partial, or known to be wrong, must never become the standard. */
function obstaclesIn({ scenario, report }: Evaluation, wanted: readonly Expectation[]): Problem[] {
  const domains = report.domains.filter((_, index) => wanted.includes(scenario.expectations[index]!));
  const disagreements = domains.flatMap(({ violations }) => violations.filter(({ kind }) => kind === 'seeds'));
  return [
    ...report.problems,
    ...(report.inputs?.problems.filter(({ severity }) => severity === 'error') ?? []),
    ...(report.broken_invariants ?? []),
    ...domains.flatMap(({ problems }) => problems),
    ...disagreements.map(({ variable, message }) => ({
      key: variable,
      message,
      remedy: 'It has no mean to record; ignore it with a rule.',
    })),
  ];
}

/** A filter file as it was before the model ran. */
interface Source {
  stamp: string;
  text: Buffer;
}

const sourceOf = (path: string): Source => ({ stamp: stampOf(path), text: readUtf8(path) });

/** The warning may have been veiled and shown again meanwhile, but the data must be what was judged. */
function hasSameData(path: string, { stamp, text }: Source): boolean {
  const data = (content: Buffer) => content.subarray(content.indexOf('{'));
  return stampOf(path) === stamp || data(readUtf8(path)).equals(data(text));
}

interface Plan {
  result: DomainUpdate;
  files: [path: string, content: Content][];
  hasMatch: boolean;
}

function planUpdate(
  { scenario, judgements, results }: Evaluation,
  index: number,
  source: Source,
  timestamp: string,
  options: UpdateOptions,
): Plan {
  const expectation = scenario.expectations[index]!;
  const { domain, expected, filterFile } = expectation;
  const { actual, report, ...judgement } = judgements[index]!;
  const named = namesMatching(
    options.variables?.length ? options.variables : [''],
    new Set([...expected.keys(), ...actual.keys()]),
  );
  const isNamed = (difference: Difference) =>
    named.has(difference.name) || (difference.kind === 'renamed' && named.has(difference.newName));
  const intended = judgement.intended.filter(isNamed);
  const differences = [...judgement.differences.filter(isNamed), ...intended];
  const isNew = expected.size === 0;
  const forced = options.force || isNew ? named : new Set<string>();

  const result: DomainUpdate = {
    scenario: scenario.name,
    name: domain.name,
    expected_path: filterFile.file,
    status: differences.length + forced.size === 0 ? 'unchanged' : isNew ? 'recorded' : 'updated',
    variables_written: forced.size || differences.length,
    changes: differences.flatMap(({ findings }) => findings.map(({ change }) => change)),
    taken_off_list: intended.map(({ name }) => name),
    violations: report.violations,
  };
  if (result.status === 'unchanged') return { result, files: [], hasMatch: named.size > 0 };

  if (!hasSameData(domain.expectedPath, source))
    throw new DriftgateError({
      file: filterFile.file,
      message: 'The file changed while the model ran.',
      remedy: 'Update again.',
    });

  const domainResults = results!.domains[index]!;
  const disclaimer = 'disclaimer' in domainResults ? domainResults.disclaimer : undefined;
  const { content, edits } = rewriteFilterFile(expectation, source.text, {
    differences,
    forced,
    actual,
    disclaimer,
    seeds: scenario.seeds,
    timestamp,
  });
  const files: Plan['files'] = [[domain.expectedPath, content]];
  if (options.out !== undefined) {
    result.patch = join(options.out, patchName(scenario.name, `${domain.name}.update`));
    files.unshift([result.patch, formatPatch(edits, [], filterFile.root)]);
  }
  return { result, files, hasMatch: true };
}
