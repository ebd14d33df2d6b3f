import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  LIMITS,
  inMebibytes
} from "./chunk-L5HFNVSG.js";
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";

// src/files/json/value.ts
function isJsonObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function ownMember(object, key) {
  return Object.hasOwn(object, key) ? object[key] : void 0;
}
function describePath(path) {
  return path.map((step, index) => typeof step === "number" ? `[${step}]` : index ? `.${step}` : step).join("");
}
function formatJson(value) {
  if (typeof value === "number") return String(value);
  if (Array.isArray(value)) return `[${value.map(formatJson).join(",")}]`;
  if (!isJsonObject(value)) return JSON.stringify(value ?? null);
  const members = Object.entries(value).filter(([, member]) => member !== void 0);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${formatJson(member)}`).join(",")}}`;
}
function quoteJson(value, mostChars = 60) {
  const text = formatJson(Array.isArray(value) ? value.slice(0, mostChars) : value);
  return text.length > mostChars ? `${text.slice(0, mostChars)}\u2026` : text;
}
function formatFloat(value) {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e16) return value.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

// src/files/paths.ts
import { createHash } from "node:crypto";
import { isAbsolute, relative, resolve, sep } from "node:path";
function displayPath(path) {
  const shown = isInside(process.cwd(), path) ? relative(process.cwd(), path) || "." : resolve(path);
  return shown.replaceAll(sep, "/");
}
function isInside(folder, path) {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
var LONGEST_NAME = 80;
var WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
function safeFileName(text) {
  const safe = text.replace(/[^\w.-]+/g, "_").slice(0, LONGEST_NAME).replace(/^[.-]+|\.+$/g, "").replace(WINDOWS_DEVICE, "_$&");
  if (safe === text && safe !== "") return safe;
  return `${safe || "_"}-${createHash("sha256").update(text).digest("hex").slice(0, 8)}`;
}
function distinctFileNames(texts) {
  const uses = /* @__PURE__ */ new Map();
  return texts.map(safeFileName).map((name) => {
    const use = (uses.get(name.toLowerCase()) ?? 0) + 1;
    uses.set(name.toLowerCase(), use);
    return use === 1 ? name : `${name}~${use}`;
  });
}

// src/files/read.ts
import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync as readdirSync2,
  readFileSync,
  readSync,
  realpathSync,
  statSync
} from "node:fs";
import { join, resolve as resolve2 } from "node:path";
import { constants, gunzipSync as gunzipSync2 } from "node:zlib";

// src/files/encoding.ts
import { isUtf8 as isUtf82 } from "node:buffer";
import { gunzipSync } from "node:zlib";

// src/files/code-page.ts
import { isUtf8 } from "node:buffer";

// src/files/memory.ts
import { getHeapStatistics } from "node:v8";
import { totalmem } from "node:os";
var REMEDY = "Use a machine with more memory, or split the file.";
function allocate(length, file) {
  try {
    return Buffer.allocUnsafeSlow(length);
  } catch {
    const message = `There is not enough memory to read the file: the system refused ${inMebibytes(length)} more.`;
    throw new DriftgateError({ file, message, remedy: REMEDY });
  }
}
function refuseBeyondMemory(length, file) {
  const left = Math.min(totalmem(), process.constrainedMemory() || Infinity) - process.memoryUsage.rss();
  if (length <= left) return;
  const message = `Reading the file takes ${inMebibytes(length)} of memory, and at most ${inMebibytes(left)} are left.`;
  throw new DriftgateError({ file, message, remedy: REMEDY });
}
var SHARE = 0.25;
var mostBytes;
var HeapBudget = class {
  /** `subject` starts a sentence, as in "One nested value". */
  constructor(subject, remedy) {
    this.subject = subject;
    this.remedy = remedy;
  }
  subject;
  remedy;
  left = mostBytes ??= getHeapStatistics().heap_size_limit * SHARE;
  spend(bytes) {
    if ((this.left -= bytes) >= 0) return;
    throw new DriftgateError({
      message: `${this.subject} would not fit into memory.`,
      remedy: `${this.remedy}, or give Node more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.`
    });
  }
};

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

