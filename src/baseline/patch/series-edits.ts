import type { JsonPath } from '../../files/json/value.js';
import { cellOf } from '../../results/column.js';
import type { Table } from '../../formats/json/record-index.js';
import { Cell } from '../../compare/columns.js';
import { differencesBetween } from '../../compare/nested.js';
import type { SeriesPair } from '../../compare/series.js';
import { EXACT } from '../../compare/tolerance.js';
import type { Edit, Reach } from './edit.js';

/** The edits for one array, given the path at which it stands. */
export type SeriesEdits = (path: JsonPath, reach: Reach) => Iterable<Edit>;

/** A nested value with more differences than this is replaced whole, if that is shorter. */
const FEW_LEAVES = 8;
const BYTES_PER_OPERATION = 64;

export const replacedBy =
  (text: Buffer): SeriesEdits =>
  (path) => [{ op: 'replace', path, value: [text] }];

/** `expectedRows` is where each expected row stood before a rule moved it; `original` the array before one did. */
export function seriesEdits(series: SeriesPair, original: Buffer, expectedRows?: readonly number[]): SeriesEdits {
  const whole = replacedBy(series.actual.rows.text);
  // Returning early lets go of the tables, which for thousands of series would double the memory.
  if (!expectedRows && isMostlyChanged(series, Cell.Failed)) return whole;
  return (path, reach) => {
    const least = reach === 'all' ? Cell.Close : Cell.Failed;
    if (reach === 'all' && (expectedRows || series.ignoredFields.length > 0)) return replacedBy(original)(path, reach);
    return isMostlyChanged(series, least) ? whole(path, reach) : rowEdits(series, path, least, expectedRows);
  };
}

function rowsToVisit(expected: Table, actual: Table): Iterable<number> {
  return actual.changedRows ?? expected.rows.starts.subarray(0, actual.rows.starts.length).keys();
}

function isMostlyChanged({ expected, actual, columns }: SeriesPair, least: Cell): boolean {
  const [ours, theirs] = [expected.rows.starts.length, actual.rows.starts.length];
  // One record or one list is a summary, in which each field deserves its own edit.
  if (ours === 1 && theirs === 1) return false;
  let changed = Math.abs(ours - theirs);
  if (columns.some(({ failures }) => (changed + failures) * 2 > Math.max(ours, theirs))) return true;
  for (const row of rowsToVisit(expected, actual)) if (columns.some(({ cells }) => cells[row]! >= least)) changed++;
  return changed * 2 > Math.max(ours, theirs);
}

function* rowEdits(
  { expected, actual, columns }: SeriesPair,
  path: JsonPath,
  least: Cell,
  expectedRows?: readonly number[],
): Generator<Edit> {
  const [ours, theirs] = [expected.rows.starts.length, actual.rows.starts.length];
  const placeOf = (row: number) => [...path, expectedRows?.[row] ?? row];
  for (const row of rowsToVisit(expected, actual)) {
    for (const pair of columns) {
      if (pair.cells[row]! < least) continue;
      const place = pair.field === undefined ? placeOf(row) : [...placeOf(row), pair.field];
      const cell = cellOf(pair.actual, row);
      const leaves = [
        ...differencesBetween(cellOf(pair.expected, row), cell, least === Cell.Close ? EXACT : pair.tolerance),
      ];
      if (leaves.length > FEW_LEAVES && leaves.length * BYTES_PER_OPERATION > cell!.length) {
        yield { op: 'replace', path: place, value: [cell!] };
        continue;
      }
      for (const leaf of leaves) {
        const at = [...place, ...leaf.path];
        yield leaf.actual
          ? { op: leaf.expected ? 'replace' : 'add', path: at, value: [leaf.actual] }
          : { op: 'remove', path: at };
      }
    }
  }
  for (let row = ours - 1; row >= theirs; row--) yield { op: 'remove', path: placeOf(row) };
  for (let row = ours; row < theirs; row++)
    yield { op: 'add', path: [...path, row], value: [cellOf(actual.rows, row)!] };
}
