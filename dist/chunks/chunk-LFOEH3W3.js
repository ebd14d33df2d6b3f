import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  runScenarios
} from "./chunk-WOY2CSCQ.js";
import {
  loadProject,
  loadScenario,
  readConfig,
  workingTree
} from "./chunk-EQ4EVGA6.js";
import {
  DEFAULT_CONFIG,
  withDefaults
} from "./chunk-JF5AJLKF.js";
import {
  git,
  tryGit
} from "./chunk-YLIH4K73.js";
import {
  explained
} from "./chunk-7UQG7YHT.js";
import {
  selectByName
} from "./chunk-KDAZYGQS.js";
import {
  haveSameResults
} from "./chunk-IG65HVTG.js";
import {
  comparisonFiles
} from "./chunk-5WKIYKKC.js";
import {
  patchName,
  startReport,
  writeReport
} from "./chunk-TDRECQS4.js";
import {
  PASS_OVER_KEYS,
  describeTolerance
} from "./chunk-233Z62RH.js";
import {
  formatPatch
} from "./chunk-UAPVNTZG.js";
import {
  poolEdits
} from "./chunk-TC4E7IQL.js";
import {
  Rules,
  comparePools
} from "./chunk-JSJTDKTL.js";
import {
  RESULTS_KEY
} from "./chunk-4CT362G5.js";
import {
  flagsOf
} from "./chunk-UE72ZJOC.js";
import {
  REPORT_VERSION,
  failedReport,
  worstOf
} from "./chunk-B5TMU4DF.js";
import {
  temporaryFolder,
  writeFile
} from "./chunk-TAWWKZKW.js";
import {
  displayPath,
  isFolder,
  isInside
} from "./chunk-YTASG24W.js";
import {
  shareOf
} from "./chunk-JCRRKBDG.js";
import {
  plural
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  collecting,
  distinct,
  problemsOf
} from "./chunk-KL3FAXB6.js";

// src/baseline/patch/filter-patch.ts
function filterFilePatch({ root }, verdict) {
  const { status, differences, actual, paired } = verdict;
  if (verdict.isEmpty) return void 0;
  if (status !== "not_recorded")
    return differences.length > 0 ? formatPatch(poolEdits(verdict), [RESULTS_KEY], root) : void 0;
  const everything = Array.from(actual, ([name, variable]) => ({ kind: "added", name, actual: variable }));
  const holder = root.members.has(RESULTS_KEY) ? [] : [{ op: "add", path: [], value: ["{}"] }];
  return formatPatch([...holder, ...poolEdits({ differences: everything, paired })], [RESULTS_KEY], root);
}

// src/pipeline/review/review.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve } from "node:path";

