import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  applyEdits,
  modify,
  parseJsonDocument,
  readJsonDocument,
  readSettings,
  schemaProblems
} from "./chunk-VAS73C4Z.js";
import {
  Rules,
  cellsAgree,
  comparePaired,
  differencesBetween,
  exactly,
  formerRowsOf,
  namesOf,
  pairTables
} from "./chunk-JSJTDKTL.js";
import {
  DISCLAIMER,
  Records,
  fieldOf,
  namesIn,
  spellingsIn
} from "./chunk-4CT362G5.js";
import {
  DEFAULT_TOLERANCE,
  EXACT,
  digitsProblems,
  overridden
} from "./chunk-XR2QSL2J.js";
import {
  Column,
  allNumbersOf,
  asJson,
  cellsOf,
  isNumber,
  kindOfValue
} from "./chunk-ESJ5XN6B.js";
import {
  namesMatching
} from "./chunk-DXI72Z3S.js";
import {
  rufasTimestamp
} from "./chunk-WUSSWSBU.js";
import {
  findColumn,
  readCsv
} from "./chunk-E53W2RCE.js";
import {
  NOT_WRITTEN,
  displayPath,
  formatFloat,
  formatJson,
  isInside,
  isJsonObject,
  readText,
  safeFileName
} from "./chunk-YTASG24W.js";
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  collecting,
  throwIfAny,
  withPlace
} from "./chunk-KL3FAXB6.js";

// src/compare/holds-values.ts
function holdsValues(pool, ruleOf) {
  for (const [name, { values }] of pool) {
    const rule = ruleOf(name);
    for (let row = 0; !rule.ignore && values.kindAt(row); row++) if (isValue(values.at(row), rule)) return true;
  }
  return false;
}
function isValue(cell, rule) {
  if (rule.ignore) return false;
  if (cell instanceof Map) return [...cell].some(([key, member]) => isValue(member, rule.field(key)));
  return Array.isArray(cell) ? cell.some((element) => isValue(element, rule)) : true;
}

// src/compare/pair/spellings.ts
function withExpectedNames(pool, expected) {
  if ([...pool.keys()].every((name) => expected.has(name))) return pool;
  const byAccents = respelling(pool, expected, (name) => name.normalize());
  const byCase = respelling(pool, expected, foldedHeading);
  return new Map(
    Array.from(pool, ([name, variable]) => {
      const heading = byCase(name);
      const ignoresCase = heading !== void 0 && (variable.table?.ignoresCase ?? expected.get(heading).table?.ignoresCase);
      return [ignoresCase ? heading : byAccents(name) ?? name, variable];
    })
  );
}
var UNIT = /(\([^()]*\)|\[[^[\]]*\]|(?<=[_ /])[mM](?:Wh?|J|Pa|Hz|[gmVANLls])$)/;
function foldedHeading(name) {
  const parts = name.normalize().split(UNIT);
  return parts.map((part, index) => index % 2 ? part : part.toLowerCase()).join("");
}
function respelling(actual, expected, fold) {
  const [now, before] = [actual, expected].map((pool) => {
    const sole = /* @__PURE__ */ new Map();
    for (const name of pool.keys()) sole.set(fold(name), sole.has(fold(name)) ? void 0 : name);
    return sole;
  });
  return (name) => now.get(fold(name)) === void 0 ? void 0 : before.get(fold(name));
}

