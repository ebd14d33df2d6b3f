import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  literalPattern,
  namesMatching
} from "./chunk-DXI72Z3S.js";
import {
  describeStep,
  describeValues,
  deviationOf
} from "./chunk-JPZ5XQ6F.js";
import {
  formatCount,
  formatNumber,
  formatPercent,
  plural
} from "./chunk-J56YUNJT.js";
import {
  describeProblem
} from "./chunk-KL3FAXB6.js";

// src/explain/describe-tolerance.ts
function describeTolerance({ tolerance, tolerance_type, at_most }) {
  if (at_most !== void 0) return `at most \xB1${formatNumber(at_most)}`;
  if (tolerance_type === "significant_digits") return `${tolerance} significant digits`;
  if (tolerance_type === "percent") return `${tolerance} %`;
  return tolerance === 0 ? "exact" : `\xB1${tolerance}`;
}

// src/report/figures-in-words.ts
function factsOf({ steps, first, worst, total, mean, time_name, unit, pattern }) {
  const at = (step) => step ? `${describeStep(step, time_name)}${step.within ? ` (${step.within})` : ""}: ${describeValues(step)}` : "";
  const sides = (pair) => {
    if (!pair) return "";
    const values = describeValues({
      index: 0,
      expected: String(pair.expected),
      actual: String(pair.actual),
      ...deviationOf(pair.expected, pair.actual)
    });
    return pair.expected === pair.actual ? `${formatNumber(pair.actual)}, unchanged` : values;
  };
  const length = Math.max(steps.expected, steps.actual);
  const isLoneValue = steps.expected === 1 && steps.actual === 1;
  return {
    Steps: pattern === "renamed" || isLoneValue ? "" : `${formatCount(steps.changed)} of ${formatCount(length)}`,
    First: at(first),
    Worst: worst?.index === first?.index || pattern === "scaled" ? "" : at(worst),
    Total: length > 1 ? sides(total) : "",
    Mean: length > 1 ? sides(mean) : "",
    Unit: unit ?? ""
  };
}
function describeDeviation({ percent, difference = 0 }) {
  return percent === void 0 ? `${difference > 0 ? "+" : ""}${formatNumber(difference, 3)} from 0` : formatPercent(percent);
}
var describeCount = ({ variables }) => variables.compared ? `${formatCount(variables.changed)} of ${formatCount(variables.compared)}` : "";
function describeLargest({ largest_deviation: largest, variables }) {
  if (largest) return describeDeviation(largest);
  return variables.compared > 0 && variables.changed === 0 ? "none" : "";
}
function describeAllowance(tolerance) {
  const floor = tolerance.tolerance_type === "absolute" ? "" : `, floor ${formatNumber(tolerance.absolute_floor)}`;
  return describeTolerance(tolerance) + floor;
}
function describeUse({ tolerance, tolerance_used: used }) {
  if (used === void 0) return describeAllowance(tolerance);
  return `${describeAllowance(tolerance)}; ${used > 0 && used < 0.01 ? "under 1" : Math.floor(used * 100)} % used`;
}

// src/results/unchecked.ts
var PASS_OVER_KEYS = ["variable", "file", "empty_rows", "lines"];
var isUnaccounted = ({ kind, reason }) => kind !== "text" && kind !== "row_numbers" && reason === void 0;
function passingOver(entries, key, names) {
  const found = (entry) => entry[key] === void 0 ? [] : namesMatching([entry[key]], names);
  return new Map(entries.flatMap((entry) => Array.from(found(entry), (name) => [name, entry])));
}
function withReasons(items, entries) {
  const names = items.map(({ name }) => name);
  const [variable, file, empty_rows, lines] = PASS_OVER_KEYS.map((key) => passingOver(entries, key, names));
  const byKind = { variable, rows: variable, file, empty_rows, lines, row_numbers: void 0, text: void 0 };
  return items.map((item) => ({ ...item, reason: byKind[item.kind]?.get(item.name)?.reason }));
}
function withoutLateVariables(results, stored) {
  const isLate = ([name, { isExtra }]) => isExtra && stored.every((expected) => expected.size > 0 && !expected.has(name));
  const detail = 'the expected results were recorded without it, and "unchecked": "fail" would take it in';
  const late = [...results.pool].filter(isLate).map(([name]) => ({ kind: "variable", name, detail }));
  const pool = new Map([...results.pool].filter((entry) => !isLate(entry)));
  return { ...results, pool, leftOut: [...results.leftOut, ...late] };
}
var passOverFor = ({ kind, name }, reason = "\u2026") => ({
  [kind === "rows" ? "variable" : kind]: `^${literalPattern(name)}$`,
  reason
});

