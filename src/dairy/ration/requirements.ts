// Daily requirements after NRC (2001), Nutrient Requirements of Dairy Cattle, in the form that RuFaS gives them.
import { withDefaults, type Animal, type RationAnimal } from './animal.js';

export interface Requirements {
  /** Net energy. */
  maintenance_mcal: number;
  activity_mcal: number;
  growth_mcal: number;
  pregnancy_mcal: number;
  lactation_mcal: number;
  /** Metabolisable. */
  protein_g: number;
  /** Absorbed. */
  calcium_g: number;
  phosphorus_g: number;
  /** The dry matter that the animal is expected to eat. */
  intake_kg: number;
  weight_kg: number;
}

/** What several requirements rest on. Weights are in kg. */
export interface Body {
  calf: number;
  conceptus: number;
  /** A day. */
  gain: number;
  /** The empty weight of a standard animal at the same stage of growth. */
  equivalentSize: number;
}

/** The calf costs little before day 190. */
const isLate = ({ days_pregnant }: Animal): boolean => days_pregnant > 190;

export function bodyOf(animal: Animal): Body {
  const {
    kind,
    weight_kg: weight,
    mature_weight_kg: mature,
    days_pregnant: day,
    parity,
    calving_interval_days: interval,
  } = animal;
  const calf = day > 0 ? 0.06275 * mature : 0;
  const conceptus = isLate(animal) ? ((18 + 0.665 * (day - 190)) * calf) / 45 : 0;
  const shareToGrow = parity === 1 ? 0.1 : parity === 2 ? 0.08 : 0;
  const gain =
    kind === 'heifer' ? Math.max(animal.daily_gain_kg, 0) : interval && (shareToGrow * 0.96 * mature) / interval;
  return { calf, conceptus, gain, equivalentSize: (0.891 * (0.96 * weight - conceptus) * 478) / (0.96 * mature) };
}

export function maintenanceMcal(
  { kind, weight_kg, body_condition, temperature_c }: Animal,
  { conceptus }: Body,
): number {
  const metabolicWeight = (weight_kg - conceptus) ** 0.75;
  return kind === 'heifer'
    ? 0.086 * (0.7 + 0.1 * body_condition) * metabolicWeight + 0.0007 * (20 - temperature_c)
    : 0.08 * metabolicWeight;
}

export const activityMcal = ({ weight_kg, walk_m, grazing }: Animal): number =>
  weight_kg * ((0.00045 * walk_m) / 1000 + (grazing ? 0.0012 : 0));

export const growthMcal = ({ gain, equivalentSize }: Body): number =>
  0.0635 * equivalentSize ** 0.75 * (0.956 * gain) ** 1.097;

export const pregnancyMcal = (animal: Animal, { calf }: Body): number =>
  isLate(animal) ? (0.64 * (0.00318 * animal.days_pregnant - 0.0352) * calf) / (45 * 0.14) : 0;

const lactationMcal = ({ milk_kg, fat_percent, protein_percent, lactose_percent }: Animal): number =>
  milk_kg * (0.0929 * fat_percent + (0.0547 * protein_percent) / 0.93 + 0.0395 * lactose_percent);

/** NRC's intake of a cow, from her fat-corrected milk, her weight to the power 0.75 and the days since calving. */
export const cowIntakeKg = (correctedMilkKg: number, metabolicWeight: number, day: number): number =>
  (0.372 * correctedMilkKg + 0.0968 * metabolicWeight) * (1 - Math.exp(-0.192 * (day / 7 + 3.67)));

