import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readJsonDocument,
  require_ajv,
  schemaProblems
} from "./chunk-VAS73C4Z.js";
import {
  cellsOf,
  hasDecimalPoint
} from "./chunk-ESJ5XN6B.js";
import {
  compilePattern,
  patternProblems,
  withPatternTimeLimit
} from "./chunk-DXI72Z3S.js";
import {
  pathOf,
  pointerOf
} from "./chunk-HWRUTGMU.js";
import {
  sum
} from "./chunk-HCR43W2J.js";
import {
  readCsv
} from "./chunk-E53W2RCE.js";
import {
  isMissing,
  parseNumber
} from "./chunk-OOTIB3WS.js";
import {
  displayPath,
  isJsonObject,
  nearbyName,
  ownMember,
  quoteJson
} from "./chunk-YTASG24W.js";
import {
  didYouMean,
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  plural
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  collecting,
  problemsOf,
  throwIfAny
} from "./chunk-KL3FAXB6.js";
import {
  __toESM
} from "./chunk-VX4HL5QL.js";

// src/validate/json-schema.ts
var import_ajv = __toESM(require_ajv(), 1);

// src/validate/property.ts
var MODIFIABILITIES = ["required locked", "required unlocked", "unrequired unlocked"];
var isScalar = ({ type }) => type !== "array" && type !== "object";
function startAnchored(pattern) {
  const { source, flags } = compilePattern(pattern);
  return new RegExp(`${flags.includes("m") ? "(?<![^])" : "^"}(?:${source})`, flags);
}
function describeProperty({
  type,
  nullable,
  minimum,
  maximum,
  minimum_length,
  maximum_length,
  pattern
}) {
  const range = (low, high, unit = "") => {
    if (low !== void 0 && high !== void 0) return ` ${unit ? "of" : "from"} ${low} to ${high}${unit}`;
    return low !== void 0 ? ` of at least ${low}${unit}` : high !== void 0 ? ` of at most ${high}${unit}` : "";
  };
  const text = {
    number: `a number${range(minimum, maximum)}`,
    string: `text${range(minimum_length, maximum_length, " characters")}${pattern ? ` that matches "${pattern}"` : ""}`,
    bool: "true or false",
    array: `a list${range(minimum_length, maximum_length, " items")}`,
    object: "an object"
  }[type];
  return nullable ? `${text}, or null` : text;
}

// src/validate/json-schema.ts
var JSON_TYPES = { number: "number", string: "string", bool: "boolean", array: "array", object: "object" };
function toJsonSchema(property, audience) {
  const { type, nullable, description, minimum, maximum, minimum_length, maximum_length, pattern, element, children } = property;
  const mayBeLeftOut = (child) => !child.modifiability.startsWith("required") && (child.nullable === true || child.default !== void 0);
  const anchored = pattern && audience === "editors" ? startAnchored(pattern) : void 0;
  const schema = {
    type: nullable ? [JSON_TYPES[type], "null"] : JSON_TYPES[type],
    description,
    default: isScalar(property) ? property.default : void 0,
    // Any bound at all keeps NaN out.
    minimum: minimum ?? (type === "number" && audience === "validator" ? -Infinity : void 0),
    maximum,
    [type === "array" ? "minItems" : "minLength"]: minimum_length,
    [type === "array" ? "maxItems" : "maxLength"]: maximum_length,
    // JSON Schema has no flags, so a pattern that needs one is left to the validator.
    pattern: anchored ? anchored.flags === "u" ? anchored.source : void 0 : pattern,
    items: element && toJsonSchema(element, audience),
    properties: children && Object.fromEntries(Array.from(children, ([name, child]) => [name, toJsonSchema(child, audience)])),
    required: children && audience === "editors" ? [...children].filter(([, child]) => !mayBeLeftOut(child)).map(([name]) => name) : void 0
  };
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== void 0));
}
var ajv = new import_ajv.Ajv({
  allErrors: true,
  messages: false,
  strict: false,
  strictNumbers: false,
  validateSchema: false,
  meta: false,
  ownProperties: true,
  code: { optimize: false, regExp: Object.assign(startAnchored, { code: "startAnchored" }) }
});
function faultsIn(value, property) {
  const validate = ajv.compile(toJsonSchema(property, "validator"));
  const patterns = patternsOf(property);
  if (patterns.length > 0) withPatternTimeLimit(patterns.join('" or "'), () => validate(value));
  else validate(value);
  const root = { here: false, below: /* @__PURE__ */ new Map() };
  for (const { instancePath } of validate.errors ?? []) {
    let node = root;
    for (const step of pathOf(instancePath, value)) {
      if (!node.below.has(step)) node.below.set(step, { here: false, below: /* @__PURE__ */ new Map() });
      node = node.below.get(step);
    }
    node.here = true;
  }
  return root;
}
function patternsOf({ pattern, element, children }) {
  return [
    pattern ?? [],
    element ? patternsOf(element) : [],
    [...children?.values() ?? []].flatMap(patternsOf)
  ].flat();
}
function acceptsScalar({ type, nullable, minimum = -Infinity, maximum = Infinity, ...text }, value) {
  if (value === null) return nullable === true;
  if (typeof value !== JSON_TYPES[type]) return false;
  if (typeof value === "number") return value >= minimum && value <= maximum;
  if (typeof value !== "string") return true;
  const { length } = Array.from(value);
  return length >= (text.minimum_length ?? 0) && length <= (text.maximum_length ?? Infinity) && startAnchored(text.pattern ?? "").test(value);
}

