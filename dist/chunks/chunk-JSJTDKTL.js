import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fieldOf,
  isBlank,
  isIdentifier,
  isPlainJson,
  namesIn,
  pickRows,
  timeKindOf,
  withRows
} from "./chunk-4CT362G5.js";
import {
  EXACT,
  allowanceAt,
  digitsProblems,
  isWithin,
  overridden
} from "./chunk-XR2QSL2J.js";
import {
  allNumbersOf,
  isNumber,
  isNumeric,
  numbersOfEach
} from "./chunk-ESJ5XN6B.js";
import {
  namesMatching
} from "./chunk-DXI72Z3S.js";
import {
  HeapBudget
} from "./chunk-YTASG24W.js";
import {
  distance,
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  throwIfAny,
  withPlace
} from "./chunk-KL3FAXB6.js";

// src/compare/rules.ts
var exactly = { ignore: false, tolerance: EXACT, field: () => exactly };
var MOST_KNOWN_FIELDS = 1e4;
var Rules = class {
  constructor(ruleSet, pools) {
    this.ruleSet = ruleSet;
    this.pools = pools;
    const names = ruleSet.rules?.length ? namesIn(...pools) : [];
    const owners = names.flatMap((name) => this.ownerOf(name) ?? []);
    this.found = (ruleSet.rules ?? []).map((rule) => ({
      rule,
      names: namesMatching([rule.match], rule.field === void 0 ? names : /* @__PURE__ */ new Set([...names, ...owners]))
    }));
    for (const { rule, names: names2 } of this.found) if (rule.field === void 0 && names2.size > 0) this.used.add(rule);
  }
  ruleSet;
  pools;
  found;
  matches = /* @__PURE__ */ new Map();
  used = /* @__PURE__ */ new Set();
  /** Shared by the thousands of variables that nothing singles out. */
  usual;
  /** Whether any rule lets rows move. */
  get movesRows() {
    return this.found.some(({ rule }) => rule.unordered === true || rule.match_by);
  }
  /** The rules that have matched no variable, or no field that was asked for so far. That is usually a slip. */
  idle() {
    return this.found.map(({ rule }) => rule).filter((rule) => !this.used.has(rule));
  }
  of(name) {
    const { own, fieldRules } = this.rulesFinding(name);
    const isNamed = isIdentifier(name) || timeKindOf(name) !== void 0 || this.ruleSet.variableTolerances?.has(name);
    const isUsual = own.length + fieldRules.length === 0 && !isNamed;
    return isUsual ? this.usual ??= this.resolve(name, [], []) : this.resolve(name, own, fieldRules);
  }
  resolve(name, own, fieldRules) {
    const path = [this.fieldOf(name) ?? []].flat();
    const rules = [...own, ...path.length > 0 ? this.matching(fieldRules, path) : []];
    const settings = merged(rules);
    const listed = this.ruleSet.variableTolerances?.get(name);
    const tolerance = listed ?? mergedTolerance(this.ruleSet.tolerance, rules, name);
    const inner = this.cellRule(fieldRules, path, { tolerance, ignore: false });
    return {
      ignore: settings.ignore ?? false,
      tolerance: isIdentifier(name) ? EXACT : tolerance,
      time: timeKindOf(name),
      isSetByName: listed !== void 0 || this.setsToleranceByName(rules, name, path),
      field: (key) => settings.match_by?.includes(key) ? { ...inner.field(key), ...asKey } : inner.field(key),
      unordered: settings.unordered ?? false,
      matchBy: settings.match_by,
      infoMaps: { ...inner, field: (key) => inner.field(`info_maps.${key}`) },
      fieldRules
    };
  }
  /** A rule for a field also finds the columns of a table by that table's name. */
  rulesFinding(name) {
    const owner = this.ownerOf(name) ?? name;
    const finding = (isForField) => this.found.filter(({ rule }) => rule.field !== void 0 === isForField).filter(({ names }) => names.has(name) || isForField && names.has(owner)).map(({ rule }) => rule);
    return { own: finding(false), fieldRules: finding(true) };
  }
  /** A field inherits from the place that holds it. A pattern is tried on its key, and on its path such as `herd.cows`. */
  cellRule(fieldRules, path, settings) {
    const { tolerance } = settings;
    const known = /* @__PURE__ */ new Map();
    const resolve = (key) => {
      const spellings = [key, [...path, key].join(".")];
      const rules = this.matching(fieldRules, spellings);
      return this.cellRule(fieldRules, [...path, key], {
        ignore: merged(rules).ignore ?? false,
        tolerance: isIdentifier(key) || tolerance === EXACT ? EXACT : mergedTolerance(tolerance, rules, key),
        time: timeKindOf(key),
        isSetByName: this.setsToleranceByName(rules, key, spellings)
      });
    };
    const field = (key) => {
      if (known.size === MOST_KNOWN_FIELDS) known.clear();
      return known.get(key) ?? known.set(key, resolve(key)).get(key);
    };
    return { ...settings, field };
  }
  matching(fieldRules, spellings) {
    const rules = fieldRules.filter(({ field }) => this.finds(field, spellings));
    for (const rule of rules) this.used.add(rule);
    return rules;
  }
  /** A pattern such as `.*` or `^soil` would find any other name in that place as well, and so names nothing. */
  setsToleranceByName(rules, name, fieldSpellings) {
    const another = (own) => `${own.slice(0, own.lastIndexOf(".") + 1)}zq`;
    const isByName = ({ match, field }) => field === void 0 ? !this.finds(match, [another(name)]) : !this.finds(field, fieldSpellings.map(another));
    return rules.some((rule) => (rule.tolerance ?? rule.tolerance_type) !== void 0 && isByName(rule));
  }
  finds(pattern, spellings) {
    const id = JSON.stringify([pattern, spellings]);
    if (!this.matches.has(id)) this.matches.set(id, namesMatching([pattern], spellings).size > 0);
    return this.matches.get(id);
  }
  /** Stored expected results do not know that a variable was a field, so every pool is asked. */
  fieldOf(name) {
    return this.pools.map((pool) => pool.get(name)?.field).find((field) => field !== void 0);
  }
  /** `pens` for the field `cows` of `pens.cows`. */
  ownerOf(name) {
    const field = this.fieldOf(name);
    return field === void 0 ? void 0 : name.slice(0, Math.max(0, name.length - field.length - 1));
  }
};
var asKey = { tolerance: EXACT, field: () => exactly };
var merged = (rules) => Object.assign({}, ...rules);
function mergedTolerance(base, rules, name) {
  if (rules.length === 0) return base;
  const tolerance = overridden(base, merged(rules));
  const patterns = rules.map(({ match, field }) => `"${field ?? match}"`).join(" and ");
  throwIfAny(
    digitsProblems(tolerance, () => ({ key: name })).map((problem) => ({
      ...problem,
      message: `${problem.message} That is what the rules for ${patterns} come to together.`,
      remedy: 'Give "tolerance" and "tolerance_type" in the same rule.'
    }))
  );
  return tolerance;
}

