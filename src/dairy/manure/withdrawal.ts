import { DriftgateError } from '../../files/problems.js';
import { fractionOf, scaleManure, type Manure } from './manure.js';

/** The nutrients that a field asks for. An amount of 0 leaves that nutrient free. */
export interface NutrientNeed {
  nitrogenKg: number;
  phosphorusKg: number;
}

/** Manure as it reaches a field, with its nutrients split into the forms that a soil model needs. */
export interface Delivery extends Manure {
  dryMatterFraction: number;
  organicNitrogenKg: number;
  /** All of it is ammonium. */
  inorganicNitrogenKg: number;
  organicPhosphorusKg: number;
  inorganicPhosphorusKg: number;
}

export interface RequestResult {
  /** Undefined if the store holds none of what was asked for. */
  delivery: Delivery | undefined;
  /** Whether the store held enough to meet one of the two nutrients. The other may still fall short. */
  fulfilled: boolean;
  /** What was asked for and not delivered. */
  shortfall: NutrientNeed;
}

const ORGANIC_SHARE = { nitrogen: 0.7, phosphorus: 0.5 };
const SMALLEST_DELIVERY_KG = 1e-6;
/** Amounts this close, relative to their size, differ by rounding alone. */
const ROUNDING = 1e-12;

/** Takes manure from a store until the first of the two nutrients is met, so that neither is over-applied. */
export function withdraw(store: Manure, need: NutrientNeed): RequestResult & { left: Manure } {
  const massKg = limitingMassKg([
    massToSupplyKg(need.nitrogenKg, fractionOf(store, 'nitrogenKg')),
    massToSupplyKg(need.phosphorusKg, fractionOf(store, 'phosphorusKg')),
  ]);
  if (massKg <= SMALLEST_DELIVERY_KG) return { delivery: undefined, fulfilled: false, shortfall: need, left: store };

  // Scaling every amount by one share cannot overdraw the store, and a share of 1 leaves exactly nothing.
  const shareNeeded = massKg / store.massKg;
  const share = shareNeeded < 1 - ROUNDING ? shareNeeded : 1;
  const taken = scaleManure(store, share);
  return {
    delivery: asDelivery(taken),
    fulfilled: shareNeeded <= 1 + ROUNDING,
    shortfall: {
      nitrogenKg: shortfallKg(need.nitrogenKg, taken.nitrogenKg),
      phosphorusKg: shortfallKg(need.phosphorusKg, taken.phosphorusKg),
    },
    left: scaleManure(store, 1 - share),
  };
}

/** The mass of manure that holds this much of a nutrient, and 0 if it holds none. */
export function massToSupplyKg(nutrientKg: number, fraction: number): number {
  refuseNegative(nutrientKg);
  if (fraction >= 0 && fraction <= 1) return fraction === 0 ? 0 : nutrientKg / fraction;
  throw new DriftgateError({
    message: `A nutrient cannot make up ${fraction} of the manure's mass.`,
    remedy: 'Give a fraction from 0 to 1.',
  });
}

/** The smallest mass above 0, since a nutrient that is absent or not asked for sets no limit; or else 0. */
export function limitingMassKg(massesKg: readonly number[]): number {
  massesKg.forEach(refuseNegative);
  const limits = massesKg.filter((massKg) => massKg > 0);
  return limits.length === 0 ? 0 : Math.min(...limits);
}

function refuseNegative(kg: number): void {
  if (!(kg >= 0)) throw new DriftgateError({ message: `${kg} kg cannot be delivered.`, remedy: 'Give 0 or more.' });
}

function shortfallKg(neededKg: number, deliveredKg: number): number {
  return deliveredKg >= neededKg * (1 - ROUNDING) ? 0 : neededKg - deliveredKg;
}

function asDelivery(manure: Manure): Delivery {
  const organicNitrogenKg = manure.nitrogenKg * ORGANIC_SHARE.nitrogen;
  const organicPhosphorusKg = manure.phosphorusKg * ORGANIC_SHARE.phosphorus;
  return {
    ...manure,
    dryMatterFraction: fractionOf(manure, 'dryMatterKg'),
    organicNitrogenKg,
    inorganicNitrogenKg: manure.nitrogenKg - organicNitrogenKg,
    organicPhosphorusKg,
    inorganicPhosphorusKg: manure.phosphorusKg - organicPhosphorusKg,
  };
}
