import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  evaluate
} from "./chunk-UM3DHUWX.js";
import {
  poolEdits
} from "./chunk-U7T4AT73.js";
import {
  patchName,
  writeReport
} from "./chunk-HT7UZ3SM.js";
import {
  comparePools,
  differencesOf,
  observedRange,
  treatmentsFor
} from "./chunk-DEVX2JLG.js";
import {
  selectByName
} from "./chunk-SEC7ZHQ2.js";
import {
  formatPatch
} from "./chunk-LAL7FPFD.js";
import {
  differencesBetween
} from "./chunk-KC23ZYN6.js";
import {
  loadScenario,
  prepare,
  readConfig,
  workingTree
} from "./chunk-UDUNFFBV.js";
import {
  DEFAULT_CONFIG,
  withDefaults
} from "./chunk-MQ47UTSP.js";
import {
  shareOf
} from "./chunk-X67BGIQM.js";
import {
  documentChunks,
  namesMatching
} from "./chunk-5W7Q2HJL.js";
import {
  readJsonDocument
} from "./chunk-RVY2KYYA.js";
import {
  describeTolerance
} from "./chunk-DDXEB76B.js";
import {
  DISCLAIMER,
  isFolder,
  withTableTimes
} from "./chunk-4OYQTP2Z.js";
import {
  decodeJson,
  kindOf
} from "./chunk-WOBVGXJ7.js";
import {
  rufasTimestamp
} from "./chunk-IL6QBN4I.js";
import {
  REPORT_VERSION,
  failedReport,
  worstOf
} from "./chunk-IHN2C4XF.js";
import {
  flagsOf
} from "./chunk-PLWFBP7V.js";
import {
  concatenate,
  writeFile
} from "./chunk-7VRZICRS.js";
import {
  displayPath,
  formatJson,
  isInside,
  isJsonObject,
  safeFileName
} from "./chunk-7JUINPWS.js";
import {
  plural
} from "./chunk-S373GHZK.js";
import {
  git,
  tryGit
} from "./chunk-BHUHKQYY.js";
import {
  DriftgateError,
  collecting,
  problemsOf
} from "./chunk-DSGWACCN.js";

// src/pipeline/check.ts
import { join as join3 } from "node:path";

// src/pipeline/baseline/review.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve } from "node:path";

