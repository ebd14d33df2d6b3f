import { once } from 'node:events';
import { statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { fingerprintOf } from '../files/json/fingerprint.js';
import { scanWhileReading, type ScannedJson } from '../files/json/scan-while-reading.js';
import { scanJson, type Scan, type ScanFault } from '../files/json/scanner.js';
import { displayPath } from '../files/paths.js';
import { readUtf8 } from '../files/read.js';
import { shippedUrl } from '../files/shipped.js';
import { endOfWarning } from './json/warning-line.js';

export const EXTENSION = /\.(json|jsonl|ndjson|csv|tsv)(\.gz)?$/i;

/** From this size on, scanning takes longer than starting a thread for it. */
const LARGE_BYTES = 16 << 20;

export interface ScannedFile {
  format: 'json' | 'lines' | 'table';
  /** For JSON, overwritten by the scan. */
  bytes: Buffer;
  /** Where the data starts, after any warning line. */
  start: number;
  scan?: Scan | ScanFault;
  fingerprint?: string;
}

/** The format is taken from the file's extension, or else from its first character. */
export function scanIfJson(bytes: Buffer, file: string): ScannedFile {
  const start = endOfWarning(bytes);
  const extension = EXTENSION.exec(file)?.[1]?.toLowerCase();
  const looksLikeJson = start > 0 || /^\s*[[{]/.test(bytes.toString('latin1', 0, 4096));
  if (extension ? extension.endsWith('sv') : !looksLikeJson) return { format: 'table', bytes, start };
  const opensList = /^\s*\[\s*\{/.test(bytes.toString('latin1', 0, 4096));
  if ((extension === 'jsonl' || extension === 'ndjson') && !opensList) return { format: 'lines', bytes, start };
  return { format: 'json', bytes, start, scan: scanJson(bytes, start) };
}

/** How many large files have been asked for in this turn of the event loop. */
let together = 0;

/** Large JSON files that are asked for together are scanned side by side: the first here, and the others on threads. */
export async function scanFile(path: string): Promise<ScannedFile> {
  const isLargeJson = /\.json$/i.test(path) && sizeOf(path) >= LARGE_BYTES;
  const scanned = isLargeJson && (await (together++ === 0 ? scanHere(path) : scanOnThread(path)));
  return scanned ? { format: 'json', start: 0, ...scanned } : scanIfJson(readUtf8(path), displayPath(path));
}

async function scanHere(path: string): Promise<(ScannedJson & Pick<ScannedFile, 'fingerprint'>) | undefined> {
  await setImmediate();
  const hasCompany = together > 1;
  together = 0;
  const scanned = scanWhileReading(path);
  if (!scanned || !hasCompany) return scanned;
  // Expected results come first, and a patch needs their fingerprint. It is made while the threads are still busy.
  return { ...scanned, fingerprint: fingerprintOf({ text: scanned.bytes.subarray(0, scanned.scan.length) }) };
}

async function scanOnThread(path: string): Promise<ScannedJson | undefined> {
  const worker = new Worker(shippedUrl('scanner.js'), { workerData: path });
  const [scanned] = (await once(worker, 'message')) as [ScannedJson?];
  return scanned && { ...scanned, bytes: Buffer.from(scanned.bytes.buffer) };
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}