// src/pipeline/review/base-tree.ts
import { closeSync, existsSync, mkdirSync, openSync, realpathSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
var BaseTree = class {
  /** `filterEnv` is added to the environment of git's filters, which may have to download a file. */
  constructor(ref, filterEnv) {
    this.filterEnv = filterEnv;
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
    this.copies = temporaryFolder();
  }
  filterEnv;
  commit;
  root = git(["rev-parse", "--show-toplevel"]);
  tracked;
  changed;
  copies;
  locate = (path) => {
    const real = existsSync(path) ? realpathSync(path) : path;
    const name = relative(this.root, real).replaceAll(sep, "/");
    if (!isInside(this.root, real) || this.tracked.has(name) && !this.changed.has(name)) return path;
    const copy = join(this.copies.path, name);
    if (this.tracked.has(name) && !existsSync(copy)) {
      mkdirSync(dirname(copy), { recursive: true });
      const descriptor = openSync(copy, "w");
      try {
        git(["cat-file", "--filters", `${this.commit}:${name}`], {
          cwd: this.root,
          env: this.filterEnv,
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
    const renamed = (text) => text.replaceAll(`${displayPath(this.copies.path)}/`, `${this.commit.slice(0, 7)}:`);
    return { ...problem, file: problem.file && renamed(problem.file), message: renamed(problem.message) };
  }
  dispose() {
    this.copies.remove();
  }
};

// src/pipeline/review/loosened.ts
import { isDeepStrictEqual } from "node:util";
function loosenings(before, now) {
  const ofDomain = loosening(before.ruleSet.tolerance, now.ruleSet.tolerance);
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
  const [old, current] = [new Rules(before.ruleSet, [now.expected]), new Rules(now.ruleSet, [now.expected])];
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
  return now.rules.filter(
    (rule) => effectOf(rule) && !before.rules.some((old) => isDeepStrictEqual({ ...old, reason: "" }, { ...rule, reason: "" }))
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
function newlyPassedOver(before, now) {
  const clausesOf = (entries) => entries.flatMap(
    (entry) => PASS_OVER_KEYS.filter((key) => entry[key] !== void 0).map(
      (key) => `"${entry[key]}" is now passed over, as "${key}"`
    )
  );
  const old = new Set(clausesOf(before));
  return clausesOf(now).filter((clause) => !old.has(clause));
}

// src/pipeline/review/review.ts
async function reviewBaseline(ref, options, project) {
  let tree;
  try {
    tree = new BaseTree(ref, options.lfsEnv);
    return await compareWith(tree, options, project);
  } catch (error) {
    return {
      review: { ref, problems: problemsOf(error).map((problem) => tree?.describe(problem) ?? problem), loosened: [] },
      changes: /* @__PURE__ */ new Map()
    };
  } finally {
    tree?.dispose();
  }
}
var placedIn = (scenarios) => scenarios.flatMap((scenario) => scenario.domains.map((domain) => ({ scenario, domain })));
var labelOf = ({ scenario, domain }) => `${scenario.name}/${domain.name}`;
var isSame = (a, b) => a.domain.expectedPath === b.domain.expectedPath || labelOf(a) === labelOf(b);
async function compareWith(tree, options, { all, scenarios }) {
  const { locate } = tree;
  const problems = [];
  const hasConfig = existsSync2(locate(resolve(withDefaults(options).config ?? DEFAULT_CONFIG)));
  const base = hasConfig ? readConfig(options, problems, locate) : all;
  const current = placedIn(scenarios);
  const reader = readerOf(tree, current);
  const loosened = [...scenarios.flatMap((scenario) => lostChecks(base, scenario)), ...lostDomains(base, all)];
  const changes = /* @__PURE__ */ new Map();
  for (const now of current) {
    const old = placedIn(base).find((each) => isSame(each, now) && existsSync2(locate(each.domain.expectedPath)));
    const before = old && await loadDomain(old, problems, reader);
    if (old && !before) continue;
    for (const clause of before ? loosenings(before, now.domain) : []) loosened.push(`${labelOf(now)}: ${clause}.`);
    changes.set(now.domain, changeOf(before, now.domain));
  }
  const described = distinct(problems).map((problem) => tree.describe(problem));
  return { review: { ref: tree.commit, problems: described, loosened: loosened.sort() }, changes };
}
function readerOf({ locate }, current) {
  const known = new Map(current.map(({ domain }) => [domain.expectedPath, domain.filterFile]));
  return { locate, filterFile: async (path) => known.get(locate(path)) ?? workingTree.filterFile(locate(path)) };
}
function lostChecks(base, { name, inputs, invariants, failsUnchecked, passOver }) {
  const old = base.find((scenario) => scenario.name === name);
  return [
    ...old?.failsUnchecked && !failsUnchecked ? [`${name}: unchecked data no longer fails.`] : [],
    ...old ? newlyPassedOver(old.passOver, passOver).map((clause) => `${name}: ${clause}.`) : [],
    ...old?.inputs && !inputs ? [`${name}: its inputs are no longer validated.`] : [],
    ...old?.invariants.some((path) => !invariants.includes(path)) ? [`${name}: a file of invariants was removed.`] : []
  ];
}
function lostDomains(base, all) {
  const current = placedIn(all);
  return placedIn(base).filter((old) => !current.some((now) => isSame(old, now))).map((old) => `${labelOf(old)}: the domain was removed.`);
}
async function loadDomain({ scenario, domain }, problems, reader) {
  const own = [];
  const [loaded] = (await loadScenario(scenario, own, reader, [domain])).domains;
  if (!loaded) problems.push(...own);
  return loaded;
}
function changeOf(before, now) {
  if (before?.filterFile === now.filterFile) return void 0;
  if (!before?.expected.size) {
    return now.expected.size ? { is_new: true, variables: { compared: now.expected.size, changed: now.expected.size }, changes: [] } : void 0;
  }
  if (haveSameResults(before.filterFile, now.filterFile)) return void 0;
  return {
    is_new: false,
    ...explained(comparePools({ expected: before.expected, actual: now.expected }, before.ruleSet))
  };
}

// src/pipeline/write-comparisons.ts
import { dirname as dirname2, join as join2 } from "node:path";
function writeComparisonFiles({ scenario, domains, report }, out) {
  const { model, rufas, name } = scenario;
  if (model.kind !== "external" || report.problems.length > 0 || report.status === "invalid_inputs") return;
  const { files, problems } = comparisonFiles({
    filterFolders: rufas?.filtersDirectory ? [rufas.filtersDirectory] : domains.map(({ domain }) => dirname2(domain.expectedPath)),
    outputPrefix: rufas?.outputPrefix ?? name,
    disclaimer: domains.map(({ results }) => results?.disclaimer).find(Boolean),
    domains: domains.map(({ domain, verdict, report: own }) => ({ ...domain, verdict, report: own }))
  });
  for (const [file, text] of files) {
    const besideResults = !model.results.includes("{seed}") && isFolder(model.results) ? model.results : void 0;
    collecting(problems, () => {
      out?.write(file, text);
      if (besideResults) writeFile(join2(besideResults, file), text);
    });
  }
  if (problems.length > 0) report.warnings = [...report.warnings ?? [], ...problems];
}

// src/pipeline/check.ts
async function check(options = {}) {
  const { shard, commit, head } = options;
  const out = options.out === void 0 ? void 0 : startReport(options.out);
  const own = await reportOf(options, out).catch((error) => failedReport(problemsOf(error)));
  const report = { ...own, commit, head, shard, options: flagsOf(options) };
  if (out) await writeReport(report, out);
  return report;
}
async function reportOf(options, out) {
  const { shard, base } = options;
  const project = await loadProject(options, (all) => shareOf(all, shard));
  const plan = project.all.map(({ name }) => name);
  if (project.scenarios.length === 0) {
    return {
      ...failedReport([
        { key: "shard", message: "This shard has no scenario to check.", remedy: `Use at most ${plan.length} shards.` }
      ]),
      plan
    };
  }
  const baseline = base === void 0 ? void 0 : await reviewBaseline(base, options, project);
  const scenarios = await runScenarios(project, options, (checked) => {
    if (out) writeInputPatches(checked.report, out);
    writeComparisonFiles(checked, out);
    const domains = checked.domains.map((each) => ({
      ...each.report,
      patch: out && writePatch(checked.report.name, each, out),
      baseline: baseline?.changes.get(each.domain)
    }));
    return { ...checked.report, domains };
  });
  const status = worstOf(scenarios.map((scenario) => scenario.status));
  return { version: REPORT_VERSION, status, plan, problems: [], scenarios, baseline: baseline?.review };
}
function writeInputPatches({ name, inputs }, out) {
  for (const { input, patch } of inputs?.fixes ?? [])
    out.write(patchName(name, `input-${input}`), `${JSON.stringify(patch, null, 2)}
`);
}
function writePatch(scenario, { domain, verdict }, out) {
  const patch = verdict && filterFilePatch(domain.filterFile, verdict);
  if (!patch) return void 0;
  const name = patchName(scenario, domain.name);
  out.write(name, patch);
  return name;
}

export {
  check
};