// src/pipeline/baseline/base-tree.ts
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
var BaseTree = class {
  commit;
  root = git(["rev-parse", "--show-toplevel"]);
  tracked;
  changed;
  copies;
  constructor(ref) {
    const named = tryGit(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
    if (!named)
      throw new DriftgateError({
        message: `The commit "${ref}" is not in this repository.`,
        remedy: "Check its name, or fetch it."
      });
    this.commit = tryGit(["merge-base", named, "HEAD"]) ?? named;
    const names = (...args) => new Set(git(args, { cwd: this.root }).split("\0"));
    this.tracked = names("ls-tree", "-r", "-z", "--name-only", this.commit);
    this.changed = names("diff", "-z", "--name-only", "--no-renames", this.commit, "--");
    this.copies = mkdtempSync(join(tmpdir(), "driftgate-base-"));
  }
  locate = (path) => {
    const real = existsSync(path) ? realpathSync(path) : path;
    const name = relative(this.root, real).replaceAll(sep, "/");
    if (!isInside(this.root, real) || this.tracked.has(name) && !this.changed.has(name)) return path;
    const copy = join(this.copies, name);
    if (this.tracked.has(name) && !existsSync(copy)) {
      mkdirSync(dirname(copy), { recursive: true });
      const descriptor = openSync(copy, "w");
      try {
        git(["cat-file", "--filters", `${this.commit}:${name}`], {
          cwd: this.root,
          stdio: ["ignore", descriptor, "pipe"]
        });
      } finally {
        closeSync(descriptor);
      }
    }
    return copy;
  };
  /** A problem in a copy, as one in the commit's own file. */
  describe(problem) {
    const renamed = (text) => text.replaceAll(`${displayPath(this.copies)}/`, `${this.commit.slice(0, 7)}:`);
    return { ...problem, file: problem.file && renamed(problem.file), message: renamed(problem.message) };
  }
  dispose() {
    rmSync(this.copies, { recursive: true, force: true });
  }
};

// src/pipeline/baseline/loosened.ts
import { isDeepStrictEqual } from "node:util";
function loosenings(before, now) {
  const ofDomain = loosening(before.policy.tolerance, now.policy.tolerance);
  return [
    ofDomain ?? [],
    variableLoosenings(before, now, ofDomain),
    newRules(before, now),
    widerRanges(before, now),
    narrowedFilters(before, now)
  ].flat();
}
function loosening(before, now) {
  const wording = `from ${describeTolerance(before)} to ${describeTolerance(now)}`;
  const isWider = before.tolerance_type === "significant_digits" ? now.tolerance < before.tolerance : now.tolerance > before.tolerance;
  if (before.tolerance_type !== now.tolerance_type) return `the tolerance changed in kind, ${wording}`;
  if (isWider) return `the tolerance was loosened ${wording}`;
  return now.absolute_floor > before.absolute_floor ? `the absolute floor was raised from ${before.absolute_floor} to ${now.absolute_floor}` : void 0;
}
var sampleOf = (names) => names.length === 1 ? `"${names[0]}"` : `${plural(names.length, "variable")}, such as "${names[0]}"`;
function variableLoosenings(before, now, ofDomain) {
  const names = [...now.expected.keys()];
  const [old, current] = [treatmentsFor(names, before.policy), treatmentsFor(names, now.policy)];
  const affected = /* @__PURE__ */ new Map();
  for (const name of names) {
    const [was, is] = [old.of(name), current.of(name)];
    const isIgnoredByOldRule = is.ignore && !was.ignore && !newRules(before, now).length;
    const clause = isIgnoredByOldRule ? "the comparison was turned off" : loosening(was.tolerance, is.tolerance);
    if (!clause || clause === ofDomain) continue;
    if (!affected.has(clause)) affected.set(clause, []);
    affected.get(clause).push(name);
  }
  return Array.from(affected, ([clause, variables]) => `${clause} for ${sampleOf(variables)}`);
}
function newRules(before, now) {
  const effectOf = ({ ignore, unordered, match_by, field }) => {
    if (ignore) return "ignores";
    if (unordered ?? match_by) return "allows any order in";
    return field === void 0 ? void 0 : "sets a tolerance for";
  };
  return now.domain.rules.filter(
    (rule) => effectOf(rule) && !before.domain.rules.some((old) => isDeepStrictEqual({ ...old, reason: "" }, { ...rule, reason: "" }))
  ).map(
    (rule) => `a new rule ${effectOf(rule)} ${rule.field === void 0 ? "" : `the field "${rule.field}" of `}"${rule.match}"`
  );
}
function widerRanges({ lists: before }, { lists: now, expected }) {
  const ranges = [...now.ranges].flatMap(([name, { min, max }]) => {
    const old = before.ranges.get(name);
    if (!expected.has(name) || old && min >= old.min && max <= old.max) return [];
    return old ? `the accepted range of "${name}" was widened to ${min} to ${max}` : `"${name}" is now held only to the range ${min} to ${max}`;
  });
  const listed = [...now.mustChange].filter((name) => expected.has(name) && !before.mustChange.has(name));
  return listed.length > 0 ? [...ranges, `any change is now accepted, and required, in ${sampleOf(listed)}`] : ranges;
}
function narrowedFilters(before, now) {
  const [old, current] = [before.filterFile.header, now.filterFile.header];
  const selected = ({ filters, filter_by_exclusion }) => selectByName(before.expected, filters, filter_by_exclusion);
  const kept = selected(current);
  const lost = [...selected(old).keys()].filter((name) => !kept.has(name));
  const changed = ["variables", "slice_start", "slice_end"].filter(
    (key) => current[key] && !isDeepStrictEqual(old[key], current[key])
  );
  return [
    ...lost.length > 0 ? [`the filters were narrowed, and no longer select ${sampleOf(lost)}`] : [],
    ...changed.map(
      (key) => `the filter's "${key}" is now ${JSON.stringify(current[key])}, which may narrow what is compared`
    )
  ];
}

// src/pipeline/baseline/review.ts
async function reviewBaseline(ref, options, prepared) {
  let tree;
  try {
    tree = new BaseTree(ref);
    return await compareWith(tree, options, prepared);
  } catch (error) {
    return {
      review: { ref, problems: problemsOf(error).map((problem) => tree?.describe(problem) ?? problem), loosened: [] },
      changes: /* @__PURE__ */ new Map()
    };
  } finally {
    tree?.dispose();
  }
}
async function compareWith(tree, options, { all, scenarios }) {
  const { locate } = tree;
  const problems = [];
  const loosened = [];
  const changes = /* @__PURE__ */ new Map();
  const hasConfig = existsSync2(locate(resolve(withDefaults(options).config ?? DEFAULT_CONFIG)));
  const base = hasConfig ? readConfig(options, problems, locate) : all;
  const unchanged = new Map(
    scenarios.flatMap(
      ({ expectations }) => expectations.map(({ domain, filterFile }) => [domain.expectedPath, filterFile])
    )
  );
  const reader = {
    locate,
    filterFile: async (path) => unchanged.get(locate(path)) ?? workingTree.filterFile(locate(path))
  };
  const domainsOf = (list) => list.flatMap((scenario) => scenario.domains.map((domain) => ({ scenario, domain })));
  const isSame = (a, b) => a.domain.expectedPath === b.domain.expectedPath || a.scenario.name === b.scenario.name && a.domain.name === b.domain.name;
  for (const scenario of scenarios) {
    for (const expectation of scenario.expectations) {
      const own = { scenario, domain: expectation.domain };
      const old2 = domainsOf(base).find((each) => isSame(each, own) && existsSync2(locate(each.domain.expectedPath)));
      const before = old2 && await loadExpectation(old2.scenario, old2.domain, problems, reader);
      if (old2 && !before) continue;
      loosened.push(
        ...(before ? loosenings(before, expectation) : []).map(
          (clause) => `${scenario.name}/${own.domain.name}: ${clause}.`
        )
      );
      changes.set(expectation, changeOf(before, expectation));
    }
    const old = base.find(({ name }) => name === scenario.name);
    if (old?.inputs && !scenario.inputs) loosened.push(`${scenario.name}: its inputs are no longer validated.`);
    if (old?.invariants.some((path) => !scenario.invariants.includes(path)))
      loosened.push(`${scenario.name}: a file of invariants was removed.`);
  }
  for (const old of domainsOf(base).filter((each) => !domainsOf(all).some((current) => isSame(each, current)))) {
    loosened.push(`${old.scenario.name}/${old.domain.name}: the domain was removed.`);
  }
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), tree.describe(problem)]));
  return { review: { ref: tree.commit, problems: [...distinct.values()], loosened: loosened.sort() }, changes };
}
async function loadExpectation(scenario, domain, problems, reader) {
  const own = [];
  const [expectation] = (await loadScenario(scenario, own, reader, [domain])).expectations;
  if (!expectation) problems.push(...own);
  return expectation;
}
function changeOf(before, now) {
  if (before?.filterFile === now.filterFile) return void 0;
  if (!before?.expected.size) {
    return now.expected.size ? { is_new: true, variables: { compared: now.expected.size, changed: now.expected.size }, changes: [] } : void 0;
  }
  const resultsOf = ({ filterFile }) => filterFile.root.members.get("expected_results")?.text ?? Buffer.alloc(0);
  if (resultsOf(before).equals(resultsOf(now))) return void 0;
  return {
    is_new: false,
    ...differencesOf(
      comparePools({ expected: withTableTimes(before.expected), actual: withTableTimes(now.expected) }, before.policy)
    )
  };
}

