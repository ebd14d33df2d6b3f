import { suggestChoice } from '../files/did-you-mean.js';
import { isJsonObject, ownMember, type Json, type JsonObject } from '../files/json/value.js';
import { DriftgateError, throwIfAny } from '../files/problems.js';
import { checkData } from './check-data.js';
import { describeInputPath } from './data-file.js';
import type { InputSettings } from './inputs.js';
import type { Property } from './property.js';
import type { Validation } from './result.js';
import { Tally } from './tally.js';
import { checkInputs, readInputSpecification } from './validate-inputs.js';

/** A set of inputs after validation. */
export interface Inputs {
  validation: Validation;
  /** The accepted fields of each input, with their fixes made. */
  pool: Record<string, JsonObject>;
  /** Changes the value at an address such as `animal.pens.0.name`. Throws if it is locked, or the new value invalid. */
  set(address: string, value: Json): void;
}

/** Throws a DriftgateError if the metadata, the properties or the rules are at fault. Bad data is in the result. */
export function validateInputs(settings: InputSettings): Inputs {
  const specification = readInputSpecification(settings);
  const { validation, pool } = checkInputs(specification);
  const root: Property = { type: 'object', modifiability: 'unrequired unlocked', children: specification.properties };
  return {
    validation,
    pool,
    set(address, value) {
      change(pool, root, address, value);
    },
  };
}

const isLocked = ({ modifiability }: Property): boolean => modifiability === 'required locked';
const holdsLocked = (property: Property): boolean =>
  isLocked(property) || [property.element ?? [], ...(property.children?.values() ?? [])].flat().some(holdsLocked);

function change(pool: JsonObject, root: Property, address: string, value: Json): void {
  const refuse = (message: string, remedy: string) => new DriftgateError({ key: address, message, remedy });
  const steps = address.split('.');
  let [property, parent, current]: [Property, Json | undefined, Json | undefined] = [root, undefined, pool];
  for (const [depth, step] of steps.entries()) {
    const next: Property | undefined = property.element ?? property.children?.get(step);
    parent = current;
    current = Array.isArray(parent) ? parent[Number(step)] : isJsonObject(parent) ? ownMember(parent, step) : undefined;
    if (!next || current === undefined)
      throw refuse(`There is no input "${step}" there.`, suggestChoice(step, Object.keys(parent ?? {})));
    if (depth === steps.length - 1 ? holdsLocked(next) : isLocked(next)) {
      throw refuse(
        'The value is locked, so it cannot change during a run.',
        'Change the input file, or its "modifiability".',
      );
    }
    property = next;
  }

  const tally = new Tally();
  const placeOf = ([, ...path]: readonly (string | number)[]) => ({ key: describeInputPath([address, ...path]) });
  const holder: Property = { ...root, children: new Map([['value', property]]) };
  const { accepted } = checkData({ file: '', value: { value }, placeOf, isFloatAt: () => false }, holder, tally, true);
  throwIfAny(tally.result().problems.filter(({ severity }) => severity === 'error'));
  Object.defineProperty(parent, steps.at(-1)!, { value: accepted.value });
}