// src/compare/time-axis.ts
var SHARE_OF_STEP = 0.01;
var MOST_STEPS_BACK = 0.25;
var FEWEST_DATES = 3;
var LARGEST_COUNT = 1e8;
function withAxisLimit(rule, expected) {
  if (rule.isSetByName || rule.tolerance === EXACT || expected.length === 0) return rule;
  const step = rule.time || isDateNumber(expected.numberAt(0)) ? usualStep(expected, rule.time) : void 0;
  return step === void 0 ? rule : { ...rule, tolerance: capped(rule.tolerance, step) };
}
function toleranceOfLoneNumber(expected, { time, isSetByName, tolerance }) {
  const isCapped = tolerance === EXACT || tolerance.at_most !== void 0;
  return time && !isSetByName && !isCapped && Number.isInteger(expected) ? capped(tolerance, 1) : tolerance;
}
var capped = (tolerance, step) => ({
  ...tolerance,
  at_most: SHARE_OF_STEP * step
});
function usualStep(column, kind) {
  const all = column.numbers();
  const times = all.every(Number.isFinite) ? all : all.filter(Number.isFinite);
  if (times.length >= (kind ? 1 : FEWEST_DATES) && times.every(isDateNumber)) return 1;
  if (!kind || times.length === 0) return void 0;
  const areWhole = times.every(Number.isInteger);
  if (areWhole && kind === "count" && Math.abs(times[0]) < LARGEST_COUNT) return 1;
  if (!areWhole && !runsForward(times)) return void 0;
  return medianGap(times) ?? (areWhole ? 1 : void 0);
}
function isDateNumber(number) {
  if (!(number >= 19000101 && number <= 21991231 && Number.isInteger(number))) return false;
  const [month, day] = [Math.floor(number / 100) % 100, number % 100];
  return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}
function runsForward(times) {
  let back = 0;
  for (let row = 1; row < times.length; row++) if (times[row] < times[row - 1]) back++;
  return back <= MOST_STEPS_BACK * times.length || new Set(times.subarray(0, 1e3)).size <= Math.min(times.length, 1e3) / 2;
}
function medianGap(times) {
  const sorted = times.toSorted();
  const gaps = sorted.subarray(1).map((time, row) => time - sorted[row]).filter((gap) => gap > 0).sort();
  return gaps[gaps.length >> 1];
}

// src/compare/cells.ts
function differencesBetween(expected, actual, rule, passes2 = isWithin) {
  const differences = [];
  const path = [];
  function visit(expected2, actual2, rule2) {
    if (expected2 instanceof Map && actual2 instanceof Map) visitRecords(expected2, actual2, rule2);
    else if (Array.isArray(expected2) && Array.isArray(actual2)) visitLists(expected2, actual2, rule2);
    else if (!leavesAgree(expected2, actual2, rule2, passes2)) differences.push({ path: [...path], expected: expected2, actual: actual2 });
  }
  function visitAt(step, expected2, actual2, rule2) {
    path.push(step);
    visit(expected2, actual2, rule2);
    path.pop();
  }
  function visitRecords(expected2, actual2, rule2) {
    for (const key of /* @__PURE__ */ new Set([...expected2.keys(), ...actual2.keys()])) {
      const own = rule2.field(key);
      if (!own.ignore) visitAt(key, expected2.get(key), actual2.get(key), own);
    }
  }
  function visitLists(expected2, actual2, rule2) {
    for (const [index, element] of actual2.entries()) visitAt(index, expected2[index], element, rule2);
    for (let index = expected2.length - 1; index >= actual2.length; index--)
      visitAt(index, expected2[index], void 0, rule2);
  }
  visit(expected, actual, rule);
  return differences;
}
var cellsAgree = (...given) => differencesBetween(...given).length === 0;
function leavesAgree(expected, actual, rule, passes2) {
  if (expected === actual) return true;
  if (typeof expected === "string" && typeof actual === "string") return expected.normalize() === actual.normalize();
  if (!isNumber(expected) || !isNumber(actual)) return false;
  const tolerance = toleranceOfLoneNumber(Number(expected), rule);
  return passes2(Number(expected), Number(actual), tolerance, exactDifference(expected, actual));
}
function exactDifference(expected, actual) {
  const areIntegers = [expected, actual].every((value) => typeof value === "bigint" || Number.isInteger(value));
  const isLarge = typeof expected === "bigint" || typeof actual === "bigint";
  return areIntegers && isLarge ? Math.abs(Number(BigInt(actual) - BigInt(expected))) : void 0;
}

