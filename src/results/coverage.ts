// What a set of selections leaves of a pool, and which of their patterns find nothing.
import { keyAlone } from '../files/json/place.js';
import type { Warning } from '../files/problems.js';
import { stepsOf, withCoordinates } from './grid.js';
import { namesMatching } from './pattern.js';
import type { Pool } from './pool.js';
import { filledRows, isSliced, selectByName, type Selection } from './selection.js';
import type { Unchecked } from './unchecked.js';
import { sliceBounds } from './views.js';

/** The variables, fields and rows that none of the selections takes. */
export function unselected(pool: Pool, selections: readonly Selection[]): Unchecked[] {
  const takers = selections.map((selection) => ({
    selection,
    names: withCoordinates(selectByName(pool, selection.filters, selection.filter_by_exclusion), pool),
  }));
  return [...pool].flatMap(([name, variable]) => {
    const own = takers.filter(({ names }) => names.has(name)).map(({ selection }) => selection);
    const fields = own.some(unpacks) ? variable.values.fields(true) : undefined;
    if (!fields) return uncovered(name, () => stepsOf(variable) ?? 0, own);
    return [...fields].flatMap(([field, column]) =>
      uncovered(
        `${name}.${field}`,
        () => filledRows(column).length,
        own.filter((each) => takesField(each, field)),
      ),
    );
  });
}

const unpacks = ({ variables = [] }: Selection): boolean => variables.length > 0;

function takesField(selection: Selection, field: string): boolean {
  const { variables = [], filter_by_exclusion: invert = false } = selection;
  return !unpacks(selection) || namesMatching(variables, [field]).has(field) !== invert;
}

function uncovered(name: string, lengthOf: () => number, selections: readonly Selection[]): Unchecked[] {
  if (selections.length === 0) return [{ kind: 'variable', name, detail: 'no domain selects it' }];
  if (!selections.every(isSliced)) return [];
  const length = lengthOf();
  const kept = selections.map(({ slice_start, slice_end }) => sliceBounds(length, slice_start, slice_end ?? undefined));
  const gaps = gapsBetween(kept, length).map(([first, end]) => (end - first > 1 ? `${first} to ${end - 1}` : first));
  return gaps.length > 0 ? [{ kind: 'rows', name, detail: `no slice takes the steps ${gaps.join(' and ')}` }] : [];
}

type Bounds = [first: number, end: number];

function gapsBetween(stretches: Bounds[], length: number): Bounds[] {
  const gaps: Bounds[] = [];
  let reached = 0;
  for (const [first, end] of [
    ...stretches.filter(([from, to]) => to > from).sort((a, b) => a[0] - b[0]),
    [length, length] as Bounds,
  ]) {
    if (first > reached) gaps.push([reached, first]);
    reached = Math.max(reached, end);
  }
  return gaps;
}

/** The patterns of a filter file that find nothing in a pool. */
export function idleFilters(pool: Pool, selection: Selection, file: string): Warning[] {
  const { filters, variables = [], filter_by_exclusion: invert } = selection;
  const selected = variables.length > 0 ? [...selectByName(pool, filters, invert).values()] : [];
  const fields = new Set(selected.flatMap(({ values }) => [...(values.fields(true)?.keys() ?? [])]));
  const idle = (key: string, patterns: string[], names: string[], noun: string) =>
    patterns.flatMap((pattern, index): Warning[] =>
      namesMatching([pattern], names).size > 0
        ? []
        : [{ kind: 'idle', file, ...keyAlone([key, index]), message: `The pattern "${pattern}" matches no ${noun}.` }],
    );
  return [
    ...idle('filters', filters, [...pool.keys()], 'variable'),
    ...idle('variables', variables, [...fields], 'field'),
  ];
}