// src/compare/seeds/mean-column.ts
var MeanColumn = class extends Column {
  constructor(seeds, rule, pathOf, disagree) {
    super();
    this.seeds = seeds;
    this.rule = rule;
    this.first = seeds[0];
    this.means = new Float64Array(this.first.length);
    this.rows = new Uint8Array(this.first.length);
    for (let row = 0; row < this.rows.length; row++) {
      this.rows[row] = this.average(row);
      if (this.rows[row] === 2 /* Other */) meanValue(this.cellsAt(row), rule, pathOf(row), disagree);
    }
  }
  seeds;
  rule;
  first;
  means;
  rows;
  get length() {
    return this.rows.length;
  }
  at(row) {
    if (this.rows[row] === 1 /* Number */) return this.means[row];
    return this.rows[row] === 2 /* Other */ ? meanValue(this.cellsAt(row), this.rule, []) : this.first.at(row);
  }
  spelling(row) {
    if (!this.rows[row]) return this.first.spelling(row);
    if (this.rows[row] === 1 /* Number */) return formatFloat(this.means[row]);
    return spelt(this.at(row), this.first.at(row), [], spellingsIn(this.first.spelling(row) ?? ""));
  }
  numberAt(row) {
    return this.rows[row] === 2 /* Other */ ? super.numberAt(row) : this.means[row];
  }
  average(row) {
    const { first, seeds } = this;
    const lead = first.numberAt(row);
    let sum = lead;
    let isSame = true;
    for (let seed = 1; seed < seeds.length; seed++) {
      const number = seeds[seed].numberAt(row);
      isSame &&= number === lead;
      sum += number;
    }
    this.means[row] = isSame ? lead : sum / seeds.length;
    const isPlain = Math.abs(sum) <= Number.MAX_SAFE_INTEGER;
    if (isPlain && (isSame || this.rule.tolerance !== EXACT)) return isSame ? 0 /* Same */ : 1 /* Number */;
    const spelling = first.spelling(row);
    return seeds.every((seed) => seed.spelling(row) === spelling) ? 0 /* Same */ : 2 /* Other */;
  }
  cellsAt(row) {
    return this.seeds.map((seed) => seed.at(row));
  }
};
function meanValue(cells, rule, path, disagree) {
  const lead = cells.find((cell) => cell !== void 0);
  const differIn = (reason, differs) => {
    const seed = cells.findIndex(differs);
    if (seed >= 0) disagree?.({ seed, path, reason });
    return seed >= 0;
  };
  if (rule.ignore || differIn("presence", (cell) => cell === void 0 !== (cells[0] === void 0))) return lead;
  if (differIn("kind", (cell) => kindOfValue(cell) !== kindOfValue(lead))) return lead;
  const meanOf = (parts, step) => meanValue(parts, typeof step === "string" ? rule.field(step) : rule, [...path, step], disagree);
  if (Array.isArray(lead)) {
    if (differIn("length", (cell) => cell.length !== lead.length)) return lead;
    return lead.map(
      (_, index) => meanOf(
        cells.map((list) => list[index]),
        index
      )
    );
  }
  if (lead instanceof Map) {
    const records = cells;
    const keys = new Set(records.flatMap((record) => [...record.keys()]));
    return new Map(
      Array.from(keys, (key) => [
        key,
        meanOf(
          records.map((record) => record.get(key)),
          key
        )
      ])
    );
  }
  if (isNumber(lead) && rule.tolerance !== EXACT) {
    const isSame = cells.every((cell) => cell === lead);
    return isSame ? lead : cells.map(Number).reduce((sum, number) => sum + number) / cells.length;
  }
  differIn(isNumber(lead) ? "identifier" : "text", (cell) => !cellsAgree(lead, cell, exactly));
  return lead;
}
function spelt(mean, first, path, spellingAt) {
  if (Object.is(mean, first)) return spellingAt(path);
  if (typeof mean !== "object" || mean === null)
    return isNumber(mean) ? formatFloat(Number(mean)) : JSON.stringify(mean);
  const firstParts = new Map(typeof first === "object" ? first?.entries() : []);
  const parts = [...mean.entries()].map(([step, part]) => {
    const text = spelt(part, firstParts.get(step), [...path, step], spellingAt);
    return typeof step === "string" ? `${JSON.stringify(step)}:${text}` : text;
  });
  return Array.isArray(mean) ? `[${parts.join(",")}]` : `{${parts.join(",")}}`;
}

