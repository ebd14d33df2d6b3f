import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  makeGraphs
} from "./chunk-HUBJ6ESL.js";
import "./chunk-KX72EAN3.js";
import "./chunk-Y2OD3DOD.js";
import "./chunk-G5PHYJH6.js";
import "./chunk-SPAMOOJG.js";
import "./chunk-SEC7ZHQ2.js";
import "./chunk-4BLPIJN7.js";
import {
  readGraphFilters
} from "./chunk-S37LCMLL.js";
import "./chunk-5W7Q2HJL.js";
import "./chunk-RVY2KYYA.js";
import {
  readResults
} from "./chunk-4OYQTP2Z.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-AHS5K3JY.js";
import {
  drawFigure
} from "./chunk-25KPBBVJ.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-5YV2ZNZU.js";
import {
  writeFile
} from "./chunk-7VRZICRS.js";
import {
  displayPath,
  distinctFileNames
} from "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-7SSRG5HT.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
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
