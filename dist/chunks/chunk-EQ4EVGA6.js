import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readGraphFilters
} from "./chunk-7QW3HBKA.js";
import {
  DEFAULT_CONFIG,
  NAME_THE_RESULTS,
  resolvePassOver,
  resolveScenario,
  withDefaults
} from "./chunk-JF5AJLKF.js";
import {
  readInputSpecification,
  readRuleFile
} from "./chunk-NPK2GTP7.js";
import {
  asFilterFile
} from "./chunk-IG65HVTG.js";
import {
  layoutProblems,
  readRenames,
  readTasks,
  readVariableLists,
  withRenames
} from "./chunk-5WKIYKKC.js";
import {
  isReportFile
} from "./chunk-TDRECQS4.js";
import {
  readJsonDocument,
  schemaProblems,
  soundPart
} from "./chunk-VAS73C4Z.js";
import {
  SavedFile
} from "./chunk-W5V5YH4B.js";
import {
  namesIn,
  readResultsFile
} from "./chunk-4CT362G5.js";
import {
  expectedPathsOf,
  inPlace
} from "./chunk-UE72ZJOC.js";
import {
  clearLeftoversOf,
  onExit,
  replaceFiles,
  temporariesOf,
  temporaryPath,
  writeFile
} from "./chunk-TAWWKZKW.js";
import {
  endOfWarning,
  warningOf,
  withWarning
} from "./chunk-4NI5GXM4.js";
import {
  displayPath,
  isJsonObject,
  nearbyName,
  peekUnpacked,
  targetOf
} from "./chunk-YTASG24W.js";
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  collecting,
  distinct,
  problemsOf,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// src/baseline/warnings.ts
import { existsSync, rmSync } from "node:fs";
var NOTE = "Driftgate hid the warning line of this file from a model. Its next run puts the line back.\n";
var stateOf = (path) => warningOf(peekUnpacked(path, 4096));
var targetsOf = (paths) => [...new Set(paths.map(targetOf))];
var notesOn = (target) => temporariesOf(target, "hidden");
var isInUse = (target) => notesOn(target).some(({ state }) => state === "running");
function setWarnings(state, files) {
  replaceFiles(files.map((saved) => saved.replacedBy(withWarning(state, saved.bytes, saved.text))));
}
var read = (paths) => paths.map((path) => new SavedFile(path));
function removeWarnings(paths) {
  recoverFromKill(paths);
  const warned = read([...new Set(paths)]).filter(({ text }) => endOfWarning(text) > 0);
  for (const saved of warned) saved.parse();
  setWarnings("removed", warned);
  return warned.map(({ path }) => path);
}
async function withWarningsHidden(paths, task) {
  const warned = targetsOf(paths).filter((target) => stateOf(target) !== "removed");
  if (warned.length === 0) return task();
  const show = () => {
    for (const target of warned) rmSync(temporaryPath(target, "hidden"), { force: true });
    setWarnings("shown", read(warned.filter((target) => stateOf(target) === "hidden" && !isInUse(target))));
  };
  const release = onExit(show);
  try {
    for (const target of warned) writeFile(temporaryPath(target, "hidden"), NOTE);
    setWarnings("hidden", read(warned));
    return await task();
  } finally {
    show();
    release();
  }
}
function recoverFromKill(paths) {
  for (const target of targetsOf(paths)) {
    clearLeftoversOf(target);
    const notes = notesOn(target);
    if (isInUse(target) || !existsSync(target)) continue;
    const state = stateOf(target);
    const show = () => {
      if (state !== "shown") setWarnings("shown", read([target]));
      for (const { path } of notes) rmSync(path, { force: true });
    };
    if (state === "hidden") collecting([], show);
    else if (notes.length > 0) show();
  }
}

