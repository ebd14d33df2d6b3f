// Whether two samples of a stochastic model differ by more than chance. docs/stochastic.md states the method.
import { withPlace } from '../../files/problems.js';
import { finiteDeviation, finiteMean } from '../../numeric/moments.js';
import { signFlipTest } from '../../numeric/sign-flips.js';
import type { Pool, Variable } from '../../results/pool.js';
import type { Sides } from '../columns.js';
import { allowanceAt, type Tolerance } from '../tolerance.js';
import { statisticsOf } from './sample.js';
import type { Statistic } from './summary.js';

/** `scatter` is how far a seed's mean lies from that of all seeds. */
export type Measure = Exclude<Statistic, 'not_finite'> | 'scatter';

/** Why a series fails. */
export type Shift =
  | { reason: 'missing' | 'not_finite'; seeds: Sides<number> }
  | { reason: 'units' }
  | ({ reason: 'moved'; measure: Measure; p: number; margin: number } & Sides<number>);

export interface SampleTest {
  shifts: Map<string, Shift>;
  /** The least adjusted p-value. */
  p: number;
  /** Whether no seed differs beyond the ordinary tolerance. */
  isUnchanged: boolean;
  /** For each series, the change of its mean that would be caught about three times in four, as a share of that mean. */
  detectable: Map<string, number>;
}

/** The normal quantile of 0.8. A change this many standard errors beyond the critical one is caught about that often. */
const POWER = 0.84;

interface Paired extends Sides<Float64Array> {
  name: string;
  measure: Measure;
  differences: Float64Array;
}

/** Tests the series that both samples have. `rate` is the chance of failing any of them if nothing has changed. */
export function testSamples(
  samples: Sides<Pool>,
  seeds: readonly number[],
  rate: number,
  toleranceOf: (name: string) => Tolerance,
): SampleTest {
  const shifts = new Map<string, Shift>();
  const measures: Paired[] = [];
  for (const [name, expected] of samples.expected) {
    const actual = samples.actual.get(name);
    if (!actual) continue;
    const [before, now] = [expected, actual].map((variable) =>
      withPlace({ key: name }, () => statisticsOf(variable, seeds)),
    );
    const sides = { expected: before!, actual: now! };
    const outright = outrightShift({ expected, actual }, sides, seeds.length);
    if (outright) shifts.set(name, outright);
    else measures.push(...pairedMeasures(name, sides, toleranceOf(name)));
  }

  const moved = measures.filter(({ differences }) => differences.some(Boolean));
  const means = measures.filter(({ measure }) => measure === 'mean');
  // With nothing to test, the seeds' own scatter shows what the test would have had to overcome.
  const family =
    moved.length > 0 ? moved.map(({ differences }) => differences) : measures.map(({ expected }) => centred(expected));
  const { pValues, criticalT } = signFlipTest(family, seeds.length, rate);
  for (const [index, paired] of moved.entries()) {
    const shift = shiftOf(paired, pValues[index]!, criticalT);
    if (shift.p <= rate && isMoreTelling(shift, shifts.get(paired.name))) shifts.set(paired.name, shift);
  }
  return {
    shifts,
    p: moved.reduce((least, _, index) => Math.min(least, pValues[index]!), 1),
    isUnchanged: moved.length === 0 && shifts.size === 0,
    detectable: new Map(means.flatMap((paired) => detectableIn(paired, criticalT, toleranceOf(paired.name)))),
  };
}

type Statistics = Record<Statistic, Float64Array>;

/** What no throw of the dice explains: a series that every seed wrote is missing in one, or a clean one has NaN. */
function outrightShift(
  variables: Sides<Variable>,
  { expected, actual }: Sides<Statistics>,
  seeds: number,
): Shift | undefined {
  if (variables.expected.metadata?.units !== variables.actual.metadata?.units) return { reason: 'units' };
  const written = { expected: variables.expected.values.length, actual: variables.actual.values.length };
  const hasEmptyRuns =
    expected.count.some((count) => count < RARE_EVENTS) && expected.count.some((count) => count !== expected.count[0]);
  if (written.expected === seeds && written.actual < seeds && !hasEmptyRuns)
    return { reason: 'missing', seeds: written };
  const withGaps = {
    expected: expected.not_finite.filter(Boolean).length,
    actual: actual.not_finite.filter(Boolean).length,
  };
  const lostNumbers =
    expected.mean.every(Number.isFinite) &&
    actual.mean.some((mean, seed) => Number.isNaN(mean) && actual.not_finite[seed]! > 0);
  return (withGaps.expected === 0 && withGaps.actual > 0) || lostNumbers
    ? { reason: 'not_finite', seeds: withGaps }
    : undefined;
}