// src/compare/worst.ts
var Worst = class {
  /** 1 is all of the allowance. */
  used = 0;
  expected = 0;
  actual = 0;
  row = 0;
  passes(row, expected, actual, tolerance, exactDifference2) {
    const passes2 = isWithin(expected, actual, tolerance, exactDifference2);
    const difference = exactDifference2 ?? Math.abs(actual - expected);
    if (!(difference < Infinity)) return passes2;
    const share = difference / (allowanceAt(expected, tolerance) || 1e-150);
    const used = passes2 ? Math.min(share, 1) : Math.max(share, 1 + Number.EPSILON);
    if (used > this.used) {
      this.used = used;
      this.expected = expected;
      this.actual = actual;
      this.row = row;
    }
    return passes2;
  }
};

// src/compare/columns.ts
var differs = ({ failures, expected, actual }) => failures > 0 || expected.length !== actual.length;
function compareColumns(column, read = { expected: column.expected.numbers(), actual: column.actual.numbers() }) {
  const { expected, actual, rule, field } = column;
  const fails = new Uint8Array(Math.min(expected.length, actual.length));
  const comparison = { expected, actual, rule, field, fails, failures: 0, worst: new Worst(), read };
  if ("changedRows" in read) {
    for (const row of read.changedRows) judgeRow(comparison, row, expected.numberAt(row), actual.numberAt(row));
  } else {
    for (let row = 0; row < fails.length; row++) judgeRow(comparison, row, read.expected[row], read.actual[row]);
  }
  return comparison;
}
var arePlainNumbers = (expected, actual) => Math.abs(expected) <= Number.MAX_SAFE_INTEGER && Math.abs(actual) <= Number.MAX_SAFE_INTEGER;
function judgeRow(comparison, row, expected, actual) {
  const passes2 = arePlainNumbers(expected, actual) ? expected === actual || comparison.worst.passes(row, expected, actual, comparison.rule.tolerance) : otherCellsPass(comparison, row);
  if (passes2) return;
  comparison.fails[row] = 1;
  comparison.failures++;
}
function otherCellsPass({ expected, actual, rule, worst }, row) {
  return expected.hasSameCell(row, actual) || cellsAgree(expected.at(row), actual.at(row), rule, (...numbers) => worst.passes(row, ...numbers));
}
function numbersOf({ read, ...columns }) {
  if (!("changedRows" in read)) return read;
  const expected = columns.expected.numbers();
  const actual = new Float64Array(columns.actual.length);
  actual.set(expected.subarray(0, actual.length));
  for (const row of read.changedRows) actual[row] = columns.actual.numberAt(row);
  for (let row = expected.length; row < actual.length; row++) actual[row] = columns.actual.numberAt(row);
  return { expected, actual };
}

// src/compare/variable.ts
function compareVariable(sides, rule) {
  const { expected, actual } = sides;
  return {
    values: compareSeries({ expected: expected.values, actual: actual.values }, rule),
    infoMaps: expected.infoMaps && actual.infoMaps ? compareSeries({ expected: expected.infoMaps, actual: actual.infoMaps }, rule.infoMaps) : [],
    shape: shapeDifference(sides)
  };
}
var passes = ({ values, infoMaps, shape }) => !shape && !values.some(differs) && !infoMaps.some(differs);
function shapeDifference({ expected, actual }) {
  if (!expected.infoMaps !== !actual.infoMaps) return "info_maps";
  const isScalar = ({ origin }) => origin?.form === "scalar";
  return isPlainJson(expected) && isPlainJson(actual) && isScalar(expected) !== isScalar(actual) ? "scalar" : void 0;
}
function compareSeries(series, rule) {
  if (series.expected.isSameAs(series.actual)) return [];
  const changedRows = series.actual.changedRowsFrom(series.expected);
  const fields = columnsOf(series, rule);
  if (changedRows) return fields.map((each) => compareColumns(each, { changedRows }));
  if (fields.length === 1) return [compareColumns(fields[0])];
  const expected = numbersOfEach(fields.map((each) => each.expected));
  const actual = numbersOfEach(fields.map((each) => each.actual));
  return fields.map((each, index) => compareColumns(each, { expected: expected[index], actual: actual[index] }));
}
function columnsOf({ expected, actual }, rule) {
  const areRecords = expected.fields() && actual.fields();
  const names = areRecords ? /* @__PURE__ */ new Set([...expected.fields().keys(), ...actual.fields().keys()]) : [];
  const fields = [...names].map((field) => ({ field, rule: rule.field(field) })).filter((each) => !each.rule.ignore).map((each) => ({ ...each, expected: fieldOf(expected, each.field), actual: fieldOf(actual, each.field) }));
  const columns = fields.length > 0 ? fields : [{ expected, actual, rule }];
  return columns.map((column) => ({ ...column, rule: withAxisLimit(column.rule, column.expected) }));
}

