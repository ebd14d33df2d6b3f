import { decodeJson, elementsOf, kindOf, memberOf } from '../files/json/compact.js';
import { formatJson, isJsonObject, ownMember, type Json } from '../files/json/value.js';

/** One named series. Its data stays compact JSON text until someone needs the values. */
export interface Variable {
  /** An array. */
  values: Buffer;
  /** What RuFaS records beside each value, such as `units` and `simulation_day`. */
  infoMaps?: Buffer;
  /** Set where selection has cut the variable off from the info map that gave its unit. */
  unit?: string;
  /** Set for a column of a CSV or TSV file. */
  isColumn?: true;
  /** The time or date column of the table that the variable came from. */
  time?: TimeColumn;
  /** Where and how the variable stands in its JSON document, if not as `"name": {"values": [...]}` at the top. */
  origin?: { path: string[]; form: Form };
}

/** `{"values": [1, 2]}`, `[1, 2]` or `1`. */
export type Form = 'entry' | 'array' | 'scalar';

export interface TimeColumn {
  name: string;
  /** An array, as long as the variable's. */
  values: Buffer;
}

/** A model's results: its variables by name, in the order in which it wrote them. */
export type Pool = Map<string, Variable>;

/** A pool as plain data, which is also its form in a file. */
export type PoolData = Record<string, { values: readonly unknown[]; info_maps?: readonly object[] }>;

export function poolOf(data: PoolData): Pool {
  const text = (value: unknown) => Buffer.from(formatJson(value));
  return new Map(
    Object.entries(data).map(([name, { values, info_maps }]) => [
      name,
      { values: text(values), infoMaps: info_maps && text(info_maps) },
    ]),
  );
}

/** The variable as a JSON value, in pieces. */
export function documentChunks({ values, infoMaps }: Variable, form: Form = 'entry'): (string | Buffer)[] {
  if (form !== 'entry') return [form === 'array' ? values : values.subarray(1, -1)];
  return infoMaps ? ['{"info_maps":', infoMaps, ',"values":', values, '}'] : ['{"values":', values, '}'];
}

export function valuesOf(variable: Pick<Variable, 'values'>): Json[] {
  return decodeJson(variable.values) as Json[];
}

/** The unit in the first info map. Records have one for each field. */
export function unitOf({ infoMaps, unit: known }: Variable, field?: string): string | undefined {
  if (known !== undefined) return known;
  const [first] = infoMaps && kindOf(infoMaps) === 'array' ? elementsOf(infoMaps) : [];
  const text = first && kindOf(first) === 'object' ? memberOf(first, 'units') : undefined;
  const units = text && decodeJson(text);
  const unit = isJsonObject(units) && field !== undefined ? ownMember(units, field) : units;
  return typeof unit === 'string' ? unit : undefined;
}

/** The `simulation_day` of every info map, or undefined unless each has one. */
export function simulationDaysOf({ infoMaps }: Variable): number[] | undefined {
  if (!infoMaps?.includes('"simulation_day"') || kindOf(infoMaps) !== 'array') return undefined;
  const days = (decodeJson(infoMaps) as Json[]).map((map) => (isJsonObject(map) ? map.simulation_day : undefined));
  return days.every((day) => typeof day === 'number') ? days : undefined;
}
