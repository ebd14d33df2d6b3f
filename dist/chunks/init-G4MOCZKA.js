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
} from "./chunk-N7GCULVB.js";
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
} from "./chunk-AITYOP7D.js";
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
import { join as join2, relative, resolve as resolve2, sep } from "node:path";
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

// src/setup/workflows/driftgate-commands.yml
var driftgate_commands_default = "# Updates and approves expected results from a comment, a label or a manual run.\n# The jobs that run the model cannot write, and the jobs that can write run none of the pull request's code.\nname: Driftgate commands\n\non:\n  issue_comment:\n    types: [created]\n  pull_request:\n    types: [labeled]\n  workflow_dispatch:\n    inputs:\n      domains:\n        description: The domains to update, or nothing for all\n        required: false\n\npermissions: {}\n\njobs:\n  authorise:\n    if: >-\n      github.event_name == 'workflow_dispatch' || github.event.label.name == 'driftgate:update' ||\n      (github.event.issue.pull_request && contains(github.event.comment.body, '/driftgate'))\n    runs-on: ubuntu-latest\n    permissions:\n      contents: read\n      pull-requests: write\n    outputs:\n      command: ${{ steps.driftgate.outputs.command }}\n      sha: ${{ steps.driftgate.outputs.sha }}\n      request: ${{ steps.driftgate.outputs.request }}\n    steps:\n      - uses: driftgate/driftgate@v0\n        id: driftgate\n        with:\n          mode: authorise\n          domains: ${{ inputs.domains }}\n\n  update:\n    needs: authorise\n    if: needs.authorise.outputs.command == 'update'\n    runs-on: ubuntu-latest\n    permissions:\n      contents: read\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          ref: ${{ needs.authorise.outputs.sha }}\n          persist-credentials: false\n      # Install what your model needs here.\n      - uses: driftgate/driftgate@v0\n        with:\n          mode: update\n          request: ${{ needs.authorise.outputs.request }}\n          config: driftgate.json\n      - uses: actions/upload-artifact@v6\n        if: ${{ !cancelled() }}\n        with:\n          name: driftgate-update\n          path: driftgate-report\n\n  commit:\n    needs: [authorise, update]\n    if: ${{ !cancelled() && needs.authorise.outputs.command != '' }}\n    runs-on: ubuntu-latest\n    permissions:\n      contents: write\n      pull-requests: write\n    outputs:\n      sha: ${{ steps.driftgate.outputs.sha }}\n      request: ${{ steps.driftgate.outputs.request }}\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          ref: ${{ needs.authorise.outputs.sha }}\n          persist-credentials: false\n      - uses: actions/download-artifact@v7\n        if: needs.authorise.outputs.command == 'update'\n        continue-on-error: true # the next step answers that the update failed\n        with:\n          name: driftgate-update\n          path: ${{ runner.temp }}/update\n      - uses: driftgate/driftgate@v0\n        id: driftgate\n        with:\n          mode: commit\n          request: ${{ needs.authorise.outputs.request }}\n          reports: ${{ runner.temp }}/update\n          config: driftgate.json\n\n  # A commit by the workflow's own token starts no ordinary run, so it is checked here.\n  check:\n    needs: commit\n    if: ${{ !cancelled() && needs.commit.outputs.sha != '' }}\n    runs-on: ubuntu-latest\n    permissions:\n      contents: read\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          ref: ${{ needs.commit.outputs.sha }}\n          persist-credentials: false\n      # Install what your model needs here.\n      - uses: driftgate/driftgate@v0\n        continue-on-error: true # the verdict goes into the commit status\n        with:\n          mode: check\n          request: ${{ needs.commit.outputs.request }}\n          config: driftgate.json\n      - uses: actions/upload-artifact@v6\n        with:\n          name: driftgate-report\n          path: driftgate-report\n\n  report:\n    needs: [commit, check]\n    if: ${{ !cancelled() && needs.commit.outputs.sha != '' }}\n    runs-on: ubuntu-latest\n    permissions:\n      contents: write\n      pull-requests: write\n      statuses: write\n    steps:\n      - uses: actions/download-artifact@v7\n        continue-on-error: true # the next step reports that there is no verdict\n        with:\n          name: driftgate-report\n          path: ${{ runner.temp }}/report\n      - uses: driftgate/driftgate@v0\n        continue-on-error: true # the verdict goes into the commit status\n        with:\n          mode: report\n          request: ${{ needs.commit.outputs.request }}\n          reports: ${{ runner.temp }}/report\n";

