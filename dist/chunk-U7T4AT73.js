import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  documentChunks
} from "./chunk-5W7Q2HJL.js";

// src/compare/patch/pool-edits.ts
var idOf = (path) => JSON.stringify(path);
var prefixesOf = (path) => path.map((_, depth) => path.slice(0, depth + 1));
function* poolEdits(expected, differences, reach) {
  const isPlain = isPlainJson(expected);
  const oldPath = (name) => expected.get(name).origin?.path ?? [name];
  const newPath = (name, { origin }) => isPlain && origin ? origin.path : [name];
  const valueOf = (actual) => documentChunks(actual, isPlain ? actual.origin?.form : void 0);
  const placesOf = (paths) => new Set(isPlain ? paths.flatMap(prefixesOf).map(idOf) : []);
  const taken = placesOf([...expected.keys()].map(oldPath));
  const moves = /* @__PURE__ */ new Map();
  const leaving = /* @__PURE__ */ new Set();
  const arriving = [];
  for (const difference of differences) {
    const { kind, name } = difference;
    if (kind === "removed") leaving.add(name);
    if (kind === "added") arriving.push([newPath(name, difference.actual), difference.actual]);
    if (kind === "changed") yield* difference.edits(oldPath(name), reach);
    if (kind !== "renamed") continue;
    const { newName, actual } = difference;
    const [from, path] = [oldPath(name), newPath(newName, actual)];
    if (idOf(from.slice(0, -1)) === idOf(path.slice(0, -1)) && !taken.has(idOf(path))) {
      moves.set(name, path);
      yield { op: "move", from, path };
      if (reach === "all" && !expected.get(name).values.equals(actual.values))
        yield { op: "replace", path, value: valueOf(actual) };
    } else {
      leaving.add(name);
      arriving.push([path, actual]);
    }
  }
  const standing = placesOf(
    [...expected.keys()].filter((name) => !leaving.has(name)).map((name) => moves.get(name) ?? oldPath(name))
  );
  const emptied = Array.from(leaving, (name) => prefixesOf(oldPath(name)).find((path) => !standing.has(idOf(path))));
  for (const path of new Map(emptied.map((each) => [idOf(each), each])).values()) yield { op: "remove", path };
  for (const [path, actual] of arriving) {
    for (const parent of prefixesOf(path).slice(0, -1)) {
      if (!standing.has(idOf(parent))) yield { op: "add", path: parent, value: ["{}"] };
      standing.add(idOf(parent));
    }
    yield { op: "add", path, value: valueOf(actual) };
  }
}
function isPlainJson(pool) {
  return [...pool.values()].some(({ origin }) => origin && (origin.form !== "entry" || origin.path.length > 1));
}

export {
  poolEdits,
  isPlainJson
};
