import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  formatCount,
  formatNumber,
  formatPercent,
  plural
} from "./chunk-J56YUNJT.js";
import {
  distinct
} from "./chunk-KL3FAXB6.js";

// src/explain/change.ts
var nameOf = ({ variable, field }) => field === void 0 ? variable : `${variable}.${field}`;
function deviationOf(expected, actual) {
  const difference = actual - expected;
  const percent = difference / Math.abs(expected) * 100;
  if (!Number.isFinite(difference)) return {};
  return Number.isFinite(percent) ? { difference, percent } : { difference };
}
function describeStep({ index, time }, timeName = "time") {
  if (time === void 0) return `step ${index}`;
  return typeof time === "string" ? time : `${timeName.replace(/^simulation[_ ]?/i, "")} ${time}`;
}

// src/explain/sentence.ts
function sentenceFor(change) {
  return `${clauseFor(change)}${change.hint ? `, which suggests ${change.hint}` : ""}.`;
}
function describeFactor(factor) {
  return `${factor}${Math.abs(factor - 1) < 0.5 ? ` (${formatPercent((factor - 1) * 100)})` : ""}`;
}
var describeShift = (shift) => `${plural(Math.abs(shift), "step")} ${shift > 0 ? "later" : "earlier"}`;
function describeValues({ expected = "nothing", actual = "nothing", difference, percent }) {
  if (!difference) return `${shortened(expected)} \u2192 ${shortened(actual)}`;
  const digits = percent ? Math.min(17, Math.max(5, 4 - Math.floor(Math.log10(Math.abs(percent))))) : 5;
  const values = [expected, actual].map((text) => formatNumber(Number(text), digits)).join(" \u2192 ");
  return percent ? `${values} (${formatPercent(percent)})` : values;
}
var shortened = (text) => /^-?\d+\.\d+/.test(text) ? formatNumber(Number(text)) : text;
function clauseFor(change) {
  const { steps, first, worst, factor, offset = 0, shift = 0, unit, total } = change;
  const at = (step) => step ? describeStep(step, change.time_name) : "the start";
  const subject = steps.expected === 1 ? "The value is" : "Every value is";
  const kind = change.field === void 0 ? "variable" : "field";
  switch (change.pattern) {
    case "scaled":
      return `${subject} scaled by ${describeFactor(factor)}`;
    case "offset":
      return `${subject} ${offset > 0 ? "higher" : "lower"} by ${Math.abs(offset)}${unit ? ` ${unit}` : ""}`;
    case "shifted":
      return `The same values come ${describeShift(shift)}`;
    case "reordered":
      return "The same values come in another order";
    case "renamed":
      return `The same values now stand under the name "${change.renamed_to}"`;
    case "resized":
      return `The series has ${plural(steps.actual, "step")} in place of ${formatCount(steps.expected)}, and the others agree`;
    case "non_finite":
      return `A value is missing or not finite on one side at ${plural(steps.changed, "step")}, first at ${at(first)}: ${describeValues(first)}`;
    case "spike":
      return steps.changed === 1 ? `Only ${at(first)} differs: ${describeValues(first)}` : `${formatCount(steps.changed)} isolated steps differ, most at ${at(worst)}: ${describeValues(worst)}`;
    case "diverged": {
      const size = worst?.percent ? ` by up to ${formatPercent(worst.percent)}` : "";
      return `The series agrees before ${at(first)}, and from there on ${factor ? `is scaled by ${describeFactor(factor)}` : `differs${size}`}`;
    }
    case "added":
      return `This ${kind} is new`;
    case "removed":
      return `This ${kind} is no longer in the results`;
    case "changed":
      if (steps.expected !== steps.actual) {
        return `The series has ${plural(steps.actual, "step")} in place of ${formatCount(steps.expected)}, and its values differ from ${at(first)} on`;
      }
      if (steps.expected === 1) return `The value changed: ${describeValues(first)}`;
      if (total?.actual === 0 && worst?.percent === -100 && steps.changed === steps.expected)
        return "Every value is now zero";
      return `${formatCount(steps.changed)} of ${plural(steps.expected, "step")} differ, most at ${at(worst)}: ${describeValues(worst)}`;
  }
}

// src/explain/groups.ts
function groupChanges(items) {
  const when = ({ change }) => change.moved_at ?? Number.MAX_VALUE;
  const groups = /* @__PURE__ */ new Map();
  for (const item of items.toSorted((a, b) => when(a) - when(b))) {
    const label = labelOf(item.change);
    if (groups.has(label)) groups.get(label).push(item);
    else groups.set(label, [item]);
  }
  return Array.from(groups, ([label, members]) => ({ label, members }));
}
function inTurns(groups) {
  const turns = [];
  for (const { members } of groups) for (const [turn, member] of members.entries()) (turns[turn] ??= []).push(member);
  return turns.flat();
}
function labelOf({ pattern, factor, offset = 0, shift = 0, steps, first, time_name, moved_at }) {
  const start = first && moved_at !== void 0 ? describeStep(first, time_name) : void 0;
  const from = start ? ` from ${start}` : "";
  switch (pattern) {
    case "scaled":
      return `scaled by ${describeFactor(factor)}`;
    case "offset":
      return `offset by ${offset > 0 ? "+" : ""}${offset}`;
    case "shifted":
      return `shifted ${describeShift(shift)}`;
    case "resized":
      return `resized from ${formatCount(steps.expected)} to ${formatCount(steps.actual)} steps`;
    case "non_finite":
      return `missing or not finite${from}`;
    case "spike":
      return `with isolated spikes${from}`;
    case "diverged":
    case "changed":
      return pattern + from;
    default:
      return pattern;
  }
}

