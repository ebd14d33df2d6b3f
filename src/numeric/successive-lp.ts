import type { LinearSolver } from './linear-program.js';

/** Minimise costs · x, with lower ≤ x ≤ upper and every margin at least 0. Margins should be of order 1. */
export interface ConstrainedProblem {
  costs: number[];
  lower: number[];
  upper: number[];
  margins: (x: readonly number[]) => number[];
}

export interface Search {
  start: readonly number[];
  /** How far the first step may go. */
  radius: number;
  /** The cost of one unit of violated margin. */
  penalty: number;
}

const DIFFERENCE_STEP = 1e-6;
const MOST_STEPS = 100;
const NEGLIGIBLE = 1e-9;

export const violationOf = (margins: readonly number[]): number =>
  margins.reduce((sum, margin) => sum + Math.max(0, -margin), 0);

/**
 * A local minimum of cost plus penalised violation, by successive linear programming in a trust region (Zhang, Kim and
 * Lasdon, 1985). Where the margins cannot all be met, it is the point that violates them least.
 */
export function successiveLinear(
  problem: ConstrainedProblem,
  { start, radius, penalty }: Search,
  solve: LinearSolver,
): number[] {
  const { costs, lower, upper, margins } = problem;
  const costOf = (x: readonly number[]) => costs.reduce((sum, cost, index) => sum + cost * x[index]!, 0);
  const meritOf = (x: readonly number[], at: readonly number[]) => costOf(x) + penalty * violationOf(at);
  const inBounds = (x: readonly number[]) =>
    x.map((value, index) => Math.min(upper[index]!, Math.max(lower[index]!, value)));
  let x = inBounds(start);

  for (let count = 0; count < MOST_STEPS && radius >= NEGLIGIBLE; count++) {
    const here = margins(x);
    const nudged = x.map((value, index) => margins(x.with(index, value + DIFFERENCE_STEP)));
    const slopes = here.map((margin, row) => nudged.map((moved) => (moved[row]! - margin) / DIFFERENCE_STEP));
    // The variables are the step, and then a shortfall for each margin, so that the program is always feasible.
    const step = solve({
      costs: [...costs, ...here.map(() => penalty)],
      lower: [...x.map((value, index) => Math.max(lower[index]! - value, -radius)), ...here.map(() => 0)],
      upper: [...x.map((value, index) => Math.min(upper[index]! - value, radius)), ...here.map(() => Infinity)],
      rows: slopes.map((row, own) => [...row, ...here.map((_, other) => Number(other === own))]),
      floors: here.map((margin) => -margin),
    }).slice(0, x.length);

    const next = inBounds(x.map((value, index) => value + step[index]!));
    const foreseen = slopes.map((row, index) =>
      row.reduce((margin, slope, column) => margin + slope * step[column]!, here[index]!),
    );
    const promised = meritOf(x, here) - meritOf(next, foreseen);
    if (promised < NEGLIGIBLE) break;
    const kept = (meritOf(x, here) - meritOf(next, margins(next))) / promised;
    const length = Math.max(...step.map(Math.abs));
    if (kept > 0.1) x = next;
    radius = kept > 0.75 ? Math.max(radius, 2 * length) : kept > 0.1 ? radius : length / 2;
  }
  return x;
}
