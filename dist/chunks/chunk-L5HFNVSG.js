import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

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

export {
  LIMITS,
  inMebibytes
};