// src/compare/seeds/mean.ts
function meanOverSeeds(seeds, ruleSet) {
  const [first, ...later] = seeds;
  const mean = { pool: later.length > 0 ? /* @__PURE__ */ new Map() : first, disagreements: /* @__PURE__ */ new Map() };
  if (later.length === 0) return mean;
  const rules = new Rules(ruleSet, seeds);
  const paired = later.map((actual) => pairTables({ expected: first, actual }, rules, { byRankAlone: true }));
  const pools = [first, ...paired.map(({ actual }) => actual)];
  for (const name of namesIn(...seeds)) {
    const disagree = (disagreement) => {
      if (!mean.disagreements.has(name)) mean.disagreements.set(name, disagreement);
    };
    const variables = pools.map((pool) => pool.get(name));
    mean.pool.set(
      name,
      withPlace({ key: name }, () => meanVariable(variables, paired[0].ruleOf(name), disagree))
    );
  }
  return mean;
}
function meanVariable(variables, rule, disagree) {
  const first = variables.find((variable) => variable !== void 0);
  if (rule.ignore) return first;
  const meanOfPart = (part, label, own) => {
    const columns = variables.map((variable) => variable?.[part]);
    const seed = columns.findIndex((column) => !column !== !columns[0]);
    if (seed < 0) return columns[0] && meanColumn(columns, own, (row) => [label, ...row], disagree);
    disagree({ seed, path: [label], reason: "presence" });
    return columns.find(Boolean);
  };
  return {
    ...first,
    values: meanOfPart("values", "values", rule),
    infoMaps: meanOfPart("infoMaps", "info_maps", rule.infoMaps)
  };
}
function meanColumn(columns, rule, pathOf, disagree) {
  const first = columns[0];
  if (rule.ignore || columns.every((column) => column.isSameAs(first))) return first;
  const seed = columns.findIndex(({ length }) => length !== first.length);
  if (seed >= 0) {
    disagree({ seed, path: pathOf([]), reason: "length" });
    return first;
  }
  if (!columns.every((column) => column.fields()))
    return new MeanColumn(columns, rule, (row) => pathOf([row]), disagree);
  const names = new Set(columns.flatMap((column) => [...column.fields().keys()]));
  const fields = Array.from(names, (name) => {
    const ofSeeds = columns.map((column) => fieldOf(column, name));
    return [name, meanColumn(ofSeeds, rule.field(name), (row) => [...pathOf(row), name], disagree)];
  });
  return new Records(new Map(fields), first.length);
}

// src/compare/verdict.ts
var NO_LISTS = { mustChange: /* @__PURE__ */ new Set(), ranges: /* @__PURE__ */ new Map() };
function verdictOn(domain, seeds) {
  const { expected, ruleSet, lists } = domain;
  const runs = seeds.map((pool) => withExpectedNames(pool, expected));
  const { pool: actual, disagreements } = meanOverSeeds(runs, ruleSet);
  if (actual.size === 0) throw noVerdict("The results for this domain hold no variables.", "See the model's log.");
  const names = namesIn(expected, actual);
  const isListed = (name) => lists.mustChange.has(name) || lists.ranges.has(name);
  const rules = new Rules(ruleSet, [actual, expected]);
  const paired = pairTables({ expected, actual }, rules, { isExempt: isListed });
  const comparison = comparePaired(
    paired,
    names.filter((name) => !isListed(name))
  );
  const mustChange = [...expected.keys()].filter((name) => lists.mustChange.has(name));
  const intended = comparePaired(paired, mustChange).differences.filter(({ kind }) => kind === "changed");
  const compared = comparison.compared + names.filter(isListed).length;
  const ruleOf = (name) => isListed(name) ? exactly : paired.ruleOf(name);
  const isEmpty = !holdsValues(actual, ruleOf);
  if (isEmpty && !holdsValues(expected, ruleOf)) throw nothingToCompare(actual);
  const unmet = [
    ...Array.from(disagreements, ([variable, disagreement]) => ({ variable, kind: "seeds", ...disagreement })),
    ...unchangedAmong(mustChange, intended, actual),
    ...expected.size > 0 ? names.flatMap((name) => outOfRange(name, actual.get(name), lists.ranges.get(name))) : []
  ];
  const status = statusOf(domain, comparison.differences.length + unmet.length);
  return { ...comparison, compared, status, actual, isEmpty, intended, unmet, idleRules: rules.idle() };
}
function statusOf({ expected, hasWarning }, failures) {
  if (expected.size === 0) return "not_recorded";
  if (failures > 0) return "changed";
  return hasWarning ? "awaiting_review" : "pass";
}
var noVerdict = (message, remedy) => new DriftgateError({ message, remedy });
function nothingToCompare(actual) {
  return holdsValues(actual, () => exactly) ? noVerdict("Every value is ignored, so nothing was compared.", 'Narrow the "ignore" rules.') : noVerdict("The results have names but no values, so nothing was compared.", "See the model's log.");
}
function unchangedAmong(mustChange, intended, actual) {
  const changed = new Set(intended.map(({ name }) => name));
  return mustChange.filter((variable) => !changed.has(variable)).map((variable) => ({ variable, kind: "must_change", isMissing: !actual.has(variable) }));
}
function outOfRange(name, variable, accepted) {
  if (!accepted) return [];
  const observed = variable && observedRange(variable);
  if (observed && observed.min >= accepted.min && observed.max <= accepted.max) return [];
  return [{ variable: name, kind: "accepted_range", isMissing: !variable, accepted, observed }];
}
function observedRange({ values }) {
  let range;
  for (const number of allNumbersOf(values))
    range = { min: Math.min(range?.min ?? number, number), max: Math.max(range?.max ?? number, number) };
  return range;
}

