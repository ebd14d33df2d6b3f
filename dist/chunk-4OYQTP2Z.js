import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  arrayOf,
  describeFault,
  elementsOf,
  kindOf,
  membersOf,
  nodesOf,
  repeatedKey
} from "./chunk-WOBVGXJ7.js";
import {
  parseCsv,
  parseNumber
} from "./chunk-2NQLLC5V.js";
import {
  readUtf8,
  textOf,
  toUtf8
} from "./chunk-25DU36X6.js";
import {
  init_shipped,
  shippedUrl
} from "./chunk-5YV2ZNZU.js";
import {
  displayPath,
  fileError,
  formatFloat
} from "./chunk-7JUINPWS.js";
import {
  scanWhileReading
} from "./chunk-7SSRG5HT.js";
import {
  scanJson
} from "./chunk-4T364JET.js";
import {
  DriftgateError
} from "./chunk-DSGWACCN.js";

// src/files/json/fingerprint.ts
import { createHash } from "node:crypto";
function fingerprintOf({ text, fingerprint }) {
  return fingerprint ?? createHash("sha256").update(text).digest("hex");
}

// src/results/read-results.ts
import { readdirSync, statSync as statSync2 } from "node:fs";
import { join, sep } from "node:path";

// src/results/time-column.ts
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
function attachTime(columns) {
  const name = timeNameAmong(columns.keys());
  if (name === void 0) return columns;
  const time = { name, values: columns.get(name).values };
  for (const [other, variable] of columns) if (other !== name) variable.time = time;
  return columns;
}
function withTableTimes(pool) {
  const copy = new Map(Array.from(pool, ([name, variable]) => [name, { ...variable }]));
  const tables = /* @__PURE__ */ new Map();
  for (const [name, variable] of copy) {
    const prefix = name.slice(0, name.lastIndexOf(".") + 1);
    if (!tables.has(prefix)) tables.set(prefix, /* @__PURE__ */ new Map());
    tables.get(prefix).set(name.slice(prefix.length), variable);
  }
  for (const columns of tables.values()) attachTime(columns);
  return copy;
}

// src/results/from-csv.ts
var JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
function poolFromCsv({ columns, rows }) {
  const pool = /* @__PURE__ */ new Map();
  for (const [index, name] of columns.entries()) {
    pool.set(name, {
      values: Buffer.from(`[${columnAsJson(rows.map((row) => row[index])).join(",")}]`),
      isColumn: true
    });
  }
  return attachTime(pool);
}
function columnAsJson(cells) {
  const isNumeric = (cell) => parseNumber(cell) !== void 0;
  const hasNumbers = cells.some((cell) => /\d/.test(cell) && isNumeric(cell)) || cells.every(isNumeric);
  return cells.map((cell) => {
    if (JSON_NUMBER.test(cell)) return cell;
    if (/^(true|false)$/i.test(cell)) return cell.toLowerCase();
    const number = hasNumbers && !/^0\d+$/.test(cell) ? parseNumber(cell) : void 0;
    if (number === void 0) return JSON.stringify(cell);
    return /^\+\d+$/.test(cell) ? BigInt(cell).toString() : formatFloat(number);
  });
}

