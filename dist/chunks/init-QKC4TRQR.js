import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  nothingWritten,
  runCommand,
  snapshotOf,
  writtenSince
} from "./chunk-JGORPMTI.js";
import {
  DEFAULT_CONFIG,
  DEFAULT_TIMEOUT_MINUTES,
  withDefaults
} from "./chunk-JF5AJLKF.js";
import {
  tryGit
} from "./chunk-YLIH4K73.js";
import "./chunk-EHJ5I666.js";
import {
  isReadable,
  readFolder,
  readOutputFile,
  selectDomain
} from "./chunk-KDAZYGQS.js";
import {
  RUFAS,
  holdsValues
} from "./chunk-5WKIYKKC.js";
import {
  isReportFile
} from "./chunk-TDRECQS4.js";
import {
  isUnaccounted,
  passOverFor
} from "./chunk-233Z62RH.js";
import "./chunk-VAS73C4Z.js";
import {
  firstFilterFile
} from "./chunk-63N2GHCC.js";
import "./chunk-TC4E7IQL.js";
import {
  exactly
} from "./chunk-JSJTDKTL.js";
import {
  poolOf
} from "./chunk-4CT362G5.js";
import "./chunk-XR2QSL2J.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-ESJ5XN6B.js";
import {
  literalPattern
} from "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import {
  rufasTimestamp
} from "./chunk-WUSSWSBU.js";
import {
  INSTALL_ACTION,
  PLACEHOLDER_ACTION,
  workflowsFor
} from "./chunk-FITA3AAR.js";
import {
  inert
} from "./chunk-CZMTDJGL.js";
import {
  unlessEmpty
} from "./chunk-B5TMU4DF.js";
import "./chunk-2BVNIAUU.js";
import "./chunk-CXEP6V27.js";
import "./chunk-E53W2RCE.js";
import {
  init_shipped,
  shippedUrl
} from "./chunk-K6D3K6WA.js";
import {
  replaceFiles,
  temporaryFolder,
  writeFile
} from "./chunk-TAWWKZKW.js";
import "./chunk-4NI5GXM4.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import {
  displayPath,
  distinctFileNames,
  readBytes,
  readText
} from "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  describeProblem,
  throwIfAny
} from "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";

// src/setup/init.ts
import { existsSync, readdirSync } from "node:fs";
import { join as join3, relative, resolve as resolve2, sep as sep2 } from "node:path";
import { fileURLToPath } from "node:url";
init_shipped();

// src/setup/first-results.ts
import { join, resolve } from "node:path";
async function firstResults(command, results, onOutput) {
  const path = resolve(results);
  const before = command ? snapshotOf(path) : /* @__PURE__ */ new Map();
  if (command) {
    const { failure } = await runCommand(
      { line: command, folder: process.cwd(), variables: {}, timeoutMinutes: DEFAULT_TIMEOUT_MINUTES },
      onOutput
    );
    if (failure) throw new DriftgateError(failure);
  }
  const files = writtenSince(before, path);
  if (files.fresh[0] === "") return readOutputFile(path);
  const names = files.fresh.filter((name) => !isReportFile(join(path, name)));
  if (!names.some(isReadable)) throw new DriftgateError(nothingWritten(path, files));
  return readFolder(path, names);
}

