import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  compareColumns,
  differencesBetween,
  formerRowsOf,
  namesOf,
  tablesWithNewRows
} from "./chunk-JSJTDKTL.js";
import {
  isPlainJson,
  spellingsIn
} from "./chunk-4CT362G5.js";
import {
  EXACT
} from "./chunk-XR2QSL2J.js";

// src/baseline/variable-json.ts
function variableJson({ values, infoMaps, hasLoneInfoMap }, form = "entry") {
  if (form !== "entry") return form === "array" ? values.json() : [values.spelling(0)];
  const beside = infoMaps ? ['"info_maps":', ...hasLoneInfoMap ? [infoMaps.spelling(0)] : infoMaps.json(), ","] : [];
  return ["{", ...beside, '"values":', ...values.json(), "}"];
}

// src/baseline/patch/variable-edits.ts
var FEW_LEAVES = 8;
var BYTES_PER_OPERATION = 64;
function* variableEdits(difference, path, formerRows) {
  const { expected, actual, values, infoMaps, shape } = difference;
  const form = expected.origin?.form ?? "entry";
  const hasLoneInfoMap = (expected.hasLoneInfoMap ?? actual.hasLoneInfoMap) && infoMaps.length > 0;
  if (form === "scalar" || shape || hasLoneInfoMap || formerRows && actual.infoMaps) {
    yield replacement(difference, path);
    return;
  }
  if (infoMaps.length > 0)
    yield* seriesEdits({ expected: expected.infoMaps, actual: actual.infoMaps }, infoMaps, [...path, "info_maps"]);
  const valuesPath = form === "entry" ? [...path, "values"] : path;
  yield* seriesEdits({ expected: expected.values, actual: actual.values }, values, valuesPath, formerRows);
}
function replacement({ expected, actual }, path) {
  const staysScalar = expected.origin?.form === "scalar" && !actual.infoMaps && actual.values.length === 1;
  const form = isPlainJson(expected) ? actual.origin?.form ?? (staysScalar ? "scalar" : "entry") : "entry";
  return { op: "replace", path, value: variableJson(actual, form) };
}
function* seriesEdits(series, differing, path, formerRows) {
  const { expected, actual } = series;
  const columns = differing.map(withLastingVerdicts);
  if (isMostlyChanged(series, columns)) {
    yield { op: "replace", path, value: actual.json() };
    return;
  }
  const placeOf = (row) => [...path, formerRows?.[row] ?? row];
  for (const row of failingRows(columns)) {
    for (const column of columns.filter(({ fails }) => fails[row]))
      yield* cellEdits(column, row, column.field === void 0 ? placeOf(row) : [...placeOf(row), column.field]);
  }
  for (let row = expected.length - 1; row >= actual.length; row--) yield { op: "remove", path: placeOf(row) };
  for (let row = expected.length; row < actual.length; row++)
    yield { op: "add", path: [...path, row], value: [actual.spelling(row)] };
}
function withLastingVerdicts(column) {
  const { rule, read } = column;
  return rule.tolerance.at_most === void 0 ? column : compareColumns({ ...column, rule: { ...rule, tolerance: EXACT } }, read);
}
function failingRows(columns) {
  const rows = /* @__PURE__ */ new Set();
  for (const { fails } of columns)
    for (let row = fails.indexOf(1); row >= 0; row = fails.indexOf(1, row + 1)) rows.add(row);
  return [...rows].sort((a, b) => a - b);
}
function isMostlyChanged({ expected, actual }, columns) {
  if (expected.length === 1 && actual.length === 1) return false;
  const isMost = (failures) => 2 * (failures + Math.abs(expected.length - actual.length)) > Math.max(expected.length, actual.length);
  return columns.some(({ failures }) => isMost(failures)) || isMost(failingRows(columns).length);
}
function cellEdits({ expected, actual, rule }, row, path) {
  const leaves = differencesBetween(expected.at(row), actual.at(row), rule);
  const cell = actual.spelling(row) ?? "";
  if (leaves.length > FEW_LEAVES && leaves.length * BYTES_PER_OPERATION > cell.length)
    return [{ op: "replace", path, value: [cell] }];
  const spellingAt = spellingsIn(cell);
  return leaves.map((leaf) => {
    const place = [...path, ...leaf.path];
    if (leaf.actual === void 0) return { op: "remove", path: place };
    return { op: leaf.expected === void 0 ? "add" : "replace", path: place, value: [spellingAt(leaf.path)] };
  });
}

