import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  processAnimal
} from "./chunk-TO5Q2ATV.js";
import "./chunk-VBB4PDXG.js";
import "./chunk-XOJ3JSMX.js";
import "./chunk-AHS5K3JY.js";
import "./chunk-25KPBBVJ.js";
import "./chunk-BZW4YSIK.js";
import "./chunk-P4XERN4I.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-S373GHZK.js";
import {
  problemsOf
} from "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";

// src/dairy/lactation/output/fitter.entry.ts
import { parentPort } from "node:worker_threads";
parentPort.on("message", (task) => {
  void processAnimal(task).catch((error) => ({ problems: problemsOf(error) })).then((answer) => {
    parentPort.postMessage(answer);
  });
});
