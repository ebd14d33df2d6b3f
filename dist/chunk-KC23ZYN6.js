import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  numberAt
} from "./chunk-4BLPIJN7.js";
import {
  EXACT,
  allowanceAt,
  isIdentifier,
  isWithin
} from "./chunk-DDXEB76B.js";
import {
  decodeString,
  elementsOf,
  kindOf,
  membersOf,
  repeatedKey
} from "./chunk-WOBVGXJ7.js";
import {
  DriftgateError
} from "./chunk-DSGWACCN.js";

// src/compare/nested.ts
function* differencesBetween(expected, actual, tolerance, passes = isWithin, path = []) {
  if (expected && actual ? expected.equals(actual) : expected === actual) return;
  const kind = expected && actual && kindOf(expected) === kindOf(actual) ? kindOf(expected) : void 0;
  if (kind === "object") {
    const [ours, theirs] = [distinctMembers(expected), distinctMembers(actual)];
    for (const key of /* @__PURE__ */ new Set([...ours.keys(), ...theirs.keys()])) {
      const own = isIdentifier(key) ? EXACT : tolerance;
      yield* differencesBetween(ours.get(key), theirs.get(key), own, passes, [...path, key]);
    }
  } else if (kind === "array") {
    const [ours, theirs] = [[...elementsOf(expected)], [...elementsOf(actual)]];
    for (const [index, element] of theirs.entries()) {
      yield* differencesBetween(ours[index], element, tolerance, passes, [...path, index]);
    }
    for (let index = ours.length - 1; index >= theirs.length; index--)
      yield { path: [...path, index], expected: ours[index] };
  } else if (kind === "number") {
    if (!numbersAgree(expected, actual, tolerance, passes)) yield { path, expected, actual };
  } else if (kind !== "string" || decodeString(expected) !== decodeString(actual)) {
    yield { path, expected, actual };
  }
}
function agree(expected, actual, tolerance) {
  return differencesBetween(expected, actual, tolerance).next().done === true;
}
function distinctMembers(object) {
  const members = /* @__PURE__ */ new Map();
  for (const [key, value] of membersOf(object)) {
    if (members.has(key)) throw new DriftgateError(repeatedKey(key));
    members.set(key, value);
  }
  return members;
}
function numbersAgree(expected, actual, tolerance, passes) {
  const [ours, theirs] = [numberAt(expected, 0), numberAt(actual, 0)];
  if (!passes(ours, theirs, tolerance)) return false;
  if (Math.abs(ours) <= Number.MAX_SAFE_INTEGER) return true;
  const [exactOurs, exactTheirs] = [exactInteger(expected, ours), exactInteger(actual, theirs)];
  if (exactOurs === void 0 || exactTheirs === void 0 || ours !== theirs) return true;
  const allowance = Number.isFinite(ours) ? allowanceAt(ours, tolerance) : 0;
  return Math.abs(Number(exactTheirs - exactOurs)) <= allowance;
}
function exactInteger(text, value) {
  const token = text.toString("latin1");
  if (/^-?\d+$/.test(token)) return BigInt(token);
  return Number.isInteger(value) ? BigInt(value) : void 0;
}
function* numbersIn(value) {
  const kind = kindOf(value);
  if (kind === "number") yield numberAt(value, 0);
  else if (kind === "array") for (const element of elementsOf(value)) yield* numbersIn(element);
  else if (kind === "object") for (const [, member] of membersOf(value)) yield* numbersIn(member);
}

export {
  differencesBetween,
  agree,
  numbersIn
};
