import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  displayPath,
  fileError
} from "./chunk-Z5V2NS3F.js";
import {
  DriftgateError
} from "./chunk-QRZMPHBF.js";

// src/files/json/words.ts
var wordsOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
function areDigits(word) {
  return ((word + 1179010630 | word - 808464432) & -2139062144 /* HighBits */) === 0;
}
function arePlainText(word) {
  const backslashes = word ^ 1549556828;
  return ((word - 589505315 & ~word | backslashes - 16843009 & ~backslashes) & -2139062144 /* HighBits */) === 0;
}

// src/files/json/compact.ts
function kindOf(text, offset = 0) {
  switch (text[offset]) {
    case 123 /* OpenBrace */:
      return "object";
    case 91 /* OpenBracket */:
      return "array";
    case 34 /* Quote */:
      return "string";
    case 116 /* LowerT */:
    case 102 /* LowerF */:
      return "boolean";
    case 110 /* LowerN */:
      return "null";
    default:
      return "number";
  }
}
function endOfString(text, start) {
  let at = start + 1;
  for (let byte = text[at]; byte !== 34 /* Quote */; byte = text[at]) at += byte === 92 /* Backslash */ ? 2 : 1;
  return at + 1;
}
function endOfValue(text, start) {
  let depth = 0;
  let at = start;
  while (at < text.length) {
    const byte = text[at];
    if (byte > 44 /* Comma */ && byte < 91 /* OpenBracket */) {
      at++;
    } else if (byte === 34 /* Quote */) {
      at = endOfString(text, at);
    } else {
      if (byte === 123 /* OpenBrace */ || byte === 91 /* OpenBracket */) depth++;
      else if (byte === 125 /* CloseBrace */ || byte === 93 /* CloseBracket */ ? depth-- === 0 : byte === 44 /* Comma */ && depth === 0)
        break;
      at++;
    }
  }
  return at;
}
function endOfCell(text, words, start) {
  let at = start;
  let byte = text[at];
  for (; byte > 44 /* Comma */ && byte <= 57 /* Nine */; byte = text[at]) {
    at++;
    if (byte === 46 /* Point */)
      while (at + 4 /* Bytes */ <= text.length && areDigits(words.getInt32(at, true))) at += 4 /* Bytes */;
  }
  return byte === 44 /* Comma */ ? at : endOfValue(text, at);
}
function valueAt(text, start) {
  return text.subarray(start, endOfValue(text, start));
}
function* elementsOf(array) {
  for (let at = 1; at < array.length - 1; ) {
    const element = valueAt(array, at);
    yield element;
    at += element.length + 1;
  }
}
function* membersOf(object) {
  for (let at = 1; at < object.length - 1; ) {
    const keyEnd = endOfString(object, at);
    const value = valueAt(object, keyEnd + 1);
    yield [decodeString(object, at, keyEnd), value];
    at = keyEnd + value.length + 2;
  }
}
function arrayOf(elements) {
  const array = Buffer.alloc(
    elements.reduce((length, element) => length + element.length + 1, elements.length ? 1 : 2)
  );
  let at = 0;
  for (const element of elements) {
    array[at++] = 44 /* Comma */;
    array.set(element, at);
    at += element.length;
  }
  array[0] = 91 /* OpenBracket */;
  array[array.length - 1] = 93 /* CloseBracket */;
  return array;
}
function decodeString(text, start = 0, end = text.length) {
  const inner = text.toString("utf8", start + 1, end - 1);
  return inner.includes("\\") ? JSON.parse(`"${inner}"`) : inner;
}
function decodeJson(text) {
  if (!text.includes("NaN") && !text.includes("Infinity")) return JSON.parse(text.toString());
  switch (kindOf(text)) {
    case "object":
      return Object.fromEntries(Array.from(membersOf(text), ([key, value]) => [key, decodeJson(value)]));
    case "array":
      return Array.from(elementsOf(text), decodeJson);
    case "string":
      return decodeString(text);
    default:
      return Number(text.toString());
  }
}

// src/files/read.ts
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";

// src/files/encoding.ts
import { isUtf8 } from "node:buffer";
import { gunzipSync } from "node:zlib";

// src/files/limits.ts
var MIB = 2 ** 20;
var LIMITS = {
  /** Of a results file, and of one column of a table as JSON, also once decompressed. Byte offsets then fit 32-bit integers. */
  fileBytes: 2e3 * MIB,
  /** Of a file that is held as strings: settings, inputs, anything not in UTF-8. V8's strings end near 512 MiB. */
  textBytes: 500 * MIB,
  /** Of a table of inputs. Each is a string, and this many fit the 2 GB that Node may be given. */
  inputCells: 15e6,
  /** Of any table. Each is a variable, as two or three of `jsonKeys` are. */
  tableColumns: 1e6,
  /** Of one row of a table. Any of its cells then fits a string, also with every character escaped. */
  rowBytes: 64 * MIB,
  /** Of one report.json, which may come from a fork. */
  reportBytes: 200 * MIB,
  nestingDepth: 200,
  /** Keys outside arrays in one JSON file; a variable takes two or three. */
  jsonKeys: 3e6,
  /** For matching one regular expression against all the names of a file. */
  patternSeconds: 5
};
var inMebibytes = (bytes) => `${Math.ceil(bytes / MIB).toLocaleString("en")} MiB`;