export function intakeKg(animal: Animal): number {
  const { kind, weight_kg: weight, days_pregnant: day } = animal;
  const density = animal.previous_energy_density >= 1 ? animal.previous_energy_density : 0.95;
  const expected = {
    lactating: () =>
      cowIntakeKg(animal.milk_kg * (0.4 + 0.15 * animal.fat_percent), weight ** 0.75, animal.days_in_milk),
    dry: () => (weight * (1.97 - 0.75 * Math.exp(0.16 * (day - 280)))) / 100,
    heifer: () =>
      (weight ** 0.75 * (0.2435 * density - 0.0466 * density ** 2 - (animal.age_days > 365 ? 0.1128 : 0.0869))) /
        density -
      (day >= 210 ? 1 + 0.0025 * (210 - day) : 0),
  }[kind]();
  return Math.max(expected, 0.01 * weight, 1);
}

export function proteinG(
  animal: Animal,
  { calf, conceptus, gain, equivalentSize }: Body,
  growthEnergy: number,
  intake: number,
): number {
  const weight = animal.weight_kg - conceptus;
  const upkeep =
    0.3 * weight ** 0.6 + 4.1 * weight ** 0.5 + intake * (30 - 16.25 * animal.previous_tdn_fraction + 4.72 / 0.67);
  const efficiency = equivalentSize <= 478 ? 0.834 - 0.00114 * equivalentSize : 0.28908;
  const growth = gain > 0 ? (268 * gain - 29.4 * growthEnergy) / efficiency : 0;
  const pregnancy = isLate(animal) ? ((0.69 * animal.days_pregnant - 69.2) * calf) / (45 * 0.33) : 0;
  return upkeep + growth + pregnancy + (10 * animal.milk_kg * animal.protein_percent) / 0.67;
}

/** What the calf lays down in a day, of a mineral of which it holds size × exp((rate − slowing × day) × day) g. */
function fetalG(animal: Animal, size: number, rate: number, slowing: number): number {
  const held = (day: number) => size * Math.exp((rate - slowing * day) * day);
  return isLate(animal) ? held(animal.days_pregnant) - held(animal.days_pregnant - 1) : 0;
}

const immaturity = ({ mature_weight_kg, weight_kg }: Animal): number => (mature_weight_kg / weight_kg) ** 0.22;

export function calciumG(animal: Animal, gain: number): number {
  const upkeep = (animal.kind === 'lactating' ? 0.0318 : 0.0162) * animal.weight_kg;
  return (
    upkeep +
    (9.83 * immaturity(animal) * gain) / 0.96 +
    fetalG(animal, 0.02456, 0.05581, 0.00007) +
    1.22 * animal.milk_kg
  );
}

export const MILK_PHOSPHORUS_G_PER_KG = 0.9;

export function phosphorusG(animal: Animal, gain: number, intake: number): number {
  const upkeep = (animal.kind === 'lactating' ? 1 : 0.8) * intake + 0.002 * animal.weight_kg;
  return (
    upkeep +
    ((1.2 + 4.635 * immaturity(animal)) * gain) / 0.96 +
    fetalG(animal, 0.02743, 0.05527, 0.000075) +
    MILK_PHOSPHORUS_G_PER_KG * animal.milk_kg
  );
}

function ofOne(animal: Animal): Requirements {
  const body = bodyOf(animal);
  const [growth, intake] = [growthMcal(body), intakeKg(animal)];
  return {
    maintenance_mcal: maintenanceMcal(animal, body),
    activity_mcal: activityMcal(animal),
    growth_mcal: growth,
    pregnancy_mcal: pregnancyMcal(animal, body),
    lactation_mcal: lactationMcal(animal),
    protein_g: proteinG(animal, body, growth, intake),
    calcium_g: calciumG(animal, body.gain),
    phosphorus_g: phosphorusG(animal, body.gain, intake),
    intake_kg: intake,
    weight_kg: animal.weight_kg,
  };
}

/** The mean over a pen's animals. */
export function requirementsOf(animals: readonly RationAnimal[]): Requirements {
  const each = animals.map((animal) => ofOne(withDefaults(animal)));
  const keys = Object.keys(each[0]!) as (keyof Requirements)[];
  return Object.fromEntries(
    keys.map((key) => [key, each.reduce((sum, own) => sum + own[key], 0) / each.length]),
  ) as Record<keyof Requirements, number>;
}
