/** @exclusiveMinimum 0 */
export type Positive = number;

/** @minimum 0 */
export type NonNegative = number;

/**
 * @minimum 0
 * @maximum 100
 */
export type Percent = number;

/** An animal to be fed. */
export interface RationAnimal {
  kind: 'lactating' | 'dry' | 'heifer';
  /**
   * @minimum 80
   * @maximum 1500
   */
  weight_kg: number;
  /**
   * @minimum 200
   * @maximum 1500
   */
  mature_weight_kg: number;
  /**
   * Absent if she is not pregnant.
   * @minimum 0
   * @maximum 284
   */
  days_pregnant?: number;
  /** Of a cow. In her first two lactations she is still growing. */
  parity?: NonNegative;
  /** @default 400 */
  calving_interval_days?: NonNegative;
  days_in_milk?: NonNegative;
  milk_kg?: NonNegative;
  /** @default 3.7 */
  fat_percent?: Percent;
  /**
   * True protein.
   * @default 3.1
   */
  protein_percent?: Percent;
  /** @default 4.85 */
  lactose_percent?: Percent;
  /**
   * Of a heifer, in kg a day.
   * @maximum 3
   */
  daily_gain_kg?: number;
  age_days?: NonNegative;
  /**
   * @minimum 1
   * @maximum 5
   * @default 3
   */
  body_condition?: number;
  /** @default 20 */
  temperature_c?: number;
  walk_m?: NonNegative;
  grazing?: boolean;
  /**
   * Of the ration that she had before.
   * @minimum 0
   * @maximum 1
   * @default 0.7
   */
  previous_tdn_fraction?: number;
  /**
   * Of the ration that she had before, in Mcal/kg.
   * @default 1
   */
  previous_energy_density?: Positive;
}

const DEFAULTS = {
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
  previous_energy_density: 1,
};

export type Animal = Required<RationAnimal>;

/** Only a lactating cow gives milk. */
export function withDefaults(animal: RationAnimal): Animal {
  const given = Object.fromEntries(Object.entries<unknown>({ ...animal }).filter(([, value]) => value !== undefined));
  return { ...DEFAULTS, ...given, ...(animal.kind !== 'lactating' && { milk_kg: 0 }) } as Animal;
}
