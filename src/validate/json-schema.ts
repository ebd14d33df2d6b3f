import { Ajv, type SchemaObject } from 'ajv';
import { pathOf } from '../files/json/pointer.js';
import type { Json } from '../files/json/value.js';
import { withPatternTimeLimit } from '../results/pattern.js';
import { isScalar, startAnchored, type Property } from './property.js';

const JSON_TYPES = { number: 'number', string: 'string', bool: 'boolean', array: 'array', object: 'object' };

/** A property as JSON Schema. For editors, patterns are in JavaScript's syntax; our own validator reads Python's. */
export function toJsonSchema(property: Property, audience: 'editors' | 'validator'): SchemaObject {
  const { type, nullable, description, minimum, maximum, minimum_length, maximum_length, pattern, element, children } =
    property;
  const mayBeLeftOut = (child: Property) =>
    !child.modifiability.startsWith('required') && (child.nullable === true || child.default !== undefined);
  const anchored = pattern && audience === 'editors' ? startAnchored(pattern) : undefined;
  const schema = {
    type: nullable ? [JSON_TYPES[type], 'null'] : JSON_TYPES[type],
    description,
    default: isScalar(property) ? property.default : undefined,
    // Any bound at all keeps NaN out.
    minimum: minimum ?? (type === 'number' && audience === 'validator' ? -Infinity : undefined),
    maximum,
    [type === 'array' ? 'minItems' : 'minLength']: minimum_length,
    [type === 'array' ? 'maxItems' : 'maxLength']: maximum_length,
    // JSON Schema has no flags, so a pattern that needs one is left to the validator.
    pattern: anchored ? (anchored.flags === 'u' ? anchored.source : undefined) : pattern,
    items: element && toJsonSchema(element, audience),
    properties:
      children && Object.fromEntries(Array.from(children, ([name, child]) => [name, toJsonSchema(child, audience)])),
    required:
      children && audience === 'editors'
        ? [...children].filter(([, child]) => !mayBeLeftOut(child)).map(([name]) => name)
        : undefined,
  };
  return Object.fromEntries(Object.entries(schema).filter(([, value]) => value !== undefined));
}

const ajv = new Ajv({
  allErrors: true,
  messages: false,
  strict: false,
  strictNumbers: false,
  validateSchema: false,
  meta: false,
  ownProperties: true,
  code: { optimize: false, regExp: Object.assign(startAnchored, { code: 'startAnchored' }) },
});

/** The places at which a value breaks its property, as a tree of keys and positions. */
export interface Faults {
  here: boolean;
  below: Map<string | number, Faults>;
}

/** Keys that are missing are not among the faults: what they mean depends on more than the schema. */
export function faultsIn(value: Json, property: Property): Faults {
  const validate = ajv.compile(toJsonSchema(property, 'validator'));
  const patterns = patternsOf(property);
  if (patterns.length > 0) withPatternTimeLimit(patterns.join('" or "'), () => validate(value));
  else validate(value);

  const root: Faults = { here: false, below: new Map() };
  for (const { instancePath } of validate.errors ?? []) {
    let node = root;
    for (const step of pathOf(instancePath, value)) {
      if (!node.below.has(step)) node.below.set(step, { here: false, below: new Map() });
      node = node.below.get(step)!;
    }
    node.here = true;
  }
  return root;
}

function patternsOf({ pattern, element, children }: Property): string[] {
  return [
    pattern ?? [],
    element ? patternsOf(element) : [],
    [...(children?.values() ?? [])].flatMap(patternsOf),
  ].flat();
}

/** The test of one scalar, for the thousands of defaults for which compiling a schema each would take seconds. */
export function acceptsScalar(
  { type, nullable, minimum = -Infinity, maximum = Infinity, ...text }: Property,
  value: Json,
): boolean {
  if (value === null) return nullable === true;
  if (typeof value !== JSON_TYPES[type]) return false;
  if (typeof value === 'number') return value >= minimum && value <= maximum;
  if (typeof value !== 'string') return true;
  const { length } = Array.from(value);
  return (
    length >= (text.minimum_length ?? 0) &&
    length <= (text.maximum_length ?? Infinity) &&
    startAnchored(text.pattern ?? '').test(value)
  );
}