// src/setup/workflows/driftgate-forks.yml
var driftgate_forks_default = "# Runs for forks and for Dependabot cannot write, so this publishes their reports. It checks out nothing.\nname: Driftgate forks\n\non:\n  workflow_run:\n    workflows: [Driftgate]\n    types: [completed]\n\npermissions: {}\n\njobs:\n  report:\n    if: >-\n      github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.conclusion != 'cancelled' &&\n      (github.event.workflow_run.head_repository.id != github.event.repository.id ||\n      github.event.workflow_run.actor.login == 'dependabot[bot]')\n    runs-on: ubuntu-latest\n    timeout-minutes: 15\n    permissions:\n      actions: read\n      contents: write\n      pull-requests: write\n      statuses: write\n    steps:\n      - uses: actions/download-artifact@v7\n        continue-on-error: true # the next step reports that there is no verdict\n        with:\n          name: driftgate-report\n          path: ${{ runner.temp }}/report\n          run-id: ${{ github.event.workflow_run.id }}\n          github-token: ${{ github.token }}\n      - uses: driftgate/driftgate@v0\n        with:\n          mode: report\n          reports: ${{ runner.temp }}/report\n          config: driftgate.json\n";

// src/setup/workflows/driftgate-matrix.yml
var driftgate_matrix_default = "# Takes the place of driftgate.yml, and runs each scenario on a machine of its own.\nname: Driftgate\n\non:\n  pull_request:\n  merge_group:\n\npermissions:\n  contents: read\n\nconcurrency:\n  group: driftgate-${{ github.ref }}\n  cancel-in-progress: true\n\njobs:\n  plan:\n    runs-on: ubuntu-latest\n    outputs:\n      matrix: ${{ steps.driftgate.outputs.matrix }}\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          persist-credentials: false\n      - uses: driftgate/driftgate@v0\n        id: driftgate\n        with:\n          mode: plan\n          config: driftgate.json\n\n  shard:\n    needs: plan\n    runs-on: ubuntu-latest\n    strategy:\n      fail-fast: false\n      matrix: ${{ fromJSON(needs.plan.outputs.matrix) }}\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          persist-credentials: false\n      # Install what your model needs here.\n      - uses: driftgate/driftgate@v0\n        continue-on-error: true # the last job gives the verdict\n        with:\n          shard: ${{ matrix.shard }}\n          config: driftgate.json\n      - uses: actions/upload-artifact@v6\n        with:\n          name: driftgate-shard-${{ strategy.job-index }}\n          path: driftgate-report\n          overwrite: true\n\n  check:\n    needs: shard\n    if: always() # a skipped job would count as passed\n    runs-on: ubuntu-latest\n    permissions:\n      contents: write\n      pull-requests: write\n      statuses: write\n    steps:\n      - uses: actions/download-artifact@v7\n        with:\n          pattern: driftgate-shard-*\n          path: ${{ runner.temp }}/shards\n      - uses: driftgate/driftgate@v0\n        with:\n          mode: report\n          reports: ${{ runner.temp }}/shards\n      - uses: actions/upload-artifact@v6\n        if: ${{ !cancelled() }}\n        with:\n          name: driftgate-report\n          path: driftgate-report\n          overwrite: true\n";

// src/setup/workflows/driftgate-prune.yml
var driftgate_prune_default = "# Drops the charts of closed pull requests, so that their branch does not grow for ever.\nname: Driftgate prune\n\non:\n  schedule:\n    - cron: '17 3 1 * *'\n  workflow_dispatch:\n\npermissions:\n  contents: write\n  pull-requests: read\n\njobs:\n  prune:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: driftgate/driftgate@v0\n        with:\n          mode: prune\n";