// src/config/load-domains.ts
var workingTree = {
  locate: inPlace,
  filterFile: async (path) => asFilterFile(await readResultsFile(path))
};
async function loadScenario(scenario, problems, reader = workingTree, domains = scenario.domains) {
  const { renameTable } = scenario;
  const lists = readVariableLists(scenario.domains, problems, reader.locate);
  const renames = collecting(problems, () => renameTable ? readRenames(reader.locate(renameTable)) : void 0);
  const filterFiles = await Promise.allSettled(domains.map(({ expectedPath }) => reader.filterFile(expectedPath)));
  const loaded = domains.flatMap((domain, index) => {
    const read2 = filterFiles[index];
    if (read2.status === "rejected") {
      problems.push(...problemsOf(read2.reason).map((problem) => namingItsKey(problem, domain)));
      return [];
    }
    problems.push(...layoutProblems(scenario.rufas, domain, read2.value.header.name));
    return collecting(problems, () => loadedDomain(domain, read2.value, lists, renames)) ?? [];
  });
  if (loaded.length === scenario.domains.length) problems.push(...unknownListed(lists, loaded));
  return { ...scenario, domains: loaded };
}
function loadedDomain(domain, filterFile, lists, renames = /* @__PURE__ */ new Map()) {
  const { tolerance, rules } = domain;
  const variableTolerances = new Map(
    Array.from(lists.tolerances, ([name, own]) => [name, { ...own, absolute_floor: tolerance.absolute_floor }])
  );
  const { file, hasWarning } = filterFile;
  const ruleSet = { tolerance, rules, variableTolerances };
  return {
    ...domain,
    file,
    filterFile,
    hasWarning,
    expected: withRenames(filterFile, renames),
    renames,
    ruleSet,
    lists
  };
}
function unknownListed({ places }, domains) {
  const known = new Set(places.size > 0 ? namesIn(...domains.map(({ expected }) => expected)) : []);
  return [...places].filter(([name]) => !known.has(name)).map(([name, place]) => ({
    ...place,
    message: `"${name}" is in no domain's expected results.`,
    remedy: didYouMean(name, known) ?? "Take it off the list."
  }));
}
function namingItsKey(problem, { placeOf }) {
  if (problem.line !== void 0 || problem.key !== void 0) return problem;
  return { ...problem, ...placeOf(["expected_results_path"]), message: `${problem.file}: ${problem.message}` };
}

// src/pipeline/load-project.ts
import { existsSync as existsSync3, realpathSync } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/config/neighbours.ts
async function neighboursOf(scenario, all, reader) {
  const sharing = all.filter((other) => sharesResults(scenario.model, other.model));
  const selecting = sharing.filter((other) => other !== scenario && isOneRun(scenario.model, other.model)).flatMap(({ domains }) => domains.filter(({ actualPrefix }) => actualPrefix === void 0));
  const read2 = await Promise.allSettled(selecting.map(({ expectedPath }) => reader.filterFile(expectedPath)));
  return {
    prefixes: sharing.flatMap(({ domains }) => domains.flatMap(({ actualPrefix }) => actualPrefix ?? [])),
    selections: read2.flatMap((file) => file.status === "fulfilled" ? file.value.header : [])
  };
}
var sharesResults = (model, other) => model.kind === "external" && other.kind === "external" && model.results === other.results;
var isOneRun = (...models) => models.every((model) => model.kind === "external" && model.isShared);

// src/config/read-config.ts
import { existsSync as existsSync2 } from "node:fs";
import { dirname, resolve } from "node:path";

