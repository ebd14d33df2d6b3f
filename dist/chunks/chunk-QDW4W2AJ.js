import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  timeAmong
} from "./chunk-4CT362G5.js";
import {
  daysOfDate
} from "./chunk-WUSSWSBU.js";

// src/results/timeline.ts
var SIMULATION_DAY = "simulation_day";
var LONGEST_LABEL = 40;
var known = /* @__PURE__ */ new WeakMap();
function timelineOf(variable) {
  const fields = variable.values.fields();
  const axis = (fields && timeAmong(fields)) ?? daysInInfoMaps(variable) ?? timeOfTable(variable);
  if (!axis) return void 0;
  if (!known.has(axis.values)) known.set(axis.values, timelineAlong(axis));
  return known.get(axis.values);
}
function daysInInfoMaps({ infoMaps, hasLoneInfoMap, values }) {
  const days = hasLoneInfoMap ? void 0 : infoMaps?.fields()?.get(SIMULATION_DAY);
  const isComplete = days?.length === values.length && !days.numbers().includes(NaN);
  return isComplete ? { name: SIMULATION_DAY, values: days } : void 0;
}
function timeOfTable({ table, values }) {
  const time = table?.time;
  return time?.values !== values && time?.values.length === values.length ? time : void 0;
}
function timelineAlong({ name, values }) {
  const numbers = values.numbers();
  if (![NaN, Infinity, -Infinity].some((gap) => numbers.includes(gap)))
    return { name, times: numbers, isDate: false, labelAt: (row) => numbers[row] };
  const labelAt = (row) => {
    const cell = values.at(row);
    return typeof cell === "string" ? cell.slice(0, LONGEST_LABEL) : void 0;
  };
  const days = numbers.map((_, row) => daysOfDate(labelAt(row) ?? ""));
  const isDate = days.every(Number.isFinite);
  return { name, times: isDate ? days : void 0, isDate, labelAt };
}
function lastDayOf({ infoMaps, values }) {
  const lastRows = [infoMaps, values].map((column) => column?.kindAt(0) === "object" && column.at(column.length - 1));
  const days = lastRows.map((row) => row instanceof Map && row.get(SIMULATION_DAY));
  return days.find((day) => typeof day === "number");
}

export {
  timelineOf,
  lastDayOf
};
