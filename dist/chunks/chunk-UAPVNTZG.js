import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fingerprintOf
} from "./chunk-4CT362G5.js";
import {
  pointerOf
} from "./chunk-HWRUTGMU.js";

// src/baseline/patch/format.ts
var FINGERPRINT_KEY = "driftgate_base_sha256";
function* formatPatch(edits, root, base) {
  const pointer = (path) => JSON.stringify(pointerOf([...root, ...path]));
  let isFirst = true;
  for (const edit of edits) {
    yield `${isFirst ? "[" : ","}
{"op":"${edit.op}"${edit.op === "move" ? `,"from":${pointer(edit.from)}` : ""},"path":${pointer(edit.path)}`;
    if ("value" in edit) yield* [',"value":', ...edit.value];
    yield isFirst && base ? `,"${FINGERPRINT_KEY}":"${fingerprintOf(base)}"}` : "}";
    isFirst = false;
  }
  yield isFirst ? "[]\n" : "\n]\n";
}

export {
  FINGERPRINT_KEY,
  formatPatch
};