// schemas/driftgate.schema.json
var driftgate_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    run: {
      type: "string",
      description: "The shell command that runs the model. `{seed}` and `{scenario}` are filled in. With none, existing results are compared.",
      minLength: 1
    },
    results: {
      type: "string",
      description: "The file or folder that the model writes. `{seed}` and `{scenario}` are filled in.",
      minLength: 1
    },
    timeout_minutes: {
      type: "number",
      description: "How long one run of the model may take.",
      exclusiveMinimum: 0,
      maximum: 1e4,
      default: 300
    },
    seeds: {
      type: "array",
      items: {
        $ref: "#/definitions/Seed"
      },
      description: "Run the model once for each seed, and compare the mean.",
      minItems: 1,
      uniqueItems: true
    },
    unchecked: {
      type: "string",
      enum: [
        "warn",
        "fail"
      ],
      description: "What follows if the model writes data that no domain compares: a line in the report, or the status `not_recorded`.",
      default: "warn"
    },
    pass_over: {
      type: "array",
      items: {
        $ref: "#/definitions/PassOver"
      },
      description: "What is knowingly left unchecked, each with its reason."
    },
    $schema: {
      type: "string",
      description: "Where editors find this schema."
    },
    scenarios: {
      type: "object",
      additionalProperties: {
        $ref: "#/definitions/ScenarioSettings"
      },
      description: "Each simulation to check, by name.",
      minProperties: 1
    },
    tasks: {
      type: "string",
      description: "A RuFaS task file. The task whose `output_prefix` is a scenario's name gives its seeds and rename table."
    }
  },
  required: [
    "scenarios"
  ],
  additionalProperties: false,
  description: "Driftgate's configuration. Paths are relative to this file.",
  definitions: {
    Seed: {
      type: "integer"
    },
    PassOver: {
      type: "object",
      properties: {
        variable: {
          type: "string",
          description: "Variables that no domain selects, or selects only a slice of."
        },
        file: {
          type: "string",
          description: "Files in the results folder, by their paths inside it. They are not read."
        },
        empty_rows: {
          type: "string",
          description: "Files whose empty rows mean nothing."
        },
        lines: {
          type: "string",
          description: "Files in which the unread lines of numbers above the table mean nothing."
        },
        reason: {
          type: "string",
          description: "Why. Reports show it.",
          minLength: 1
        }
      },
      required: [
        "reason"
      ],
      additionalProperties: false,
      description: "Something that the configuration knowingly leaves unchecked. It has one pattern, in Python's syntax."
    },
    ScenarioSettings: {
      type: "object",
      properties: {
        run: {
          type: "string",
          description: "The shell command that runs the model. `{seed}` and `{scenario}` are filled in. With none, existing results are compared.",
          minLength: 1
        },
        results: {
          type: "string",
          description: "The file or folder that the model writes. `{seed}` and `{scenario}` are filled in.",
          minLength: 1
        },
        timeout_minutes: {
          type: "number",
          description: "How long one run of the model may take.",
          exclusiveMinimum: 0,
          maximum: 1e4,
          default: 300
        },
        seeds: {
          type: "array",
          items: {
            $ref: "#/definitions/Seed"
          },
          description: "Run the model once for each seed, and compare the mean.",
          minItems: 1,
          uniqueItems: true
        },
        unchecked: {
          type: "string",
          enum: [
            "warn",
            "fail"
          ],
          description: "What follows if the model writes data that no domain compares: a line in the report, or the status `not_recorded`.",
          default: "warn"
        },
        pass_over: {
          type: "array",
          items: {
            $ref: "#/definitions/PassOver"
          },
          description: "What is knowingly left unchecked, each with its reason."
        },
        model: {
          type: "string",
          const: "dairy",
          description: "The built-in model, in place of `run` and `results`."
        },
        farm: {
          type: "string",
          description: "The built-in model's farm file.",
          default: "farm.json"
        },
        inputs: {
          anyOf: [
            {
              type: "string"
            },
            {
              $ref: "#/definitions/InputSettings"
            }
          ],
          description: "A metadata file, or settings that name one. The inputs are validated before the model runs."
        },
        invariants: {
          anyOf: [
            {
              type: "string"
            },
            {
              type: "array",
              items: {
                type: "string"
              }
            }
          ],
          description: "Files of cross-validation rules that the results must satisfy."
        },
        graphs: {
          type: "string",
          description: "A graph filter, or a folder of `graph_*.json` files."
        },
        start_date: {
          type: "string",
          description: "The date of simulation day 0, for graphs with calendar dates.",
          pattern: "^\\d{4}-\\d\\d-\\d\\d$"
        },
        convert_variable_table_path: {
          type: "string",
          description: "A CSV file with the columns `Original` and `New`, which renames expected variables."
        },
        domains: {
          type: "array",
          items: {
            $ref: "#/definitions/DomainSettings"
          },
          description: "The parts of its results that each get a verdict.",
          minItems: 1
        }
      },
      required: [
        "domains"
      ],
      additionalProperties: false
    },
    InputSettings: {
      type: "object",
      properties: {
        metadata: {
          type: "string",
          description: "The metadata file, which lists the input files and the properties that each must have."
        },
        root: {
          type: "string",
          description: "The folder that the paths inside the metadata are relative to."
        },
        properties: {
          type: "array",
          items: {
            type: "string"
          },
          description: "Properties files, for metadata with no `properties` entry. A later group replaces an earlier one of its name."
        },
        rules: {
          type: "array",
          items: {
            type: "string"
          },
          description: "Files of cross-validation rules, checked in addition to the rules in the metadata."
        },
        strict: {
          type: "boolean",
          description: "Fail on a bad value even where its default could take its place."
        },
        eager: {
          type: "boolean",
          description: "Stop at the first error, in place of reporting them all."
        },
        depth_limit: {
          type: "integer",
          description: "How deeply properties may nest. A group is at depth 1 and its fields at 2.",
          minimum: 2,
          default: 7
        }
      },
      required: [
        "metadata"
      ],
      additionalProperties: false,
      description: "Which inputs to validate, and how."
    },
    DomainSettings: {
      type: "object",
      properties: {
        tolerance: {
          type: "number",
          description: "In percent unless `tolerance_type` says otherwise: 0.1 is 0.1 %.",
          minimum: 0,
          default: 0.1
        },
        tolerance_type: {
          $ref: "#/definitions/ToleranceType",
          description: "What `tolerance` counts: percent of the expected value, the variable's own unit, or digits that must agree.",
          default: "percent"
        },
        absolute_floor: {
          type: "number",
          description: "A difference this small always passes, so that rounding residues near zero do not fail. Not used with `absolute`.",
          minimum: 0,
          default: 1e-9
        },
        domain: {
          type: "string",
          description: "Its name.",
          minLength: 1
        },
        expected_results_path: {
          type: "string",
          description: "The filter file, which selects its variables and holds their expected results.",
          minLength: 1
        },
        actual_results_path: {
          type: "string",
          description: "The start of the name of a file in the results folder. That file is taken whole, with no further selection.",
          minLength: 1
        },
        rules: {
          type: "array",
          items: {
            $ref: "#/definitions/Rule"
          },
          description: "Settings for the variables whose names match."
        },
        variable_tolerances_path: {
          type: "string",
          description: "A RuFaS file of tolerances by variable name."
        },
        must_change_variables_path: {
          type: "string",
          description: "A RuFaS file that lists variables which must differ from the expected results."
        },
        accepted_ranges_path: {
          type: "string",
          description: "A RuFaS file of ranges, which take the place of expected results for the variables listed."
        }
      },
      required: [
        "domain",
        "expected_results_path"
      ],
      additionalProperties: false,
      description: "A part of the results that gets a verdict of its own."
    },
    ToleranceType: {
      type: "string",
      enum: [
        "percent",
        "absolute",
        "significant_digits"
      ]
    },
    Rule: {
      type: "object",
      properties: {
        tolerance: {
          type: "number",
          description: "In percent unless `tolerance_type` says otherwise: 0.1 is 0.1 %.",
          minimum: 0,
          default: 0.1
        },
        tolerance_type: {
          $ref: "#/definitions/ToleranceType",
          description: "What `tolerance` counts: percent of the expected value, the variable's own unit, or digits that must agree.",
          default: "percent"
        },
        absolute_floor: {
          type: "number",
          description: "A difference this small always passes, so that rounding residues near zero do not fail. Not used with `absolute`.",
          minimum: 0,
          default: 1e-9
        },
        match: {
          type: "string",
          description: "A regular expression in Python's syntax, searched for in each variable's name."
        },
        field: {
          type: "string",
          description: "A regular expression for the fields of records, at any depth, and for the columns of tables. The rule's tolerance or `ignore` then holds for those alone."
        },
        ignore: {
          type: "boolean",
          description: "Do not compare. The report lists what was ignored."
        },
        unordered: {
          type: "boolean",
          description: "Compare the rows, repeats included, in any order. The rows of a table move whole."
        },
        match_by: {
          type: "array",
          items: {
            type: "string"
          },
          description: "Pair records by these fields, or the rows of a table by these columns, in place of their position.",
          minItems: 1
        },
        reason: {
          type: "string",
          description: "Why the rule is there."
        }
      },
      required: [
        "match"
      ],
      additionalProperties: false,
      description: "Settings for the variables whose names match. Where rules overlap, the later one wins, key by key."
    }
  }
};

