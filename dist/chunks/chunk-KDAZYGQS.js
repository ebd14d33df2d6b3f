import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  pickRows,
  readResultsFile,
  sliceRows,
  timeAmong,
  unitOf,
  withRows
} from "./chunk-4CT362G5.js";
import {
  allNumbersOf
} from "./chunk-ESJ5XN6B.js";
import {
  namesMatching
} from "./chunk-DXI72Z3S.js";
import {
  EXTENSION
} from "./chunk-4NI5GXM4.js";
import {
  fileError,
  isFolder
} from "./chunk-YTASG24W.js";
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";

// src/results/selection.ts
function select(pool, selection) {
  const { filters, variables = [], filter_by_exclusion: invert = false, slice_start, slice_end } = selection;
  const selected = unpackRecords(selectByName(pool, filters, invert), variables, invert);
  if (!isSliced(selection)) return selected;
  const sliced = withRows((column) => sliceRows(column, slice_start, slice_end ?? void 0));
  return new Map(Array.from(selected, ([name, variable]) => [name, { ...sliced(variable), unit: unitOf(variable) }]));
}
var isSliced = ({ slice_start, slice_end }) => Boolean(slice_start) || typeof slice_end === "number";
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

// src/formats/read-folder.ts
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
async function readResults(path) {
  return (isFolder(path) ? await readFolder(path, filesIn(path)) : await readResultsFile(path)).pool;
}
async function readOutputFile(path, name = basename(path)) {
  const read = await readResultsFile(path);
  const leftOut = read.leftOut.map((item) => item.kind === "variable" ? item : { ...item, name });
  return { ...read, leftOut, warnings: [...read.warnings, ...withoutNumbers(read)] };
}
function withoutNumbers({ file, pool }) {
  if (pool.size === 0) return [];
  const hasNumber = (column) => !allNumbersOf(column).next().done;
  const columns = Array.from(pool.values(), ({ values }) => values);
  if (columns.some((column) => hasNumber(column.head(1))) || columns.some(hasNumber)) return [];
  return [
    {
      kind: "weak",
      file,
      message: "No number was read in this file.",
      remedy: "If it holds some, check its separator."
    }
  ];
}
async function readFolder(folder, names) {
  const results = { pool: /* @__PURE__ */ new Map(), leftOut: [], warnings: [] };
  const sources = /* @__PURE__ */ new Map();
  for (const name of names) {
    if (!isReadable(name)) {
      results.leftOut.push(unreadFile(name));
      continue;
    }
    const read = await readOutputFile(join(folder, name), name);
    const prefix = prefixOf(name, read);
    for (const [key, { origin, ...variable }] of read.pool) {
      if (sources.has(prefix + key)) throw repeatedVariable(prefix + key, read.file, sources.get(prefix + key));
      results.pool.set(prefix + key, variable);
      sources.set(prefix + key, read.file);
    }
    results.leftOut.push(...read.leftOut);
    results.warnings.push(...read.warnings);
  }
  return results;
}
function prefixOf(name, { root, pool }) {
  const isPool = root && [...pool.values()].every(({ origin }) => !origin);
  return isPool ? "" : `${name.replace(EXTENSION, "").replaceAll("/", ".")}.`;
}
function repeatedVariable(name, file, other) {
  const remedy = "Remove one of the files, or name just one as the results.";
  return new DriftgateError({ file, message: `The variable "${name}" is also in ${other}.`, remedy });
}
var isHidden = (name) => /(^|\/)\./.test(name);
var isReadable = (name) => EXTENSION.test(name) && !isHidden(name);
function unreadFile(name) {
  const detail = isHidden(name) ? "hidden files are not read" : "it is not JSON, JSON Lines, CSV or TSV by its extension";
  return { kind: "file", name, detail };
}
var HOUSEKEEPING = /^(\.git(keep|ignore|attributes)?|\.DS_Store|Thumbs\.db)$/;
function filesIn(folder) {
  const entered = /* @__PURE__ */ new Set();
  const under = (prefix) => {
    const real = realpathSync(join(folder, prefix));
    if (entered.has(real)) return [];
    entered.add(real);
    const names = readdirSync(real).filter((name) => !HOUSEKEEPING.test(name) && existsSync(join(real, name)));
    const files = names.flatMap((name) => isFolder(join(real, name)) ? under(`${prefix}${name}/`) : prefix + name);
    entered.delete(real);
    return files;
  };
  try {
    return under("").sort();
  } catch (error) {
    throw fileError(folder, error);
  }
}

export {
  isSliced,
  selectDomain,
  selectByName,
  unpackRecords,
  filledRows,
  readResults,
  readOutputFile,
  readFolder,
  isReadable,
  filesIn
};
