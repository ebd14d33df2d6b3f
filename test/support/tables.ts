import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect } from 'vitest';
import { referencePath } from './reference.js';

export type Row = Record<string, any>;

export function rowsIn(path: string): Row[] {
  const rows = Papa.parse<Row>(readFileSync(path, 'utf8').trim(), { header: true, dynamicTyping: true }).data;
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, value]) => [key, value === 'NA' ? NaN : value])),
  );
}

export const referenceRows = (name: string) => rowsIn(referencePath(name));
export const referenceJson = (name: string) => JSON.parse(readFileSync(referencePath(name), 'utf8'));

export function groupedBy(rows: Row[], key: string): Map<any, Row[]> {
  const groups = new Map<any, Row[]>();
  for (const row of rows) (groups.get(row[key]) ?? groups.set(row[key], []).get(row[key])!).push(row);
  return groups;
}

/** Every number of `wanted`, at any depth, is matched within a relative tolerance, or absolutely near zero. */
export function expectNear(actual: any, wanted: any, tolerance: number, floor = tolerance) {
  const misses: string[] = [];
  const walk = (ours: any, theirs: any, path: string) => {
    if (typeof theirs === 'object' && theirs !== null) {
      if (Array.isArray(theirs) && ours?.length !== theirs.length)
        misses.push(`${path}: ${ours?.length} items, not ${theirs.length}`);
      for (const key of Object.keys(theirs)) walk(ours?.[key], theirs[key], `${path}/${key}`);
    } else if (
      !Object.is(ours, theirs) &&
      !(Math.abs(ours - theirs) <= Math.max(tolerance * Math.abs(theirs), floor))
    ) {
      misses.push(`${path}: ${ours}, not ${theirs}`);
    }
  };
  walk(actual, wanted, '');
  expect(misses.slice(0, 8)).toEqual([]);
}
