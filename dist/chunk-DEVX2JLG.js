import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  timelineOf
} from "./chunk-G5PHYJH6.js";
import {
  cellOf,
  indexRows,
  keptPositions,
  numbersOf,
  numbersOfEach,
  resized
} from "./chunk-SPAMOOJG.js";
import {
  agree,
  differencesBetween,
  numbersIn
} from "./chunk-KC23ZYN6.js";
import {
  numberAt
} from "./chunk-4BLPIJN7.js";
import {
  documentChunks,
  namesMatching,
  unitOf
} from "./chunk-5W7Q2HJL.js";
import {
  EXACT,
  allowanceAt,
  isIdentifier,
  isWithin,
  overridden
} from "./chunk-DDXEB76B.js";
import {
  arrayOf,
  decodeString,
  elementsOf,
  endOfCell,
  endOfString,
  endOfValue,
  kindOf,
  membersOf,
  repeatedKey
} from "./chunk-WOBVGXJ7.js";
import {
  concatenate
} from "./chunk-7VRZICRS.js";
import {
  describePath,
  formatFloat
} from "./chunk-7JUINPWS.js";
import {
  distance,
  suggestChoice
} from "./chunk-XPNMQ7IR.js";
import {
  wordsOf
} from "./chunk-4T364JET.js";
import {
  deviationOf,
  groupChanges,
  inTurns,
  nameOf,
  sentenceFor
} from "./chunk-FG3DDURX.js";
import {
  formatNumber
} from "./chunk-S373GHZK.js";
import {
  DriftgateError,
  problemsOf
} from "./chunk-DSGWACCN.js";

// src/compare/average.ts
function averagePools(pools, seeds, treatmentOf) {
  const average = { pool: /* @__PURE__ */ new Map(), disagreements: /* @__PURE__ */ new Map() };
  for (const name of new Set(pools.flatMap((pool) => [...pool.keys()]))) {
    const variables = pools.map((pool) => pool.get(name));
    const first = variables.find((variable) => variable !== void 0);
    const treatment = treatmentOf(name);
    const mean = (values, path, isExact) => {
      const [lead] = values;
      const disagree = (what, differs) => {
        const seed = values.findIndex(differs);
        if (seed < 0) return false;
        const reason = `Seeds ${seeds[0]} and ${seeds[seed]} disagree at ${describePath(path)}: ${what}.`;
        if (!average.disagreements.has(name)) average.disagreements.set(name, reason);
        return true;
      };
      if (values.every((value) => lead && value ? value.equals(lead) : lead === value)) return lead;
      if (disagree("only one of them has it", (value) => !value !== !lead)) return values.find(Boolean);
      const all = values;
      const kind = kindOf(lead);
      if (disagree("the kinds of value differ", (value) => kindOf(value) !== kind)) return lead;
      if (kind === "number" && !isExact) return meanNumber(all);
      if (kind === "array") {
        const lists = all.map((array) => [...elementsOf(array)]);
        if (disagree("the lengths differ", (_, seed) => lists[seed].length !== lists[0].length)) return lead;
        return arrayOf(
          lists[0].map(
            (_, index) => mean(
              lists.map((list) => list[index]),
              [...path, index],
              isExact
            )
          )
        );
      }
      if (kind === "object") {
        const records = all.map((object) => new Map(membersOf(object)));
        const members = [...new Set(records.flatMap((record) => [...record.keys()]))].flatMap((key, index) => {
          const cells = records.map((record) => record.get(key));
          const isIgnored = path.length === 2 && !treatment.toleranceOf(key);
          return [
            `${index ? "," : ""}${JSON.stringify(key)}:`,
            isIgnored ? cells.find(Boolean) : mean(cells, [...path, key], isIdentifier(key))
          ];
        });
        return concatenate(["{", ...members, "}"]);
      }
      disagree(
        kind === "number" ? "the identifiers differ" : "the text differs",
        (value) => !agree(lead, value, EXACT)
      );
      return lead;
    };
    const part = (key, label) => mean(
      variables.map((variable) => variable?.[key]),
      [label],
      isIdentifier(name)
    );
    average.pool.set(
      name,
      treatment.ignore ? first : { ...first, values: part("values", "values"), infoMaps: part("infoMaps", "info_maps") }
    );
  }
  return average;
}
function meanNumber(texts) {
  const numbers = texts.map((text) => numberAt(text, 0));
  if (numbers.every((number) => number === numbers[0])) return texts[0];
  return Buffer.from(formatFloat(numbers.reduce((sum, number) => sum + number) / numbers.length));
}

// src/compare/chart-data.ts
function chartData({ expected, actual, tolerance, timeline, first }, mostPoints) {
  const deviation = new Float64Array(Math.min(expected.length, actual.length));
  for (let row = 0; row < deviation.length; row++) {
    if (actual[row] !== expected[row])
      deviation[row] = (actual[row] - expected[row]) / (allowanceAt(expected[row], tolerance) || 1);
  }
  const rows = keptPositions([expected, actual, deviation], mostPoints);
  if (!rows.includes(first)) rows.splice(rows.findLastIndex((row) => row < first) + 1, 0, first);
  const times = timeline?.times?.length === Math.max(expected.length, actual.length) ? timeline.times : void 0;
  const axis = axisOf(times, timeline?.isDate);
  const xOf = (row) => axis === "step" ? row : times[row];
  const pick = (values) => rows.map((row) => Number.isFinite(values[row]) ? values[row] : null);
  return { axis, x: rows.map(xOf), expected: pick(expected), actual: pick(actual), first_x: xOf(first) };
}
function axisOf(times, isDate = false) {
  if (!times) return "step";
  if (times.every((time, row) => row === 0 || time > times[row - 1])) return isDate ? "date" : "time";
  return isDate || times.every((time) => time === times[0]) ? "step" : "records";
}

// src/compare/charted.ts
var DETAILED = { charts: 60, points: 1e3 };
var OTHERS = { charts: 6e3, sharedPoints: 24e4, mostPoints: 400 };
function chartedChanges(findings) {
  const ranked = inTurns(groupChanges(findings.filter(({ plot }) => plot))).slice(0, OTHERS.charts);
  const share = Math.min(OTHERS.mostPoints, Math.floor(OTHERS.sharedPoints / ranked.length));
  const points = new Map(ranked.map((finding, rank) => [finding, rank < DETAILED.charts ? DETAILED.points : share]));
  return findings.map(
    (finding) => points.has(finding) ? { ...finding.change, chart: chartData(finding.plot, points.get(finding)) } : finding.change
  );
}

