import { mean, sampleSkewness, sampleStandardDeviation, sampleVariance } from 'simple-statistics';

/** Indicators of how steadily an animal holds to its curve (Poppe et al. 2020). Each is NaN if it cannot be had. */
export interface Resilience {
  log_variance: number;
  lag1_autocorrelation: number;
  skewness: number;
  /** Over all days, skipped or not. */
  mean_yield: number;
}

export type DayRange = readonly [first: number, last: number];

const INDICATORS = ['log_variance', 'lag1_autocorrelation', 'skewness'] as const;

/** From the deviations from a baseline, in the order given, on all days outside the skipped ranges. */
export function resilienceOf(
  t: ArrayLike<number>,
  y: ArrayLike<number>,
  baseline: ArrayLike<number>,
  skipped: readonly DayRange[],
): Resilience {
  const deviations = Array.from(y, (value, row) => value - baseline[row]!).filter(
    (_, row) => !skipped.some(([first, last]) => t[row]! >= first && t[row]! <= last),
  );
  const mean_yield = mean(Array.from(y));
  const variance = deviations.length > 2 ? sampleVariance(deviations) : NaN;
  if (!(variance > 0)) return { log_variance: NaN, lag1_autocorrelation: NaN, skewness: NaN, mean_yield };

  const centre = mean(deviations);
  const lagged = deviations
    .slice(1)
    .reduce((sum, value, row) => sum + (value - centre) * (deviations[row]! - centre), 0);
  return {
    log_variance: Math.log(variance),
    lag1_autocorrelation: lagged / (variance * (deviations.length - 1)),
    skewness: sampleSkewness(deviations),
    mean_yield,
  };
}

export interface HerdResilience {
  /** For each animal: whether an indicator is missing, or too far from the herd's mean. */
  isRemoved: boolean[];
  /** Among the animals that are kept. */
  statistics: { indicator: keyof Resilience; mean: number; sd: number; min: number; max: number }[];
}

export function screenHerd(herd: readonly Resilience[], mostDeviations: number): HerdResilience {
  const describe = (animals: readonly Resilience[], indicator: keyof Resilience) => {
    const values = animals
      .map((animal) => animal[indicator])
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    return {
      indicator,
      mean: values.length ? mean(values) : NaN,
      sd: values.length > 1 ? sampleStandardDeviation(values) : NaN,
      min: values[0] ?? NaN,
      max: values.at(-1) ?? NaN,
    };
  };
  const norms = INDICATORS.map((indicator) => describe(herd, indicator));
  // A lone animal has no spread to lie outside of, and is kept.
  const isRemoved = herd.map((animal) =>
    norms.some(
      (norm) =>
        Number.isNaN(animal[norm.indicator]) || Math.abs(animal[norm.indicator] - norm.mean) > mostDeviations * norm.sd,
    ),
  );
  const kept = herd.filter((_, index) => !isRemoved[index]);
  return {
    isRemoved,
    statistics: [...INDICATORS, 'mean_yield' as const].map((indicator) => describe(kept, indicator)),
  };
}
