import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  evaluate
} from "./chunk-UM3DHUWX.js";
import {
  isPlainJson,
  poolEdits
} from "./chunk-U7T4AT73.js";
import {
  keepOutOfGit,
  patchName
} from "./chunk-HT7UZ3SM.js";
import {
  Layout,
  inAscii
} from "./chunk-PWUKS5QK.js";
import {
  formatPatch
} from "./chunk-LAL7FPFD.js";
import {
  prepare
} from "./chunk-UDUNFFBV.js";
import {
  domainTest,
  scenariosWith
} from "./chunk-X67BGIQM.js";
import {
  documentChunks,
  namesMatching,
  patternProblems
} from "./chunk-5W7Q2HJL.js";
import {
  applyEdits,
  modify,
  parseJsonDocument
} from "./chunk-RVY2KYYA.js";
import {
  DISCLAIMER
} from "./chunk-4OYQTP2Z.js";
import {
  rufasTimestamp
} from "./chunk-IL6QBN4I.js";
import {
  readText,
  readUtf8,
  stampOf
} from "./chunk-25DU36X6.js";
import {
  replaceFiles
} from "./chunk-7VRZICRS.js";
import {
  displayPath
} from "./chunk-7JUINPWS.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-DSGWACCN.js";

// src/pipeline/update/update.ts
import { join } from "node:path";

// src/pipeline/update/must-change.ts
var KEY = "must_change_variables";
function listsWithout(names) {
  const byFile = /* @__PURE__ */ new Map();
  for (const [{ domains }, own] of names) {
    for (const { mustChangePath: path } of domains) if (path) byFile.set(path, [...byFile.get(path) ?? [], ...own]);
  }
  return [...byFile].flatMap(([path, recorded]) => {
    const text = readText(path);
    const listed = parseJsonDocument(text, displayPath(path)).value[KEY] ?? [];
    const kept = listed.filter((name) => !recorded.includes(name));
    return kept.length < listed.length ? [[path, applyEdits(text, modify(text, [KEY], kept, {}))]] : [];
  });
}

// src/pipeline/update/rewrite.ts
var RESULTS = "expected_results";
var UPDATE_KEYS = ["random_seeds", "expected_results_last_updated", RESULTS];
function rewriteFilterFile(expectation, source, recording) {
  const { root } = expectation.filterFile;
  const layout = new Layout(source);
  const variables = layout.variables(variablesOf(expectation, layout, recording));
  const stamps = [["expected_results_last_updated", JSON.stringify(recording.timestamp)]];
  if (recording.seeds) stamps.unshift(["random_seeds", `[${recording.seeds.join(", ")}]`]);
  const members = Array.from(root.members, ([key, node]) => [key, [layout.asSaved(node)]]);
  for (const [key, value] of [
    [RESULTS, variables],
    ...stamps.toReversed().map(([name, text]) => [name, [text]])
  ]) {
    const later = UPDATE_KEYS.slice(UPDATE_KEYS.indexOf(key));
    const own = members.findIndex(([name]) => name === key);
    const place = own >= 0 ? own : members.findIndex(([name]) => later.includes(name));
    members.splice(place >= 0 ? place : members.length, own >= 0 ? 1 : 0, [key, value]);
  }
  function* edits() {
    for (const [key, text] of stamps)
      yield { op: root.members.has(key) ? "replace" : "add", path: [key], value: [text] };
    if (recording.forced.size > 0 || isPlainJson(expectation.expected)) {
      yield { op: root.members.has(RESULTS) ? "replace" : "add", path: [RESULTS], value: variables };
      return;
    }
    for (const edit of poolEdits(expectation.expected, recording.differences, "all")) {
      yield { ...edit, path: [RESULTS, ...edit.path], ...edit.op === "move" && { from: [RESULTS, ...edit.from] } };
    }
  }
  return { content: layout.awaitingReview(members), edits: edits() };
}
function variablesOf({ expected, filterFile, renames }, layout, { differences, forced, actual, disclaimer }) {
  const saved = filterFile.root.members.get(RESULTS)?.members;
  const written = (variable) => inAscii(documentChunks(variable));
  const keyFor = (name) => renames.has(name) ? [...renames].find(([, renamed]) => renamed === name)?.[0] ?? name : name;
  const byName = new Map(differences.map((difference) => [difference.name, difference]));
  const newcomers = /* @__PURE__ */ new Map();
  let previous;
  for (const [name, variable] of actual) {
    if (expected.has(name)) previous = name;
    else if (forced.has(name) || byName.has(name)) {
      if (!newcomers.has(previous)) newcomers.set(previous, []);
      newcomers.get(previous).push([keyFor(name), written(variable)]);
    }
  }
  const entriesOf = (name, variable) => {
    if (forced.has(name)) return actual.has(name) ? [[keyFor(name), written(actual.get(name))]] : [];
    const key = variable.origin?.path.join(".") ?? name;
    const difference = byName.get(name);
    if (!difference) return [[key, saved?.has(key) ? [layout.onOneLine(saved.get(key))] : documentChunks(variable)]];
    return difference.kind === "removed" ? [] : [[difference.kind === "renamed" ? keyFor(difference.newName) : key, written(difference.actual)]];
  };
  const oldDisclaimer = expected.has(DISCLAIMER) ? void 0 : saved?.get(DISCLAIMER)?.text;
  const notice = forced.size > 0 ? disclaimer ?? oldDisclaimer : oldDisclaimer;
  return [
    ...notice ? [[DISCLAIMER, inAscii([notice])]] : [],
    ...newcomers.get(void 0) ?? [],
    ...[...expected].flatMap(([name, variable]) => [...entriesOf(name, variable), ...newcomers.get(name) ?? []])
  ];
}