// src/results/table.ts
function indexTable(text, beside) {
  const records = text[1] === 123 /* OpenBrace */ ? indexRecords(text, beside?.fields && beside) : void 0;
  return records ?? { rows: indexRows(text) };
}
function indexRecords(text, beside) {
  const sharedRows = beside?.rows.starts.length ?? 0;
  const index = new RecordIndex(text, sharedRows + 16);
  const changedRows = [];
  while (index.at < text.length - 1) {
    if (index.count < sharedRows) {
      const isWorthTrying = changedRows.length < 0.9 * index.count + 1e3;
      if (isWorthTrying && index.copyRowsSharedWith(beside)) continue;
      changedRows.push(index.count);
    }
    if (!index.addRecord()) return void 0;
  }
  const fields = index.columns();
  if (fields.size === 0) return void 0;
  const table = { rows: { text, starts: index.rows.subarray(0, index.count) }, fields };
  return changedRows.length * 2 < Math.min(index.count, sharedRows) ? { ...table, changedRows } : table;
}
function newField(name, capacity) {
  const key = Buffer.from(`${JSON.stringify(name)}:`);
  return { key: wordsOf(key), keyLength: key.length, starts: new Int32Array(capacity), next: void 0 };
}
var RecordIndex = class {
  constructor(text, capacity) {
    this.text = text;
    this.words = wordsOf(text);
    this.rows = new Int32Array(capacity);
  }
  text;
  /** Where the next record starts. */
  at = 1;
  count = 0;
  rows;
  words;
  fields = /* @__PURE__ */ new Map();
  /** Stands before each record's first field. */
  opening = newField("", 0);
  /** False where the array cannot be a table. */
  addRecord() {
    const { text, words, count: row } = this;
    let { at } = this;
    if (text[at] !== 123 /* OpenBrace */ || row === this.rows.length && !this.grow()) return false;
    this.rows[row] = at;
    if (text[at + 1] === 125 /* CloseBrace */) at++;
    for (let previous = this.opening; text[at] !== 125 /* CloseBrace */; at = endOfCell(text, words, at)) {
      const keyStart = at + 1;
      let field = previous.next;
      if (field && keyStart + field.keyLength <= text.length && hasKeyAt(words, keyStart, field)) {
        at = keyStart + field.keyLength;
      } else {
        at = endOfString(text, keyStart) + 1;
        field = previous.next = this.fieldNamed(decodeString(text, keyStart, at - 1));
        if (this.isTooSparse(this.rows.length)) return false;
      }
      if (field.starts[row]) throw new DriftgateError(repeatedKey(decodeString(text, keyStart, at - 1)));
      field.starts[row] = at;
      previous = field;
    }
    this.at = at + 2;
    this.count++;
    return true;
  }
  /** Takes over the index of as many of the next rows as have the same bytes. False if the very next has not. */
  copyRowsSharedWith({ rows, fields }) {
    const first = this.count;
    const shift = this.at - rows.starts[first];
    const end = endOfSameRows(this.text, shift, rows, first);
    if (end === first) return false;
    copyShifted(rows.starts, this.rows, first, end, shift);
    for (const [name, { starts }] of fields) copyShifted(starts, this.fieldNamed(name).starts, first, end, shift);
    this.at = startOf(rows, end) + shift;
    this.count = end;
    return true;
  }
  columns() {
    const { text, count } = this;
    const all = Array.from(
      this.fields,
      ([name, { starts }]) => [name, { text, starts: starts.subarray(0, count) }]
    );
    return new Map(all.filter(([, { starts }]) => starts.some(Boolean)));
  }
  fieldNamed(name) {
    if (!this.fields.has(name)) this.fields.set(name, newField(name, this.rows.length));
    return this.fields.get(name);
  }
  /** To a little more than the rows so far suggest for the whole text, and by a half at least. */
  grow() {
    const capacity = Math.ceil(this.count * Math.min(16, Math.max(1.5, 1.05 * this.text.length / this.at)));
    if (this.isTooSparse(capacity)) return false;
    this.rows = resized(this.rows, capacity);
    for (const field of this.fields.values()) field.starts = resized(field.starts, capacity);
    return true;
  }
  isTooSparse(capacity) {
    return this.fields.size * capacity > 4 * this.text.length + 4096;
  }
};
var startOf = ({ text, starts }, row) => starts[row] ?? text.length;
function endOfSameRows(text, shift, other, first) {
  let row = first;
  for (let stretch = 1; stretch >= 1 && row < other.starts.length; ) {
    const next = Math.min(row + stretch, other.starts.length);
    const [start, end] = [startOf(other, row), startOf(other, next)];
    const isSame = end + shift <= text.length && text.compare(other.text, start, end, start + shift, end + shift) === 0;
    if (isSame) row = next;
    stretch = isSame ? stretch * 2 : Math.floor(stretch / 4);
  }
  return row;
}
function copyShifted(from, to, first, end, shift) {
  for (let row = first; row < end; row++) to[row] = from[row] && from[row] + shift;
}
function hasKeyAt(words, at, { key, keyLength }) {
  const last = keyLength - 4 /* Bytes */;
  if (last < 0) return false;
  for (let index = 0; index < last; index += 4 /* Bytes */)
    if (words.getInt32(at + index, true) !== key.getInt32(index, true)) return false;
  return words.getInt32(at + last, true) === key.getInt32(last, true);
}

// src/compare/gauge.ts
var Gauge = class {
  /** 1 is all of the allowance. */
  used = 0;
  expected = 0;
  actual = 0;
  row = 0;
  passes(expected, actual, tolerance, row) {
    const passes = isWithin(expected, actual, tolerance);
    const difference = Math.abs(actual - expected);
    if (!(difference < Infinity)) return passes;
    const share = difference / (allowanceAt(expected, tolerance) || 1e-150);
    const used = passes ? Math.min(share, 1) : Math.max(share, 1 + Number.EPSILON);
    if (used > this.used) {
      this.used = used;
      this.expected = expected;
      this.actual = actual;
      this.row = row;
    }
    return passes;
  }
};

// src/compare/columns.ts
function compareColumns(expected, actual, tolerance, numbers = [numbersOf(expected), numbersOf(actual)]) {
  const pair = unjudged(expected, actual, tolerance, () => numbers);
  const [ours, theirs] = numbers;
  for (let row = 0; row < pair.cells.length; row++) judgeRow(pair, row, ours[row], theirs[row]);
  return pair;
}
function compareRows(expected, actual, tolerance, changedRows) {
  const pair = unjudged(expected, actual, tolerance, () => numbersAround(expected, actual, changedRows));
  for (const row of changedRows) judgeRow(pair, row, numberIn(expected, row), numberIn(actual, row));
  return pair;
}
function unjudged(expected, actual, tolerance, numbers) {
  const cells = new Uint8Array(Math.min(expected.starts.length, actual.starts.length));
  return { expected, actual, tolerance, cells, failures: 0, gauge: new Gauge(), numbers };
}
var numberIn = ({ text, starts }, row) => numberAt(text, starts[row]);
function judgeRow(pair, row, our, their) {
  const { expected, actual, tolerance, gauge } = pair;
  let passes;
  if (Math.abs(our) <= Number.MAX_SAFE_INTEGER && Number.isFinite(their)) {
    if (our === their) return;
    passes = gauge.passes(our, their, tolerance, row);
  } else {
    if (hasSameBytes(expected, actual, row)) return;
    passes = cellsAgree(cellOf(expected, row), cellOf(actual, row), tolerance, gauge, row);
  }
  pair.cells[row] = passes ? 1 /* Close */ : 2 /* Failed */;
  if (!passes) pair.failures++;
}
function numbersAround(expected, actual, changedRows) {
  const ours = numbersOf(expected);
  const theirs = new Float64Array(actual.starts.length);
  theirs.set(ours.subarray(0, theirs.length));
  for (const row of changedRows) theirs[row] = numberIn(actual, row);
  for (let row = ours.length; row < theirs.length; row++) theirs[row] = numberIn(actual, row);
  return [ours, theirs];
}
function cellsAgree(expected, actual, tolerance, gauge, row) {
  const differences = differencesBetween(
    expected,
    actual,
    tolerance,
    (our, their, own) => gauge.passes(our, their, own, row)
  );
  let agrees = true;
  while (!differences.next().done) agrees = false;
  return agrees;
}
function hasSameBytes(expected, actual, row) {
  const ourStart = expected.starts[row];
  const theirStart = actual.starts[row];
  if (!ourStart || !theirStart) return ourStart === theirStart;
  const length = endOfValue(expected.text, ourStart) - ourStart;
  for (let at = 0; at < length; at++) if (expected.text[ourStart + at] !== actual.text[theirStart + at]) return false;
  return endOfValue(actual.text, theirStart) - theirStart === length;
}

