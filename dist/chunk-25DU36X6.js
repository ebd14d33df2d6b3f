import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  displayPath,
  fileError
} from "./chunk-7JUINPWS.js";
import {
  LIMITS,
  inMebibytes
} from "./chunk-HCH7XSGM.js";
import {
  DriftgateError
} from "./chunk-DSGWACCN.js";

// src/files/read.ts
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";

// src/files/encoding.ts
import { isUtf8 } from "node:buffer";
import { gunzipSync } from "node:zlib";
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
  positionAt,
  toUtf8,
  readBytes,
  stampOf,
  peek,
  readUtf8,
  readText,
  textOf,
  MERGE_CONFLICT
};
