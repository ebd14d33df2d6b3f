import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  RUFAS
} from "./chunk-5WKIYKKC.js";
import {
  PASS_OVER_KEYS
} from "./chunk-233Z62RH.js";
import {
  DEFAULT_TOLERANCE,
  digitsProblems,
  overridden
} from "./chunk-XR2QSL2J.js";
import {
  patternProblems
} from "./chunk-DXI72Z3S.js";

// src/config/defaults.ts
import { existsSync } from "node:fs";
var DEFAULT_CONFIG = "driftgate.json";
function withDefaults(options) {
  if (options.config || existsSync(DEFAULT_CONFIG) || !existsSync(RUFAS.config)) return options;
  const {
    run = RUFAS.run,
    results = RUFAS.results,
    tasks = existsSync(RUFAS.tasks) ? RUFAS.tasks : void 0
  } = options;
  return { ...options, config: RUFAS.config, run, results, tasks };
}

// src/config/resolve.ts
import { resolve } from "node:path";
var DEFAULT_TIMEOUT_MINUTES = 300;
var NAME_THE_RESULTS = "Name the file or folder that the model writes, here or with --results.";
function resolveScenario(entry, context) {
  const { name, own, inherited, placeOf } = entry;
  const task = context.tasks.find(({ output_prefix }) => output_prefix === name);
  const at = (path) => path ? resolve(context.folder, path) : void 0;
  const seeds = context.options.seeds ?? own.seeds ?? inherited.seeds;
  const taskSeeds = task?.random_seeds?.length ? task.random_seeds : void 0;
  const domains = own.domains.flatMap((settings, index) => {
    const domain = resolveDomain(settings, (path) => placeOf(["domains", index, ...path]), context);
    return task?.use_accepted_ranges === false ? { ...domain, rangesPath: void 0 } : domain;
  });
  for (const domain of domains.filter(
    (each, index) => domains.findIndex((other) => other.name === each.name) < index
  )) {
    context.problems.push({
      ...domain.placeOf(["domain"]),
      message: `The domain "${domain.name}" is listed twice.`,
      remedy: "Rename one of the two."
    });
  }
  if (own.domains.length === 0)
    context.problems.push({
      ...placeOf(["domains"]),
      message: "It lists nothing to compare.",
      remedy: "Add a domain."
    });
  return {
    name,
    model: resolveModel(entry, task, { given: seeds, ofTask: taskSeeds }, context),
    seeds: seeds ?? taskSeeds,
    inputs: own.inputs === void 0 ? void 0 : resolveInputs(own.inputs, context.folder),
    invariants: [own.invariants ?? []].flat(2).map((path) => resolve(context.folder, path)),
    graphs: at(own.graphs),
    startDate: own.start_date,
    renameTable: at(own.convert_variable_table_path ?? task?.convert_variable_table_path),
    rufas: (entry.rufas ?? task) && {
      outputPrefix: entry.rufas ? entry.rufas.outputPrefix : name,
      filtersDirectory: at(task?.filters_directory)
    },
    failsUnchecked: (own.unchecked ?? inherited.unchecked) === "fail",
    passOver: [...context.passOver, ...resolvePassOver(own, placeOf, context.problems)],
    domains
  };
}
function resolvePassOver({ pass_over = [] }, placeOf, problems) {
  return pass_over.flatMap((entry, index) => {
    const placeInEntry = (path) => placeOf(["pass_over", index, ...path]);
    const keys = PASS_OVER_KEYS.filter((key) => entry[key] !== void 0);
    const faults = keys.flatMap((key) => patternProblems(entry[key], () => placeInEntry([key])));
    if (keys.length !== 1) {
      const remedy = `Give just one of ${PASS_OVER_KEYS.map((key) => `"${key}"`).join(", ")}.`;
      faults.push({ ...placeInEntry([]), message: `This entry has ${keys.length} patterns.`, remedy });
    }
    problems.push(...faults);
    return faults.length > 0 ? [] : { ...entry, placeOf: placeInEntry };
  });
}
function resolveModel({ name, own, inherited, rufas, placeOf }, task, seeds, { options, folder, problems }) {
  const complain = (key, message, remedy) => problems.push({ ...placeOf([key]), message, remedy });
  if (own.model) {
    for (const key of ["run", "results"])
      if (own[key]) complain(key, "The built-in model needs no such key.", 'Remove it, or remove "model".');
    return { kind: "dairy", farm: resolve(folder, own.farm ?? "farm.json") };
  }
  if (own.farm) complain("farm", "Only the built-in model reads a farm file.", 'Add "model": "dairy", or remove it.');
  const command = options.run ?? own.run ?? inherited.run;
  const configured = own.results ?? inherited.results ?? task?.json_output_directory ?? (rufas && RUFAS.results);
  const results = options.results ? resolve(options.results) : resolve(folder, configured ?? "");
  if (!options.results && !configured) {
    complain("results", "This key is missing.", NAME_THE_RESULTS);
  }
  const mentions = (placeholder) => [command, results].some((text) => text?.includes(placeholder));
  if (mentions("{scenario}") && !/^\w[\w.-]*$/.test(name)) {
    complain(
      "run",
      `The name "${name}" cannot safely stand in a command or a path.`,
      'Use only letters, digits, "_", "." and "-".'
    );
  }
  if (mentions("{seed}") && !seeds.given && !seeds.ofTask)
    complain("seeds", '"{seed}" is used, but there are no seeds.', "List them here.");
  if (seeds.given && seeds.given.length > 1 && !command && !mentions("{seed}")) {
    complain(
      "seeds",
      "Nothing is run, and one results path cannot hold several seeds.",
      'Add "run", or put "{seed}" into "results".'
    );
  }
  return {
    kind: "external",
    command: command?.replaceAll("{scenario}", name),
    isShared: (options.run !== void 0 || own.run === void 0) && !command?.includes("{scenario}"),
    runsSeedsItself: !seeds.given && seeds.ofTask !== void 0 && !mentions("{seed}"),
    folder: options.run ? process.cwd() : folder,
    results: results.replaceAll("{scenario}", name),
    timeoutMinutes: options.timeoutMinutes ?? own.timeout_minutes ?? inherited.timeout_minutes ?? DEFAULT_TIMEOUT_MINUTES
  };
}
function resolveInputs(inputs, folder) {
  const settings = typeof inputs === "string" ? { metadata: inputs } : inputs;
  const at = (path) => resolve(folder, path);
  return {
    ...settings,
    metadata: at(settings.metadata),
    root: at(settings.root ?? "."),
    properties: settings.properties?.map(at),
    rules: settings.rules?.map(at)
  };
}
function resolveDomain(settings, placeOf, { folder, problems }) {
  const at = (path) => path ? resolve(folder, path) : void 0;
  const tolerance = overridden(DEFAULT_TOLERANCE, settings);
  problems.push(...digitsProblems(tolerance, placeOf));
  const rules = (settings.rules ?? []).flatMap((rule, index) => {
    const placeInRule = (path) => placeOf(["rules", index, ...path]);
    const faults = ["match", "field"].flatMap(
      (key) => patternProblems(rule[key] ?? "", () => placeInRule([key]))
    );
    if (setsToleranceAlone(rule, settings.rules.slice(0, index)))
      faults.push(...digitsProblems(overridden(tolerance, rule), placeInRule));
    if (rule.field !== void 0 && (rule.unordered ?? rule.match_by)) {
      faults.push({
        ...placeInRule(["field"]),
        message: "Order belongs to whole records, not to a field.",
        remedy: 'Put "unordered" or "match_by" in a rule of its own.'
      });
    }
    problems.push(...faults);
    return faults.length ? [] : rule;
  });
  return {
    name: settings.domain,
    expectedPath: resolve(folder, settings.expected_results_path),
    actualPrefix: settings.actual_results_path?.replace(/^.*[/\\]/, ""),
    tolerance,
    rules,
    tolerancesPath: at(settings.variable_tolerances_path),
    mustChangePath: at(settings.must_change_variables_path),
    rangesPath: at(settings.accepted_ranges_path),
    placeOf
  };
}
function setsToleranceAlone(rule, earlier) {
  const lacking = ["tolerance", "tolerance_type"].filter((key) => rule[key] === void 0);
  return lacking.length < 2 && !lacking.some((key) => earlier.some((other) => other[key] !== void 0));
}

export {
  DEFAULT_CONFIG,
  withDefaults,
  DEFAULT_TIMEOUT_MINUTES,
  NAME_THE_RESULTS,
  resolveScenario,
  resolvePassOver
};