// src/pipeline/rufas-comparison.ts
import { readdirSync } from "node:fs";
import { dirname as dirname2, join as join2 } from "node:path";
var MOST_DIFFERENCES = 5e3;
function writeComparisonFiles({ scenario, judgements, results, report }, out) {
  const { model, rufas, expectations, name } = scenario;
  if (model.kind !== "external" || !results) return;
  const folders = new Set(
    rufas?.filtersDirectory ? [rufas.filtersDirectory] : expectations.map(({ domain }) => dirname2(domain.expectedPath))
  );
  const filters = [...folders].flatMap(
    (folder) => readdirSync(folder).filter((file) => /^e2e_comparison_.*\.json$/.test(file)).map((file) => join2(folder, file))
  );
  if (filters.length === 0) return;
  const items = new Map(
    judgements.flatMap(
      (judgement, index) => itemsOf(expectations[index], judgement).map(([item, payload]) => [`${judgement.report.name}.${item}`, payload])
    )
  );
  const disclaimer = results.domains.flatMap(
    (domain) => "disclaimer" in domain && domain.disclaimer ? [`"${DISCLAIMER}": ${domain.disclaimer.toString()}`] : []
  ).slice(0, 1);
  const besideResults = !model.results.includes("{seed}") && isFolder(model.results) ? model.results : void 0;
  const problems = [];
  for (const path of filters) {
    collecting(problems, () => {
      const { value } = readJsonDocument(path);
      if (!isJsonObject(value) || typeof value.name !== "string" || !Array.isArray(value.filters)) return;
      const selected = Array.from(
        namesMatching(value.filters.map(formatPattern), items.keys()),
        (key) => `${JSON.stringify(key)}: {"values": [${formatJson(items.get(key))}]}`
      );
      const file = `${safeFileName(rufas?.outputPrefix ?? name)}_comparison_${safeFileName(value.name)}_${rufasTimestamp(/* @__PURE__ */ new Date())}.json`;
      for (const folder of selected.length ? [besideResults, out] : []) {
        if (folder !== void 0)
          writeFile(join2(folder, file), `{
  ${[...disclaimer, ...selected].join(",\n  ")}
}
`);
      }
    });
  }
  if (problems.length > 0) report.warnings = [...report.warnings ?? [], ...problems];
}
var formatPattern = (pattern) => typeof pattern === "string" ? pattern : formatJson(pattern);
function itemsOf(expectation, judgement) {
  const { report, differences, intended, actual } = judgement;
  const { mustChange, ranges } = expectation.lists;
  const reasons = (kind) => new Map(report.violations.filter((each) => each.kind === kind).map(({ variable, message }) => [variable, message]));
  const items = Object.entries(differenceItems(expectation, judgement)).filter(
    ([, entries]) => Object.keys(entries).length > 0
  );
  if (differences.length > 0)
    items.push([
      "changed_variables",
      differences.flatMap((each) => each.kind === "renamed" ? [each.name, each.newName] : each.name).sort()
    ]);
  if ([...mustChange].some((name) => expectation.expected.has(name))) {
    items.push(
      ["must_change_satisfied", intended.map(({ name }) => name).sort()],
      ["must_change_violations", Object.fromEntries(reasons("must_change"))]
    );
  }
  const faults = reasons("accepted_range");
  const ranged = [...ranges].filter(([name]) => expectation.expected.has(name)).map(([name, range]) => {
    const observed = actual.has(name) ? observedRange(actual.get(name)) : void 0;
    return [
      name,
      { ...range, observed_min: observed?.min, observed_max: observed?.max, reason: faults.get(name) }
    ];
  });
  if (ranged.length > 0) {
    items.push(
      ["accepted_range_satisfied", Object.fromEntries(ranged.filter(([name]) => !faults.has(name)))],
      ["accepted_range_violations", Object.fromEntries(ranged.filter(([name]) => faults.has(name)))]
    );
  }
  return [...items, ["end_to_end_testing_passing", report.status === "pass"]];
}
function differenceItems({ expected, policy }, { differences, actual }) {
  const blank = () => ({});
  const items = {
    values_changed: blank(),
    type_changes: blank(),
    dictionary_item_added: blank(),
    dictionary_item_removed: blank(),
    iterable_item_added: blank(),
    iterable_item_removed: blank()
  };
  const names = differences.flatMap((each) => each.kind === "renamed" ? [each.name, each.newName] : each.name);
  const treatments = treatmentsFor(names, policy);
  const entryOf = (variable) => variable && concatenate(documentChunks(variable));
  let count = 0;
  for (const name of names) {
    for (const leaf of differencesBetween(
      entryOf(expected.get(name)),
      entryOf(actual.get(name)),
      treatments.of(name).tolerance
    )) {
      if (count++ >= MOST_DIFFERENCES) return items;
      const key = pythonPath([name, ...leaf.path]);
      if (leaf.expected && leaf.actual) {
        const values = { new_value: decodeJson(leaf.actual), old_value: decodeJson(leaf.expected) };
        if (kindOf(leaf.expected) === kindOf(leaf.actual)) items.values_changed[key] = values;
        else
          items.type_changes[key] = {
            old_type: pythonType(leaf.expected),
            new_type: pythonType(leaf.actual),
            ...values
          };
      } else {
        const container = typeof leaf.path.at(-1) === "number" ? "iterable" : "dictionary";
        items[`${container}_item_${leaf.actual ? "added" : "removed"}`][key] = decodeJson(
          leaf.actual ?? leaf.expected
        );
      }
    }
  }
  return items;
}
function pythonPath(path) {
  return `root${path.map((step) => typeof step === "number" ? `[${step}]` : step.includes("'") ? `["${step}"]` : `['${step}']`).join("")}`;
}
function pythonType(text) {
  const number = /^-?\d+$/.test(text.toString("latin1", 0, 400)) ? "int" : "float";
  return { object: "dict", array: "list", string: "str", boolean: "bool", null: "NoneType", number }[kindOf(text)];
}

