import type { Policy } from '../compare/rules.js';
import { didYouMean } from '../files/did-you-mean.js';
import { displayPath, isInside } from '../files/paths.js';
import { collecting, DriftgateError, problemsOf, type Problem } from '../files/problems.js';
import { asFilterFile, type FilterFile } from '../baseline/filter-file.js';
import type { Pool } from '../results/pool.js';
import { readResultsFile } from '../formats/read-results.js';
import { inPlace, type Domain, type Locate, type Scenario } from './project.js';
import { readRenames, readVariableLists, type VariableLists } from '../rufas/variable-lists.js';

/** All that a domain's results are held to. */
export interface Expectation {
  domain: Domain;
  filterFile: FilterFile;
  /** Under the names that the rename table gives. */
  expected: Pool;
  renames: ReadonlyMap<string, string>;
  policy: Policy;
  lists: Pick<VariableLists, 'mustChange' | 'ranges'>;
}

export interface LoadedScenario extends Scenario {
  expectations: Expectation[];
}

export interface Reader {
  locate: Locate;
  filterFile(path: string): Promise<FilterFile>;
}

export const workingTree: Reader = {
  locate: inPlace,
  filterFile: async (path) => asFilterFile(await readResultsFile(path)),
};

/** Reads every file that a scenario's verdict rests on. That is done before the model runs, so it cannot alter them. */
export async function loadScenario(
  scenario: Scenario,
  problems: Problem[],
  reader = workingTree,
  domains = scenario.domains,
): Promise<LoadedScenario> {
  const { places, tolerances, ...lists } = readVariableLists(scenario.domains, problems, reader.locate);
  const { renameTable } = scenario;
  const renames =
    collecting(problems, () => (renameTable ? readRenames(reader.locate(renameTable)) : undefined)) ??
    new Map<string, string>();

  const expectations: Expectation[] = [];
  const filterFiles = await Promise.allSettled(domains.map(({ expectedPath }) => reader.filterFile(expectedPath)));
  for (const [index, domain] of domains.entries()) {
    const read = filterFiles[index]!;
    if (read.status === 'rejected') {
      problems.push(...problemsOf(read.reason).map((problem) => namingItsKey(problem, domain)));
      continue;
    }
    const { absolute_floor } = domain.tolerance;
    const variableTolerances = new Map(
      Array.from(tolerances, ([name, tolerance]) => [name, { ...tolerance, absolute_floor }]),
    );
    const policy = { tolerance: domain.tolerance, rules: domain.rules, variableTolerances };
    const expected = collecting(problems, () => renamed(read.value, renames));
    problems.push(...rufasProblems(scenario, domain, read.value));
    if (expected) expectations.push({ domain, filterFile: read.value, expected, renames, policy, lists });
  }

  if (places.size > 0 && expectations.length === scenario.domains.length) {
    const known = new Set(expectations.flatMap(({ expected }) => [...expected.keys()]));
    for (const [name, place] of places) {
      const remedy = () => didYouMean(name, known) ?? 'Take it off the list.';
      if (!known.has(name))
        problems.push({ ...place, message: `"${name}" is in no domain's expected results.`, remedy: remedy() });
    }
  }
  return { ...scenario, expectations };
}

function namingItsKey(problem: Problem, { placeOf }: Domain): Problem {
  if (problem.line !== undefined || problem.key !== undefined) return problem;
  return { ...problem, ...placeOf(['expected_results_path']), message: `${problem.file!}: ${problem.message}` };
}

function renamed({ expected, file }: FilterFile, renames: ReadonlyMap<string, string>): Pool {
  if (renames.size === 0) return expected;
  const pool: Pool = new Map();
  for (const [original, variable] of expected) {
    const name = renames.get(original) ?? original;
    if (pool.has(name)) {
      throw new DriftgateError({
        file,
        message: `After renaming, two variables are called "${name}".`,
        remedy: 'Correct the rename table.',
      });
    }
    pool.set(
      name,
      name === original ? variable : { ...variable, origin: variable.origin ?? { path: [original], form: 'entry' } },
    );
  }
  return pool;
}

/** What RuFaS itself refuses, since its model would then never write the file that the domain looks for. */
function rufasProblems(
  { rufas }: Scenario,
  { actualPrefix, expectedPath, placeOf }: Domain,
  { header }: FilterFile,
): Problem[] {
  const problems: Problem[] = [];
  if (rufas?.filtersDirectory && !isInside(rufas.filtersDirectory, expectedPath)) {
    const message = `The file lies outside the task's filters_directory, ${displayPath(rufas.filtersDirectory)}.`;
    problems.push({ ...placeOf(['expected_results_path']), message, remedy: 'Move it there.' });
  }
  const written = rufas?.outputPrefix && header.name && `${rufas.outputPrefix}_saved_variables_${header.name}_`;
  if (actualPrefix === '' || (actualPrefix && written && !written.startsWith(actualPrefix))) {
    const remedy = written ? `Write "${written}".` : 'Give the start of a file name.';
    problems.push({
      ...placeOf(['actual_results_path']),
      message: `"${actualPrefix}" is not the start of the name of the model's file.`,
      remedy,
    });
  }
  return problems;
}
