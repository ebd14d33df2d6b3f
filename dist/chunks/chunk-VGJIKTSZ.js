import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  selectDomain
} from "./chunk-ZHVU7AWB.js";
import {
  onExit
} from "./chunk-FHWW2CV6.js";
import {
  COMPARISON_FILE,
  savedFilesOf
} from "./chunk-S2VM272M.js";
import {
  isFolder,
  readResultsFile,
  readResultsIn,
  resultsFilesIn
} from "./chunk-P36H6WC2.js";
import {
  stampOf
} from "./chunk-VL4FVEEF.js";
import {
  NOT_WRITTEN,
  displayPath,
  nearbyName
} from "./chunk-Z5V2NS3F.js";
import {
  DriftgateError,
  problemsOf
} from "./chunk-QRZMPHBF.js";

// src/pipeline/model/command.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";

// src/pipeline/model/environment.ts
var WITHHELD = /^(INPUT_|STATE_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|TOKEN)$|GITHUB_ARTIFACTS|GH_TOKEN$)/i;
function modelEnvironment(own) {
  return Object.fromEntries(Object.entries(own).filter(([name]) => !WITHHELD.test(name)));
}
var SECRET_NAME = /TOKEN|SECRET|PASSW|CREDENTIAL|KEY$/i;
var SHORTEST_SECRET = 8;
function withoutSecrets(log, environment) {
  return Object.entries(environment).reduce(
    (text, [name, value = ""]) => SECRET_NAME.test(name) && value.length >= SHORTEST_SECRET ? text.replaceAll(value, "***") : text,
    log
  );
}

// src/pipeline/model/process-tree.ts
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
function killTree(pid) {
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    return;
  }
  const tree = /* @__PURE__ */ new Set([pid]);
  const parents = parentsByProcess();
  for (const member of tree) for (const [child, parent] of parents) if (parent === member) tree.add(child);
  for (const target of [-pid, ...tree]) kill(target);
}
function killGroup(pid) {
  if (process.platform !== "win32") kill(-pid);
}
function kill(target) {
  try {
    process.kill(target, "SIGKILL");
  } catch {
  }
}
function parentsByProcess() {
  if (!existsSync("/proc/self/stat")) {
    const listing = spawnSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" }).stdout;
    return Array.from(listing?.matchAll(/(\d+)\s+(\d+)/g) ?? [], ([, child, parent]) => [
      Number(child),
      Number(parent)
    ]);
  }
  return readdirSync("/proc").flatMap((name) => {
    try {
      return /^\d+$/.test(name) ? [[Number(name), Number(/.*\) \S (\d+)/s.exec(readFileSync(`/proc/${name}/stat`, "latin1"))?.[1])]] : [];
    } catch {
      return [];
    }
  });
}

// src/pipeline/model/command.ts
var TAIL = { chars: 16e3, lines: 30, lineChars: 400 };
var DRAIN_MS = 2e3;
var SHELL_FINDS_NO_COMMAND = [127, 9009];
async function runCommand({ line, folder, variables, timeoutMinutes }, onOutput) {
  const child = spawn(line, {
    shell: true,
    cwd: folder,
    env: { ...modelEnvironment(process.env), ...variables },
    stdio: ["ignore", "pipe", "pipe"],
    detached: process.platform !== "win32"
  });
  let tail = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      tail = (tail + text).slice(-TAIL.chars);
      onOutput(text);
    });
  }
  const closed = new Promise((resolve) => child.on("close", resolve));
  const stop = () => {
    if (child.pid) killTree(child.pid);
  };
  const release = onExit(stop);
  const deadline = AbortSignal.timeout(Math.ceil(timeoutMinutes * 6e4));
  deadline.addEventListener("abort", stop);
  let failure;
  try {
    const [code, signal] = await once(child, "exit");
    failure = deadline.aborted ? tooSlow(timeoutMinutes) : failureOf(code, signal);
  } catch (error) {
    failure = { message: `The model could not be started: ${error.message}.`, remedy: 'Check "run".' };
  }
  deadline.removeEventListener("abort", stop);
  await Promise.race([closed, delay(DRAIN_MS, void 0, { ref: false })]);
  if (child.pid) killGroup(child.pid);
  child.stdout.destroy();
  child.stderr.destroy();
  release();
  const lines = withoutSecrets(stripVTControlCharacters(tail), process.env).trimEnd().split(/\r\n?|\n/);
  return {
    failure,
    log: lines.slice(-TAIL.lines).map((each) => each.slice(0, TAIL.lineChars)).join("\n")
  };
}
function tooSlow(minutes) {
  return {
    message: `The model timed out after ${minutes} min, and was stopped.`,
    remedy: 'If it needs longer, raise "timeout_minutes".'
  };
}
function failureOf(code, signal) {
  if (code === 0) return void 0;
  if (code === null)
    return { message: `The model was ended by ${signal}.`, remedy: "See its log. It may have run out of memory." };
  const remedy = SHELL_FINDS_NO_COMMAND.includes(code) ? 'The shell did not find the command: check "run", and that it is installed.' : "See its log.";
  return { message: `The model crashed with exit code ${code}.`, remedy };
}

