import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  EXACT,
  allowanceAt,
  isWithin,
  overridden
} from "./chunk-4BESLYZR.js";
import {
  namesIn
} from "./chunk-BLI65XMN.js";
import {
  isIdentifier
} from "./chunk-P36H6WC2.js";
import {
  namesMatching
} from "./chunk-VTENLT5Z.js";
import {
  isNumber
} from "./chunk-OOFJWHRZ.js";

// src/compare/rules.ts
var exactly = { ignore: false, tolerance: EXACT, field: () => exactly };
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
  fieldMatches = /* @__PURE__ */ new Map();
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
    const isUsual = own.length + fieldRules.length === 0 && !isIdentifier(name) && !this.ruleSet.variableTolerances?.has(name);
    return isUsual ? this.usual ??= this.resolve(name, [], []) : this.resolve(name, own, fieldRules);
  }
  resolve(name, own, fieldRules) {
    const field = this.fieldOf(name);
    const settings = merged([...own, ...field === void 0 ? [] : this.matching(fieldRules, [field])]);
    const tolerance = this.ruleSet.variableTolerances?.get(name) ?? overridden(this.ruleSet.tolerance, settings);
    const inner = this.cellRule(fieldRules, tolerance, field === void 0 ? [] : [field]);
    return {
      ignore: settings.ignore ?? false,
      tolerance: isIdentifier(name) ? EXACT : tolerance,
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
  cellRule(fieldRules, tolerance, path, ignore = false) {
    const known = /* @__PURE__ */ new Map();
    const resolve = (key) => {
      const settings = merged(this.matching(fieldRules, [key, [...path, key].join(".")]));
      const own = isIdentifier(key) || tolerance === EXACT ? EXACT : overridden(tolerance, settings);
      return this.cellRule(fieldRules, own, [...path, key], settings.ignore);
    };
    const rule = {
      ignore,
      tolerance,
      field(key) {
        if (fieldRules.length === 0) return isIdentifier(key) ? exactly : rule;
        return known.get(key) ?? known.set(key, resolve(key)).get(key);
      }
    };
    return rule;
  }
  matching(fieldRules, spellings) {
    const rules = fieldRules.filter(({ field }) => {
      const id = JSON.stringify([field, spellings]);
      if (!this.fieldMatches.has(id)) this.fieldMatches.set(id, namesMatching([field], spellings).size > 0);
      return this.fieldMatches.get(id);
    });
    for (const rule of rules) this.used.add(rule);
    return rules;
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

// src/compare/cells.ts
function differencesBetween(expected, actual, rule, passes = isWithin) {
  const differences = [];
  const path = [];
  function visit(expected2, actual2, rule2) {
    if (expected2 instanceof Map && actual2 instanceof Map) visitRecords(expected2, actual2, rule2);
    else if (Array.isArray(expected2) && Array.isArray(actual2)) visitLists(expected2, actual2, rule2);
    else if (!leavesAgree(expected2, actual2, rule2.tolerance, passes))
      differences.push({ path: [...path], expected: expected2, actual: actual2 });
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
function leavesAgree(expected, actual, tolerance, passes) {
  if (expected === actual) return true;
  return isNumber(expected) && isNumber(actual) && numbersAgree(expected, actual, tolerance, passes);
}
function numbersAgree(expected, actual, tolerance, passes) {
  const rounded = Number(expected);
  if (!passes(rounded, Number(actual), tolerance)) return false;
  if (!isInteger(expected) || !isInteger(actual) || rounded !== Number(actual)) return true;
  const allowance = Number.isFinite(rounded) ? allowanceAt(rounded, tolerance) : 0;
  return Math.abs(Number(BigInt(actual) - BigInt(expected))) <= allowance;
}
var isInteger = (value) => typeof value === "bigint" || Number.isInteger(value);

export {
  exactly,
  Rules,
  asKey,
  differencesBetween,
  cellsAgree
};