// src/compare/pair/find-tables.ts
function findMovingTables(pools, rules) {
  const names = [...pools.actual.keys()];
  const keysByName = new Map(names.map((name) => [name, keysOf(name, pools, rules)]));
  const groups = new Groups();
  for (const [name, { table }] of pools.actual) {
    const before = pools.expected.get(name)?.table;
    const shared = [table, before?.isGuess ? void 0 : before];
    for (const other of [...shared, ...keysByName.get(name).map((key) => key.variable)])
      if (other !== void 0) groups.join(name, other);
  }
  const mayMove = (name) => keysByName.get(name).length > 0 || rules.of(name).unordered;
  return groupedBy(names, (name) => groups.rootOf(name)).filter((group) => group.some(mayMove)).flatMap((group) => groupedBy(group, (name) => pools.actual.get(name).values.length)).flatMap((group) => {
    const named = group.flatMap((name) => keysByName.get(name));
    const keys = [...new Map(named.map((key) => [JSON.stringify(key), key])).values()];
    if (keys.length > 0 && keys.every(({ variable }) => group.includes(variable))) return { names: group, keys };
    return group.some((name) => rules.of(name).unordered) ? { names: group, keys: [] } : [];
  });
}
function keysOf(name, pools, rules) {
  const { matchBy = [], ignore } = rules.of(name);
  const sides = [pools.actual.get(name), pools.expected.get(name)].filter((side) => side !== void 0);
  return (ignore ? [] : matchBy).flatMap((key) => {
    if (sides.some(({ values }) => hasField(values, key))) return { variable: name, field: key };
    const variable = keyVariable(name, key, pools);
    if (variable !== void 0) return { variable };
    if (sides.length < 2 || sides.some(({ values }) => values.length === 0)) return [];
    throw missingKey(name, key, sides[1], pools);
  });
}
var hasField = (column, key) => column.mayHoldRecords() && !isBlank(fieldOf(column, key));
function keyVariable(name, key, { expected, actual }) {
  const parts = name.split(".");
  const candidates = parts.map((_, cut) => [...parts.slice(0, -cut - 1), key].join("."));
  return candidates.find((other) => actual.has(other)) ?? candidates.find((other) => expected.has(other));
}
function missingKey(name, key, { values }, pools) {
  const fields = values.fields();
  return new DriftgateError({
    key: name,
    message: `"match_by" names "${key}", which is neither a field nor a column of the results.`,
    remedy: suggestChoice(key, fields ? [...fields.keys()] : namesIn(pools.expected, pools.actual))
  });
}
function groupedBy(names, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const name of names) {
    const key = keyOf(name);
    if (groups.has(key)) groups.get(key).push(name);
    else groups.set(key, [name]);
  }
  return [...groups.values()];
}
var Groups = class {
  parents = /* @__PURE__ */ new Map();
  join(member, other) {
    const [root, otherRoot] = [this.rootOf(member), this.rootOf(other)];
    if (root !== otherRoot) this.parents.set(root, otherRoot);
  }
  rootOf(member) {
    let root = member;
    while (this.parents.has(root)) root = this.parents.get(root);
    return root;
  }
};

// src/results/codes.ts
function exactKey(value) {
  if (typeof value === "string") return JSON.stringify(value.normalize());
  if (isNumber(value)) return String(Number.isInteger(value) ? BigInt(value) : value);
  if (Array.isArray(value)) return `[${value.map(exactKey).join()}]`;
  if (!(value instanceof Map)) return String(value);
  const members = Array.from(value, ([key, member]) => `${JSON.stringify(key)}:${exactKey(member)}`);
  return `{${members.sort().join()}}`;
}
var ENTRY_BYTES = 96;
function codesOf(columns, keyOf = exactKey) {
  const budget = new HeapBudget("Its distinct values", "Split the table");
  const codes = /* @__PURE__ */ new Map();
  const codeOf = (key) => {
    if (!codes.has(key)) {
      budget.spend(codes.size + 1 < 2 ** 24 ? ENTRY_BYTES + 2 * key.length : Infinity);
      codes.set(key, codes.size + 1);
    }
    return codes.get(key);
  };
  return columns.map((column) => new Float64Array(column.length).map((_, row) => codeOf(keyOf(column.at(row)))));
}

// src/compare/pair/measures.ts
function measure(columns) {
  const measured = columns.map(measureColumn);
  const tests = measured.map(({ agree }) => agree);
  return {
    measures: measured.flatMap(({ measures }) => measures),
    agree: (expectedRow, actualRow) => tests.every((agree) => agree(expectedRow, actualRow))
  };
}
function measureColumn(column) {
  const { expected, actual, rule } = column;
  const sides = [expected, actual].map((side) => side.numbers());
  const numbers = joined(sides);
  const offset = expected.length;
  const agree = (one, other) => arePlainNumbers(numbers[one], numbers[other]) ? isWithin(numbers[one], numbers[other], rule.tolerance) : cellsAgree(expected.at(one), actual.at(other - offset), rule);
  if (numbers.every((number) => Math.abs(number) <= Number.MAX_SAFE_INTEGER))
    return { measures: [{ values: numbers, tolerance: rule.tolerance }], agree };
  const areNumbers = isNumeric(expected, sides[0]) && isNumeric(actual, sides[1]);
  return { measures: measuresOfCells(column, areNumbers ? numbers : void 0), agree };
}
function measuresOfCells({ expected, actual, rule }, numbers) {
  const sides = [expected, actual];
  const exact = { values: joined(codesOf(sides, (cell) => exactPartOf(cell, rule))), tolerance: EXACT };
  if (rule.tolerance === EXACT) return [exact];
  const sizes = numbers?.map(finiteOrZero) ?? joined(sides.map((side) => new Float64Array(side.length).map((_, row) => largestIn(side.at(row), rule, rule))));
  return [exact, { values: sizes, tolerance: rule.tolerance }];
}
function exactPartOf(value, rule) {
  if (Array.isArray(value)) return `[${value.map((element) => exactPartOf(element, rule)).join()}]`;
  if (!(value instanceof Map)) return isNumber(value) && rule.tolerance !== EXACT ? "#" : exactKey(value);
  const members = [...value].filter(([key]) => !rule.field(key).ignore);
  const parts = members.map(([key, member]) => JSON.stringify(key) + exactPartOf(member, rule.field(key)));
  return `{${parts.sort().join()}}`;
}
function largestIn(value, rule, whole) {
  if (rule.ignore) return 0;
  if (isNumber(value))
    return isSameTolerance(rule.tolerance, whole.tolerance) ? Math.abs(finiteOrZero(Number(value))) : 0;
  let largest = 0;
  if (typeof value === "object" && value !== null) {
    for (const [key, part] of value.entries())
      largest = Math.max(largest, largestIn(part, typeof key === "string" ? rule.field(key) : rule, whole));
  }
  return largest;
}
var isSameTolerance = (a, b) => a.tolerance === b.tolerance && a.tolerance_type === b.tolerance_type && a.absolute_floor === b.absolute_floor;
var finiteOrZero = (number) => Number.isFinite(number) ? number : 0;
function joined([expected, actual]) {
  const values = new Float64Array(expected.length + actual.length);
  values.set(expected);
  values.set(actual, expected.length);
  return values;
}
function radiusAt(value, tolerance) {
  if (tolerance === EXACT) return 0;
  const radius = tolerance.tolerance_type === "significant_digits" ? 2 * allowanceAt(2 * value, tolerance) : allowanceAt(value, tolerance);
  return radius + 8 * Number.EPSILON * (radius + Math.abs(value));
}
function sortBy(measures, rows) {
  return rows.sort((a, b) => {
    for (const { values } of measures) if (values[a] !== values[b]) return values[a] - values[b];
    return a - b;
  });
}
function* clustersOf(rows, measures) {
  const pending = [{ start: 0, end: rows.length, depth: 0 }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { start, end, depth } = part;
    const measure2 = measures[depth];
    if (!measure2 || end - start <= 1) {
      yield rows.subarray(start, end);
      continue;
    }
    if (end - start > 2) sortBy([measure2], rows.subarray(start, end));
    for (let first = start, next = start + 1; next <= end; next++) {
      if (next < end && !hasGap(measure2, rows[next - 1], rows[next])) continue;
      if (next - first <= 2) yield* smallClusters(rows.subarray(first, next), measures, depth + 1);
      else pending.push({ start: first, end: next, depth: depth + 1 });
      first = next;
    }
  }
}
function smallClusters(rows, measures, from) {
  for (let depth = from; rows.length === 2 && depth < measures.length; depth++)
    if (hasGap(measures[depth], rows[0], rows[1])) return [rows.subarray(0, 1), rows.subarray(1)];
  return [rows];
}
function hasGap({ values, tolerance }, one, other) {
  const size = Math.max(Math.abs(values[one]), Math.abs(values[other]));
  return Math.abs(values[other] - values[one]) > 2 * radiusAt(size, tolerance);
}

