import { decodeString, elementsOf, kindOf, membersOf } from '../files/json/compact.js';
import { repeatedKey } from '../files/json/indexed.js';
import { numberAt } from '../files/json/number.js';
import type { JsonPath } from '../files/json/value.js';
import { DriftgateError } from '../files/problems.js';
import { allowanceAt, EXACT, isIdentifier, isWithin, type Tolerance } from './tolerance.js';

/** A place where two values differ beyond tolerance. A side that has nothing there is absent. */
export interface LeafDifference {
  path: JsonPath;
  expected?: Buffer;
  actual?: Buffer;
}

export type NumberTest = (expected: number, actual: number, tolerance: Tolerance) => boolean;

/** Every difference between two JSON values at any depth, in an order in which a patch can mend them. */
export function* differencesBetween(
  expected: Buffer | undefined,
  actual: Buffer | undefined,
  tolerance: Tolerance,
  passes: NumberTest = isWithin,
  path: JsonPath = [],
): Generator<LeafDifference> {
  if (expected && actual ? expected.equals(actual) : expected === actual) return;
  const kind = expected && actual && kindOf(expected) === kindOf(actual) ? kindOf(expected) : undefined;

  if (kind === 'object') {
    const [ours, theirs] = [distinctMembers(expected!), distinctMembers(actual!)];
    for (const key of new Set([...ours.keys(), ...theirs.keys()])) {
      const own = isIdentifier(key) ? EXACT : tolerance;
      yield* differencesBetween(ours.get(key), theirs.get(key), own, passes, [...path, key]);
    }
  } else if (kind === 'array') {
    const [ours, theirs] = [[...elementsOf(expected!)], [...elementsOf(actual!)]];
    for (const [index, element] of theirs.entries()) {
      yield* differencesBetween(ours[index], element, tolerance, passes, [...path, index]);
    }
    for (let index = ours.length - 1; index >= theirs.length; index--)
      yield { path: [...path, index], expected: ours[index] };
  } else if (kind === 'number') {
    if (!numbersAgree(expected!, actual!, tolerance, passes)) yield { path, expected, actual };
  } else if (kind !== 'string' || decodeString(expected!) !== decodeString(actual!)) {
    yield { path, expected, actual };
  }
}

export function agree(expected: Buffer | undefined, actual: Buffer | undefined, tolerance: Tolerance): boolean {
  return differencesBetween(expected, actual, tolerance).next().done === true;
}

function distinctMembers(object: Buffer): Map<string, Buffer> {
  const members = new Map<string, Buffer>();
  for (const [key, value] of membersOf(object)) {
    if (members.has(key)) throw new DriftgateError(repeatedKey(key));
    members.set(key, value);
  }
  return members;
}

function numbersAgree(expected: Buffer, actual: Buffer, tolerance: Tolerance, passes: NumberTest): boolean {
  const [ours, theirs] = [numberAt(expected, 0), numberAt(actual, 0)];
  if (!passes(ours, theirs, tolerance)) return false;
  if (Math.abs(ours) <= Number.MAX_SAFE_INTEGER) return true;
  // Beyond 2^53, different integers can round to one double.
  const [exactOurs, exactTheirs] = [exactInteger(expected, ours), exactInteger(actual, theirs)];
  if (exactOurs === undefined || exactTheirs === undefined || ours !== theirs) return true;
  const allowance = Number.isFinite(ours) ? allowanceAt(ours, tolerance) : 0;
  return Math.abs(Number(exactTheirs - exactOurs)) <= allowance;
}

function exactInteger(text: Buffer, value: number): bigint | undefined {
  const token = text.toString('latin1');
  if (/^-?\d+$/.test(token)) return BigInt(token);
  return Number.isInteger(value) ? BigInt(value) : undefined;
}

/** Every number in a JSON value, in document order. */
export function* numbersIn(value: Buffer): Generator<number> {
  const kind = kindOf(value);
  if (kind === 'number') yield numberAt(value, 0);
  else if (kind === 'array') for (const element of elementsOf(value)) yield* numbersIn(element);
  else if (kind === 'object') for (const [, member] of membersOf(value)) yield* numbersIn(member);
}
