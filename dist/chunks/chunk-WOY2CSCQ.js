import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  makeGraphs
} from "./chunk-LT3UFVNU.js";
import {
  joinSeeds,
  readRun,
  runCommand,
  shareOut,
  snapshotOf,
  writtenSince
} from "./chunk-JGORPMTI.js";
import {
  withWarningsHidden
} from "./chunk-EQ4EVGA6.js";
import {
  Tally,
  checkInputs,
  checkRules,
  resultsData
} from "./chunk-NPK2GTP7.js";
import {
  checkDomain,
  ruleWarnings,
  weakChecks,
  withoutVerdict
} from "./chunk-7UQG7YHT.js";
import {
  isUnaccounted,
  withReasons
} from "./chunk-233Z62RH.js";
import {
  poolOf
} from "./chunk-4CT362G5.js";
import {
  expectedPathsOf
} from "./chunk-UE72ZJOC.js";
import {
  scenarioStatus,
  unlessEmpty
} from "./chunk-B5TMU4DF.js";
import {
  isInside
} from "./chunk-YTASG24W.js";
import {
  collecting,
  problemsOf
} from "./chunk-KL3FAXB6.js";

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
    const status = scenarioStatus({ ...rest, domains: reports });
    return { scenario, domains: domains2, report: { name, status, problems: [], inputs, ...rest, domains: reports } };
  };
  if (!run || "problems" in run) {
    const domains2 = scenario.domains.map((domain) => withoutVerdict(domain, run ? "error" : "invalid_inputs"));
    return checked(domains2, { problems: run?.problems ?? [], log: run?.log });
  }
  const { results, log } = run;
  const domains = scenario.domains.map((domain, index) => checkDomain(domain, results.domains[index], seeds));
  const warnings = [...results.warnings, ...domains.flatMap((domain) => warningsOf(domain, seeds))];
  const verdicts = domains.flatMap(({ verdict }) => verdict ?? []);
  if (verdicts.length < domains.length) return checked(domains, { log, warnings: unlessEmpty(warnings) });
  const unchecked = withReasons(results.unchecked, scenario.passOver);
  const drawn = graphsOf(scenario, verdicts, results.wholes[0]);
  return checked(domains, {
    broken_invariants: unlessEmpty(invariantsBrokenIn(scenario, results.wholes)),
    graphs: drawn?.graphs,
    unchecked: unlessEmpty(unchecked),
    fails_unchecked: scenario.failsUnchecked && unchecked.some(isUnaccounted) || void 0,
    warnings: unlessEmpty([...warnings, ...idlePassOver(scenario, unchecked), ...drawn?.warnings ?? []])
  });
}
function invariantsBrokenIn({ invariantBlocks, seeds }, wholes) {
  if (invariantBlocks.length === 0) return [];
  const ofSeeds = wholes.map((pool) => brokenInvariants(invariantBlocks, pool));
  if (wholes.length === 1) return ofSeeds[0];
  return ofSeeds.flatMap(
    (problems, index) => problems.map((problem) => ({ ...problem, message: `With seed ${seeds[index]}: ${problem.message}` }))
  );
}
function idlePassOver({ passOver }, unchecked) {
  return passOver.filter((entry) => withReasons(unchecked, [entry]).every(({ reason }) => reason === void 0)).map(({ placeOf }) => ({ kind: "idle", ...placeOf([]), message: "This entry matches nothing that is unchecked." }));
}
function graphsOf({ graphFilters, startDate }, verdicts, first) {
  if (!graphFilters) return void 0;
  const actual = new Map([first, ...verdicts.map((verdict) => verdict.actual)].flatMap((pool) => [...pool]));
  const expected = new Map(verdicts.flatMap(formerValues));
  const { graphs, problems, warnings } = makeGraphs(graphFilters.filters, { actual, expected, startDate });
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
  if (!verdict) return [];
  return [
    ...ruleWarnings(verdict).map((warning) => ({ ...domain.placeOf(["rules"]), ...warning })),
    ...weakChecks(verdict, domain.lists).map((warning) => ({ file: domain.file, ...warning })),
    ...otherSeeds(domain, seeds)
  ];
}
function otherSeeds({ file, filterFile }, seeds) {
  const recorded = filterFile.header.random_seeds;
  if (!seeds || !recorded || String(recorded) === String(seeds)) return [];
  const message = `These results were recorded with the seeds ${recorded.join(", ")}, and this run used ${seeds.join(", ")}.`;
  return [{ file, key: "random_seeds", message }];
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
    async (scenario) => joinRuns(await Promise.all(seedsOf(scenario).map((seed) => runOnce(scenario, seed))))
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
    const { runDairyModel } = await import("./run-LIJ4IGRQ.js");
    return shareOut(scenario, { pool: poolOf(await runDairyModel(farm, { seed })), leftOut: [], warnings: [] });
  });
}
async function attempt(step) {
  try {
    return { results: await step() };
  } catch (error) {
    return { problems: problemsOf(error) };
  }
}
function joinRuns(runs) {
  const seeds = runs.flatMap((run) => "results" in run ? [run.results] : []);
  return runs.find((run) => "problems" in run) ?? { results: joinSeeds(seeds), log: runs.at(-1).log };
}

// src/pipeline/run-scenarios.ts
async function runScenarios({ all, scenarios }, options, finish) {
  const inputs = /* @__PURE__ */ new Map();
  for (const scenario of scenarios) inputs.set(scenario, await validateInputsOf(scenario));
  const runnable = scenarios.filter((scenario) => inputs.get(scenario)?.status !== "invalid_inputs");
  const runsReader = runnable.some(
    (each) => each.model.kind === "external" && each.model.command && readsFilters(each)
  );
  const filterFiles = runsReader ? expectedPathsOf(all.filter(readsFilters)) : [];
  return withWarningsHidden(filterFiles, () => {
    const runs = startRuns(runnable, options);
    const runOf = (scenario) => runs[runnable.indexOf(scenario)];
    return Promise.all(
      scenarios.map(async (scenario) => finish(checkScenario(scenario, inputs.get(scenario), await runOf(scenario))))
    );
  });
}
var readsFilters = ({ rufas, domains }) => rufas !== void 0 || domains.some(({ actualPrefix }) => actualPrefix !== void 0);
async function validateInputsOf({ inputSpecification, model }) {
  const validation = inputSpecification && checkInputs(inputSpecification).validation;
  if (model.kind !== "dairy" || validation?.status === "invalid_inputs") return validation;
  const { readFarm } = await import("./farm-WCSVB4VJ.js");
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
