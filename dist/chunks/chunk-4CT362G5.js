import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  Column
} from "./chunk-ESJ5XN6B.js";
import {
  init_shipped,
  shippedUrl
} from "./chunk-K6D3K6WA.js";
import {
  scanBytes,
  scanPath
} from "./chunk-4NI5GXM4.js";
import {
  nodesOf,
  repeatedKey
} from "./chunk-5ISDZ3TH.js";
import {
  arrayOf,
  decodeString,
  elementsOf,
  endOfCell,
  endOfString,
  endOfValue,
  kindOf,
  membersOf,
  wordsOf
} from "./chunk-MO4WWS2B.js";
import {
  HeapBudget,
  displayPath,
  formatJson,
  readUtf8
} from "./chunk-YTASG24W.js";
import {
  DriftgateError,
  withPlace
} from "./chunk-KL3FAXB6.js";

// src/formats/json/filter-keys.ts
import { basename } from "node:path";
var RESULTS_KEY = "expected_results";
var SEEDS_KEY = "random_seeds";
var TIMESTAMP_KEY = "expected_results_last_updated";
var SELECTION_KEYS = ["filters", "variables", "filter_by_exclusion", "slice_start", "slice_end"];
var KNOWN_KEYS = [...SELECTION_KEYS, "name", SEEDS_KEY, TIMESTAMP_KEY, RESULTS_KEY];
function isFilterFile({ members }) {
  if (!members?.has(RESULTS_KEY)) return false;
  return members.has("filters") || [...members.keys()].every((key) => KNOWN_KEYS.includes(key));
}
function keysBesideResults({ members }, file) {
  const keys = [...members.keys()].filter((key) => !KNOWN_KEYS.includes(key));
  return keys.map(
    (name) => kindOf(members.get(name).text) === "string" ? { kind: "text", name: file, detail: `the text under "${name}" stands beside "${RESULTS_KEY}"` } : { kind: "variable", name, detail: `it stands beside "${RESULTS_KEY}" in ${basename(file)}` }
  );
}

// src/files/json/fingerprint.ts
import { createHash } from "node:crypto";
function fingerprintOf({ text, fingerprint }) {
  return fingerprint ?? createHash("sha256").update(text).digest("hex");
}

// src/results/pool.ts
var namesIn = (...pools) => [...new Set(pools.flatMap((pool) => [...pool.keys()]))];
var isPlainJson = ({ origin }) => origin !== void 0 && (origin.form !== "entry" || origin.path.length > 1);
function unitOf({ infoMaps, unit: known }, field) {
  if (known !== void 0) return known;
  const first = infoMaps?.at(0);
  const units = first instanceof Map ? first.get("units") : void 0;
  const unit = units instanceof Map && field !== void 0 ? units.get(field) : units;
  return typeof unit === "string" ? unit : void 0;
}

// src/results/axes.ts
var TIME_NAMES = [
  /^simulation[_ ]?day$/i,
  /^(date|date[_ ]?time|timestamp)$/i,
  /^(time|t)(\s*[([].*[)\]]|_(s|sec|min|h|hr|d|days?|years?))?$/i,
  /^(day|step|time[_ ]?step|hour|week|month|year)s?$/i
];
function timeNameAmong(names) {
  const all = [...names];
  return TIME_NAMES.map((pattern) => all.find((name) => pattern.test(name))).find(Boolean);
}
var COUNTS = /^(simulation[_ ]?day|(day|step|time[_ ]?step|week|month|year)s?|doy|(.*[_ ])?date([_ ].*)?)$/i;
var CLOCKS = /(^|[_ ])(date[_ ]?time|time[_ ]?stamp)$/i;
var TEMPERATURE = /^T(?![_ ]*[([]?(s|sec|min|h|hr|d|days?|years?)[)\]]?$)/;
function timeKindOf(name) {
  const own = name.slice(name.lastIndexOf(".") + 1);
  if (CLOCKS.test(own)) return "clock";
  if (COUNTS.test(own)) return "count";
  return timeNameAmong([own]) && !(TEMPERATURE.test(own) && !/^time/i.test(own)) ? "clock" : void 0;
}
var isIdentifier = (name) => /(^|[^\p{L}])ids?$/iu.test(name) || new RegExp("\\p{Ll}I[Dd]s?$", "u").test(name);

