import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  decodeString,
  endOfString,
  wordsOf
} from "./chunk-MO4WWS2B.js";
import {
  MERGE_CONFLICT,
  allocate,
  displayPath,
  peek,
  positionAt,
  refuseBeyondMemory,
  startOfPlainText
} from "./chunk-YTASG24W.js";
import {
  LIMITS,
  inMebibytes
} from "./chunk-L5HFNVSG.js";
import {
  DriftgateError,
  collecting
} from "./chunk-KL3FAXB6.js";

// src/files/blocks.ts
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync, statSync } from "node:fs";
var BLOCK_BYTES = 1 << 18;
function contentOf(utf8, file) {
  return { file, size: utf8.length, read: (into, position) => void utf8.copy(into, 0, position) };
}
var NotPlainText = class extends Error {
};
function withPlainFile(path, reader) {
  let descriptor;
  try {
    const stats = statSync(path);
    const start = stats.isFile() && stats.size <= LIMITS.fileBytes ? startOfPlainText(peek(path, 64)) : void 0;
    if (start === void 0 || stats.size <= start) return void 0;
    const opened = descriptor = openSync(path, "r");
    return reader({
      file: displayPath(path),
      size: stats.size - start,
      read: (into, position) => {
        giveUpUnless(readSync(opened, into, 0, into.length, start + position) === into.length);
      },
      check: (lines) => {
        giveUpUnless(isUtf8(lines));
      }
    });
  } catch (error) {
    if (error instanceof NotPlainText || error instanceof Error && "syscall" in error) return void 0;
    throw error;
  } finally {
    if (descriptor !== void 0) closeSync(descriptor);
  }
}
function giveUpUnless(isPlain) {
  if (!isPlain) throw new NotPlainText();
}
function headOf({ file, size, read }, length) {
  const head = allocate(Math.min(length, size), file);
  read(head, 0);
  return head;
}
function wholeOf(content) {
  const whole = headOf(content, content.size);
  content.check?.(whole);
  return whole;
}
function readLines(content, position, into, step = BLOCK_BYTES) {
  const left = content.size - position;
  const most = Math.min(left, into.length);
  for (let start = 0; start < most; start += step) {
    const block = into.subarray(start, Math.min(start + step, most));
    content.read(block, position + start);
    const end = start + block.length === left ? block.length : endOfLastLine(block);
    if (end === 0) continue;
    content.check?.(into.subarray(0, start + end));
    return start + end;
  }
  return 0;
}
function endOfLastLine(block) {
  return block.lastIndexOf(10 /* LineFeed */) + 1 || block.subarray(0, -1).lastIndexOf(13 /* CarriageReturn */) + 1;
}

