const MIB = 2 ** 20;

/** What Driftgate refuses to go beyond. docs/limits.md gives the reasons. */
export const LIMITS = {
  /** Of a results file, and of one column of a table as JSON, also once decompressed. Byte offsets then fit 32-bit integers. */
  fileBytes: 2000 * MIB,
  /** Of a file that is held as strings: settings, inputs, anything not in UTF-8. V8's strings end near 512 MiB. */
  textBytes: 500 * MIB,
  /** Of a table of inputs. Each is a string, and this many fit the 2 GB that Node may be given. */
  inputCells: 15_000_000,
  /** Of the rectangle that one sheet of a workbook spans. It is held whole. */
  sheetCells: 15_000_000,
  /** Of any table. Each is a variable, as two or three of `jsonKeys` are. */
  tableColumns: 1_000_000,
  /** Of one row of a table. Any of its cells then fits a string, also with every character escaped. */
  rowBytes: 64 * MIB,
  /** Of a NetCDF or HDF5 file, whose header may claim far more than it stores. Each cell may become a double. */
  gridCells: 500_000_000,
  /** Those of its cells that are text. Each is a string. */
  gridTexts: 15_000_000,
  /** Its variables, dimensions and attributes; in HDF5, its groups and datasets. */
  gridEntries: 1_000_000,
  /** Of one report.json, which may come from a fork. */
  reportBytes: 200 * MIB,
  nestingDepth: 200,
  /** Keys outside arrays in one JSON file; a variable takes two or three. */
  jsonKeys: 3_000_000,
  /** For matching one regular expression against all the names of a file. */
  patternSeconds: 5,
} as const;

export const inMebibytes = (bytes: number): string => `${Math.ceil(bytes / MIB).toLocaleString('en')} MiB`;
