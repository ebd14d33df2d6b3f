// Bayesian model averaging: each model is a gamma distribution about its curve, and the weights are those of their
// mixture, found by expectation-maximisation (Raftery et al. 2005; Duan et al. 2006).
import { dot, weightedSum } from '../../../numeric/linear.js';
import { logGamma } from '../../../numeric/log-gamma.js';

const TINY = 1e-6;
const MOST_ROUNDS = 50;
/** Each round goes this many times as far as plain EM. Below 2 it still converges (Helmbold et al. 1997). */
const STRIDE = 1.9;

export const summingToOne = (values: readonly number[]): number[] => {
  const total = values.reduce((sum, value) => sum + value, 0);
  return values.map((value) => value / total);
};

/** The density at each yield, of a gamma distribution with the fitted mean and this variance. */
function densities(y: Float64Array, fitted: Float64Array, variance: number): Float64Array {
  const values = new Float64Array(y.length);
  for (let row = 0; row < y.length; row++) {
    const mean = fitted[row]!;
    const shape = (mean * mean) / variance || TINY;
    const scale = mean > 0 ? variance / mean : TINY;
    const ratio = y[row]! / scale;
    values[row] = Math.exp(shape * Math.log(ratio) - ratio - logGamma(shape)) / y[row]!;
  }
  return values;
}

/** Each model keeps its own residual variance, so that the likelihood has one maximum. A zero yield has no density, and is passed over. */
export function bayesianWeights(
  y: Float64Array,
  fits: readonly Float64Array[],
  variances: readonly number[],
): number[] {
  const columns = fits.map((fitted, model) => densities(y, fitted, variances[model]!));
  for (const column of columns)
    for (let row = 0; row < column.length; row++) if (!(column[row]! < Infinity)) column[row] = 0;

  let weights = fits.map(() => 1 / fits.length);
  for (let round = 0, moved = 1; round < MOST_ROUNDS && moved > 1e-4; round++) {
    const totals = weightedSum(columns, weights);
    for (let row = 0; row < totals.length; row++) totals[row] = totals[row]! > 1e-290 ? 1 / totals[row]! : 0;
    const shares = weights.map((weight, model) => weight * dot(columns[model]!, totals));
    if (!shares.some(Boolean)) break;
    const next = summingToOne(
      summingToOne(shares).map((plain, model) => Math.max(plain / 2, STRIDE * plain + (1 - STRIDE) * weights[model]!)),
    );
    moved = Math.max(...next.map((weight, model) => Math.abs(weight - weights[model]!)));
    weights = next;
  }
  return weights;
}

/** As EMOTIONS has it: two rounds, since its stopping test cannot move, with each weight raised to the fourth power. */
export function packageBayesianWeights(
  y: Float64Array,
  fits: readonly Float64Array[],
  startVariances: readonly number[],
): number[] {
  let weights = fits.map(() => 1 / fits.length);
  let variances = startVariances;
  for (let round = 0; round < 2; round++) {
    const columns = fits.map((fitted, model) => densities(y, fitted, variances[model]!));
    const totals = weightedSum(columns, weights);
    const shares = columns.map((column, model) =>
      column
        .map((density, row) => (weights[model]! * density) / totals[row]!)
        .map((share) => (Number.isNaN(share) ? TINY : share)),
    );
    const sums = shares.map((column) => column.reduce((sum, share) => sum + share, 0));
    weights = summingToOne(sums.map((sum) => (sum / y.length) ** 4));
    variances = shares.map(
      (column, model) =>
        column.reduce((sum, share, row) => sum + share * (y[row]! - fits[model]![row]!) ** 2, 0) / sums[model]!,
    );
  }
  return weights;
}