// src/files/csv/numbers.ts
var DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
var FORTRAN_WIDE_EXPONENT = /^([+-]?\d*\.\d+)([+-]\d{3})$/;
var MISSING = /^(?:|[+-]?nan|na|n\/a|#n\/a|<na>|null|none|\.)$/i;
var INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;
var QUALIFIED_NAN = /^[+-]?(?:nan\(\w*\)|nan[qs]|[qs]nan)$/i;
var WINDOWS_NAN = /^[+-]?1[.,]#(?:IND|[QS]NAN|[QS]NB|[QS]O|[RT])0*(?:e[+-]0+)?$/i;
var WINDOWS_INFINITE = /^(?:[+-]?1[.,]#INF0*|\+?1[.,]#(?:J|IO))(?:e[+-]0+)?$/i;
function isMissing(cell) {
  return MISSING.test(cell) || QUALIFIED_NAN.test(cell) || WINDOWS_NAN.test(cell);
}
function parseNumber(cell) {
  if (DECIMAL.test(cell)) return Number(cell.replace(/d/i, "e"));
  if (isMissing(cell)) return NaN;
  if (INFINITE.test(cell) || WINDOWS_INFINITE.test(cell)) return cell.startsWith("-") ? -Infinity : Infinity;
  if (cell.startsWith("\u2212")) return parseNumber(`-${cell.slice(1)}`);
  return FORTRAN_WIDE_EXPONENT.test(cell) ? Number(cell.replace(FORTRAN_WIDE_EXPONENT, "$1e$2")) : void 0;
}
var WRITTEN_WITH = {
  ".": /^[+−-]?(?:[1-9]\d{0,2}(?:[,\s'’]\d{3})+|\d*)(?:\.\d*)?(?:[ed][+-]?\d+)?$/i,
  ",": /^[+−-]?(?:[1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d*)(?:,\d+)?(?:[ed][+-]?\d+)?$/i
};
function isWrittenWith(mark, cell) {
  return WRITTEN_WITH[mark].test(cell) && /^[+−-]?[.,]?\d/.test(cell);
}
function withDecimalPoint(mark, cell) {
  return mark === "." ? cell.replace(/[,\s'’]/g, "") : cell.replace(/[.\s'’]/g, "").replace(",", ".");
}

// src/files/csv/cell.ts
var LAST_ASCII = 126;
function isLineBreak(byte) {
  return byte === 10 /* LineFeed */ || byte === 13 /* CarriageReturn */;
}
function endOfNumber(bytes, words, start) {
  let first = bytes[start] === 45 /* Minus */ ? start + 1 : start;
  let end = bytes[first] === 48 /* Zero */ ? first + 1 : endOfDigits(words, first);
  if (end === first) return start;
  let byte = bytes[end];
  if (byte === 46 /* Point */) {
    first = end + 1;
    end = endOfDigits(words, first);
    if (end === first) return start;
    byte = bytes[end];
  }
  if (byte !== 101 /* LowerE */ && byte !== 69 /* UpperE */) return end;
  first = bytes[end + 1] === 43 /* Plus */ || bytes[end + 1] === 45 /* Minus */ ? end + 2 : end + 1;
  end = endOfDigits(words, first);
  return end === first ? start : end;
}
function endOfDigits(words, start) {
  for (let at = start; ; at += 4 /* Bytes */) {
    const word = words.getInt32(at, true);
    const marks = (word + 1179010630 | word - 808464432) & -2139062144 /* HighBits */;
    if (marks !== 0) return at + (31 - Math.clz32(marks & ~marks + 1) >> 3);
  }
}
function isPlainText(bytes, start, end) {
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte < 32 /* Space */ || byte > LAST_ASCII || byte === 34 /* Quote */ || byte === 92 /* Backslash */) return false;
  }
  return true;
}
function decodeCell(saved, isQuoted) {
  const cell = (isQuoted ? saved.replace(/\r\n?/g, "\n").replaceAll('""', '"') : saved).normalize();
  const trimmed = cell.trim();
  return cell.startsWith(" ") && /^"[^"]*"$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
}

// src/files/csv/block.ts
var SPARE_BYTES = 16;
var CONFLICT_MARKER = "<<<<<<<";
var Block = class {
  constructor(content, position) {
    this.content = content;
    this.position = position;
    this.bytes = allocate(Math.min(BLOCK_BYTES, content.size) + SPARE_BYTES, content.file);
    this.words = wordsOf(this.bytes);
  }
  content;
  position;
  bytes;
  words;
  length = 0;
  get isLast() {
    return this.position + this.length >= this.content.size;
  }
  /** Drops the bytes before an offset, and reads on. If that drops nothing, the block grows. */
  advance(offset) {
    if (offset === 0 && this.length > 0) this.grow();
    this.position += offset;
    while (!this.fill()) this.grow();
    if (!isLineBreak(this.bytes[this.length - 1])) this.bytes[this.length++] = 10 /* LineFeed */;
    this.bytes.fill(0, this.length, this.length + SPARE_BYTES - 1);
  }
  refuseConflict() {
    const lines = this.bytes.subarray(0, this.length);
    for (let at = lines.indexOf(CONFLICT_MARKER); at !== -1; at = lines.indexOf(CONFLICT_MARKER, at + 1)) {
      const after = lines[at + CONFLICT_MARKER.length];
      if (at > 0 && !isLineBreak(lines[at - 1]) || after !== 32 /* Space */ && !isLineBreak(after)) continue;
      const place = positionAt(wholeOf(this.content), this.position + at);
      throw new DriftgateError({ file: this.content.file, ...place, ...MERGE_CONFLICT });
    }
  }
  fill() {
    const room = this.bytes.subarray(0, -SPARE_BYTES);
    this.length = readLines(this.content, this.position, room, room.length);
    return this.length > 0;
  }
  grow() {
    this.bytes = allocate(Math.min(2 * this.bytes.length, this.content.size) + SPARE_BYTES, this.content.file);
    this.words = wordsOf(this.bytes);
  }
};

// src/files/csv/column-writer.ts
var JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
var HEADROOM = 1.5;
var SLAB_BYTES = 1 << 20;
var NO_BYTES = Buffer.alloc(0);
var NO_WORDS = wordsOf(NO_BYTES);
var ColumnSpace = class {
  constructor(file, fileBytes) {
    this.file = file;
    this.fileBytes = fileBytes;
  }
  file;
  fileBytes;
  slab = NO_BYTES;
  take(length) {
    const slabBytes = Math.min(SLAB_BYTES, 8 * this.fileBytes);
    if (length > slabBytes / 8) return allocate(length, this.file);
    if (length > this.slab.length) this.slab = allocate(slabBytes, this.file);
    const taken = this.slab.subarray(0, length);
    this.slab = this.slab.subarray(length);
    return taken;
  }
};
var ColumnWriter = class {
  /** `progress` is the share of the cells that have come, from which the final length is foreseen. */
  constructor(space, progress) {
    this.space = space;
    this.progress = progress;
  }
  space;
  progress;
  bytes = NO_BYTES;
  words = NO_WORDS;
  length = 0;
  /** A JSON number from a block. */
  addNumber(block, start, end) {
    this.reserve(end - start);
    this.bytes[this.length] = 44 /* Comma */;
    this.length = this.copy(block, start, end, this.length + 1);
  }
  /** Text from a block that needs no escapes. */
  addPlain(block, start, end) {
    this.reserve(end - start);
    this.bytes[this.length] = 44 /* Comma */;
    this.bytes[this.length + 1] = 34 /* Quote */;
    this.length = this.copy(block, start, end, this.length + 2);
    this.bytes[this.length++] = 34 /* Quote */;
  }
  addText(cell) {
    this.addJson(JSON_NUMBER.test(cell) ? cell : JSON.stringify(cell));
  }
  addJson(json) {
    this.reserve(3 * json.length);
    this.bytes[this.length++] = 44 /* Comma */;
    this.length += this.bytes.write(json, this.length, 3 * json.length);
  }
  /** A run of cells from another array, if there are any. */
  addCells(array, start, end) {
    if (end <= start) return;
    this.reserve(end - start);
    this.bytes[this.length++] = 44 /* Comma */;
    this.length += array.copy(this.bytes, this.length, start, end);
  }
  finish() {
    if (this.length === 0) return Buffer.from("[]");
    this.bytes[0] = 91 /* OpenBracket */;
    this.bytes[this.length] = 93 /* CloseBracket */;
    return this.bytes.subarray(0, this.length + 1);
  }
  /** Eight bytes at a time, and so up to seven too many. UTF-8 never reads as a NaN, whose bits might not be kept. */
  copy(block, start, end, offset) {
    const { words } = this;
    for (let from = start, to = offset; from < end; from += 8, to += 8)
      words.setFloat64(to, block.getFloat64(from, true), true);
    return offset + end - start;
  }
  reserve(cellBytes) {
    if (this.length + cellBytes + SPARE_BYTES > this.bytes.length) this.grow(this.length + cellBytes + 1);
  }
  grow(needed) {
    if (needed > LIMITS.fileBytes) {
      const message = `As JSON, one column of the table is beyond the limit of ${inMebibytes(LIMITS.fileBytes)}.`;
      throw new DriftgateError({ file: this.space.file, message, remedy: "Split it into several files." });
    }
    const foreseen = Math.ceil(HEADROOM * needed / Math.min(this.progress(), 1));
    const larger = this.space.take(Math.min(foreseen, LIMITS.fileBytes) + SPARE_BYTES);
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
    this.words = wordsOf(larger);
  }
};

// src/files/csv/passed-over.ts
var MOST_RUNS = 5;
var MOST_TEXTS = 3;
var MOST_CHARACTERS = 60;
var LineSample = class {
  count = 0;
  last = 0;
  /** The first runs of adjacent lines. */
  runs = [];
  /** How the first lines start. */
  texts = [];
  add(line, text) {
    this.addRun(line, line);
    this.count++;
    this.last = line;
    if (text !== void 0 && this.texts.length < MOST_TEXTS) this.texts.push(startOf(text));
  }
  /** Takes in lines that all lie below these. */
  addAll({ runs, count, last }) {
    for (const run of runs) this.addRun(run.first, run.last);
    this.count += count;
    this.last = last;
  }
  addRun(first, last) {
    const above = this.runs.at(-1);
    if (above?.last === first - 1) above.last = last;
    else if (this.runs.length < MOST_RUNS) this.runs.push({ first, last });
  }
};
function startOf(text) {
  const characters = Array.from(text.slice(0, 4 * MOST_CHARACTERS).replace(/\s+/g, " "));
  return characters.slice(0, MOST_CHARACTERS).join("") + (characters.length > MOST_CHARACTERS ? "\u2026" : "");
}
var PassedOver = class {
  titles = new LineSample();
  commentsAbove = new LineSample();
  commentsInside = new LineSample();
  /** Lines above the table that have cells of numbers, and are no summaries. */
  numbers = new LineSample();
  /** Empty rows that have data below them. They may be rows of NaN. */
  gaps = new LineSample();
  /** Empty rows below the last row of data. */
  padding = new LineSample();
  /** The first number of a column that only counts the rows. */
  rowNumbersFrom;
};

// src/files/csv/column.ts
var CellReader = class {
  start = 0;
  end = 0;
  array;
  constructor({ array }) {
    this.array = array;
  }
  next() {
    const { array } = this;
    const last = array.length - 1;
    let at = this.start = this.end + 1;
    if (at >= last) return false;
    if (array[at] === 34 /* Quote */) at = endOfString(array, at);
    else while (at < last && array[at] !== 44 /* Comma */) at++;
    this.end = at;
    return true;
  }
  /** Moves to the next cell that is not a JSON number. */
  nextText() {
    const { array, end } = this;
    const isAdjacent = end + 1 < array.length && array[end + 1] === 34 /* Quote */;
    const start = isAdjacent ? end + 1 : array.indexOf(34 /* Quote */, end);
    if (start === -1) return false;
    this.end = start - 1;
    return this.next();
  }
  text() {
    const { array, start, end } = this;
    return array[start] === 34 /* Quote */ ? decodeString(array, start, end) : array.toString("latin1", start, end);
  }
};
function* cellsOf(column) {
  for (const cell = new CellReader(column); cell.next(); ) yield cell.text();
}
function someText(column, test) {
  for (const cell = new CellReader(column); cell.nextText(); ) if (test(cell.text())) return true;
  return false;
}
var hasText = ({ array }) => array.includes(34 /* Quote */);

// src/files/csv/split.ts
import { isDeepStrictEqual } from "node:util";

// src/files/csv/row.ts
var MOST_SUMMARIES = 1e3;
var opensComment = (firstCell) => firstCell.startsWith("#");
var isComment = ({ cells }) => opensComment(cells[0]);
var unpadded = (cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1);
var isValue = (cell) => isWrittenWith(".", cell) || isWrittenWith(",", cell) || /\d|nan|inf|∞/i.test(cell) && parseNumber(cell) !== void 0;
var hasNumbers = (row) => !isComment(row) && row.cells.some(isValue);
var opensWithName = ({ cells }) => new RegExp("\\p{L}", "u").test(cells[0]) && !isValue(cells[0]);
function summaryOf(row) {
  if (isComment(row) || !opensWithName(row)) return void 0;
  const [name, ...cells] = unpadded(row.cells);
  const numbers = cells.length === 1 ? withUnitApart(cells[0]) : cells;
  const unit = isUnit(numbers.at(-1)) ? numbers.pop() : isUnit(numbers[0]) ? numbers.shift() : void 0;
  if (!numbers.some(isValue) || numbers.some(isText)) return void 0;
  const label = name.replace(/[:=]$/, "").trimEnd();
  return { name: unit ? `${label} (${unit})` : label, numbers: unpadded(numbers) };
}
var isText = (cell = "") => !isValue(cell) && parseNumber(cell) === void 0;
var isUnit = (cell = "") => isText(cell) && !/(?:^|\s)(?!1\/\D)\d/.test(cell);
function withUnitApart(cell) {
  const [, number = "", unit = ""] = /^(\S+) ([^\d\s]\S*)$/.exec(cell) ?? [];
  return isValue(number) ? [number, unit] : [cell];
}

// src/files/csv/rows.ts
var UNFINISHED = -1;
var BAD_QUOTE = {
  message: "A quoted cell is not closed properly, or the file is truncated.",
  remedy: "Close the quote, and double any quote inside the cell."
};
var tooWide = () => ({
  message: `This row is beyond the limit of ${LIMITS.tableColumns.toLocaleString("en")} cells.`,
  remedy: "Write each series down a column, or split the table into several files."
});
var tooLong = () => ({
  message: `This row is beyond the limit of ${inMebibytes(LIMITS.rowBytes)}.`,
  remedy: "Check that the file is a table, with a line break after each row."
});
var RowReader = class {
  /** A lenient reader is for trying a delimiter, which may be the wrong one. It takes a stray quote as text. */
  constructor(content, { delimiter, start }, isLenient = false) {
    this.content = content;
    this.isLenient = isLenient;
    this.block = new Block(content, start);
    this.delimiter = Buffer.from(delimiter);
    this.endsNumbers = this.delimiter.length === 1 && !/[\d.e+-]/i.test(delimiter);
  }
  content;
  isLenient;
  block;
  /** The line on which the row starts. */
  line = 0;
  width = 0;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  kinds = new Int32Array(16);
  delimiter;
  /** False for a declared delimiter that could be part of a number, or that takes several bytes. */
  endsNumbers;
  nextStart = 0;
  nextLine = 1;
  /** How far the text has been read. */
  get position() {
    return this.block.position + this.nextStart;
  }
  /** Moves to the next row that has anything in it. */
  next() {
    while (this.nextEvenIfEmpty()) if (!this.isEmptyFrom(0)) return true;
    return false;
  }
  nextEvenIfEmpty() {
    if (this.position >= this.content.size) return false;
    this.line = this.nextLine;
    let end = this.nextStart < this.block.length ? this.splitRow() : UNFINISHED;
    while (end === UNFINISHED) {
      this.advance(this.nextStart);
      this.nextStart = 0;
      this.nextLine = this.line;
      end = this.splitRow();
    }
    if (end - this.nextStart > LIMITS.rowBytes) throw this.error(tooLong());
    const { bytes } = this.block;
    this.nextStart = bytes[end] === 13 /* CarriageReturn */ && bytes[end + 1] === 10 /* LineFeed */ ? end + 2 : end + 1;
    this.nextLine++;
    return true;
  }
  text(cell) {
    const kind = this.kinds[cell];
    const saved = this.block.bytes.toString("utf8", this.starts[cell], this.ends[cell]);
    return kind <= 1 /* Plain */ ? saved : decodeCell(saved, kind === 3 /* Quoted */);
  }
  texts() {
    return Array.from({ length: this.width }, (_, cell) => this.text(cell));
  }
  isEmptyFrom(first) {
    for (let cell = first; cell < this.width; cell++) {
      if (this.kinds[cell] <= 1 /* Plain */ ? this.starts[cell] !== this.ends[cell] : this.text(cell)) return false;
    }
    return true;
  }
  /** Of an empty row: whether it has not even a delimiter or a pair of quotes. */
  isBlank() {
    return this.width === 1 && this.block.bytes[this.ends[0]] !== 34 /* Quote */;
  }
  /** Gives the offset of the row's line break. Nearly every cell of a large table is a bare number, and stays in here. */
  splitRow() {
    const { bytes, words } = this.block;
    const { endsNumbers } = this;
    const delimiter = this.delimiter[0];
    const delimiterLength = this.delimiter.length;
    for (let cell = 0, start = this.nextStart; ; cell++) {
      if (cell === this.kinds.length) this.widen();
      let end = endsNumbers ? endOfNumber(bytes, words, start) : start;
      let byte = bytes[end];
      if (end > start && (byte === delimiter || isLineBreak(byte))) {
        this.note(cell, 0 /* Number */, start, end);
      } else {
        end = bytes[start] === 34 /* Quote */ ? this.splitQuoted(cell, start + 1) : this.splitUnquoted(cell, start);
        if (end === UNFINISHED) return end;
        byte = bytes[end];
      }
      if (isLineBreak(byte)) {
        this.width = cell + 1;
        return end;
      }
      start = end + delimiterLength;
    }
  }
  splitUnquoted(cell, start) {
    const end = this.endOfCell(start);
    this.noteTrimmed(cell, 2 /* Unquoted */, start, end);
    return end;
  }
  splitQuoted(cell, start) {
    const { bytes, length, isLast } = this.block;
    for (let at = start; at < length; at++) {
      const byte = bytes[at];
      if (isLineBreak(byte) && (byte === 10 /* LineFeed */ || bytes[at + 1] !== 10 /* LineFeed */)) this.nextLine++;
      if (byte !== 34 /* Quote */ || bytes[++at] === 34 /* Quote */) continue;
      const end = this.endOfCell(at, 34 /* Quote */);
      if (bytes[end] !== 34 /* Quote */ && (end === at || bytes.toString("utf8", at, end).trim() === "")) {
        this.noteTrimmed(cell, 3 /* Quoted */, start, at - 1);
        return end;
      }
      this.refuseQuote();
    }
    if (!isLast) return UNFINISHED;
    this.refuseQuote();
    this.noteTrimmed(cell, 3 /* Quoted */, start, length - 1);
    return length - 1;
  }
  /** The offset of the next delimiter or line break, or of one more byte to stop at. */
  endOfCell(start, stop = 10 /* LineFeed */) {
    const { bytes } = this.block;
    const { delimiter } = this;
    const first = delimiter[0];
    for (let at = start; ; at++) {
      const byte = bytes[at];
      if (byte === stop || isLineBreak(byte)) return at;
      if (byte === first && (delimiter.length === 1 || delimiter.equals(bytes.subarray(at, at + delimiter.length))))
        return at;
    }
  }
  /** A number or plain text is noted without the spaces around it, and any other cell as it was saved. */
  noteTrimmed(cell, kind, start, end) {
    const { bytes, words } = this.block;
    let first = start;
    let last = end;
    while (first < last && bytes[first] === 32 /* Space */) first++;
    while (first < last && bytes[last - 1] === 32 /* Space */) last--;
    if (first < last && endOfNumber(bytes, words, first) === last) this.note(cell, 0 /* Number */, first, last);
    else if (this.endsNumbers && isPlainText(bytes, first, last)) this.note(cell, 1 /* Plain */, first, last);
    else this.note(cell, kind, start, end);
  }
  note(cell, kind, start, end) {
    this.kinds[cell] = kind;
    this.starts[cell] = start;
    this.ends[cell] = end;
  }
  advance(offset) {
    this.block.advance(offset);
    if (!this.isLenient) this.block.refuseConflict();
  }
  widen() {
    if (this.kinds.length === LIMITS.tableColumns) throw this.error(tooWide());
    const widened = (cells) => {
      const wider = new Int32Array(Math.min(2 * cells.length, LIMITS.tableColumns));
      wider.set(cells);
      return wider;
    };
    this.starts = widened(this.starts);
    this.ends = widened(this.ends);
    this.kinds = widened(this.kinds);
  }
  refuseQuote() {
    if (this.isLenient) return;
    while (!this.block.isLast) this.advance(this.block.length);
    throw this.error(BAD_QUOTE);
  }
  error(problem) {
    return new DriftgateError({ file: this.content.file, line: this.line, ...problem });
  }
};

// src/files/csv/shape.ts
var Shape = class {
  countsFrom;
  lastNumber = 0;
  /** Of the widest row since then that does not end in an empty cell. */
  filledWidth = 0;
  rowsByWidth = /* @__PURE__ */ new Map();
  add(row) {
    this.rowsByWidth.set(row.width, this.rowsOf(row.width) + 1);
    if (opensWith(row, 1)) {
      this.lastNumber = 1;
      this.countsFrom = row.line;
      this.filledWidth = 0;
    } else if (this.countsFrom !== void 0 && !opensWith(row, ++this.lastNumber)) {
      this.countsFrom = void 0;
    }
    if (row.width > this.filledWidth && !row.isEmptyFrom(row.width - 1)) this.filledWidth = row.width;
  }
  /**
   * The line from which the first cells may be row numbers: they count 1, 2, 3 down to the last row, and it is not a
   * trailing comma that makes the rows as wide as they are.
   */
  get numberedFrom() {
    return this.filledWidth >= this.width ? this.countsFrom : void 0;
  }
  /** The number of cells that most rows have; the larger number on a tie. */
  get width() {
    return [...this.rowsByWidth].sort(([widthA, a], [widthB, b]) => b - a || widthB - widthA)[0]?.[0] ?? 0;
  }
  rowsOf(width) {
    return this.rowsByWidth.get(width) ?? 0;
  }
};
function opensWith(row, number) {
  if (row.kinds[0] > 1 /* Plain */) return row.text(0) === String(number);
  let at = row.ends[0];
  for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) {
    if (at === row.starts[0] || row.block.bytes[--at] !== 48 /* Zero */ + rest % 10) return false;
  }
  return at === row.starts[0];
}

// src/files/csv/body.ts
var Body = class {
  constructor(content, dialect, header) {
    this.content = content;
    this.dialect = dialect;
    this.header = header;
    this.row = new RowReader(content, dialect);
  }
  content;
  dialect;
  header;
  row;
  /** Of all the rows so far, also those passed over. */
  shape = new Shape();
  passedOver = new PassedOver();
  count = 0;
  start = 0;
  /** The empty rows since the last row of data. */
  gap = new LineSample();
  next() {
    const { row } = this;
    while (row.nextEvenIfEmpty()) {
      if (row.isEmptyFrom(0)) {
        this.noteEmptyRow();
        continue;
      }
      this.shape.add(row);
      if (row.line < this.header.bodyLine) {
        this.start = row.position;
      } else if (this.isComment()) {
        this.passedOver.commentsInside.add(row.line, unpadded(row.texts()).join(this.dialect.delimiter));
      } else {
        if (this.gap.count > 0) this.closeGap();
        this.count++;
        return true;
      }
    }
    return false;
  }
  /** The share of the body that has been read. */
  progress = () => (this.row.position - this.start) / (this.content.size - this.start);
  /** A blank line is a row only in a table of one column. */
  noteEmptyRow() {
    const { row, header } = this;
    if (row.line < header.bodyLine) return;
    if (!row.isBlank()) this.passedOver.padding.add(row.line);
    if (!row.isBlank() || header.names.length === 1) this.gap.add(row.line);
  }
  /** Data follows, so the empty rows above it were no padding. */
  closeGap() {
    this.passedOver.gaps.addAll(this.gap);
    this.passedOver.padding = new LineSample();
    this.gap = new LineSample();
  }
  isComment() {
    const { dataWidth = this.row.width } = this.header;
    return this.row.width !== dataWidth && opensComment(this.row.text(0));
  }
};
function dealColumns(body, space) {
  const { names } = body.header;
  const writers = names.map(() => new ColumnWriter(space, body.progress));
  while (body.next()) {
    if (body.row.width !== names.length) refuseMisfit(body);
    dealRow(body.row, writers);
  }
  return names.map((name, index) => ({ name, array: writers[index].finish() }));
}
function dealRow(row, writers) {
  const { width, kinds, starts, ends } = row;
  const { words } = row.block;
  for (let cell = 0; cell < writers.length; cell++) {
    const writer = writers[cell];
    if (cell >= width) writer.addPlain(words, 0, 0);
    else if (kinds[cell] === 0 /* Number */) writer.addNumber(words, starts[cell], ends[cell]);
    else if (kinds[cell] === 1 /* Plain */) writer.addPlain(words, starts[cell], ends[cell]);
    else writer.addText(row.text(cell));
  }
}
function refuseMisfit(body) {
  const { names } = body.header;
  const { width, line } = body.row;
  if (body.row.isEmptyFrom(names.length) && names.slice(width).every((name) => name === "")) return;
  const isShort = width < names.length;
  const cause = isShort && !body.next() ? ", so the file looks truncated" : "";
  throw new DriftgateError({
    file: body.content.file,
    line,
    message: `This row has ${width} ${width === 1 ? "cell" : "cells"} and the header has ${names.length}${cause}.`,
    remedy: isShort ? "Complete the row, or write the file again." : "Put quotes around any cell that holds the separator."
  });
}

// src/files/csv/decimal-mark.ts
var MARKS = [".", ","];
var LOCAL_NUMBER = /^[+−-]?[\d.]*[,\s'’]\d/;
function normaliseNumbers(table, delimiter) {
  if (!table.columns.some((column) => someText(column, (cell) => LOCAL_NUMBER.test(cell)))) return;
  const columns = table.columns.flatMap((column) => evidenceOf(column) ?? []);
  const fileMark = fileMarkOf(columns, delimiter);
  for (const evidence of columns) {
    const mark = markOf(evidence, fileMark, table);
    if (hasText(evidence.column)) evidence.column.array = withDecimalPoints(evidence.column, mark, table);
  }
}
function numberSpeller(table, delimiter) {
  let columns;
  return (cell) => {
    const [mark, other] = MARKS.filter((each) => isWrittenWith(each, cell));
    if (!mark) return cell;
    if (!other || !/[.,]/.test(cell)) return withDecimalPoint(mark, cell);
    columns ??= table.columns.flatMap((column) => evidenceOf(column) ?? []);
    if (cell.includes(".")) return columns.some((evidence) => evidence[","]) ? void 0 : cell;
    const fileMark = fileMarkOf(columns, delimiter);
    return fileMark && withDecimalPoint(fileMark, cell);
  };
}
function fileMarkOf(columns, delimiter) {
  const marks = MARKS.filter((mark) => columns.some((evidence) => evidence[mark]));
  return marks.length === 1 ? marks[0] : marks.length === 0 && delimiter === ";" ? "," : void 0;
}
function evidenceOf(column) {
  const isAllNumbers = !hasText(column);
  if (isAllNumbers && !column.array.includes(46 /* Point */)) return void 0;
  const evidence = { column };
  let [numbers, others] = [0, 0];
  for (let row = 0, cell = new CellReader(column); cell.next(); row++) {
    if (evidence[","] && plainCommaOf(cell) !== -1) {
      numbers++;
      continue;
    }
    const text = cell.text();
    const point = isWrittenWith(".", text);
    const comma = isWrittenWith(",", text);
    if (point || comma) numbers++;
    else if (parseNumber(text) === void 0) others++;
    if (point !== comma) evidence[point ? "." : ","] ??= { row, text };
    else if (point && /[.,]/.test(text)) evidence.ambiguous ??= { row, text };
    if (isAllNumbers && evidence["."]) break;
  }
  return numbers > others ? evidence : void 0;
}
function markOf(evidence, fileMark, table) {
  const { column, ambiguous, ".": point, ",": comma } = evidence;
  if (point && comma)
    throw unclear(table, column, comma, `has a decimal comma, but "${point.text}" in its column has a point`);
  const mark = point ? "." : comma ? "," : fileMark;
  const isGuess = !comma && mark === "," && ambiguous?.text.includes(".");
  if (ambiguous && (isGuess || !mark && ambiguous.text.includes(",")))
    throw unclear(table, column, ambiguous, "could have a decimal mark or a thousands separator");
  return mark ?? ".";
}
function withDecimalPoints(column, mark, { space }) {
  const { array } = column;
  const cell = new CellReader(column);
  const writer = new ColumnWriter(space, () => cell.end / array.length);
  while (cell.next()) {
    const comma = mark === "," ? plainCommaOf(cell) : -1;
    if (comma === -1) {
      const text = cell.text();
      writer.addText(isWrittenWith(mark, text) ? withDecimalPoint(mark, text) : text);
    } else {
      array[comma] = 46 /* Point */;
      writer.addCells(array, cell.start + 1, cell.end - 1);
    }
  }
  return writer.finish();
}
function plainCommaOf({ array, start, end }) {
  if (array[start] !== 34 /* Quote */) return -1;
  const first = array[start + 1] === 45 /* Minus */ ? start + 2 : start + 1;
  let comma = -1;
  for (let at = first; at < end - 1; at++) {
    const byte = array[at];
    if (byte === 44 /* Comma */ && comma === -1) comma = at;
    else if (byte < 48 /* Zero */ || byte > 57 /* Nine */) return -1;
  }
  const hasLeadingZero = array[first] === 48 /* Zero */ && comma > first + 1;
  return comma > first && comma < end - 2 && !hasLeadingZero ? comma : -1;
}
function unclear(table, { name }, { row, text }, reason) {
  return new DriftgateError({
    file: table.file,
    line: lineOf(table, row),
    key: name,
    message: `The number "${text}" ${reason}.`,
    remedy: "Save the file with one decimal mark and no thousands separators."
  });
}
function lineOf({ lines }, row) {
  let rowsAbove = 0;
  for (const line of lines()) if (rowsAbove++ === row) return line;
  return void 0;
}

// src/files/csv/dialect.ts
var DELIMITERS = ["	", ";", ",", "|"];
var SAMPLE_ROWS = 200;
var SAMPLE_BYTES = 1 << 20;
var DECLARATION = /^"?sep=(.)"?(?=[\r\n])/i;
function dialectOf(content) {
  const head = headOf(content, SAMPLE_BYTES);
  const opening = head.toString("utf8", 0, 16);
  const [declaration, declared] = DECLARATION.exec(opening) ?? [];
  if (declaration) {
    const start2 = Buffer.byteLength(declaration);
    content.check?.(head.subarray(0, start2));
    return { delimiter: declared === '"' ? "," : declared, start: start2 };
  }
  const start = opening.startsWith("\uFEFF") ? 3 : 0;
  const sample = contentOf(head, content.file);
  const fits = DELIMITERS.map((delimiter) => rowsThatFit(sample, { delimiter, start }));
  const best = Math.max(...fits);
  return { delimiter: best > 0 ? DELIMITERS[fits.indexOf(best)] : ",", start };
}
function rowsThatFit(sample, dialect) {
  const rows = new RowReader(sample, dialect, true);
  const shape = new Shape();
  for (let count = 0; count < SAMPLE_ROWS && rows.nextEvenIfEmpty(); count++) if (!rows.isEmptyFrom(0)) shape.add(rows);
  return shape.width > 1 ? shape.rowsOf(shape.width) : 0;
}

// src/files/csv/header.ts
var isNumber = (cell) => /\d/.test(cell) && parseNumber(cell.replace(",", ".")) !== void 0;
function findHeader(rows, outline, file) {
  const places = withNeighbours(rows);
  const first = firstOfTable(places, outline);
  if (!first) throw new DriftgateError({ file, message: "The file is empty.", remedy: "Write it again." });
  const { cells, line } = first.row;
  if (cells.some(isNumber) && cells.every((cell) => isNumber(cell) || parseNumber(cell) !== void 0))
    return headerAboveNumbers(first, outline.width, file);
  const lower = headerBelowSummaries(first.row, places);
  if (lower) return lower;
  const names = lacksFirstHeading(first, outline) ? ["", ...cells] : cells;
  return { names, line, bodyLine: line + 1, dataWidth: outline.width };
}
function firstOfTable(places, outline) {
  let top;
  for (let next = places.next(); !next.done; next = places.next()) {
    if (!isTitle(next.value, outline)) return next.value;
    top ??= next.value;
  }
  return top;
}
function* withNeighbours(rows) {
  let above;
  let row;
  for (const below of rows) {
    if (row) yield { above, row, below };
    [above, row] = [row, below];
  }
  if (row) yield { above, row };
}
function isTitle(place, outline) {
  const { row, below } = place;
  const { width } = outline;
  const filled = row.cells.filter(Boolean);
  if (filled.some(isNumber) && row.cells.length === width) return false;
  if (row.cells[0].startsWith("# ") || isComment(row) && row.cells.length !== width) return true;
  if (lacksFirstHeading(place, outline)) return false;
  if (width > 1 && filled.length === 1 && row.cells[0] !== "") return true;
  const isAboveNumbers = below?.cells.some(isNumber) ?? true;
  return filled.length < width - 1 && !isAboveNumbers;
}
function headerBelowSummaries(first, places) {
  let isBelowNumbers = hasNumbers(first);
  let count = 0;
  for (const place of places) {
    const { row, below } = place;
    if (isBelowNumbers && isPlainHeading(place) && cannotHead(first, row) && cannotHead(first, below))
      return { names: row.cells, line: row.line, bodyLine: row.line + 1, dataWidth: below.cells.length };
    if (++count >= MOST_SUMMARIES || !(opensWithName(row) || isComment(row))) break;
    isBelowNumbers ||= hasNumbers(row);
  }
  return void 0;
}
function isPlainHeading({ row, below }) {
  if (!below || isComment(row) || hasNumbers(row) || !hasNumbers(below)) return false;
  return unpadded(row.cells).length <= below.cells.length && unpadded(below.cells).length <= row.cells.length;
}
function cannotHead(upper, { cells }) {
  const filled = unpadded(upper.cells);
  if (hasNumbers(upper) && filled.length > cells.length) return true;
  const isSummary = summaryOf(upper) !== void 0 && !filled.includes("");
  return (isSummary ? filled : upper.cells).length < unpadded(cells).length;
}
function lacksFirstHeading({ row, below }, { width, numberedFrom }) {
  return width > 2 && row.cells.length === width - 1 && below?.cells.length === width && below.line === numberedFrom;
}
function headerAboveNumbers({ above, row }, width, file) {
  if (above && !isComment(above)) {
    throw new DriftgateError({
      file,
      line: above.line,
      message: `This line names one column, but the rows below it have ${width}. Their commas may be decimal marks.`,
      remedy: "Give every column a heading, or save the file with decimal points."
    });
  }
  if (above?.cells.length === width)
    return { names: above.cells.map((name) => name.replace(/^#\s*/, "")), line: above.line, bodyLine: row.line };
  return { names: row.cells.map((_, index) => `column_${index + 1}`), line: row.line, bodyLine: row.line };
}

// src/files/csv/names.ts
function nameColumns({ file, columns, passedOver }, headerLine) {
  const named = columns.flatMap((column, index) => {
    if (column.name !== "") return column;
    if (holdsOnly(column, () => "")) return [];
    const first = index === 0 ? firstRowNumberOf(column) : void 0;
    if (first === void 0) return { ...column, name: `column_${index + 1}` };
    passedOver.rowNumbersFrom = first;
    return [];
  });
  refuseRepeatedNames(named, file, headerLine);
  return named;
}
function nameSummaries({ columns, summaries }) {
  if (summaries.length === 0) return summaries;
  const headings = new Set(columns.map(({ name }) => name.toLowerCase()));
  const taken = /* @__PURE__ */ new Set();
  return summaries.map((summary) => {
    const stem = headings.has(summary.name.toLowerCase()) ? `${summary.name} (above the table)` : summary.name;
    let name = stem;
    for (let copy = 2; taken.has(name) || headings.has(name.toLowerCase()); copy++) name = `${stem} (${copy})`;
    taken.add(name);
    return { ...summary, name };
  });
}
var firstRowNumberOf = (column) => [0, 1].find((first) => holdsOnly(column, (row) => String(first + row)));
function holdsOnly(column, cellOf) {
  let row = 0;
  for (const cell of cellsOf(column)) if (cell !== cellOf(row++)) return false;
  return true;
}
function refuseRepeatedNames(columns, file, line) {
  const seen = /* @__PURE__ */ new Map();
  for (const [index, { name }] of columns.entries()) {
    if (seen.has(name)) {
      const message = `The column "${name}" is repeated, as columns ${seen.get(name) + 1} and ${index + 1}.`;
      throw new DriftgateError({ file, line, message, remedy: "Remove or rename one of the two." });
    }
    seen.set(name, index);
  }
}

// src/files/csv/preamble.ts
function readPreamble(rows, table, delimiter) {
  const { summaries, passedOver } = table;
  const spell = numberSpeller(table, delimiter);
  for (const row of rows) {
    const summary = summaries.length < MOST_SUMMARIES ? summaryOf(row) : void 0;
    const numbers = summary?.numbers.map(spell);
    if (summary && numbers?.every((number) => number !== void 0)) {
      summaries.push(columnOf({ ...summary, numbers }, table));
    } else {
      const kind = isComment(row) ? "commentsAbove" : summary || hasNumbers(row) ? "numbers" : "titles";
      passedOver[kind].add(row.line, unpadded(row.cells).join(delimiter));
    }
  }
}
function columnOf({ name, numbers }, { space }) {
  let written = 0;
  const writer = new ColumnWriter(space, () => written / numbers.length);
  for (const number of numbers) {
    written++;
    writer.addText(number);
  }
  return { name, array: writer.finish() };
}

// src/files/csv/split.ts
var SAMPLE_LINES = 10;
function splitTable(content) {
  refuseBeyondMemory(content.size, content.file);
  const dialect = dialectOf(content);
  const { table, header } = dealBySample(content, dialect) ?? deal(content, dialect, shapeOf(content, dialect));
  table.columns = nameColumns(table, header.line);
  readPreamble(rowsOf(new RowReader(content, dialect), header.line), table, dialect.delimiter);
  table.summaries = nameSummaries(table);
  normaliseNumbers(table, dialect.delimiter);
  return table;
}
function dealBySample(content, dialect) {
  return collecting([], () => {
    const dealt = deal(content, dialect, shapeOf(content, dialect, BLOCK_BYTES));
    return isDeepStrictEqual(dealt.header, headerOf(content, dialect, dealt.shape)) ? dealt : void 0;
  });
}
function deal(content, dialect, shape) {
  const { file, size } = content;
  const header = headerOf(content, dialect, shape);
  const body = new Body(content, dialect, header);
  const space = new ColumnSpace(file, size);
  const columns = dealColumns(body, space);
  const lines = () => linesOf(new Body(content, dialect, header));
  const { count: rowCount, passedOver } = body;
  return { table: { file, columns, rowCount, summaries: [], passedOver, space, lines }, header, shape: body.shape };
}
function shapeOf(content, dialect, sampleBytes = Infinity) {
  const shape = new Shape();
  const row = new RowReader(content, dialect);
  while ((row.position < sampleBytes || row.line < SAMPLE_LINES) && row.next()) shape.add(row);
  return shape;
}
function headerOf(content, dialect, { width, numberedFrom }) {
  return findHeader(rowsOf(new RowReader(content, dialect)), { width, numberedFrom }, content.file);
}
function* rowsOf(row, endLine = Infinity) {
  while (row.next() && row.line < endLine) yield { cells: row.texts(), line: row.line };
}
function* linesOf(body) {
  while (body.next()) yield body.row.line;
}

export {
  BLOCK_BYTES,
  contentOf,
  withPlainFile,
  headOf,
  wholeOf,
  readLines,
  ColumnWriter,
  CellReader,
  cellsOf,
  someText,
  isMissing,
  parseNumber,
  splitTable
};