// src/pipeline/update/update.ts
async function update(options = {}) {
  throwIfAny((options.variables ?? []).flatMap((pattern) => patternProblems(pattern, () => ({ key: "variable" }))));
  const prepared = await prepare(options, (all) => scenariosWith(all, options.domains));
  const isWanted = domainTest(prepared.all, options.domains);
  const wanted = prepared.scenarios.flatMap(
    (scenario) => scenario.expectations.filter(({ domain }) => isWanted(scenario, domain))
  );
  const sources = new Map(wanted.map((expectation) => [expectation, sourceOf(expectation.domain.expectedPath)]));
  const evaluations = await evaluate(prepared, options, (evaluation) => evaluation);
  const obstacles = evaluations.flatMap((evaluation) => obstaclesIn(evaluation, wanted));
  if (obstacles.length > 0) throw new DriftgateError([...obstacles, { message: "Nothing was updated." }]);
  const timestamp = rufasTimestamp(/* @__PURE__ */ new Date());
  const plans = evaluations.flatMap(
    (evaluation) => evaluation.scenario.expectations.flatMap(
      (expectation, index) => sources.has(expectation) ? planUpdate(evaluation, index, sources.get(expectation), timestamp, options) : []
    )
  );
  if (options.variables?.length && !plans.some(({ hasMatch }) => hasMatch)) {
    throw new DriftgateError({
      key: "variable",
      message: `No variable matches ${options.variables.map((each) => `"${each}"`).join(" or ")}.`,
      remedy: "Check the pattern."
    });
  }
  const takenOff = new Map(
    prepared.scenarios.map((scenario) => [
      scenario,
      plans.flatMap(({ result }) => result.scenario === scenario.name ? result.taken_off_list : [])
    ])
  );
  replaceFiles([...plans.flatMap(({ files }) => files), ...listsWithout(takenOff)]);
  if (options.out !== void 0) keepOutOfGit(options.out);
  return { domains: plans.map(({ result }) => result) };
}
function obstaclesIn({ scenario, report }, wanted) {
  const domains = report.domains.filter((_, index) => wanted.includes(scenario.expectations[index]));
  const disagreements = domains.flatMap(({ violations }) => violations.filter(({ kind }) => kind === "seeds"));
  return [
    ...report.problems,
    ...report.inputs?.problems.filter(({ severity }) => severity === "error") ?? [],
    ...report.broken_invariants ?? [],
    ...domains.flatMap(({ problems }) => problems),
    ...disagreements.map(({ variable, message }) => ({
      key: variable,
      message,
      remedy: "It has no mean to record; ignore it with a rule."
    }))
  ];
}
var sourceOf = (path) => ({ stamp: stampOf(path), text: readUtf8(path) });
function hasSameData(path, { stamp, text }) {
  const data = (content) => content.subarray(content.indexOf("{"));
  return stampOf(path) === stamp || data(readUtf8(path)).equals(data(text));
}
function planUpdate({ scenario, judgements, results }, index, source, timestamp, options) {
  const expectation = scenario.expectations[index];
  const { domain, expected, filterFile } = expectation;
  const { actual, report, ...judgement } = judgements[index];
  const named = namesMatching(
    options.variables?.length ? options.variables : [""],
    /* @__PURE__ */ new Set([...expected.keys(), ...actual.keys()])
  );
  const isNamed = (difference) => named.has(difference.name) || difference.kind === "renamed" && named.has(difference.newName);
  const intended = judgement.intended.filter(isNamed);
  const differences = [...judgement.differences.filter(isNamed), ...intended];
  const isNew = expected.size === 0;
  const forced = options.force || isNew ? named : /* @__PURE__ */ new Set();
  const result = {
    scenario: scenario.name,
    name: domain.name,
    expected_path: filterFile.file,
    status: differences.length + forced.size === 0 ? "unchanged" : isNew ? "recorded" : "updated",
    variables_written: forced.size || differences.length,
    changes: differences.flatMap(({ findings }) => findings.map(({ change }) => change)),
    taken_off_list: intended.map(({ name }) => name),
    violations: report.violations
  };
  if (result.status === "unchanged") return { result, files: [], hasMatch: named.size > 0 };
  if (!hasSameData(domain.expectedPath, source))
    throw new DriftgateError({
      file: filterFile.file,
      message: "The file changed while the model ran.",
      remedy: "Update again."
    });
  const domainResults = results.domains[index];
  const disclaimer = "disclaimer" in domainResults ? domainResults.disclaimer : void 0;
  const { content, edits } = rewriteFilterFile(expectation, source.text, {
    differences,
    forced,
    actual,
    disclaimer,
    seeds: scenario.seeds,
    timestamp
  });
  const files = [[domain.expectedPath, content]];
  if (options.out !== void 0) {
    result.patch = join(options.out, patchName(scenario.name, `${domain.name}.update`));
    files.unshift([result.patch, formatPatch(edits, [], filterFile.root)]);
  }
  return { result, files, hasMatch: true };
}

export {
  listsWithout,
  UPDATE_KEYS,
  update
};
