import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  rewriteFilterFile
} from "./chunk-UBSPLCDV.js";
import {
  runScenarios
} from "./chunk-GRB533S4.js";
import {
  keepOutOfGit,
  patchName
} from "./chunk-6Y7PEAHJ.js";
import {
  formatPatch
} from "./chunk-AHLKOZUM.js";
import {
  loadProject
} from "./chunk-Q2PHSSHL.js";
import {
  listsWithout,
  namesOf,
  tablesWithNewRows
} from "./chunk-S2VM272M.js";
import {
  namesIn
} from "./chunk-BLI65XMN.js";
import {
  namesMatching,
  patternProblems
} from "./chunk-VTENLT5Z.js";
import {
  rufasTimestamp
} from "./chunk-WUSSWSBU.js";
import {
  replaceFiles
} from "./chunk-ML2EJ7UY.js";
import {
  readUtf8,
  stampOf
} from "./chunk-VL4FVEEF.js";
import {
  domainTest,
  scenariosWith
} from "./chunk-ZWURE7KI.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-QRZMPHBF.js";

// src/pipeline/update.ts
import { join } from "node:path";

// src/baseline/recording.ts
function recordingOf(verdict, named, force) {
  const { paired, actual } = verdict;
  const failing = verdict.status === "not_recorded" ? [] : [...verdict.differences, ...verdict.intended];
  const among = (names2) => failing.filter((each) => namesOf(each).some((name) => names2.has(name)));
  const asked = [...among(named).flatMap(namesOf), ...force ? named : []];
  const isStored = (name) => paired.expected.has(name) || !paired.ruleOf(name).ignore;
  const fellows = tablesWithNewRows(asked, paired).flatMap(({ names: names2 }) => names2.filter(isStored));
  const differences = among(/* @__PURE__ */ new Set([...asked, ...fellows]));
  const touched = /* @__PURE__ */ new Set([...asked, ...fellows, ...differences.flatMap(namesOf)]);
  const isKept = (name) => paired.expected.has(name) && !touched.has(name);
  const partial = new Set([...new Set(paired.tables.values())].filter(({ names: names2 }) => names2.some(isKept)));
  const sourceOf2 = (name) => partial.has(paired.tables.get(name)) ? paired.actual : actual;
  const names = [...actual.keys()].filter((name) => touched.has(name));
  return {
    written: new Map(names.map((name) => [name, sourceOf2(name).get(name)])),
    dropped: new Set([...touched].filter((name) => !actual.has(name))),
    differences,
    isForced: force
  };
}

// src/pipeline/update.ts
async function update(options = {}) {
  const { variables = [], out } = options;
  throwIfAny(variables.flatMap((pattern) => patternProblems(pattern, () => ({ key: "variable" }))));
  const project = await loadProject(options, (all) => scenariosWith(all, options.domains));
  const isWanted = domainTest(project.all, options.domains);
  const wanted = project.scenarios.flatMap((scenario) => scenario.domains.filter((each) => isWanted(scenario, each)));
  const sources = new Map(wanted.map((domain) => [domain, sourceOf(domain.expectedPath)]));
  const scenarios = await runScenarios(project, options, (checked) => ({
    ...checked,
    domains: checked.domains.filter(({ domain }) => sources.has(domain))
  }));
  const obstacles = scenarios.flatMap(obstaclesIn);
  if (obstacles.length > 0) throw new DriftgateError([...obstacles, { message: "Nothing was updated." }]);
  const timestamp = rufasTimestamp(/* @__PURE__ */ new Date());
  const plans = scenarios.flatMap(
    ({ scenario, domains }) => domains.map((checked) => planUpdate(scenario, checked, sources.get(checked.domain), { ...options, timestamp }))
  );
  if (variables.length > 0 && !plans.some(({ hasMatch }) => hasMatch)) throw noMatchFor(variables);
  const takenOff = plans.map(({ scenario, result }) => [scenario, result.taken_off_list]);
  replaceFiles([...plans.flatMap(({ files }) => files), ...listsWithout(takenOff)]);
  if (out !== void 0) keepOutOfGit(out);
  return { domains: plans.map(({ result }) => result) };
}
function noMatchFor(patterns) {
  const message = `No variable matches ${patterns.map((each) => `"${each}"`).join(" or ")}.`;
  return new DriftgateError({ key: "variable", message, remedy: "Check the pattern." });
}
function obstaclesIn({ domains, report }) {
  const disagreements = domains.flatMap((each) => each.report.violations.filter(({ kind }) => kind === "seeds"));
  return [
    ...report.problems,
    ...report.inputs?.problems.filter(({ severity }) => severity === "error") ?? [],
    ...report.broken_invariants ?? [],
    ...domains.flatMap((each) => each.report.problems),
    ...disagreements.map(({ variable, message }) => ({
      key: variable,
      message,
      remedy: "It has no mean to record; ignore it with a rule."
    }))
  ];
}
var sourceOf = (path) => ({ stamp: stampOf(path), text: readUtf8(path) });
function refuseIfChanged({ expectedPath: path, file }, { stamp, text }) {
  const data = (content) => content.subarray(content.indexOf("{"));
  if (stampOf(path) === stamp || data(readUtf8(path)).equals(data(text))) return;
  throw new DriftgateError({ file, message: "The file changed while the model ran.", remedy: "Update again." });
}
function planUpdate(scenario, checked, source, { variables, force, out, timestamp }) {
  const { domain, results } = checked;
  const verdict = checked.verdict;
  const named = namesMatching(variables?.length ? variables : [""], namesIn(domain.expected, verdict.actual));
  const recording = recordingOf(verdict, named, force === true || verdict.status === "not_recorded");
  const plan = { scenario, result: resultOf(scenario, checked, recording), files: [], hasMatch: named.size > 0 };
  if (plan.result.status === "unchanged") return plan;
  refuseIfChanged(domain, source);
  const run = { actual: verdict.actual, disclaimer: results?.disclaimer, seeds: scenario.seeds, timestamp };
  const { content, edits } = rewriteFilterFile(domain, source.text, recording, run);
  if (out !== void 0) {
    plan.result.patch = join(out, patchName(scenario.name, `${domain.name}.update`));
    plan.files.push([plan.result.patch, formatPatch(edits, [], domain.filterFile.root)]);
  }
  plan.files.push([domain.expectedPath, content]);
  return plan;
}
function resultOf(scenario, { domain, report }, recording) {
  const { written, dropped, differences } = recording;
  const settled = new Set(differences.map(({ name }) => name));
  const count = written.size + dropped.size - differences.filter(({ kind }) => kind === "renamed").length;
  return {
    scenario: scenario.name,
    name: domain.name,
    expected_path: domain.file,
    status: count === 0 ? "unchanged" : report.status === "not_recorded" ? "recorded" : "updated",
    variables_written: count,
    changes: [...report.changes, ...report.intended_changes].filter(({ variable }) => settled.has(variable)).map(({ chart, ...change }) => change),
    taken_off_list: [...settled].filter((name) => domain.lists.mustChange.has(name)),
    violations: report.violations
  };
}

export {
  update
};