// src/compare/series.ts
function compareSeries(expectedText, actualText, treatment) {
  const expected = indexTable(expectedText);
  const actual = indexTable(actualText, expected);
  const fields = expected.fields && actual.fields ? [.../* @__PURE__ */ new Set([...expected.fields.keys(), ...actual.fields.keys()])] : [];
  const ignoredFields = fields.filter((field) => !treatment.toleranceOf(field));
  const columns = compareFields(
    expected,
    actual,
    fields.filter((field) => treatment.toleranceOf(field)),
    treatment
  );
  const isResized2 = expected.rows.starts.length !== actual.rows.starts.length;
  if (columns.length === 0 && (ignoredFields.length === 0 || isResized2)) {
    columns.push(compareColumns(expected.rows, actual.rows, treatment.tolerance));
  }
  return { expected, actual, columns, ignoredFields, fails: isResized2 || columns.some(({ failures }) => failures > 0) };
}
function compareFields(expected, actual, fields, treatment) {
  const { changedRows } = actual;
  const [ours, theirs] = [
    fields.map((field) => columnOf(expected, field)),
    fields.map((field) => columnOf(actual, field))
  ];
  const [ourNumbers, theirNumbers] = changedRows ? [[], []] : [numbersOfEach(ours), numbersOfEach(theirs)];
  return fields.map((field, index) => {
    const sides = [ours[index], theirs[index], treatment.toleranceOf(field)];
    const pair = changedRows ? compareRows(...sides, changedRows) : compareColumns(...sides, [ourNumbers[index], theirNumbers[index]]);
    return { ...pair, field };
  });
}
function columnOf({ rows, fields }, field) {
  return fields?.get(field) ?? { text: rows.text, starts: new Int32Array(rows.starts.length) };
}

// src/compare/codes.ts
function exactKey(cell) {
  if (!cell) return "";
  const kind = kindOf(cell);
  if (kind === "string") return `"${decodeString(cell)}`;
  const number = kind === "number" ? numberAt(cell, 0) : NaN;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? String(number) : cell.toString();
}
function codesOf(columns, keyOf = exactKey) {
  const codes = /* @__PURE__ */ new Map();
  return columns.map(
    (column) => Float64Array.from(column.starts, (_, row) => {
      const key = keyOf(cellOf(column, row));
      if (!codes.has(key)) codes.set(key, codes.size);
      return codes.get(key);
    })
  );
}
function isNumeric({ text, starts }, numbers) {
  if (!numbers.includes(NaN)) return true;
  let hasNumber = false;
  for (let row = 0; row < starts.length; row++) {
    const kind = Number.isNaN(numbers[row]) ? starts[row] && kindOf(text, starts[row]) : "number";
    if (kind === "number") hasNumber = true;
    else if (kind && kind !== "null") return false;
  }
  return hasNumber;
}

// src/compare/align/by-key.ts
function pairByKey(expected, actual) {
  const keyOf = (columns, row) => columns.map((column) => exactKey(cellOf(column, row))).join("\0");
  const waiting = /* @__PURE__ */ new Map();
  for (let row = actual[0].starts.length - 1; row >= 0; row--) {
    const key = keyOf(actual, row);
    if (waiting.has(key)) waiting.get(key).push(row);
    else waiting.set(key, [row]);
  }
  return expected[0].starts.map((_, row) => waiting.get(keyOf(expected, row))?.pop() ?? -1);
}

// src/compare/align/unordered.ts
var WINDOW = 64;
function pairUnordered(criteria) {
  const count = criteria[0].expected.starts.length;
  const measures = criteria.flatMap(measuresOf);
  let groups = [Array.from(measures[0].values.keys())];
  for (const measure of [...measures, ...measures]) groups = groups.flatMap((rows) => splitAtGaps(rows, measure));
  const partners = new Int32Array(count).fill(-1);
  const match = (our, their) => criteria.every(({ expected, actual, tolerance }) => agree(cellOf(expected, our), cellOf(actual, their), tolerance));
  for (const rows of groups) {
    const { values } = rows.length > 2 ? widest(rows, measures) : measures[0];
    rows.sort((a, b) => values[a] - values[b] || a - b);
    const theirs = rows.filter((row) => row >= count);
    const waiting = [];
    let next = 0;
    for (const our of rows.filter((row) => row < count)) {
      while (next < theirs.length && (waiting.length < WINDOW || values[waiting[WINDOW / 2]] < values[our])) {
        if (waiting.push(theirs[next++]) > WINDOW) waiting.shift();
      }
      const found = waiting.findIndex((their) => match(our, their - count));
      if (found >= 0) partners[our] = waiting.splice(found, 1)[0] - count;
    }
  }
  return partners;
}
function measuresOf({ expected, actual, tolerance }) {
  const sides = [expected, actual];
  const joined = ([ours, theirs]) => {
    const values = new Float64Array(ours.length + theirs.length);
    values.set(ours);
    values.set(theirs, ours.length);
    return values.map((value) => Number.isFinite(value) ? value : Number.MAX_VALUE);
  };
  const numbers = sides.map((column) => numbersOf(column));
  if (sides.every((column, side) => isNumeric(column, numbers[side]))) return [{ values: joined(numbers), tolerance }];
  const largest = (cell) => {
    let size = 0;
    for (const number of cell ? numbersIn(cell) : []) if (Math.abs(number) > size) size = Math.abs(number);
    return size;
  };
  const keyOf = (cell) => cell && ["number", "array", "object"].includes(kindOf(cell)) ? kindOf(cell) : exactKey(cell);
  const sizes = sides.map((column) => Float64Array.from(column.starts, (_, row) => largest(cellOf(column, row))));
  return [
    { values: joined(codesOf(sides, keyOf)), tolerance: EXACT },
    { values: joined(sizes), tolerance }
  ];
}
function splitAtGaps(rows, { values, tolerance }) {
  if (rows.length <= 2) return [rows];
  rows.sort((a, b) => values[a] - values[b]);
  const groups = [];
  let previous = NaN;
  for (const row of rows) {
    const value = values[row];
    const reach = 2 * allowanceAt(Math.max(Math.abs(value), Math.abs(previous)), tolerance);
    if (value - previous <= reach) groups.at(-1).push(row);
    else groups.push([row]);
    previous = value;
  }
  return groups;
}
function widest(rows, measures) {
  const spans = measures.map(({ values, tolerance }) => {
    const low = rows.reduce((least, row) => Math.min(least, values[row]), Infinity);
    const high = rows.reduce((most, row) => Math.max(most, values[row]), -Infinity);
    return (high - low) / allowanceAt(Math.max(-low, high), tolerance) || 0;
  });
  return measures[spans.indexOf(Math.max(...spans))];
}

