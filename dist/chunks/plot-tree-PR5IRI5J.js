import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  thinned
} from "./chunk-DKM5XKDC.js";
import {
  representativeSample
} from "./chunk-7H4JSJXR.js";
import "./chunk-6ZFVRISJ.js";
import {
  readResults,
  unpackRecords
} from "./chunk-KDAZYGQS.js";
import {
  timeNameAmong
} from "./chunk-4CT362G5.js";
import "./chunk-ESJ5XN6B.js";
import "./chunk-DXI72Z3S.js";
import "./chunk-FF3X56HY.js";
import {
  drawFigure
} from "./chunk-2BVNIAUU.js";
import "./chunk-K6D3K6WA.js";
import {
  writeFile
} from "./chunk-TAWWKZKW.js";
import {
  EXTENSION
} from "./chunk-4NI5GXM4.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import {
  displayPath,
  isFolder,
  readBytes,
  toUtf8
} from "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import {
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import "./chunk-J56YUNJT.js";
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";

// src/graphs/frames/plot-tree.ts
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join as join2, resolve as resolve2 } from "node:path";

// src/graphs/frames/generators.ts
import { basename, dirname } from "node:path";
var MOST_PANELS = 6;
var defaults = {
  filter: (path) => EXTENSION.test(path) || /\.res(_\w+)?$/i.test(path),
  toIdentifiers: (path) => ({ folder: basename(dirname(path)), file: basename(path) }),
  sorting: ({ identifiers }) => Object.values(identifiers)[0]
};
var nameOf = ({ identifiers }) => Object.values(identifiers).join(", ");
var groupOf = ({ group }) => [group].flat().map(String).join(", ");
var distinct = (texts) => [...new Set(texts)];
function measuresOf(frames) {
  const names = distinct(frames.flatMap(({ columns }) => Object.keys(columns)));
  const time = names.length > 1 ? timeNameAmong(names) : void 0;
  return names.filter((name) => name !== time);
}
function panelPerMeasure(panelOf) {
  return {
    ...defaults,
    plot(frames, { draw }) {
      const measures = measuresOf(frames);
      const shown = measures.slice(0, MOST_PANELS);
      const panels = shown.map((measure, index) => ({
        ...panelOf(frames, measure),
        y: { label: measure },
        legend: index ? "none" : "top"
      }));
      const subtitle = measures.length > shown.length ? `The first ${shown.length} of ${measures.length} columns` : void 0;
      return draw({ subtitle, height: Math.max(600, 320 * panels.length), panels });
    }
  };
}
var line = panelPerMeasure((frames, measure) => {
  const time = timeNameAmong(Object.keys(frames[0].columns).filter((name) => name !== measure));
  const layers = frames.map((frame) => {
    const y = Float64Array.from(frame.columns[measure] ?? []);
    const times = time === void 0 ? void 0 : frame.columns[time];
    return { kind: "line", label: nameOf(frame), ...thinned({ x: y.map((_, row) => times?.[row] ?? row), y }) };
  });
  return { x: { label: time ?? "Step" }, layers };
});
var box = panelPerMeasure((frames, measure) => {
  const kindOf = (frame) => Object.values(frame.identifiers).filter((value) => ![frame.group].flat().includes(value)).join(", ");
  const groups = distinct(frames.map(groupOf));
  const layers = distinct(frames.map(kindOf)).map((kind) => {
    const valuesIn = (group) => frames.filter((frame) => groupOf(frame) === group && kindOf(frame) === kind).flatMap(({ columns }) => columns[measure] ?? []);
    return {
      kind: "boxes",
      label: kind || void 0,
      samples: groups.map((group) => representativeSample(valuesIn(group)))
    };
  });
  return { x: { names: groups }, layers };
});
var stackedBar = {
  ...defaults,
  plot(frames, { draw }) {
    const ends = frames.map(() => ({ up: 0, down: 0 }));
    const layers = measuresOf(frames).map((measure) => {
      const stretches = frames.map(({ columns }, index) => {
        const values = (columns[measure] ?? []).filter(Number.isFinite);
        const mean = values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
        const way = mean < 0 ? "down" : "up";
        return [ends[index][way], ends[index][way] += mean];
      });
      return {
        kind: "bars",
        label: measure,
        x: [...frames.keys()],
        base: stretches.map(([from]) => from),
        y: stretches.map(([, to]) => to)
      };
    });
    return draw({ panels: [{ x: { names: frames.map(nameOf) }, y: { label: "Mean" }, layers }] });
  }
};
var GENERATORS = /* @__PURE__ */ new Map([
  ["line", line],
  ["box", box],
  ["stacked-bar", stackedBar]
]);

// src/graphs/frames/interpret.ts
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

