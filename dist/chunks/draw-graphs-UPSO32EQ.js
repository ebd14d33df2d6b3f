import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  makeGraphs
} from "./chunk-LT3UFVNU.js";
import "./chunk-DKM5XKDC.js";
import {
  readGraphFilters
} from "./chunk-7QW3HBKA.js";
import "./chunk-7H4JSJXR.js";
import "./chunk-QDW4W2AJ.js";
import "./chunk-6ZFVRISJ.js";
import {
  readResults
} from "./chunk-KDAZYGQS.js";
import "./chunk-VAS73C4Z.js";
import "./chunk-4CT362G5.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-ESJ5XN6B.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-FF3X56HY.js";
import {
  drawFigure
} from "./chunk-2BVNIAUU.js";
import "./chunk-K6D3K6WA.js";
import {
  writeFile
} from "./chunk-TAWWKZKW.js";
import "./chunk-4NI5GXM4.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import {
  displayPath,
  distinctFileNames
} from "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-J56YUNJT.js";
import "./chunk-KL3FAXB6.js";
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
