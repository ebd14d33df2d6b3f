import { suggestChoice } from '../../files/did-you-mean.js';
import { DriftgateError, throwIfAny, type Problem } from '../../files/problems.js';
import { addManure, MANURE_AMOUNTS, MANURE_TYPES, NO_MANURE, type Manure, type ManureType } from './manure.js';
import { withdraw, type NutrientNeed, type RequestResult } from './withdrawal.js';

export interface NutrientRequest extends NutrientNeed {
  type: ManureType;
}

/** A farm's liquid and solid manure stores. Both start empty, and a call that is refused changes neither. */
export class ManureNutrientManager {
  readonly #stores = new Map(MANURE_TYPES.map((type) => [type, NO_MANURE]));

  contents(type: ManureType): Manure {
    const store = this.#stores.get(type);
    if (store) return store;
    throw new DriftgateError({ message: `"${type}" is not a manure type.`, remedy: suggestChoice(type, MANURE_TYPES) });
  }

  add(type: ManureType, manure: Manure): void {
    throwIfAny(amountProblems(manure, MANURE_AMOUNTS));
    throwIfAny(compositionProblems(manure));
    this.#stores.set(type, addManure(this.contents(type), manure));
  }

  /** Delivers as much of a request as its store can, and takes that out of the store. */
  request({ type, nitrogenKg, phosphorusKg }: NutrientRequest): RequestResult {
    const need = { nitrogenKg, phosphorusKg };
    throwIfAny(amountProblems(need, ['nitrogenKg', 'phosphorusKg']));
    if (nitrogenKg === 0 && phosphorusKg === 0) {
      throw new DriftgateError({ message: 'The request is empty.', remedy: 'Ask for nitrogen, phosphorus or both.' });
    }
    const { left, ...result } = withdraw(this.contents(type), need);
    this.#stores.set(type, left);
    return result;
  }
}

function amountProblems<Key extends string>(amounts: Record<Key, number>, keys: readonly Key[]): Problem[] {
  return keys
    .filter((key) => !Number.isFinite(amounts[key]) || amounts[key] < 0)
    .map((key) => ({ key, message: `Found ${amounts[key]}.`, remedy: 'Give a number of kg, 0 or more.' }));
}

function compositionProblems(manure: Manure): Problem[] {
  return MANURE_AMOUNTS.filter((key) => manure[key] > manure.massKg).map((key) => ({
    key,
    message: `${manure.massKg} kg of manure cannot hold ${manure[key]} kg.`,
    remedy: 'Give every amount in kg, and count the water in massKg.',
  }));
}