// src/files/code-page.ts
var FIRST_BEYOND_ASCII = 128;
var WINDOWS_1252_FROM_0X80 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
var BY_CHANCE = /^[\xc8-\xcd\xd2-\xe1\xe8-\xef][\x85\x91-\x94\x96\x97\xa0\xab\xbb]+$/;
function withCodePage(bytes, file, warnings) {
  const isMixed = holdsUtf8(bytes);
  const utf8 = allocate(3 * bytes.length, file);
  let length = 0;
  let firstStray;
  for (let at = 0; at < bytes.length; ) {
    const kept = bytes[at] < FIRST_BEYOND_ASCII ? 1 : isMixed ? sequenceLengthAt(bytes, at) : 0;
    for (const end = at + kept; at < end; ) utf8[length++] = bytes[at++];
    if (kept > 0) continue;
    firstStray ??= at;
    length += utf8.write(characterOf(bytes[at++]), length, 3);
  }
  if (firstStray !== void 0) warnings.push(guessAt(bytes, firstStray, file));
  return utf8.subarray(0, length);
}
var characterOf = (byte) => WINDOWS_1252_FROM_0X80[byte - FIRST_BEYOND_ASCII] ?? String.fromCharCode(byte);
function holdsUtf8(bytes) {
  for (let at = 0; at < bytes.length; at++) {
    const length = sequenceLengthAt(bytes, at);
    if (length > 0 && !BY_CHANCE.test(bytes.toString("latin1", at, at + length))) return true;
  }
  return false;
}
function sequenceLengthAt(bytes, at) {
  const length = Math.clz32(~bytes[at] << 24);
  if (length < 2 || length > 4 || (bytes[at + 1] ?? 0) < FIRST_BEYOND_ASCII) return 0;
  return isUtf8(bytes.subarray(at, at + length)) ? length : 0;
}
function guessAt(bytes, offset, file) {
  const byte = bytes[offset];
  return {
    file,
    line: positionAt(bytes, offset).line,
    message: `The byte 0x${byte.toString(16).toUpperCase()} is not UTF-8. It was read as "${characterOf(byte)}", and any others like it as Windows-1252 too.`,
    remedy: "If that is wrong, save the file as UTF-8."
  };
}

// src/files/encoding.ts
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
function toUtf8(saved, file, warnings = []) {
  const bytes = isGzip(saved) ? gunzip(saved, file) : saved;
  for (const [mark, message, remedy] of NOT_TEXT) {
    if (startsWith(bytes, mark)) throw new DriftgateError({ file, message, remedy });
  }
  const byteOrder = utf16ByteOrder(bytes);
  if (byteOrder === void 0 && isUtf82(bytes)) return withoutMark(bytes);
  refuseLongText(bytes, file);
  if (byteOrder) return Buffer.from(new TextDecoder(byteOrder).decode(bytes));
  if (bytes.includes(0)) {
    throw new DriftgateError({ file, message: "This is not a text file.", remedy: "Export it as CSV or JSON." });
  }
  return withoutMark(withCodePage(bytes, file, warnings));
}
var withoutMark = (utf8) => startsWith(utf8, "\xEF\xBB\xBF") ? utf8.subarray(3) : utf8;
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

// src/files/file-error.ts
import { readdirSync } from "node:fs";
import { basename, dirname } from "node:path";
var NOT_ALLOWED = ["Access to it is not allowed.", "Check its permissions."];
var CAUSES = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: NOT_ALLOWED,
  EISDIR: ["This is a folder.", "Name a file."],
  ENOTDIR: ["A part of this path is a file, not a folder.", "Check the path."],
  EEXIST: ["A part of this path is a file, not a folder.", "Check the path."],
  ENOSPC: ["The disk is full, so the file was left as it was.", "Free some space and try again."],
  EFBIG: ["The system does not allow a file this large, so it was left as it was.", "Raise the file size limit."]
};
function fileError(path, error) {
  if (!(error instanceof Error) || !("syscall" in error) || !("code" in error)) return error;
  const file = displayPath(path);
  if (error.code === "ENOENT") {
    const remedy2 = nearbyName(path) ?? "Check the path.";
    return new DriftgateError({ file, message: "There is no such file or folder.", remedy: remedy2 });
  }
  const [message = `${error.message}.`, remedy] = CAUSES[String(error.code)] ?? [];
  return new DriftgateError({ file, message, remedy });
}
function nearbyName(path) {
  try {
    return didYouMean(
      basename(path),
      readdirSync(dirname(path)).filter((name) => name !== basename(path))
    );
  } catch {
    return void 0;
  }
}
var NOT_WRITTEN = "Check that the model writes there; its log may say why it did not.";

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
function peekUnpacked(path, length) {
  const head = peek(path, length);
  try {
    return isGzip(head) ? gunzipSync2(head, { finishFlush: constants.Z_SYNC_FLUSH }) : head;
  } catch {
    return Buffer.alloc(0);
  }
}
function readUtf8(path, warnings) {
  return toUtf8(readBytes(path), displayPath(path), warnings);
}
function readText(path, warnings) {
  return textOf(readUtf8(path, warnings), displayPath(path));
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
function isFolder(path) {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw fileError(path, error);
  }
}
function fileInside(folder, name) {
  const path = join(folder, name);
  return existsSync(path) && lstatSync(path).isFile() && isInside(realpathSync(folder), realpathSync(path)) ? path : void 0;
}
var targetOf = (path) => existsSync(path) ? realpathSync(path) : resolve2(path);
function namesInside(folder) {
  try {
    return readdirSync2(folder);
  } catch {
    return [];
  }
}

export {
  isJsonObject,
  ownMember,
  describePath,
  formatJson,
  quoteJson,
  formatFloat,
  displayPath,
  isInside,
  safeFileName,
  distinctFileNames,
  fileError,
  nearbyName,
  NOT_WRITTEN,
  allocate,
  refuseBeyondMemory,
  HeapBudget,
  positionAt,
  isGzip,
  toUtf8,
  startOfPlainText,
  refuseLongText,
  readBytes,
  stampOf,
  peek,
  peekUnpacked,
  readUtf8,
  readText,
  MERGE_CONFLICT,
  isFolder,
  fileInside,
  targetOf,
  namesInside
};