// src/compare/align/align.ts
function align(name, pools, treatment) {
  const [expected, actual] = [pools.expected.get(name), pools.actual.get(name)];
  if (!treatment.unordered && !treatment.matchBy) return { expected, actual };
  const [ours, theirs] = [indexTable(expected.values), indexTable(actual.values)];
  if (ours.rows.starts.length === 0 || theirs.rows.starts.length === 0) return { expected, actual };
  const followsTable = treatment.matchBy !== void 0 && !ours.fields;
  const partners = followsTable ? pairByTable(name, pools, treatment.matchBy) : pairRows(ours, theirs, treatment);
  if (!partners) return { expected, actual };
  const [expectedRows, actualRows] = rowOrders(partners, theirs.rows.starts.length);
  return { expected: inOrder(expected, expectedRows), actual: inOrder(actual, actualRows), expectedRows, followsTable };
}
function pairRows(ours, theirs, treatment) {
  if (treatment.matchBy) {
    const missing = treatment.matchBy.find((field) => !ours.fields.has(field));
    if (missing !== void 0) throw missingKey(missing, [...ours.fields.keys()]);
    const keys = (table) => treatment.matchBy.map((field) => columnOf(table, field));
    return pairByKey(keys(ours), keys(theirs));
  }
  const fields = [...ours.fields ?? []].flatMap(([field, expected]) => {
    const [actual, tolerance] = [theirs.fields?.get(field), treatment.toleranceOf(field)];
    return actual && tolerance ? [{ expected, actual, tolerance }] : [];
  });
  return pairUnordered(
    fields.length ? fields : [{ expected: ours.rows, actual: theirs.rows, tolerance: treatment.tolerance }]
  );
}
function keyVariable(name, key, pool) {
  const parts = name.split(".");
  return parts.map((_, cut) => [...parts.slice(0, -cut - 1), key].join(".")).find((other) => pool.has(other));
}
function pairByTable(name, pools, keys) {
  const names = keys.map((key) => {
    const found = keyVariable(name, key, pools.expected);
    if (found === void 0) throw missingKey(key, [...pools.expected.keys()]);
    return found;
  });
  const [ours, theirs] = [pools.expected, pools.actual].map((pool) => {
    const [own, ...columns] = [name, ...names].map((each) => pool.has(each) && indexRows(pool.get(each).values));
    const beside = columns.filter((column) => column !== false).filter(({ starts }) => own && starts.length === own.starts.length);
    return beside.length === names.length ? beside : void 0;
  });
  return ours && theirs && pairByKey(ours, theirs);
}
function missingKey(key, choices) {
  return new DriftgateError({
    message: `"match_by" names "${key}", which is neither a field nor a column of the expected results.`,
    remedy: suggestChoice(key, choices)
  });
}
function rowOrders(partners, actualCount) {
  const taken = new Uint8Array(actualCount);
  for (const partner of partners) if (partner >= 0) taken[partner] = 1;
  const spare = [...taken.keys()].filter((row) => !taken[row]).reverse();
  const [ours, theirs, surplus] = [[], [], []];
  for (const [row, partner] of partners.entries()) {
    const their = partner >= 0 ? partner : spare.pop();
    if (their === void 0) {
      surplus.push(row);
    } else {
      ours.push(row);
      theirs.push(their);
    }
  }
  return [ours.concat(surplus), theirs.concat(spare.reverse())];
}
function inOrder(variable, rows) {
  if (rows.every((row, index) => row === index)) return variable;
  const reordered = (array) => {
    const column = kindOf(array) === "array" ? indexRows(array) : void 0;
    return column?.starts.length === rows.length ? arrayOf(rows.map((row) => cellOf(column, row))) : array;
  };
  const { values, infoMaps, time } = variable;
  return {
    ...variable,
    values: reordered(values),
    infoMaps: infoMaps && reordered(infoMaps),
    time: time && { ...time, values: reordered(time.values) }
  };
}

// src/compare/explain/unit-slips.ts
var FACTORS = [
  [1e3, "kg and g, or t and kg"],
  [100, "a fraction and a percentage"],
  [2.20462, "kg and lb"],
  [24, "hours and days"],
  [365, "days and years"],
  [365.25, "days and years"],
  [60, "minutes and hours, or seconds and minutes"],
  [3600, "seconds and hours"],
  [86400, "seconds and days"],
  [1e4, "m\xB2 and ha"],
  [1e6, "kg and mg, or t and g"],
  [2.47105, "ha and acres"],
  [25.4, "mm and inches"],
  [4.184, "calories and joules"],
  [6.25, "nitrogen and crude protein"]
];
var isNear = (value, target) => Math.abs(value / target - 1) < 2e-4;
function factorHint(factor) {
  if (isNear(factor, -1)) return "a flipped sign";
  const slip = FACTORS.find(([size]) => isNear(factor, size) || isNear(1 / factor, size));
  return slip && `a unit slip between ${slip[1]}`;
}
function offsetHint(offset) {
  return isNear(Math.abs(offset), 273.15) ? "a unit slip between \xB0C and K" : void 0;
}

// src/compare/explain/linear.ts
var SAMPLE_SIZE = 31;
var ROUND_DIGITS = 2;
function explainLinear(evidence) {
  const steps = sampleOf(evidence);
  if (steps.length === 0) return void 0;
  const isTelling = (fit, hint) => fit && (evidence.failing.length > 1 || fit.digits <= ROUND_DIGITS || hint(fit.value)) ? fit : void 0;
  const factor = isTelling(fitFactor(evidence, steps), factorHint);
  const offset = isTelling(fitOffset(evidence, steps), offsetHint);
  const prefersOffset = (scale, shift) => shift.residual * 3 < scale.residual || scale.residual * 3 >= shift.residual && shift.digits < scale.digits && !factorHint(scale.value);
  if (offset && (!factor || prefersOffset(factor, offset))) {
    return { pattern: "offset", offset: offset.value, hint: offsetHint(offset.value) };
  }
  return factor && { pattern: "scaled", factor: factor.value, hint: factorHint(factor.value) };
}
function sampleOf({ expected, actual, tolerance }) {
  const steps = [];
  const stride = Math.ceil(expected.length / SAMPLE_SIZE);
  const zero = allowanceAt(0, tolerance);
  for (let step = 0; step < expected.length; step++) {
    const size = Math.max(Math.abs(expected[step]), Math.abs(actual[step]));
    if (size > zero && size < Infinity) {
      steps.push(step);
      step += stride - 1;
    }
  }
  return steps;
}
function fitFactor(evidence, steps) {
  const { expected, actual } = evidence;
  const ratios = steps.map((step) => actual[step] / expected[step]);
  const estimate = middle(ratios);
  const base = Math.abs(estimate - 1) < 0.5 ? 1 : 0;
  const fit = roundest(estimate, base, ratios, (factor) => undoes(evidence, factor, 0));
  return fit && { ...fit, residual: residualOf(evidence, steps, estimate, 0) };
}
function fitOffset(evidence, steps) {
  const differences = steps.map((step) => evidence.actual[step] - evidence.expected[step]);
  const estimate = middle(differences);
  const fit = roundest(estimate, 0, differences, (offset) => undoes(evidence, 1, offset));
  return fit && { ...fit, residual: residualOf(evidence, steps, 1, estimate) };
}
function roundest(estimate, base, sample, works) {
  const effect = estimate - base;
  if (!Number.isFinite(estimate) || effect === 0) return void 0;
  const noise = Math.max(middle(sample.map((value) => Math.abs(value - estimate))), 1e-4 * Math.abs(effect));
  for (let digits = 1; digits < 16; digits++) {
    const value = Number((base + Number(effect.toPrecision(digits))).toPrecision(15));
    if (Math.abs(value - estimate) > noise) continue;
    if (works(value)) return { value, digits };
    if (!works(estimate)) return void 0;
  }
  return works(estimate) ? { value: estimate, digits: 17 } : void 0;
}
function undoes({ expected, actual, tolerance }, factor, offset) {
  for (let step = 0; step < expected.length; step++) {
    if (!isWithin(expected[step], (actual[step] - offset) / factor, tolerance)) return false;
  }
  return true;
}
function residualOf({ expected, actual }, steps, factor, offset) {
  const rounding = (step) => 1e-14 * (Math.abs(actual[step]) + Math.abs(expected[step]));
  return steps.reduce(
    (sum, step) => sum + Math.abs(expected[step] * factor + offset - actual[step]) + rounding(step),
    0
  );
}
var scratch = new Float64Array(SAMPLE_SIZE);
function middle(sample) {
  scratch.set(sample);
  return scratch.subarray(0, sample.length).sort()[sample.length >> 1];
}

// src/compare/explain/evidence.ts
function agreeFrom({ expected, actual, tolerance }, ours, theirs, count) {
  for (let step = 0; step < count; step++) {
    if (!isWithin(expected[ours + step], actual[theirs + step], tolerance)) return false;
  }
  return true;
}