// src/results/tables.ts
function poolOfTable(columns, settings = {}) {
  const table = { ...settings, time: timeAmong(columns) };
  return new Map(Array.from(columns, ([field, values]) => [field, { values, table, field }]));
}
function timeAmong(columns) {
  const name = timeNameAmong(columns.keys());
  return name === void 0 ? void 0 : { name, values: columns.get(name) };
}
function markTables(lists) {
  const groups = groupedByPrefix(lists);
  const outer = tableOf(groups.get(""));
  for (const group of groups.values()) {
    const table = (group === groups.get("") ? outer : tableOf(group)) ?? (outer?.time && outer);
    for (const variable of table ? group.values() : [])
      variable.table = variable.values.kindAt(0) === "object" ? { ...table } : table;
  }
}
function groupedByPrefix(lists) {
  const groups = /* @__PURE__ */ new Map();
  for (const [name, variable] of lists) {
    const prefix = name.slice(0, name.lastIndexOf(".") + 1);
    if (!groups.has(prefix)) groups.set(prefix, /* @__PURE__ */ new Map());
    groups.get(prefix).set(name.slice(prefix.length), variable);
  }
  return groups;
}
function tableOf(group = /* @__PURE__ */ new Map()) {
  const time = timeAmong(new Map(Array.from(group, ([name, { values }]) => [name, values])));
  return time || [...group.keys()].some(isIdentifier) ? { time, isGuess: true } : void 0;
}
function withRows(view) {
  const viewOf = once(view);
  const tableFor = once(({ time, ...table }) => ({
    ...table,
    time: time && { ...time, values: viewOf(time.values) }
  }));
  return ({ values, infoMaps, table, ...variable }) => ({
    ...variable,
    values: viewOf(values),
    infoMaps: infoMaps && !variable.hasLoneInfoMap ? viewOf(infoMaps) : infoMaps,
    table: table && tableFor(table)
  });
}
function once(make) {
  const made = /* @__PURE__ */ new Map();
  return (from) => made.get(from) ?? made.set(from, make(from)).get(from);
}