// src/rufas/layout.ts
import { basename } from "node:path";
var RUFAS = {
  config: "input/data/end_to_end_testing/end_to_end_testing_result_paths.json",
  tasks: "input/data/tasks/end_to_end_testing_task.json",
  run: "python main.py -p input/metadata/end_to_end_testing_tm_metadata.json",
  results: "output/JSONs"
};
var SAVED = "_saved_variables_";
var isSavedThroughFilter = (path) => basename(path).includes(SAVED);
function layoutProblems({ filtersDirectory, outputPrefix } = {}, { actualPrefix, expectedPath, placeOf }, filterName) {
  const problems = [];
  if (filtersDirectory && !isInside(filtersDirectory, expectedPath)) {
    const message = `The file lies outside the task's filters_directory, ${displayPath(filtersDirectory)}.`;
    problems.push({ ...placeOf(["expected_results_path"]), message, remedy: "Move it there." });
  }
  const written = outputPrefix && filterName && `${outputPrefix}${SAVED}${filterName}_`;
  if (actualPrefix === "" || actualPrefix && written && !written.startsWith(actualPrefix)) {
    problems.push({
      ...placeOf(["actual_results_path"]),
      message: `"${actualPrefix}" is not the start of the name of the model's file.`,
      remedy: written ? `Write "${written}".` : "Give the start of a file name."
    });
  }
  return problems;
}

// src/rufas/must-change.ts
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

// src/rufas/renames.ts
function readRenames(path) {
  const table = readCsv(path);
  const { file, rows, lines } = table;
  const [originals, news] = ["Original", "New"].map((heading) => {
    const column = findColumn(table, heading);
    if (column < 0)
      throw new DriftgateError({
        file,
        message: `The column "${heading}" is missing.`,
        remedy: 'Head the columns "Original" and "New".'
      });
    const seen = /* @__PURE__ */ new Set();
    for (const [row, cells] of rows.entries()) {
      const name = cells[column];
      const message = name ? `"${name}" is listed twice.` : "The name is missing.";
      if (!name || seen.has(name))
        throw new DriftgateError({ file, line: lines[row], key: heading, message, remedy: "Give each name once." });
      seen.add(name);
    }
    return [...seen];
  });
  return new Map(originals.map((name, row) => [name, news[row]]));
}
function withRenames({ expected, file }, renames) {
  if (renames.size === 0) return expected;
  const pool = /* @__PURE__ */ new Map();
  for (const [original, variable] of expected) {
    const name = renames.get(original) ?? original;
    if (pool.has(name)) {
      const message = `After renaming, two variables are called "${name}".`;
      throw new DriftgateError({ file, message, remedy: "Correct the rename table." });
    }
    const origin = variable.origin ?? { path: [original], form: "entry" };
    pool.set(name, name === original ? variable : { ...variable, origin });
  }
  return pool;
}

// src/rufas/comparison-files.ts
import { readdirSync } from "node:fs";
import { join } from "node:path";

