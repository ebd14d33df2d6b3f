import { once } from 'node:events';
import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { scanJson, type Scan, type ScanFault } from '../files/json/scanner.js';
import { displayPath } from '../files/paths.js';
import { readUtf8 } from '../files/read.js';
import { shippedUrl } from '../files/shipped.js';
import { endOfWarning } from './warning-line.js';

export const EXTENSION = /\.(json|jsonl|ndjson|csv|tsv)(\.gz)?$/i;

/** From this size on, scanning takes longer than starting a thread for it. */
const THREAD_BYTES = 16 << 20;

export interface ScannedFile {
  format: 'json' | 'lines' | 'table';
  /** For JSON, overwritten by the scan. */
  bytes: Buffer;
  /** Where the data starts, after any warning line. */
  start: number;
  scan?: Scan | ScanFault;
}

/** The format is taken from the file's extension, or else from its first character. */
export function scanIfJson(bytes: Buffer, file: string): ScannedFile {
  const start = endOfWarning(bytes);
  const extension = EXTENSION.exec(file)?.[1]?.toLowerCase();
  const looksLikeJson = start > 0 || /^\s*[[{]/.test(bytes.toString('latin1', 0, 4096));
  if (extension ? extension.endsWith('sv') : !looksLikeJson) return { format: 'table', bytes, start };
  if (extension === 'jsonl' || extension === 'ndjson') return { format: 'lines', bytes, start };
  return { format: 'json', bytes, start, scan: scanJson(bytes, start) };
}

/** A large file is read on a thread of its own, so that expected and actual results are scanned side by side. */
export async function scanFile(path: string): Promise<ScannedFile> {
  if (sizeOf(path) >= THREAD_BYTES) {
    const [scanned] = (await once(new Worker(shippedUrl('scanner.js'), { workerData: path }), 'message')) as [
      ScannedFile?,
    ];
    // Where the thread failed, doing the same here raises the error in its proper form.
    if (scanned)
      return { ...scanned, bytes: Buffer.from(scanned.bytes.buffer, scanned.bytes.byteOffset, scanned.bytes.length) };
  }
  return scanIfJson(readUtf8(path), displayPath(path));
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}
