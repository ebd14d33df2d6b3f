import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fileError,
  namesInside,
  targetOf
} from "./chunk-YTASG24W.js";

// src/files/temporary.ts
import { createHash } from "node:crypto";
import { lstatSync, mkdtempSync, rmSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

// src/files/on-exit.ts
import { constants } from "node:os";
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var cleanUps = [];
var isListening = false;
var lingering;
function runCleanUps() {
  while (cleanUps.length > 0) cleanUps.pop()();
}
function exitBy(signal) {
  process.exit(128 + constants.signals[signal]);
}
function listen(isWanted) {
  if (isWanted === isListening) return;
  isListening = isWanted;
  const method = isWanted ? "on" : "off";
  process[method]("exit", runCleanUps);
  for (const signal of SIGNALS) process[method](signal, exitBy);
}
function stopListeningAfterOneTurn() {
  clearImmediate(lingering);
  lingering = setImmediate(() => {
    lingering = setImmediate(() => {
      listen(cleanUps.length > 0);
    });
  });
}
function onExit(cleanUp) {
  cleanUps.push(cleanUp);
  listen(true);
  return () => {
    if (cleanUps.includes(cleanUp)) cleanUps.splice(cleanUps.indexOf(cleanUp), 1);
    stopListeningAfterOneTurn();
  };
}

// src/files/temporary.ts
var MACHINE = createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
var OWN_MARK = `driftgate-${MACHINE}-${process.pid}`;
var MARKED = /^\.(?<subject>.+)\.driftgate-(?<machine>[\da-f]{8})-(?<pid>\d+)\.(?<kind>tmp|hidden)\w*$/;
var UNMARKED = /^\.(?<subject>.+)\.(?<pid>\d+)\.(?<kind>tmp)$/;
var DAY_MS = 24 * 60 * 60 * 1e3;
var temporaryPath = (target, kind) => join(dirname(target), `.${basename(target)}.${OWN_MARK}.${kind}`);
function temporariesOf(target, kind) {
  return temporariesIn(dirname(target), [MARKED, UNMARKED]).filter(
    (each) => each.subject === basename(target) && each.kind === kind
  );
}
function clearLeftoversIn(folder) {
  removeAbandoned(temporariesIn(folder, [MARKED]).filter(({ kind }) => kind === "tmp"));
}
function clearLeftoversOf(target) {
  removeAbandoned(temporariesOf(target, "tmp"));
}
function temporaryFolder() {
  clearLeftoversIn(tmpdir());
  const path = mkdtempSync(join(tmpdir(), `.scratch.${OWN_MARK}.tmp`));
  const remove = () => {
    release();
    rmSync(path, { recursive: true, force: true });
  };
  const release = onExit(remove);
  return { path, remove };
}
function temporariesIn(folder, patterns) {
  return namesInside(folder).flatMap((name) => {
    const parts = patterns.map((pattern) => pattern.exec(name)?.groups).find(Boolean);
    if (!parts) return [];
    const { subject, kind, machine = MACHINE, pid } = parts;
    const state = machine === MACHINE ? stateOf(Number(pid)) : "elsewhere";
    return { path: join(folder, name), subject, kind, state };
  });
}
function stateOf(pid) {
  try {
    process.kill(pid, 0);
    return "running";
  } catch (error) {
    return error.code === "EPERM" ? "running" : "ended";
  }
}
function removeAbandoned(files) {
  for (const { path, state } of files) {
    try {
      if (state === "ended" || state === "elsewhere" && Date.now() - lstatSync(path).mtimeMs > DAY_MS)
        rmSync(path, { recursive: true });
    } catch {
    }
  }
}

// src/files/write.ts
import {
  appendFileSync,
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync as rmSync2,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname as dirname2 } from "node:path";
var BATCH_BYTES = 1 << 20;
function writeFile(path, content) {
  commit([stage(path, content, false)]);
}
function replaceFiles(files) {
  const staged = [];
  try {
    for (const [path, content] of files) staged.push(stage(path, content, true));
    for (const [, , lastCheck] of files) lastCheck?.();
    commit(staged);
  } finally {
    for (const { discard } of staged) discard();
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
    for (const { discard } of this.staged.values()) discard();
  }
};
var cleared = /* @__PURE__ */ new Set();
function stage(path, content, flush) {
  const exists = existsSync(path);
  const target = targetOf(path);
  const folder = dirname2(target);
  const temporary = temporaryPath(target, "tmp");
  const discard = () => {
    release();
    if (existsSync(temporary)) rmSync2(temporary);
  };
  const release = onExit(discard);
  try {
    mkdirSync(folder, { recursive: true });
    if (!cleared.has(folder)) clearLeftoversIn(folder);
    cleared.add(folder);
    const descriptor = openSync(temporary, "w");
    try {
      if (exists) fchmodSync(descriptor, statSync(target).mode);
      for (const batch of inBatches(content)) writeFileSync(descriptor, batch);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    discard();
    throw fileError(path, error);
  }
  return { temporary, target, discard };
}
function commit(staged) {
  for (const { temporary, target, discard } of staged) {
    try {
      renameSync(temporary, target);
    } catch (error) {
      throw fileError(target, error);
    } finally {
      discard();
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
  onExit,
  temporaryPath,
  temporariesOf,
  clearLeftoversIn,
  clearLeftoversOf,
  temporaryFolder,
  writeFile,
  replaceFiles,
  GrowingFiles,
  concatenate
};
