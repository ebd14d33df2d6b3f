import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  poolEdits
} from "./chunk-U7T4AT73.js";
import {
  patchName,
  writeReport
} from "./chunk-HT7UZ3SM.js";
import {
  judge
} from "./chunk-DEVX2JLG.js";
import {
  selectDomain
} from "./chunk-SEC7ZHQ2.js";
import {
  formatPatch
} from "./chunk-LAL7FPFD.js";
import {
  asFilterFile
} from "./chunk-6H73PGSO.js";
import {
  DEFAULT_TOLERANCE,
  digitsProblems,
  overridden
} from "./chunk-DDXEB76B.js";
import {
  isFolder,
  readResults,
  readResultsFile
} from "./chunk-4OYQTP2Z.js";
import {
  REPORT_VERSION,
  failedReport
} from "./chunk-IHN2C4XF.js";
import {
  keyAlone
} from "./chunk-P4XERN4I.js";
import {
  writeFile
} from "./chunk-7VRZICRS.js";
import {
  displayPath
} from "./chunk-7JUINPWS.js";
import {
  problemsOf,
  throwIfAny
} from "./chunk-DSGWACCN.js";

// src/pipeline/diff.ts
import { basename, join } from "node:path";
async function diff(expectedPath, actualPath, options = {}) {
  const report = await verdictOf(expectedPath, actualPath, options).catch(
    (error) => failedReport(problemsOf(error))
  );
  if (options.out !== void 0) await writeReport(report, options.out);
  return report;
}
async function verdictOf(expectedPath, actualPath, options) {
  const policy = { tolerance: overridden(DEFAULT_TOLERANCE, options), rules: options.rules };
  throwIfAny(digitsProblems(policy.tolerance, keyAlone));
  const [expected, actual] = await Promise.all([read(expectedPath), read(actualPath)]);
  const isSelected = actual.isFilterFile || basename(actualPath).includes("_saved_variables_");
  const selects = expected.isFilterFile && expected.root.members.has("filters") && !isSelected;
  const pool = selects ? selectDomain(actual.pool, asFilterFile(expected)) : actual.pool;
  const name = basename(expectedPath);
  const lists = { mustChange: /* @__PURE__ */ new Set(), ranges: /* @__PURE__ */ new Map() };
  const { report, differences } = judge(
    { name, file: expected.file, hasWarning: expected.hasWarning, expected: expected.pool, policy, lists },
    { pools: [pool] }
  );
  const inFolder = options.out !== void 0 && differences.length > 0 ? patchName("diff", name) : void 0;
  const isCompared = report.variables.compared > 0;
  for (const path of [isCompared && options.patch, inFolder && join(options.out, inFolder)]) {
    if (path)
      writeFile(
        path,
        formatPatch(
          poolEdits(expected.pool, differences, "failing"),
          expected.isFilterFile ? ["expected_results"] : [],
          expected.root
        )
      );
  }
  const { status } = report;
  const scenario = { name: "diff", status, problems: [], domains: [{ ...report, patch: inFolder }] };
  return { version: REPORT_VERSION, status, plan: [scenario.name], problems: [], scenarios: [scenario] };
}
async function read(path) {
  return isFolder(path) ? { file: displayPath(path), pool: await readResults(path), isFilterFile: false, hasWarning: false } : readResultsFile(path);
}

export {
  diff
};
