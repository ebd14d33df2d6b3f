import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  collect,
  runCommand,
  snapshotOf,
  writtenSince
} from "./chunk-OIY5W7B6.js";
import {
  makeGraphs
} from "./chunk-HUBJ6ESL.js";
import {
  judge,
  noVerdict,
  standardOf
} from "./chunk-DEVX2JLG.js";
import {
  selectDomain
} from "./chunk-SEC7ZHQ2.js";
import {
  withWarningsVeiled
} from "./chunk-UDUNFFBV.js";
import {
  Tally,
  checkInputs,
  checkRules,
  resultsData
} from "./chunk-ZZEZJOQM.js";
import {
  poolOf
} from "./chunk-5W7Q2HJL.js";
import {
  worstOf
} from "./chunk-IHN2C4XF.js";
import {
  isInside
} from "./chunk-7JUINPWS.js";
import {
  collecting,
  problemsOf
} from "./chunk-DSGWACCN.js";

// src/validate/invariants.ts
function brokenInvariants(blocks, results) {
  const tally = new Tally();
  checkRules(blocks, resultsData(results), tally);
  return tally.result().problems.flatMap(({ severity, ...problem }) => severity === "error" ? [problem] : []);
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
    const run = outcome?.failure ? { problems: [outcome.failure] } : await attempt(() => collect(scenario, path, writtenSince(before[index], path), seedCount));
    runs.set(scenario, { ...run, log: outcome?.log });
  }
  return runs;
}
function runDairy({ expectations }, farm, seed) {
  return attempt(async () => {
    const { runDairyModel } = await import("./run-WTMJWSYA.js");
    const whole = poolOf(await runDairyModel(farm, { seed }));
    const domains = expectations.map(({ filterFile }) => {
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

// src/pipeline/evaluate.ts
async function evaluate({ all, scenarios }, options, finish) {
  const inputs = /* @__PURE__ */ new Map();
  for (const scenario of scenarios) inputs.set(scenario, await validateInputsOf(scenario));
  const runnable = scenarios.filter((scenario) => inputs.get(scenario)?.status !== "invalid_inputs");
  const runsCommand = runnable.some(({ model }) => model.kind === "external" && model.command);
  const filterFiles = runsCommand ? all.flatMap(({ domains }) => domains.map(({ expectedPath }) => expectedPath)) : [];
  return withWarningsVeiled(filterFiles, () => {
    const runs = startRuns(runnable, options);
    const runOf = (scenario) => runs[runnable.indexOf(scenario)];
    return Promise.all(
      scenarios.map(async (scenario) => finish(judgeScenario(scenario, inputs.get(scenario), await runOf(scenario))))
    );
  });
}
async function validateInputsOf({ inputSpecification, model }) {
  const validation = inputSpecification && checkInputs(inputSpecification).validation;
  if (model.kind !== "dairy" || validation?.status === "invalid_inputs") return validation;
  const { readFarm } = await import("./farm-2M6D2Z5Z.js");
  const problems = [];
  collecting(problems, () => readFarm(model.farm));
  const tally = new Tally();
  tally.counts.invalid = problems.length;
  for (const problem of problems) tally.report("error", () => problem);
  return problems.length > 0 ? tally.result() : validation;
}
function judgeScenario(scenario, inputs, run) {
  const { name, expectations, seeds } = scenario;
  if (!run || "problems" in run) {
    const status = run ? "error" : "invalid_inputs";
    const judgements2 = expectations.map((expectation) => noVerdict(standardOf(expectation), [], status));
    return {
      scenario,
      judgements: judgements2,
      report: {
        name,
        status,
        problems: run?.problems ?? [],
        log: run?.log,
        inputs,
        domains: judgements2.map(({ report: report2 }) => report2)
      }
    };
  }
  const { results, log } = run;
  const judgements = expectations.map(
    (expectation, index) => judge(standardOf(expectation), results.domains[index], seeds)
  );
  const domains = judgements.map(({ report: report2 }) => report2);
  const hasVerdict = domains.every(({ status }) => status !== "error");
  const whole = () => new Map([...results.whole, ...judgements.flatMap(({ actual }) => [...actual])]);
  const broken = hasVerdict && scenario.invariantBlocks.length > 0 ? brokenInvariants(scenario.invariantBlocks, whole()) : [];
  const drawn = hasVerdict ? graphsOf(scenario, judgements, whole) : void 0;
  const warnings = [
    ...judgements.flatMap((judgement, index) => settingWarnings(scenario, index, judgement)),
    ...drawn?.warnings ?? []
  ];
  const report = {
    name,
    status: worstOf([...domains.map(({ status }) => status), broken.length > 0 ? "changed" : "pass"]),
    problems: [],
    log: hasVerdict ? void 0 : log,
    inputs,
    broken_invariants: broken.length > 0 ? broken : void 0,
    graphs: drawn?.graphs,
    warnings: warnings.length > 0 ? warnings : void 0,
    domains
  };
  return { scenario, report, judgements, results };
}
function graphsOf({ graphFilters, expectations, startDate }, judgements, whole) {
  if (!graphFilters) return void 0;
  const expected = /* @__PURE__ */ new Map();
  for (const [index, { differences, intended }] of judgements.entries()) {
    for (const difference of [...differences, ...intended]) {
      if (difference.kind === "changed")
        expected.set(difference.name, {
          time: difference.actual.time,
          ...expectations[index].expected.get(difference.name)
        });
    }
  }
  const { graphs, problems, warnings } = makeGraphs(graphFilters.filters, { actual: whole(), expected, startDate });
  const undrawn = [...graphFilters.problems, ...problems].map((problem) => ({
    ...problem,
    message: `The graph is not drawn. ${problem.message}`
  }));
  return { graphs, warnings: [...undrawn, ...graphFilters.warnings, ...warnings] };
}
function settingWarnings({ expectations, seeds }, index, { idleRules }) {
  const { domain, filterFile } = expectations[index];
  const warnings = idleRules.map((match) => ({
    ...domain.placeOf(["rules"]),
    message: `The rule for "${match}" matches no variable.`
  }));
  const recorded = filterFile.header.random_seeds;
  if (seeds && recorded && String(recorded) !== String(seeds)) {
    warnings.push({
      file: filterFile.file,
      key: "random_seeds",
      message: `These results were recorded with the seeds ${recorded.join(", ")}, and this run used ${seeds.join(", ")}.`
    });
  }
  return warnings;
}

export {
  evaluate
};