// src/pipeline/check.ts
async function check(options = {}) {
  const { out, shard, commit, head } = options;
  const verdict = await verdictOf(options).catch((error) => failedReport(problemsOf(error)));
  const report = { ...verdict, commit, head, shard, options: flagsOf(options) };
  if (out !== void 0) await writeReport(report, out);
  return report;
}
async function verdictOf(options) {
  const { out, shard, base } = options;
  const prepared = await prepare(options, (all) => shareOf(all, shard));
  const plan = prepared.all.map(({ name }) => name);
  if (prepared.scenarios.length === 0) {
    return {
      ...failedReport([
        { key: "shard", message: "This shard has no scenario to check.", remedy: `Use at most ${plan.length} shards.` }
      ]),
      plan
    };
  }
  const baseline = base === void 0 ? void 0 : await reviewBaseline(base, options, prepared);
  const scenarios = await evaluate(prepared, options, (evaluation) => {
    const { scenario, report } = evaluation;
    writeComparisonFiles(evaluation, out);
    const patches = out === void 0 ? [] : writePatches(evaluation, out);
    const domains = report.domains.map((domain, index) => ({
      ...domain,
      patch: patches[index],
      baseline: baseline?.changes.get(scenario.expectations[index])
    }));
    return { ...report, domains };
  });
  const status = worstOf(scenarios.map((scenario) => scenario.status));
  return { version: REPORT_VERSION, status, plan, problems: [], scenarios, baseline: baseline?.review };
}
function writePatches({ scenario, judgements, report }, out) {
  for (const { input, patch } of report.inputs?.fixes ?? []) {
    writeFile(join3(out, patchName(scenario.name, `input-${input}`)), `${JSON.stringify(patch, null, 2)}
`);
  }
  return judgements.map(({ differences, actual, report: { status } }, index) => {
    const { domain, expected, filterFile } = scenario.expectations[index];
    const isNew = status === "not_recorded";
    if (differences.length === 0 && !isNew) return void 0;
    const added = Array.from(isNew ? actual : [], ([name2, variable]) => ({
      kind: "added",
      name: name2,
      actual: variable,
      findings: []
    }));
    const edits = poolEdits(expected, isNew ? added : differences, "failing");
    const name = patchName(scenario.name, domain.name);
    const all = isNew && !filterFile.root.members.has("expected_results") ? [{ op: "add", path: [], value: ["{}"] }, ...edits] : edits;
    writeFile(join3(out, name), formatPatch(all, ["expected_results"], filterFile.root));
    return name;
  });
}

export {
  check
};
