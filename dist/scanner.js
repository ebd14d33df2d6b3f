import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  scanPath
} from "./chunks/chunk-4NI5GXM4.js";
import "./chunks/chunk-5ISDZ3TH.js";
import "./chunks/chunk-OOTIB3WS.js";
import "./chunks/chunk-MO4WWS2B.js";
import "./chunks/chunk-YTASG24W.js";
import "./chunks/chunk-L5HFNVSG.js";
import "./chunks/chunk-ZP3KX2AR.js";
import "./chunks/chunk-J56YUNJT.js";
import {
  collecting
} from "./chunks/chunk-KL3FAXB6.js";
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