// src/pipeline/model/read-run.ts
import { join } from "node:path";
async function readRun(scenario, path, files, seedCount) {
  const fresh = files.fresh.filter((name) => !COMPARISON_FILE.test(name));
  if (fresh.length === 0) throw new DriftgateError(nothingWritten(path, files));
  let shared;
  const whole = /* @__PURE__ */ new Map();
  async function resultsOf(domain) {
    if (domain.actualPrefix !== void 0 && fresh[0] !== "") {
      const names = savedFilesOf(domain.actualPrefix, scenario.name, { ...files, path, fresh }, seedCount);
      const read = await Promise.all(names.map((name) => readResultsFile(join(path, name))));
      for (const [name, variable] of read[0].pool) whole.set(name, variable);
      return { pools: read.map(({ pool: pool2 }) => pool2), disclaimer: read[0].disclaimer };
    }
    shared ??= fresh[0] === "" ? readResultsFile(path) : readResultsIn(path, fresh).then((pool2) => ({ pool: pool2 }));
    const { pool, disclaimer } = await shared;
    for (const [name, variable] of pool) whole.set(name, variable);
    await refuseStale(domain, pool, path, files.stale);
    return { pools: [domain.actualPrefix === void 0 ? selectDomain(pool, domain.filterFile) : pool], disclaimer };
  }
  const domains = [];
  for (const domain of scenario.domains) {
    domains.push(await resultsOf(domain).catch((error) => ({ problems: problemsOf(error) })));
  }
  return { domains, whole };
}
function nothingWritten(path, { stale }) {
  const file = displayPath(path);
  if (stale.length > 0)
    return {
      file,
      message: "These results are stale: they are left from before this run, which wrote none.",
      remedy: NOT_WRITTEN
    };
  return {
    file,
    message: "The results are missing: there is no JSON, JSON Lines, CSV or TSV file here.",
    remedy: nearbyName(path) ?? NOT_WRITTEN
  };
}
async function refuseStale({ expected }, pool, path, stale) {
  const missing = stale.length ? [...expected.keys()].filter((name) => !pool.has(name)) : [];
  for (const name of missing.length ? stale : []) {
    const old = await readResultsIn(path, [name]).catch(() => void 0);
    const isOnlySource = old && missing.some((variable) => old.has(variable)) && ![...old.keys()].some((variable) => pool.has(variable));
    if (isOnlySource) {
      throw new DriftgateError({
        file: displayPath(join(path, name)),
        message: "This file is stale: it is left from before this run.",
        remedy: `${NOT_WRITTEN} If it no longer should, delete the file.`
      });
    }
  }
}

// src/pipeline/model/written-files.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join2 } from "node:path";
function snapshotOf(results) {
  const names = !existsSync2(results) ? [] : isFolder(results) ? resultsFilesIn(results) : [""];
  return new Map(names.map((name) => [name, stampOf(join2(results, name))]));
}
function writtenSince(before, results) {
  const files = { fresh: [], stale: [] };
  for (const [name, stamp] of snapshotOf(results)) files[before.get(name) === stamp ? "stale" : "fresh"].push(name);
  return files;
}

export {
  runCommand,
  readRun,
  nothingWritten,
  snapshotOf,
  writtenSince
};
