import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  describeFault,
  scanJson
} from "./chunk-5ISDZ3TH.js";
import {
  BLOCK_BYTES,
  CellReader,
  ColumnWriter,
  cellsOf,
  contentOf,
  headOf,
  parseNumber,
  readLines,
  someText,
  splitTable,
  wholeOf,
  withPlainFile
} from "./chunk-OOTIB3WS.js";
import {
  endOfValue
} from "./chunk-MO4WWS2B.js";
import {
  allocate,
  displayPath,
  formatFloat,
  readUtf8,
  refuseBeyondMemory
} from "./chunk-YTASG24W.js";
import {
  formatCount
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  distinct
} from "./chunk-KL3FAXB6.js";

// src/files/json/lines.ts
function opensWithLine(content) {
  for (let length = BLOCK_BYTES; ; length *= 2) {
    const head = headOf(content, length);
    const end = head.indexOf(10 /* LineFeed */);
    if (end !== -1) return "index" in scanJson(head.subarray(0, end));
    if (head.length === content.size) return false;
  }
}
function scanLines(content) {
  refuseBeyondMemory(content.size, content.file);
  const list = allocate(content.size + 2, content.file);
  const text = list.subarray(1, -1);
  readLines(content, 0, text, text.length);
  const lines = new Lines(text);
  let valueStart = 0;
  let isClosed = false;
  const scan = scanJson(list, 0, (offset) => {
    if (isClosed) return 0;
    list[offset] = offset === 0 ? 91 /* OpenBracket */ : 44 /* Comma */;
    if (offset > 0 && !isOneValue(list.subarray(valueStart, offset + 1))) throw faultOf(lines, content);
    valueStart = offset + 1;
    if (lines.next()) {
      list.copyWithin(valueStart, lines.start + 1, lines.end + 1);
      return 1 + lines.end - lines.start;
    }
    isClosed = true;
    return list.write(offset === 0 ? "[]" : "]", offset);
  });
  if ("expected" in scan) throw faultOf(lines, content);
  return list.subarray(0, scan.length);
}
var isOneValue = (line) => endOfValue(line, 0) === line.length - 1;
var Lines = class {
  constructor(text) {
    this.text = text;
    this.lineBreak = text.includes(10 /* LineFeed */) ? 10 /* LineFeed */ : 13 /* CarriageReturn */;
  }
  text;
  start = 0;
  end = -1;
  lineBreak;
  next() {
    const { text, lineBreak } = this;
    let at = this.start = this.end + 1;
    for (; at < text.length && text[at] <= 32 /* Space */; at++) if (text[at] === lineBreak) this.start = at + 1;
    if (at >= text.length) return false;
    const end = text.indexOf(lineBreak, at);
    this.end = end === -1 ? text.length : end;
    return true;
  }
};
function faultOf({ start, end }, content) {
  const scan = scanJson(headOf(content, end).subarray(start));
  const { offset, expected } = "expected" in scan ? scan : { offset: 0, expected: "less-depth" };
  const source = { file: content.file, reload: () => wholeOf(content) };
  return new DriftgateError(describeFault({ offset: start + offset, expected }, source));
}

// src/files/json/scan-while-reading.ts
function scanWhileReading(content) {
  const bytes = allocate(content.size, content.file);
  let position = 0;
  const scan = scanJson(bytes, 0, (offset) => {
    const length = readLines(content, position, bytes.subarray(offset));
    position += length;
    return length;
  });
  return { bytes, scan };
}

// src/formats/csv/left-out.ts
var WORDING = [
  ["titles", "text", "is a title", "are titles"],
  ["commentsAbove", "text", "is a comment", "are comments"],
  ["numbers", "lines", "has numbers above the table", "have numbers above the table"],
  ["commentsInside", "text", "is a comment", "are comments"],
  ["gaps", "empty_rows", "is an empty row, which may be a row of NaN", "are empty rows, which may be rows of NaN"],
  ["padding", "text", "is an empty row below the table", "are empty rows below the table"]
];
function leftOutOf(passedOver, name) {
  const items = WORDING.flatMap(([key, kind, ofOne, ofSeveral]) => {
    const sample = passedOver[key];
    if (sample.count === 0) return [];
    const clause = sample.count === 1 ? `line ${sample.last} ${ofOne}` : `lines ${listOf(sample)} ${ofSeveral}`;
    return [{ kind, name, detail: clause + quotesOf(sample) }];
  });
  const { rowNumbersFrom } = passedOver;
  if (rowNumbersFrom === void 0) return items;
  const detail = `the first column has no heading, and counts the rows from ${rowNumbersFrom}`;
  return [...items, { kind: "row_numbers", name, detail }];
}
function listOf({ runs, count, last }) {
  const parts = runs.flatMap(
    (run) => run.last - run.first > 1 ? `${run.first} to ${run.last}` : [.../* @__PURE__ */ new Set([run.first, run.last])].map(String)
  );
  const unlisted = runs.reduce((rest, run) => rest - (run.last - run.first + 1), count);
  if (unlisted > 0) parts.push(`${formatCount(unlisted)} more up to ${last}`);
  return parts.length === 1 ? parts[0] : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}
function quotesOf({ texts, count }) {
  if (texts.length === 0) return "";
  return `: ${texts.map((text) => `"${text}"`).join(", ")}${count > texts.length ? ", \u2026" : ""}`;
}

