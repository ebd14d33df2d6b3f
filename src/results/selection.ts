import { arrayOf, elementsOf, kindOf, membersOf } from '../files/json/compact.js';
import { DriftgateError } from '../files/problems.js';
import { namesMatching } from './pattern.js';
import { unitOf, type Pool, type TimeColumn, type Variable } from './pool.js';
import { timeNameAmong } from './time-column.js';

/** The keys with which a RuFaS filter file selects from a pool. */
export interface Selection {
  /** Regular expressions in Python's syntax. A variable is selected if any is found in its name. */
  filters: string[];
  /** Patterns for record fields. A series of records becomes one `<name>.<field>` series for each that matches. */
  variables?: string[];
  /** Select what `filters` and `variables` do not match. */
  filter_by_exclusion?: boolean;
  /**
   * The first position kept, as in a Python slice.
   * @asType integer
   */
  slice_start?: number;
  /** The position after the last one kept, as in a Python slice. */
  slice_end?: number | null;
}

export function select(pool: Pool, selection: Selection): Pool {
  const { filters, variables = [], filter_by_exclusion: invert = false, slice_start, slice_end } = selection;
  const selected = unpackRecords(selectByName(pool, filters, invert), variables, invert);
  if (!slice_start && typeof slice_end !== 'number') return selected;
  return new Map(
    Array.from(selected, ([name, variable]) => [name, slice(variable, slice_start, slice_end ?? undefined)]),
  );
}

/** A filter file's share of a pool. To select nothing at all is an error, never a pass. */
export function selectDomain(pool: Pool, { header, file }: { header: Selection; file: string }): Pool {
  const selected = select(pool, header);
  if (selected.size > 0) return selected;
  const sample = [...pool.keys()]
    .slice(0, 5)
    .map((name) => `"${name}"`)
    .join(', ');
  const remedy = pool.size ? `The results have names such as ${sample}.` : 'The results have no variables at all.';
  throw new DriftgateError({ file, key: 'filters', message: 'They select nothing from the results.', remedy });
}

export function selectByName(pool: Pool, patterns: readonly string[], invert = false): Pool {
  const matching = namesMatching(patterns, pool.keys());
  return new Map([...pool].filter(([name]) => matching.has(name) !== invert));
}

/** Turns each series of records into one series for each matching field. Other variables pass untouched. */
export function unpackRecords(pool: Pool, patterns: readonly string[], invert = false): Pool {
  if (patterns.length === 0) return pool;
  const unpacked: Pool = new Map();
  const add = (name: string, variable: Variable) => {
    if (unpacked.has(name)) {
      const message = `Unpacking records gives two variables named "${name}".`;
      throw new DriftgateError({ message, remedy: 'Narrow "filters" or "variables" to leave one out.' });
    }
    unpacked.set(name, variable);
  };
  for (const [name, variable] of pool) {
    const fields = fieldsOf(variable);
    if (!fields) {
      add(name, variable);
      continue;
    }
    const matching = namesMatching(patterns, fields.keys());
    const timed = { ...variable, time: timeFieldOf(fields) ?? variable.time };
    for (const [field, { cells, rows }] of fields) {
      if (matching.has(field) === invert) continue;
      const { infoMaps, time } = keepRows(timed, (elements) => rows.flatMap((row) => elements[row] ?? []));
      add(`${name}.${field}`, { values: arrayOf(cells), infoMaps, time, unit: unitOf(variable, field) });
    }
  }
  return unpacked;
}

/** Each field's cells, and the rows that have it. */
type Fields = Map<string, { cells: Buffer[]; rows: number[] }>;

function timeFieldOf(fields: Fields): TimeColumn | undefined {
  const name = timeNameAmong(fields.keys());
  if (name === undefined) return undefined;
  const { cells } = fields.get(name)!;
  const isInEveryRow = [...fields.values()].every(({ rows }) => rows.at(-1)! < cells.length);
  return isInEveryRow ? { name, values: arrayOf(cells) } : undefined;
}

/** Undefined unless the variable holds records and nothing else. */
function fieldsOf({ values }: Variable): Fields | undefined {
  const fields: Fields = new Map();
  let row = 0;
  for (const record of elementsOf(values)) {
    if (kindOf(record) !== 'object') return undefined;
    for (const [field, cell] of membersOf(record)) {
      if (!fields.has(field)) fields.set(field, { cells: [], rows: [] });
      fields.get(field)!.cells.push(cell);
      fields.get(field)!.rows.push(row);
    }
    row++;
  }
  return row > 0 ? fields : undefined;
}

function slice(variable: Variable, start?: number, end?: number): Variable {
  const keep = (elements: Buffer[]) => elements.slice(start, end);
  return {
    ...keepRows(variable, keep),
    values: arrayOf(keep([...elementsOf(variable.values)])),
    unit: unitOf(variable),
  };
}

/** What runs parallel to a variable's values, cut to the same rows. */
function keepRows({ infoMaps, time }: Variable, keep: (elements: Buffer[]) => Buffer[]): Omit<Variable, 'values'> {
  const cut = (array: Buffer) => (kindOf(array) === 'array' ? arrayOf(keep([...elementsOf(array)])) : array);
  return { infoMaps: infoMaps && cut(infoMaps), time: time && { ...time, values: cut(time.values) } };
}
