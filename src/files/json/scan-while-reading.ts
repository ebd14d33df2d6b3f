import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { LIMITS } from '../limits.js';
import { Byte } from './ascii.js';
import { scanJson, type Scan } from './scanner.js';

const CHUNK_BYTES = 1 << 18;

export interface ScannedJson {
  bytes: Buffer;
  scan: Scan;
}

/**
 * Scans plain UTF-8 JSON as it is read, so that its indentation never takes up memory. Undefined for anything else,
 * and for any fault: those are for the general reader, which can say what is wrong and where.
 */
export function scanWhileReading(path: string): ScannedJson | undefined {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return scanFrom(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

function scanFrom(descriptor: number): ScannedJson | undefined {
  const { size } = fstatSync(descriptor);
  if (size > LIMITS.fileBytes) return undefined;
  const bytes = Buffer.allocUnsafeSlow(size);
  let position = 0;

  // No token spans a line break. What is read beyond the last one is read again.
  function refill(offset: number): number {
    for (let length = 0; ;) {
      const wanted = Math.min(CHUNK_BYTES, size - position - length);
      const count = wanted && readSync(descriptor, bytes, offset + length, wanted, position + length);
      const lineEnd = bytes.subarray(offset + length, offset + length + count).lastIndexOf(Byte.LineFeed) + 1;
      length += lineEnd || count;
      if (count > 0 && !lineEnd) continue;
      if (!isUtf8(bytes.subarray(offset, offset + length))) return 0;
      position += length;
      return length;
    }
  }
  const scan = scanJson(bytes, 0, refill);
  return position === size && 'index' in scan ? { bytes, scan } : undefined;
}
