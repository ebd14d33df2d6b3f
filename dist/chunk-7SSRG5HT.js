import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  scanJson
} from "./chunk-4T364JET.js";
import {
  LIMITS
} from "./chunk-HCH7XSGM.js";

// src/files/json/scan-while-reading.ts
import { isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
var CHUNK_BYTES = 1 << 18;
function scanWhileReading(path) {
  try {
    const descriptor = openSync(path, "r");
    try {
      return scanFrom(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return void 0;
  }
}
function scanFrom(descriptor) {
  const { size } = fstatSync(descriptor);
  if (size > LIMITS.fileBytes) return void 0;
  const bytes = Buffer.allocUnsafeSlow(size);
  let position = 0;
  function refill(offset) {
    for (let length = 0; ; ) {
      const wanted = Math.min(CHUNK_BYTES, size - position - length);
      const count = wanted && readSync(descriptor, bytes, offset + length, wanted, position + length);
      const lineEnd = bytes.subarray(offset + length, offset + length + count).lastIndexOf(10 /* LineFeed */) + 1;
      length += lineEnd || count;
      if (count > 0 && !lineEnd) continue;
      if (!isUtf8(bytes.subarray(offset, offset + length))) return 0;
      position += length;
      return length;
    }
  }
  const scan = scanJson(bytes, 0, refill);
  return position === size && "index" in scan ? { bytes, scan } : void 0;
}

export {
  scanWhileReading
};
