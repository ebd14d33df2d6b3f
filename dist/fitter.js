import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  processAnimal
} from "./chunks/chunk-XRCFVUF6.js";
import "./chunks/chunk-TAOPWQY6.js";
import "./chunks/chunk-6US2QL6G.js";
import "./chunks/chunk-FF3X56HY.js";
import "./chunks/chunk-HCR43W2J.js";
import "./chunks/chunk-2BVNIAUU.js";
import "./chunks/chunk-CXEP6V27.js";
import "./chunks/chunk-E53W2RCE.js";
import "./chunks/chunk-K6D3K6WA.js";
import "./chunks/chunk-TAWWKZKW.js";
import "./chunks/chunk-OOTIB3WS.js";
import "./chunks/chunk-MO4WWS2B.js";
import "./chunks/chunk-YTASG24W.js";
import "./chunks/chunk-L5HFNVSG.js";
import "./chunks/chunk-ZP3KX2AR.js";
import "./chunks/chunk-J56YUNJT.js";
import {
  problemsOf
} from "./chunks/chunk-KL3FAXB6.js";
import "./chunks/chunk-VX4HL5QL.js";

// src/dairy/lactation/output/fitter.entry.ts
import { parentPort } from "node:worker_threads";
parentPort.on("message", (task) => {
  void processAnimal(task).catch((error) => ({ problems: problemsOf(error) })).then((answer) => {
    parentPort.postMessage(answer);
  });
});
