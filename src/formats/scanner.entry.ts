import { parentPort, workerData } from 'node:worker_threads';
import { scanWhileReading } from '../files/json/scan-while-reading.js';

const scanned = scanWhileReading(workerData as string);
parentPort!.postMessage(scanned, scanned && [scanned.bytes.buffer as ArrayBuffer]);