// src/files/encoding.ts
var WINDOWS_1252_FROM_0X80 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
var NOT_TEXT = [
  ["PK", "This is a zip archive or an Excel workbook.", "Unpack it, or save the sheet as CSV."],
  ["\xD0\xCF\xE0", "This is an Excel workbook.", "Save the sheet as CSV."],
  ["\x89HDF", "This is an HDF5 or netCDF file.", "Export the variables as CSV or JSON."],
  ["PAR1", "This is a Parquet file.", "Export it as CSV."],
  [
    "version https://git-lfs",
    "This is a Git LFS pointer, not the file itself.",
    'Run "git lfs pull", or set "lfs: true" on the checkout step.'
  ]
];
var startsWith = (bytes, mark) => bytes.toString("latin1", 0, mark.length) === mark;
var isGzip = (bytes) => startsWith(bytes, "\x8B");
function toUtf8(saved, file) {
  const bytes = isGzip(saved) ? gunzip(saved, file) : saved;
  for (const [mark, message, remedy] of NOT_TEXT) {
    if (startsWith(bytes, mark)) throw new DriftgateError({ file, message, remedy });
  }
  const byteOrder = utf16ByteOrder(bytes);
  if (byteOrder === void 0 && isUtf8(bytes)) return startsWith(bytes, "\xEF\xBB\xBF") ? bytes.subarray(3) : bytes;
  refuseLongText(bytes, file);
  return Buffer.from(byteOrder ? new TextDecoder(byteOrder).decode(bytes) : fromWindows1252(bytes, file));
}
function startOfPlainText(head) {
  if (isGzip(head) || utf16ByteOrder(head) || NOT_TEXT.some(([mark]) => startsWith(head, mark))) return void 0;
  return startsWith(head, "\xEF\xBB\xBF") ? 3 : 0;
}
function refuseLongText(bytes, file) {
  if (bytes.length <= LIMITS.textBytes) return;
  throw new DriftgateError({
    file,
    message: `The file holds ${inMebibytes(bytes.length)}, and the limit for its kind is ${inMebibytes(LIMITS.textBytes)}.`,
    remedy: "Split it, or write results as JSON in UTF-8, which may be larger."
  });
}
function utf16ByteOrder(bytes) {
  if (startsWith(bytes, "\xFF\xFE") || bytes[0] !== 0 && bytes[1] === 0) return "utf-16le";
  if (startsWith(bytes, "\xFE\xFF") || bytes[0] === 0 && bytes[1] !== 0) return "utf-16be";
  return void 0;
}
function fromWindows1252(bytes, file) {
  if (bytes.includes(0)) {
    throw new DriftgateError({ file, message: "This is not a text file.", remedy: "Export it as CSV or JSON." });
  }
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_FROM_0X80[char.charCodeAt(0) - 128]);
}
function gunzip(bytes, file) {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes, chunkSize: 1 << 20 });
  } catch (error) {
    if (error instanceof RangeError) {
      const message = `Decompressed, the file is larger than the limit of ${inMebibytes(LIMITS.fileBytes)}.`;
      throw new DriftgateError({ file, message, remedy: "Split it into several files." });
    }
    throw new DriftgateError({ file, message: "The gzip data is truncated or damaged.", remedy: "Write it again." });
  }
}

// src/files/position.ts
function positionAt(content, offset) {
  let line = 1;
  let lineStart = 0;
  for (let end = content.indexOf("\n"); end !== -1 && end < offset; end = content.indexOf("\n", lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

// src/files/read.ts
function readBytes(path) {
  try {
    const { size } = statSync(path);
    if (size <= LIMITS.fileBytes) return readFileSync(path);
    throw new DriftgateError({
      file: displayPath(path),
      message: `The file holds ${inMebibytes(size)}, and the limit is ${inMebibytes(LIMITS.fileBytes)}.`,
      remedy: "Split it into several files."
    });
  } catch (error) {
    throw fileError(path, error);
  }
}
function stampOf(path) {
  try {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  } catch (error) {
    throw fileError(path, error);
  }
}
function peek(path, length) {
  const head = Buffer.alloc(length);
  try {
    const descriptor = openSync(path, "r");
    try {
      return head.subarray(0, readSync(descriptor, head));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return Buffer.alloc(0);
  }
}
function readUtf8(path) {
  return toUtf8(readBytes(path), displayPath(path));
}
function readText(path) {
  return textOf(readUtf8(path), displayPath(path));
}
function textOf(utf8, file) {
  refuseLongText(utf8, file);
  const text = utf8.toString();
  const marker = /^<{7}(?: |\r?$)/m.exec(text);
  if (marker) throw new DriftgateError({ file, ...positionAt(text, marker.index), ...MERGE_CONFLICT });
  return text;
}
var MERGE_CONFLICT = {
  message: "The file has a merge-conflict marker.",
  remedy: 'Resolve the conflict. For expected results, take either side and run "driftgate update".'
};

export {
  wordsOf,
  areDigits,
  arePlainText,
  kindOf,
  endOfString,
  endOfValue,
  endOfCell,
  elementsOf,
  membersOf,
  arrayOf,
  decodeString,
  decodeJson,
  LIMITS,
  inMebibytes,
  positionAt,
  toUtf8,
  startOfPlainText,
  refuseLongText,
  readBytes,
  stampOf,
  peek,
  readUtf8,
  readText,
  MERGE_CONFLICT
};