// src/formats/csv/read.ts
var BOOLEAN = /^(?:true|false)$/i;
var CODE = /^0\d+$/;
var SIGNED_WHOLE_NUMBER = /^\+\d+$/;
function scanTable(content) {
  const { columns, summaries, passedOver, space } = splitTable(content);
  for (const column of [...columns, ...summaries])
    if (someText(column, mayBeValue)) column.array = withValues(column, space);
  return {
    columns: new Map(columns.map(({ name, array }) => [name, array])),
    summaries,
    leftOut: leftOutOf(passedOver, content.file)
  };
}
var mayBeValue = (cell) => BOOLEAN.test(cell) || parseNumber(cell) !== void 0;
function withValues(column, space) {
  const { array } = column;
  const amongNumbers = isOfNumbers(column);
  const cell = new CellReader(column);
  let copied = 0;
  const writer = new ColumnWriter(space, () => copied / array.length);
  function copyUpTo(end) {
    const start = copied + 1;
    copied = end;
    writer.addCells(array, start, end);
  }
  while (cell.nextText()) {
    const value = valueOf(cell.text(), amongNumbers);
    if (value === void 0) continue;
    copyUpTo(cell.start - 1);
    copied = cell.end;
    writer.addJson(value);
  }
  if (copied === 0) return array;
  copyUpTo(array.length - 1);
  return writer.finish();
}
function isOfNumbers(column) {
  let hasWords = false;
  for (const cell of cellsOf(column)) {
    if (parseNumber(cell) === void 0) hasWords = true;
    else if (/\d/.test(cell)) return true;
  }
  return !hasWords;
}
function valueOf(cell, amongNumbers) {
  if (BOOLEAN.test(cell)) return cell.toLowerCase();
  const number = amongNumbers && !CODE.test(cell) ? parseNumber(cell) : void 0;
  if (number === void 0) return void 0;
  return SIGNED_WHOLE_NUMBER.test(cell) ? cell.replace(/^\+0*(?=\d)/, "") : formatFloat(number);
}

// src/formats/json/warning-line.ts
var WARNING_LINE = "// WARNING: This is an autogenerated file. Remove this line for valid JSON.";
var HIDDEN_WARNING = "	 		  			   ".repeat(3);
var WARNINGS = new RegExp(
  `^(?:\\s*// WARNING: This is an autogenerated file\\.[^\\r\\n]*(?:\\r\\n|\\r|\\n|$)|${HIDDEN_WARNING})+`
);
var UTF8_MARK = "\xEF\xBB\xBF";
function endOfWarning(utf8) {
  return WARNINGS.exec(utf8.toString("latin1", 0, 4096))?.[0].length ?? 0;
}
function warningOf(head) {
  const text = head.subarray(markLengthOf(head));
  const end = endOfWarning(text);
  if (end === 0) return "removed";
  return text.subarray(0, end).includes("//") ? "shown" : "hidden";
}
var markLengthOf = (stored) => stored.toString("latin1", 0, 3) === UTF8_MARK ? 3 : 0;
var lineEndingOf = (utf8) => utf8[utf8.indexOf("\n") - 1] === 13 ? "\r\n" : "\n";
function withWarning(state, stored, utf8) {
  const markLength = markLengthOf(stored);
  const text = warningOf(stored) === "removed" ? utf8 : stored.subarray(markLength);
  const rest = text.subarray(endOfWarning(text));
  const opening = { shown: WARNING_LINE + lineEndingOf(rest), hidden: HIDDEN_WARNING, removed: "" }[state];
  return [stored.subarray(0, markLength), opening, rest];
}

// src/formats/scan-content.ts
var EXTENSION = /\.(json|jsonl|ndjson|csv|tsv)(\.gz)?$/i;
var HEAD_BYTES = 4096;
function scanPath(path) {
  return withPlainFile(path, scanInBlocks) ?? scanWhole(path);
}
function scanWhole(path) {
  const warnings = [];
  const scanned = scanBytes({ file: displayPath(path), reload: () => readUtf8(path, warnings) });
  return { ...scanned, warnings: distinct(warnings) };
}
function scanBytes({ file, reload }) {
  const bytes = reload();
  const format = formatOf(bytes, file);
  if (format !== "json") return scanRows(format, contentOf(bytes, file));
  const start = endOfWarning(bytes);
  const scan = scanJson(bytes, start);
  const lines = goesOn(scan) ? scanIfLines(contentOf(reload(), file)) : void 0;
  return lines ?? { format, bytes, start, scan };
}
function scanInBlocks(content) {
  const format = formatOf(headOf(content, HEAD_BYTES), content.file);
  if (format !== "json") return scanRows(format, content);
  if (endOfWarning(headOf(content, HEAD_BYTES)) > 0) return void 0;
  const { bytes, scan } = scanWhileReading(content);
  if ("index" in scan) return { format, bytes, start: 0, scan };
  return goesOn(scan) ? scanIfLines(content) : void 0;
}
function formatOf(head, file) {
  const opening = head.toString("latin1", 0, HEAD_BYTES);
  const extension = EXTENSION.exec(file)?.[1]?.toLowerCase();
  if (extension === void 0) return endOfWarning(head) > 0 || /^\s*[[{]/.test(opening) ? "json" : "table";
  if (extension === "csv" || extension === "tsv") return "table";
  return extension === "json" || /^\s*\[\s*\{/.test(opening) ? "json" : "lines";
}
function scanRows(format, content) {
  return format === "lines" ? { format, list: scanLines(content) } : { format, ...scanTable(content) };
}
var goesOn = (scan) => "expected" in scan && scan.expected === "end";
function scanIfLines(content) {
  return opensWithLine(content) ? scanRows("lines", content) : void 0;
}

export {
  WARNING_LINE,
  endOfWarning,
  warningOf,
  lineEndingOf,
  withWarning,
  EXTENSION,
  scanPath,
  scanBytes
};