// src/rufas/deep-diff.ts
var MOST_DIFFERENCES = 5e3;
var CATEGORIES = [
  "values_changed",
  "type_changes",
  "dictionary_item_added",
  "dictionary_item_removed",
  "iterable_item_added",
  "iterable_item_removed"
];
function deepDiffOf({ differences, paired }) {
  const entries = [];
  for (const difference of differences) {
    for (const entry of entries.length < MOST_DIFFERENCES ? entriesOf(difference, paired) : [])
      if (entries.push(entry) === MOST_DIFFERENCES) break;
  }
  return CATEGORIES.flatMap((category) => {
    const own = entries.filter((entry) => entry[0] === category).map(([, path, payload]) => [pythonPath(path), payload]);
    return own.length > 0 ? [[category, Object.fromEntries(own)]] : [];
  });
}
function* entriesOf(difference, paired) {
  const { kind, name } = difference;
  const whole = ({ values, infoMaps }) => ({
    info_maps: infoMaps && cellsOf(infoMaps),
    values: cellsOf(values)
  });
  if (kind === "removed" || kind === "renamed") yield ["dictionary_item_removed", [name], whole(difference.expected)];
  if (kind === "added" || kind === "renamed")
    yield ["dictionary_item_added", namesOf(difference).slice(-1), whole(difference.actual)];
  if (kind !== "changed") return;
  const { expected, actual } = difference;
  const rule = paired.ruleOf(name);
  const formerRows = formerRowsOf(paired, name);
  const at = (part) => (row) => [name, part, formerRows?.[row] ?? row];
  if (difference.shape === "info_maps") {
    const category = actual.infoMaps ? "dictionary_item_added" : "dictionary_item_removed";
    yield [category, [name, "info_maps"], cellsOf(actual.infoMaps ?? expected.infoMaps)];
  }
  if (difference.infoMaps.length > 0) {
    const series = { expected: expected.infoMaps, actual: actual.infoMaps };
    yield* seriesEntries(series, difference.infoMaps, rule.infoMaps, at("info_maps"));
  }
  yield* seriesEntries({ expected: expected.values, actual: actual.values }, difference.values, rule, at("values"));
}
function* seriesEntries({ expected, actual }, columns, rule, pathOf) {
  for (let row = 0; row < Math.max(expected.length, actual.length); row++) {
    if (columns.every(({ fails }) => fails[row] === 0)) continue;
    for (const leaf of differencesBetween(expected.at(row), actual.at(row), rule)) {
      const typeIn = (side, value) => pythonType(value, spellingsIn(side.spelling(row))(leaf.path));
      const path = [...pathOf(row), ...leaf.path];
      if (leaf.expected === void 0 || leaf.actual === void 0) {
        const container = typeof path.at(-1) === "number" ? "iterable" : "dictionary";
        yield [
          `${container}_item_${leaf.actual === void 0 ? "removed" : "added"}`,
          path,
          asJson(leaf.actual ?? leaf.expected)
        ];
        continue;
      }
      const values = { new_value: asJson(leaf.actual), old_value: asJson(leaf.expected) };
      if (kindOfValue(leaf.expected) === kindOfValue(leaf.actual)) yield ["values_changed", path, values];
      else
        yield [
          "type_changes",
          path,
          { old_type: typeIn(expected, leaf.expected), new_type: typeIn(actual, leaf.actual), ...values }
        ];
    }
  }
}
function pythonPath(path) {
  const subscript = (step) => typeof step === "number" ? `[${step}]` : step.includes("'") ? `["${step}"]` : `['${step}']`;
  return `root${path.map(subscript).join("")}`;
}
function pythonType(value, spelling) {
  const number = /^-?\d+$/.test(spelling) ? "int" : "float";
  return { object: "dict", array: "list", string: "str", boolean: "bool", null: "NoneType", number }[kindOfValue(value)];
}

