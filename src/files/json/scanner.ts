import { LIMITS } from '../limits.js';
import { Byte } from './ascii.js';

/** Why a scan stopped, and at which byte of the source. */
export interface ScanFault {
  offset: number;
  expected:
    'value' | 'key' | 'colon' | 'separator' | 'digit' | 'string' | 'escape' | 'end' | 'less-depth' | 'fewer-keys';
}

export interface Scan {
  /** The length of the compact text, which now fills the start of the buffer. */
  length: number;
  /** One row of `INDEX_WIDTH` numbers for each member of an object that lies in no array, in document order. */
  index: Int32Array;
}

export enum IndexColumn {
  Depth,
  KeyStart,
  ValueStart,
  ValueEnd,
  SourceStart,
  SourceEnd,
}
export const INDEX_WIDTH = 6;

const WORDS = ['true', 'false', 'null', 'NaN', 'Infinity', '-Infinity'].map((word) => Buffer.from(word));
const ESCAPE = /^\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/;

enum Expect {
  Value,
  FirstValue,
  Key,
  FirstKey,
  Colon,
  Separator,
}

/**
 * Checks JSON syntax (with Python's NaN and Infinity), drops the white space in place, and indexes members, all in
 * one pass. Equal data then has equal bytes however it was indented, and most of a comparison is a memcmp.
 *
 * Every byte of every results file goes through this loop, which is why it is one function over local variables.
 */
export function scanJson(bytes: Buffer, start = 0): Scan | ScanFault {
  const end = bytes.length;
  const closers = new Uint8Array(LIMITS.nestingDepth + 1);
  const openRows = new Int32Array(LIMITS.nestingDepth + 1);
  let index = new Int32Array(64 * INDEX_WIDTH);
  let rows = 0;
  let depth = 0;
  let arrays = 0;
  let expect = Expect.Value;
  let from = start;
  let to = 0;

  while (from < end) {
    let byte = bytes[from]!;
    if (byte <= Byte.Space) {
      if (byte !== Byte.Space && byte !== Byte.LineFeed && byte !== Byte.CarriageReturn && byte !== Byte.Tab) break;
      do from++;
      while (from < end && bytes[from] === Byte.Space);
      continue;
    }

    if (expect === Expect.Colon) {
      if (byte !== Byte.Colon) break;
      bytes[to++] = byte;
      from++;
      expect = Expect.Value;
      continue;
    }

    if (byte === closers[depth] && expect !== Expect.Value && expect !== Expect.Key) {
      bytes[to++] = byte;
      from++;
      depth--;
      if (byte === Byte.CloseBracket) arrays--;
    } else if (expect === Expect.Separator) {
      if (byte !== Byte.Comma || depth === 0) break;
      bytes[to++] = byte;
      from++;
      expect = closers[depth] === Byte.CloseBrace ? Expect.Key : Expect.Value;
      continue;
    } else {
      const isKey = expect >= Expect.Key;
      if (isKey && byte !== Byte.Quote) break;
      if (arrays === 0 && depth > 0) {
        if (isKey) {
          if (rows === LIMITS.jsonKeys) return { offset: from, expected: 'fewer-keys' };
          if (rows * INDEX_WIDTH === index.length) index = doubled(index);
          openRows[depth] = rows++ * INDEX_WIDTH;
          index[openRows[depth]! + IndexColumn.Depth] = depth;
          index[openRows[depth]! + IndexColumn.KeyStart] = to;
        } else {
          index[openRows[depth]! + IndexColumn.ValueStart] = to;
          index[openRows[depth]! + IndexColumn.SourceStart] = from;
        }
      }

      if (byte === Byte.Quote) {
        do {
          if (byte === Byte.Backslash) {
            if (!ESCAPE.test(bytes.toString('latin1', from, from + 6))) return { offset: from, expected: 'escape' };
            bytes[to++] = byte;
            byte = bytes[++from]!;
          }
          bytes[to++] = byte;
          byte = ++from < end ? bytes[from]! : 0;
        } while (byte !== Byte.Quote && byte >= Byte.Space);
        if (byte !== Byte.Quote) return { offset: from, expected: 'string' };
        bytes[to++] = byte;
        from++;
        if (isKey) {
          expect = Expect.Colon;
          continue;
        }
      } else if (isDigit(byte) || (byte === Byte.Minus && bytes[from + 1] !== Byte.UpperI)) {
        // Each turn copies one byte that leads a part of the number (sign, point, exponent), then that part's digits.
        let part = byte === Byte.Minus ? 0 : -1;
        for (;;) {
          if (part >= 0) {
            bytes[to++] = byte;
            byte = ++from < end ? bytes[from]! : 0;
            if (part === 2 && (byte === Byte.Plus || byte === Byte.Minus)) {
              bytes[to++] = byte;
              byte = ++from < end ? bytes[from]! : 0;
            }
            if (!isDigit(byte)) return { offset: from, expected: 'digit' };
          }
          const isLoneZero = part <= 0 && byte === Byte.Zero;
          do {
            bytes[to++] = byte;
            byte = ++from < end ? bytes[from]! : 0;
          } while (isDigit(byte) && !isLoneZero);
          if (byte === Byte.Point && part < 1) part = 1;
          else if ((byte === Byte.LowerE || byte === Byte.UpperE) && part < 2) part = 2;
          else break;
        }
      } else if (byte === Byte.OpenBrace || byte === Byte.OpenBracket) {
        if (depth === LIMITS.nestingDepth) return { offset: from, expected: 'less-depth' };
        bytes[to++] = byte;
        from++;
        closers[++depth] = byte === Byte.OpenBrace ? Byte.CloseBrace : Byte.CloseBracket;
        if (byte === Byte.OpenBracket) arrays++;
        expect = byte === Byte.OpenBrace ? Expect.FirstKey : Expect.FirstValue;
        continue;
      } else {
        const wordEnd = from + wordLengthAt(bytes, from);
        if (wordEnd === from) break;
        while (from < wordEnd) bytes[to++] = bytes[from++]!;
      }
    }

    expect = Expect.Separator;
    if (arrays === 0 && depth > 0) {
      index[openRows[depth]! + IndexColumn.ValueEnd] = to;
      index[openRows[depth]! + IndexColumn.SourceEnd] = from;
    }
  }

  if (from < end || depth > 0 || expect !== Expect.Separator) return { offset: from, expected: nameOf(expect, depth) };
  return { length: to, index: index.slice(0, rows * INDEX_WIDTH) };
}

function isDigit(byte: number): boolean {
  return byte >= Byte.Zero && byte <= Byte.Nine;
}

function wordLengthAt(bytes: Buffer, offset: number): number {
  for (const word of WORDS) {
    let matched = 0;
    while (matched < word.length && bytes[offset + matched] === word[matched]) matched++;
    if (matched === word.length) return matched;
  }
  return 0;
}

function nameOf(expect: Expect, depth: number): ScanFault['expected'] {
  if (expect === Expect.Separator) return depth === 0 ? 'end' : 'separator';
  if (expect === Expect.Colon) return 'colon';
  return expect >= Expect.Key ? 'key' : 'value';
}

function doubled(index: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(index.length * 2);
  larger.set(index);
  return larger;
}
