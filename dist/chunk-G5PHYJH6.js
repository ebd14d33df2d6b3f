import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  cellOf,
  indexRows,
  numbersOf
} from "./chunk-SPAMOOJG.js";
import {
  simulationDaysOf
} from "./chunk-5W7Q2HJL.js";
import {
  timeNameAmong
} from "./chunk-4OYQTP2Z.js";
import {
  decodeString,
  kindOf
} from "./chunk-WOBVGXJ7.js";
import {
  daysOfDate
} from "./chunk-IL6QBN4I.js";

// src/compare/timeline.ts
var known = /* @__PURE__ */ new WeakMap();
function timelineOf(variable, { rows, fields }) {
  const field = fields && timeNameAmong(fields.keys());
  if (field) return fromColumn(field, fields.get(field));
  const days = simulationDaysOf(variable);
  if (days?.length === rows.starts.length) {
    return { name: "simulation_day", times: Float64Array.from(days), isDate: false, labelAt: (row) => days[row] };
  }
  const { time } = variable;
  if (!time) return void 0;
  if (!known.has(time.values)) known.set(time.values, fromColumn(time.name, indexRows(time.values)));
  const timeline = known.get(time.values);
  return timeline.length === rows.starts.length ? timeline : void 0;
}
function fromColumn(name, column) {
  const { length } = column.starts;
  const numbers = numbersOf(column);
  if (![NaN, Infinity, -Infinity].some((gap) => numbers.includes(gap)))
    return { name, length, times: numbers, isDate: false, labelAt: (row) => numbers[row] };
  const labelAt = (row) => {
    const cell = cellOf(column, row);
    return cell && kindOf(cell) === "string" ? decodeString(cell).slice(0, 40) : void 0;
  };
  const days = numbers.map((_, row) => daysOfDate(labelAt(row) ?? ""));
  const isDate = days.every(Number.isFinite);
  return { name, length, times: isDate ? days : void 0, isDate, labelAt };
}

export {
  timelineOf
};