// src/rufas/comparison-files.ts
var COMPARISON_FILE = /_comparison_.*_\d\d-\w{3}-\d{4}_\w{3}_\d\d-\d\d-\d\d\.json$/;
function comparisonFiles(set) {
  const problems = [];
  const filters = [...new Set(set.filterFolders)].flatMap(comparisonFiltersIn);
  const itemsByName = (domain) => itemsOf(domain).map(([item, payload]) => [`${domain.report.name}.${item}`, payload]);
  const items = new Map(filters.length > 0 ? set.domains.flatMap(itemsByName) : []);
  const files = filters.flatMap((path) => collecting(problems, () => fileFor(path, items, set)) ?? []);
  return { files, problems };
}
function comparisonFiltersIn(folder) {
  return readdirSync(folder).filter((file) => /^e2e_comparison_.*\.json$/.test(file)).map((file) => join(folder, file));
}
function fileFor(filterPath, items, set) {
  const { value } = readJsonDocument(filterPath);
  if (!isJsonObject(value) || typeof value.name !== "string" || !Array.isArray(value.filters)) return [];
  const patterns = value.filters.map((pattern) => typeof pattern === "string" ? pattern : formatJson(pattern));
  const members = Array.from(
    namesMatching(patterns, items.keys()),
    (key) => `${JSON.stringify(key)}: {"values": [${formatJson(items.get(key))}]}`
  );
  if (members.length === 0) return [];
  if (set.disclaimer) members.unshift(`"${DISCLAIMER}": ${set.disclaimer}`);
  const name = `${safeFileName(set.outputPrefix)}_comparison_${safeFileName(value.name)}_${rufasTimestamp(/* @__PURE__ */ new Date())}.json`;
  return [[name, `{
  ${members.join(",\n  ")}
}
`]];
}
function itemsOf(domain) {
  const { verdict, report } = domain;
  const passing = ["end_to_end_testing_passing", report.status === "pass"];
  if (!verdict || verdict.status === "not_recorded") return [passing];
  const changed = verdict.differences.flatMap(namesOf).sort();
  return [
    ...deepDiffOf(verdict),
    ...changed.length > 0 ? [["changed_variables", changed]] : [],
    ...mustChangeItems(domain, verdict),
    ...rangeItems(domain, verdict),
    passing
  ];
}
function reasonsOf({ violations }, kind) {
  return new Map(violations.filter((each) => each.kind === kind).map(({ variable, message }) => [variable, message]));
}
function mustChangeItems({ lists, expected, report }, { intended }) {
  if (![...lists.mustChange].some((name) => expected.has(name))) return [];
  return [
    ["must_change_satisfied", intended.map(({ name }) => name).sort()],
    ["must_change_violations", Object.fromEntries(reasonsOf(report, "must_change"))]
  ];
}
function rangeItems({ lists, expected, report }, { actual }) {
  const faults = reasonsOf(report, "accepted_range");
  const ranged = [...lists.ranges].filter(([name]) => expected.has(name)).map(([name, range]) => {
    const observed = actual.has(name) ? observedRange(actual.get(name)) : void 0;
    return [name, { ...range, observed_min: observed?.min, observed_max: observed?.max, reason: faults.get(name) }];
  });
  if (ranged.length === 0) return [];
  return [
    ["accepted_range_satisfied", Object.fromEntries(ranged.filter(([name]) => !faults.has(name)))],
    ["accepted_range_violations", Object.fromEntries(ranged.filter(([name]) => faults.has(name)))]
  ];
}

// src/rufas/saved-files.ts
import { basename as basename2, dirname } from "node:path";
var isAtTop = (name) => dirname(name) === ".";
function savedFilesOf(prefix, scenario, folder, seedCount) {
  return seedCount ? filesOfSeeds(prefix, scenario, folder, seedCount) : [onlyFile(prefix, folder)];
}
function isSavedFor(prefix, name) {
  const [opening = "", closing = ""] = prefix.split(new RegExp(`(?=${SAVED})`));
  return basename2(name).startsWith(opening) && name.includes(closing);
}
function filesOfSeeds(prefix, scenario, { path, fresh }, seedCount) {
  const ofSeeds = fresh.filter((name) => isAtTop(name) && isSavedFor(prefix, name));
  if (ofSeeds.length === seedCount) return ofSeeds;
  const averaged = fresh.find((name) => dirname(name) === `averaged/${scenario}` && basename2(name).startsWith(prefix));
  if (averaged) return [averaged];
  const message = `The task has ${seedCount} seeds, but this run wrote ${ofSeeds.length} files for "${prefix}".`;
  throw new DriftgateError({ file: displayPath(path), message, remedy: NOT_WRITTEN });
}
function onlyFile(prefix, { path, fresh, stale }) {
  const refusal = (message, remedy) => new DriftgateError({ file: displayPath(path), message, remedy });
  const matches = (name) => isAtTop(name) && name.startsWith(prefix);
  const found = fresh.filter(matches);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const message = `It is ambiguous which file "${prefix}" means: ${found.slice(0, 5).join(", ")}.`;
    throw refusal(message, 'Remove the old ones, or lengthen "actual_results_path".');
  }
  const old = stale.find(matches);
  if (old)
    throw refusal(
      `${old} is stale: it is left from before this run, which wrote no file that starts with "${prefix}".`,
      NOT_WRITTEN
    );
  const near = didYouMean(
    prefix,
    fresh.map((name) => name.slice(0, prefix.length))
  );
  throw refusal(
    `The results are missing: no file starts with "${prefix}".`,
    near ? `${NOT_WRITTEN} ${near}` : NOT_WRITTEN
  );
}

