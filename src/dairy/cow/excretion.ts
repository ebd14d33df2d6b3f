// Nitrogen and phosphorus in g a day, after NASEM (2021). Nothing is clamped at zero.

/** A regression at its estimates, and at those less and plus their standard errors. */
export interface Estimate {
  mean: number;
  min: number;
  max: number;
}

type Coefficient = readonly [estimate: number, error: number];

function regression([intercept, interceptError]: Coefficient, [slope, slopeError]: Coefficient, x: number): Estimate {
  const [mean, reach] = [intercept + slope * x, interceptError + slopeError * Math.abs(x)];
  return { mean, min: mean - reach, max: mean + reach };
}

export const nitrogenIntakeG = (intakeKg: number, dietProteinPercent: number): number =>
  (intakeKg * dietProteinPercent) / 0.625;

export const nitrogenInMilkG = (milkKg: number, crudeProteinPercent: number): number =>
  (milkKg * crudeProteinPercent) / 0.638;

/** What she eats, less what goes into milk and the 5 g that she keeps. */
export function manureNitrogenByBalance(
  intakeKg: number,
  dietProteinPercent: number,
  milkKg: number,
  milkProteinPercent: number,
): number {
  return nitrogenIntakeG(intakeKg, dietProteinPercent) - nitrogenInMilkG(milkKg, milkProteinPercent) - 5;
}

export function urineNitrogen(isLactating: boolean, intakeG: number): Estimate {
  return isLactating ? regression([12, 5.8], [0.333, 0.011], intakeG) : regression([14.3, 3.18], [0.51, 0.12], intakeG);
}

export function faecalNitrogen(isLactating: boolean, dryMatterKg: number, intakeG: number): Estimate {
  return isLactating
    ? regression([-18.5, 3.59], [10.1, 0.169], dryMatterKg)
    : regression([0.35, 1.73], [0.32, 0.0064], intakeG);
}

export function manureNitrogen(isLactating: boolean, intakeG: number): Estimate {
  return isLactating
    ? regression([20.3, 4.72], [0.654, 0.009], intakeG)
    : regression([15.1, 2.5], [0.83, 0.018], intakeG);
}

export const milkNitrogen = (dryMatterKg: number): Estimate => regression([-19, 3.21], [8.13, 0.245], dryMatterKg);

export function faecalPhosphorus(intakeG: number, milkKg: number): Estimate {
  return {
    mean: 0.73 * intakeG - 0.37 * milkKg,
    min: 0.7 * intakeG - 0.45 * milkKg,
    max: 0.76 * intakeG - 0.29 * milkKg,
  };
}
