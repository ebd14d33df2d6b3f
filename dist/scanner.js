import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  scanPath
} from "./chunks/chunk-QKJC3KQ6.js";
import "./chunks/chunk-UNP4JD7Z.js";
import "./chunks/chunk-IEWITOLE.js";
import "./chunks/chunk-VL4FVEEF.js";
import "./chunks/chunk-Z5V2NS3F.js";
import "./chunks/chunk-ZP3KX2AR.js";
import {
  collecting
} from "./chunks/chunk-QRZMPHBF.js";
import "./chunks/chunk-VX4HL5QL.js";

// src/formats/scanner.entry.ts
import { parentPort, workerData } from "node:worker_threads";
function memoryOf(scanned2) {
  const parts = scanned2.format === "table" ? scanned2.columns.values() : [scanned2.format === "json" ? scanned2.bytes : scanned2.list];
  const buffers = new Set(Array.from(parts, ({ buffer }) => buffer));
  return [...buffers].filter(({ byteLength }) => byteLength > Buffer.poolSize);
}
var problems = [];
var scanned = collecting(problems, () => scanPath(workerData));
parentPort.postMessage({ scanned, problems }, scanned && memoryOf(scanned));