// schemas/rufas-result-paths.schema.json
var rufas_result_paths_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    end_to_end_test_result_paths: {
      anyOf: [
        {
          type: "array",
          items: {
            $ref: "#/definitions/DomainSettings"
          }
        },
        {
          type: "object",
          additionalProperties: {
            type: "array",
            items: {
              $ref: "#/definitions/DomainSettings"
            }
          }
        }
      ]
    }
  },
  required: [
    "end_to_end_test_result_paths"
  ],
  additionalProperties: false,
  description: "RuFaS's result-paths file. Paths are relative to the working directory.",
  definitions: {
    DomainSettings: {
      type: "object",
      properties: {
        tolerance: {
          type: "number",
          description: "In percent unless `tolerance_type` says otherwise: 0.1 is 0.1 %.",
          minimum: 0,
          default: 0.1
        },
        tolerance_type: {
          $ref: "#/definitions/ToleranceType",
          description: "What `tolerance` counts: percent of the expected value, the variable's own unit, or digits that must agree.",
          default: "percent"
        },
        absolute_floor: {
          type: "number",
          description: "A difference this small always passes, so that rounding residues near zero do not fail. Not used with `absolute`.",
          minimum: 0,
          default: 1e-9
        },
        domain: {
          type: "string",
          description: "Its name.",
          minLength: 1
        },
        expected_results_path: {
          type: "string",
          description: "The filter file, which selects its variables and holds their expected results.",
          minLength: 1
        },
        actual_results_path: {
          type: "string",
          description: "The start of the name of a file in the results folder. That file is taken whole, with no further selection.",
          minLength: 1
        },
        rules: {
          type: "array",
          items: {
            $ref: "#/definitions/Rule"
          },
          description: "Settings for the variables whose names match."
        },
        variable_tolerances_path: {
          type: "string",
          description: "A RuFaS file of tolerances by variable name."
        },
        must_change_variables_path: {
          type: "string",
          description: "A RuFaS file that lists variables which must differ from the expected results."
        },
        accepted_ranges_path: {
          type: "string",
          description: "A RuFaS file of ranges, which take the place of expected results for the variables listed."
        }
      },
      required: [
        "domain",
        "expected_results_path"
      ],
      additionalProperties: false,
      description: "A part of the results that gets a verdict of its own."
    },
    ToleranceType: {
      type: "string",
      enum: [
        "percent",
        "absolute",
        "significant_digits"
      ]
    },
    Rule: {
      type: "object",
      properties: {
        tolerance: {
          type: "number",
          description: "In percent unless `tolerance_type` says otherwise: 0.1 is 0.1 %.",
          minimum: 0,
          default: 0.1
        },
        tolerance_type: {
          $ref: "#/definitions/ToleranceType",
          description: "What `tolerance` counts: percent of the expected value, the variable's own unit, or digits that must agree.",
          default: "percent"
        },
        absolute_floor: {
          type: "number",
          description: "A difference this small always passes, so that rounding residues near zero do not fail. Not used with `absolute`.",
          minimum: 0,
          default: 1e-9
        },
        match: {
          type: "string",
          description: "A regular expression in Python's syntax, searched for in each variable's name."
        },
        field: {
          type: "string",
          description: "A regular expression for the fields of records, at any depth, and for the columns of tables. The rule's tolerance or `ignore` then holds for those alone."
        },
        ignore: {
          type: "boolean",
          description: "Do not compare. The report lists what was ignored."
        },
        unordered: {
          type: "boolean",
          description: "Compare the rows, repeats included, in any order. The rows of a table move whole."
        },
        match_by: {
          type: "array",
          items: {
            type: "string"
          },
          description: "Pair records by these fields, or the rows of a table by these columns, in place of their position.",
          minItems: 1
        },
        reason: {
          type: "string",
          description: "Why the rule is there."
        }
      },
      required: [
        "match"
      ],
      additionalProperties: false,
      description: "Settings for the variables whose names match. Where rules overlap, the later one wins, key by key."
    }
  }
};

