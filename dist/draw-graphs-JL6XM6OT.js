import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  makeGraphs
} from "./chunk-F4UKC35H.js";
import "./chunk-MUFCJVZ6.js";
import "./chunk-Y2OD3DOD.js";
import "./chunk-RBJ4IZXR.js";
import "./chunk-VBJIY2UC.js";
import "./chunk-GXV3NEG7.js";
import "./chunk-6HCJX267.js";
import {
  readGraphFilters
} from "./chunk-3E5SDRVG.js";
import "./chunk-FUNXHJMH.js";
import "./chunk-ESFM3KTU.js";
import {
  readResults
} from "./chunk-BUTKU7VA.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-AHS5K3JY.js";
import {
  drawFigure
} from "./chunk-25KPBBVJ.js";
import "./chunk-6FWCM36R.js";
import "./chunk-YUKLQIAV.js";
import "./chunk-5YV2ZNZU.js";
import {
  writeFile
} from "./chunk-7VRZICRS.js";
import {
  displayPath,
  distinctFileNames
} from "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-N2CWKJGW.js";
import "./chunk-COVXPC6V.js";
import "./chunk-JBZ3EE73.js";
import "./chunk-S373GHZK.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";

// src/graphs/draw-graphs.ts
import { join } from "node:path";
async function drawGraphs(filterPath, resultsPath, { out, expected, ...options }) {
  const read = readGraphFilters(filterPath);
  const made = makeGraphs(read.filters, {
    ...options,
    actual: await readResults(resultsPath),
    expected: expected === void 0 ? void 0 : await readResults(expected)
  });
  const graphs = [];
  const names = distinctFileNames(
    made.graphs.map(({ title }) => (title.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? ["graph"]).join("-"))
  );
  for (const [index, { title, figure }] of made.graphs.entries()) {
    const path = out === void 0 ? void 0 : join(out, `${names[index]}.png`);
    if (path) writeFile(path, await drawFigure(figure));
    graphs.push({ title, file: path && displayPath(path) });
  }
  return { graphs, problems: [...read.problems, ...made.problems], warnings: [...read.warnings, ...made.warnings] };
}
export {
  drawGraphs
};