// src/report/outline.ts
function outlineOf({ scenarios, plan }) {
  const domains = scenarios.flatMap(
    (scenario) => scenario.domains.map((domain) => ({
      scenario,
      domain,
      label: plan.length > 1 ? `${scenario.name}/${domain.name}` : domain.name
    }))
  );
  const grouped = (changesOf) => groupChanges(
    domains.flatMap(({ domain, label }) => (changesOf(domain) ?? []).map((change) => ({ change, domain: label })))
  );
  return {
    domains,
    changes: grouped((domain) => domain.changes),
    intended: grouped((domain) => domain.intended_changes),
    baseline: grouped((domain) => domain.baseline?.changes)
  };
}
var STATUS_WORDS = {
  pass: "passed",
  changed: "changed",
  awaiting_review: "awaiting review",
  not_recorded: "nothing recorded yet",
  invalid_inputs: "invalid inputs",
  error: "no verdict"
};
function headlineOf({ status, shard }, { domains }) {
  const sum = (count) => domains.reduce((total, { domain }) => total + count(domain), 0);
  const share = `${formatCount(sum((domain) => Number(domain.status === status)))} of ${plural(domains.length, "domain")}`;
  const [changed, compared] = [sum(({ variables }) => variables.changed), sum(({ variables }) => variables.compared)];
  const [title, detail] = {
    pass: [
      "Passed: the results match",
      compared === 1 ? "The one variable is within tolerance." : `All ${plural(compared, "variable")} in ${plural(domains.length, "domain")} are within tolerance.`
    ],
    changed: changed > 0 ? ["The results changed", `${formatCount(changed)} of ${plural(compared, "variable")} changed, in ${share}.`] : [
      "The results break a requirement",
      "No variable is beyond its tolerance, but a requirement below is not met."
    ],
    awaiting_review: [
      "Expected results are awaiting review",
      `The results match, but in ${share} a person has yet to approve the updated expected results.`
    ],
    not_recorded: domains.some(({ domain }) => domain.status === "not_recorded") ? ["Nothing is recorded yet", `There are no expected results to compare with in ${share}.`] : ["Some results are not checked", "What was compared matches, but the model wrote data that no domain takes."],
    invalid_inputs: ["The inputs are invalid", "A model does not run on invalid inputs."],
    error: [
      "No verdict was possible",
      domains.length > 0 ? `The results of ${share} could not be compared.` : "Nothing was compared."
    ]
  }[status];
  return { title, detail: shard ? `${detail} This is shard ${shard.index} of ${shard.count}.` : detail };
}
function titleOf({ label, members }) {
  const areFields = members.every(({ change }) => change.field !== void 0);
  return `${plural(members.length, areFields ? "field" : "variable")} ${label}`;
}
var NAMED_LEADERS = 3;
function leadOf(groups, name, plain = (text) => text) {
  const timed = groups.flatMap(({ members }) => members).filter(({ change: change2 }) => change2.moved_at !== void 0 && change2.first);
  if (timed.length < 2) return void 0;
  const earliest = timed.reduce((least, { change: change2 }) => Math.min(least, change2.moved_at), Infinity);
  const first = timed.filter(({ change: change2 }) => change2.moved_at === earliest);
  if (first.length === timed.length)
    return groups.length === 1 ? "Every change follows one pattern, which suggests a single cause." : void 0;
  const { change } = first[0];
  const leaders = [...new Set(first.map((each) => nameOf(each.change)))];
  const names = leaders.slice(0, NAMED_LEADERS).map((leader) => name(leader)).join(", ");
  const others = leaders.length > NAMED_LEADERS ? ` and ${formatCount(leaders.length - NAMED_LEADERS)} more` : "";
  const domains = [...new Set(first.map(({ domain }) => domain))].slice(0, NAMED_LEADERS).map(plain).join(", ");
  const when = plain(describeStep(change.first, change.time_name));
  const later = timed.length - first.length > 1 ? plural(timed.length - first.length, "change") : "change";
  const where = timed.some(({ domain }) => domain !== first[0].domain) ? ` in ${domains}` : "";
  return `The first to move, at ${when}${where}: ${names}${others}. The other ${later} came later, so the cause may lie here. This is a lead, not a finding.`;
}
function errorsOf({ problems, scenarios }) {
  const all = [
    ...problems,
    ...scenarios.flatMap((scenario) => [
      ...scenario.problems,
      ...scenario.domains.flatMap((domain) => domain.problems)
    ])
  ];
  return distinct(all);
}
function unmetOf({ scenarios }) {
  return scenarios.flatMap(({ domains, broken_invariants = [] }) => [
    ...domains.flatMap(({ violations }) => violations.map(({ variable, message }) => ({ key: variable, message }))),
    ...broken_invariants
  ]);
}
function commandFor({ options = [] }, ...words) {
  const quoted = (word) => /^[\w./:=,@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
  const repeated = words[0] === "apply" ? [] : words[0] === "approve" && options[0] === "--config" ? options.slice(0, 2) : words[0] === "approve" ? [] : options;
  return ["driftgate", ...words, ...repeated].map(quoted).join(" ");
}
var needsUpdate = ({ status, variables, problems }) => problems.length === 0 && (variables.changed > 0 || status === "not_recorded");

export {
  nameOf,
  deviationOf,
  describeStep,
  sentenceFor,
  describeValues,
  groupChanges,
  inTurns,
  outlineOf,
  STATUS_WORDS,
  headlineOf,
  titleOf,
  leadOf,
  errorsOf,
  unmetOf,
  commandFor,
  needsUpdate
};
