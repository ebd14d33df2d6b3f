import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  pickRows,
  sliceRows
} from "./chunk-H4HNXZXZ.js";
import {
  unitOf
} from "./chunk-BLI65XMN.js";
import {
  timeAmong,
  withRows
} from "./chunk-P36H6WC2.js";
import {
  namesMatching
} from "./chunk-VTENLT5Z.js";
import {
  DriftgateError
} from "./chunk-QRZMPHBF.js";

// src/results/selection.ts
function select(pool, selection) {
  const { filters, variables = [], filter_by_exclusion: invert = false, slice_start, slice_end } = selection;
  const selected = unpackRecords(selectByName(pool, filters, invert), variables, invert);
  if (!slice_start && typeof slice_end !== "number") return selected;
  const sliced = withRows((column) => sliceRows(column, slice_start, slice_end ?? void 0));
  return new Map(Array.from(selected, ([name, variable]) => [name, { ...sliced(variable), unit: unitOf(variable) }]));
}
function selectDomain(pool, { header, file }) {
  const selected = select(pool, header);
  if (selected.size > 0) return selected;
  const sample = [...pool.keys()].slice(0, 5).map((name) => `"${name}"`).join(", ");
  const remedy = pool.size ? `The results have names such as ${sample}.` : "The results have no variables at all.";
  throw new DriftgateError({ file, key: "filters", message: "They select nothing from the results.", remedy });
}
function selectByName(pool, patterns, invert = false) {
  const matching = namesMatching(patterns, pool.keys());
  return new Map([...pool].filter(([name]) => matching.has(name) !== invert));
}
function unpackRecords(pool, patterns, invert = false) {
  if (patterns.length === 0) return pool;
  const unpacked = /* @__PURE__ */ new Map();
  const add = (name, variable) => {
    if (unpacked.has(name)) {
      const message = `Unpacking records gives two variables named "${name}".`;
      throw new DriftgateError({ message, remedy: 'Narrow "filters" or "variables" to leave one out.' });
    }
    unpacked.set(name, variable);
  };
  for (const [name, variable] of pool) {
    const fields = variable.values.fields(true);
    if (!fields) add(name, variable);
    else for (const column of columnsOf(variable, fields, patterns, invert)) add(`${name}.${column.field}`, column);
  }
  return unpacked;
}
function columnsOf(records, fields, patterns, invert) {
  const { infoMaps, hasLoneInfoMap } = records;
  const matching = namesMatching(patterns, fields.keys());
  const table = { time: timeAmong(fields) ?? records.table?.time };
  return [...fields].filter(([field]) => matching.has(field) !== invert).map(([field, values]) => {
    const whole = { values, infoMaps, hasLoneInfoMap, table, field, unit: unitOf(records, field) };
    const rows = filledRows(values);
    const keep = (column) => pickRows(column, column.length < values.length ? rows.filter((row) => row < column.length) : rows);
    if (rows.length < values.length) return withRows(keep)(whole);
    return infoMaps && !hasLoneInfoMap ? { ...whole, infoMaps: keep(infoMaps) } : whole;
  });
}
function filledRows(column) {
  const rows = new Int32Array(column.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) if (column.kindAt(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

export {
  selectDomain,
  selectByName,
  unpackRecords
};
