const MIB = 2 ** 20;

/** What Driftgate refuses to go beyond. docs/limits.md gives the reasons. */
export const LIMITS = {
  /** Of a JSON results file, also once decompressed. Byte offsets then fit 32-bit integers. */
  fileBytes: 2000 * MIB,
  /** Of a file that is read as one string: CSV, settings, inputs, anything not in UTF-8. V8's strings end near 512 MiB. */
  textBytes: 500 * MIB,
  /** Of one table. Each is a string while the table is read, and this many fit the 2 GB that Node may be given. */
  tableCells: 15_000_000,
  /** Of one report.json, which may come from a fork. */
  reportBytes: 200 * MIB,
  nestingDepth: 200,
  /** Keys outside arrays in one JSON file; a variable takes two or three. */
  jsonKeys: 3_000_000,
  /** For matching one regular expression against all the names of a file. */
  patternSeconds: 5,
} as const;

export const inMebibytes = (bytes: number): string => `${Math.ceil(bytes / MIB).toLocaleString('en')} MiB`;
