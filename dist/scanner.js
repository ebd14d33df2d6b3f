import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  scanWhileReading
} from "./chunk-7SSRG5HT.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-TUQ47QQM.js";

// src/results/scanner.entry.ts
import { parentPort, workerData } from "node:worker_threads";
var scanned = scanWhileReading(workerData);
parentPort.postMessage(scanned, scanned && [scanned.bytes.buffer]);