// src/validate/check-data.ts
var MOST_FIX_OPERATIONS = 1e4;
function checkData(data, group, tally, isStrict = false) {
  const checked = { accepted: {}, rejected: /* @__PURE__ */ new Set(), fixCount: 0, patch: [] };
  const path = [];
  function accept(value, property, faults) {
    if (tally.isDone) return void 0;
    const isRequired = property.modifiability.startsWith("required");
    if (value === void 0 ? isRequired || !property.nullable : faults?.here)
      return mend(value, property, value === void 0 && isRequired);
    if (value === void 0)
      tally.report("warning", () => ({ ...data.placeOf(path), message: "This key is missing, and counts as null." }));
    if (isScalar(property)) tally.counts.valid++;
    if (value === void 0 || value === null || isScalar(property)) return value ?? null;
    const within = (step, member, own) => {
      path.push(step);
      const result = accept(member, own, faults?.below.get(step));
      path.pop();
      return result;
    };
    if (Array.isArray(value)) {
      const elements = value.map((element, index) => within(index, element, property.element));
      return elements.includes(void 0) ? void 0 : elements;
    }
    const object = value;
    const members = Array.from(
      property.children,
      ([name, child]) => [name, within(name, ownMember(object, name), child)]
    );
    const usable = Object.fromEntries(members.filter((member) => member[1] !== void 0));
    if (path.length === 0) {
      checked.accepted = usable;
      checked.rejected = new Set(members.filter(([, member]) => member === void 0).map(([name]) => name));
    } else {
      warnOfUnknownKeys(object, property);
    }
    return members.every(([, member]) => member !== void 0) ? usable : void 0;
  }
  function warnOfUnknownKeys(object, { children }) {
    for (const key of Object.keys(object).filter((name) => !children.has(name))) {
      const unused = [...children.keys()].filter((name) => !Object.hasOwn(object, name));
      tally.report("warning", () => ({
        ...data.placeOf([...path, key]),
        message: "The properties do not know this key, so it is dropped.",
        remedy: didYouMean(key, unused)
      }));
    }
  }
  function mend(value, property, isRequired) {
    const fallback = isRequired ? void 0 : property.default;
    const isFixed = fallback !== void 0 && !isStrict;
    tally.counts[isFixed ? "fixed" : "invalid"]++;
    if (fallback !== void 0 && checked.fixCount++ < MOST_FIX_OPERATIONS) {
      checked.patch.push({ op: value === void 0 ? "add" : "replace", path: pointerOf(path), value: fallback });
    }
    const isInMixedColumn = property.type === "number" && typeof value === "string" && data.mixedColumns?.has(String(path[0]));
    if (isInMixedColumn && parseNumber(value) !== void 0) return isFixed ? fallback : void 0;
    tally.report(isFixed ? "fixed" : "error", () => {
      const spread = isInMixedColumn ? " It makes the whole column text, so every number in it fails too." : "";
      const message = `${describeFound(value, path, data)}, but expected ${describeProperty(property)}.${spread}`;
      const place = data.placeOf(path);
      if (isFixed) return { ...place, message: `${message} The default, ${quoteJson(fallback)}, takes its place.` };
      const advice = fallback === void 0 ? isRequired ? "It is required, so no default applies." : void 0 : `Its default is ${quoteJson(fallback)}.`;
      return {
        ...place,
        message,
        remedy: [value === void 0 ? "Add it." : "Correct it.", advice].filter(Boolean).join(" ")
      };
    });
    return isFixed ? fallback : void 0;
  }
  if (accept(data.value, group, faultsIn(data.value, group)) === void 0 && !isJsonObject(data.value))
    checked.rejected = new Set(group.children.keys());
  return checked;
}
function describeFound(value, path, data) {
  if (value === void 0)
    return path.length === 1 && data.mixedColumns ? "This column is missing" : "This key is missing";
  if (Number.isNaN(value)) return "Found no value (NaN)";
  return Array.isArray(value) ? `Found a list of ${value.length}` : `Found ${quoteJson(value)}`;
}

// src/validate/data-file.ts
var describeInputPath = (path) => path.map((step) => typeof step === "number" ? `[${step}]` : step).join(".");
function readDataFile(path, type, warnings) {
  if (type === "csv") return fromTable(readCsv(path, warnings));
  const document = readJsonDocument(path, warnings);
  return { ...document, placeOf: (way) => ({ ...document.placeOf(way), key: describeInputPath(way) || void 0 }) };
}
function fromTable({ file, columns, rows, lines }) {
  const mixedColumns = /* @__PURE__ */ new Set();
  const valuesOf = (name, column) => {
    const numbers = rows.map((row) => parseNumber(row[column]));
    if (!numbers.includes(void 0)) return numbers;
    const cells = rows.map((row) => row[column]);
    if (numbers.some(Number.isFinite)) mixedColumns.add(name);
    const isBoolean = cells.every((cell) => /^(true|false)$/i.test(cell) || isMissing(cell));
    return cells.map((cell) => isMissing(cell) ? NaN : isBoolean ? /^t/i.test(cell) : cell);
  };
  const floatColumns = /* @__PURE__ */ new Map();
  return {
    file,
    value: Object.fromEntries(columns.map((name, column) => [name, valuesOf(name, column)])),
    mixedColumns,
    placeOf: (path) => ({
      file,
      line: typeof path[1] === "number" ? lines[path[1]] : 1,
      key: describeInputPath(path) || void 0
    }),
    isFloatAt([name]) {
      if (!floatColumns.has(name))
        floatColumns.set(
          name,
          rows.some((row) => !/^[+-]?\d+$/.test(row[columns.indexOf(String(name))] ?? ""))
        );
      return floatColumns.get(name);
    }
  };
}

