// Files that hold no text to read, told by their first bytes.
/* eslint-disable no-control-regex -- signatures are bytes */
import type { Problem } from './problems.js';

const EXPORT = 'Export the variables as CSV, Parquet or NetCDF.';
const UNPACK = 'Unpack it after the run.';
const PICTURE = 'Export the numbers behind it as CSV.';

/** How each starts, as Latin-1; what it is; and what to do. */
const SIGNATURES: [RegExp, string, string][] = [
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB MAT file', 'Export it with writetable, h5write or ncwrite.'],
  [/^SQLite format 3\0/, 'an SQLite database', 'Export its tables as CSV, with "sqlite3 -header -csv".'],
  [/^(ARROW1\0|FEA1\0|\xff{4}..\0\0\x10\0)/s, 'an Arrow or Feather file', 'Export it as Parquet or CSV.'],
  [/^\xd0\xcf\x11\xe0/, 'an Excel workbook of the old kind, or one with a password', 'Save it as plain xlsx or CSV.'],
  [/^\x80([\x02\x03][(\]}cNX]|[\x04\x05]\x95)/, 'a Python pickle', 'Export it as Parquet, npz or JSON.'],
  [/^(RD[AX]\d\n)?(X\n\0\0\0[\x02\x03]|A\n[23]\n\d{6}\n)/, 'an R data file', 'Export it with write.csv.'],
  [/^(GRIB.{3}[\x01\x02]|\x0e\x03\x13\x01)/s, 'a GRIB or HDF4 file', 'Convert it to NetCDF.'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP)/s, 'an image', PICTURE],
  [/^%(PDF-\d|!PS)/, 'a PDF or PostScript document', PICTURE],
  [/^\s*<(!doctype html|html[\s>].*<(head|body))/is, 'a web page', PICTURE],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|.{257}ustar[\0 ])/s, 'an archive', UNPACK],
];

/** These are read as results, though not once gzipped, and not as settings or inputs. */
const READ_AS_RESULTS: [RegExp, string][] = [
  [/^PK\x03\x04/, 'a zip archive or an Excel workbook'],
  [/^(\x89HDF|CDF[\x01\x02\x05])/, 'an HDF5 or NetCDF file'],
  [/^PAR1\x15/, 'a Parquet file'],
  [/^\x93NUMPY/, 'a NumPy array'],
];

export const NOT_TEXT: Problem = { message: 'This is not a text file.', remedy: EXPORT };

const openingOf = (bytes: Buffer): string => bytes.toString('latin1', 0, 512);

/** Why a file with these first bytes is never read, if its format is known. */
export function unreadFormatOf(head: Buffer): Problem | undefined {
  const opening = openingOf(head);
  const found = SIGNATURES.find(([signature]) => signature.test(opening));
  return found && { message: `This is ${found[1]}.`, remedy: found[2] };
}

/** Why a file with these first bytes is not read as text, if its format is known. */
export function binaryFormatOf(head: Buffer): Problem | undefined {
  const opening = openingOf(head);
  const what = READ_AS_RESULTS.find(([signature]) => signature.test(opening))?.[1];
  const remedy = 'Export it as CSV. As results, it is also read if it is not gzipped.';
  return what ? { message: `This is ${what}.`, remedy } : unreadFormatOf(head);
}
