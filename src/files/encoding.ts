import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { withCodePage } from './code-page.js';
import { inMebibytes, LIMITS } from './limits.js';
import { DriftgateError, type Warning } from './problems.js';

const NOT_TEXT = [
  ['PK\x03\x04', 'This is a zip archive or an Excel workbook.', 'Unpack it, or save the sheet as CSV.'],
  ['\xd0\xcf\x11\xe0', 'This is an Excel workbook.', 'Save the sheet as CSV.'],
  ['\x89HDF', 'This is an HDF5 or netCDF file.', 'Export the variables as CSV or JSON.'],
  ['PAR1\x15', 'This is a Parquet file.', 'Export it as CSV.'],
  [
    'version https://git-lfs',
    'This is a Git LFS pointer, not the file itself.',
    'Run "git lfs pull", or set "lfs: true" on the checkout step.',
  ],
] as const;

const startsWith = (bytes: Buffer, mark: string): boolean => bytes.toString('latin1', 0, mark.length) === mark;

export const isGzip = (bytes: Buffer): boolean => startsWith(bytes, '\x1f\x8b');

/**
 * A file's content as UTF-8 with no byte-order mark, however it was saved. Clean content is not copied. A guess at a
 * code page is noted in `warnings`.
 */
export function toUtf8(saved: Buffer, file: string, warnings: Warning[] = []): Buffer {
  const bytes = unpacked(saved, file);
  for (const [mark, message, remedy] of NOT_TEXT) {
    if (startsWith(bytes, mark)) throw new DriftgateError({ file, message, remedy });
  }
  const byteOrder = utf16ByteOrder(bytes);
  if (byteOrder === undefined && isUtf8(bytes)) return withoutMark(bytes);

  refuseLongText(bytes, file);
  if (byteOrder) return Buffer.from(new TextDecoder(byteOrder).decode(bytes));
  if (bytes.includes(0)) {
    throw new DriftgateError({ file, message: 'This is not a text file.', remedy: 'Export it as CSV or JSON.' });
  }
  return withoutMark(withCodePage(bytes, file, warnings));
}

const withoutMark = (utf8: Buffer): Buffer => (startsWith(utf8, '\xef\xbb\xbf') ? utf8.subarray(3) : utf8);

/** Where the text starts in a file that, by its first bytes, `toUtf8` would not have to unpack, decode or refuse. */
export function startOfPlainText(head: Buffer): number | undefined {
  if (isGzip(head) || utf16ByteOrder(head) || NOT_TEXT.some(([mark]) => startsWith(head, mark))) return undefined;
  return startsWith(head, '\xef\xbb\xbf') ? 3 : 0;
}

export function refuseLongText(bytes: Buffer, file: string): void {
  if (bytes.length <= LIMITS.textBytes) return;
  throw new DriftgateError({
    file,
    message: `The file holds ${inMebibytes(bytes.length)}, and the limit for its kind is ${inMebibytes(LIMITS.textBytes)}.`,
    remedy: 'Split it, or write results as JSON in UTF-8, which may be larger.',
  });
}

/** By the byte-order mark, or else by the zero byte that an ASCII first character has in UTF-16. */
function utf16ByteOrder(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, '\xff\xfe') || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff') || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  return undefined;
}

/** The same bytes, unless they are gzipped. */
export function unpacked(bytes: Buffer, file: string): Buffer {
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes, chunkSize: 1 << 20 });
  } catch (error) {
    if (error instanceof RangeError) {
      const message = `Decompressed, the file is larger than the limit of ${inMebibytes(LIMITS.fileBytes)}.`;
      throw new DriftgateError({ file, message, remedy: 'Split it into several files.' });
    }
    throw new DriftgateError({ file, message: 'The gzip data is truncated or damaged.', remedy: 'Write it again.' });
  }
}
