import {
  manureNitrogen,
  manureNitrogenByBalance,
  nitrogenInMilkG,
  nitrogenIntakeG,
  faecalPhosphorus,
} from '../cow/excretion.js';
import type { Manure, ManureType } from '../manure/manure.js';
import { MILK_PHOSPHORUS_G_PER_KG } from '../ration/requirements.js';
import type { Diet } from './feeding.js';

/** As it is stored, with urine and wash water. Bedding is left out of account. */
const DRY_MATTER_SHARE: Record<ManureType, number> = { liquid: 0.08, solid: 0.22 };
const TRUE_SHARE_OF_MILK_PROTEIN = 0.93;
const MILK_POTASSIUM_G_PER_KG = 1.5;

/** Where one nutrient goes, in kg. What is neither in milk nor in manure stays in the body. */
export interface Partition {
  fed: number;
  in_milk: number;
  retained: number;
}

export interface Excreta {
  manure: Manure;
  nitrogen: Partition;
  phosphorus: Partition;
}

/** One pen's day. `milkKg` is for each animal, and `proteinPercent` the milk's true protein. */
export function excretaOf(
  diet: Diet,
  animals: number,
  milkKg: number,
  proteinPercent: number,
  store: ManureType,
): Excreta {
  const { dry_matter_kg: intakeKg, tdn_percent, discount } = diet.ration.supply;
  const crudePercent = proteinPercent / TRUE_SHARE_OF_MILK_PROTEIN;
  const inKg = (grams: number) => (animals * grams) / 1000;
  /** A regression may give less than nothing, or more than there is. */
  const split = (fed: number, inMilk: number, estimate: number) => {
    const excreted = Math.max(0, Math.min(estimate, fed - inMilk));
    return {
      excreted: inKg(excreted),
      partition: { fed: inKg(fed), in_milk: inKg(inMilk), retained: inKg(fed - inMilk - excreted) },
    };
  };

  const eaten = nitrogenIntakeG(intakeKg, diet.proteinPercent);
  const estimate =
    milkKg > 0
      ? manureNitrogenByBalance(intakeKg, diet.proteinPercent, milkKg, crudePercent)
      : manureNitrogen(false, eaten).mean;
  const nitrogen = split(eaten, nitrogenInMilkG(milkKg, crudePercent), estimate);
  const phosphorus = split(
    diet.phosphorusG,
    MILK_PHOSPHORUS_G_PER_KG * milkKg,
    faecalPhosphorus(diet.phosphorusG, milkKg).mean,
  );
  const potassium = split(diet.potassiumG, MILK_POTASSIUM_G_PER_KG * milkKg, Infinity);
  const dryMatterKg = animals * intakeKg * Math.max(0.1, 1 - (discount * tdn_percent) / 100);
  return {
    manure: {
      massKg: dryMatterKg / DRY_MATTER_SHARE[store],
      dryMatterKg,
      nitrogenKg: nitrogen.excreted,
      phosphorusKg: phosphorus.excreted,
      potassiumKg: potassium.excreted,
    },
    nitrogen: nitrogen.partition,
    phosphorus: phosphorus.partition,
  };
}
