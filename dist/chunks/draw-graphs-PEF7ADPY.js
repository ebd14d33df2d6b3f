import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  makeGraphs
} from "./chunk-7JFDL2BD.js";
import "./chunk-DKM5XKDC.js";
import "./chunk-7H4JSJXR.js";
import "./chunk-BLDZBZ5R.js";
import "./chunk-6ZFVRISJ.js";
import "./chunk-ZHVU7AWB.js";
import {
  readGraphFilters
} from "./chunk-4DPTJSCV.js";
import "./chunk-H4HNXZXZ.js";
import "./chunk-24EC2AG4.js";
import "./chunk-BLI65XMN.js";
import "./chunk-HQYV2FJJ.js";
import {
  readResults
} from "./chunk-P36H6WC2.js";
import "./chunk-VTENLT5Z.js";
import "./chunk-OOFJWHRZ.js";
import "./chunk-RYI4N6H3.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-FF3X56HY.js";
import {
  drawFigure
} from "./chunk-2BVNIAUU.js";
import "./chunk-K6D3K6WA.js";
import {
  writeFile
} from "./chunk-ML2EJ7UY.js";
import "./chunk-QKJC3KQ6.js";
import "./chunk-UNP4JD7Z.js";
import "./chunk-IEWITOLE.js";
import "./chunk-VL4FVEEF.js";
import {
  displayPath,
  distinctFileNames
} from "./chunk-Z5V2NS3F.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-J56YUNJT.js";
import "./chunk-VX4HL5QL.js";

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
