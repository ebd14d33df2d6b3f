import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  areDigits,
  arePlainText,
  decodeString,
  wordsOf
} from "./chunk-MO4WWS2B.js";
import {
  MERGE_CONFLICT,
  positionAt
} from "./chunk-YTASG24W.js";
import {
  LIMITS
} from "./chunk-L5HFNVSG.js";
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";

// src/files/json/scanner.ts
var INDEX_WIDTH = 6;
var LITERALS = ["true", "false", "null", "NaN", "Infinity", "-Infinity"].map((word) => Buffer.from(word));
var ESCAPE = /^\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/;
function scanJson(bytes, start = 0, refill) {
  const words = wordsOf(bytes);
  let end = refill ? 0 : bytes.length;
  let dropped = 0;
  const closers = new Uint8Array(LIMITS.nestingDepth + 1);
  const openRows = new Int32Array(LIMITS.nestingDepth + 1);
  let index = new Int32Array(64 * INDEX_WIDTH);
  let rows = 0;
  let depth = 0;
  let arrays = 0;
  let expect = 0 /* Value */;
  let from = start;
  let to = 0;
  for (; ; ) {
    if (from >= end) {
      const length = refill?.(to) ?? 0;
      if (length === 0) break;
      dropped += from - to;
      from = to;
      end = to + length;
    }
    let byte = bytes[from];
    if (byte <= 32 /* Space */) {
      if (byte !== 32 /* Space */ && byte !== 10 /* LineFeed */ && byte !== 13 /* CarriageReturn */ && byte !== 9 /* Tab */) break;
      from++;
      while (from + 4 /* Bytes */ <= end && words.getInt32(from, true) === 538976288 /* Spaces */) from += 4 /* Bytes */;
      while (from < end && bytes[from] === 32 /* Space */) from++;
      continue;
    }
    if (expect === 4 /* Colon */) {
      if (byte !== 58 /* Colon */) break;
      bytes[to++] = byte;
      from++;
      expect = 0 /* Value */;
      continue;
    }
    if (byte === closers[depth] && expect !== 0 /* Value */ && expect !== 2 /* Key */) {
      bytes[to++] = byte;
      from++;
      depth--;
      if (byte === 93 /* CloseBracket */) arrays--;
    } else if (expect === 5 /* Separator */) {
      if (byte !== 44 /* Comma */ || depth === 0) break;
      bytes[to++] = byte;
      from++;
      expect = closers[depth] === 125 /* CloseBrace */ ? 2 /* Key */ : 0 /* Value */;
      continue;
    } else {
      const isKey = expect >= 2 /* Key */;
      if (isKey && byte !== 34 /* Quote */) break;
      if (arrays === 0 && depth > 0) {
        if (isKey) {
          if (rows === LIMITS.jsonKeys) return { offset: from, expected: "fewer-keys" };
          if (rows * INDEX_WIDTH === index.length) index = doubled(index);
          openRows[depth] = rows++ * INDEX_WIDTH;
          index[openRows[depth] + 0 /* Depth */] = depth;
          index[openRows[depth] + 1 /* KeyStart */] = to;
        } else {
          index[openRows[depth] + 2 /* ValueStart */] = to;
          index[openRows[depth] + 4 /* SourceStart */] = from + dropped;
        }
      }
      if (byte === 34 /* Quote */) {
        do {
          if (byte === 92 /* Backslash */) {
            if (!ESCAPE.test(bytes.toString("latin1", from, from + 6))) return { offset: from, expected: "escape" };
            bytes[to++] = byte;
            byte = bytes[++from];
          }
          bytes[to++] = byte;
          for (from++; from + 4 /* Bytes */ <= end; from += 4 /* Bytes */, to += 4 /* Bytes */) {
            const word = words.getInt32(from, true);
            if (!arePlainText(word)) break;
            words.setInt32(to, word, true);
          }
          byte = from < end ? bytes[from] : 0;
        } while (byte !== 34 /* Quote */ && byte >= 32 /* Space */);
        if (byte !== 34 /* Quote */) return { offset: from, expected: "string" };
        bytes[to++] = byte;
        from++;
        if (isKey) {
          expect = 4 /* Colon */;
          if (from < end && bytes[from] === 58 /* Colon */) {
            bytes[to++] = 58 /* Colon */;
            from += from + 1 < end && bytes[from + 1] === 32 /* Space */ ? 2 : 1;
            expect = 0 /* Value */;
          }
          continue;
        }
      } else if (isDigit(byte) || byte === 45 /* Minus */ && bytes[from + 1] !== 73 /* UpperI */) {
        let part = byte === 45 /* Minus */ ? 0 : -1;
        for (; ; ) {
          if (part >= 0) {
            bytes[to++] = byte;
            byte = ++from < end ? bytes[from] : 0;
            if (part === 2 && (byte === 43 /* Plus */ || byte === 45 /* Minus */)) {
              bytes[to++] = byte;
              byte = ++from < end ? bytes[from] : 0;
            }
            if (!isDigit(byte)) return { offset: from, expected: "digit" };
          }
          const isLoneZero = part <= 0 && byte === 48 /* Zero */;
          bytes[to++] = byte;
          for (from++; part === 1 && from + 4 /* Bytes */ <= end; from += 4 /* Bytes */, to += 4 /* Bytes */) {
            const word = words.getInt32(from, true);
            if (!areDigits(word)) break;
            words.setInt32(to, word, true);
          }
          for (byte = from < end ? bytes[from] : 0; isDigit(byte) && !isLoneZero; byte = ++from < end ? bytes[from] : 0)
            bytes[to++] = byte;
          if (byte === 46 /* Point */ && part < 1) part = 1;
          else if ((byte === 101 /* LowerE */ || byte === 69 /* UpperE */) && part < 2) part = 2;
          else break;
        }
      } else if (byte === 123 /* OpenBrace */ || byte === 91 /* OpenBracket */) {
        if (depth === LIMITS.nestingDepth) return { offset: from, expected: "less-depth" };
        bytes[to++] = byte;
        from++;
        closers[++depth] = byte === 123 /* OpenBrace */ ? 125 /* CloseBrace */ : 93 /* CloseBracket */;
        if (byte === 91 /* OpenBracket */) arrays++;
        expect = byte === 123 /* OpenBrace */ ? 3 /* FirstKey */ : 1 /* FirstValue */;
        continue;
      } else {
        const literalEnd = from + literalLengthAt(bytes, from);
        if (literalEnd === from || literalEnd > end) break;
        while (from < literalEnd) bytes[to++] = bytes[from++];
      }
    }
    expect = 5 /* Separator */;
    if (arrays === 0 && depth > 0) {
      index[openRows[depth] + 3 /* ValueEnd */] = to;
      index[openRows[depth] + 5 /* SourceEnd */] = from + dropped;
    } else if (from < end && bytes[from] === 44 /* Comma */ && depth > 0) {
      bytes[to++] = 44 /* Comma */;
      from++;
      expect = closers[depth] === 125 /* CloseBrace */ ? 2 /* Key */ : 0 /* Value */;
    }
  }
  if (from < end || depth > 0 || expect !== 5 /* Separator */) return { offset: from, expected: nameOf(expect, depth) };
  return { length: to, index: index.slice(0, rows * INDEX_WIDTH) };
}
function isDigit(byte) {
  return byte >= 48 /* Zero */ && byte <= 57 /* Nine */;
}
function literalLengthAt(bytes, offset) {
  for (const literal of LITERALS) {
    let matched = 0;
    while (matched < literal.length && bytes[offset + matched] === literal[matched]) matched++;
    if (matched === literal.length) return matched;
  }
  return 0;
}
function nameOf(expect, depth) {
  if (expect === 5 /* Separator */) return depth === 0 ? "end" : "separator";
  if (expect === 4 /* Colon */) return "colon";
  return expect >= 2 /* Key */ ? "key" : "value";
}
function doubled(index) {
  const larger = new Int32Array(index.length * 2);
  larger.set(index);
  return larger;
}

