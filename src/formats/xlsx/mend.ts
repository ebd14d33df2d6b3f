// The library gives an empty cell for an error and for a formula with no result. Both become text before it sees them.
import { LIMITS } from '../../files/limits.js';
import { DriftgateError } from '../../files/problems.js';
import { formatCount } from '../../numeric/format.js';
import { damaged, type Place } from '../damage.js';

const ERROR_TYPE = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=)["']e["']/g;
/** Its groups are the namespace's prefix, the cell's attributes, the formula and the result. */
const FORMULA_CELL =
  /<((?:\w+:)?)c(\s[^<>]*)?(?<!\/)>\s*<\1f(?:\s[^<>]*)?(?:\/>|(?<!\/)>([^<]*)<\/\1f>)\s*(?:<\1v\s*\/>\s*|<\1v>([^<]*)<\/\1v>\s*)?<\/\1c>/g;
const ADDRESS = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r=["']([A-Z]*)(\d+)["']/g;
const END = /(<\/(\w+:)?worksheet>|<(\w+:)?worksheet\b[^<>]*\/>)\s*$/;

export interface MendedSheet {
  xml: string;
  /** The addresses of the formulas that have no result. */
  uncalculated: string[];
}

/** In a workbook that asks to be calculated when it is opened, a result of 0 only holds the place. */
export function mendSheet(saved: string, awaitsCalculation: boolean, place: Place): MendedSheet {
  if (!END.test(saved.slice(-1000))) throw damaged(place, 'this sheet breaks off');
  refuseLargeSheet(saved, place);
  const uncalculated: string[] = [];
  const asText = (cell: string, prefix: string, attributes = '', formula = '', result?: string): string => {
    const isEmptyText = result !== undefined && /\st=["']str/.test(attributes);
    if (isEmptyText || (result && !(awaitsCalculation && result === '0'))) return cell;
    const address = /\sr=["'](\w+)/.exec(attributes)?.[1];
    uncalculated.push(address ?? 'a cell');
    return `<${prefix}c${address ? ` r="${address}"` : ''} t="str"><${prefix}v>=${formula}</${prefix}v></${prefix}c>`;
  };
  return { xml: saved.replace(ERROR_TYPE, '$1"str"').replace(FORMULA_CELL, asText), uncalculated };
}

/** The library fills the whole rectangle up to the last cell. */
function refuseLargeSheet(xml: string, place: Place): void {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of xml.matchAll(ADDRESS)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      Buffer.from(letters!).reduce((number, letter) => number * 26 + letter - 64, 0),
    );
  }
  if (rows * columns <= LIMITS.sheetCells) return;
  throw new DriftgateError({
    ...place,
    message: `The sheet spans ${formatCount(rows)} rows and ${formatCount(columns)} columns, and the limit is ${formatCount(LIMITS.sheetCells)} cells.`,
    remedy: 'Delete the cells beyond the table, or save it as CSV or Parquet.',
  });
}
