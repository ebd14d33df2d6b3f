import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/files/limits.ts
var MIB = 2 ** 20;
var LIMITS = {
  /** Of a JSON results file, also once decompressed. Byte offsets then fit 32-bit integers. */
  fileBytes: 2e3 * MIB,
  /** Of a file that is read as one string: CSV, settings, inputs, anything not in UTF-8. V8's strings end near 512 MiB. */
  textBytes: 500 * MIB,
  /** Of one table. Each is a string while the table is read, and this many fit the 2 GB that Node may be given. */
  tableCells: 15e6,
  /** Of one report.json, which may come from a fork. */
  reportBytes: 200 * MIB,
  nestingDepth: 200,
  /** Keys outside arrays in one JSON file; a variable takes two or three. */
  jsonKeys: 3e6,
  /** For matching one regular expression against all the names of a file. */
  patternSeconds: 5
};
var inMebibytes = (bytes) => `${Math.ceil(bytes / MIB).toLocaleString("en")} MiB`;

export {
  LIMITS,
  inMebibytes
};