// src/files/json/number.ts
var POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
var EXACT_TAIL_DIGITS = 6;
var MOST_TAIL_DIGITS = 9;
var DEKKER_SPLIT = 2 ** 27 + 1;
function numberAt(text, start) {
  const isNegative = text[start] === 45 /* Minus */;
  let at = isNegative ? start + 1 : start;
  let byte = text[at];
  if (!(byte >= 48 /* Zero */ && byte <= 57 /* Nine */))
    return byte === 73 /* UpperI */ ? isNegative ? -Infinity : Infinity : NaN;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = 0;
  const last = text.length - 1;
  for (; ; ) {
    for (; head < 1e8 && byte >= 48 /* Zero */ && byte <= 57 /* Nine */; byte = at++ < last ? text[at] : 0)
      head = head * 10 + (byte - 48 /* Zero */) | 0;
    for (; byte >= 48 /* Zero */ && byte <= 57 /* Nine */; byte = at++ < last ? text[at] : 0, tailDigits++)
      tail = tail * 10 + (byte - 48 /* Zero */) | 0;
    if (byte !== 46 /* Point */) break;
    point = ++at;
    byte = text[at];
  }
  const decimals = point && at - point;
  const isPlain = byte !== 101 /* LowerE */ && byte !== 69 /* UpperE */;
  if (isPlain && decimals < POWERS_OF_TEN.length && tailDigits <= MOST_TAIL_DIGITS) {
    const scale = POWERS_OF_TEN[tailDigits];
    const divisor = POWERS_OF_TEN[decimals];
    const size = tailDigits <= EXACT_TAIL_DIGITS ? (head * scale + tail) / divisor : longQuotient(head, scale, tail, divisor);
    if (!Number.isNaN(size)) return isNegative ? -size : size;
  }
  return Number(text.toString("latin1", start, endOfValue(text, start)));
}
function longQuotient(head, scale, tail, divisor) {
  const high = head * scale;
  const low = productError(head, scale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const rest = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const rounded = quotient + rest * (1 + 1e-14);
  return rounded === quotient + rest * (1 - 1e-14) ? rounded : NaN;
}
function productError(a, b, product) {
  const aHigh = a * DEKKER_SPLIT - (a * DEKKER_SPLIT - a);
  const bHigh = b * DEKKER_SPLIT - (b * DEKKER_SPLIT - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

// src/formats/json/decode.ts
var BYTES = { value: 24, container: 200 };
function decodeValue(text, start) {
  return isContainer(text[start]) ? new Decoder(text, start).value() : decodeLeaf(text, start);
}
var isContainer = (byte) => byte === 123 /* OpenBrace */ || byte === 91 /* OpenBracket */;
function decodeLeaf(text, start) {
  const lead = text[start];
  if (lead === 34 /* Quote */) return decodeString(text, start, endOfString(text, start));
  if (lead === 110 /* LowerN */) return null;
  if (lead === 116 /* LowerT */ || lead === 102 /* LowerF */) return lead === 116 /* LowerT */;
  const number = numberAt(text, start);
  if (!(Math.abs(number) > Number.MAX_SAFE_INTEGER)) return number;
  const token = text.toString("latin1", start, endOfValue(text, start));
  return /^-?\d+$/.test(token) ? BigInt(token) : number;
}
var Decoder = class {
  constructor(text, at) {
    this.text = text;
    this.at = at;
  }
  text;
  at;
  budget = new HeapBudget("One nested value", "Write its parts as variables of their own");
  value() {
    const { text, at: start } = this;
    if (isContainer(text[start])) {
      this.budget.spend(BYTES.container);
      return text[start] === 123 /* OpenBrace */ ? this.record() : this.list();
    }
    this.at = endOfValue(text, start);
    this.budget.spend(BYTES.value + this.at - start);
    return decodeLeaf(text, start);
  }
  list() {
    const list = [];
    while (this.hasMore(93 /* CloseBracket */)) list.push(this.value());
    return list;
  }
  record() {
    const record = /* @__PURE__ */ new Map();
    while (this.hasMore(125 /* CloseBrace */)) {
      const keyEnd = endOfString(this.text, this.at);
      const key = decodeString(this.text, this.at, keyEnd);
      if (record.has(key)) throw new DriftgateError(repeatedKey(key));
      this.budget.spend(2 * BYTES.value + key.length);
      this.at = keyEnd + 1;
      record.set(key, this.value());
    }
    return record;
  }
  /** Steps over an opening bracket or a comma, or else over the closing bracket. */
  hasMore(closer) {
    if (this.text[this.at++] === closer) return false;
    if (this.text[this.at] !== closer) return true;
    this.at++;
    return false;
  }
};

// src/formats/json/record-index.ts
var MOST_SPARSE_CELLS = 5e8;
function indexRecords(text, { beside, evenIfSparse = false }) {
  if (text[1] !== 123 /* OpenBrace */) return void 0;
  const sharedRows = beside?.rows.length ?? 0;
  const index = new RecordIndex(text, sharedRows + 16, evenIfSparse);
  const changedRows = [];
  while (index.at < text.length - 1) {
    if (index.count < sharedRows) {
      const isWorthTrying = changedRows.length < 0.9 * index.count + 1e3;
      if (isWorthTrying && index.copyRowsSharedWith(beside)) continue;
      changedRows.push(index.count);
    }
    if (!index.addRecord()) return void 0;
  }
  const records = { text, rows: index.rows.subarray(0, index.count), fields: index.columns() };
  return changedRows.length * 2 < Math.min(index.count, sharedRows) ? { ...records, changedRows } : records;
}
function newField(name, capacity) {
  const key = Buffer.from(`${JSON.stringify(name)}:`);
  return { key: wordsOf(key), keyLength: key.length, starts: new Int32Array(capacity), next: void 0 };
}
var RecordIndex = class {
  constructor(text, capacity, evenIfSparse) {
    this.text = text;
    this.evenIfSparse = evenIfSparse;
    this.words = wordsOf(text);
    this.rows = new Int32Array(capacity);
  }
  text;
  evenIfSparse;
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
      if (field.starts[row])
        throw new DriftgateError({ key: `record ${row + 1}`, ...repeatedKey(decodeString(text, keyStart, at - 1)) });
      field.starts[row] = at;
      previous = field;
    }
    this.at = at + 2;
    this.count++;
    return true;
  }
  /** Takes over the index of as many of the next rows as have the same bytes. False if the very next has not. */
  copyRowsSharedWith(other) {
    const first = this.count;
    const shift = this.at - other.rows[first];
    const end = endOfSameRows(this.text, shift, other, first);
    if (end === first) return false;
    copyShifted(other.rows, this.rows, first, end, shift);
    for (const [name, starts] of other.fields) copyShifted(starts, this.fieldNamed(name).starts, first, end, shift);
    this.at = startOf(other, end) + shift;
    this.count = end;
    return true;
  }
  columns() {
    const all = Array.from(this.fields, ([name, { starts }]) => [name, starts.subarray(0, this.count)]);
    return new Map(all.filter(([, starts]) => starts.some(Boolean)));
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
    const cells = this.fields.size * capacity;
    if (cells <= 4 * this.text.length + 4096) return false;
    if (!this.evenIfSparse || cells <= MOST_SPARSE_CELLS) return !this.evenIfSparse;
    throw new DriftgateError({
      message: `The records have ${this.fields.size} fields or more, and share too few of them to fit into memory as a table.`,
      remedy: "Write names that vary, such as those of animals, as values and not as keys."
    });
  }
};
var startOf = ({ text, rows }, row) => rows[row] ?? text.length;
function endOfSameRows(text, shift, other, first) {
  let row = first;
  for (let stretch = 1; stretch >= 1 && row < other.rows.length; ) {
    const next = Math.min(row + stretch, other.rows.length);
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
function resized(starts, length) {
  const larger = new Int32Array(length);
  larger.set(starts);
  return larger;
}

// src/formats/json/columns.ts
var JsonCells = class _JsonCells extends Column {
  constructor(text) {
    super();
    this.text = text;
  }
  text;
  at(row) {
    const start = this.startOf(row);
    return start ? decodeValue(this.text, start) : void 0;
  }
  spelling(row) {
    const start = this.startOf(row);
    return start ? this.text.toString("utf8", start, endOfValue(this.text, start)) : void 0;
  }
  kindAt(row) {
    const start = this.startOf(row);
    return start ? kindOf(this.text, start) : void 0;
  }
  numberAt(row) {
    return numberAt(this.text, this.startOf(row));
  }
  hasSameCell(row, other) {
    if (!(other instanceof _JsonCells)) return false;
    const start = this.startOf(row);
    const otherStart = other.startOf(row);
    if (!start || !otherStart) return false;
    const length = endOfValue(this.text, start) - start;
    for (let at = 0; at < length; at++) if (this.text[start + at] !== other.text[otherStart + at]) return false;
    return endOfValue(other.text, otherStart) - otherStart === length;
  }
};
var SHORT = { bytes: 1 << 16, lookups: 8 };
var scratch = new Int32Array(SHORT.bytes / 2);
var JsonList = class _JsonList extends JsonCells {
  starts;
  count;
  lookups = 0;
  /** Null once the rows are known to be no table. */
  records;
  get length() {
    return this.starts?.length ?? this.count ?? this.index().length;
  }
  numbers() {
    const { text } = this;
    const starts = this.index();
    const numbers = new Float64Array(starts.length);
    for (let row = 0; row < starts.length; row++) numbers[row] = numberAt(text, starts[row]);
    return numbers;
  }
  head(rows) {
    const { text } = this;
    let end = 0;
    for (let row = 0; row < rows && end < text.length - 1; row++) end = endOfValue(text, end + 1);
    return end < text.length - 1 ? new _JsonList(arrayOf([text.subarray(1, end)])) : this;
  }
  json() {
    return [this.text];
  }
  fields(evenIfSparse = false) {
    if (this.records === void 0) this.indexFields();
    if (this.records || !evenIfSparse) return this.records?.fields;
    const index = indexRecords(this.text, { evenIfSparse });
    return index && fieldsIn(index);
  }
  isSameAs(other) {
    return other instanceof _JsonList && this.text.equals(other.text);
  }
  changedRowsFrom(other) {
    if (!(other instanceof _JsonList) || !other.fields()) return void 0;
    if (this.records === void 0) this.indexFields(other);
    return this.records?.beside === other ? this.records.index.changedRows : void 0;
  }
  mayHoldRecords() {
    return this.text.includes(123 /* OpenBrace */);
  }
  startOf(row) {
    if (this.starts) return this.starts[row] ?? 0;
    if (row === 0) return this.text.length > 2 ? 1 : 0;
    const starts = this.index();
    if (starts.buffer === scratch.buffer && ++this.lookups > SHORT.lookups) this.starts = starts.slice();
    return starts[row] ?? 0;
  }
  /** Where each element starts. For a short list, that holds only until the next is indexed. */
  index() {
    if (this.starts) return this.starts;
    const { text } = this;
    const into = text.length < SHORT.bytes ? scratch : new Int32Array(text.length >> 1);
    this.count = findElements(text, into);
    const starts = into.subarray(0, this.count);
    return into === scratch ? starts : this.starts = starts;
  }
  indexFields(beside) {
    const index = indexRecords(this.text, { beside: beside?.records?.index });
    this.records = index ? { index, fields: fieldsIn(index), beside } : null;
    this.starts ??= index?.rows;
  }
};
function findElements(text, starts) {
  const words = wordsOf(text);
  let count = 0;
  for (let at = 1; at < text.length - 1; at = endOfCell(text, words, at) + 1) starts[count++] = at;
  return count;
}
var fieldsIn = ({ text, fields }, Field = JsonField) => new Map(Array.from(fields, ([name, starts]) => [name, new Field(text, name, starts)]));
var lastCompared = /* @__PURE__ */ new WeakMap();
var JsonField = class _JsonField extends JsonCells {
  constructor(text, name, starts) {
    super(text);
    this.name = name;
    this.starts = starts;
  }
  name;
  starts;
  get length() {
    return this.starts.length;
  }
  isSameAs(other) {
    if (!(other instanceof _JsonField) || other.name !== this.name || other.constructor !== this.constructor)
      return false;
    if (lastCompared.get(this.text)?.other !== other.text)
      lastCompared.set(this.text, { other: other.text, isSame: this.text.equals(other.text) });
    return lastCompared.get(this.text).isSame;
  }
  startOf(row) {
    return this.starts[row] ?? 0;
  }
};
var PaddedField = class extends JsonField {
  at(row) {
    return super.at(row) ?? (row < this.length ? null : void 0);
  }
  spelling(row) {
    return super.spelling(row) ?? (row < this.length ? "null" : void 0);
  }
  kindAt(row) {
    return super.kindAt(row) ?? (row < this.length ? "null" : void 0);
  }
};
function columnsOfRecords(text) {
  const index = indexRecords(text, { evenIfSparse: true });
  return index && fieldsIn(index, PaddedField);
}

// src/formats/json/variables.ts
var DISCLAIMER = "DISCLAIMER";
function disclaimerOf({ members }) {
  const text = members?.get(DISCLAIMER)?.text;
  return text && kindOf(text) === "string" ? text.toString() : void 0;
}
function numbersInDisclaimer(variables, name) {
  const hasDigit = /\d/.test(disclaimerOf(variables) ?? "");
  return hasDigit ? [{ kind: "text", name, detail: `the text under "${DISCLAIMER}" is not compared` }] : [];
}
function poolFromJson(root, file) {
  const kind = kindOf(root.text);
  if (kind === "array") return poolFromList(root.text, file);
  if (kind !== "object") {
    const remedy = "Write an object that maps each variable name to its values.";
    throw new DriftgateError({ file, message: `The file holds just one ${kind}.`, remedy });
  }
  const pool = /* @__PURE__ */ new Map();
  const add = (name, variable) => {
    if (pool.has(name)) {
      const message = `Two variables are named "${name}" once nested keys are joined by dots.`;
      throw new DriftgateError({ file, message, remedy: "Rename one of them." });
    }
    pool.set(name, variable);
  };
  function addMembers({ members }, parent) {
    const lists = /* @__PURE__ */ new Map();
    for (const [key, node] of members ?? []) {
      if (key === DISCLAIMER && parent.length === 0 && disclaimerOf(root)) continue;
      const path = [...parent, key];
      const variable = variableOf(node, path);
      if (variable) add(path.join("."), variable);
      else addMembers(node, path);
      if (variable && variable.origin?.form !== "scalar") lists.set(key, variable);
    }
    markTables(lists);
  }
  addMembers(root, []);
  return pool;
}
function variableOf({ text, members }, path) {
  if (!members) return { values: listOf(text), origin: { path, form: isArray(text) ? "array" : "scalar" } };
  const values = members.get("values")?.text;
  const infoMaps = members.get("info_maps")?.text;
  if (!values || !isArray(values) || members.size !== (infoMaps ? 2 : 1)) return void 0;
  return {
    values: listOf(values),
    infoMaps: infoMaps && listOf(infoMaps),
    hasLoneInfoMap: infoMaps && !isArray(infoMaps) ? true : void 0,
    origin: path.length > 1 ? { path, form: "entry" } : void 0
  };
}
var isArray = (text) => kindOf(text) === "array";
var listOf = (text) => new JsonList(isArray(text) ? text : arrayOf([text]));
function poolFromList(text, file) {
  const columns = text.length === 2 ? /* @__PURE__ */ new Map() : withPlace({ file }, () => columnsOfRecords(text));
  return columns ? poolOfTable(columns) : /* @__PURE__ */ new Map([["values", { values: new JsonList(text) }]]);
}
function poolOf(data) {
  const column = (cells) => new JsonList(Buffer.from(formatJson(cells)));
  return new Map(
    Object.entries(data).map(([name, { values, info_maps }]) => [
      name,
      { values: column(values), infoMaps: info_maps && column(info_maps) }
    ])
  );
}

// src/files/json/spelling.ts
function spellingsIn(json) {
  const root = { text: Buffer.from(json) };
  const child = (part, step) => part && (part.children ??= childrenOf(part.text)).get(step);
  return (path) => path.length === 0 ? json : path.reduce(child, root)?.text.toString();
}
function childrenOf(text) {
  const kind = kindOf(text);
  if (kind === "array") return new Map(Array.from(elementsOf(text), (element, index) => [index, { text: element }]));
  return new Map(kind === "object" ? Array.from(membersOf(text), ([key, member]) => [key, { text: member }]) : []);
}

// src/results/views.ts
function pickRows(column, rows) {
  const isWhole = rows.length === column.length && rows.every((row, index) => row === index);
  return isWhole ? column : new RowView(column, rows.length, (row) => rows[row]);
}
function sliceRows(column, start, end) {
  const [first, last] = sliceBounds(column.length, start, end);
  return last - first === column.length ? column : new RowView(column, last - first, (row) => first + row);
}
function sliceBounds(length, start = 0, end = Infinity) {
  const clamp = (place) => place < 0 ? Math.max(0, length + place) : Math.min(length, place);
  return [clamp(start), Math.max(clamp(start), clamp(end))];
}
var RowView = class _RowView extends Column {
  constructor(source, length, rowOf) {
    super();
    this.source = source;
    this.length = length;
    this.rowOf = rowOf;
  }
  source;
  length;
  rowOf;
  ownFields;
  at(row) {
    return row < this.length ? this.source.at(this.rowOf(row)) : void 0;
  }
  spelling(row) {
    return row < this.length ? this.source.spelling(this.rowOf(row)) : void 0;
  }
  kindAt(row) {
    return row < this.length ? this.source.kindAt(this.rowOf(row)) : void 0;
  }
  numberAt(row) {
    return this.source.numberAt(this.rowOf(row));
  }
  fields(evenIfSparse) {
    const fields = this.length > 0 ? this.source.fields(evenIfSparse) : void 0;
    if (!fields) return void 0;
    const viewOf = (field) => new _RowView(field, this.length, this.rowOf);
    return this.ownFields ??= new Map(
      Array.from(fields, ([name, field]) => [name, viewOf(field)]).filter(([, view]) => !isBlank(view))
    );
  }
  mayHoldRecords() {
    return this.source.mayHoldRecords();
  }
};
function isBlank(column) {
  for (let row = 0; row < column.length; row++) if (column.kindAt(row)) return false;
  return true;
}
function fieldOf(column, name) {
  const fields = column.fields();
  return fields ? fields.get(name) ?? new Absent(column.length) : new FieldView(column, name);
}
var Absent = class extends Column {
  constructor(length) {
    super();
    this.length = length;
  }
  length;
  at() {
    return void 0;
  }
  spelling() {
    return void 0;
  }
};
var FieldView = class extends Column {
  constructor(source, name) {
    super();
    this.source = source;
    this.name = name;
  }
  source;
  name;
  get length() {
    return this.source.length;
  }
  at(row) {
    const record = this.source.at(row);
    return record instanceof Map ? record.get(this.name) : void 0;
  }
  spelling(row) {
    return spellingsIn(this.source.spelling(row) ?? "null")([this.name]);
  }
};
var Records = class extends Column {
  constructor(columns, length) {
    super();
    this.columns = columns;
    this.length = length;
  }
  columns;
  length;
  at(row) {
    return row < this.length ? new Map(this.membersOf((column) => column.at(row))) : void 0;
  }
  spelling(row) {
    const members = this.membersOf((column) => column.spelling(row));
    const text = members.map(([name, cell]) => `${JSON.stringify(name)}:${cell}`).join(",");
    return row < this.length ? `{${text}}` : void 0;
  }
  fields() {
    return this.columns;
  }
  membersOf(cellOf) {
    const members = Array.from(this.columns, ([name, column]) => [name, cellOf(column)]);
    return members.filter((member) => member[1] !== void 0);
  }
};

// src/formats/scan-file.ts
import { once as once2 } from "node:events";
import { statSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
init_shipped();
var LARGE_BYTES = 16 << 20;
var together = 0;
async function scanFile(path) {
  if (sizeOf(path) < LARGE_BYTES) return scanPath(path);
  return together++ === 0 ? scanHere(path) : scanOnThread(path);
}
async function scanHere(path) {
  await setImmediate();
  const hasCompany = together > 1;
  together = 0;
  const scanned = scanPath(path);
  if (!hasCompany || scanned.format !== "json" || "expected" in scanned.scan) return scanned;
  return { ...scanned, fingerprint: fingerprintOf({ text: scanned.bytes.subarray(0, scanned.scan.length) }) };
}
async function scanOnThread(path) {
  const worker = new Worker(shippedUrl("scanner.js"), { workerData: path });
  const [{ scanned, problems }] = await once2(worker, "message");
  if (!scanned) throw new DriftgateError(problems);
  if (scanned.format === "json") return { ...scanned, bytes: asBuffer(scanned.bytes) };
  if (scanned.format === "lines") return { ...scanned, list: asBuffer(scanned.list) };
  return {
    ...scanned,
    columns: new Map(Array.from(scanned.columns, ([name, array]) => [name, asBuffer(array)])),
    summaries: scanned.summaries.map((summary) => ({ ...summary, array: asBuffer(summary.array) }))
  };
}
var asBuffer = ({ buffer, byteOffset, length }) => Buffer.from(buffer, byteOffset, length);
function sizeOf(path) {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

// src/formats/read-results.ts
async function readResultsFile(path) {
  const source = { file: displayPath(path), reload: () => readUtf8(path) };
  return interpret(await scanFile(path), source);
}
function parseResults(source) {
  return interpret(scanBytes(source), source);
}
function interpret(scanned, source) {
  const { file } = source;
  if (scanned.format === "json") return fromDocument(scanned, source);
  const read = scanned.format === "lines" ? { pool: poolFromList(scanned.list, file), leftOut: [] } : fromTable(scanned);
  return { file, ...read, warnings: scanned.warnings ?? [], isFilterFile: false, hasWarning: false };
}
function fromTable({ columns, summaries, leftOut }) {
  const fields = new Map(Array.from(columns, ([name, array]) => [name, new JsonList(array)]));
  const pool = poolOfTable(fields, { ignoresCase: true });
  for (const { name, array } of summaries) pool.set(name, { values: new JsonList(array), isExtra: true });
  return { pool, leftOut };
}
function fromDocument({ bytes, start, scan, fingerprint, warnings = [] }, source) {
  const { file } = source;
  const root = { ...nodesOf(bytes, scan, source), fingerprint };
  const expected = isFilterFile(root) ? root.members.get(RESULTS_KEY) : void 0;
  const { text, members } = expected ?? root;
  const variables = { text, members };
  return {
    file,
    pool: poolFromJson(variables, file),
    leftOut: [...expected ? keysBesideResults(root, file) : [], ...numbersInDisclaimer(variables, file)],
    warnings,
    root: kindOf(root.text) === "object" ? root : void 0,
    disclaimer: disclaimerOf(variables),
    isFilterFile: expected !== void 0,
    hasWarning: start > 0
  };
}

export {
  RESULTS_KEY,
  SEEDS_KEY,
  TIMESTAMP_KEY,
  fingerprintOf,
  timeNameAmong,
  timeKindOf,
  isIdentifier,
  timeAmong,
  withRows,
  spellingsIn,
  pickRows,
  sliceRows,
  sliceBounds,
  isBlank,
  fieldOf,
  Records,
  namesIn,
  isPlainJson,
  unitOf,
  decodeValue,
  DISCLAIMER,
  poolOf,
  readResultsFile,
  parseResults
};