// src/validate/cross/item.ts
var RuleFault = class extends Error {
};
var listOf = (items) => ({ value: items.map(({ value }) => value), items });
function childOf(parent, step) {
  const { value: container, source } = parent;
  const index = /^\d+$/.test(String(step)) ? Number(step) : -1;
  if (Array.isArray(container))
    return parent.items?.[index] ?? (index in container ? { value: container[index], source, parent, step: index } : void 0);
  const value = isJsonObject(container) ? ownMember(container, String(step)) : void 0;
  return value === void 0 ? void 0 : { value, source, parent, step };
}
function itemsOf(parent) {
  const { value: container, source, items } = parent;
  if (Array.isArray(container)) return items ?? container.map((value, step) => ({ value, source, parent, step }));
  return isJsonObject(container) ? Object.entries(container).map(([step, value]) => ({ value, source, parent, step })) : void 0;
}
var pathTo = ({ parent, step }) => parent ? [...pathTo(parent), step] : [];
function isFloat(item) {
  return !Number.isInteger(item.value) || (item.computed?.isFloat ?? item.source?.isFloatAt(pathTo(item)) ?? false);
}

// src/validate/cross/operations.ts
var average = (values) => values.length ? sum(values) / values.length : 0;
var ARITHMETIC = {
  sum,
  product: (values) => values.reduce((product, value) => product * value, 1),
  average,
  standard_deviation(values) {
    const mean = average(values);
    return Math.sqrt(average(values.map((value) => (value - mean) ** 2)));
  },
  difference: ([first, ...others]) => others.length ? sum([first, ...others.map((value) => -value)]) : null,
  division: ([first, ...others]) => others.length && !others.includes(0) ? others.reduce((quotient, value) => quotient / value, first) : null
};
function calculate(operation, items) {
  const numbers = items.map(({ value: value2 }) => {
    if (typeof value2 === "number" || typeof value2 === "boolean") return Number(value2);
    throw new RuleFault(`"${operation}" needs numbers, and found ${quoteJson(value2)}`);
  });
  const value = ARITHMETIC[operation](numbers);
  const cancels = operation !== "product" && operation !== "division";
  const size = items.reduce(
    (most, item, index) => Math.max(most, cancels ? item.computed?.size ?? Math.abs(numbers[index]) : 0),
    Math.abs(value ?? 0)
  );
  const keepsIntegers = ["sum", "product", "difference"].includes(operation);
  return {
    value,
    computed: {
      size,
      isFloat: !keepsIntegers || items.some((item) => typeof item.value === "number" && isFloat(item))
    }
  };
}

// src/validate/cross/relationships.ts
import { isDeepStrictEqual } from "node:util";
var ROUNDING = 1e-12;
function relate(relationship, left, right, percent = 0) {
  const every = (test) => {
    const failing = [...left.keys()].filter((index) => !test(left[index], index));
    return { holds: failing.length === 0, failing };
  };
  const pairwise = (test) => {
    if (left.length !== right.length)
      throw new RuleFault(`the left side has ${left.length} values and the right ${right.length}`);
    return every((item, index) => test(item, right[index]));
  };
  const equal = (a, b) => areEqual(a, b, percent);
  switch (relationship) {
    case "equal":
      return pairwise(equal);
    case "not_equal":
      return { holds: !pairwise(equal).holds, failing: [] };
    case "greater":
      return pairwise((a, b) => isGreater(a, b) && !equal(a, b));
    case "greater_or_equal_to":
      return pairwise((a, b) => isGreater(a, b) || a.value !== null && equal(a, b));
    case "is_equal_length":
      return { holds: left.length === right.length, failing: [] };
    case "is_null":
      return every(({ value }) => value === null);
    case "is_not_null":
      return every(({ value }) => value !== null);
    case "is_in": {
      const known = new Set(right.map(({ value }) => value));
      return every((item) => known.has(item.value) || right.some((other) => equal(item, other)));
    }
    case "is_of_type":
      return every(typeTest(textOf(right[0], "the name of a type")));
    case "regex": {
      const pattern = textOf(right[0], "a pattern");
      try {
        const { source, flags } = compilePattern(pattern);
        const whole = new RegExp(`(?<![^])(?:${source})(?![^])`, flags);
        return withPatternTimeLimit(
          pattern,
          () => every(({ value }) => typeof value === "string" && whole.test(value))
        );
      } catch (error) {
        throw new RuleFault(
          problemsOf(error)[0].message.replace(/^./, (first) => first.toLowerCase()).replace(/\.$/, "")
        );
      }
    }
  }
}
var numberOf = ({ value }) => typeof value === "number" || typeof value === "boolean" ? Number(value) : NaN;
function areEqual(a, b, percent) {
  const [x, y] = [numberOf(a), numberOf(b)];
  if (x === y) return true;
  if (!Number.isFinite(x - y)) return typeof a.value !== "number" && isDeepStrictEqual(a.value, b.value);
  const rounding = ROUNDING * Math.max(a.computed?.size ?? 0, b.computed?.size ?? 0);
  return Math.abs(x - y) <= Math.max(rounding, percent / 100 * Math.abs(y));
}
function isGreater(a, b) {
  return typeof a.value === "string" && typeof b.value === "string" ? a.value > b.value : numberOf(a) > numberOf(b);
}
function textOf(item, what) {
  if (typeof item?.value === "string") return item.value;
  throw new RuleFault(`the right side must be ${what}, and is ${quoteJson(item?.value)}`);
}
function typeTest(name) {
  const type = name.trim().toLowerCase();
  if (["string", "boolean", "number"].includes(type)) return ({ value }) => typeof value === type;
  if (type === "integer" || type === "float")
    return (item) => typeof item.value === "number" && isFloat(item) === (type === "float");
  throw new RuleFault(`"${name}" is none of the types string, integer, float, boolean and number`);
}