// src/setup/installed-from.ts
import { readFileSync } from "node:fs";
import { join as join2, sep } from "node:path";
var GITHUB_URL = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?#([\da-f]{40}|[\da-f]{64})$/i;
function installedFrom(folder) {
  return [...lockedUrls(folder), ...cloneUrls(folder)].find((url) => GITHUB_URL.test(url))?.replace(GITHUB_URL, "$1@$2");
}
function lockedUrls(folder) {
  const [, project, key] = /^(.*\/)(node_modules\/.+?)\/?$/.exec(folder.replaceAll(sep, "/")) ?? [];
  if (!project || !key) return [];
  const lock = ["node_modules/.package-lock.json", "package-lock.json"].map((name) => jsonIn(join2(project, name))).find(Boolean);
  const url = lock?.packages?.[key]?.resolved;
  return url ? [url] : [];
}
function cloneUrls(folder) {
  const ask = (...args) => tryGit(args, { cwd: folder });
  const { name } = jsonIn(join2(folder, "package.json")) ?? {};
  if (name !== "driftgate" || ask("rev-parse", "--show-prefix") !== "") return [];
  const commit = ask("rev-parse", "HEAD");
  if (!commit) return [];
  const remotes = /* @__PURE__ */ new Set(["origin", ...ask("remote")?.split("\n") ?? []]);
  return [...remotes].filter((remote) => ask("for-each-ref", "--contains", commit, `refs/remotes/${remote}/`)).map((remote) => `${ask("config", `remote.${remote}.url`) ?? ""}#${commit}`);
}
function jsonIn(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return void 0;
  }
}

// src/setup/propose-domains.ts
var MOST_DOMAINS = 12;
function proposeDomains(names) {
  const prefixOf = (name) => /^([^.]+)\./.exec(name)?.[1];
  const prefixes = [...new Set(names.flatMap((name) => prefixOf(name) ?? []))];
  if (prefixes.length < 2 || prefixes.length > MOST_DOMAINS) return [{ name: "Results", filters: [".*"] }];
  const hasOthers = names.some((name) => prefixOf(name) === void 0);
  const own = hasOthers ? prefixes : prefixes.slice(0, -1);
  const openings = own.map((prefix) => literalPattern(`${prefix}.`));
  const rest = hasOthers ? prefixes.includes("Other") ? "All others" : "Other" : prefixes.at(-1);
  return [
    ...own.map((name, index) => ({ name, filters: [`^${openings[index]}`] })),
    { name: rest, filters: [`^(?!${openings.join("|")})`] }
  ];
}