// src/setup/workflows/driftgate.yml
var driftgate_default = "name: Driftgate\n\non:\n  pull_request:\n  merge_group:\n\npermissions:\n  contents: write # to store the charts on a branch of their own\n  pull-requests: write # to comment\n  statuses: write\n\nconcurrency:\n  group: driftgate-${{ github.ref }}\n  cancel-in-progress: true\n\njobs:\n  check:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          persist-credentials: false\n      # Install what your model needs here.\n      - uses: driftgate/driftgate@v0\n        with:\n          config: driftgate.json\n      - uses: actions/upload-artifact@v6\n        if: ${{ !cancelled() }}\n        with:\n          name: driftgate-report\n          path: driftgate-report\n";

// src/setup/workflows.ts
var USUAL_ACTION = "driftgate/driftgate@v0";
var INSTALL_LINE = "      # Install what your model needs here.\n";
var CONFIG_LINE = "          config: driftgate.json\n";
var scalar = (text) => /^[a-z][\w./-]*$/i.test(text) ? text : JSON.stringify(text.replaceAll("${{", () => "${{ '${{' }}"));
function workflowsFor({
  inputs,
  folder,
  pythonInstall,
  action = USUAL_ACTION,
  matrix: isMatrix
}) {
  const python = [
    "- uses: actions/setup-python@v6",
    "  with:",
    "    python-version: '3.12'",
    ...pythonInstall ? [`- run: ${pythonInstall}`] : [],
    ...pythonInstall && folder ? [`  working-directory: ${scalar(folder)}`] : []
  ];
  const fitted = (template) => {
    const hasCheckout = template.includes("actions/checkout");
    const given = Object.entries({ ...inputs, "working-directory": hasCheckout ? folder : void 0 });
    const text = template.replaceAll(USUAL_ACTION, () => action).replaceAll(
      CONFIG_LINE,
      () => given.flatMap(([name, value]) => value ? `          ${name}: ${scalar(value)}
` : []).join("")
    ).replaceAll(
      INSTALL_LINE,
      () => pythonInstall === void 0 ? INSTALL_LINE : python.map((line) => `      ${line}
`).join("")
    );
    const jobs = text.split(/(?=^ {2}[\w-]+:$)/m);
    return jobs.map(
      (job) => folder && job.includes("actions/checkout") ? job.replace("path: driftgate-report", () => `path: ${scalar(`${folder}/driftgate-report`)}`) : job
    ).join("");
  };
  return {
    "driftgate.yml": fitted(isMatrix ? driftgate_matrix_default : driftgate_default),
    "driftgate-commands.yml": fitted(driftgate_commands_default),
    "driftgate-forks.yml": fitted(driftgate_forks_default),
    "driftgate-prune.yml": fitted(driftgate_prune_default)
  };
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
  const { action, matrix } = options;
  const given = { run: options.run, results: options.results };
  const { config = DEFAULT_CONFIG, run, results, tasks } = kind === "rufas" ? withDefaults(given) : {};
  const root = tryGit(["rev-parse", "--show-toplevel"]) ?? process.cwd();
  const folder = relative(root, process.cwd()).replaceAll(sep, "/") || void 0;
  const pythonInstall = (run ?? options.run)?.startsWith("python") ? installCommand() : void 0;
  const workflows = Object.entries(
    workflowsFor({ inputs: { config, run, results, tasks }, folder, pythonInstall, action, matrix })
  ).map(([name, text]) => [join2(root, ".github/workflows", name), text]);
  const kept = workflows.map(([path]) => path).filter((path) => existsSync(path));
  const written = [...files, ...workflows.filter(([path]) => !kept.includes(path))];
  replaceFiles(written);
  return {
    kind,
    written: written.map(([path]) => displayPath(path)),
    kept: kept.map(displayPath),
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
var portable = (path) => relative(".", path).replaceAll(sep, "/");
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
    writeFile(join2(scratch.path, "farm.json"), pretty({ lactation: { records: resolve2(records) } }));
    const pool = await dairyResults(join2(scratch.path, "farm.json"));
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
  const pool = await dairyResults(join2(source, "farm.json"));
  const { scenarios } = JSON.parse(readText(join2(source, DEFAULT_CONFIG)));
  const expected = Object.values(scenarios).flatMap(
    ({ domains }) => domains.map(({ domain: name, expected_results_path: path }) => [
      path,
      filterFileOf({ name, filters: [`^${name}\\.`] }, pool, path)
    ])
  );
  return [...names.map((name) => [name, readBytes(join2(source, name))]), ...expected];
}
export {
  init
};
