import { basename, join } from 'node:path';
import { formatPatch } from '../baseline/patch/format.js';
import { poolEdits } from '../baseline/patch/pool-edits.js';
import type { Rule } from '../compare/rules.js';
import { DEFAULT_TOLERANCE, digitsProblems, overridden, type Tolerance } from '../compare/tolerance.js';
import { keyAlone } from '../files/json/place.js';
import { displayPath } from '../files/paths.js';
import { problemsOf, throwIfAny } from '../files/problems.js';
import { writeFile } from '../files/write.js';
import { patchName, writeReport } from '../report/folder.js';
import { failedReport, REPORT_VERSION, type Report } from '../report/report.js';
import { asFilterFile } from '../baseline/filter-file.js';
import { isFolder, readResults, readResultsFile, type ResultsFile } from '../formats/read-results.js';
import { selectDomain } from '../results/selection.js';
import { judge } from './domain-report.js';

export interface DiffOptions extends Partial<Tolerance> {
  rules?: Rule[];
  /** Where to write the JSON Patch. It is written also when it is empty. */
  patch?: string;
  /** The folder for the report and its views. */
  out?: string;
}

/** Compares two results files or folders, in any formats. What is wrong with them is in the report, and is not thrown. */
export async function diff(expectedPath: string, actualPath: string, options: DiffOptions = {}): Promise<Report> {
  const report = await verdictOf(expectedPath, actualPath, options).catch((error: unknown) =>
    failedReport(problemsOf(error)),
  );
  if (options.out !== undefined) await writeReport(report, options.out);
  return report;
}

async function verdictOf(expectedPath: string, actualPath: string, options: DiffOptions): Promise<Report> {
  const policy = { tolerance: overridden(DEFAULT_TOLERANCE, options), rules: options.rules };
  throwIfAny(digitsProblems(policy.tolerance, keyAlone));
  const [expected, actual] = await Promise.all([read(expectedPath), read(actualPath)]);
  // A filter file, or a file that RuFaS saved through one, has been selected already.
  const isSelected = actual.isFilterFile || basename(actualPath).includes('_saved_variables_');
  const selects = expected.isFilterFile && expected.root!.members!.has('filters') && !isSelected;
  const pool = selects ? selectDomain(actual.pool, asFilterFile(expected)) : actual.pool;

  const name = basename(expectedPath);
  const lists = { mustChange: new Set<string>(), ranges: new Map<string, never>() };
  const { report, differences } = judge(
    { name, file: expected.file, hasWarning: expected.hasWarning, expected: expected.pool, policy, lists },
    { pools: [pool] },
  );

  const inFolder = options.out !== undefined && differences.length > 0 ? patchName('diff', name) : undefined;
  const isCompared = report.variables.compared > 0;
  for (const path of [isCompared && options.patch, inFolder && join(options.out!, inFolder)]) {
    if (path)
      writeFile(
        path,
        formatPatch(
          poolEdits(expected.pool, differences, 'failing'),
          expected.isFilterFile ? ['expected_results'] : [],
          expected.root,
        ),
      );
  }
  const { status } = report;
  const scenario = { name: 'diff', status, problems: [], domains: [{ ...report, patch: inFolder }] };
  return { version: REPORT_VERSION, status, plan: [scenario.name], problems: [], scenarios: [scenario] };
}

async function read(path: string): Promise<ResultsFile> {
  return isFolder(path)
    ? { file: displayPath(path), pool: await readResults(path), isFilterFile: false, hasWarning: false }
    : readResultsFile(path);
}
