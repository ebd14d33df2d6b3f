import { compilePattern } from '../results/pattern.js';

export type Scalar = number | string | boolean | null;

export const MODIFIABILITIES = ['required locked', 'required unlocked', 'unrequired unlocked'] as const;
export type Modifiability = (typeof MODIFIABILITIES)[number];

/** What one input value must be. */
export interface Property {
  type: 'number' | 'string' | 'bool' | 'array' | 'object';
  modifiability: Modifiability;
  description?: string;
  nullable?: boolean;
  /** Of a scalar. It takes the place of a bad value. */
  default?: Scalar;
  minimum?: number;
  maximum?: number;
  minimum_length?: number;
  maximum_length?: number;
  pattern?: string;
  /** Of an array. */
  element?: Property;
  /** Of an object, and of a whole group. */
  children?: Map<string, Property>;
}

export const isScalar = ({ type }: Property): boolean => type !== 'array' && type !== 'object';

/** Python's `re.match`: the pattern must be found at the start, and the end is open. */
export function startAnchored(pattern: string): RegExp {
  const { source, flags } = compilePattern(pattern);
  return new RegExp(`${flags.includes('m') ? '(?<![^])' : '^'}(?:${source})`, flags);
}

/** `a number from 0 to 1`, `text that matches "^(HO|JE)$"` */
export function describeProperty({
  type,
  nullable,
  minimum,
  maximum,
  minimum_length,
  maximum_length,
  pattern,
}: Property): string {
  const range = (low: number | undefined, high: number | undefined, unit = '') => {
    if (low !== undefined && high !== undefined) return ` ${unit ? 'of' : 'from'} ${low} to ${high}${unit}`;
    return low !== undefined ? ` of at least ${low}${unit}` : high !== undefined ? ` of at most ${high}${unit}` : '';
  };
  const text = {
    number: `a number${range(minimum, maximum)}`,
    string: `text${range(minimum_length, maximum_length, ' characters')}${pattern ? ` that matches "${pattern}"` : ''}`,
    bool: 'true or false',
    array: `a list${range(minimum_length, maximum_length, ' items')}`,
    object: 'an object',
  }[type];
  return nullable ? `${text}, or null` : text;
}