// schemas/rufas-tasks.schema.json
var rufas_tasks_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    tasks: {
      type: "array",
      items: {
        $ref: "#/definitions/Task"
      }
    }
  },
  required: [
    "tasks"
  ],
  additionalProperties: true,
  description: "What Driftgate reads of a RuFaS task file.",
  definitions: {
    Task: {
      type: "object",
      properties: {
        output_prefix: {
          type: "string"
        },
        filters_directory: {
          type: "string"
        },
        json_output_directory: {
          type: "string"
        },
        convert_variable_table_path: {
          type: [
            "string",
            "null"
          ]
        },
        random_seeds: {
          anyOf: [
            {
              type: "array",
              items: {
                type: "integer"
              }
            },
            {
              type: "null"
            }
          ]
        },
        use_accepted_ranges: {
          type: "boolean"
        }
      },
      additionalProperties: true
    }
  }
};

// src/rufas/tasks.ts
var readTasks = (path) => readSettings(path, rufas_tasks_schema_default).value.tasks;

// schemas/rufas-variable-lists.schema.json
var rufas_variable_lists_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    description: {},
    variable_tolerances: {
      type: "object",
      additionalProperties: {
        $ref: "#/definitions/ListedTolerance"
      }
    },
    must_change_variables: {
      type: "array",
      items: {
        type: "string"
      }
    },
    accepted_ranges: {
      type: "object",
      additionalProperties: {
        $ref: "#/definitions/Range"
      }
    }
  },
  additionalProperties: false,
  description: "RuFaS's per-variable files, each of which has one of these keys.",
  definitions: {
    ListedTolerance: {
      type: "object",
      properties: {
        tolerance: {
          type: "number",
          minimum: 0
        },
        tolerance_type: {
          $ref: "#/definitions/ToleranceType"
        }
      },
      required: [
        "tolerance"
      ],
      additionalProperties: false
    },
    ToleranceType: {
      type: "string",
      enum: [
        "percent",
        "absolute",
        "significant_digits"
      ]
    },
    Range: {
      type: "object",
      properties: {
        min: {
          type: "number"
        },
        max: {
          type: "number"
        }
      },
      required: [
        "min",
        "max"
      ],
      additionalProperties: true
    }
  }
};

// src/rufas/variable-lists.ts
function readVariableLists(domains, problems, locate) {
  const lists = { tolerances: /* @__PURE__ */ new Map(), mustChange: /* @__PURE__ */ new Set(), ranges: /* @__PURE__ */ new Map(), places: /* @__PURE__ */ new Map() };
  function eachFile(key, pathOf, take) {
    for (const path of new Set(domains.flatMap((domain) => pathOf(domain) ?? []))) {
      collecting(problems, () => {
        const document = readJsonDocument(locate(path));
        throwIfAny(schemaProblems(document, { ...rufas_variable_lists_schema_default, required: [key] }));
        take(document.value[key], (way) => document.placeOf([key, ...way]));
      });
    }
  }
  eachFile(
    "variable_tolerances",
    (domain) => domain.tolerancesPath,
    (tolerances, placeOf) => {
      for (const [name, listed] of Object.entries(tolerances)) {
        const tolerance = overridden(DEFAULT_TOLERANCE, listed);
        problems.push(...digitsProblems(tolerance, (way) => placeOf([name, ...way])));
        lists.tolerances.set(name, tolerance);
        lists.places.set(name, placeOf([name]));
      }
    }
  );
  eachFile(
    "must_change_variables",
    (domain) => domain.mustChangePath,
    (names, placeOf) => {
      for (const [index, name] of names.entries()) {
        lists.mustChange.add(name);
        lists.places.set(name, placeOf([index]));
      }
    }
  );
  eachFile(
    "accepted_ranges",
    (domain) => domain.rangesPath,
    (ranges, placeOf) => {
      for (const [name, { min, max }] of Object.entries(ranges)) {
        if (min > max)
          problems.push({
            ...placeOf([name]),
            message: `"min" is ${min}, above "max" at ${max}.`,
            remedy: "Swap them."
          });
        lists.ranges.set(name, { min, max });
        lists.places.set(name, placeOf([name]));
      }
    }
  );
  return lists;
}

export {
  holdsValues,
  NO_LISTS,
  verdictOn,
  COMPARISON_FILE,
  comparisonFiles,
  RUFAS,
  isSavedThroughFilter,
  layoutProblems,
  listsWithout,
  readRenames,
  withRenames,
  savedFilesOf,
  isSavedFor,
  readTasks,
  readVariableLists
};
