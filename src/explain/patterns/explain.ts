import type { Explanation } from '../change.js';
import type { Evidence } from './evidence.js';
import { explainLinear } from './linear.js';
import { areSwapped, findShift, haveSameValues, isResized } from './order.js';

const FEW_STEPS = 5;
const FEW_SHARE = 0.02;
const LONGEST_SPIKE = 3;

/** The simplest pattern that, undone, brings the series within tolerance. */
export function explain(evidence: Evidence): Explanation {
  const { expected, actual, failing, isNumeric } = evidence;
  if (expected.length !== actual.length) return { pattern: isResized(evidence) ? 'resized' : 'changed' };

  // Integers beyond 2^53, or a null for a NaN, fail although their doubles agree. No pattern in doubles can undo that.
  if (failing.some((step) => expected[step] === actual[step])) return { pattern: 'changed' };
  const linear = isNumeric ? explainLinear(evidence) : undefined;
  if (linear) return linear;
  const isFinite = (step: number) => Number.isFinite(expected[step]) && Number.isFinite(actual[step]);
  if (!failing.some(isFinite)) return { pattern: 'non_finite' };

  const shift = findShift(evidence);
  if (shift !== undefined) return { pattern: 'shifted', shift };
  if (areSwapped(evidence)) return { pattern: 'reordered' };

  const lasting = lastingShare(evidence);
  if (isSpike(evidence) && !(lasting === 1 && failing.length > 1)) return { pattern: 'spike' };
  if (haveSameValues(evidence)) return { pattern: 'reordered' };
  if (failing[0]! > 0 && lasting >= 0.5) return { pattern: 'diverged', factor: factorFromFirstFailure(evidence) };
  return { pattern: 'changed' };
}

function isSpike({ expected: { length }, failing }: Evidence): boolean {
  if (failing.length > Math.max(FEW_STEPS, FEW_SHARE * length) || failing.length * 3 > length) return false;
  return failing.every((step, index) => failing[index + LONGEST_SPIKE] !== step + LONGEST_SPIKE);
}

/**
 * The share of steps that fail from the first failure on, or in the later half of those if that is less. Steps at
 * which both sides are zero do not count: a series of rare events can differ only at its events.
 */
function lastingShare({ expected, actual, failing }: Evidence): number {
  // Each failing step's rank among the steps that count.
  const ranks = new Int32Array(failing.length);
  let counted = 0;
  for (let step = failing[0]!, next = 0; step < expected.length; step++) {
    if (next < failing.length && failing[next] === step) ranks[next++] = counted++;
    else if (expected[step] !== 0 || actual[step] !== 0) counted++;
  }
  const half = counted >> 1;
  const late = failing.length - 1 - ranks.findLastIndex((rank) => rank < half);
  return Math.min(failing.length / counted, late / (counted - half));
}

function factorFromFirstFailure(evidence: Evidence): number | undefined {
  const [start] = evidence.failing;
  if (!evidence.isNumeric) return undefined;
  return explainLinear({
    ...evidence,
    expected: evidence.expected.subarray(start),
    actual: evidence.actual.subarray(start),
  })?.factor;
}