// src/validate/cross/expression.ts
function evaluate(expression, scope, mayBeNull) {
  const items = expression.for_each ? forEach(expression.for_each, scope) : aggregate(expression.aggregation ?? expression, scope, mayBeNull);
  if (expression.save_as) scope.set(expression.save_as, listOf(items));
  return items;
}
function aggregate({ operation = "no_op", operands, ordered_variables, mode, apply_to }, scope, mayBeNull) {
  const aliases = operands ?? ordered_variables;
  if (!aliases) throw new RuleFault("a side names no operands");
  const values = aliases.map((alias) => scope.get(alias, mayBeNull)).map((item) => aliases.length > 1 && item.items?.length === 1 ? item.items[0] : item);
  const lists = values.map(itemsOf);
  const list = lists.find(Boolean);
  if (!list) return operation === "no_op" ? values : [calculate(operation, values)];
  const isWhole = (mode ?? apply_to) === "aggregate" || apply_to === "group";
  if (values.length > 1) {
    if (!scope.combinesSeries || operation === "no_op" || isWhole)
      throw new RuleFault("a list or an object must be the only operand of its side");
    if (lists.some((each) => each && each.length !== list.length))
      throw new RuleFault("the series to be combined differ in length");
    return list.map(
      (_, step) => calculate(
        operation,
        values.map((value, operand) => lists[operand]?.[step] ?? value)
      )
    );
  }
  if (!mode && !apply_to)
    throw new RuleFault(
      `"${aliases[0]}" is a list or an object, so the side needs "${operands ? "mode" : "apply_to"}"`
    );
  if (!isWhole) return list;
  return [operation === "no_op" ? listOf(list) : calculate(operation, list)];
}
function forEach(loop, scope) {
  if (loop.value_to_compare === void 0 === (loop.field_to_compare === void 0)) {
    throw new RuleFault('"for_each" needs just one of "value_to_compare" and "field_to_compare"');
  }
  const source = scope.get(loop.in, false);
  if (!Array.isArray(source.value) || !source.value.every(isJsonObject))
    throw new RuleFault(`"${loop.in}" is not a list of objects`);
  const fieldOf = (item, field) => childOf(item, field) ?? { value: null };
  const fixed = loop.value_to_compare === void 0 ? void 0 : scope.get(loop.value_to_compare, loop.relationship.endsWith("_null"));
  const others = fixed && (Array.isArray(fixed.value) ? itemsOf(fixed) : [fixed]);
  const items = itemsOf(source);
  const passes = (item) => relate(loop.relationship, [fieldOf(item, loop.field)], others ?? [fieldOf(item, loop.field_to_compare)]).holds;
  if (loop.mode === "filter")
    return items.filter(passes).map((item) => loop.field_to_save === void 0 ? item : fieldOf(item, loop.field_to_save));
  const culprit = items.find((item) => !passes(item));
  return [{ ...culprit && fieldOf(culprit, loop.field), value: !culprit, items: void 0 }];
}

// src/validate/cross/check-rules.ts
function checkRules(blocks, data, tally) {
  for (const block of blocks) if (!tally.isDone) checkBlock(block, data, tally);
}
function checkBlock(placed, data, tally) {
  const { block, document, path } = placed;
  const { rules = [], apply_when: conditions = [], description = "unnamed block" } = block;
  const scope = scopeOf(placed, data, tally);
  function attempt(clause, way) {
    try {
      return tryClause(clause, scope);
    } catch (error) {
      if (!(error instanceof RuleFault)) throw error;
      tally.ruleCounts.failed++;
      tally.report("error", () => ({
        ...document.placeOf([...path, ...way]),
        message: `The rule "${description}" cannot be checked: ${error.message}.`
      }));
      return void 0;
    }
  }
  if (!scope || !conditions.every((clause, index) => attempt(clause, ["apply_when", index])?.holds)) {
    tally.ruleCounts.skipped += rules.length;
    return;
  }
  for (const [index, clause] of rules.entries()) {
    const trial = tally.isDone ? void 0 : attempt(clause, ["rules", index]);
    if (!trial) continue;
    tally.ruleCounts[trial.holds ? "passed" : "failed"]++;
    if (!trial.holds)
      tally.report(
        "error",
        () => describeFailure(description, clause, trial, document.placeOf([...path, "rules", index]))
      );
  }
}
function scopeOf({ block, document, path }, data, tally) {
  const section = block.aliases ? "aliases" : "target_and_save";
  const { variables = {}, constants = {} } = block[section] ?? {};
  const aliases = new Map(Object.entries(variables).map(([alias, address]) => [alias, data.at(address)]));
  if ([...aliases.values()].includes(void 0)) return void 0;
  const root = { value: document.value, source: { placeOf: () => ({}), isFloatAt: document.isFloatAt } };
  for (const alias of Object.keys(constants)) {
    aliases.set(
      alias,
      [...path, section, "constants", alias].reduce((item, step) => childOf(item, step), root)
    );
  }
  return {
    combinesSeries: data.combinesSeries,
    set: (alias, item) => void aliases.set(alias, item),
    get(alias, mayBeNull) {
      const found = aliases.get(alias);
      if (found === void 0)
        throw new RuleFault(`there is no alias "${alias}"${asHint(didYouMean(alias, aliases.keys()))}`);
      if (typeof found === "string") {
        if (!mayBeNull) throw new RuleFault(found);
        tally.report("warning", () => ({
          ...document.placeOf([...path, section, "variables", alias]),
          message: `It counts as null: ${found}.`
        }));
        return { value: null };
      }
      if (found.value === null && !mayBeNull) throw new RuleFault(`"${alias}" is null`);
      return found;
    }
  };
}
var asHint = (question) => question ? ` (${question.replace("Did", "did")})` : "";
function tryClause({ left_hand, right_hand, relationship, tolerance }, scope) {
  const isNullTest = relationship.endsWith("_null");
  const left = evaluate(left_hand, scope, isNullTest);
  const right = isNullTest ? [] : evaluate(right_hand, scope, false);
  return { ...relate(relationship, left, right, tolerance), left, right };
}
function describeFailure(description, { relationship }, { left, right, failing }, rulePlace) {
  const [first] = failing;
  const isPairwise = ["equal", "greater", "greater_or_equal_to"].includes(relationship);
  const shown = (items) => quoteJson(items.length === 1 ? items[0].value : items.map(({ value }) => value));
  const [ours, theirs] = first === void 0 ? [left, right] : [[left[first]], isPairwise ? [right[first]] : right];
  const sides = relationship === "is_equal_length" ? `the left side has ${plural(left.length, "value")} and the right ${right.length}` : `the left side is ${shown(ours)}${relationship.endsWith("_null") ? "" : ` and the right is ${shown(theirs)}`}`;
  const where = first !== void 0 && left.length > 1 ? ` at ${failing.length} of ${plural(left.length, "position")}, first at ${first}` : "";
  const message = `The rule "${description}" fails${where}: ${sides}, so "${relationship}" does not hold.`;
  const dataPlace = first === void 0 ? void 0 : ours[0].source?.placeOf(pathTo(ours[0]));
  if (!(dataPlace?.file ?? dataPlace?.key)) return { ...rulePlace, message };
  return { ...dataPlace, message, remedy: `The rule is at ${rulePlace.file}:${rulePlace.line}.` };
}

