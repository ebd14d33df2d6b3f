import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/dairy/ration/animal.ts
var DEFAULTS = {
  days_pregnant: 0,
  parity: 0,
  calving_interval_days: 400,
  days_in_milk: 0,
  milk_kg: 0,
  fat_percent: 3.7,
  protein_percent: 3.1,
  lactose_percent: 4.85,
  daily_gain_kg: 0,
  age_days: 0,
  body_condition: 3,
  temperature_c: 20,
  walk_m: 0,
  grazing: false,
  previous_tdn_fraction: 0.7,
  previous_energy_density: 1
};
function withDefaults(animal) {
  const given = Object.fromEntries(Object.entries({ ...animal }).filter(([, value]) => value !== void 0));
  return { ...DEFAULTS, ...given, ...animal.kind !== "lactating" && { milk_kg: 0 } };
}

// src/dairy/ration/requirements.ts
var isLate = ({ days_pregnant }) => days_pregnant > 190;
function bodyOf(animal) {
  const {
    kind,
    weight_kg: weight,
    mature_weight_kg: mature,
    days_pregnant: day,
    parity,
    calving_interval_days: interval
  } = animal;
  const calf = day > 0 ? 0.06275 * mature : 0;
  const conceptus = isLate(animal) ? (18 + 0.665 * (day - 190)) * calf / 45 : 0;
  const shareToGrow = parity === 1 ? 0.1 : parity === 2 ? 0.08 : 0;
  const gain = kind === "heifer" ? Math.max(animal.daily_gain_kg, 0) : interval && shareToGrow * 0.96 * mature / interval;
  return { calf, conceptus, gain, equivalentSize: 0.891 * (0.96 * weight - conceptus) * 478 / (0.96 * mature) };
}
function maintenanceMcal({ kind, weight_kg, body_condition, temperature_c }, { conceptus }) {
  const metabolicWeight = (weight_kg - conceptus) ** 0.75;
  return kind === "heifer" ? 0.086 * (0.7 + 0.1 * body_condition) * metabolicWeight + 7e-4 * (20 - temperature_c) : 0.08 * metabolicWeight;
}
var activityMcal = ({ weight_kg, walk_m, grazing }) => weight_kg * (45e-5 * walk_m / 1e3 + (grazing ? 12e-4 : 0));
var growthMcal = ({ gain, equivalentSize }) => 0.0635 * equivalentSize ** 0.75 * (0.956 * gain) ** 1.097;
var pregnancyMcal = (animal, { calf }) => isLate(animal) ? 0.64 * (318e-5 * animal.days_pregnant - 0.0352) * calf / (45 * 0.14) : 0;
var lactationMcal = ({ milk_kg, fat_percent, protein_percent, lactose_percent }) => milk_kg * (0.0929 * fat_percent + 0.0547 * protein_percent / 0.93 + 0.0395 * lactose_percent);
var cowIntakeKg = (correctedMilkKg, metabolicWeight, day) => (0.372 * correctedMilkKg + 0.0968 * metabolicWeight) * (1 - Math.exp(-0.192 * (day / 7 + 3.67)));
function intakeKg(animal) {
  const { kind, weight_kg: weight, days_pregnant: day } = animal;
  const density = animal.previous_energy_density >= 1 ? animal.previous_energy_density : 0.95;
  const expected = {
    lactating: () => cowIntakeKg(animal.milk_kg * (0.4 + 0.15 * animal.fat_percent), weight ** 0.75, animal.days_in_milk),
    dry: () => weight * (1.97 - 0.75 * Math.exp(0.16 * (day - 280))) / 100,
    heifer: () => weight ** 0.75 * (0.2435 * density - 0.0466 * density ** 2 - (animal.age_days > 365 ? 0.1128 : 0.0869)) / density - (day >= 210 ? 1 + 25e-4 * (210 - day) : 0)
  }[kind]();
  return Math.max(expected, 0.01 * weight, 1);
}
function proteinG(animal, { calf, conceptus, gain, equivalentSize }, growthEnergy, intake) {
  const weight = animal.weight_kg - conceptus;
  const upkeep = 0.3 * weight ** 0.6 + 4.1 * weight ** 0.5 + intake * (30 - 16.25 * animal.previous_tdn_fraction + 4.72 / 0.67);
  const efficiency = equivalentSize <= 478 ? 0.834 - 114e-5 * equivalentSize : 0.28908;
  const growth = gain > 0 ? (268 * gain - 29.4 * growthEnergy) / efficiency : 0;
  const pregnancy = isLate(animal) ? (0.69 * animal.days_pregnant - 69.2) * calf / (45 * 0.33) : 0;
  return upkeep + growth + pregnancy + 10 * animal.milk_kg * animal.protein_percent / 0.67;
}
function fetalG(animal, size, rate, slowing) {
  const held = (day) => size * Math.exp((rate - slowing * day) * day);
  return isLate(animal) ? held(animal.days_pregnant) - held(animal.days_pregnant - 1) : 0;
}
var immaturity = ({ mature_weight_kg, weight_kg }) => (mature_weight_kg / weight_kg) ** 0.22;
function calciumG(animal, gain) {
  const upkeep = (animal.kind === "lactating" ? 0.0318 : 0.0162) * animal.weight_kg;
  return upkeep + 9.83 * immaturity(animal) * gain / 0.96 + fetalG(animal, 0.02456, 0.05581, 7e-5) + 1.22 * animal.milk_kg;
}
var MILK_PHOSPHORUS_G_PER_KG = 0.9;
function phosphorusG(animal, gain, intake) {
  const upkeep = (animal.kind === "lactating" ? 1 : 0.8) * intake + 2e-3 * animal.weight_kg;
  return upkeep + (1.2 + 4.635 * immaturity(animal)) * gain / 0.96 + fetalG(animal, 0.02743, 0.05527, 75e-6) + MILK_PHOSPHORUS_G_PER_KG * animal.milk_kg;
}
function ofOne(animal) {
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
    weight_kg: animal.weight_kg
  };
}
function requirementsOf(animals) {
  const each = animals.map((animal) => ofOne(withDefaults(animal)));
  const keys = Object.keys(each[0]);
  return Object.fromEntries(
    keys.map((key) => [key, each.reduce((sum, own) => sum + own[key], 0) / each.length])
  );
}

export {
  withDefaults,
  cowIntakeKg,
  MILK_PHOSPHORUS_G_PER_KG,
  requirementsOf
};