// src/baseline/patch/pool-edits.ts
var idOf = (path) => JSON.stringify(path);
var prefixesOf = (path) => path.map((_, depth) => path.slice(0, depth + 1));
function* poolEdits({ differences, paired }) {
  const places = new Places(paired.original.expected);
  for (const difference of differences) {
    const { kind, name } = difference;
    if (kind === "changed") yield* variableEdits(difference, places.pathOf(name), formerRowsOf(paired, name));
    else if (kind === "renamed") yield* places.rename(name, difference.newName, difference.actual);
    else if (kind === "added") places.add(name, difference.actual);
    else places.remove(name);
  }
  for (const name of ignoredBesideNewRows(differences, paired)) {
    const sides = { expected: paired.expected.get(name), actual: paired.actual.get(name) };
    yield replacement(sides, places.pathOf(name));
  }
  yield* places.removals();
  yield* places.additions();
}
function ignoredBesideNewRows(differences, paired) {
  return tablesWithNewRows(differences.flatMap(namesOf), paired).flatMap(({ names }) => names).filter((name) => paired.expected.has(name) && paired.ruleOf(name).ignore);
}
var Places = class {
  constructor(expected) {
    this.expected = expected;
    this.isPlain = [...expected.values()].some(isPlainJson);
    this.taken = this.placesOf([...expected.keys()]);
  }
  expected;
  isPlain;
  taken;
  moved = /* @__PURE__ */ new Map();
  leaving = /* @__PURE__ */ new Set();
  arriving = [];
  pathOf(name) {
    return this.moved.get(name) ?? this.expected.get(name).origin?.path ?? [name];
  }
  add(name, actual) {
    this.arriving.push([this.newPath(name, actual), actual]);
  }
  remove(name) {
    this.leaving.add(name);
  }
  /** A rename is a move where it stays inside one object and lands on a free key. Any other is a removal and an addition. */
  rename(name, newName, actual) {
    const [from, path] = [this.pathOf(name), this.newPath(newName, actual)];
    if (idOf(from.slice(0, -1)) === idOf(path.slice(0, -1)) && !this.taken.has(idOf(path))) {
      this.moved.set(name, path);
      return [{ op: "move", from, path }];
    }
    this.remove(name);
    this.add(newName, actual);
    return [];
  }
  /** An object left empty would be read as a variable, so it goes with its last member. */
  removals() {
    const standing = this.standingPlaces();
    const emptied = Array.from(
      this.leaving,
      (name) => prefixesOf(this.pathOf(name)).find((path) => !standing.has(idOf(path)))
    );
    return Array.from(new Map(emptied.map((path) => [idOf(path), path])).values(), (path) => ({ op: "remove", path }));
  }
  *additions() {
    const standing = this.standingPlaces();
    for (const [path, actual] of this.arriving) {
      for (const parent of prefixesOf(path).slice(0, -1)) {
        if (!standing.has(idOf(parent))) yield { op: "add", path: parent, value: ["{}"] };
        standing.add(idOf(parent));
      }
      yield { op: "add", path, value: variableJson(actual, this.isPlain ? actual.origin?.form : void 0) };
    }
  }
  newPath(name, { origin }) {
    return this.isPlain && origin ? origin.path : [name];
  }
  standingPlaces() {
    return this.placesOf([...this.expected.keys()].filter((name) => !this.leaving.has(name)));
  }
  placesOf(names) {
    return new Set(this.isPlain ? names.flatMap((name) => prefixesOf(this.pathOf(name))).map(idOf) : []);
  }
};

export {
  variableJson,
  poolEdits
};
