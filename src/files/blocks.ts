// Reading a text a block at a time, so that only what is kept of it takes up memory.
import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { startOfPlainText } from './encoding.js';
import { Byte } from './json/ascii.js';
import { LIMITS } from './limits.js';
import { allocate } from './memory.js';
import { displayPath } from './paths.js';
import { peek } from './read.js';

/** Small enough to stay in the processor's cache while it is worked on. */
export const BLOCK_BYTES = 1 << 18;

/** A text in UTF-8 with no byte-order mark, on disk or in memory. */
export interface Content {
  file: string;
  size: number;
  /** Fills a buffer with the bytes from this position on. */
  read: (into: Buffer, position: number) => void;
  /** Gives up on a file whose lines prove not to be UTF-8. What is in memory has been decoded already. */
  check?: (lines: Buffer) => void;
}

export function contentOf(utf8: Buffer, file: string): Content {
  return { file, size: utf8.length, read: (into, position) => void utf8.copy(into, 0, position) };
}

class NotPlainText extends Error {}

/**
 * Runs a reader on a file as it lies on disk. Undefined unless that is a readable file of plain UTF-8 within the limit:
 * any other is for `readUtf8`, which decodes it whole or says what is wrong.
 */
export function withPlainFile<T>(path: string, reader: (content: Content) => T): T | undefined {
  let descriptor: number | undefined;
  try {
    const stats = statSync(path);
    // A pipe can be read only once.
    const start = stats.isFile() && stats.size <= LIMITS.fileBytes ? startOfPlainText(peek(path, 64)) : undefined;
    if (start === undefined || stats.size <= start) return undefined;
    const opened = (descriptor = openSync(path, 'r'));
    return reader({
      file: displayPath(path),
      size: stats.size - start,
      read: (into, position) => {
        giveUpUnless(readSync(opened, into, 0, into.length, start + position) === into.length);
      },
      check: (lines) => {
        giveUpUnless(isUtf8(lines));
      },
    });
  } catch (error) {
    if (error instanceof NotPlainText || (error instanceof Error && 'syscall' in error)) return undefined;
    throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function giveUpUnless(isPlain: boolean): void {
  if (!isPlain) throw new NotPlainText();
}

/** The first bytes of a text. They may end in the middle of a character. */
export function headOf({ file, size, read }: Content, length: number): Buffer {
  const head = allocate(Math.min(length, size), file);
  read(head, 0);
  return head;
}

/** All of a text, for pointing at a fault. */
export function wholeOf(content: Content): Buffer {
  const whole = headOf(content, content.size);
  content.check?.(whole);
  return whole;
}

/**
 * Puts the whole lines that follow a position at the start of a buffer, reading step by step until there is one. Gives
 * their length: 0 at the end of the text, or if not even one fits.
 */
export function readLines(content: Content, position: number, into: Buffer, step = BLOCK_BYTES): number {
  const left = content.size - position;
  const most = Math.min(left, into.length);
  for (let start = 0; start < most; start += step) {
    const block = into.subarray(start, Math.min(start + step, most));
    content.read(block, position + start);
    const end = start + block.length === left ? block.length : endOfLastLine(block);
    if (end === 0) continue;
    content.check?.(into.subarray(0, start + end));
    return start + end;
  }
  return 0;
}

/** A carriage return at the very end may be half of a line break. */
function endOfLastLine(block: Buffer): number {
  return block.lastIndexOf(Byte.LineFeed) + 1 || block.subarray(0, -1).lastIndexOf(Byte.CarriageReturn) + 1;
}