// src/results/from-json.ts
var DISCLAIMER = "DISCLAIMER";
function disclaimerOf({ members }) {
  const text = members?.get(DISCLAIMER)?.text;
  return text && kindOf(text) === "string" ? text : void 0;
}
function poolFromJson(root, file) {
  const kind = kindOf(root.text);
  if (kind === "array") return poolFromRecords([...elementsOf(root.text)], file);
  if (kind !== "object") {
    const remedy = "Write an object that maps each variable name to its values.";
    throw new DriftgateError({ file, message: `The file holds just one ${kind}.`, remedy });
  }
  const pool = /* @__PURE__ */ new Map();
  function addMembers({ members }, parent) {
    const arrays = /* @__PURE__ */ new Map();
    for (const [key, node] of members ?? []) {
      if (key === DISCLAIMER && parent.length === 0 && disclaimerOf(root)) continue;
      const path = [...parent, key];
      const variable = variableOf(node, path);
      if (!variable) {
        addMembers(node, path);
        continue;
      }
      const name = path.join(".");
      if (pool.has(name)) {
        const message = `Two variables are named "${name}" once nested keys are joined by dots.`;
        throw new DriftgateError({ file, message, remedy: "Rename one of them." });
      }
      pool.set(name, variable);
      if (variable.origin?.form !== "scalar") arrays.set(key, variable);
    }
    attachTime(arrays);
  }
  addMembers(root, []);
  return pool;
}
function variableOf({ text, members }, path) {
  if (!members) {
    const isArray = kindOf(text) === "array";
    return { values: isArray ? text : arrayOf([text]), origin: { path, form: isArray ? "array" : "scalar" } };
  }
  const values = members.get("values")?.text;
  const infoMaps = members.get("info_maps")?.text;
  if (!values || kindOf(values) !== "array" || members.size !== (infoMaps ? 2 : 1)) return void 0;
  return { values, infoMaps, origin: path.length > 1 ? { path, form: "entry" } : void 0 };
}
var NULL = Buffer.from("null");
function poolFromRecords(records, file) {
  if (records.some((record) => kindOf(record) !== "object")) return /* @__PURE__ */ new Map([["values", { values: arrayOf(records) }]]);
  const columns = /* @__PURE__ */ new Map();
  for (const [row, record] of records.entries()) {
    for (const [field, cell] of membersOf(record)) {
      if (!columns.has(field)) columns.set(field, new Array(records.length));
      const cells = columns.get(field);
      if (cells[row]) throw new DriftgateError({ file, key: `record ${row + 1}`, ...repeatedKey(field) });
      cells[row] = cell;
    }
  }
  const pool = /* @__PURE__ */ new Map();
  for (const [name, cells] of columns) pool.set(name, { values: arrayOf(Array.from(cells, (cell) => cell ?? NULL)) });
  return attachTime(pool);
}