// src/validate/cross/addresses.ts
function inputData(inputs) {
  return {
    combinesSeries: false,
    at(address) {
      const [name = "", ...steps] = address.split(".");
      const input = inputs.get(name);
      if (!input) return `the address "${address}" names no input${asHint(didYouMean(name, inputs.keys()))}`;
      return (steps.length ? input.rejected.has(steps[0]) : input.rejected.size > 0) ? void 0 : follow(input.item, steps, address, false);
    }
  };
}
function resultsData(pool) {
  return {
    combinesSeries: true,
    at(address) {
      const parts = address.split(".");
      const cut = parts.findLastIndex((_, index) => pool.has(parts.slice(0, index + 1).join("."))) + 1;
      if (cut === 0) return `the address "${address}" names no variable${asHint(didYouMean(address, pool.keys()))}`;
      const name = parts.slice(0, cut).join(".");
      const variable = pool.get(name);
      const source = {
        placeOf: (path) => ({ key: describeInputPath([name, ...path]) }),
        isFloatAt: () => hasDecimalPoint(variable.values)
      };
      return follow({ value: cellsOf(variable.values), source }, parts.slice(cut), address, true);
    }
  };
}
function follow(start, steps, address, readsColumns) {
  let item = start;
  for (const step of steps) {
    const cells = readsColumns && Array.isArray(item.value) && !/^\d+$/.test(step) ? itemsOf(item).flatMap((row) => childOf(row, step) ?? []) : [];
    const next = cells.length > 0 ? listOf(cells) : childOf(item, step);
    if (!next)
      return `the address "${address}" leads nowhere at "${step}"${asHint(isJsonObject(item.value) ? didYouMean(step, Object.keys(item.value)) : void 0)}`;
    item = next;
  }
  return item;
}

