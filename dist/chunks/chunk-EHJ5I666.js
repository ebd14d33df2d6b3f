import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  filledRows,
  isSliced,
  selectByName
} from "./chunk-KDAZYGQS.js";
import {
  sliceBounds
} from "./chunk-4CT362G5.js";
import {
  namesMatching
} from "./chunk-DXI72Z3S.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";

// src/results/coverage.ts
function unselected(pool, selections) {
  const takers = selections.map((selection) => ({
    selection,
    names: selectByName(pool, selection.filters, selection.filter_by_exclusion)
  }));
  return [...pool].flatMap(([name, variable]) => {
    const own = takers.filter(({ names }) => names.has(name)).map(({ selection }) => selection);
    const fields = own.some(unpacks) ? variable.values.fields(true) : void 0;
    if (!fields) return uncovered(name, () => variable.values.length, own);
    return [...fields].flatMap(
      ([field, column]) => uncovered(
        `${name}.${field}`,
        () => filledRows(column).length,
        own.filter((each) => takesField(each, field))
      )
    );
  });
}
var unpacks = ({ variables = [] }) => variables.length > 0;
function takesField(selection, field) {
  const { variables = [], filter_by_exclusion: invert = false } = selection;
  return !unpacks(selection) || namesMatching(variables, [field]).has(field) !== invert;
}
function uncovered(name, lengthOf, selections) {
  if (selections.length === 0) return [{ kind: "variable", name, detail: "no domain selects it" }];
  if (!selections.every(isSliced)) return [];
  const length = lengthOf();
  const kept = selections.map(({ slice_start, slice_end }) => sliceBounds(length, slice_start, slice_end ?? void 0));
  const gaps = gapsBetween(kept, length).map(([first, end]) => end - first > 1 ? `${first} to ${end - 1}` : first);
  return gaps.length > 0 ? [{ kind: "rows", name, detail: `no slice takes the steps ${gaps.join(" and ")}` }] : [];
}
function gapsBetween(stretches, length) {
  const gaps = [];
  let reached = 0;
  for (const [first, end] of [
    ...stretches.filter(([from, to]) => to > from).sort((a, b) => a[0] - b[0]),
    [length, length]
  ]) {
    if (first > reached) gaps.push([reached, first]);
    reached = Math.max(reached, end);
  }
  return gaps;
}
function idleFilters(pool, selection, file) {
  const { filters, variables = [], filter_by_exclusion: invert } = selection;
  const selected = variables.length > 0 ? [...selectByName(pool, filters, invert).values()] : [];
  const fields = new Set(selected.flatMap(({ values }) => [...values.fields(true)?.keys() ?? []]));
  const idle = (key, patterns, names, noun) => patterns.flatMap(
    (pattern, index) => namesMatching([pattern], names).size > 0 ? [] : [{ kind: "idle", file, ...keyAlone([key, index]), message: `The pattern "${pattern}" matches no ${noun}.` }]
  );
  return [
    ...idle("filters", filters, [...pool.keys()], "variable"),
    ...idle("variables", variables, [...fields], "field")
  ];
}

export {
  unselected,
  idleFilters
};