// src/report/unchecked.ts
var NOUNS = {
  variable: (count) => plural(count, "variable"),
  file: (count) => plural(count, "file"),
  rows: (count) => `steps of ${plural(count, "variable")}`,
  empty_rows: (count) => `empty rows in ${plural(count, "file")}`,
  lines: (count) => `lines of numbers in ${plural(count, "file")}`,
  row_numbers: (count) => `row numbers in ${plural(count, "file")}`,
  text: (count) => `titles or comments in ${plural(count, "file")}`
};
function accountOf({ scenarios, plan }) {
  const all = scenarios.map((scenario) => ({ scenario, where: plan.length > 1 ? ` (${scenario.name})` : "" }));
  const items = all.flatMap(({ scenario, where }) => (scenario.unchecked ?? []).map((item) => ({ ...item, where })));
  const ignored = all.flatMap(
    ({ scenario, where }) => scenario.domains.flatMap(
      (domain) => domain.ignored.map((name) => ({ name, text: `a rule of ${domain.name} ignores it${where}` }))
    )
  );
  const warnings = scenarios.flatMap((scenario) => scenario.warnings ?? []);
  const [idle, weak] = [warnings.filter(({ kind }) => kind === "idle"), warnings.filter(({ kind }) => kind === "weak")];
  const lineOf = ({ name, detail, reason, where }) => ({
    name,
    text: reason === void 0 ? detail + where : `passed over${where}. ${reason}`
  });
  return {
    summary: summaryOf(items, ignored.length, idle, weak),
    lines: [
      ...items.filter(isUnaccounted).map(lineOf),
      ...[...idle, ...weak].map((warning) => ({ text: describeProblem(warning) })),
      ...items.filter((item) => !isUnaccounted(item)).map(lineOf),
      ...ignored
    ]
  };
}
function summaryOf(items, ignored, idle, weak) {
  const counts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const names = new Set(items.filter((item) => item.kind === kind).map(({ name }) => name));
    return names.size > 0 ? noun(names.size) : [];
  });
  if (ignored > 0) counts.push(`${formatCount(ignored)} ignored by rules`);
  const series = weak.flatMap(({ variables = [] }) => variables).length;
  const files = weak.filter(({ variables }) => !variables).length;
  const hardly = [series > 0 && plural(series, "variable"), files > 0 && plural(files, "file")].filter(Boolean);
  const sentences = [
    counts.length > 0 && `Not checked: ${counts.join(", ")}`,
    hardly.length > 0 && `Hardly checked: ${hardly.join(", ")}`,
    idle.length > 0 && `${plural(idle.length, "pattern")} ${idle.length === 1 ? "matches" : "match"} nothing`
  ];
  return sentences.filter(Boolean).join(". ");
}
var otherWarningsOf = ({ scenarios }) => scenarios.flatMap(({ warnings = [] }) => warnings.filter(({ kind }) => !kind));
var unaccountedIn = ({ scenarios }) => scenarios.flatMap(({ unchecked = [], fails_unchecked }) => fails_unchecked ? unchecked.filter(isUnaccounted) : []);
var asProblem = ({ name, text }) => ({ key: name, message: text });

export {
  describeTolerance,
  factsOf,
  describeCount,
  describeLargest,
  describeUse,
  PASS_OVER_KEYS,
  isUnaccounted,
  passingOver,
  withReasons,
  withoutLateVariables,
  passOverFor,
  accountOf,
  otherWarningsOf,
  unaccountedIn,
  asProblem
};
