import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  checkDomain,
  ruleWarnings,
  weakChecks
} from "./chunk-7UQG7YHT.js";
import {
  idleFilters,
  unselected
} from "./chunk-EHJ5I666.js";
import {
  filesIn,
  readFolder,
  readOutputFile,
  selectDomain
} from "./chunk-KDAZYGQS.js";
import {
  asFilterFile
} from "./chunk-IG65HVTG.js";
import {
  NO_LISTS,
  isSavedThroughFilter
} from "./chunk-5WKIYKKC.js";
import {
  isReportFile,
  patchName,
  startReport,
  writeReport
} from "./chunk-TDRECQS4.js";
import {
  withoutLateVariables
} from "./chunk-233Z62RH.js";
import {
  formatPatch
} from "./chunk-UAPVNTZG.js";
import {
  poolEdits
} from "./chunk-TC4E7IQL.js";
import {
  RESULTS_KEY
} from "./chunk-4CT362G5.js";
import {
  DEFAULT_TOLERANCE,
  digitsProblems,
  overridden
} from "./chunk-XR2QSL2J.js";
import {
  REPORT_VERSION,
  failedReport,
  unlessEmpty
} from "./chunk-B5TMU4DF.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";
import {
  writeFile
} from "./chunk-TAWWKZKW.js";
import {
  displayPath,
  isFolder
} from "./chunk-YTASG24W.js";
import {
  distinct,
  problemsOf,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// src/pipeline/diff.ts
import { basename, join } from "node:path";
var SCENARIO = "diff";
async function diff(expectedPath, actualPath, options = {}) {
  const out = options.out === void 0 ? void 0 : startReport(options.out);
  const report = await reportOf(expectedPath, actualPath, options, out).catch(
    (error) => failedReport(problemsOf(error))
  );
  if (out) await writeReport(report, out);
  return report;
}
async function reportOf(expectedPath, actualPath, options, out) {
  const ruleSet = { tolerance: overridden(DEFAULT_TOLERANCE, options), rules: options.rules };
  throwIfAny(digitsProblems(ruleSet.tolerance, keyAlone));
  const [expected, actual] = await Promise.all([read(expectedPath), read(actualPath)]);
  const { file, hasWarning } = expected;
  const domain = { name: basename(expectedPath), file, hasWarning, expected: expected.pool, ruleSet, lists: NO_LISTS };
  const selected = selectedBy(expected, actual);
  const { verdict, report } = checkDomain(domain, { pools: [selected.pool] });
  const isCompared = verdict && verdict.status !== "not_recorded";
  const patch = isCompared ? writePatches(expected, verdict, domain.name, options.patch, out) : void 0;
  const unchecked = distinct([...expected.isFilterFile ? [] : expected.leftOut, ...selected.leftOut]);
  const ofVerdict = verdict ? [...ruleWarnings(verdict), ...weakChecks(verdict, NO_LISTS)] : [];
  const warnings = distinct([...expected.warnings, ...selected.warnings, ...ofVerdict]);
  const { status } = report;
  const scenario = {
    name: SCENARIO,
    status,
    problems: [],
    unchecked: unlessEmpty(unchecked),
    warnings: unlessEmpty(warnings),
    domains: [{ ...report, patch }]
  };
  return { version: REPORT_VERSION, status, plan: [SCENARIO], problems: [], scenarios: [scenario] };
}
function selectedBy(expected, actual) {
  const selects = expected.isFilterFile && expected.root.members.has("filters");
  if (!selects || actual.isFilterFile || isSavedThroughFilter(actual.file)) return actual;
  const filterFile = asFilterFile(expected);
  const { pool, leftOut, warnings } = withoutLateVariables(actual, [expected.pool]);
  return {
    pool: selectDomain(pool, filterFile),
    leftOut: [...leftOut, ...unselected(pool, [filterFile.header])],
    warnings: [...warnings, ...idleFilters(pool, filterFile.header, filterFile.file)]
  };
}
function writePatches(expected, verdict, name, patch, out) {
  const content = () => formatPatch(poolEdits(verdict), expected.isFilterFile ? [RESULTS_KEY] : [], expected.root);
  if (patch) writeFile(patch, content());
  if (!out || verdict.differences.length === 0) return void 0;
  out.write(patchName(SCENARIO, name), content());
  return patchName(SCENARIO, name);
}
async function read(path) {
  if (!isFolder(path)) return readOutputFile(path);
  const results = await readFolder(
    path,
    filesIn(path).filter((name) => !isReportFile(join(path, name)))
  );
  return { ...results, file: displayPath(path), isFilterFile: false, hasWarning: false };
}

export {
  diff
};
