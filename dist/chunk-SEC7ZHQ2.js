import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  namesMatching,
  unitOf
} from "./chunk-5W7Q2HJL.js";
import {
  timeNameAmong
} from "./chunk-4OYQTP2Z.js";
import {
  arrayOf,
  elementsOf,
  kindOf,
  membersOf
} from "./chunk-WOBVGXJ7.js";
import {
  DriftgateError
} from "./chunk-DSGWACCN.js";

// src/results/selection.ts
function select(pool, selection) {
  const { filters, variables = [], filter_by_exclusion: invert = false, slice_start, slice_end } = selection;
  const selected = unpackRecords(selectByName(pool, filters, invert), variables, invert);
  if (!slice_start && typeof slice_end !== "number") return selected;
  return new Map(
    Array.from(selected, ([name, variable]) => [name, slice(variable, slice_start, slice_end ?? void 0)])
  );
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
function timeFieldOf(fields) {
  const name = timeNameAmong(fields.keys());
  if (name === void 0) return void 0;
  const { cells } = fields.get(name);
  const isInEveryRow = [...fields.values()].every(({ rows }) => rows.at(-1) < cells.length);
  return isInEveryRow ? { name, values: arrayOf(cells) } : void 0;
}
function fieldsOf({ values }) {
  const fields = /* @__PURE__ */ new Map();
  let row = 0;
  for (const record of elementsOf(values)) {
    if (kindOf(record) !== "object") return void 0;
    for (const [field, cell] of membersOf(record)) {
      if (!fields.has(field)) fields.set(field, { cells: [], rows: [] });
      fields.get(field).cells.push(cell);
      fields.get(field).rows.push(row);
    }
    row++;
  }
  return row > 0 ? fields : void 0;
}
function slice(variable, start, end) {
  const keep = (elements) => elements.slice(start, end);
  return {
    ...keepRows(variable, keep),
    values: arrayOf(keep([...elementsOf(variable.values)])),
    unit: unitOf(variable)
  };
}
function keepRows({ infoMaps, time }, keep) {
  const cut = (array) => kindOf(array) === "array" ? arrayOf(keep([...elementsOf(array)])) : array;
  return { infoMaps: infoMaps && cut(infoMaps), time: time && { ...time, values: cut(time.values) } };
}

export {
  selectDomain,
  selectByName,
  unpackRecords
};