// src/files/json/indexed.ts
function indexJson(bytes, source, start = 0) {
  return nodesOf(bytes, scanJson(bytes, start), source);
}
function nodesOf(bytes, scan, source) {
  if ("expected" in scan) throw new DriftgateError(describeFault(scan, source));
  const document = { bytes, index: scan.index, source };
  const members = membersFrom(document, 0, 1);
  visit(members);
  return { text: bytes.subarray(0, scan.length), members, sourceStart: 0, sourceEnd: bytes.length };
}
function visit(members) {
  for (const node of members?.values() ?? []) visit(node.members);
}
var Member = class {
  constructor(document, row) {
    this.document = document;
    this.row = row;
  }
  document;
  row;
  get key() {
    return decodeString(this.document.bytes, this.at(1 /* KeyStart */), this.at(2 /* ValueStart */) - 1);
  }
  get text() {
    return this.document.bytes.subarray(this.at(2 /* ValueStart */), this.at(3 /* ValueEnd */));
  }
  get members() {
    return membersFrom(this.document, this.row + INDEX_WIDTH, this.at(0 /* Depth */) + 1);
  }
  get sourceStart() {
    return this.at(4 /* SourceStart */);
  }
  get sourceEnd() {
    return this.at(5 /* SourceEnd */);
  }
  at(column) {
    return this.document.index[this.row + column];
  }
};
function membersFrom(document, first, depth) {
  const { index, source } = document;
  let members;
  for (let row = first; row < index.length && index[row + 0 /* Depth */] >= depth; row += INDEX_WIDTH) {
    if (index[row + 0 /* Depth */] > depth) continue;
    const member = new Member(document, row);
    const { key } = member;
    if (members?.has(key)) {
      const position = positionAt(source.reload(), member.sourceStart);
      throw new DriftgateError({ file: source.file, ...position, ...repeatedKey(key) });
    }
    (members ??= /* @__PURE__ */ new Map()).set(key, member);
  }
  return members;
}
function repeatedKey(key) {
  return { message: `The key "${key}" is repeated.`, remedy: "Remove or rename one of the two." };
}
var TRUNCATED = {
  message: "The file ends in the middle of its JSON, so it looks truncated.",
  remedy: "Write it again, or restore it."
};
var TOO_DEEP = {
  message: `The data is nested more than ${LIMITS.nestingDepth} levels deep.`,
  remedy: "Flatten it."
};
var EXPECTATIONS = {
  value: "a value",
  key: "a key in double quotes",
  colon: '":"',
  separator: '"," or the closing bracket',
  digit: "a digit",
  string: "the closing quote",
  escape: "an escape such as \\\\ or \\u00b0",
  end: "the end of the file"
};
function describeFault({ offset, expected }, { file, reload }) {
  const bytes = reload();
  const place = { file, ...positionAt(bytes, offset) };
  const found = bytes.toString("utf8", offset, offset + 20).split(/[\r\n]/)[0];
  if (expected === "less-depth") return { ...place, ...TOO_DEEP };
  if (expected === "fewer-keys") {
    const message = `The file has more than ${LIMITS.jsonKeys.toLocaleString("en")} keys outside arrays.`;
    return { ...place, message, remedy: "Write long series as arrays, or split the file." };
  }
  if (/^(<{7}|={7}|>{7})/.test(found)) return { ...place, ...MERGE_CONFLICT };
  const endsInsideWord = offset + found.length === bytes.length && /^[-\\]?\w+$/.test(found) && expected !== "end";
  if (offset >= bytes.length || endsInsideWord) {
    const isEmpty = bytes.length < 1024 && bytes.toString().trim() === "";
    return isEmpty ? { file, message: "The file is empty.", remedy: TRUNCATED.remedy } : { ...place, ...TRUNCATED };
  }
  return {
    ...place,
    message: `This is not valid JSON: expected ${EXPECTATIONS[expected]}, but found ${found ? JSON.stringify(found) : "a line break"}.`,
    remedy: "Correct the file, or the code that writes it."
  };
}

export {
  scanJson,
  indexJson,
  nodesOf,
  repeatedKey,
  TRUNCATED,
  TOO_DEEP,
  describeFault
};
