import { isDeepStrictEqual } from 'node:util';
import { quoteJson } from '../../files/json/value.js';
import { problemsOf } from '../../files/problems.js';
import { compilePattern, withPatternTimeLimit } from '../../results/pattern.js';
import { isFloat, RuleFault, type Item } from './item.js';

export type Relationship =
  | 'equal'
  | 'not_equal'
  | 'greater'
  | 'greater_or_equal_to'
  | 'is_equal_length'
  | 'is_null'
  | 'is_not_null'
  | 'is_in'
  | 'is_of_type'
  | 'regex';

/** Results of arithmetic are equal if they differ by no more than this share of their terms. */
const ROUNDING = 1e-12;

/** Whether a relationship holds and, if it fails at certain left items, their positions. */
export interface Outcome {
  holds: boolean;
  failing: number[];
}

/** `percent` is how far apart two numbers may be and still be equal. */
export function relate(
  relationship: Relationship,
  left: readonly Item[],
  right: readonly Item[],
  percent = 0,
): Outcome {
  const every = (test: (item: Item, index: number) => boolean): Outcome => {
    const failing = [...left.keys()].filter((index) => !test(left[index]!, index));
    return { holds: failing.length === 0, failing };
  };
  const pairwise = (test: (a: Item, b: Item) => boolean) => {
    if (left.length !== right.length)
      throw new RuleFault(`the left side has ${left.length} values and the right ${right.length}`);
    return every((item, index) => test(item, right[index]!));
  };
  const equal = (a: Item, b: Item) => areEqual(a, b, percent);

  switch (relationship) {
    case 'equal':
      return pairwise(equal);
    case 'not_equal':
      return { holds: !pairwise(equal).holds, failing: [] };
    case 'greater':
      return pairwise((a, b) => isGreater(a, b) && !equal(a, b));
    case 'greater_or_equal_to':
      return pairwise((a, b) => isGreater(a, b) || (a.value !== null && equal(a, b)));
    case 'is_equal_length':
      return { holds: left.length === right.length, failing: [] };
    case 'is_null':
      return every(({ value }) => value === null);
    case 'is_not_null':
      return every(({ value }) => value !== null);
    case 'is_in': {
      const known = new Set(right.map(({ value }) => value));
      return every((item) => known.has(item.value) || right.some((other) => equal(item, other)));
    }
    case 'is_of_type':
      return every(typeTest(textOf(right[0], 'the name of a type')));
    case 'regex': {
      const pattern = textOf(right[0], 'a pattern');
      try {
        const { source, flags } = compilePattern(pattern);
        const whole = new RegExp(`(?<![^])(?:${source})(?![^])`, flags);
        return withPatternTimeLimit(pattern, () =>
          every(({ value }) => typeof value === 'string' && whole.test(value)),
        );
      } catch (error) {
        throw new RuleFault(
          problemsOf(error)[0]!
            .message.replace(/^./, (first) => first.toLowerCase())
            .replace(/\.$/, ''),
        );
      }
    }
  }
}

/** As in Python, true is 1. */
const numberOf = ({ value }: Item): number =>
  typeof value === 'number' || typeof value === 'boolean' ? Number(value) : NaN;

function areEqual(a: Item, b: Item, percent: number): boolean {
  const [x, y] = [numberOf(a), numberOf(b)];
  if (x === y) return true;
  if (!Number.isFinite(x - y)) return typeof a.value !== 'number' && isDeepStrictEqual(a.value, b.value);
  const rounding = ROUNDING * Math.max(a.computed?.size ?? 0, b.computed?.size ?? 0);
  return Math.abs(x - y) <= Math.max(rounding, (percent / 100) * Math.abs(y));
}

function isGreater(a: Item, b: Item): boolean {
  return typeof a.value === 'string' && typeof b.value === 'string' ? a.value > b.value : numberOf(a) > numberOf(b);
}

function textOf(item: Item | undefined, what: string): string {
  if (typeof item?.value === 'string') return item.value;
  throw new RuleFault(`the right side must be ${what}, and is ${quoteJson(item?.value)}`);
}

function typeTest(name: string): (item: Item) => boolean {
  const type = name.trim().toLowerCase();
  if (['string', 'boolean', 'number'].includes(type)) return ({ value }) => typeof value === type;
  if (type === 'integer' || type === 'float')
    return (item) => typeof item.value === 'number' && isFloat(item) === (type === 'float');
  throw new RuleFault(`"${name}" is none of the types string, integer, float, boolean and number`);
}
