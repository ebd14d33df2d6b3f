import { refuseLongText, toUtf8, unpacked } from '../../files/encoding.js';
import { displayPath } from '../../files/paths.js';
import { DriftgateError, type Warning } from '../../files/problems.js';
import { readBytes } from '../../files/read.js';

const DECLARED = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/;

/** An XML file as UTF-8, by the encoding that it declares. */
export function readXmlBytes(path: string, warnings: Warning[]): Buffer {
  const file = displayPath(path);
  const bytes = unpacked(readBytes(path), file);
  const declared = DECLARED.exec(bytes.toString('latin1', 0, 200))?.[1];
  // The bytes tell the Unicode forms apart better than a declaration does: .NET declares UTF-16 above UTF-8.
  if (declared === undefined || /^(utf|ucs)/i.test(declared)) return toUtf8(bytes, file, warnings);
  refuseLongText(bytes, file);
  try {
    const decoder = new TextDecoder(declared, { fatal: true });
    // Node 20 gets this code page wrong. As it is declared, it is no guess to warn of.
    return decoder.encoding === 'windows-1252' ? toUtf8(bytes, file) : Buffer.from(decoder.decode(bytes));
  } catch (error) {
    if (error instanceof DriftgateError) throw error;
    const message = `The file cannot be read in the encoding that it declares, "${declared}".`;
    throw new DriftgateError({ file, line: 1, message, remedy: 'Save it as UTF-8.' });
  }
}