// src/compare/explain/order.ts
var PROBES = 8;
var MOST_TRIALS = 32;
function findShift(evidence) {
  const { failing } = evidence;
  const { length } = evidence.expected;
  const probes = Array.from({ length: PROBES }, (_, probe) => failing[Math.floor(probe * failing.length / PROBES)]);
  const largest = Math.min(length >> 1, failing.at(-1), length - 1 - failing[0]);
  let trials = 0;
  for (let size = 1; size <= largest && trials < MOST_TRIALS; size++) {
    for (let shift = size; shift >= -size; shift -= 2 * size) {
      if (!agreesAtProbes(evidence, probes, shift)) continue;
      if (agreeFrom(evidence, Math.max(0, -shift), Math.max(0, shift), length - size)) return shift;
      trials++;
    }
  }
  return void 0;
}
function agreesAtProbes({ expected, actual, tolerance }, probes, shift) {
  for (let probe = 0; probe < PROBES; probe++) {
    const step = probes[probe];
    const to = step + shift;
    const from = step - shift;
    if (to >= 0 && to < actual.length && !isWithin(expected[step], actual[to], tolerance)) return false;
    if (from >= 0 && from < expected.length && !isWithin(expected[from], actual[step], tolerance)) return false;
  }
  return true;
}
function areSwapped(evidence) {
  const pick = (values) => Float64Array.from(evidence.failing, (step) => values[step]);
  return haveSameValues({ ...evidence, expected: pick(evidence.expected), actual: pick(evidence.actual) });
}
function haveSameValues(evidence) {
  const { expected, actual, tolerance } = evidence;
  const highest = (values) => values.reduce((most, value) => value > most ? value : most, -Infinity);
  if (!isWithin(highest(expected), highest(actual), tolerance)) return false;
  return agreeFrom({ ...evidence, expected: expected.toSorted(), actual: actual.toSorted() }, 0, 0, expected.length);
}
function isResized(evidence) {
  const { expected, actual, failing } = evidence;
  const rest = failing.length && Math.min(expected.length, actual.length) - failing[0];
  return agreeFrom(evidence, expected.length - rest, actual.length - rest, rest);
}

// src/compare/explain/explain.ts
var FEW_STEPS = 5;
var FEW_SHARE = 0.02;
var LONGEST_SPIKE = 3;
function explain(evidence) {
  const { expected, actual, failing, isNumeric: isNumeric2 } = evidence;
  if (expected.length !== actual.length) return { pattern: isResized(evidence) ? "resized" : "changed" };
  if (failing.some((step) => expected[step] === actual[step])) return { pattern: "changed" };
  const linear = isNumeric2 ? explainLinear(evidence) : void 0;
  if (linear) return linear;
  const isFinite = (step) => Number.isFinite(expected[step]) && Number.isFinite(actual[step]);
  if (!failing.some(isFinite)) return { pattern: "non_finite" };
  const shift = findShift(evidence);
  if (shift !== void 0) return { pattern: "shifted", shift };
  if (areSwapped(evidence)) return { pattern: "reordered" };
  const lasting = lastingShare(evidence);
  if (isSpike(evidence) && !(lasting === 1 && failing.length > 1)) return { pattern: "spike" };
  if (haveSameValues(evidence)) return { pattern: "reordered" };
  if (failing[0] > 0 && lasting >= 0.5) return { pattern: "diverged", factor: factorFromFirstFailure(evidence) };
  return { pattern: "changed" };
}
function isSpike({ expected: { length }, failing }) {
  if (failing.length > Math.max(FEW_STEPS, FEW_SHARE * length) || failing.length * 3 > length) return false;
  return failing.every((step, index) => failing[index + LONGEST_SPIKE] !== step + LONGEST_SPIKE);
}
function lastingShare({ expected, actual, failing }) {
  const ranks = new Int32Array(failing.length);
  let counted = 0;
  for (let step = failing[0], next = 0; step < expected.length; step++) {
    if (next < failing.length && failing[next] === step) ranks[next++] = counted++;
    else if (expected[step] !== 0 || actual[step] !== 0) counted++;
  }
  const half = counted >> 1;
  const late = failing.length - 1 - ranks.findLastIndex((rank) => rank < half);
  return Math.min(failing.length / counted, late / (counted - half));
}
function factorFromFirstFailure(evidence) {
  const [start] = evidence.failing;
  if (!evidence.isNumeric) return void 0;
  return explainLinear({
    ...evidence,
    expected: evidence.expected.subarray(start),
    actual: evidence.actual.subarray(start)
  })?.factor;
}

// src/compare/explain/column.ts
var MOST_NESTED_BYTES = 4 << 20;
function evidenceOf(pair) {
  const failing = new Int32Array(pair.failures);
  for (let row = 0, count = 0; count < failing.length; row++) {
    if (pair.cells[row] !== 2 /* Failed */) row = pair.cells.indexOf(2 /* Failed */, row);
    failing[count++] = row;
  }
  const [expected, actual] = pair.numbers();
  const isBlank = ({ starts }) => starts.every((start) => start === 0);
  const sides = [isNumeric(pair.expected, expected), isNumeric(pair.actual, actual)];
  if ((sides[0] || isBlank(pair.expected)) && (sides[1] || isBlank(pair.actual))) {
    return { expected, actual, tolerance: pair.tolerance, failing, isNumeric: true };
  }
  const [ours, theirs] = codesOf([pair.expected, pair.actual]);
  return {
    expected: ours.map((code) => code + 1),
    actual: theirs.map((code) => code + 1),
    tolerance: EXACT,
    failing,
    isNumeric: false
  };
}
function explainColumn(pair, evidence) {
  const nested = evidence.isNumeric ? void 0 : explainNested(pair);
  const explanation = nested ?? explain(evidence);
  const lacksCell = (row) => !pair.expected.starts[row] || !pair.actual.starts[row];
  return explanation.pattern === "non_finite" && evidence.failing.some(lacksCell) ? { pattern: "changed" } : explanation;
}
function explainNested({ expected, actual, tolerance }) {
  if (expected.starts.length !== actual.starts.length || expected.text.length > MOST_NESTED_BYTES) return void 0;
  const ours = [];
  const theirs = [];
  for (let row = 0; row < expected.starts.length; row++) {
    const [our, their] = [cellOf(expected, row), cellOf(actual, row)];
    if (!our || !their) return void 0;
    if (!differencesBetween(our, their, tolerance, (_, __, own) => own !== EXACT).next().done) return void 0;
    for (const number of numbersIn(our)) ours.push(number);
    for (const number of numbersIn(their)) theirs.push(number);
  }
  const failing = Int32Array.from(ours.keys()).filter((leaf) => !isWithin(ours[leaf], theirs[leaf], tolerance));
  if (failing.length === 0) return void 0;
  return explainLinear({
    expected: Float64Array.from(ours),
    actual: Float64Array.from(theirs),
    tolerance,
    failing,
    isNumeric: true
  });
}

