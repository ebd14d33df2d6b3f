import { checkLoss } from '../../../numeric/quantile-regression.js';
import type { Conventions } from '../conventions.js';

export interface Metrics {
  rss: number;
  R_squared: number;
  Adj_R_squared: number;
  RMSE: number;
  /** The error variance counts as a parameter, as it does in R. */
  AIC: number;
  BIC: number;
  /** In percent of the observed yields, zeros apart. */
  RMSPE: number;
  MAE: number;
  Durbin_Watson: number;
}

/** What a metric needs to know of a fit. */
export interface Fit {
  fitted: Float64Array;
  parameterCount: number;
  quantile?: number;
}

/** `inTime` lists the rows in the order of their days. */
export function metricsOf(
  y: Float64Array,
  { fitted, parameterCount: p, quantile }: Fit,
  inTime: readonly number[],
  conventions: Conventions,
): Metrics {
  const n = y.length;
  const residuals = new Float64Array(n);
  let [sum, rss, absolute, relative, positives, steps, total] = [0, 0, 0, 0, 0, 0, 0];
  for (let row = 0; row < n; row++) {
    const e = (residuals[row] = y[row]! - fitted[row]!);
    sum += y[row]!;
    rss += e * e;
    absolute += Math.abs(e);
    if (y[row] === 0) continue;
    relative += (e / y[row]!) ** 2;
    positives++;
  }
  for (let row = 0; row < n; row++) total += (y[row]! - sum / n) ** 2;
  for (let rank = 1; rank < n; rank++) steps += (residuals[inTime[rank]!]! - residuals[inTime[rank - 1]!]!) ** 2;

  // A perfect fit would have an infinite likelihood, which no weight could be made of.
  const variance = Math.max(rss / n, (1e-12 * (sum / n)) ** 2);
  const [deviance, counted] =
    quantile && conventions.quantileLikelihood
      ? [2 * n * (1 + Math.log(checkLoss(residuals, quantile) / (n * quantile * (1 - quantile)))), p]
      : [n * (Math.log(2 * Math.PI * variance) + 1), p + 1];
  const explained = total > 0 ? 1 - rss / total : NaN;
  return {
    rss,
    R_squared: explained,
    Adj_R_squared: 1 - ((1 - explained) * (n - 1)) / (n - p),
    RMSE: Math.sqrt(rss / n),
    AIC: deviance + 2 * counted,
    BIC: deviance + counted * Math.log(n),
    RMSPE: conventions.packageWeights ? Math.sqrt(rss / n) : 100 * Math.sqrt(relative / positives),
    MAE: absolute / n,
    Durbin_Watson: steps / rss,
  };
}

export const rowsInTime = (t: Float64Array): number[] => Array.from(t.keys()).sort((a, b) => t[a]! - t[b]!);
