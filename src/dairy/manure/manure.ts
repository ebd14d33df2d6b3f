/** Liquid and solid manure are stored apart. */
export type ManureType = 'liquid' | 'solid';

export const MANURE_TYPES: readonly ManureType[] = ['liquid', 'solid'];

/** A quantity of manure: its mass with its water, and what that mass holds. */
export interface Manure {
  readonly massKg: number;
  readonly dryMatterKg: number;
  readonly nitrogenKg: number;
  readonly phosphorusKg: number;
  readonly potassiumKg: number;
}

export const MANURE_AMOUNTS = ['massKg', 'dryMatterKg', 'nitrogenKg', 'phosphorusKg', 'potassiumKg'] as const;

function manureOf(amountOf: (amount: keyof Manure) => number): Manure {
  return Object.fromEntries(MANURE_AMOUNTS.map((amount) => [amount, amountOf(amount)])) as Record<keyof Manure, number>;
}

export const NO_MANURE: Manure = Object.freeze(manureOf(() => 0));

export const addManure = (a: Manure, b: Manure): Manure => manureOf((amount) => a[amount] + b[amount]);

export const scaleManure = (manure: Manure, factor: number): Manure => manureOf((amount) => manure[amount] * factor);

/** A component's share of the mass, and 0 where there is no manure. */
export function fractionOf(manure: Manure, component: keyof Manure): number {
  return manure.massKg === 0 ? 0 : manure[component] / manure.massKg;
}