// src/compare/findings.ts
var LONGEST_VALUE = 60;
var SHORTEST_SERIES = 3;
var MOST_RENAMED_FIELDS = 30;
function findingsIn(variable, series, sides, prefix) {
  const { expected, actual, columns } = series;
  const isLonger = actual.rows.starts.length > expected.rows.starts.length;
  const [ours, theirs] = [() => timelineOf(sides.expected, expected), () => timelineOf(sides.actual, actual)];
  const timeline = isLonger ? theirs() ?? ours() : ours() ?? theirs();
  const added = columns.filter(({ field }) => field !== void 0 && !expected.fields.has(field));
  const removed = columns.filter(({ field }) => field !== void 0 && !actual.fields.has(field));
  const renamed = renamedFields(removed, added);
  const newNames = new Set(renamed.values());
  return columns.flatMap((pair) => {
    const field = [prefix, pair.field].filter((part) => part !== void 0).join(".");
    const names = { variable, field: prefix === void 0 ? pair.field : field };
    const unit = prefix ? void 0 : unitOf(sides.actual, pair.field) ?? unitOf(sides.expected, pair.field);
    const lengths = { expected: pair.expected.starts.length, actual: pair.actual.starts.length };
    const changed = pair.failures + Math.abs(lengths.expected - lengths.actual);
    if (changed === 0 || newNames.has(pair)) return [];
    const facts = { ...names, unit, steps: { changed, ...lengths } };
    if (renamed.has(pair))
      return [plainFinding({ ...facts, pattern: "renamed", renamed_to: renamed.get(pair).field })];
    if (added.includes(pair)) return [plainFinding({ ...facts, pattern: "added" })];
    if (removed.includes(pair)) return [plainFinding({ ...facts, pattern: "removed" })];
    const evidence = evidenceOf(pair);
    const first = evidence.failing[0] ?? pair.cells.length;
    const stepAt = (row) => stepOf(pair, row, timeline, sides.expectedRows);
    const finding = plainFinding({
      ...facts,
      ...explainColumn(pair, evidence),
      tolerance: pair.tolerance,
      time_name: timeline?.name,
      moved_at: timeline?.times?.[first] ?? (lengths.expected >= SHORTEST_SERIES ? first : void 0),
      first: stepAt(first),
      worst: stepAt(pair.gauge.used > 1 ? pair.gauge.row : first),
      ...evidence.isNumeric && totalsOf(evidence)
    });
    const { tolerance } = evidence;
    return [
      evidence.isNumeric ? { ...finding, plot: { expected: evidence.expected, actual: evidence.actual, tolerance, timeline, first } } : finding
    ];
  });
}
function wholeFinding(names, explanation, variable) {
  const { length } = indexRows(variable.values).starts;
  const steps = {
    changed: explanation.pattern === "renamed" ? 0 : length,
    expected: explanation.pattern === "added" ? 0 : length,
    actual: explanation.pattern === "removed" ? 0 : length
  };
  return plainFinding({ ...names, ...explanation, unit: unitOf(variable), steps });
}
function plainFinding(facts) {
  return { change: { ...facts, sentence: sentenceFor(facts) } };
}
function renamedFields(removed, added) {
  const free = added.slice(0, MOST_RENAMED_FIELDS);
  const renamed = /* @__PURE__ */ new Map();
  for (const old of removed.slice(0, MOST_RENAMED_FIELDS)) {
    const found = free.findIndex(
      ({ actual }) => actual.starts.length === old.expected.starts.length && compareColumns(old.expected, actual, old.tolerance).failures === 0
    );
    if (found >= 0) renamed.set(old, free.splice(found, 1)[0]);
  }
  return renamed;
}
function stepOf(pair, row, timeline, expectedRows) {
  const leaves = differencesBetween(cellOf(pair.expected, row), cellOf(pair.actual, row), pair.tolerance);
  const numberOf = (text) => text && kindOf(text) === "number" ? numberAt(text, 0) : NaN;
  let shown;
  for (const leaf of leaves) {
    const isWorst = numberOf(leaf.expected) === pair.gauge.expected && numberOf(leaf.actual) === pair.gauge.actual;
    if (!shown || isWorst) shown = leaf;
  }
  const spelt = (text) => text && text.toString("utf8", 0, LONGEST_VALUE) + (text.length > LONGEST_VALUE ? "\u2026" : "");
  return {
    index: expectedRows?.[row] ?? row,
    time: timeline?.labelAt(row),
    within: shown?.path.length ? describePath(shown.path) : void 0,
    expected: spelt(shown?.expected),
    actual: spelt(shown?.actual),
    ...deviationOf(numberOf(shown?.expected), numberOf(shown?.actual))
  };
}
function totalsOf(evidence) {
  const [ours, theirs] = [finiteSum(evidence.expected), finiteSum(evidence.actual)];
  const mean = { expected: ours.sum / ours.count, actual: theirs.sum / theirs.count };
  return Number.isFinite(mean.expected + mean.actual) ? { total: { expected: ours.sum, actual: theirs.sum }, mean } : {};
}
function finiteSum(values) {
  let sum = 0;
  let count = values.length;
  for (let row = 0; row < values.length; row++) {
    if (Number.isFinite(values[row])) sum += values[row];
    else count--;
  }
  return { sum, count };
}

// src/compare/renames.ts
var CANDIDATES = 24;
function findRenames(removed, added, agree2) {
  const renames = /* @__PURE__ */ new Map();
  if (removed.size === 0 || added.size === 0) return renames;
  const free = sortedBySize(added).reverse();
  const passed = [];
  for (const old of sortedBySize(removed)) {
    while (free.length > 0 && bySize(free.at(-1), old) < 0) passed.push(free.pop());
    const near = [...free.slice(-CANDIDATES).reverse(), ...passed.slice(-CANDIDATES)].filter(({ length, size }) => length === old.length && Math.abs(size - old.size) <= 0.5 * old.size + 1).map((candidate) => ({ candidate, edits: distance(old.name, candidate.name) })).sort((a, b) => a.edits - b.edits);
    const match = near.find(({ candidate }) => agree2(old.name, candidate.name))?.candidate;
    if (!match) continue;
    renames.set(old.name, match.name);
    const list = bySize(match, old) < 0 ? passed : free;
    list.splice(list.lastIndexOf(match), 1);
  }
  return renames;
}
var bySize = (a, b) => a.length - b.length || a.size - b.size;
function sortedBySize(pool) {
  return Array.from(pool, ([name, { values }]) => {
    const numbers = numbersOf(indexRows(values));
    let size = 0;
    for (const value of numbers.every(Number.isNaN) ? numbersIn(values) : numbers)
      if (Number.isFinite(value)) size += Math.abs(value);
    return { name, length: numbers.length, size };
  }).sort(bySize);
}

// src/compare/rules.ts
function treatmentsFor(names, policy) {
  const rules = (policy.rules ?? []).map((rule) => ({ rule, names: namesMatching([rule.match], names) }));
  const fieldMatches = /* @__PURE__ */ new Map();
  const hasField = (pattern, field) => {
    const key = JSON.stringify([pattern, field]);
    if (!fieldMatches.has(key)) fieldMatches.set(key, namesMatching([pattern], [field]).size > 0);
    return fieldMatches.get(key);
  };
  function of(name) {
    const own = rules.filter(({ names: names2 }) => names2.has(name)).map(({ rule }) => rule);
    const whole = Object.assign({}, ...own.filter(({ field }) => field === void 0));
    const tolerance = policy.variableTolerances?.get(name) ?? overridden(policy.tolerance, whole);
    return {
      ignore: whole.ignore ?? false,
      unordered: whole.unordered ?? false,
      matchBy: whole.match_by,
      tolerance: isIdentifier(name) ? EXACT : tolerance,
      toleranceOf(field) {
        const matching = own.filter((rule) => rule.field !== void 0 && hasField(rule.field, field));
        const settings = Object.assign({}, ...matching);
        if (settings.ignore) return void 0;
        return isIdentifier(field) || whole.match_by?.includes(field) ? EXACT : overridden(tolerance, settings);
      }
    };
  }
  return { of, idleRules: rules.filter(({ names: names2 }) => names2.size === 0).map(({ rule }) => rule.match) };
}

