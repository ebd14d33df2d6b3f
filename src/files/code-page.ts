// Text that is not all UTF-8: a file in Windows-1252, or one into which a program has copied a few such bytes.
import { isUtf8 } from 'node:buffer';
import { allocate } from './memory.js';
import { positionAt } from './position.js';
import type { Warning } from './problems.js';

const FIRST_BEYOND_ASCII = 0x80;

/** Windows-1252 is Latin-1 but for 0x80 to 0x9F. Node 20's TextDecoder wrongly treats the two as the same. */
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A word's last letter and the punctuation after it, as in `„Fuß“` or `CAFÉ’s`, can be valid UTF-8 by chance. */
const BY_CHANCE = /^[\xc8-\xcd\xd2-\xe1\xe8-\xef][\x85\x91-\x94\x96\x97\xa0\xab\xbb]+$/;

/** Keeps what is UTF-8 already, and takes each other byte as Windows-1252. That is a guess, so it warns. */
export function withCodePage(bytes: Buffer, file: string, warnings: Warning[]): Buffer {
  const isMixed = holdsUtf8(bytes);
  // No character of the code page takes more than three bytes. The pages that stay untouched cost nothing.
  const utf8 = allocate(3 * bytes.length, file);
  let length = 0;
  let firstStray: number | undefined;
  for (let at = 0; at < bytes.length;) {
    const kept = bytes[at]! < FIRST_BEYOND_ASCII ? 1 : isMixed ? sequenceLengthAt(bytes, at) : 0;
    for (const end = at + kept; at < end;) utf8[length++] = bytes[at++]!;
    if (kept > 0) continue;
    firstStray ??= at;
    length += utf8.write(characterOf(bytes[at++]!), length, 3);
  }
  if (firstStray !== undefined) warnings.push(guessAt(bytes, firstStray, file));
  return utf8.subarray(0, length);
}

const characterOf = (byte: number): string =>
  WINDOWS_1252_FROM_0X80[byte - FIRST_BEYOND_ASCII] ?? String.fromCharCode(byte);

function holdsUtf8(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at++) {
    const length = sequenceLengthAt(bytes, at);
    if (length > 0 && !BY_CHANCE.test(bytes.toString('latin1', at, at + length))) return true;
  }
  return false;
}

/** The length of the UTF-8 character of several bytes that starts here, or 0. Its first byte has as many leading ones. */
function sequenceLengthAt(bytes: Buffer, at: number): number {
  const length = Math.clz32(~bytes[at]! << 24);
  if (length < 2 || length > 4 || (bytes[at + 1] ?? 0) < FIRST_BEYOND_ASCII) return 0;
  return isUtf8(bytes.subarray(at, at + length)) ? length : 0;
}

function guessAt(bytes: Buffer, offset: number, file: string): Warning {
  const byte = bytes[offset]!;
  return {
    file,
    line: positionAt(bytes, offset).line,
    message: `The byte 0x${byte.toString(16).toUpperCase()} is not UTF-8. It was read as "${characterOf(byte)}", and any others like it as Windows-1252 too.`,
    remedy: 'If that is wrong, save the file as UTF-8.',
  };
}