// src/setup/init.ts
async function init(options) {
  const kind = kindOf(options);
  if (kind !== "rufas" && kind !== "existing") refuseExisting([DEFAULT_CONFIG]);
  const files = await {
    rufas: () => [],
    existing: () => [],
    model: modelFiles,
    records: recordsFiles,
    example: exampleFiles
  }[kind](options);
  refuseExisting(files.map(([path]) => path));
  const { matrix } = options;
  const action = options.action ?? installedFrom(fileURLToPath(shippedUrl(".."))) ?? PLACEHOLDER_ACTION;
  const given = { run: options.run, results: options.results };
  const { config = DEFAULT_CONFIG, run, results, tasks } = kind === "rufas" ? withDefaults(given) : {};
  const root = tryGit(["rev-parse", "--show-toplevel"]) ?? process.cwd();
  const folder = relative(root, process.cwd()).replaceAll(sep2, "/") || void 0;
  const pythonInstall = (run ?? options.run)?.startsWith("python") ? installCommand() : void 0;
  const workflows = Object.entries(
    workflowsFor({ inputs: { config, run, results, tasks }, folder, pythonInstall, action, matrix })
  ).map(([name, text]) => [join3(root, ".github", name), text]);
  const kept = workflows.map(([path]) => path).filter((path) => existsSync(path));
  const written = [...files, ...workflows.filter(([path]) => !kept.includes(path))];
  replaceFiles(written);
  const install = join3(root, ".github", INSTALL_ACTION);
  return {
    kind,
    written: written.map(([path]) => displayPath(path)),
    kept: kept.map(displayPath),
    action: workflows.some(([path]) => path !== install && !kept.includes(path)) ? action : void 0,
    install: displayPath(install),
    options: kind === "rufas" ? given : {}
  };
}
function kindOf({ example, records, run, results }) {
  if (example) return "example";
  if (records) return "records";
  if (existsSync(RUFAS.config) && !existsSync(DEFAULT_CONFIG)) return "rufas";
  if (results) return "model";
  if (run)
    throw new DriftgateError({
      message: "It is not known where the model writes.",
      remedy: "Name that file or folder with --results."
    });
  if (existsSync(DEFAULT_CONFIG)) return "existing";
  const remedy = 'Give --run "python model.py" --results output.csv for a model of your own, --records milk.csv for milk records, or --example dairy.';
  throw new DriftgateError({
    message: "This is no RuFaS repository, so Driftgate must be told what to check.",
    remedy
  });
}
function refuseExisting(paths) {
  const remedy = 'Move it away to start afresh. To record new results, run "driftgate update".';
  throwIfAny(
    paths.filter((path) => existsSync(path)).map((path) => ({
      file: displayPath(path),
      message: "It is there already, and init overwrites nothing.",
      remedy
    }))
  );
}
function installCommand() {
  return existsSync("requirements.txt") ? "pip install -r requirements.txt" : existsSync("pyproject.toml") ? "pip install ." : "";
}
var pretty = (value) => `${JSON.stringify(value, null, 2)}
`;
var portable = (path) => relative(".", path).replaceAll(sep2, "/");
function filterFileOf(header, pool, file) {
  return firstFilterFile(header, selectDomain(pool, { header, file }), rufasTimestamp(/* @__PURE__ */ new Date()));
}
function projectFiles(scenario, pool, proposed) {
  const paths = distinctFileNames(proposed.map(({ name }) => name.toLowerCase())).map(
    (name) => `expected/${name}.json`
  );
  const domains = proposed.map(({ name }, index) => ({
    domain: name,
    expected_results_path: paths[index],
    tolerance: 0.1
  }));
  const settings = { unchecked: "fail", scenarios: { main: { ...scenario, domains } } };
  return [
    [DEFAULT_CONFIG, pretty(settings)],
    ...proposed.map((domain, index) => [paths[index], filterFileOf(domain, pool, paths[index])])
  ];
}
async function modelFiles({ run, results, onOutput }) {
  const { pool, leftOut, warnings } = await firstResults(run, results, onOutput);
  if (!holdsValues(pool, () => exactly)) {
    const message = "The results hold no values, so there is nothing to record.";
    throw new DriftgateError({ file: results, message, remedy: "See the model's output." });
  }
  const unread = leftOut.filter(isUnaccounted);
  for (const warning of [...warnings, ...unread.map(passedOverWarning)])
    onOutput(`warning: ${inert(describeProblem(warning))}
`);
  const pass_over = unlessEmpty(
    unread.map(
      (item) => passOverFor(
        item,
        `${item.detail}.`.replace(/^./, (first) => first.toUpperCase())
      )
    )
  );
  return projectFiles({ run, results: portable(results), pass_over }, pool, proposeDomains([...pool.keys()]));
}
var passedOverWarning = ({ name, detail }) => ({
  file: name,
  message: `This will not be checked: ${detail}.`,
  remedy: `It is listed under "pass_over" in ${DEFAULT_CONFIG}.`
});
async function dairyResults(farm) {
  const { runDairyModel } = await import("./run-LIJ4IGRQ.js");
  return poolOf(await runDairyModel(farm));
}
async function recordsFiles({ records }) {
  const scratch = temporaryFolder();
  try {
    writeFile(join3(scratch.path, "farm.json"), pretty({ lactation: { records: resolve2(records) } }));
    const pool = await dairyResults(join3(scratch.path, "farm.json"));
    return [
      ["farm.json", pretty({ lactation: { records: portable(records) } })],
      ...projectFiles({ model: "dairy" }, pool, proposeDomains([...pool.keys()]))
    ];
  } finally {
    scratch.remove();
  }
}
async function exampleFiles() {
  const source = fileURLToPath(shippedUrl("example-farm"));
  const names = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
  const pool = await dairyResults(join3(source, "farm.json"));
  const { scenarios } = JSON.parse(readText(join3(source, DEFAULT_CONFIG)));
  const expected = Object.values(scenarios).flatMap(
    ({ domains }) => domains.map(({ domain: name, expected_results_path: path }) => [
      path,
      filterFileOf({ name, filters: [`^${name}\\.`] }, pool, path)
    ])
  );
  return [...names.map((name) => [name, readBytes(join3(source, name))]), ...expected];
}
export {
  init
};