// schemas/cross-validation.schema.json
var cross_validation_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    "cross-validation": {
      anyOf: [
        {
          type: "array",
          items: {
            $ref: "#/definitions/Block"
          }
        },
        {
          type: "object",
          additionalProperties: {
            not: {}
          }
        }
      ]
    },
    cross_validation: {
      anyOf: [
        {
          type: "array",
          items: {
            $ref: "#/definitions/Block"
          }
        },
        {
          type: "object",
          additionalProperties: {
            not: {}
          }
        }
      ]
    }
  },
  additionalProperties: true,
  description: "Cross-validation rules, in either of RuFaS's two shapes.",
  definitions: {
    Block: {
      type: "object",
      properties: {
        description: {
          type: "string"
        },
        aliases: {
          $ref: "#/definitions/Aliases"
        },
        target_and_save: {
          $ref: "#/definitions/Aliases"
        },
        apply_when: {
          type: "array",
          items: {
            $ref: "#/definitions/Clause"
          }
        },
        rules: {
          type: "array",
          items: {
            $ref: "#/definitions/Clause"
          }
        }
      },
      additionalProperties: false
    },
    Aliases: {
      type: "object",
      properties: {
        variables: {
          type: "object",
          additionalProperties: {
            type: "string"
          },
          description: "The address of each, such as `animal.pens.0.name`."
        },
        constants: {
          type: "object",
          additionalProperties: {}
        }
      },
      additionalProperties: false
    },
    Clause: {
      type: "object",
      properties: {
        description: {
          type: "string"
        },
        left_hand: {
          $ref: "#/definitions/Expression"
        },
        right_hand: {
          $ref: "#/definitions/Expression"
        },
        relationship: {
          $ref: "#/definitions/Relationship"
        },
        tolerance: {
          type: "number",
          description: "How many percent of the right side two numbers may be apart and still be equal.",
          minimum: 0
        }
      },
      required: [
        "left_hand",
        "right_hand",
        "relationship"
      ],
      additionalProperties: false
    },
    Expression: {
      type: "object",
      properties: {
        operation: {
          $ref: "#/definitions/Operation"
        },
        operands: {
          type: "array",
          items: {
            type: "string"
          },
          minItems: 1
        },
        ordered_variables: {
          type: "array",
          items: {
            type: "string"
          },
          minItems: 1
        },
        mode: {
          type: "string",
          enum: [
            "element_wise",
            "aggregate"
          ]
        },
        apply_to: {
          type: "string",
          enum: [
            "individual",
            "group"
          ]
        },
        aggregation: {
          $ref: "#/definitions/Aggregation"
        },
        for_each: {
          $ref: "#/definitions/ForEach"
        },
        save_as: {
          type: "string"
        }
      },
      additionalProperties: false
    },
    Operation: {
      type: "string",
      enum: [
        "no_op",
        "sum",
        "product",
        "average",
        "standard_deviation",
        "difference",
        "division"
      ]
    },
    Aggregation: {
      type: "object",
      properties: {
        operation: {
          $ref: "#/definitions/Operation"
        },
        operands: {
          type: "array",
          items: {
            type: "string"
          },
          minItems: 1
        },
        ordered_variables: {
          type: "array",
          items: {
            type: "string"
          },
          minItems: 1
        },
        mode: {
          type: "string",
          enum: [
            "element_wise",
            "aggregate"
          ]
        },
        apply_to: {
          type: "string",
          enum: [
            "individual",
            "group"
          ]
        }
      },
      additionalProperties: false
    },
    ForEach: {
      type: "object",
      properties: {
        in: {
          type: "string"
        },
        field: {
          type: "string"
        },
        relationship: {
          $ref: "#/definitions/Relationship"
        },
        mode: {
          type: "string",
          enum: [
            "enforce",
            "filter"
          ]
        },
        value_to_compare: {
          type: "string"
        },
        field_to_compare: {
          type: "string"
        },
        field_to_save: {
          type: "string"
        }
      },
      required: [
        "in",
        "field",
        "relationship",
        "mode"
      ],
      additionalProperties: false
    },
    Relationship: {
      type: "string",
      enum: [
        "equal",
        "not_equal",
        "greater",
        "greater_or_equal_to",
        "is_equal_length",
        "is_null",
        "is_not_null",
        "is_in",
        "is_of_type",
        "regex"
      ]
    }
  }
};

// src/validate/cross/rule-file.ts
var KEYS = ["cross-validation", "cross_validation"];
function blocksIn(document) {
  throwIfAny(schemaProblems(document, cross_validation_schema_default));
  const file = document.value;
  return KEYS.flatMap(
    (key) => Array.isArray(file[key]) ? file[key].map((block, index) => ({ block, document, path: [key, index] })) : []
  );
}
function readRuleFile(path) {
  const document = readJsonDocument(path);
  const { file, value } = document;
  if (isJsonObject(value) && KEYS.some((key) => key in value)) return blocksIn(document);
  throw new DriftgateError({
    file,
    message: "The file holds no rules.",
    remedy: 'List them under the key "cross_validation".'
  });
}

// src/validate/metadata.ts
import { existsSync } from "node:fs";
import { resolve } from "node:path";

// schemas/rufas-metadata.schema.json
var rufas_metadata_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    files: {
      type: "object",
      additionalProperties: {
        $ref: "#/definitions/MetadataEntry"
      }
    }
  },
  required: [
    "files"
  ],
  additionalProperties: true,
  description: "A RuFaS metadata file.",
  definitions: {
    MetadataEntry: {
      type: "object",
      properties: {
        type: {
          type: "string",
          enum: [
            "json",
            "csv"
          ]
        },
        properties: {
          type: "string",
          description: "The group of properties that the file must have.",
          minLength: 1
        },
        path: {
          $ref: "#/definitions/FilePath"
        },
        paths: {
          type: "array",
          items: {
            $ref: "#/definitions/FilePath"
          },
          minItems: 1
        },
        title: {
          type: "string"
        },
        description: {
          type: "string"
        }
      },
      required: [
        "type",
        "properties"
      ],
      additionalProperties: false
    },
    FilePath: {
      type: "string",
      minLength: 1
    }
  }
};

// src/validate/metadata.ts
var RUFAS_PROPERTIES = ["default", "tasks_properties", "commodity_properties"].map(
  (name) => `RUFAS/input/metadata/properties/${name}.json`
);
function readMetadata({ metadata, root = ".", properties }) {
  const document = readJsonDocument(metadata);
  throwIfAny(schemaProblems(document, rufas_metadata_schema_default));
  const problems = [];
  const entries = /* @__PURE__ */ new Map();
  for (const [name, entry] of Object.entries(document.value.files)) {
    if (name === "properties" && properties?.length) continue;
    const located = (path, ...key) => {
      const absolute = resolve(root, path);
      const remedy = () => nearbyName(absolute) ?? `Paths are relative to the input root, now "${displayPath(root)}"; set another with --root.`;
      if (!existsSync(absolute))
        problems.push({
          ...document.placeOf(["files", name, ...key]),
          message: `There is no file "${path}".`,
          remedy: remedy()
        });
      return absolute;
    };
    if (!entry.path && !entry.paths)
      problems.push({
        ...document.placeOf(["files", name]),
        message: "The entry names no file.",
        remedy: 'Add "path".'
      });
    entries.set(name, {
      ...entry,
      path: entry.path && located(entry.path, "path"),
      paths: entry.paths?.map((path, index) => located(path, "paths", index))
    });
  }
  const named = entries.get("properties");
  entries.delete("properties");
  const usual = () => RUFAS_PROPERTIES.map((path) => resolve(root, path)).filter((path) => existsSync(path));
  const propertiesFiles = properties?.length ? properties : named?.paths ?? (named?.path ? [named.path] : usual());
  if (propertiesFiles.length === 0 && !named) {
    const remedy = `Name them with --properties, or with "properties" in the scenario's "inputs".`;
    problems.push({ ...document.placeOf(["files"]), message: "The metadata names no properties files.", remedy });
  }
  if (entries.size === 0)
    problems.push({
      ...document.placeOf(["files"]),
      message: "It lists nothing to validate.",
      remedy: "Add an entry."
    });
  throwIfAny(problems);
  return { document, entries, propertiesFiles };
}