// src/compare/pair/matching.ts
var NEAR = 1e-3;
var TRIALS = { always: 1e7, forEachRow: 200, whenSpent: 16 };
var NONE = -1;
var Effort = class {
  left;
  constructor(rows) {
    this.left = TRIALS.always + TRIALS.forEachRow * rows;
  }
};
function largestMatching(rows, measured, effort) {
  const varying = byWidth(rows, measured.measures);
  const matching = new Matching(rows, varying.length > 0 ? varying : measured.measures, measured.agree, effort);
  if (varying.length > 1) matching.takeFreePartners(NEAR);
  matching.takeFreePartners(1);
  matching.improve();
  return matching.pairs();
}
function byWidth({ expected, actual }, measures) {
  const widths = measures.map((measure2) => {
    let [low, high] = [Infinity, -Infinity];
    for (const rows of [expected, actual]) {
      for (const row of rows) [low, high] = [Math.min(low, measure2.values[row]), Math.max(high, measure2.values[row])];
    }
    return { measure: measure2, width: (high - low) / radiusAt(Math.max(-low, high), measure2.tolerance) };
  });
  return widths.filter(({ width }) => width > 0).sort((a, b) => b.width - a.width).map(({ measure: measure2 }) => measure2);
}
var Matching = class {
  constructor(rows, measures, agree, effort) {
    this.measures = measures;
    this.agree = agree;
    this.effort = effort;
    this.expected = sortBy(measures, rows.expected.slice());
    this.actual = sortBy(measures, rows.actual.slice());
    this.partnerOfExpected = new Int32Array(this.expected.length).fill(NONE);
    this.partnerOfActual = new Int32Array(this.actual.length).fill(NONE);
    this.free = new Remaining(this.actual.length);
  }
  measures;
  agree;
  effort;
  expected;
  actual;
  partnerOfExpected;
  partnerOfActual;
  free;
  /** Gives each row that has none the first free partner within this share of its radius. */
  takeFreePartners(share) {
    for (const [one, partner] of this.partnerOfExpected.entries()) {
      if (partner !== NONE) continue;
      let trials = 0;
      for (const other of this.candidates(one, this.free, share)) {
        if (this.effort.left <= 0 && trials++ === TRIALS.whenSpent) break;
        if (!this.fits(one, other, share)) continue;
        this.link(one, other);
        break;
      }
    }
  }
  /** A row that is still alone takes another's partner, if that one can take yet another's, and so on (Berge, 1957). */
  improve() {
    const cameFrom = new Int32Array(this.actual.length);
    const unseen = new Remaining(this.actual.length);
    for (let grew = true; grew && this.effort.left > 0; ) {
      grew = false;
      unseen.reset();
      for (const [one, partner] of this.partnerOfExpected.entries())
        if (partner === NONE && this.augmentFrom(one, unseen, cameFrom)) grew = true;
    }
  }
  *pairs() {
    for (const [one, other] of this.partnerOfExpected.entries())
      if (other !== NONE) yield [this.expected[one], this.actual[other]];
  }
  augmentFrom(start, unseen, cameFrom) {
    const queue = [start];
    for (const one of queue) {
      for (const other of this.candidates(one, unseen, 1)) {
        if (this.effort.left <= 0) return false;
        if (!this.fits(one, other, 1)) continue;
        unseen.remove(other);
        cameFrom[other] = one;
        if (this.partnerOfActual[other] === NONE) return this.relink(other, cameFrom);
        queue.push(this.partnerOfActual[other]);
      }
    }
    return false;
  }
  relink(end, cameFrom) {
    for (let other = end; other !== NONE; ) {
      const one = cameFrom[other];
      const former = this.partnerOfExpected[one];
      this.link(one, other);
      other = former;
    }
    return true;
  }
  link(one, other) {
    this.partnerOfExpected[one] = other;
    this.partnerOfActual[other] = one;
    this.free.remove(other);
  }
  /** The actual rows among some that are near enough along the first measure. */
  *candidates(one, among, share) {
    const { values, tolerance } = this.measures[0];
    const value = values[this.expected[one]];
    const radius = share * radiusAt(value, tolerance);
    let [low, high] = [0, this.actual.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (values[this.actual[middle]] < value - radius) low = middle + 1;
      else high = middle;
    }
    const isNear = (other) => other < this.actual.length && values[this.actual[other]] <= value + radius;
    for (let other = among.from(low); isNear(other); other = among.from(other + 1)) yield other;
  }
  fits(one, other, share) {
    this.effort.left--;
    const [a, b] = [this.expected[one], this.actual[other]];
    const isNear = ({ values, tolerance }) => Math.abs(values[a] - values[b]) <= share * radiusAt(values[a], tolerance);
    return (share === 1 || this.measures.every(isNear)) && this.agree(a, b);
  }
};
var Remaining = class {
  next;
  constructor(count) {
    this.next = new Int32Array(count + 1);
    this.reset();
  }
  reset() {
    for (let place = 0; place < this.next.length; place++) this.next[place] = place;
  }
  remove(place) {
    if (this.next[place] === place) this.next[place] = place + 1;
  }
  /** The first that remains from this place on, or the count. */
  from(start) {
    const { next } = this;
    let place = start;
    while (next[place] !== place) place = next[place] = next[next[place]];
    return place;
  }
};

