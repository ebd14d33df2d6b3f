import { parentPort, workerData } from 'node:worker_threads';
import { collecting, type Problem } from '../files/problems.js';
import { scanPath, type ScannedFile } from './scan-content.js';
import type { Reply, Request } from './scan-file.js';

/** The memory to hand over and not copy. Node's own pool of small buffers cannot be. */
function memoryOf(scanned: ScannedFile): ArrayBuffer[] {
  const parts =
    scanned.format === 'table' ? scanned.columns.values() : [scanned.format === 'json' ? scanned.bytes : scanned.list];
  const buffers = new Set(Array.from(parts, ({ buffer }) => buffer as ArrayBuffer));
  return [...buffers].filter(({ byteLength }) => byteLength > Buffer.poolSize);
}

const { path, options } = workerData as Request;
const problems: Problem[] = [];
const scanned = collecting(problems, () => scanPath(path, options));
parentPort!.postMessage({ scanned, problems } satisfies Reply, scanned && memoryOf(scanned));