// src/results/scan-file.ts
import { once } from "node:events";
import { statSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
init_shipped();

// src/results/warning-line.ts
var WARNING_LINE = "// WARNING: This is an autogenerated file. Remove this line for valid JSON.";
var VEIL = "	 		  			   ".repeat(3);
var WARNINGS = new RegExp(
  `^(?:\\s*// WARNING: This is an autogenerated file\\.[^\\r\\n]*(?:\\r\\n|\\r|\\n|$)|${VEIL})+`
);
var UTF8_MARK = "\xEF\xBB\xBF";
function endOfWarning(utf8) {
  return WARNINGS.exec(utf8.toString("latin1", 0, 4096))?.[0].length ?? 0;
}
var opensWithWarning = (head) => endOfWarning(head.subarray(markLengthOf(head))) > 0;
var markLengthOf = (stored) => stored.toString("latin1", 0, 3) === UTF8_MARK ? 3 : 0;
var lineEndingOf = (utf8) => utf8[utf8.indexOf("\n") - 1] === 13 ? "\r\n" : "\n";
function withWarning(state, stored, file) {
  const markLength = markLengthOf(stored);
  const text = opensWithWarning(stored) ? stored.subarray(markLength) : toUtf8(stored, file);
  const end = endOfWarning(text);
  if (end === 0) return void 0;
  const rest = text.subarray(end);
  const opening = { shown: WARNING_LINE + lineEndingOf(rest), veiled: VEIL, removed: "" }[state];
  return [stored.subarray(0, markLength), opening, rest];
}

// src/results/scan-file.ts
var EXTENSION = /\.(json|jsonl|ndjson|csv|tsv)(\.gz)?$/i;
var LARGE_BYTES = 16 << 20;
function scanIfJson(bytes, file) {
  const start = endOfWarning(bytes);
  const extension = EXTENSION.exec(file)?.[1]?.toLowerCase();
  const looksLikeJson = start > 0 || /^\s*[[{]/.test(bytes.toString("latin1", 0, 4096));
  if (extension ? extension.endsWith("sv") : !looksLikeJson) return { format: "table", bytes, start };
  const opensList = /^\s*\[\s*\{/.test(bytes.toString("latin1", 0, 4096));
  if ((extension === "jsonl" || extension === "ndjson") && !opensList) return { format: "lines", bytes, start };
  return { format: "json", bytes, start, scan: scanJson(bytes, start) };
}
var together = 0;
async function scanFile(path) {
  const isLargeJson = /\.json$/i.test(path) && sizeOf(path) >= LARGE_BYTES;
  const scanned = isLargeJson && await (together++ === 0 ? scanHere(path) : scanOnThread(path));
  return scanned ? { format: "json", start: 0, ...scanned } : scanIfJson(readUtf8(path), displayPath(path));
}
async function scanHere(path) {
  await setImmediate();
  const hasCompany = together > 1;
  together = 0;
  const scanned = scanWhileReading(path);
  if (!scanned || !hasCompany) return scanned;
  return { ...scanned, fingerprint: fingerprintOf({ text: scanned.bytes.subarray(0, scanned.scan.length) }) };
}
async function scanOnThread(path) {
  const worker = new Worker(shippedUrl("scanner.js"), { workerData: path });
  const [scanned] = await once(worker, "message");
  return scanned && { ...scanned, bytes: Buffer.from(scanned.bytes.buffer) };
}
function sizeOf(path) {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

// src/results/read-results.ts
async function readResults(path) {
  return isFolder(path) ? readResultsIn(path, resultsFilesIn(path)) : (await readResultsFile(path)).pool;
}
async function readResultsIn(folder, names) {
  const merged = /* @__PURE__ */ new Map();
  const sources = /* @__PURE__ */ new Map();
  for (const name of names) {
    const { file, pool, root } = await readResultsFile(join(folder, name));
    const isPool = root && [...pool.values()].every(({ origin }) => !origin);
    const prefix = isPool ? "" : `${name.replace(EXTENSION, "").replaceAll(sep, ".")}.`;
    for (const [key, { origin, ...variable }] of pool) {
      if (merged.has(prefix + key)) {
        const message = `The variable "${prefix + key}" is also in ${sources.get(prefix + key)}.`;
        throw new DriftgateError({
          file,
          message,
          remedy: "Remove one of the files, or name just one as the results."
        });
      }
      merged.set(prefix + key, variable);
      sources.set(prefix + key, file);
    }
  }
  return merged;
}
function resultsFilesIn(folder) {
  const isHidden = (name) => name.split(sep).some((part) => part.startsWith("."));
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => EXTENSION.test(name) && !isHidden(name) && !isFolder(join(folder, name))).sort();
}
function isFolder(path) {
  try {
    return statSync2(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}
async function readResultsFile(path) {
  const source = { file: displayPath(path), reload: () => readUtf8(path) };
  return interpret(await scanFile(path), source);
}
function parseResults(source) {
  return interpret(scanIfJson(source.reload(), source.file), source);
}
function interpret({ bytes, start, scan, format, fingerprint }, source) {
  const { file } = source;
  const table = (pool) => ({ file, pool, isFilterFile: false, hasWarning: false });
  if (!scan)
    return table(
      format === "table" ? poolFromCsv(parseCsv(textOf(bytes, file), file)) : poolFromJsonLines(bytes, source)
    );
  if ("expected" in scan && scan.expected === "end") {
    const again = source.reload();
    const firstLine = again.subarray(0, again.indexOf("\n") + 1);
    if (firstLine.length > 0 && again.toString("latin1", firstLine.length, scan.offset).trim() === "" && firstLine.length <= scan.offset) {
      return table(poolFromJsonLines(again, source));
    }
  }
  const root = { ...nodesOf(bytes, scan, source), fingerprint };
  const expected = root.members?.get("expected_results");
  const { text, members } = expected ?? root;
  const variables = { text, members };
  return {
    file,
    pool: poolFromJson(variables, file),
    root: kindOf(root.text) === "object" ? root : void 0,
    disclaimer: disclaimerOf(variables),
    isFilterFile: expected !== void 0,
    hasWarning: start > 0
  };
}
function poolFromJsonLines(bytes, source) {
  const records = [];
  const lineEnd = bytes.includes("\n") ? "\n" : "\r";
  for (let start = 0, end; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(lineEnd, start);
    if (end === -1) end = bytes.length;
    const line = bytes.subarray(start, end);
    if (line.every((byte) => byte <= 32)) continue;
    const scan = scanJson(line);
    if ("expected" in scan) throw new DriftgateError(describeFault({ ...scan, offset: start + scan.offset }, source));
    records.push(line.subarray(0, scan.length));
  }
  return poolFromRecords(records, source.file);
}

export {
  fingerprintOf,
  timeNameAmong,
  withTableTimes,
  DISCLAIMER,
  WARNING_LINE,
  endOfWarning,
  opensWithWarning,
  lineEndingOf,
  withWarning,
  EXTENSION,
  readResults,
  readResultsIn,
  resultsFilesIn,
  isFolder,
  readResultsFile,
  parseResults
};
