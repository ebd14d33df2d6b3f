import { Ajv, type ErrorObject, type SchemaObject } from 'ajv';
import { didYouMean, suggestChoice } from '../did-you-mean.js';
import { throwIfAny, type Problem } from '../problems.js';
import { readJsonDocument, type JsonDocument } from './document.js';
import { formatJson, isJsonObject, type JsonPath } from './value.js';

// Our schemas are generated, so checking them against the meta-schema at every start would only cost time.
const ajv = new Ajv({
  allErrors: true,
  verbose: true,
  strict: false,
  strictNumbers: true,
  validateSchema: false,
  meta: false,
  ownProperties: true,
  code: { optimize: false },
});

/** Reads a settings file, and refuses it with every way in which it breaks its schema. The caller knows its type. */
export function readSettings(path: string, schema: SchemaObject): unknown {
  const document = readJsonDocument(path);
  throwIfAny(schemaProblems(document, schema));
  return document.value;
}

export function schemaProblems(document: Pick<JsonDocument, 'value' | 'placeOf'>, schema: SchemaObject): Problem[] {
  const validate = ajv.compile(schema);
  if (validate(document.value)) return [];
  return mostTelling(validate.errors ?? []).map((error) => {
    const { key, ...problem } = describe(error);
    const path = pathOf(error.instancePath, document.value);
    return { ...document.placeOf(key === undefined ? path : [...path, key]), ...problem };
  });
}

/** A value that fits no branch of a union has errors from every branch. Those of the branch with its type tell most. */
function mostTelling(errors: ErrorObject[]): ErrorObject[] {
  const unions = errors.filter(({ keyword }) => keyword === 'anyOf').map(({ instancePath }) => instancePath);
  const isMismatch = (error: ErrorObject) => error.keyword === 'type' && unions.includes(error.instancePath);
  const specific = errors.filter((error) => error.keyword !== 'anyOf' && !isMismatch(error));
  const unexplained = unions.filter(
    (path) => !specific.some(({ instancePath }) => `${instancePath}/`.startsWith(`${path}/`)),
  );
  const mismatches = unexplained.map((path) => {
    const branches = errors.filter((error) => error.instancePath === path && isMismatch(error));
    return { ...branches[0]!, params: { type: branches.flatMap(({ params }) => params.type as string) } };
  });
  const distinct = new Map(
    [...specific, ...mismatches].map((error) => [error.instancePath + formatJson(error.params), error]),
  );
  return [...distinct.values()];
}

const TYPE_NAMES: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  null: 'null',
  number: 'a number',
  object: 'an object',
  string: 'text in quotes',
};

function describe({ keyword, params, data, parentSchema, message }: ErrorObject): Problem {
  const found = formatJson(data).replace(/(?<=^.{40}).+/s, '…');
  switch (keyword) {
    case 'additionalProperties': {
      const key = params.additionalProperty as string;
      const known = Object.keys((parentSchema?.properties ?? {}) as object);
      return { key, message: 'This key is not known.', remedy: suggestChoice(key, known) };
    }
    case 'required':
      return { key: params.missingProperty as string, message: 'This key is missing.', remedy: 'Add it.' };
    case 'type': {
      const types = [params.type as string | string[]].flat().map((type) => TYPE_NAMES[type]);
      return { message: `Found ${found}.`, remedy: `Give ${types.join(' or ')}.` };
    }
    case 'enum':
    case 'const': {
      const choices = ((params.allowedValues ?? [params.allowedValue]) as unknown[]).map(String);
      const remedy = didYouMean(String(data), choices) ?? `Choose from: ${choices.join(', ')}.`;
      return { message: `${found} is not allowed.`, remedy };
    }
    default:
      return { message: `Found ${found}.`, remedy: `It ${(message ?? 'is not valid').replace('NOT', 'not')}.` };
  }
}

/** A JSON Pointer as a path, in which the steps into arrays are numbers. */
function pathOf(pointer: string, root: unknown): JsonPath {
  let value = root;
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const step = Array.isArray(value) ? Number(key) : key;
      value = Array.isArray(value) ? value[Number(key)] : isJsonObject(value) ? value[key] : undefined;
      return step;
    });
}
