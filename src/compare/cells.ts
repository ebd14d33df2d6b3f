import type { JsonPath } from '../files/json/value.js';
import { isNumber, type RecordValue, type Value } from '../results/value.js';
import type { CellRule } from './rules.js';
import { textsAgree } from './text.js';
import { toleranceOfLoneNumber } from './time-axis.js';
import { EXACT, isWithin } from './tolerance.js';

/** A place where two cells differ beyond tolerance. A side that has nothing there is undefined. */
export interface LeafDifference {
  path: JsonPath;
  expected?: Value;
  actual?: Value;
}

export type NumberTest = typeof isWithin;

/**
 * Every difference between two cells at any depth, in an order in which a patch can mend them. Numbers have the
 * tolerance of their place, and all else must be equal.
 */
export function differencesBetween(
  expected: Value | undefined,
  actual: Value | undefined,
  rule: CellRule,
  passes: NumberTest = isWithin,
): LeafDifference[] {
  const differences: LeafDifference[] = [];
  const path: (string | number)[] = [];

  function visit(expected: Value | undefined, actual: Value | undefined, rule: CellRule): void {
    if (expected instanceof Map && actual instanceof Map) visitRecords(expected, actual, rule);
    else if (Array.isArray(expected) && Array.isArray(actual)) visitLists(expected, actual, rule);
    else if (!leavesAgree(expected, actual, rule, passes)) differences.push({ path: [...path], expected, actual });
  }

  function visitAt(step: string | number, expected: Value | undefined, actual: Value | undefined, rule: CellRule) {
    path.push(step);
    visit(expected, actual, rule);
    path.pop();
  }

  function visitRecords(expected: RecordValue, actual: RecordValue, rule: CellRule): void {
    for (const key of new Set([...expected.keys(), ...actual.keys()])) {
      const own = rule.field(key);
      if (!own.ignore) visitAt(key, expected.get(key), actual.get(key), own);
    }
  }

  function visitLists(expected: Value[], actual: Value[], rule: CellRule): void {
    for (const [index, element] of actual.entries()) visitAt(index, expected[index], element, rule);
    for (let index = expected.length - 1; index >= actual.length; index--)
      visitAt(index, expected[index], undefined, rule);
  }

  visit(expected, actual, rule);
  return differences;
}

export const cellsAgree = (...given: Parameters<typeof differencesBetween>): boolean =>
  differencesBetween(...given).length === 0;

function leavesAgree(expected: Value | undefined, actual: Value | undefined, rule: CellRule, passes: NumberTest) {
  if (expected === actual) return true;
  if (typeof expected === 'string' && typeof actual === 'string') {
    if (rule.numbersInText && rule.tolerance !== EXACT)
      return textsAgree(expected, actual, (...numbers) => passes(...numbers, rule.tolerance));
    // An accent may be a character of its own, as macOS writes it.
    return expected.normalize() === actual.normalize();
  }
  if (!isNumber(expected) || !isNumber(actual)) return false;
  const tolerance = toleranceOfLoneNumber(Number(expected), rule);
  return passes(Number(expected), Number(actual), tolerance, exactDifference(expected, actual));
}

/** Beyond 2^53, doubles are too coarse to give the difference of two integers. */
function exactDifference(expected: number | bigint, actual: number | bigint): number | undefined {
  const areIntegers = [expected, actual].every((value) => typeof value === 'bigint' || Number.isInteger(value));
  const isLarge = typeof expected === 'bigint' || typeof actual === 'bigint';
  return areIntegers && isLarge ? Math.abs(Number(BigInt(actual) - BigInt(expected))) : undefined;
}
