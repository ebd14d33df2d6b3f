import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  scanWhileReading
} from "./chunk-N2CWKJGW.js";
import "./chunk-COVXPC6V.js";
import "./chunk-JBZ3EE73.js";
import "./chunk-TUQ47QQM.js";

// src/results/scanner.entry.ts
import { parentPort, workerData } from "node:worker_threads";
var scanned = scanWhileReading(workerData);
parentPort.postMessage(scanned, scanned && [scanned.bytes.buffer]);
