import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readRun,
  runCommand,
  snapshotOf,
  writtenSince
} from "./chunk-VGJIKTSZ.js";
import {
  makeGraphs
} from "./chunk-7JFDL2BD.js";
import {
  checkDomain,
  ruleWarnings,
  withoutVerdict
} from "./chunk-3R26UTRX.js";
import {
  selectDomain
} from "./chunk-ZHVU7AWB.js";
import {
  withWarningsHidden
} from "./chunk-Q2PHSSHL.js";
import {
  Tally,
  checkInputs,
  checkRules,
  resultsData
} from "./chunk-NIDRPWRL.js";
import {
  poolOf
} from "./chunk-P36H6WC2.js";
import {
  worstOf
} from "./chunk-2C2RT54B.js";
import {
  isInside
} from "./chunk-Z5V2NS3F.js";
import {
  collecting,
  problemsOf
} from "./chunk-QRZMPHBF.js";

// src/validate/invariants.ts
function brokenInvariants(blocks, results) {
  const tally = new Tally();
  checkRules(blocks, resultsData(results), tally);
  return tally.result().problems.flatMap(({ severity, ...problem }) => severity === "error" ? [problem] : []);
}

// src/pipeline/check-scenario.ts
function checkScenario(scenario, inputs, run) {
  const { name, seeds } = scenario;
  const checked = (domains2, rest) => {
    const reports = domains2.map(({ report }) => report);
    const status = worstOf([...reports.map((each) => each.status), rest.broken_invariants ? "changed" : "pass"]);
    return { scenario, domains: domains2, report: { name, status, problems: [], inputs, ...rest, domains: reports } };
  };
  if (!run || "problems" in run) {
    const domains2 = scenario.domains.map((domain) => withoutVerdict(domain, run ? "error" : "invalid_inputs"));
    return checked(domains2, { problems: run?.problems ?? [], log: run?.log });
  }
  const domains = scenario.domains.map((domain, index) => checkDomain(domain, run.results.domains[index], seeds));
  const warnings = domains.flatMap((domain) => warningsOf(domain, seeds));
  const verdicts = domains.flatMap(({ verdict }) => verdict ?? []);
  if (verdicts.length < domains.length) return checked(domains, { log: run.log, warnings: unlessEmpty(warnings) });
  const whole = () => new Map([...run.results.whole, ...verdicts.flatMap(({ actual }) => [...actual])]);
  const broken = scenario.invariantBlocks.length > 0 ? brokenInvariants(scenario.invariantBlocks, whole()) : [];
  const drawn = graphsOf(scenario, verdicts, whole);
  return checked(domains, {
    broken_invariants: unlessEmpty(broken),
    graphs: drawn?.graphs,
    warnings: unlessEmpty([...warnings, ...drawn?.warnings ?? []])
  });
}
var unlessEmpty = (items) => items.length > 0 ? items : void 0;
function graphsOf({ graphFilters, startDate }, verdicts, whole) {
  if (!graphFilters) return void 0;
  const expected = new Map(verdicts.flatMap(formerValues));
  const { graphs, problems, warnings } = makeGraphs(graphFilters.filters, { actual: whole(), expected, startDate });
  const undrawn = [...graphFilters.problems, ...problems].map((problem) => ({
    ...problem,
    message: `The graph is not drawn. ${problem.message}`
  }));
  return { graphs, warnings: [...undrawn, ...graphFilters.warnings, ...warnings] };
}
function formerValues({ differences, intended, paired: { original } }) {
  return [...differences, ...intended].filter(({ kind }) => kind === "changed").map(({ name }) => {
    const expected = original.expected.get(name);
    return [name, expected.table?.time ? expected : { ...expected, table: original.actual.get(name).table }];
  });
}
function warningsOf({ domain, verdict }, seeds) {
  const ofRules = verdict ? ruleWarnings(verdict).map((warning) => ({ ...domain.placeOf(["rules"]), ...warning })) : [];
  const recorded = domain.filterFile.header.random_seeds;
  if (!seeds || !recorded || String(recorded) === String(seeds)) return ofRules;
  const message = `These results were recorded with the seeds ${recorded.join(", ")}, and this run used ${seeds.join(", ")}.`;
  return [...ofRules, { file: domain.file, key: "random_seeds", message }];
}

// src/pipeline/model/scheduler.ts
var Scheduler = class {
  constructor(jobs) {
    this.jobs = jobs;
  }
  jobs;
  running = /* @__PURE__ */ new Set();
  waiting = [];
  async run(written, task) {
    const paths = [...written];
    await new Promise((start) => {
      this.waiting.push({ paths, start });
      this.startWhatCan();
    });
    try {
      return await task();
    } finally {
      this.running.delete(paths);
      this.startWhatCan();
    }
  }
  startWhatCan() {
    this.waiting = this.waiting.filter(({ paths, start }) => {
      const overlaps = (busy) => paths.some((path) => isInside(path, busy) || isInside(busy, path));
      if (this.running.size >= this.jobs || [...this.running].flat().some(overlaps)) return true;
      this.running.add(paths);
      start();
      return false;
    });
  }
};

