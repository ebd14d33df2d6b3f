import { basename, join } from 'node:path';
import { asFilterFile } from '../baseline/filter-file.js';
import { formatPatch } from '../baseline/patch/format.js';
import { poolEdits } from '../baseline/patch/pool-edits.js';
import type { Rule } from '../compare/rules.js';
import { DEFAULT_TOLERANCE, digitsProblems, overridden, type Tolerance } from '../compare/tolerance.js';
import { NO_LISTS, type Verdict } from '../compare/verdict.js';
import { ruleWarnings } from '../explain/rule-warnings.js';
import { keyAlone } from '../files/json/place.js';
import { displayPath } from '../files/paths.js';
import { problemsOf, throwIfAny } from '../files/problems.js';
import { writeFile } from '../files/write.js';
import { RESULTS_KEY } from '../formats/json/variables.js';
import { isFolder, readResults, readResultsFile, type ResultsFile } from '../formats/read-results.js';
import { patchName, writeReport } from '../report/folder.js';
import { failedReport, REPORT_VERSION, type Report } from '../report/report.js';
import type { Pool } from '../results/pool.js';
import { selectDomain } from '../results/selection.js';
import { isSavedThroughFilter } from '../rufas/index.js';
import { checkDomain } from './check-domain.js';

export interface DiffOptions extends Partial<Tolerance> {
  rules?: Rule[];
  /** Where to write the JSON Patch. It is written also when it is empty. */
  patch?: string;
  /** The folder for the report and its views. */
  out?: string;
}

const SCENARIO = 'diff';

/** Compares two results files or folders, in any formats. What is wrong with them is in the report, and is not thrown. */
export async function diff(expectedPath: string, actualPath: string, options: DiffOptions = {}): Promise<Report> {
  const report = await reportOf(expectedPath, actualPath, options).catch((error: unknown) =>
    failedReport(problemsOf(error)),
  );
  if (options.out !== undefined) await writeReport(report, options.out);
  return report;
}

async function reportOf(expectedPath: string, actualPath: string, options: DiffOptions): Promise<Report> {
  const ruleSet = { tolerance: overridden(DEFAULT_TOLERANCE, options), rules: options.rules };
  throwIfAny(digitsProblems(ruleSet.tolerance, keyAlone));
  const [expected, actual] = await Promise.all([read(expectedPath), read(actualPath)]);
  const { file, hasWarning } = expected;
  const domain = { name: basename(expectedPath), file, hasWarning, expected: expected.pool, ruleSet, lists: NO_LISTS };
  const { verdict, report } = checkDomain(domain, { pools: [selectedBy(expected, actual)] });

  const isCompared = verdict && verdict.status !== 'not_recorded';
  const patch = isCompared ? writePatches(expected, verdict, domain.name, options) : undefined;
  const warnings = verdict && ruleWarnings(verdict);
  const { status } = report;
  const scenario = {
    name: SCENARIO,
    status,
    problems: [],
    warnings: warnings?.length ? warnings : undefined,
    domains: [{ ...report, patch }],
  };
  return { version: REPORT_VERSION, status, plan: [SCENARIO], problems: [], scenarios: [scenario] };
}

/** A filter file selects from the actual results, unless they have been through a filter already. */
function selectedBy(expected: ResultsFile, actual: ResultsFile): Pool {
  const selects = expected.isFilterFile && expected.root!.members!.has('filters');
  const isSelected = actual.isFilterFile || isSavedThroughFilter(actual.file);
  return selects && !isSelected ? selectDomain(actual.pool, asFilterFile(expected)) : actual.pool;
}

/** Gives the name of the patch in the report's folder, if there is one. */
function writePatches(expected: ResultsFile, verdict: Verdict, name: string, { patch, out }: DiffOptions) {
  const content = () => formatPatch(poolEdits(verdict), expected.isFilterFile ? [RESULTS_KEY] : [], expected.root);
  if (patch) writeFile(patch, content());
  if (out === undefined || verdict.differences.length === 0) return undefined;
  writeFile(join(out, patchName(SCENARIO, name)), content());
  return patchName(SCENARIO, name);
}

async function read(path: string): Promise<ResultsFile> {
  return isFolder(path)
    ? { file: displayPath(path), pool: await readResults(path), isFilterFile: false, hasWarning: false }
    : readResultsFile(path);
}
