import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  Records,
  fieldOf,
  isBlank,
  pickRows,
  spellingsIn
} from "./chunk-H4HNXZXZ.js";
import {
  applyEdits,
  modify,
  parseJsonDocument,
  readJsonDocument,
  readSettings,
  schemaProblems
} from "./chunk-24EC2AG4.js";
import {
  Rules,
  asKey,
  cellsAgree,
  differencesBetween,
  exactly
} from "./chunk-NRV2QKY4.js";
import {
  DEFAULT_TOLERANCE,
  EXACT,
  allowanceAt,
  digitsProblems,
  isWithin,
  overridden
} from "./chunk-4BESLYZR.js";
import {
  isPlainJson,
  namesIn
} from "./chunk-BLI65XMN.js";
import {
  DISCLAIMER,
  withRows
} from "./chunk-P36H6WC2.js";
import {
  namesMatching
} from "./chunk-VTENLT5Z.js";
import {
  Column,
  allNumbersOf,
  asJson,
  cellsOf,
  isNumber,
  isNumeric,
  kindOfValue,
  numbersOfEach
} from "./chunk-OOFJWHRZ.js";
import {
  rufasTimestamp
} from "./chunk-WUSSWSBU.js";
import {
  findColumn,
  readCsv
} from "./chunk-WVUYL4IM.js";
import {
  HeapBudget
} from "./chunk-IEWITOLE.js";
import {
  readText
} from "./chunk-VL4FVEEF.js";
import {
  NOT_WRITTEN,
  displayPath,
  formatFloat,
  formatJson,
  isInside,
  isJsonObject,
  safeFileName
} from "./chunk-Z5V2NS3F.js";
import {
  didYouMean,
  distance,
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  collecting,
  throwIfAny,
  withPlace
} from "./chunk-QRZMPHBF.js";

// src/compare/pair/heading-case.ts
function withExpectedCase(pool, expected) {
  if ([...pool.keys()].every((name) => expected.has(name))) return pool;
  const [before, now] = [soleSpellings(expected), soleSpellings(pool)];
  return new Map(
    Array.from(pool, ([name, variable]) => {
      const spelling = now.get(name.toLowerCase()) && before.get(name.toLowerCase());
      return [
        spelling && (variable.table?.ignoresCase ?? expected.get(spelling).table?.ignoresCase) ? spelling : name,
        variable
      ];
    })
  );
}
function soleSpellings(pool) {
  const spellings = /* @__PURE__ */ new Map();
  for (const name of pool.keys())
    spellings.set(name.toLowerCase(), spellings.has(name.toLowerCase()) ? void 0 : name);
  return spellings;
}

// src/compare/worst.ts
var Worst = class {
  /** 1 is all of the allowance. */
  used = 0;
  expected = 0;
  actual = 0;
  row = 0;
  passes(expected, actual, tolerance, row) {
    const passes2 = isWithin(expected, actual, tolerance);
    const difference = Math.abs(actual - expected);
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
  const passes2 = arePlainNumbers(expected, actual) ? expected === actual || comparison.worst.passes(expected, actual, comparison.rule.tolerance, row) : otherCellsPass(comparison, row);
  if (passes2) return;
  comparison.fails[row] = 1;
  comparison.failures++;
}
function otherCellsPass({ expected, actual, rule, worst }, row) {
  return expected.hasSameCell(row, actual) || cellsAgree(expected.at(row), actual.at(row), rule, (...numbers) => worst.passes(...numbers, row));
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
  return fields.length > 0 ? fields : [{ expected, actual, rule }];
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
  if (typeof value === "string") return JSON.stringify(value);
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
  for (const field of ignoredFieldsOf(actual, rule)) comparison.ignored.push(`${name}.${field}`);
  if (passes(result)) return;
  const [values, infoMaps] = [result.values.filter(differs), result.infoMaps.filter(differs)];
  comparison.differences.push({ kind: "changed", name, expected, actual, values, infoMaps, shape: result.shape });
}
function noteLargest(comparison, variable, { field, rule, worst }) {
  const used = rule.tolerance === EXACT ? Math.min(worst.used, 1 + Number.EPSILON) : worst.used;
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
  const differIn = (reason, differs2) => {
    const seed = cells.findIndex(differs2);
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
  const runs = seeds.map((pool) => withExpectedCase(pool, expected));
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
  if (compared === 0 && expected.size > 0)
    throw noVerdict("Every variable is ignored, so nothing was compared.", 'Narrow the "ignore" rules.');
  const unmet = [
    ...Array.from(disagreements, ([variable, disagreement]) => ({ variable, kind: "seeds", ...disagreement })),
    ...unchangedAmong(mustChange, intended, actual),
    ...expected.size > 0 ? names.flatMap((name) => outOfRange(name, actual.get(name), lists.ranges.get(name))) : []
  ];
  const status = statusOf(domain, comparison.differences.length + unmet.length);
  return { ...comparison, compared, status, actual, intended, unmet, idleRules: rules.idle() };
}
function statusOf({ expected, hasWarning }, failures) {
  if (expected.size === 0) return "not_recorded";
  if (failures > 0) return "changed";
  return hasWarning ? "awaiting_review" : "pass";
}
var noVerdict = (message, remedy) => new DriftgateError({ message, remedy });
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

// src/rufas/saved-files.ts
import { basename as basename2, dirname, join as join2 } from "node:path";
var isAtTop = (name) => dirname(name) === ".";
function savedFilesOf(prefix, scenario, folder, seedCount) {
  return seedCount ? filesOfSeeds(prefix, scenario, folder, seedCount) : [onlyFile(prefix, folder)];
}
function filesOfSeeds(prefix, scenario, { path, fresh }, seedCount) {
  const [opening = "", closing = ""] = prefix.split(new RegExp(`(?=${SAVED})`));
  const ofSeeds = fresh.filter((name) => isAtTop(name) && name.startsWith(opening) && name.includes(closing));
  if (ofSeeds.length === seedCount) return ofSeeds;
  const averaged = fresh.find(
    (name) => dirname(name) === join2("averaged", scenario) && basename2(name).startsWith(prefix)
  );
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
  namesOf,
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
  readTasks,
  readVariableLists
};
