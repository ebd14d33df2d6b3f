import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  describeStep,
  groupChanges,
  nameOf
} from "./chunk-7HS3XXWE.js";
import {
  formatCount,
  plural
} from "./chunk-J56YUNJT.js";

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
    not_recorded: ["Nothing is recorded yet", `There are no expected results to compare with in ${share}.`],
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
  return [...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()];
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
var needsUpdate = ({ status, variables }) => variables.changed > 0 || status === "not_recorded";

export {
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
