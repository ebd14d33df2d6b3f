import type { Requirements } from './requirements.js';
import type { Supply } from './supply.js';

/** What a pen's ration is held to. */
export interface Demand {
  needs: Requirements;
  /** The protein and the intake that the upper limits rest on. A retry that lowers milk leaves them as they were. */
  ceilings: Pick<Requirements, 'protein_g' | 'intake_kg'>;
  isLactating: boolean;
  /** Whether maintenance, pregnancy and growth must share one ration's energy, in a pen that does not lactate. */
  sharesEnergy: boolean;
  /** A least supply of phosphorus from outside NRC's equations. */
  phosphorusFloorG: number;
}

export interface Constraint {
  name: string;
  unit: 'Mcal' | 'g' | 'kg' | '%' | 'share';
  bound: 'least' | 'most';
  limit: number;
  supplied: number;
  /** Negative where it is violated. */
  slack: number;
}

export function constraintsOf(
  supply: Supply,
  { needs, ceilings, isLactating, sharesEnergy, phosphorusFloorG }: Demand,
): Constraint[] {
  const constraint =
    (bound: Constraint['bound']) =>
    (name: string, supplied: number, limit: number, unit: Constraint['unit']): Constraint => {
      const slack = unit === '%' && supply.dry_matter_kg === 0 ? -1 : (supplied - limit) * (bound === 'least' ? 1 : -1);
      return { name, unit, bound, limit, supplied, slack };
    };
  const [least, most] = [constraint('least'), constraint('most')];
  const upkeep = needs.maintenance_mcal + needs.activity_mcal;
  const production = needs.lactation_mcal + needs.pregnancy_mcal;
  // The floor keeps the share finite for a ration that gives no such energy at all.
  const share = (need: number, supplied: number) => need && need / Math.max(supplied, need / 100);
  const shares =
    share(upkeep, supply.maintenance_mcal) +
    share(needs.pregnancy_mcal, supply.lactation_mcal) +
    share(needs.growth_mcal, supply.growth_mcal);
  const mostEnergy = Math.max(supply.maintenance_mcal, supply.lactation_mcal, supply.growth_mcal);
  return [
    isLactating && least('energy_total', mostEnergy, upkeep + needs.growth_mcal + production, 'Mcal'),
    least('energy_maintenance', supply.maintenance_mcal, upkeep, 'Mcal'),
    isLactating && least('energy_lactation', supply.lactation_mcal, production, 'Mcal'),
    least('energy_growth', supply.growth_mcal, needs.growth_mcal, 'Mcal'),
    !isLactating && sharesEnergy && most('energy_shared', shares, 1, 'share'),
    least('calcium', supply.calcium_g, needs.calcium_g, 'g'),
    least('phosphorus', supply.phosphorus_g, Math.max(needs.phosphorus_g, phosphorusFloorG), 'g'),
    least('protein_min', supply.protein_g, needs.protein_g, 'g'),
    most('protein_max', supply.protein_g, 1.5 * ceilings.protein_g, 'g'),
    least('ndf_min', supply.ndf_percent, 25, '%'),
    most('ndf_max', supply.ndf_percent, 45, '%'),
    least('forage_ndf_min', supply.forage_ndf_percent, 15, '%'),
    most('fat_max', supply.fat_percent, 7, '%'),
    most('intake_max', supply.dry_matter_kg, 1.3 * ceilings.intake_kg, 'kg'),
    least('intake_min', supply.dry_matter_kg, 0.7 * needs.intake_kg, 'kg'),
  ].filter((each) => each !== false);
}

/** A constraint that binds is met only to the solver's precision, and must not show as failed. */
export const isViolated = ({ slack, limit }: Constraint): boolean => slack < -1e-6 * Math.max(1, Math.abs(limit));
