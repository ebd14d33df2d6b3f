import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  holdsDocument
} from "./chunk-U3RWZXOW.js";
import {
  Layout,
  inAscii
} from "./chunk-63N2GHCC.js";
import {
  SavedFile
} from "./chunk-W5V5YH4B.js";
import {
  FINGERPRINT_KEY
} from "./chunk-UAPVNTZG.js";
import {
  cellsAgree,
  exactly
} from "./chunk-JSJTDKTL.js";
import {
  RESULTS_KEY,
  decodeValue,
  fingerprintOf
} from "./chunk-4CT362G5.js";
import {
  fast_json_patch_default
} from "./chunk-HWRUTGMU.js";
import {
  concatenate,
  replaceFiles
} from "./chunk-TAWWKZKW.js";
import {
  indexJson
} from "./chunk-5ISDZ3TH.js";
import {
  decodeString,
  elementsOf,
  kindOf,
  membersOf
} from "./chunk-MO4WWS2B.js";
import {
  displayPath,
  readUtf8
} from "./chunk-YTASG24W.js";
import {
  DriftgateError
} from "./chunk-KL3FAXB6.js";

// src/baseline/patch/apply.ts
var KEY_PREFIX = ":";
function baseOf(patch) {
  const [first] = kindOf(patch) === "array" ? elementsOf(patch) : [];
  return first && kindOf(first) === "object" ? textIn(new Map(membersOf(first)), FINGERPRINT_KEY) : void 0;
}
function applyPatch(document, patch, patchFile) {
  const remedy = 'Make the patch again with "driftgate check".';
  if (kindOf(patch) !== "array")
    throw new DriftgateError({ file: patchFile, message: "A JSON Patch is a list of operations.", remedy });
  const texts = [document];
  const close = (text) => texts.push(text) - 1;
  const holder = { root: 0 };
  function openTo(pointer) {
    if (pointer === void 0 || !/^(\/|$)/.test(pointer)) return pointer;
    const steps = ["root"];
    let parent = holder;
    for (const step of pointer.split("/").slice(1)) {
      const key = fast_json_patch_default.unescapePathComponent(steps.at(-1));
      let node = Object.hasOwn(parent, key) ? parent[key] : void 0;
      if (typeof node === "number") node = parent[key] = opened(node, texts[node], close);
      steps.push(Array.isArray(node) ? step : KEY_PREFIX + step);
      parent = typeof node === "object" ? node : {};
    }
    return `/${steps.join("/")}`;
  }
  const run = (op, pointer, value) => fast_json_patch_default.applyOperation(holder, { op, path: openTo(pointer), value }, true);
  const get = (pointer) => {
    const operation = { op: "_get", path: openTo(pointer), value: 0 };
    fast_json_patch_default.applyOperation(holder, operation, true);
    return operation.value;
  };
  for (const [index, text] of [...elementsOf(patch)].entries()) {
    const members = new Map(kindOf(text) === "object" ? membersOf(text) : []);
    const [op, path, from, value] = [
      textIn(members, "op"),
      textIn(members, "path"),
      textIn(members, "from"),
      members.get("value")
    ];
    const refusal = (reason) => new DriftgateError({
      file: patchFile,
      key: `operation ${index + 1}`,
      message: `It fails at "${path ?? ""}": ${reason}.`,
      remedy
    });
    try {
      if (op === "test") {
        const found = decodeValue(concatenate(chunksOf(get(path), texts)), 0);
        if (!cellsAgree(found, value && decodeValue(value, 0), exactly)) throw refusal("the value there is another");
      } else if (op === "move" || op === "copy") {
        const taken = structuredClone(get(from));
        if (op === "move") run("remove", from);
        run("add", path, taken);
      } else {
        run(op, path, value && close(value));
      }
    } catch (error) {
      throw error instanceof fast_json_patch_default.JsonPatchError ? refusal(error.message.split("\n")[0].toLowerCase()) : error;
    }
  }
  if (!Object.hasOwn(holder, "root")) {
    throw new DriftgateError({ file: patchFile, message: "The patch removes the whole document.", remedy });
  }
  return concatenate(chunksOf(holder.root, texts));
}
function textIn(members, key) {
  const text = members.get(key);
  return text && kindOf(text) === "string" ? decodeString(text) : void 0;
}
function opened(closed, text, close) {
  const kind = kindOf(text);
  if (kind === "array") return Array.from(elementsOf(text), close);
  if (kind !== "object") return closed;
  return Object.fromEntries(Array.from(membersOf(text), ([key, value]) => [KEY_PREFIX + key, close(value)]));
}
function* chunksOf(tree, texts) {
  if (typeof tree === "number") {
    yield texts[tree];
    return;
  }
  const isArray = Array.isArray(tree);
  yield isArray ? "[" : "{";
  for (const [index, [key, child]] of Object.entries(tree).entries()) {
    yield (index ? "," : "") + (isArray ? "" : `${JSON.stringify(key.slice(KEY_PREFIX.length))}:`);
    yield* chunksOf(child, texts);
  }
  yield isArray ? "]" : "}";
}

// src/baseline/apply.ts
function apply(patchPath, path) {
  const [patchFile, file] = [displayPath(patchPath), displayPath(path)];
  const patch = indexJson(readUtf8(patchPath), { file: patchFile, reload: () => readUtf8(patchPath) }).text;
  const saved = new SavedFile(path);
  const { root } = saved.parse();
  if (!root) {
    throw new DriftgateError({
      file,
      message: "Only a JSON object can be patched.",
      remedy: "To accept a table, copy the new file over the old one."
    });
  }
  const base = baseOf(patch);
  if (base !== void 0 && base !== fingerprintOf(root)) {
    const remedy = 'If it is applied already, nothing is left to do. Otherwise make a new one with "driftgate check".';
    throw new DriftgateError({
      file,
      message: `The file has changed since ${patchFile} was made, or the patch is for another.`,
      remedy
    });
  }
  const patched = applyPatch(root.text, patch, patchFile);
  const operations = [...elementsOf(patch)].length;
  if (kindOf(patched) !== "object")
    throw new DriftgateError({
      file: patchFile,
      message: "The patch leaves no JSON object.",
      remedy: "Check that it is for this file."
    });
  if (operations > 0) {
    const content = laidOut(patched, root, new Layout(saved.text));
    saved.verify(content, (written) => holdsDocument(written, patched));
    replaceFiles([saved.replacedBy(content)]);
  }
  return { file, operations, is_verified: base !== void 0 };
}
function laidOut(patched, root, layout) {
  const members = Array.from(membersOf(patched), ([key, text]) => {
    const old = root.members?.get(key);
    if (old?.text.equals(text)) return [key, [layout.asSaved(old)]];
    if (key !== RESULTS_KEY || kindOf(text) !== "object") return [key, inAscii([text])];
    const oldVariables = old?.members;
    const variables = Array.from(membersOf(text), ([name, value]) => {
      const saved = oldVariables?.get(name);
      return [name, saved?.text.equals(value) ? [layout.onOneLine(saved)] : inAscii([value])];
    });
    return [key, layout.variables(variables)];
  });
  return layout.awaitingReview(members);
}

export {
  apply
};