// src/config/read-config.ts
var RUFAS_KEY = "end_to_end_test_result_paths";
function readConfig(given, problems, locate = inPlace) {
  const options = withDefaults(given);
  const path = resolve(options.config ?? DEFAULT_CONFIG);
  if (!options.config && !existsSync2(locate(path))) {
    const remedy = 'Run "driftgate init" to write one, or name another with --config.';
    throw new DriftgateError({ file: DEFAULT_CONFIG, message: "There is no configuration in this folder.", remedy });
  }
  const document = readJsonDocument(locate(path));
  const isRufas = isJsonObject(document.value) && RUFAS_KEY in document.value;
  const schema = isRufas ? rufas_result_paths_schema_default : driftgate_schema_default;
  const faults = schemaProblems(document, schema);
  problems.push(...faults);
  const sound = faults.length ? soundPart(document.value, schema) : document.value;
  if (!sound) return [];
  const folder = isRufas ? process.cwd() : dirname(path);
  const { tasks: ownTasks } = sound;
  const tasksPath = options.tasks ? resolve(options.tasks) : ownTasks && resolve(folder, ownTasks);
  const tasks = collecting(problems, () => tasksPath ? readTasks(locate(tasksPath)) : []) ?? [];
  const passOver = resolvePassOver(sound, document.placeOf, problems);
  const context = { options, folder, tasks, passOver, problems };
  const scenarios = isRufas ? fromResultPaths(sound, document, context) : fromSettings(sound, document, context);
  if (scenarios.length === 0 && problems.length === 0) {
    problems.push({
      ...document.placeOf([RUFAS_KEY]),
      message: "It lists nothing to compare.",
      remedy: "Add a domain."
    });
  }
  problems.push(...sharedFileProblems(scenarios));
  return scenarios;
}
function fromSettings(settings, { placeOf }, context) {
  return Object.entries(settings.scenarios).map(
    ([name, own]) => resolveScenario(
      { name, own, inherited: settings, placeOf: (path) => placeOf(["scenarios", name, ...path]) },
      context
    )
  );
}
function fromResultPaths({ [RUFAS_KEY]: sets }, { placeOf }, context) {
  const scenarioOf = (domains, way, outputPrefix) => resolveScenario(
    {
      name: outputPrefix ?? "default",
      own: { domains },
      inherited: {},
      rufas: { outputPrefix },
      placeOf: (path) => placeOf([RUFAS_KEY, ...way, ...path.slice(1)])
    },
    context
  );
  if (!Array.isArray(sets)) return Object.entries(sets).map(([name, domains]) => scenarioOf(domains, [name], name));
  const named = /([^/\\]+)_saved_variables_/.exec(sets.find(Boolean)?.actual_results_path ?? "")?.[1];
  return sets.length ? [scenarioOf(sets, [], context.tasks.length === 1 ? context.tasks[0].output_prefix : named)] : [];
}
function sharedFileProblems(scenarios) {
  const owners = /* @__PURE__ */ new Map();
  return scenarios.flatMap(
    (scenario) => scenario.domains.flatMap(({ name, expectedPath, placeOf }) => {
      const owner = owners.get(expectedPath);
      owners.set(expectedPath, owner ?? `${scenario.name}/${name}`);
      const message = `This file already holds the expected results of ${owner}.`;
      return owner ? [{ ...placeOf(["expected_results_path"]), message, remedy: "Give each domain a file of its own." }] : [];
    })
  );
}

