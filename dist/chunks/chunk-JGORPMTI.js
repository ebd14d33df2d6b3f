import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  idleFilters,
  unselected
} from "./chunk-EHJ5I666.js";
import {
  filesIn,
  isReadable,
  readFolder,
  readOutputFile,
  selectDomain
} from "./chunk-KDAZYGQS.js";
import {
  COMPARISON_FILE,
  isSavedFor,
  savedFilesOf
} from "./chunk-5WKIYKKC.js";
import {
  passingOver,
  withoutLateVariables
} from "./chunk-233Z62RH.js";
import {
  namesIn
} from "./chunk-4CT362G5.js";
import {
  onExit
} from "./chunk-TAWWKZKW.js";
import {
  NOT_WRITTEN,
  displayPath,
  isFolder,
  nearbyName,
  stampOf
} from "./chunk-YTASG24W.js";
import {
  DriftgateError,
  collecting,
  distinct,
  problemsOf
} from "./chunk-KL3FAXB6.js";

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

// src/pipeline/model/results.ts
function shareOut(scenario, results, domains = scenario.domains) {
  const stored = scenario.domains.map(({ expected }) => expected);
  const { pool, leftOut, warnings } = scenario.failsUnchecked ? results : withoutLateVariables(results, stored);
  const selections = domains.map(selectionOf);
  const shares = domains.map(({ file }, index) => {
    const problems = [];
    const selected = collecting(problems, () => selectDomain(pool, { header: selections[index], file }));
    return selected ? { pools: [selected] } : { problems };
  });
  return {
    domains: shares,
    wholes: [
      new Map([pool, ...shares.flatMap((share) => "pools" in share ? share.pools : [])].flatMap((each) => [...each]))
    ],
    unchecked: [...leftOut, ...unselected(pool, [...selections, ...scenario.neighbours.selections])],
    warnings: [...warnings, ...domains.flatMap(({ file }, index) => idleFilters(pool, selections[index], file))]
  };
}
var selectionOf = ({ actualPrefix, filterFile }) => actualPrefix === void 0 ? filterFile.header : { filters: [""] };
function joinSeeds(seeds) {
  const domains = seeds[0].domains.map((first, index) => {
    const ofSeeds = seeds.map((results) => results.domains[index]);
    const pools = ofSeeds.flatMap((each) => "pools" in each ? each.pools : []);
    return ofSeeds.find((each) => "problems" in each) ?? { ...first, pools };
  });
  return {
    domains,
    wholes: seeds.flatMap(({ wholes }) => wholes),
    unchecked: distinct(seeds.flatMap(({ unchecked }) => unchecked)),
    warnings: distinct(seeds.flatMap(({ warnings }) => warnings))
  };
}