/** Where a run can have so few events, the next may have none, and so lack their fields. */
const RARE_EVENTS = 10;

function pairedMeasures(name: string, { expected, actual }: Sides<Statistics>, tolerance: Tolerance): Paired[] {
  const centre = (finiteMean(expected.mean) + finiteMean(actual.mean)) / 2;
  const scatterOf = ({ mean }: Statistics) => mean.map((value) => Math.abs(value - centre));
  const paired = (
    measure: Measure,
    before: Float64Array,
    now: Float64Array,
    allowanceOf: (seed: number) => number,
  ): Paired => {
    // Otherwise a rounding shift, which every seed has in the same direction, would always fail.
    const differences = now.map((value, seed) =>
      Math.abs(value - before[seed]!) > allowanceOf(seed) ? value - before[seed]! : 0,
    );
    return { name, measure, expected: before, actual: now, differences };
  };
  const ofLevel = (levels: Float64Array, others: Float64Array) => (seed: number) =>
    allowanceAt(Math.max(Math.abs(levels[seed]!), Math.abs(others[seed]!)), tolerance);
  const level = (measure: Exclude<Measure, 'scatter'>) =>
    paired(measure, expected[measure], actual[measure], ofLevel(expected[measure], actual[measure]));
  const ofMean = ofLevel(expected.mean, actual.mean);
  const finiteCount = ({ count, not_finite }: Statistics) => count.map((rows, seed) => rows - not_finite[seed]!);
  return [
    paired('count', finiteCount(expected), finiteCount(actual), () => 0),
    ...(['mean', 'quarter_1', 'quarter_2', 'quarter_3', 'quarter_4'] as const).map(level),
    paired('noise', expected.noise, actual.noise, (seed) =>
      Math.min(ofMean(seed), ofLevel(expected.noise, actual.noise)(seed) + ofMean(seed) / 100),
    ),
    paired('scatter', scatterOf(expected), scatterOf(actual), ofMean),
  ];
}

function centred(values: Float64Array): Float64Array {
  const mean = finiteMean(values);
  return values.every((value) => value === values[0])
    ? new Float64Array(values.length)
    : values.map((value) => value - mean || 0);
}

const standardError = (differences: Float64Array): number =>
  finiteDeviation(differences) / Math.sqrt(differences.length);

function shiftOf(
  { measure, expected, actual, differences }: Paired,
  p: number,
  criticalT: number,
): Shift & { reason: 'moved' } {
  return {
    reason: 'moved',
    measure,
    p,
    expected: finiteMean(expected),
    actual: finiteMean(actual),
    margin: criticalT * standardError(differences),
  };
}

/** The count and the mean say most, if they moved at all. They are tried first. */
const isMoreTelling = (shift: Shift & { reason: 'moved' }, other: Shift | undefined): boolean =>
  !other || (other.reason === 'moved' && other.measure !== 'count' && other.measure !== 'mean' && shift.p < other.p);

/** Where the seeds are as they were, it is for a change that also moves the draws, which is the harder to see. */
function detectableIn(
  { name, expected, differences }: Paired,
  criticalT: number,
  tolerance: Tolerance,
): [string, number][] {
  const size = Math.abs(finiteMean(expected));
  const error = differences.some(Boolean) ? standardError(differences) : Math.SQRT2 * standardError(expected);
  const change = Math.max((criticalT + POWER) * error, allowanceAt(size, tolerance));
  // A series that is the same in every seed is held to its tolerance, like any other.
  return expected.some((mean) => mean !== expected[0]) && Number.isFinite(change) ? [[name, change / size]] : [];
}

export interface EnsembleOutcome extends Omit<SampleTest, 'shifts'> {
  seeds: number;
  rate: number;
  /** Identifiers and text. */
  uncompared: string[];
}