// src/graphs/frames/read-frame.ts
var PAIR_BYTES = 16;
async function readFrameData(path) {
  if (EXTENSION.test(path)) {
    const series = Array.from(
      unpackRecords(await readResults(path), [""]),
      ([name, { values }]) => [name, Array.from(values.numbers())]
    );
    return { columns: Object.fromEntries(series.filter(([, numbers]) => numbers.some(Number.isFinite))) };
  }
  const pairs = readPairs(readBytes(path), displayPath(path));
  return {
    pairs,
    columns: {
      initialization: pairs.map(([first]) => Number(first)),
      computation: pairs.map(([, second]) => Number(second))
    }
  };
}
function readPairs(bytes, file) {
  const text = asText(bytes, file);
  if (text !== void 0) {
    return text.split(/\r\n?|\n/).flatMap((line2, index) => {
      const [, first, second] = /^\s*([+-]?\d+)\s*[,;\s]\s*([+-]?\d+)\s*$/.exec(line2) ?? [];
      if (first && second) return [[BigInt(first), BigInt(second)]];
      if (line2.trim() === "") return [];
      throw new DriftgateError({
        file,
        line: index + 1,
        message: `Found "${line2.slice(0, 40)}".`,
        remedy: "Give two whole numbers on each line."
      });
    });
  }
  if (bytes.length % PAIR_BYTES !== 0) {
    const message = `The file holds ${bytes.length} bytes, which is no whole number of pairs of 64-bit integers, so it looks truncated.`;
    throw new DriftgateError({ file, message, remedy: "Write it again." });
  }
  return Array.from({ length: bytes.length / PAIR_BYTES }, (_, pair) => [
    bytes.readBigInt64LE(pair * PAIR_BYTES),
    bytes.readBigInt64LE(pair * PAIR_BYTES + 8)
  ]);
}
function asText(bytes, file) {
  try {
    const text = toUtf8(bytes, file).toString();
    return /^[\t\n\r -~]*$/.test(text) ? text : void 0;
  } catch {
    return void 0;
  }
}

// src/graphs/frames/interpret.ts
var INTERPRETER = /^interpret.*\.mjs$/i;
async function loadModule(path) {
  const file = displayPath(path);
  const exports = await blaming(file, "Loading it", () => import(pathToFileURL(resolve(path)).href));
  return { exports, file };
}
async function blaming(file, what, task) {
  try {
    return await task();
  } catch (error) {
    if (error instanceof DriftgateError) throw error;
    throw new DriftgateError({
      file,
      message: `${what} failed: ${error instanceof Error ? error.message : String(error)}.`,
      remedy: "Correct the module."
    });
  }
}
async function readFrames(root, fallback) {
  const frames = isFolder(root) ? await framesIn(resolve(root), [fallback]) : [];
  if (frames.length === 0) {
    throw new DriftgateError({
      file: displayPath(root),
      message: "No result file was accepted in this folder.",
      remedy: 'Check the path, and the "filter" that applies.'
    });
  }
  return frames.sort((a, b) => compareKeys([a.group].flat(), [b.group].flat()));
}
async function framesIn(folder, inherited) {
  const names = readdirSync(folder).filter((name) => !name.startsWith(".")).sort();
  const own = await Promise.all(
    names.filter((name) => INTERPRETER.test(name)).map((name) => loadModule(join(folder, name)))
  );
  const modules = [...own, ...inherited];
  function call(name, path, argument) {
    const module = modules.find(({ exports }) => typeof exports[name] === "function");
    if (!module) {
      const remedy = `Export "${name}" from an interpret*.mjs module in its folder or above, or from the generator.`;
      throw new DriftgateError({
        file: displayPath(path),
        message: `No "${name}" function applies to this file.`,
        remedy
      });
    }
    const run = module.exports[name];
    return blaming(module.file, `"${name}" of ${displayPath(path)}`, () => run(argument));
  }
  const frames = [];
  for (const path of names.filter((name) => !/\.[cm]?js$/i.test(name)).map((name) => join(folder, name))) {
    if (isFolder(path)) {
      frames.push(...await framesIn(path, modules));
    } else if (await call("filter", path, path)) {
      const frame = {
        path,
        identifiers: { ...await call("toIdentifiers", path, path) },
        ...await readFrameData(path)
      };
      frames.push({ ...frame, group: await call("sorting", path, frame) });
    }
  }
  return frames;
}
function compareKeys(a, b) {
  for (const [index, ours] of a.slice(0, b.length).entries()) {
    const theirs = b[index];
    const order = typeof ours === "number" && typeof theirs === "number" ? ours - theirs : String(ours).localeCompare(String(theirs), "en", { numeric: true });
    if (order) return order;
  }
  return a.length - b.length;
}

// src/graphs/frames/plot-tree.ts
var LARGE_FONT = 22;
var VIEWERS = { darwin: "open", win32: "explorer" };
async function plotTree(root, generator, options) {
  const module = await generatorOf(generator);
  const frames = await readFrames(root, module);
  async function draw(figure) {
    const path = options.dest ?? join2(mkdtempSync(join2(tmpdir(), "driftgate-")), "plot.png");
    if (!/\.png$/i.test(path))
      throw new DriftgateError({
        file: path,
        message: "Pictures are saved as PNG.",
        remedy: "End the name with .png."
      });
    writeFile(path, await drawFigure(options.large ? { ...figure, fontSize: LARGE_FONT } : figure));
    if (options.show) openOnScreen(resolve2(path));
  }
  await blaming(module.file, '"plot"', () => module.exports.plot(frames, { ...options, draw }));
  return frames;
}
async function generatorOf(name) {
  const own = GENERATORS.get(name);
  if (own) return { exports: own, file: name };
  if (!existsSync(name)) {
    throw new DriftgateError({
      key: "generator",
      message: `"${name}" is neither a generator of ours nor a file.`,
      remedy: suggestChoice(name, [...GENERATORS.keys()])
    });
  }
  const module = await loadModule(name);
  if (typeof module.exports.plot === "function") return module;
  throw new DriftgateError({
    file: module.file,
    message: 'The module exports no "plot".',
    remedy: "Export plot(frames, { dest, show, large })."
  });
}
function openOnScreen(path) {
  const viewer = spawn(VIEWERS[process.platform] ?? "xdg-open", [path], { detached: true, stdio: "ignore" });
  viewer.on("error", () => process.stderr.write(`No picture viewer was found. The picture is at ${path}.
`)).unref();
}
export {
  plotTree
};
