import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  poolEdits
} from "./chunk-Q4NXPRET.js";
import {
  patchName,
  writeReport
} from "./chunk-6Y7PEAHJ.js";
import {
  checkDomain,
  ruleWarnings
} from "./chunk-3R26UTRX.js";
import {
  selectDomain
} from "./chunk-ZHVU7AWB.js";
import {
  formatPatch
} from "./chunk-AHLKOZUM.js";
import {
  asFilterFile
} from "./chunk-P4CH7BZA.js";
import {
  NO_LISTS,
  isSavedThroughFilter
} from "./chunk-S2VM272M.js";
import {
  DEFAULT_TOLERANCE,
  digitsProblems,
  overridden
} from "./chunk-4BESLYZR.js";
import {
  RESULTS_KEY,
  isFolder,
  readResults,
  readResultsFile
} from "./chunk-P36H6WC2.js";
import {
  REPORT_VERSION,
  failedReport
} from "./chunk-2C2RT54B.js";
import {
  keyAlone
} from "./chunk-RSLP4X6Z.js";
import {
  writeFile
} from "./chunk-ML2EJ7UY.js";
import {
  displayPath
} from "./chunk-Z5V2NS3F.js";
import {
  problemsOf,
  throwIfAny
} from "./chunk-QRZMPHBF.js";

// src/pipeline/diff.ts
import { basename, join } from "node:path";
var SCENARIO = "diff";
async function diff(expectedPath, actualPath, options = {}) {
  const report = await reportOf(expectedPath, actualPath, options).catch(
    (error) => failedReport(problemsOf(error))
  );
  if (options.out !== void 0) await writeReport(report, options.out);
  return report;
}
async function reportOf(expectedPath, actualPath, options) {
  const ruleSet = { tolerance: overridden(DEFAULT_TOLERANCE, options), rules: options.rules };
  throwIfAny(digitsProblems(ruleSet.tolerance, keyAlone));
  const [expected, actual] = await Promise.all([read(expectedPath), read(actualPath)]);
  const { file, hasWarning } = expected;
  const domain = { name: basename(expectedPath), file, hasWarning, expected: expected.pool, ruleSet, lists: NO_LISTS };
  const { verdict, report } = checkDomain(domain, { pools: [selectedBy(expected, actual)] });
  const isCompared = verdict && verdict.status !== "not_recorded";
  const patch = isCompared ? writePatches(expected, verdict, domain.name, options) : void 0;
  const warnings = verdict && ruleWarnings(verdict);
  const { status } = report;
  const scenario = {
    name: SCENARIO,
    status,
    problems: [],
    warnings: warnings?.length ? warnings : void 0,
    domains: [{ ...report, patch }]
  };
  return { version: REPORT_VERSION, status, plan: [SCENARIO], problems: [], scenarios: [scenario] };
}
function selectedBy(expected, actual) {
  const selects = expected.isFilterFile && expected.root.members.has("filters");
  const isSelected = actual.isFilterFile || isSavedThroughFilter(actual.file);
  return selects && !isSelected ? selectDomain(actual.pool, asFilterFile(expected)) : actual.pool;
}
function writePatches(expected, verdict, name, { patch, out }) {
  const content = () => formatPatch(poolEdits(verdict), expected.isFilterFile ? [RESULTS_KEY] : [], expected.root);
  if (patch) writeFile(patch, content());
  if (out === void 0 || verdict.differences.length === 0) return void 0;
  writeFile(join(out, patchName(SCENARIO, name)), content());
  return patchName(SCENARIO, name);
}
async function read(path) {
  return isFolder(path) ? { file: displayPath(path), pool: await readResults(path), isFilterFile: false, hasWarning: false } : readResultsFile(path);
}

export {
  diff
};