// src/compare/pair/rows.ts
function pairRows(table) {
  const { lengths, keys } = table;
  const pairing = new Pairing(table);
  const all = new Int32Array(lengths.expected + lengths.actual).map((_, row) => row);
  let repeatedKeys;
  for (const group of keys.length > 0 ? clustersOf(all.slice(), measure(keys).measures) : []) {
    const { expected, actual } = pairing.unpairedAmong(group);
    if (expected.length <= 1 && actual.length <= 1) {
      if (group.length === 2) pairing.link(expected[0], actual[0], true);
      continue;
    }
    repeatedKeys ??= { count: 0 };
    repeatedKeys.count++;
    if (actual.length > 1) repeatedKeys.actualRow ??= actual[0] - lengths.expected;
    pairing.pairAmong(group, true);
  }
  pairing.pairAmong(all, keys.length === 0);
  return { ...pairing.orders(), repeatedKeys };
}
var NONE2 = -1;
var Pairing = class {
  constructor(table) {
    this.table = table;
    this.partners = new Int32Array(table.lengths.expected + table.lengths.actual).fill(NONE2);
    this.effort = new Effort(this.partners.length);
  }
  table;
  partners;
  effort;
  certainPairs = 0;
  lazyMeasured;
  /** Distinct keys pair a table without a look at its other columns. */
  get measured() {
    return this.lazyMeasured ??= measure(this.table.others);
  }
  link(expected, actual, isCertain) {
    this.partners[expected] = actual;
    this.partners[actual] = expected;
    if (isCertain) this.certainPairs++;
  }
  /** Each side's rows that have no partner yet, in the order of the file. */
  unpairedAmong(rows) {
    const free = rows.filter((row) => this.partners[row] === NONE2).sort();
    const split = free.findLastIndex((row) => row < this.table.lengths.expected) + 1;
    return { expected: free.subarray(0, split), actual: free.subarray(split) };
  }
  /** First the rows that agree; then the rest, among equal identifiers and text before any others. */
  pairAmong(rows, haveSameKey) {
    const hasBothSides = () => Object.values(this.unpairedAmong(rows)).every(({ length }) => length > 0);
    if (hasBothSides() && !this.table.byRankAlone) this.pairAgreeing(this.unpairedAmong(rows), haveSameKey);
    if (!hasBothSides()) return;
    const exact = this.measured.measures.filter(({ tolerance }) => tolerance === EXACT);
    for (const alike of clustersOf(bothOf(this.unpairedAmong(rows)), exact)) this.pairByRank(this.unpairedAmong(alike));
    this.pairByRank(this.unpairedAmong(rows));
  }
  /** The order of the file is kept unless another pairs more rows, so any order never fails what position passes. */
  pairAgreeing(rows, isCertain) {
    const { expected, actual } = rows;
    const shared = Math.min(expected.length, actual.length);
    const inPlace = new Int32Array(shared).map((_, place) => place).filter((place) => this.measured.agree(expected[place], actual[place]));
    const moved = inPlace.length < shared ? this.agreeingPairs(rows) : void 0;
    if (moved && moved.expected.length > inPlace.length)
      for (const [index, row] of moved.expected.entries()) this.link(row, moved.actual[index], isCertain);
    else for (const place of inPlace) this.link(expected[place], actual[place], isCertain);
  }
  agreeingPairs(rows) {
    const { measures, agree } = this.measured;
    const [expected, actual] = [new Int32Array(rows.expected.length), new Int32Array(rows.expected.length)];
    let count = 0;
    for (const cluster of clustersOf(bothOf(rows), [...measures, ...measures])) {
      const sides = this.unpairedAmong(cluster);
      if (sides.expected.length === 0 || sides.actual.length === 0) continue;
      const only = [sides.expected[0], sides.actual[0]];
      const pairs = cluster.length > 2 ? largestMatching(sides, this.measured, this.effort) : agree(...only) ? [only] : [];
      for (const pair of pairs) [expected[count], actual[count++]] = pair;
    }
    return { expected: expected.subarray(0, count), actual: actual.subarray(0, count) };
  }
  /** Lowest with lowest. Columns that hold the same values on both sides say most about a row, so they sort first. */
  pairByRank({ expected, actual }) {
    const shared = Math.min(expected.length, actual.length);
    if (shared > 0 && expected.length + actual.length > 2) {
      const { measures } = this.measured;
      const steady = new Set(measures.filter((each) => holdsSameValues(each, { expected, actual })));
      const order = [...steady, ...measures.filter((each) => !steady.has(each))];
      for (const rows of [expected, actual]) sortBy(order, rows);
    }
    for (let place = 0; place < shared; place++) this.link(expected[place], actual[place], false);
  }
  orders() {
    const { lengths } = this.table;
    const all = this.partners.map((_, row) => row);
    const paired = all.subarray(0, lengths.expected).filter((row) => this.partners[row] !== NONE2);
    const surplus = this.unpairedAmong(all);
    const partners = paired.map((row) => this.partners[row]);
    return {
      expected: joined2(paired, surplus.expected),
      actual: joined2(partners, surplus.actual).map((row) => row - lengths.expected),
      areSameRows: 2 * this.certainPairs === this.partners.length
    };
  }
};
function holdsSameValues({ values, tolerance }, rows) {
  if (rows.expected.length !== rows.actual.length) return false;
  const sorted = (side) => Float64Array.from(side, (row) => values[row]).sort();
  const actual = sorted(rows.actual);
  return sorted(rows.expected).every((value, place) => isWithin(value, actual[place], tolerance));
}
var bothOf = ({ expected, actual }) => joined2(expected, actual);
function joined2(first, second) {
  const rows = new Int32Array(first.length + second.length);
  rows.set(first);
  rows.set(second, first.length);
  return rows;
}

