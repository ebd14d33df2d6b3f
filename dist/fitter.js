import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  processAnimal
} from "./chunks/chunk-CIU4SQNX.js";
import "./chunks/chunk-U76HOJCH.js";
import "./chunks/chunk-PSWMLGUT.js";
import "./chunks/chunk-FF3X56HY.js";
import "./chunks/chunk-2BVNIAUU.js";
import "./chunks/chunk-HCR43W2J.js";
import "./chunks/chunk-RSLP4X6Z.js";
import "./chunks/chunk-WVUYL4IM.js";
import "./chunks/chunk-K6D3K6WA.js";
import "./chunks/chunk-ML2EJ7UY.js";
import "./chunks/chunk-IEWITOLE.js";
import "./chunks/chunk-VL4FVEEF.js";
import "./chunks/chunk-Z5V2NS3F.js";
import "./chunks/chunk-ZP3KX2AR.js";
import {
  problemsOf
} from "./chunks/chunk-QRZMPHBF.js";
import "./chunks/chunk-J56YUNJT.js";
import "./chunks/chunk-VX4HL5QL.js";

// src/dairy/lactation/output/fitter.entry.ts
import { parentPort } from "node:worker_threads";
parentPort.on("message", (task) => {
  void processAnimal(task).catch((error) => ({ problems: problemsOf(error) })).then((answer) => {
    parentPort.postMessage(answer);
  });
});
