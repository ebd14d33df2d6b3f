import { arrayOf, elementsOf, kindOf, membersOf } from '../../files/json/compact.js';
import { repeatedKey, type JsonNode } from '../../files/json/indexed.js';
import { DriftgateError } from '../../files/problems.js';
import type { Pool, Variable } from '../../results/pool.js';
import { attachTime } from '../../results/time-column.js';

/** The value that holds a document's variables. */
type Variables = Pick<JsonNode, 'text' | 'members'>;

/** RuFaS puts this text first in every results file. It is not a variable. */
export const DISCLAIMER = 'DISCLAIMER';

export function disclaimerOf({ members }: Variables): Buffer | undefined {
  const text = members?.get(DISCLAIMER)?.text;
  return text && kindOf(text) === 'string' ? text : undefined;
}

/**
 * The variables of a JSON document. A pool entry or an array is a series, any other leaf is a series of one value,
 * and the keys of nested objects are joined by dots. An array of records at the top is a table.
 */
export function poolFromJson(root: Variables, file: string): Pool {
  const kind = kindOf(root.text);
  if (kind === 'array') return poolFromRecords([...elementsOf(root.text)], file);
  if (kind !== 'object') {
    const remedy = 'Write an object that maps each variable name to its values.';
    throw new DriftgateError({ file, message: `The file holds just one ${kind}.`, remedy });
  }

  const pool: Pool = new Map();
  function addMembers({ members }: Variables, parent: string[]): void {
    const arrays: Pool = new Map();
    for (const [key, node] of members ?? []) {
      if (key === DISCLAIMER && parent.length === 0 && disclaimerOf(root)) continue;
      const path = [...parent, key];
      const variable = variableOf(node, path);
      if (!variable) {
        addMembers(node, path);
        continue;
      }
      const name = path.join('.');
      if (pool.has(name)) {
        const message = `Two variables are named "${name}" once nested keys are joined by dots.`;
        throw new DriftgateError({ file, message, remedy: 'Rename one of them.' });
      }
      pool.set(name, variable);
      if (variable.origin?.form !== 'scalar') arrays.set(key, variable);
    }
    attachTime(arrays);
  }
  addMembers(root, []);
  return pool;
}

/** Undefined for an object that only groups other variables. */
function variableOf({ text, members }: JsonNode, path: string[]): Variable | undefined {
  if (!members) {
    const isArray = kindOf(text) === 'array';
    return { values: isArray ? text : arrayOf([text]), origin: { path, form: isArray ? 'array' : 'scalar' } };
  }
  const values = members.get('values')?.text;
  const infoMaps = members.get('info_maps')?.text;
  if (!values || kindOf(values) !== 'array' || members.size !== (infoMaps ? 2 : 1)) return undefined;
  return { values, infoMaps, origin: path.length > 1 ? { path, form: 'entry' } : undefined };
}

const NULL = Buffer.from('null');

/** Each field becomes a column. A record that lacks it leaves a null, so that the rows stay aligned. */
export function poolFromRecords(records: Buffer[], file: string): Pool {
  if (records.some((record) => kindOf(record) !== 'object')) return new Map([['values', { values: arrayOf(records) }]]);
  const columns = new Map<string, (Buffer | undefined)[]>();
  for (const [row, record] of records.entries()) {
    for (const [field, cell] of membersOf(record)) {
      if (!columns.has(field)) columns.set(field, new Array<undefined>(records.length));
      const cells = columns.get(field)!;
      if (cells[row]) throw new DriftgateError({ file, key: `record ${row + 1}`, ...repeatedKey(field) });
      cells[row] = cell;
    }
  }
  const pool: Pool = new Map();
  for (const [name, cells] of columns) pool.set(name, { values: arrayOf(Array.from(cells, (cell) => cell ?? NULL)) });
  return attachTime(pool);
}
