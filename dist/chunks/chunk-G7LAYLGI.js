import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  openOutFolder,
  patchesOf,
  readReport,
  reportFoldersIn,
  rewriteReport,
  startReport,
  writeReport
} from "./chunk-TDRECQS4.js";
import {
  REPORT_VERSION,
  failedReport,
  scenarioStatus,
  worstOf
} from "./chunk-B5TMU4DF.js";
import {
  fileInside,
  readBytes,
  targetOf
} from "./chunk-YTASG24W.js";
import {
  collecting,
  distinct
} from "./chunk-KL3FAXB6.js";

// src/report/merge.ts
var MOST_NAMED = 10;
var listOf = (items) => items.slice(0, MOST_NAMED).join(", ") + (items.length > MOST_NAMED ? ", \u2026" : "");
function mergeReports(reports) {
  const [first] = reports;
  if (!first) return failedReport([{ message: "There are no reports to merge." }]);
  const { plan } = reports.find((report) => report.plan.length > 0) ?? first;
  const isSpare = ({ shard, plan: own }) => own.length > 0 && shard !== void 0 && shard.index > own.length;
  const byName = new Map(reports.flatMap((report) => report.scenarios).map((scenario) => [scenario.name, scenario]));
  const problems = distinct([
    ...shardProblems(reports, plan),
    ...reports.flatMap((report) => isSpare(report) ? [] : report.problems)
  ]);
  const absent = plan.filter((name) => !byName.has(name));
  if (absent.length > 0 && problems.length === 0)
    problems.push({
      message: `No report covers the scenarios ${listOf(absent)}.`,
      remedy: "Run all the shards again."
    });
  const scenarios = [.../* @__PURE__ */ new Set([...plan, ...byName.keys()])].flatMap(
    (name) => byName.has(name) ? withOwnStatus(byName.get(name)) : []
  );
  const reviews = reports.flatMap(({ baseline }) => baseline ?? []);
  return {
    version: REPORT_VERSION,
    status: problems.length > 0 ? "error" : worstOf(scenarios.map(({ status }) => status)),
    plan,
    problems,
    scenarios,
    baseline: reviews[0] && {
      ref: reviews[0].ref,
      problems: distinct(reviews.flatMap((review) => review.problems)),
      loosened: distinct(reviews.flatMap(({ loosened }) => loosened)).sort()
    },
    commit: first.commit,
    head: first.head,
    options: first.options
  };
}
function withOwnStatus(scenario) {
  return { ...scenario, status: worstOf([scenario.status, scenarioStatus(scenario)]) };
}
function shardProblems(reports, plan) {
  const shards = reports.map(({ shard }) => shard ?? { index: 1, count: 1 });
  const { count } = shards[0];
  const commits = [...new Set(reports.map(({ commit }) => commit?.slice(0, 12) ?? "unknown"))];
  const seen = shards.map(({ index }) => index).sort((a, b) => a - b);
  const missing = Array.from({ length: count }, (_, index) => index + 1).filter((index) => !seen.includes(index));
  const repeated = [...new Set(seen.filter((index, place) => seen[place - 1] === index))];
  const isOfOtherPlan = (report) => report.plan.length > 0 && JSON.stringify(report.plan) !== JSON.stringify(plan);
  const faults = [
    new Set(reports.map(({ commit }) => commit)).size > 1 && `The shards are of different commits: ${listOf(commits)}.`,
    (shards.some((shard) => shard.count !== count || shard.index > count) || reports.some(isOfOtherPlan)) && "The shards are of different plans: their counts or their scenarios differ.",
    missing.length > 0 && `Of ${count} shards, these are missing: ${listOf(missing)}.`,
    repeated.length > 0 && `These shards are repeated: ${listOf(repeated)}.`
  ];
  return faults.flatMap(
    (message) => message ? [{ message, remedy: "Run all the shards again, and merge each once." }] : []
  );
}

// src/pipeline/merge-folders.ts
async function mergeReportFolders(folders, out, vet = () => []) {
  const problems = [];
  const sources = folders.flatMap((folder) => collecting(problems, () => reportFoldersIn(folder)) ?? []);
  const isOut = (folder) => targetOf(folder) === targetOf(out);
  const isInPlace = sources.some(isOut);
  const target = isInPlace ? openOutFolder(out, "report") : startReport(out);
  const reports = sources.flatMap((folder) => collecting(problems, () => readReport(folder)) ?? []);
  const merged = mergeReports(reports);
  if (problems.length === 0) problems.push(...vet(merged));
  const report = problems.length > 0 ? failedReport(problems) : merged;
  for (const [index, folder] of problems.length > 0 ? [] : sources.entries())
    if (!isOut(folder)) copyPatches(reports[index], folder, target);
  if (!isInPlace) await writeReport(report, target);
  else if (report.problems.length === 0) await rewriteReport(report, target);
  return report;
}
function copyPatches(report, from, to) {
  for (const name of patchesOf(report)) {
    const path = fileInside(from, name);
    if (path) to.write(name, readBytes(path));
  }
}

export {
  mergeReportFolders
};