// src/compare/patch/series-edits.ts
var FEW_LEAVES = 8;
var BYTES_PER_OPERATION = 64;
var replacedBy = (text) => (path) => [{ op: "replace", path, value: [text] }];
function seriesEdits(series, original, expectedRows) {
  const whole = replacedBy(series.actual.rows.text);
  if (!expectedRows && isMostlyChanged(series, 2 /* Failed */)) return whole;
  return (path, reach) => {
    const least = reach === "all" ? 1 /* Close */ : 2 /* Failed */;
    if (reach === "all" && (expectedRows || series.ignoredFields.length > 0)) return replacedBy(original)(path, reach);
    return isMostlyChanged(series, least) ? whole(path, reach) : rowEdits(series, path, least, expectedRows);
  };
}
function rowsToVisit(expected, actual) {
  return actual.changedRows ?? expected.rows.starts.subarray(0, actual.rows.starts.length).keys();
}
function isMostlyChanged({ expected, actual, columns }, least) {
  const [ours, theirs] = [expected.rows.starts.length, actual.rows.starts.length];
  if (ours === 1 && theirs === 1) return false;
  let changed = Math.abs(ours - theirs);
  if (columns.some(({ failures }) => (changed + failures) * 2 > Math.max(ours, theirs))) return true;
  for (const row of rowsToVisit(expected, actual)) if (columns.some(({ cells }) => cells[row] >= least)) changed++;
  return changed * 2 > Math.max(ours, theirs);
}
function* rowEdits({ expected, actual, columns }, path, least, expectedRows) {
  const [ours, theirs] = [expected.rows.starts.length, actual.rows.starts.length];
  const placeOf = (row) => [...path, expectedRows?.[row] ?? row];
  for (const row of rowsToVisit(expected, actual)) {
    for (const pair of columns) {
      if (pair.cells[row] < least) continue;
      const place = pair.field === void 0 ? placeOf(row) : [...placeOf(row), pair.field];
      const cell = cellOf(pair.actual, row);
      const leaves = [
        ...differencesBetween(cellOf(pair.expected, row), cell, least === 1 /* Close */ ? EXACT : pair.tolerance)
      ];
      if (leaves.length > FEW_LEAVES && leaves.length * BYTES_PER_OPERATION > cell.length) {
        yield { op: "replace", path: place, value: [cell] };
        continue;
      }
      for (const leaf of leaves) {
        const at = [...place, ...leaf.path];
        yield leaf.actual ? { op: leaf.expected ? "replace" : "add", path: at, value: [leaf.actual] } : { op: "remove", path: at };
      }
    }
  }
  for (let row = ours - 1; row >= theirs; row--) yield { op: "remove", path: placeOf(row) };
  for (let row = ours; row < theirs; row++)
    yield { op: "add", path: [...path, row], value: [cellOf(actual.rows, row)] };
}

// src/compare/variable.ts
var isScalar = ({ origin }) => origin?.form === "scalar";
var differInForm = (a, b) => a.origin !== void 0 && b.origin !== void 0 && isScalar(a) !== isScalar(b);
function hasSameText(expected, actual) {
  const [ours, theirs] = [expected.infoMaps, actual.infoMaps];
  return expected.values.equals(actual.values) && (ours && theirs ? ours.equals(theirs) : ours === theirs) && !differInForm(expected, actual);
}
function variablesAgree(expected, actual, treatment) {
  if (hasSameText(expected, actual)) return true;
  if (differInForm(expected, actual) || !expected.infoMaps !== !actual.infoMaps) return false;
  return !compareSeries(expected.values, actual.values, treatment).fails && !compareInfoMaps(expected, actual, treatment)?.fails;
}
function compareVariable(name, sides, original, treatment) {
  const { expected, actual, expectedRows } = sides;
  const values = compareSeries(expected.values, actual.values, treatment);
  const infoMaps = compareInfoMaps(expected, actual, treatment);
  const findings = [
    ...values.fails ? findingsIn(name, values, sides) : [],
    ...infoMaps?.fails ? findingsIn(name, infoMaps, sides, "info_maps") : []
  ];
  const hasSameParts = !expected.infoMaps === !actual.infoMaps;
  if (!hasSameParts) {
    findings.push(
      wholeFinding({ variable: name, field: "info_maps" }, { pattern: actual.infoMaps ? "added" : "removed" }, actual)
    );
  }
  if (differInForm(expected, actual) && findings.length === 0) {
    const sentence = isScalar(actual) ? "The list is now a single value." : "The single value is now a list.";
    findings.push({
      change: { variable: name, pattern: "changed", sentence, steps: { changed: 1, expected: 1, actual: 1 } }
    });
  }
  const gauges = values.columns.map(({ field, gauge, tolerance }) => ({ field, gauge, isExact: tolerance === EXACT }));
  const verdict = { findings, gauges, ignoredFields: values.ignoredFields };
  if (findings.length === 0) return { ...verdict, edits: () => [] };
  const isEntry = (expected.origin?.form ?? "entry") === "entry";
  const isWhole = isScalar(expected) || differInForm(expected, actual) || !hasSameParts || expectedRows && actual.infoMaps;
  if (isWhole) return { ...verdict, edits: wholeEdits(original, expected) };
  const infoEdits = infoMaps && (kindOf(actual.infoMaps) === "array" && kindOf(expected.infoMaps) === "array" ? seriesEdits(infoMaps, actual.infoMaps) : replacedBy(actual.infoMaps));
  return { ...verdict, edits: partEdits(seriesEdits(values, original.values, expectedRows), infoEdits, isEntry) };
}
function compareInfoMaps({ infoMaps: ours }, { infoMaps: theirs }, treatment) {
  if (!ours || !theirs || ours.equals(theirs)) return void 0;
  const asArray = (text) => kindOf(text) === "array" ? text : arrayOf([text]);
  return compareSeries(asArray(ours), asArray(theirs), {
    ...treatment,
    toleranceOf: (field) => treatment.toleranceOf(`info_maps.${field}`)
  });
}
function wholeEdits(actual, expected) {
  const staysScalar = isScalar(expected) && !actual.infoMaps && indexRows(actual.values).starts.length === 1;
  const form = expected.origin && (actual.origin?.form ?? (staysScalar ? "scalar" : "entry"));
  return (path) => [{ op: "replace", path, value: documentChunks(actual, form) }];
}
function partEdits(values, infoMaps, isEntry) {
  return function* (path, reach) {
    if (infoMaps) yield* infoMaps([...path, "info_maps"], reach);
    yield* values(isEntry ? [...path, "values"] : path, reach);
  };
}