// src/compare/pair/tables.ts
function pairTables(original, rules, options = {}) {
  const moving = rules.movesRows ? findMovingTables(original, rules) : [];
  const keyNames = new Set(
    moving.flatMap(({ keys }) => keys.flatMap((key) => key.field === void 0 ? key.variable : []))
  );
  const ruleOf = (name) => keyNames.has(name) ? { ...rules.of(name), ...asKey } : rules.of(name);
  const tables = /* @__PURE__ */ new Map();
  const paired = { expected: new Map(original.expected), actual: new Map(original.actual), original, tables, ruleOf };
  for (const table of moving) {
    const toPair = rowsToPair(table, paired, options);
    if (!toPair) continue;
    const rows = withPlace({ key: table.names[0] }, () => pairRows(toPair));
    moveRows(paired.expected, table.names, rows.expected);
    moveRows(paired.actual, table.names, rows.actual);
    const pairedTable = { ...table, rows };
    for (const name of table.names) tables.set(name, pairedTable);
  }
  return paired;
}
function rowsToPair(table, paired, options) {
  const { expected, actual } = paired.original;
  const isCompared = (name) => expected.has(name) && !paired.ruleOf(name).ignore && !options.isExempt?.(name);
  const lead = table.keys[0]?.variable ?? table.names.find(isCompared);
  if (lead === void 0 || !expected.has(lead)) return void 0;
  const lengths = { expected: expected.get(lead).values.length, actual: actual.get(lead).values.length };
  const runsAlong = (name) => expected.get(name)?.values.length === lengths.expected;
  if (!table.keys.every(({ variable }) => runsAlong(variable))) return void 0;
  const sidesOf = (name) => ({ expected: expected.get(name), actual: actual.get(name) });
  const isKey = (name, field) => table.keys.some((key) => key.variable === name && key.field === field);
  const others = table.names.filter((name) => isCompared(name) && runsAlong(name) && !isKey(name)).flatMap((name) => {
    const { values, infoMaps } = columnsAlong(sidesOf(name), paired.ruleOf(name));
    return [...values.filter(({ field }) => !isKey(name, field)), ...infoMaps];
  });
  const keys = table.keys.map((key) => keyColumn(key, sidesOf(key.variable)));
  return { lengths, keys, others, byRankAlone: options.byRankAlone };
}
function columnsAlong({ expected, actual }, rule) {
  const runsAlong = ({ infoMaps, values }) => infoMaps?.length === values.length;
  return {
    values: columnsOf({ expected: expected.values, actual: actual.values }, rule),
    infoMaps: runsAlong(expected) && runsAlong(actual) ? columnsOf({ expected: expected.infoMaps, actual: actual.infoMaps }, rule.infoMaps) : []
  };
}
function keyColumn(key, { expected, actual }) {
  return { expected: keyColumnOf(expected, key), actual: keyColumnOf(actual, key), rule: exactly };
}
var keyColumnOf = ({ values }, { field }) => field === void 0 ? values : fieldOf(values, field);
function moveRows(pool, names, rows) {
  const runsAlong = (column) => column.length === rows.length;
  const moved = withRows((column) => runsAlong(column) ? pickRows(column, rows) : column);
  for (const name of names) {
    const variable = pool.get(name);
    if (variable && runsAlong(variable.values)) pool.set(name, moved(variable));
  }
}
function formerRowsOf({ tables, expected, original }, name) {
  const hasMoved = expected.get(name)?.values !== original.expected.get(name)?.values;
  return hasMoved ? tables.get(name).rows.expected : void 0;
}
function tablesWithNewRows(names, { tables }) {
  return [...new Set(names.flatMap((name) => tables.get(name) ?? []))].filter(({ rows }) => !rows.areSameRows);
}

