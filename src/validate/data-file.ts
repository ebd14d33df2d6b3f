import { isMissing, parseNumber } from '../files/csv/numbers.js';
import { readCsv, type CsvTable } from '../files/csv/table.js';
import { readJsonDocument } from '../files/json/document.js';
import type { PlaceOf } from '../files/json/place.js';
import type { Json, JsonPath } from '../files/json/value.js';
import type { Warning } from '../files/problems.js';

/** An input file, whichever its format. A CSV file is `{column: [values]}`. */
export interface DataFile {
  file: string;
  value: Json;
  placeOf: PlaceOf;
  isFloatAt: (path: JsonPath) => boolean;
  /** The columns that are text although they hold numbers too. */
  mixedColumns?: ReadonlySet<string>;
}

/** `pens.[0].name`, as RuFaS writes a path. */
export const describeInputPath = (path: JsonPath): string =>
  path.map((step) => (typeof step === 'number' ? `[${step}]` : step)).join('.');

export function readDataFile(path: string, type: 'json' | 'csv', warnings?: Warning[]): DataFile {
  if (type === 'csv') return fromTable(readCsv(path, warnings));
  const document = readJsonDocument(path, warnings);
  return { ...document, placeOf: (way) => ({ ...document.placeOf(way), key: describeInputPath(way) || undefined }) };
}

/** Types go by whole columns, as they do for the model, which reads the file with pandas. */
function fromTable({ file, columns, rows, lines }: CsvTable): DataFile {
  const mixedColumns = new Set<string>();
  const valuesOf = (name: string, column: number): Json[] => {
    const numbers = rows.map((row) => parseNumber(row[column]!));
    if (!numbers.includes(undefined)) return numbers as number[];
    const cells = rows.map((row) => row[column]!);
    if (numbers.some(Number.isFinite)) mixedColumns.add(name);
    const isBoolean = cells.every((cell) => /^(true|false)$/i.test(cell) || isMissing(cell));
    return cells.map((cell) => (isMissing(cell) ? NaN : isBoolean ? /^t/i.test(cell) : cell));
  };
  const floatColumns = new Map<unknown, boolean>();
  return {
    file,
    value: Object.fromEntries(columns.map((name, column) => [name, valuesOf(name, column)])),
    mixedColumns,
    placeOf: (path) => ({
      file,
      line: typeof path[1] === 'number' ? lines[path[1]] : 1,
      key: describeInputPath(path) || undefined,
    }),
    isFloatAt([name]) {
      if (!floatColumns.has(name))
        floatColumns.set(
          name,
          rows.some((row) => !/^[+-]?\d+$/.test(row[columns.indexOf(String(name))] ?? '')),
        );
      return floatColumns.get(name)!;
    },
  };
}
