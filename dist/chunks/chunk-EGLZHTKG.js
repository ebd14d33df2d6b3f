import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  runScenarios
} from "./chunk-WOY2CSCQ.js";
import {
  loadProject,
  workingTree
} from "./chunk-EQ4EVGA6.js";
import {
  asFilterFile
} from "./chunk-IG65HVTG.js";
import {
  listsWithout,
  withRenames
} from "./chunk-5WKIYKKC.js";
import {
  keepOutOfGit,
  openOutFolder,
  patchName
} from "./chunk-TDRECQS4.js";
import {
  holdsRecording
} from "./chunk-U3RWZXOW.js";
import {
  rewriteFilterFile
} from "./chunk-63N2GHCC.js";
import {
  SavedFile
} from "./chunk-W5V5YH4B.js";
import {
  formatPatch
} from "./chunk-UAPVNTZG.js";
import {
  namesOf,
  tablesWithNewRows
} from "./chunk-JSJTDKTL.js";
import {
  namesIn
} from "./chunk-4CT362G5.js";
import {
  namesMatching,
  patternProblems
} from "./chunk-DXI72Z3S.js";
import {
  rufasTimestamp
} from "./chunk-WUSSWSBU.js";
import {
  replaceFiles
} from "./chunk-TAWWKZKW.js";
import {
  domainTest,
  scenariosWith
} from "./chunk-JCRRKBDG.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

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
  const sourceOf = (name) => partial.has(paired.tables.get(name)) ? paired.actual : actual;
  const names = [...actual.keys()].filter((name) => touched.has(name));
  return {
    written: new Map(names.map((name) => [name, sourceOf(name).get(name)])),
    dropped: new Set([...touched].filter((name) => !actual.has(name))),
    differences,
    isForced: force
  };
}

// src/pipeline/update.ts
async function update(options = {}) {
  const { variables = [], force } = options;
  throwIfAny(variables.flatMap((pattern) => patternProblems(pattern, () => ({ key: "variable" }))));
  const saved = /* @__PURE__ */ new Map();
  const project = await loadProject(options, (all) => scenariosWith(all, options.domains), readerKeeping(saved));
  const isWanted = domainTest(project.all, options.domains);
  const scenarios = await runScenarios(project, options, (checked) => ({
    ...checked,
    domains: checked.domains.filter(({ domain }) => isWanted(checked.scenario, domain))
  }));
  const obstacles = scenarios.flatMap(obstaclesIn);
  if (obstacles.length > 0) throw new DriftgateError([...obstacles, { message: "Nothing was updated." }]);
  const out = options.out === void 0 ? void 0 : openOutFolder(options.out, "update");
  const timestamp = rufasTimestamp(/* @__PURE__ */ new Date());
  const plans = scenarios.flatMap(
    ({ scenario, domains }) => domains.map(
      (checked) => planUpdate(scenario, checked, saved.get(checked.domain.expectedPath), { variables, force, out, timestamp })
    )
  );
  if (variables.length > 0 && !plans.some(({ hasMatch }) => hasMatch)) throw noMatchFor(variables);
  const takenOff = plans.map(({ scenario, result }) => [scenario, result.taken_off_list]);
  replaceFiles([...plans.flatMap(({ files }) => files), ...listsWithout(takenOff)]);
  if (out) keepOutOfGit(out.path);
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
function readerKeeping(saved) {
  const parse = (path) => asFilterFile(saved.set(path, new SavedFile(path)).get(path).parse());
  return { ...workingTree, filterFile: (path) => Promise.resolve(path).then(parse) };
}
function planUpdate(scenario, checked, saved, { variables, force, out, timestamp }) {
  const { domain, results } = checked;
  const verdict = checked.verdict;
  const named = namesMatching(variables.length ? variables : [""], namesIn(domain.expected, verdict.actual));
  const recording = recordingOf(verdict, named, force === true || verdict.status === "not_recorded");
  const plan = { scenario, result: resultOf(scenario, checked, recording), files: [], hasMatch: named.size > 0 };
  if (plan.result.status === "unchanged") return plan;
  const run = { actual: verdict.actual, disclaimer: results?.disclaimer, seeds: scenario.seeds, timestamp };
  const { content, edits } = rewriteFilterFile(domain, saved.text, recording, run);
  saved.verify(content, (written) => {
    const filterFile = asFilterFile(written);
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
