// What the bytes of one cell hold. A line break always follows them, so no loop here has to watch for the end.
import { Byte } from '../json/ascii.js';
import { Word } from '../json/words.js';

/** The first two are JSON as they stand, or between quotes. The others have to be decoded. */
export enum CellKind {
  Number,
  Plain,
  Unquoted,
  Quoted,
}

const LAST_ASCII = 0x7e;

export function isLineBreak(byte: number): boolean {
  return byte === Byte.LineFeed || byte === Byte.CarriageReturn;
}

/** The offset just after the JSON number that starts here, or the start if none does. */
export function endOfNumber(bytes: Buffer, words: DataView, start: number): number {
  let first = bytes[start] === Byte.Minus ? start + 1 : start;
  let end = bytes[first] === Byte.Zero ? first + 1 : endOfDigits(words, first);
  if (end === first) return start;
  let byte = bytes[end];
  if (byte === Byte.Point) {
    first = end + 1;
    end = endOfDigits(words, first);
    if (end === first) return start;
    byte = bytes[end];
  }
  if (byte !== Byte.LowerE && byte !== Byte.UpperE) return end;
  first = bytes[end + 1] === Byte.Plus || bytes[end + 1] === Byte.Minus ? end + 2 : end + 1;
  end = endOfDigits(words, first);
  return end === first ? start : end;
}

/** The test of `areDigits` marks each byte that fails. Counting up to the first spares a branch for each last digit. */
function endOfDigits(words: DataView, start: number): number {
  for (let at = start; ; at += Word.Bytes) {
    const word = words.getInt32(at, true);
    const marks = ((word + 0x46464646) | (word - 0x30303030)) & Word.HighBits;
    if (marks !== 0) return at + ((31 - Math.clz32(marks & (~marks + 1))) >> 3);
  }
}

/** Whether these bytes are ASCII that JSON does not escape. */
export function isPlainText(bytes: Buffer, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (byte < Byte.Space || byte > LAST_ASCII || byte === Byte.Quote || byte === Byte.Backslash) return false;
  }
  return true;
}

/** The trimmed text of a cell, from what stands between its delimiters or its quotes. */
export function decodeCell(saved: string, isQuoted: boolean): string {
  // macOS may write an accent as a character of its own.
  const cell = (isQuoted ? saved.replace(/\r\n?/g, '\n').replaceAll('""', '"') : saved).normalize();
  const trimmed = cell.trim();
  // A quote after a space, as in `a, "b"`, has not been taken as the start of a quoted cell.
  return cell.startsWith(' ') && /^"[^"]*"$/.test(trimmed) ? trimmed.slice(1, -1) : trimmed;
}