// src/pipeline/load-project.ts
async function loadProject(options, choose = (all) => all, files = workingTree) {
  const problems = [];
  const all = readConfig(options, problems);
  collecting(problems, () => {
    recoverFromKill(expectedPathsOf(all));
  });
  const reader = readingOnce(files);
  const isOwnFile = ownFileTest(all, options);
  const scenarios = [];
  for (const scenario of collecting(problems, () => choose(all)) ?? []) {
    const { inputs, invariants, graphs } = scenario;
    problems.push(...missingFarm(scenario));
    scenarios.push({
      ...await loadScenario(scenario, problems, reader),
      inputSpecification: inputs && collecting(problems, () => readInputSpecification(inputs)),
      invariantBlocks: invariants.flatMap((path) => collecting(problems, () => readRuleFile(path)) ?? []),
      graphFilters: graphs === void 0 ? void 0 : collecting(problems, () => readGraphFilters(graphs)),
      neighbours: await neighboursOf(scenario, all, reader),
      isOwnFile
    });
  }
  throwIfAny(distinct(problems));
  return { all, scenarios };
}
function readingOnce(reader) {
  const read2 = /* @__PURE__ */ new Map();
  return { ...reader, filterFile: (path) => read2.get(path) ?? read2.set(path, reader.filterFile(path)).get(path) };
}
function missingFarm({ model }) {
  if (model.kind !== "dairy" || existsSync3(model.farm)) return [];
  const remedy = nearbyName(model.farm) ?? 'Name it with "farm".';
  return [{ file: displayPath(model.farm), message: "There is no such farm file.", remedy }];
}
function ownFileTest(all, options) {
  const config = resolve2(withDefaults(options).config ?? DEFAULT_CONFIG);
  const own = [config, ...expectedPathsOf(all)];
  const real = new Set(own.filter((path) => existsSync3(path)).map((path) => realpathSync.native(path)));
  return (path) => real.has(realpathSync.native(path)) || isReportFile(path);
}
function readScenarios(options) {
  const problems = [];
  const all = readConfig(options, problems);
  throwIfAny(problems.filter(({ remedy }) => remedy !== NAME_THE_RESULTS));
  return all;
}

export {
  removeWarnings,
  withWarningsHidden,
  workingTree,
  loadScenario,
  readConfig,
  loadProject,
  readScenarios
};
