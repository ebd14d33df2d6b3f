import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fileError
} from "./chunk-Z5V2NS3F.js";

// src/files/write.ts
import {
  appendFileSync,
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import { basename, dirname, join } from "node:path";
var BATCH_BYTES = 1 << 20;
function writeFile(path, content) {
  commit([stage(path, content, false)]);
}
function replaceFiles(files) {
  const staged = [];
  try {
    for (const [path, content] of files) staged.push(stage(path, content, true));
    commit(staged);
  } finally {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
  }
}
var GrowingFiles = class {
  staged = /* @__PURE__ */ new Map();
  /** `opening` is written before a file's first piece. */
  append(path, opening, piece) {
    if (!this.staged.has(path)) this.staged.set(path, stage(path, opening, false));
    try {
      appendFileSync(this.staged.get(path).temporary, piece);
    } catch (error) {
      throw fileError(path, error);
    }
  }
  finish() {
    commit([...this.staged.values()]);
  }
  /** Removes whatever is unfinished. */
  discard() {
    for (const { temporary } of this.staged.values()) rmSync(temporary, { force: true });
  }
};
function stage(path, content, flush) {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    const descriptor = openSync(temporary, "w");
    try {
      if (exists) fchmodSync(descriptor, statSync(target).mode);
      for (const batch of inBatches(content)) writeFileSync(descriptor, batch);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw fileError(path, error);
  }
  return { temporary, target };
}
function commit(staged) {
  for (const { temporary, target } of staged) {
    try {
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw fileError(target, error);
    }
  }
}
function* inBatches(content) {
  if (typeof content === "string" || content instanceof Uint8Array) {
    yield content;
    return;
  }
  const batch = Buffer.allocUnsafe(BATCH_BYTES);
  let used = 0;
  for (const chunk of content) {
    const mostBytes = typeof chunk === "string" ? chunk.length * 3 : chunk.length;
    if (used + mostBytes > BATCH_BYTES) {
      yield batch.subarray(0, used);
      used = 0;
    }
    if (mostBytes > BATCH_BYTES) {
      yield chunk;
    } else if (typeof chunk === "string") {
      used += batch.write(chunk, used);
    } else {
      batch.set(chunk, used);
      used += chunk.length;
    }
  }
  yield batch.subarray(0, used);
}
function concatenate(chunks) {
  return Buffer.concat(Array.from(chunks, (chunk) => typeof chunk === "string" ? Buffer.from(chunk) : chunk));
}

export {
  writeFile,
  replaceFiles,
  GrowingFiles,
  concatenate
};