// src/validate/read-properties.ts
var COMMON_KEYS = ["type", "description", "nullable", "modifiability", "default"];
var LENGTHS = ["minimum_length", "maximum_length"];
var BOUNDS = ["minimum", "maximum"];
var OWN_KEYS = {
  number: BOUNDS,
  string: ["pattern", ...LENGTHS],
  bool: [],
  array: ["properties", ...LENGTHS],
  object: []
};
var KINDS_OF_VALUE = {
  ...Object.fromEntries([...BOUNDS, ...LENGTHS].map((key) => [key, "number"])),
  pattern: "string",
  nullable: "boolean"
};
function readProperties(paths, depthLimit = 7) {
  const reading = { depthLimit, problems: [], warnings: [] };
  const groups = /* @__PURE__ */ new Map();
  for (const path of paths) {
    const document = collecting(reading.problems, () => readJsonDocument(path, reading.warnings));
    if (document) for (const [name, group] of new PropertiesReader(document, reading).groups()) groups.set(name, group);
  }
  throwIfAny(reading.problems);
  return { groups, warnings: reading.warnings };
}
var PropertiesReader = class {
  constructor(document, reading) {
    this.document = document;
    this.reading = reading;
  }
  document;
  reading;
  groups() {
    return Object.entries(this.objectAt([], this.document.value) ?? {}).map(([name, value]) => {
      const { data_collection_app_compatible, ...fields } = this.objectAt([name], value) ?? {};
      return [
        name,
        {
          type: "object",
          modifiability: "unrequired unlocked",
          children: this.children([name], Object.entries(fields))
        }
      ];
    });
  }
  children(path, members) {
    return new Map(
      members.flatMap(
        ([name, value]) => [this.property([...path, name], value)].flatMap((child) => child ? [[name, child]] : [])
      )
    );
  }
  property(path, value) {
    const written = this.objectAt(path, value);
    if (!written) return void 0;
    if (path.length > this.reading.depthLimit) {
      this.complain(
        path,
        `It lies ${path.length} levels deep, and the limit is ${this.reading.depthLimit}.`,
        "Flatten it, or raise the depth limit."
      );
      return void 0;
    }
    const { type } = written;
    if (typeof type !== "string" || !Object.hasOwn(OWN_KEYS, type)) {
      const message = type === void 0 ? 'The property has no "type".' : `The type ${quoteJson(type)} is not known.`;
      this.complain(
        [...path, "type"],
        message,
        suggestChoice(typeof type === "string" ? type : "", Object.keys(OWN_KEYS))
      );
      return void 0;
    }
    const isChild = ([key, member]) => !COMMON_KEYS.includes(key) || isJsonObject(member) && "type" in member && key !== "default";
    const childMembers = type === "object" ? Object.entries(written).filter(isChild) : [];
    const own = Object.fromEntries(
      Object.entries(written).filter(([key]) => !childMembers.some(([name]) => name === key))
    );
    const faultsBefore = this.reading.problems.length;
    this.checkKeys(path, own, [...COMMON_KEYS, ...OWN_KEYS[type]]);
    const { properties, default: fallback, ...settings } = own;
    const property = { ...settings, modifiability: this.modifiability(path, own.modifiability) };
    if (type === "array") property.element = this.property([...path, "properties"], properties);
    if (type === "object") {
      if (childMembers.length === 0)
        this.complain(path, "The object has no properties.", 'Put at least one beside "type".');
      property.children = this.children(path, childMembers);
    }
    if (isScalar(property) && fallback !== void 0 && this.reading.problems.length === faultsBefore) {
      const isExempt = fallback === "" && type === "string";
      if (!isExempt && !acceptsScalar(property, fallback)) {
        this.complain(
          [...path, "default"],
          `The default is ${quoteJson(fallback)}.`,
          `It must be ${describeProperty(property)}.`
        );
      }
      property.default = fallback;
    }
    return property;
  }
  checkKeys(path, own, known) {
    for (const [key, value] of Object.entries(own)) {
      const kind = ownMember(KINDS_OF_VALUE, key);
      if (!known.includes(key))
        this.complain([...path, key], "This key is not known for this type.", suggestChoice(key, known));
      else if (kind && (typeof value !== kind || Number.isNaN(value)))
        this.complain([...path, key], `Found ${quoteJson(value)}.`, `Give a ${kind}.`);
      else if (key === "pattern")
        this.reading.problems.push(...patternProblems(value, () => this.document.placeOf([...path, key])));
    }
    for (const [low, high] of [BOUNDS, LENGTHS]) {
      const [least, most] = [own[low], own[high]];
      if (typeof least === "number" && typeof most === "number" && least > most) {
        this.complain([...path, low], `"${low}" is ${least}, above "${high}" at ${most}.`, "Swap them.");
      }
    }
  }
  modifiability(path, written) {
    const text = typeof written === "string" ? written.trim().toLowerCase().replaceAll("_", " ") : "";
    const known = MODIFIABILITIES.find((each) => each === text);
    if (!known && written) {
      const message = `${quoteJson(written)} is not known, and counts as "unrequired unlocked".`;
      this.reading.warnings.push({
        ...this.document.placeOf([...path, "modifiability"]),
        message,
        remedy: suggestChoice(text, MODIFIABILITIES)
      });
    }
    return known ?? "unrequired unlocked";
  }
  objectAt(path, value) {
    if (isJsonObject(value)) return value;
    this.complain(path, value === void 0 ? "This key is missing." : `Found ${quoteJson(value)}.`, "Give an object.");
    return void 0;
  }
  complain(path, message, remedy) {
    this.reading.problems.push({ ...this.document.placeOf(path), message, remedy });
  }
};