// src/pipeline/model/runner.ts
function startRuns(scenarios, { jobs = 1, onOutput = () => void 0 }) {
  const scheduler = new Scheduler(jobs);
  const sharedRuns = /* @__PURE__ */ new Map();
  const seedsOf = ({ seeds, model }) => (model.kind === "external" && model.runsSeedsItself ? void 0 : seeds) ?? [void 0];
  async function runOnce(scenario, seed) {
    const { model } = scenario;
    if (model.kind === "dairy") return scheduler.run([], () => runDairy(scenario, model.farm, seed));
    const isCompany = (other) => other.model.kind === "external" && other.model.isShared && seedsOf(other).includes(seed);
    const company = model.isShared ? scenarios.filter(isCompany) : [scenario];
    const key = JSON.stringify([company[0].name, seed]);
    if (!sharedRuns.has(key)) {
      const paths = company.map((each) => resultsPath(each, seed));
      sharedRuns.set(
        key,
        scheduler.run(paths, () => runExternal(company, seed, onOutput))
      );
    }
    return (await sharedRuns.get(key)).get(scenario);
  }
  return scenarios.map(
    async (scenario) => joinSeeds(await Promise.all(seedsOf(scenario).map((seed) => runOnce(scenario, seed))))
  );
}
var withSeed = (text, seed) => text.replaceAll("{seed}", String(seed));
var resultsPath = ({ model }, seed) => withSeed(model.results, seed);
async function runExternal(company, seed, onOutput) {
  const models = company.map(({ model }) => model);
  const { command, folder, isShared } = models[0];
  const before = company.map(
    (scenario) => command ? snapshotOf(resultsPath(scenario, seed)) : /* @__PURE__ */ new Map()
  );
  const names = company.map(({ name }) => name);
  if (command)
    onOutput(
      `Running ${names.join(", ")}${seed === void 0 ? "" : ` with seed ${seed}`}: ${withSeed(command, seed)}
`
    );
  const variables = { DRIFTGATE_SEED: seed?.toString(), DRIFTGATE_SCENARIO: isShared ? void 0 : names[0] };
  const timeoutMinutes = Math.max(...models.map((model) => model.timeoutMinutes));
  const outcome = command ? await runCommand({ line: withSeed(command, seed), folder, variables, timeoutMinutes }, onOutput) : void 0;
  const runs = /* @__PURE__ */ new Map();
  for (const [index, scenario] of company.entries()) {
    const path = resultsPath(scenario, seed);
    const seedCount = models[index].runsSeedsItself ? scenario.seeds.length : void 0;
    const run = outcome?.failure ? { problems: [outcome.failure] } : await attempt(() => readRun(scenario, path, writtenSince(before[index], path), seedCount));
    runs.set(scenario, { ...run, log: outcome?.log });
  }
  return runs;
}
function runDairy(scenario, farm, seed) {
  return attempt(async () => {
    const { runDairyModel } = await import("./run-VW26I4LR.js");
    const whole = poolOf(await runDairyModel(farm, { seed }));
    const domains = scenario.domains.map(({ filterFile }) => {
      try {
        return { pools: [selectDomain(whole, filterFile)] };
      } catch (error) {
        return { problems: problemsOf(error) };
      }
    });
    return { domains, whole };
  });
}
async function attempt(step) {
  try {
    return { results: await step() };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}
function joinSeeds(runs) {
  const failed = runs.find((run) => "problems" in run);
  if (failed) return failed;
  const all = runs.flatMap((run) => "results" in run ? [run.results] : []);
  const domains = all[0].domains.map((first, index) => {
    const ofSeeds = all.map((results) => results.domains[index]);
    return ofSeeds.find((each) => "problems" in each) ?? {
      ...first,
      pools: ofSeeds.flatMap((each) => "pools" in each ? each.pools : [])
    };
  });
  return { results: { domains, whole: all[0].whole }, log: runs.at(-1).log };
}

// src/pipeline/run-scenarios.ts
async function runScenarios({ all, scenarios }, options, finish) {
  const inputs = /* @__PURE__ */ new Map();
  for (const scenario of scenarios) inputs.set(scenario, await validateInputsOf(scenario));
  const runnable = scenarios.filter((scenario) => inputs.get(scenario)?.status !== "invalid_inputs");
  const runsCommand = runnable.some(({ model }) => model.kind === "external" && model.command);
  const filterFiles = runsCommand ? all.flatMap(({ domains }) => domains.map(({ expectedPath }) => expectedPath)) : [];
  return withWarningsHidden(filterFiles, () => {
    const runs = startRuns(runnable, options);
    const runOf = (scenario) => runs[runnable.indexOf(scenario)];
    return Promise.all(
      scenarios.map(async (scenario) => finish(checkScenario(scenario, inputs.get(scenario), await runOf(scenario))))
    );
  });
}
async function validateInputsOf({ inputSpecification, model }) {
  const validation = inputSpecification && checkInputs(inputSpecification).validation;
  if (model.kind !== "dairy" || validation?.status === "invalid_inputs") return validation;
  const { readFarm } = await import("./farm-C47PTXJ3.js");
  const problems = [];
  collecting(problems, () => readFarm(model.farm));
  const tally = new Tally();
  tally.counts.invalid = problems.length;
  for (const problem of problems) tally.report("error", () => problem);
  return problems.length > 0 ? tally.result() : validation;
}

export {
  runScenarios
};
