import { parentPort, workerData } from 'node:worker_threads';
import { readUtf8 } from '../files/read.js';
import { scanIfJson } from './scan-file.js';

try {
  const scanned = scanIfJson(readUtf8(workerData as string), workerData as string);
  parentPort!.postMessage(scanned, [scanned.bytes.buffer as ArrayBuffer]);
} catch {
  parentPort!.postMessage(undefined);
}