// src/validate/tally.ts
var MOST_LISTED = 200;
var Tally = class {
  constructor(isEager = false) {
    this.isEager = isEager;
  }
  isEager;
  counts = { valid: 0, fixed: 0, invalid: 0 };
  ruleCounts = { passed: 0, failed: 0, skipped: 0 };
  fixes = [];
  totals = { error: 0, fixed: 0, warning: 0 };
  listed = { error: [], fixed: [], warning: [] };
  /** Whether eager termination calls for a stop. */
  get isDone() {
    return this.isEager && this.totals.error > 0;
  }
  /** The problem is described only if it is kept: finding its line takes time. */
  report(severity, describe) {
    if (this.totals[severity]++ < MOST_LISTED) this.listed[severity].push(describe());
  }
  result() {
    return {
      status: this.totals.error + this.counts.invalid > 0 ? "invalid_inputs" : "pass",
      counts: this.counts,
      rule_counts: this.ruleCounts,
      problem_counts: this.totals,
      problems: ["error", "fixed", "warning"].flatMap(
        (severity) => this.listed[severity].map((problem) => ({ severity, ...problem }))
      ),
      fixes: this.fixes
    };
  }
};

// src/validate/validate-inputs.ts
function readInputSpecification(settings) {
  const metadata = readMetadata(settings);
  const problems = [];
  const read = collecting(problems, () => readProperties(metadata.propertiesFiles, settings.depth_limit));
  const properties = /* @__PURE__ */ new Map();
  for (const [name, entry] of read ? metadata.entries : []) {
    const group = read.groups.get(entry.properties);
    const place = () => metadata.document.placeOf(["files", name, "properties"]);
    if (group) properties.set(name, group);
    else
      problems.push({
        ...place(),
        message: `No properties file has the group "${entry.properties}".`,
        remedy: suggestChoice(entry.properties, [...read.groups.keys()])
      });
  }
  const readers = [
    () => blocksIn(metadata.document),
    ...(settings.rules ?? []).map((path) => () => readRuleFile(path))
  ];
  const blocks = readers.flatMap((reader) => collecting(problems, reader) ?? []);
  throwIfAny(problems);
  return { settings, metadata, properties, blocks, warnings: read.warnings };
}
function checkInputs({ settings, metadata, properties, blocks, warnings }) {
  const tally = new Tally(settings.eager);
  for (const warning of warnings) tally.report("warning", () => warning);
  const inputs = /* @__PURE__ */ new Map();
  for (const [name, { path, type }] of metadata.entries) {
    if (tally.isDone) break;
    const skip = (reason) => {
      tally.report("warning", () => ({
        ...metadata.document.placeOf(["files", name]),
        message: `It is not validated, since ${reason}.`
      }));
    };
    if (!path) {
      skip('data is read only from "path"');
      continue;
    }
    const group = properties.get(name);
    const faults = [];
    const guesses = [];
    const data = collecting(faults, () => readDataFile(path, type, guesses));
    for (const guess of guesses) tally.report("warning", () => guess);
    if (!data) {
      tally.counts.invalid++;
      for (const fault of faults) tally.report("error", () => fault);
      inputs.set(name, { item: { value: {} }, rejected: new Set(group.children.keys()) });
    } else if (isExcluded(data.value)) {
      skip('it sets "exclude_from_pool"');
    } else {
      const { accepted, rejected, fixCount, patch } = checkData(data, group, tally, settings.strict);
      if (fixCount > 0) tally.fixes.push({ input: name, file: data.file, count: fixCount, patch });
      inputs.set(name, { item: { value: accepted, source: data }, rejected });
    }
  }
  checkRules(blocks, inputData(inputs), tally);
  return {
    validation: tally.result(),
    pool: Object.fromEntries(Array.from(inputs, ([name, { item }]) => [name, item.value]))
  };
}
function isExcluded(data) {
  const flag = isJsonObject(data) ? data.exclude_from_pool : void 0;
  const first = Array.isArray(flag) ? flag[0] : flag;
  return first === true || typeof first === "string" && first.toLowerCase() === "true";
}
function inputsSchema({ properties }) {
  const schemas = Array.from(properties, ([name, group]) => [name, toJsonSchema(group, "editors")]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    properties: Object.fromEntries(schemas)
  };
}

export {
  readRuleFile,
  checkData,
  describeInputPath,
  checkRules,
  resultsData,
  Tally,
  readInputSpecification,
  checkInputs,
  inputsSchema
};