// src/pipeline/model/read-run.ts
async function readRun(scenario, path, written, seedCount) {
  if (written.fresh[0] === "") return readOneFile(scenario, path);
  const { fresh, passedOver } = modelFilesAmong(written.fresh, path, scenario);
  if (!fresh.some(isReadable)) throw new DriftgateError(nothingWritten(path, written));
  const folder = { ...written, path, fresh };
  const selecting = scenario.domains.filter(({ actualPrefix }) => actualPrefix === void 0);
  const parts = /* @__PURE__ */ new Map();
  for (const domain of scenario.domains.filter((each) => !selecting.includes(each)))
    parts.set([domain], await attempt([domain], () => readSavedFiles(scenario, domain, folder, seedCount)));
  const isSaved = (name) => scenario.neighbours.prefixes.some((prefix) => isSavedFor(prefix, name));
  if (selecting.length > 0) {
    const rest = await attempt(selecting, () => readWholeFolder(scenario, selecting, folder));
    const taken = new Set([...parts.values()].flatMap(({ wholes }) => namesIn(...wholes)));
    parts.set(selecting, { ...rest, unchecked: rest.unchecked.filter(({ name }) => !taken.has(name)) });
  }
  const untaken = selecting.length > 0 ? [] : fresh.filter((name) => !isSaved(name));
  const unread = [...passedOver, ...untaken].map((name) => ({
    kind: "file",
    name,
    detail: "no domain takes it"
  }));
  return joinParts(scenario, parts, unread);
}
async function readOneFile(scenario, path) {
  if (scenario.isOwnFile(path)) {
    const message = "This file is not the model's: it holds expected results, settings or a report.";
    throw new DriftgateError({ file: displayPath(path), message, remedy: 'Name what the model writes as "results".' });
  }
  return attempt(scenario.domains, async () => {
    const read = await readOutputFile(path);
    const shared = shareOut(scenario, read);
    const { disclaimer } = read;
    return { ...shared, domains: shared.domains.map((share) => "pools" in share ? { ...share, disclaimer } : share) };
  });
}
function modelFilesAmong(names, path, { isOwnFile, passOver }) {
  const written = names.filter((name) => !COMPARISON_FILE.test(name) && !isOwnFile(join(path, name)));
  const passedOver = passingOver(passOver, "file", written);
  return { fresh: written.filter((name) => !passedOver.has(name)), passedOver: [...passedOver.keys()] };
}
async function readSavedFiles({ name }, { actualPrefix, filterFile }, folder, seedCount) {
  const names = savedFilesOf(actualPrefix, name, folder, seedCount);
  const read = await Promise.all(names.map((each) => readOutputFile(join(folder.path, each), each)));
  const pools = read.map(({ pool }) => pool);
  const { filters, variables, filter_by_exclusion } = filterFile.header;
  const showsPatterns = !variables?.length && !filter_by_exclusion;
  const idle = showsPatterns ? idleFilters(pools[0], { filters }, filterFile.file) : [];
  return {
    domains: [{ pools, disclaimer: read[0].disclaimer }],
    wholes: pools,
    unchecked: read.flatMap(({ leftOut }) => leftOut),
    warnings: [...read.flatMap(({ warnings }) => warnings), ...idle]
  };
}
async function readWholeFolder(scenario, domains, { path, fresh, stale }) {
  const results = await readFolder(path, fresh);
  const shared = shareOut(scenario, results, domains);
  const old = modelFilesAmong(stale, path, scenario).fresh;
  for (const [index, domain] of domains.entries()) {
    const problem = await staleSourceOf(domain, results.pool, path, old);
    if (problem) shared.domains[index] = { problems: [problem] };
  }
  return shared;
}
async function attempt(domains, read) {
  try {
    return await read();
  } catch (error) {
    return { domains: domains.map(() => ({ problems: problemsOf(error) })), wholes: [], unchecked: [], warnings: [] };
  }
}
function joinParts(scenario, parts, unread) {
  const all = [...parts.values()];
  const shares = new Map(
    [...parts].flatMap(([domains, part]) => domains.map((each, index) => [each, part.domains[index]]))
  );
  const seeds = Math.max(...all.map(({ wholes }) => wholes.length));
  const wholeOf = (seed) => new Map(all.flatMap(({ wholes }) => [...wholes[seed] ?? wholes[0] ?? []]));
  return {
    domains: scenario.domains.map((domain) => shares.get(domain)),
    wholes: Array.from({ length: seeds }, (_, seed) => wholeOf(seed)),
    unchecked: [...unread, ...all.flatMap(({ unchecked }) => unchecked)],
    warnings: all.flatMap(({ warnings }) => warnings)
  };
}
function nothingWritten(path, { stale }) {
  const file = displayPath(path);
  if (stale.some((name) => name === "" || isReadable(name)))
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
async function staleSourceOf({ expected }, pool, path, stale) {
  const missing = stale.length ? [...expected.keys()].filter((name) => !pool.has(name)) : [];
  for (const name of missing.length ? stale : []) {
    const old = (await readFolder(path, [name]).catch(() => void 0))?.pool;
    if (!old || !missing.some((variable) => old.has(variable)) || [...old.keys()].some((variable) => pool.has(variable)))
      continue;
    return {
      file: displayPath(join(path, name)),
      message: "This file is stale: it is left from before this run.",
      remedy: `${NOT_WRITTEN} If it no longer should, delete the file.`
    };
  }
  return void 0;
}

// src/pipeline/model/written-files.ts
import { existsSync as existsSync2 } from "node:fs";
import { join as join2 } from "node:path";
function snapshotOf(results) {
  const names = !existsSync2(results) ? [] : isFolder(results) ? filesIn(results) : [""];
  return new Map(names.map((name) => [name, stampOf(join2(results, name))]));
}
function writtenSince(before, results) {
  const files = { fresh: [], stale: [] };
  for (const [name, stamp] of snapshotOf(results)) files[before.get(name) === stamp ? "stale" : "fresh"].push(name);
  return files;
}

export {
  runCommand,
  shareOut,
  joinSeeds,
  readRun,
  nothingWritten,
  snapshotOf,
  writtenSince
};
