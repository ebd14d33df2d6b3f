import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError
} from "./chunk-QRZMPHBF.js";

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
  NOT_WRITTEN
};