// src/compare/pools.ts
function comparePools(pools, policy, whole = pools) {
  const namesIn = ({ expected, actual }) => [.../* @__PURE__ */ new Set([...expected.keys(), ...actual.keys()])];
  const treatments = withTableKeys(treatmentsFor(namesIn(whole), policy), whole.expected, policy);
  const comparison = { differences: [], compared: 0, ignored: [], idleRules: treatments.idleRules };
  const removed = /* @__PURE__ */ new Map();
  const added = /* @__PURE__ */ new Map();
  for (const name of namesIn(pools)) {
    const treatment = treatments.of(name);
    const [expected, actual] = [pools.expected.get(name), pools.actual.get(name)];
    if (treatment.ignore) {
      comparison.ignored.push(name);
      continue;
    }
    comparison.compared++;
    if (!actual) removed.set(name, expected);
    else if (!expected) added.set(name, actual);
    else if (treatment.matchBy || !hasSameText(expected, actual)) addVariable(comparison, name, whole, treatment);
  }
  const renames = findRenames(
    removed,
    added,
    (name, newName) => variablesAgree(removed.get(name), added.get(newName), treatments.of(newName))
  );
  for (const [name, variable] of removed) {
    const newName = renames.get(name);
    const explanation = newName === void 0 ? { pattern: "removed" } : { pattern: "renamed", renamed_to: newName };
    const findings = [wholeFinding({ variable: name }, explanation, variable)];
    if (newName === void 0) {
      comparison.differences.push({ kind: "removed", name, findings });
    } else {
      comparison.differences.push({ kind: "renamed", name, findings, newName, actual: added.get(newName) });
      added.delete(newName);
      comparison.compared--;
    }
  }
  for (const [name, actual] of added) {
    comparison.differences.push({
      kind: "added",
      name,
      actual,
      findings: [wholeFinding({ variable: name }, { pattern: "added" }, actual)]
    });
  }
  return comparison;
}
function addVariable(comparison, name, pools, treatment) {
  try {
    const sides = align(name, pools, treatment);
    const actual = sides.followsTable ? sides.actual : pools.actual.get(name);
    const { findings, gauges, ignoredFields, edits } = compareVariable(name, sides, actual, treatment);
    if (findings.length > 0) comparison.differences.push({ kind: "changed", name, findings, actual, edits });
    for (const field of ignoredFields) comparison.ignored.push(nameOf({ variable: name, field }));
    for (const { field, gauge, isExact } of gauges) {
      const used = isExact ? Math.min(gauge.used, 1 + Number.EPSILON) : gauge.used;
      if (used <= (comparison.largest?.used ?? 0)) continue;
      comparison.largest = {
        variable: nameOf({ variable: name, field }),
        used,
        ...deviationOf(gauge.expected, gauge.actual)
      };
    }
  } catch (error) {
    throw new DriftgateError(problemsOf(error).map((problem) => ({ key: name, ...problem })));
  }
}
function withTableKeys(treatments, expected, { rules = [] }) {
  if (!rules.some((rule) => rule.match_by)) return treatments;
  const keyed = /* @__PURE__ */ new Map();
  for (const [name, { values }] of expected) {
    const { matchBy = [] } = treatments.of(name);
    if (values.toString("latin1", 0, 2) !== "[{")
      for (const key of matchBy) keyed.set(keyVariable(name, key, expected), matchBy);
  }
  const of = (name) => keyed.has(name) ? { ...treatments.of(name), tolerance: EXACT, matchBy: keyed.get(name) } : treatments.of(name);
  return { ...treatments, of };
}

// src/results/heading-case.ts
function withExpectedCase(pool, expected) {
  if ([...pool.keys()].every((name) => expected.has(name))) return pool;
  const [ours, theirs] = [soleSpellings(expected), soleSpellings(pool)];
  return new Map(
    Array.from(pool, ([name, variable]) => {
      const spelling = theirs.get(name.toLowerCase()) && ours.get(name.toLowerCase());
      return [spelling && (variable.isColumn ?? expected.get(spelling).isColumn) ? spelling : name, variable];
    })
  );
}
function soleSpellings(pool) {
  const spellings = /* @__PURE__ */ new Map();
  for (const name of pool.keys())
    spellings.set(name.toLowerCase(), spellings.has(name.toLowerCase()) ? void 0 : name);
  return spellings;
}

// src/pipeline/judge.ts
function standardOf({ domain, filterFile, expected, policy, lists }) {
  return { name: domain.name, file: filterFile.file, hasWarning: filterFile.hasWarning, expected, policy, lists };
}
function judge(standard, results, seeds = []) {
  try {
    return "problems" in results ? noVerdict(standard, results.problems) : judgePools(
      standard,
      results.pools.map((pool) => withExpectedCase(pool, standard.expected)),
      seeds
    );
  } catch (error) {
    return noVerdict(
      standard,
      problemsOf(error).map((problem) => ({ file: standard.file, ...problem }))
    );
  }
}
function noVerdict({ name, file, hasWarning, policy }, problems, status = "error") {
  const report = {
    name,
    status,
    expected_path: file,
    tolerance: policy.tolerance,
    awaiting_review: hasWarning,
    variables: { compared: 0, changed: 0 },
    changes: [],
    problems,
    violations: [],
    intended_changes: [],
    ignored: []
  };
  return { report, actual: /* @__PURE__ */ new Map(), differences: [], intended: [], idleRules: [] };
}
function judgePools(standard, pools, seeds) {
  const { expected, policy, lists } = standard;
  const blank = noVerdict(standard, []);
  const treatments = () => treatmentsFor([...new Set(pools.flatMap((pool) => [...pool.keys()]))], policy);
  const { pool: actual, disagreements } = pools.length > 1 ? averagePools(pools, seeds, treatments().of) : { pool: pools[0], disagreements: [] };
  if (actual.size === 0)
    throw new DriftgateError({
      message: "The results for this domain hold no variables.",
      remedy: "See the model's log."
    });
  const violations = Array.from(disagreements, ([variable, message]) => ({
    variable,
    kind: "seeds",
    message
  }));
  if (expected.size === 0) return { ...blank, actual, report: { ...blank.report, status: "not_recorded", violations } };
  const ranged = [...lists.ranges].filter(([name]) => expected.has(name) || actual.has(name));
  const isListed = (name) => lists.mustChange.has(name) || lists.ranges.has(name);
  const only = (keep) => {
    const part = (pool) => new Map([...pool].filter(([name]) => keep(name)));
    return { expected: part(expected), actual: part(actual) };
  };
  const comparison = comparePools(
    only((name) => !isListed(name)),
    policy,
    { expected, actual }
  );
  const forced = comparePools(
    only((name) => lists.mustChange.has(name) && expected.has(name)),
    policy,
    { expected, actual }
  );
  const intended = forced.differences.filter(({ kind }) => kind === "changed");
  for (const variable of lists.mustChange) {
    if (!expected.has(variable) || intended.some(({ name }) => name === variable)) continue;
    const message = `It is listed as having to change, but ${actual.has(variable) ? "is within tolerance" : "is missing from the results"}.`;
    violations.push({ variable, kind: "must_change", message });
  }
  for (const [variable, range] of ranged) {
    const message = rangeFault(actual.get(variable), range);
    if (message) violations.push({ variable, kind: "accepted_range", message });
  }
  const compared = comparison.compared + [.../* @__PURE__ */ new Set([...expected.keys(), ...actual.keys()])].filter(isListed).length;
  if (compared === 0)
    throw new DriftgateError({
      message: "Every variable is ignored, so nothing was compared.",
      remedy: 'Narrow the "ignore" rules.'
    });
  const { differences, ignored, largest } = comparison;
  const status = differences.length + violations.length > 0 ? "changed" : standard.hasWarning ? "awaiting_review" : "pass";
  const report = {
    ...blank.report,
    ...differencesOf(comparison),
    status,
    variables: { compared, changed: differences.length },
    tolerance_used: differences.length === 0 ? largest?.used ?? 0 : void 0,
    violations,
    intended_changes: chartedChanges(intended.flatMap(({ findings }) => findings)),
    ignored
  };
  return { report, actual, differences, intended, idleRules: comparison.idleRules };
}
function differencesOf({ compared, differences, largest }) {
  const { used = 0, ...deviation } = largest ?? { variable: "" };
  return {
    variables: { compared, changed: differences.length },
    changes: chartedChanges(differences.flatMap(({ findings }) => findings)),
    largest_deviation: used > (differences.length ? 1 : 0) ? deviation : void 0
  };
}
function observedRange({ values }) {
  let range;
  for (const number of numbersIn(values))
    range = { min: Math.min(range?.min ?? number, number), max: Math.max(range?.max ?? number, number) };
  return range;
}
function rangeFault(variable, { min, max }) {
  const observed = variable && observedRange(variable);
  if (observed && observed.min >= min && observed.max <= max) return void 0;
  const found = observed ? `runs from ${formatNumber(observed.min, 8)} to ${formatNumber(observed.max, 8)}` : variable ? "holds no numbers" : "is missing from the results";
  return `Its accepted range is ${min} to ${max}, but it ${found}.`;
}

export {
  treatmentsFor,
  hasSameText,
  comparePools,
  standardOf,
  judge,
  noVerdict,
  differencesOf,
  observedRange
};
