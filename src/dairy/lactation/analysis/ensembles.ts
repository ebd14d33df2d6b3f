import { dot, weightedSum } from '../../../numeric/linear.js';
import type { Conventions } from '../conventions.js';
import { bayesianWeights, packageBayesianWeights, summingToOne } from './bayesian-weights.js';
import type { Metrics } from './metrics.js';

/** The ways of weighting models, in the order in which they are ranked. */
export const RANKED_SCHEMES = ['RMSPE', 'MAE', 'AIC', 'BIC', 'BMA', 'Var', 'CosSquared'] as const;
export const SCHEMES = ['AIC', 'BIC', 'RMSPE', 'MAE', 'BMA', 'Var', 'CosSquared', 'SMA'] as const;
export type Scheme = (typeof SCHEMES)[number];
export type RankedScheme = (typeof RANKED_SCHEMES)[number];

const PACKAGE_CUT = 0.01;
/** With fewer, as on eight test days, a model passes almost through the records and wins by every criterion. */
const RECORDS_PER_PARAMETER = 2;

export interface Candidate {
  fitted: Float64Array;
  metrics: Metrics;
  parameterCount: number;
  /** Candidates of one family give the same curves. */
  family: string;
}

export interface Weighting {
  /** One for each candidate. Of equivalent models the first has their weight, and all share its rank. */
  weights: Record<Scheme, number[]>;
  ranks: Record<RankedScheme, number[]>;
}

/** `alpha`, from 0 to 1, is how sharply a worse AIC, BIC, RMSPE or MAE is penalised. */
export function weigh(
  y: Float64Array,
  candidates: readonly Candidate[],
  alpha: number,
  conventions: Conventions,
): Weighting {
  const leaders = candidates.map((candidate) =>
    conventions.packageWeights ? candidate : candidates.find(({ family }) => family === candidate.family)!,
  );
  const distinct = [...new Set(leaders)];
  const sober = distinct.filter(
    ({ parameterCount }) => conventions.packageWeights || y.length >= RECORDS_PER_PARAMETER * parameterCount,
  );
  const counted = sober.length > 0 ? sober : distinct;
  const weights = weightsOf(y, counted, alpha, conventions.packageWeights);

  // Each sort is stable, so that ties keep the order of the ranking before.
  let order = [...counted.keys()];
  const ranks = RANKED_SCHEMES.map((scheme) => {
    const costs = counted.map(({ metrics }, model) =>
      scheme in metrics ? metrics[scheme as keyof Metrics] : -weights[scheme][model]!,
    );
    order = order.toSorted((a, b) => costs[a]! - costs[b]!);
    return [scheme, leaders.map((leader) => order.indexOf(counted.indexOf(leader)) + 1 || counted.length + 1)];
  });
  const spread = SCHEMES.map((scheme) => [
    scheme,
    candidates.map((candidate) => weights[scheme][counted.indexOf(candidate)] ?? 0),
  ]);
  return {
    weights: Object.fromEntries(spread) as Weighting['weights'],
    ranks: Object.fromEntries(ranks) as Weighting['ranks'],
  };
}

function weightsOf(
  y: Float64Array,
  candidates: readonly Candidate[],
  alpha: number,
  asPackage: boolean,
): Weighting['weights'] {
  const mean = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const byMetric = (key: keyof Metrics, scale = 1) => {
    const least = Math.min(...candidates.map(({ metrics }) => metrics[key]));
    return summingToOne(candidates.map(({ metrics }) => Math.exp(-alpha * scale * (metrics[key] - least))));
  };
  const fits = candidates.map(({ fitted }) => fitted);
  const variances = candidates.map(({ metrics }) => Math.max(metrics.rss / y.length, (1e-12 * mean(y)) ** 2));
  const flatness = (fitted: Float64Array) => 1 / (dot(fitted, fitted) / fitted.length - mean(fitted) ** 2);
  const equal = fits.map(() => 1 / fits.length);
  const average = weightedSum(fits, equal);
  return {
    AIC: byMetric('AIC'),
    BIC: byMetric('BIC'),
    RMSPE: byMetric('RMSPE'),
    // In percent of the mean yield, so that ewes and cows are weighted alike.
    MAE: byMetric('MAE', asPackage ? 1 : 100 / mean(y)),
    BMA: (asPackage ? packageBayesianWeights : bayesianWeights)(y, fits, variances),
    Var: summingToOne(asPackage ? fits.map(flatness) : variances.map((variance) => 1 / variance)),
    CosSquared: summingToOne(fits.map((fitted) => dot(fitted, average) ** 2 / (dot(fitted, fitted) || 1))),
    SMA: equal,
  };
}

/** The eight weighted means of the fitted values. */
export function ensemblesOf(
  fits: readonly Float64Array[],
  { weights }: Weighting,
  conventions: Conventions,
): Record<Scheme, Float64Array> {
  const used = (scheme: Scheme) =>
    weights[scheme].map((weight) =>
      conventions.packageWeights && scheme !== 'SMA' && weight < PACKAGE_CUT ? 0 : weight,
    );
  return Object.fromEntries(SCHEMES.map((scheme) => [scheme, weightedSum(fits, used(scheme))])) as Record<
    Scheme,
    Float64Array
  >;
}
