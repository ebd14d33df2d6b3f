import schema from '../../../schemas/cross-validation.schema.json';
import { readJsonDocument, type JsonDocument } from '../../files/json/document.js';
import { schemaProblems } from '../../files/json/schema.js';
import { isJsonObject, type JsonPath } from '../../files/json/value.js';
import { DriftgateError, throwIfAny } from '../../files/problems.js';
import type { Operation } from './operations.js';
import type { Relationship } from './relationships.js';

/**
 * Cross-validation rules, in either of RuFaS's two shapes.
 * @schema cross-validation
 * @additionalProperties true
 */
export interface RuleFile {
  'cross-validation'?: Block[] | Record<string, never>;
  cross_validation?: Block[] | Record<string, never>;
}

export interface Block {
  description?: string;
  aliases?: Aliases;
  target_and_save?: Aliases;
  apply_when?: Clause[];
  rules?: Clause[];
}

export interface Aliases {
  /** The address of each, such as `animal.pens.0.name`. */
  variables?: Record<string, string>;
  constants?: Record<string, unknown>;
}

export interface Clause {
  description?: string;
  left_hand: Expression;
  right_hand: Expression;
  relationship: Relationship;
  /**
   * How many percent of the right side two numbers may be apart and still be equal.
   * @minimum 0
   */
  tolerance?: number;
}

export interface Expression extends Aggregation {
  aggregation?: Aggregation;
  for_each?: ForEach;
  save_as?: string;
}

export interface Aggregation {
  operation?: Operation;
  /** @minItems 1 */
  operands?: string[];
  /** @minItems 1 */
  ordered_variables?: string[];
  mode?: 'element_wise' | 'aggregate';
  apply_to?: 'individual' | 'group';
}

export interface ForEach {
  in: string;
  field: string;
  relationship: Relationship;
  mode: 'enforce' | 'filter';
  value_to_compare?: string;
  field_to_compare?: string;
  field_to_save?: string;
}

/** A block, and where it stands. */
export interface PlacedBlock {
  block: Block;
  document: JsonDocument;
  path: JsonPath;
}

export const RULE_KEYS = ['cross-validation', 'cross_validation'] as const;

export function blocksIn(document: JsonDocument): PlacedBlock[] {
  throwIfAny(schemaProblems(document, schema));
  const file = document.value as RuleFile;
  return RULE_KEYS.flatMap((key) =>
    Array.isArray(file[key]) ? file[key].map((block, index) => ({ block, document, path: [key, index] })) : [],
  );
}

export function readRuleFile(path: string): PlacedBlock[] {
  const document = readJsonDocument(path);
  const { file, value } = document;
  if (isJsonObject(value) && RULE_KEYS.some((key) => key in value)) return blocksIn(document);
  throw new DriftgateError({
    file,
    message: 'The file holds no rules.',
    remedy: 'List them under the key "cross_validation".',
  });
}
