import { allowanceAt, isWithin } from '../../compare/tolerance.js';
import type { FittedPattern } from '../change.js';
import type { Series } from './series.js';
import { factorHint, offsetHint } from './unit-slips.js';

const SAMPLE_SIZE = 31;
/** A number with more digits than this is no sign of a pattern where a single step could give any number. */
const ROUND_DIGITS = 2;

interface Fit {
  value: number;
  digits: number;
  /** How far the sample strays from the fit, in the variable's unit. */
  residual: number;
}

/** A constant factor or a constant offset. Where both fit, the much closer one wins, and then the rounder number. */
export function linearPattern(series: Series): FittedPattern | undefined {
  const steps = sampleOf(series);
  if (steps.length === 0) return undefined;
  const isTelling = (fit: Fit | undefined, hint: (value: number) => string | undefined) =>
    fit && (series.failing.length > 1 || fit.digits <= ROUND_DIGITS || hint(fit.value)) ? fit : undefined;
  const factor = isTelling(fitFactor(series, steps), factorHint);
  const offset = isTelling(fitOffset(series, steps), offsetHint);

  const prefersOffset = (scale: Fit, shift: Fit) =>
    shift.residual * 3 < scale.residual ||
    (scale.residual * 3 >= shift.residual && shift.digits < scale.digits && !factorHint(scale.value));
  if (offset && (!factor || prefersOffset(factor, offset))) {
    return { pattern: 'offset', offset: offset.value, hint: offsetHint(offset.value) };
  }
  return factor && { pattern: 'scaled', factor: factor.value, hint: factorHint(factor.value) };
}

/** Evenly spread steps that say something: both finite, and not both zero within tolerance. */
function sampleOf({ expected, actual, tolerance }: Series): number[] {
  const steps: number[] = [];
  const stride = Math.ceil(expected.length / SAMPLE_SIZE);
  const zero = allowanceAt(0, tolerance);
  for (let step = 0; step < expected.length; step++) {
    const size = Math.max(Math.abs(expected[step]!), Math.abs(actual[step]!));
    if (size > zero && size < Infinity) {
      steps.push(step);
      step += stride - 1;
    }
  }
  return steps;
}

function fitFactor(series: Series, steps: number[]): Fit | undefined {
  const { expected, actual } = series;
  const ratios = steps.map((step) => actual[step]! / expected[step]!);
  const estimate = middle(ratios);
  // 1.0234 needs its digits counted from the 2, and 0.0010234 from the 1.
  const base = Math.abs(estimate - 1) < 0.5 ? 1 : 0;
  const fit = roundest(estimate, base, ratios, (factor) => undoes(series, factor, 0));
  return fit && { ...fit, residual: residualOf(series, steps, estimate, 0) };
}

function fitOffset(series: Series, steps: number[]): Fit | undefined {
  const differences = steps.map((step) => series.actual[step]! - series.expected[step]!);
  const estimate = middle(differences);
  const fit = roundest(estimate, 0, differences, (offset) => undoes(series, 1, offset));
  return fit && { ...fit, residual: residualOf(series, steps, 1, estimate) };
}

/** The shortest decimal that is as near to the estimate as its noise allows and still undoes the change. */
function roundest(
  estimate: number,
  base: number,
  sample: number[],
  works: (value: number) => boolean,
): Omit<Fit, 'residual'> | undefined {
  const effect = estimate - base;
  if (!Number.isFinite(estimate) || effect === 0) return undefined;
  const noise = Math.max(middle(sample.map((value) => Math.abs(value - estimate))), 1e-4 * Math.abs(effect));
  for (let digits = 1; digits < 16; digits++) {
    const value = Number((base + Number(effect.toPrecision(digits))).toPrecision(15));
    if (Math.abs(value - estimate) > noise) continue;
    if (works(value)) return { value, digits };
    if (!works(estimate)) return undefined;
  }
  return works(estimate) ? { value: estimate, digits: 17 } : undefined;
}

function undoes(series: Series, factor: number, offset: number): boolean {
  const { expected, actual, tolerance } = series;
  if (series.undoes) return series.undoes(factor, offset);
  for (let step = 0; step < expected.length; step++) {
    if (!isWithin(expected[step]!, (actual[step]! - offset) / factor, tolerance)) return false;
  }
  return true;
}

function residualOf({ expected, actual }: Series, steps: number[], factor: number, offset: number): number {
  const rounding = (step: number) => 1e-14 * (Math.abs(actual[step]!) + Math.abs(expected[step]!));
  return steps.reduce(
    (sum, step) => sum + Math.abs(expected[step]! * factor + offset - actual[step]!) + rounding(step),
    0,
  );
}

const scratch = new Float64Array(SAMPLE_SIZE);

function middle(sample: number[]): number {
  scratch.set(sample);
  return scratch.subarray(0, sample.length).sort()[sample.length >> 1]!;
}