// src/compare/ignored-fields.ts
function ignoredFieldsOf({ values, infoMaps }, rule) {
  const ignored = /* @__PURE__ */ new Set();
  function enter(key, outer, prefix, visit) {
    const own = outer.field(key);
    if (own.ignore) ignored.add(prefix + key);
    else visit(own, `${prefix}${key}.`);
  }
  function visitColumn(column, rule2, prefix) {
    if (!column.mayHoldRecords()) return;
    const fields = column.fields();
    for (const [key, field] of fields ?? []) enter(key, rule2, prefix, visitColumn.bind(void 0, field));
    for (let row = 0; !fields && row < column.length; row++) {
      const kind = column.kindAt(row);
      if (kind === "object" || kind === "array") visitValue(column.at(row), rule2, prefix);
    }
  }
  function visitValue(value, rule2, prefix) {
    if (Array.isArray(value)) for (const element of value) visitValue(element, rule2, prefix);
    if (value instanceof Map)
      for (const [key, member] of value) enter(key, rule2, prefix, visitValue.bind(void 0, member));
  }
  if (rule.fieldRules.length === 0) return [];
  visitColumn(values, rule, "");
  if (infoMaps) visitColumn(infoMaps, rule.infoMaps, "info_maps.");
  return [...ignored];
}

// src/compare/pair/renames.ts
var CANDIDATES = 24;
function findRenames(removed, added, agree) {
  const renames = /* @__PURE__ */ new Map();
  if (removed.size === 0 || added.size === 0) return renames;
  const free = sortedBySize(added).reverse();
  const passed = [];
  for (const old of sortedBySize(removed)) {
    while (free.length > 0 && bySize(free.at(-1), old) < 0) passed.push(free.pop());
    const near = [...free.slice(-CANDIDATES).reverse(), ...passed.slice(-CANDIDATES)].filter(({ length, size }) => length === old.length && Math.abs(size - old.size) <= 0.5 * old.size + 1).map((candidate) => ({ candidate, edits: distance(old.name, candidate.name) })).sort((a, b) => a.edits - b.edits);
    const match = near.find(({ candidate }) => agree(old.name, candidate.name))?.candidate;
    if (!match) continue;
    renames.set(old.name, match.name);
    const list = bySize(match, old) < 0 ? passed : free;
    list.splice(list.lastIndexOf(match), 1);
  }
  return renames;
}
var bySize = (a, b) => a.length - b.length || a.size - b.size;
function sortedBySize(pool) {
  return Array.from(pool, ([name, { values }]) => {
    const numbers = values.numbers();
    let size = 0;
    for (const value of numbers.every(Number.isNaN) ? allNumbersOf(values) : numbers)
      if (Number.isFinite(value)) size += Math.abs(value);
    return { name, length: numbers.length, size };
  }).sort(bySize);
}

// src/compare/pools.ts
function comparePools(pools, ruleSet) {
  return comparePaired(pairTables(pools, new Rules(ruleSet, [pools.actual, pools.expected])));
}
function comparePaired(paired, names = namesIn(paired.expected, paired.actual)) {
  const comparison = { paired, differences: [], compared: 0, ignored: [] };
  const removed = /* @__PURE__ */ new Map();
  const added = /* @__PURE__ */ new Map();
  for (const name of names) {
    const [expected, actual] = [paired.expected.get(name), paired.actual.get(name)];
    if (paired.ruleOf(name).ignore) {
      comparison.ignored.push(name);
      continue;
    }
    comparison.compared++;
    if (!actual) removed.set(name, expected);
    else if (!expected) added.set(name, actual);
    else withPlace({ key: name }, addVariable.bind(void 0, comparison, name, { expected, actual }));
  }
  addUnpartnered(comparison, removed, added);
  return comparison;
}
function addVariable(comparison, name, sides) {
  const { expected, actual } = sides;
  const rule = comparison.paired.ruleOf(name);
  const result = compareVariable(sides, rule);
  for (const column of result.values) noteLargest(comparison, name, column);
  for (const column of result.infoMaps) noteLargest(comparison, `${name}.info_maps`, column);
  for (const field of ignoredFieldsOf(actual, rule)) comparison.ignored.push(`${name}.${field}`);
  if (passes(result)) return;
  const [values, infoMaps] = [result.values.filter(differs), result.infoMaps.filter(differs)];
  comparison.differences.push({ kind: "changed", name, expected, actual, values, infoMaps, shape: result.shape });
}
function noteLargest(comparison, variable, { field, rule, worst }) {
  const isPlace = rule.tolerance === EXACT || rule.tolerance.at_most !== void 0;
  const used = isPlace ? Math.min(worst.used, 1 + Number.EPSILON) : worst.used;
  if (used > (comparison.largest?.used ?? 0))
    comparison.largest = { variable, field, used, expected: worst.expected, actual: worst.actual };
}
function addUnpartnered(comparison, removed, added) {
  const { differences, paired } = comparison;
  const renames = findRenames(
    removed,
    added,
    (name, newName) => passes(compareVariable({ expected: removed.get(name), actual: added.get(newName) }, paired.ruleOf(newName)))
  );
  for (const [name, expected] of removed) {
    const newName = renames.get(name);
    if (newName === void 0) differences.push({ kind: "removed", name, expected });
    else differences.push({ kind: "renamed", name, newName, expected, actual: added.get(newName) });
  }
  const newNames = new Set(renames.values());
  for (const [name, actual] of added) if (!newNames.has(name)) differences.push({ kind: "added", name, actual });
  comparison.compared -= renames.size;
}
var namesOf = (difference) => difference.kind === "renamed" ? [difference.name, difference.newName] : [difference.name];

export {
  exactly,
  Rules,
  differencesBetween,
  cellsAgree,
  differs,
  compareColumns,
  numbersOf,
  compareVariable,
  passes,
  codesOf,
  pairTables,
  keyColumnOf,
  formerRowsOf,
  tablesWithNewRows,
  comparePools,
  comparePaired,
  namesOf
};
