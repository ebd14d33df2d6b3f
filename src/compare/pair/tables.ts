import { suggestChoice } from '../../files/did-you-mean.js';
import { arrayOf, kindOf } from '../../files/json/compact.js';
import { DriftgateError } from '../../files/problems.js';
import { cellOf, indexRows } from '../../results/column.js';
import type { Pool, Variable } from '../../results/pool.js';
import { indexTable, type Table } from '../../formats/json/record-index.js';
import type { Treatment } from '../rules.js';
import { columnOf } from '../series.js';
import { pairByKey } from './by-key.js';
import { pairUnordered } from './unordered.js';

/** Two variables whose rows now correspond by position. */
export interface Aligned {
  expected: Variable;
  actual: Variable;
  /** Where each expected row stood before. Absent if no rule moved any rows. */
  expectedRows?: number[];
  /** Whether the rows were paired by other variables, with which they must stay in step. */
  followsTable?: boolean;
}

export interface Pools {
  expected: Pool;
  actual: Pool;
}

/** Applies a variable's `unordered` or `match_by` rule. */
export function align(name: string, pools: Pools, treatment: Treatment): Aligned {
  const [expected, actual] = [pools.expected.get(name)!, pools.actual.get(name)!];
  if (!treatment.unordered && !treatment.matchBy) return { expected, actual };
  const [ours, theirs] = [indexTable(expected.values), indexTable(actual.values)];
  if (ours.rows.starts.length === 0 || theirs.rows.starts.length === 0) return { expected, actual };

  const followsTable = treatment.matchBy !== undefined && !ours.fields;
  const partners = followsTable ? pairByTable(name, pools, treatment.matchBy!) : pairRows(ours, theirs, treatment);
  if (!partners) return { expected, actual };
  const [expectedRows, actualRows] = rowOrders(partners, theirs.rows.starts.length);
  return { expected: inOrder(expected, expectedRows), actual: inOrder(actual, actualRows), expectedRows, followsTable };
}

function pairRows(ours: Table, theirs: Table, treatment: Treatment): Int32Array {
  if (treatment.matchBy) {
    const missing = treatment.matchBy.find((field) => !ours.fields!.has(field));
    if (missing !== undefined) throw missingKey(missing, [...ours.fields!.keys()]);
    const keys = (table: Table) => treatment.matchBy!.map((field) => columnOf(table, field));
    return pairByKey(keys(ours), keys(theirs));
  }
  const fields = [...(ours.fields ?? [])].flatMap(([field, expected]) => {
    const [actual, tolerance] = [theirs.fields?.get(field), treatment.toleranceOf(field)];
    return actual && tolerance ? [{ expected, actual, tolerance }] : [];
  });
  return pairUnordered(
    fields.length ? fields : [{ expected: ours.rows, actual: theirs.rows, tolerance: treatment.tolerance }],
  );
}

/** The variable of the same table that holds a key: `cow_id`, or `herd.cow_id` for `herd.milk`. */
export function keyVariable(name: string, key: string, pool: Pool): string | undefined {
  const parts = name.split('.');
  return parts.map((_, cut) => [...parts.slice(0, -cut - 1), key].join('.')).find((other) => pool.has(other));
}

/** Undefined where the keys are gone or do not run beside the values, so that only positions are left. */
function pairByTable(name: string, pools: Pools, keys: readonly string[]): Int32Array | undefined {
  const names = keys.map((key) => {
    const found = keyVariable(name, key, pools.expected);
    if (found === undefined) throw missingKey(key, [...pools.expected.keys()]);
    return found;
  });
  const [ours, theirs] = [pools.expected, pools.actual].map((pool) => {
    const [own, ...columns] = [name, ...names].map((each) => pool.has(each) && indexRows(pool.get(each)!.values));
    const beside = columns
      .filter((column) => column !== false)
      .filter(({ starts }) => own && starts.length === own.starts.length);
    return beside.length === names.length ? beside : undefined;
  });
  return ours && theirs && pairByKey(ours, theirs);
}

function missingKey(key: string, choices: string[]): DriftgateError {
  return new DriftgateError({
    message: `"match_by" names "${key}", which is neither a field nor a column of the expected results.`,
    remedy: suggestChoice(key, choices),
  });
}

/** The expected order is kept. Rows with no partner are paired with each other, and any surplus goes last. */
function rowOrders(partners: Int32Array, actualCount: number): [expected: number[], actual: number[]] {
  const taken = new Uint8Array(actualCount);
  for (const partner of partners) if (partner >= 0) taken[partner] = 1;
  const spare = [...taken.keys()].filter((row) => !taken[row]).reverse();
  const [ours, theirs, surplus]: [number[], number[], number[]] = [[], [], []];
  for (const [row, partner] of partners.entries()) {
    const their = partner >= 0 ? partner : spare.pop();
    if (their === undefined) {
      surplus.push(row);
    } else {
      ours.push(row);
      theirs.push(their);
    }
  }
  return [ours.concat(surplus), theirs.concat(spare.reverse())];
}

function inOrder(variable: Variable, rows: readonly number[]): Variable {
  if (rows.every((row, index) => row === index)) return variable;
  const reordered = (array: Buffer) => {
    const column = kindOf(array) === 'array' ? indexRows(array) : undefined;
    return column?.starts.length === rows.length ? arrayOf(rows.map((row) => cellOf(column, row)!)) : array;
  };
  const { values, infoMaps, time } = variable;
  return {
    ...variable,
    values: reordered(values),
    infoMaps: infoMaps && reordered(infoMaps),
    time: time && { ...time, values: reordered(time.values) },
  };
}
