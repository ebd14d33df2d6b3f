import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  representativeSample
} from "./chunk-7H4JSJXR.js";
import {
  readSettings,
  schemaProblems
} from "./chunk-VAS73C4Z.js";
import {
  formatCsv,
  rankingOf,
  screenHerd,
  timeAxis,
  writeFigures
} from "./chunk-XRCFVUF6.js";
import {
  UNIT_IN_DOUBT,
  chosenAnimals,
  chosenModels,
  evidentUnit,
  readMilkRecords
} from "./chunk-6US2QL6G.js";
import {
  withGaps
} from "./chunk-FF3X56HY.js";
import {
  median
} from "./chunk-HCR43W2J.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";
import {
  init_shipped,
  shippedUrl
} from "./chunk-K6D3K6WA.js";
import {
  GrowingFiles,
  writeFile
} from "./chunk-TAWWKZKW.js";
import {
  displayPath,
  distinctFileNames
} from "./chunk-YTASG24W.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// src/dairy/lactation/output/fit-herd.ts
import { availableParallelism } from "node:os";
import { join } from "node:path";

// schemas/fit.schema.json
var fit_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    models: {
      type: "array",
      items: {
        type: "string"
      },
      description: "Model names, or the sets `emotions`, `lactcurvemodels` and `all`.",
      minItems: 1
    },
    animals: {
      type: "array",
      items: {
        type: "string"
      },
      description: "The ids of the animals to fit. The default is all."
    },
    columns: {
      $ref: "#/definitions/ColumnNames",
      description: "The headings for `id`, `time` and `yield`, where they are not the usual ones."
    },
    time_unit: {
      $ref: "#/definitions/TimeUnit",
      description: "What the time column counts. The default is days, unless all its values are too small to tell."
    },
    starts: {
      type: "object",
      additionalProperties: {
        type: "object",
        additionalProperties: {
          type: "number"
        }
      },
      description: "By model: the parameters to start from, in place of starts from the data."
    },
    knots: {
      type: "array",
      items: {
        type: "number"
      },
      description: "The knots of `cubsplindef`, in the time unit. The default is days 49, 78, 112, 157 and 210."
    },
    alpha: {
      type: "number",
      description: "How sharply a worse AIC, BIC, RMSPE or MAE lowers a model's weight.",
      minimum: 0,
      maximum: 1,
      default: 0.5
    },
    ensemble: {
      $ref: "#/definitions/Scheme",
      description: "The ensemble that serves as an animal's curve.",
      default: "AIC"
    },
    compat: {
      $ref: "#/definitions/Compatibility",
      description: "Follow that package's conventions, to match numbers published with it."
    },
    $schema: {
      type: "string"
    },
    impute_days: {
      type: "array",
      items: {
        $ref: "#/definitions/ImputedDay"
      },
      minItems: 2,
      maxItems: 2,
      description: "The first and the last day to impute. The default is days 1 to 305."
    },
    resilience_skip_days: {
      type: "array",
      items: {
        type: "array",
        items: {
          type: "number"
        },
        minItems: 2,
        maxItems: 2
      },
      description: "Ranges of days that the resilience indicators leave out. The default is 1 to 7 and 203 to 210."
    },
    outlier_sd: {
      type: "number",
      description: "How many standard deviations from the herd's mean an animal's indicators may lie.",
      exclusiveMinimum: 0,
      default: 4
    },
    milk_loss: {
      type: "object",
      properties: {
        rec_mode: {
          type: "string",
          enum: [
            "pctbase",
            "band",
            "resid"
          ],
          description: "What counts as recovered: a share of the baseline, a band about it, or a share of the way back from the nadir.",
          default: "pctbase"
        },
        rec: {
          type: "number",
          description: "That share, for `pctbase` and `resid`.",
          minimum: 0,
          default: 1
        },
        tol: {
          type: "number",
          description: "Half the width of the band, as a share of the baseline.",
          minimum: 0,
          default: 0.05
        },
        stick: {
          type: "integer",
          description: "For how many records in a row an animal must have recovered.",
          minimum: 0,
          default: 3
        },
        drop_pct: {
          type: "number",
          description: "The least drop, as a share of the baseline.",
          minimum: 0,
          default: 0.1
        },
        min_len: {
          type: "integer",
          description: "The fewest records in a row below the baseline.",
          minimum: 1,
          default: 1
        },
        slope_days: {
          type: "number",
          description: "Over how many days the slopes are taken.",
          exclusiveMinimum: 0,
          default: 3
        },
        dim_start: {
          type: "number",
          description: "The first day that is searched.",
          default: 1
        },
        dim_end: {
          type: "number",
          description: "The last day that is searched.",
          default: 305
        }
      },
      additionalProperties: false,
      description: "What counts as an episode of milk loss."
    }
  },
  additionalProperties: false,
  description: "The settings of `driftgate fit`.",
  definitions: {
    ColumnNames: {
      type: "object",
      properties: {
        id: {
          type: "string"
        },
        time: {
          type: "string"
        },
        yield: {
          type: "string"
        }
      },
      additionalProperties: false,
      description: "The headings of a records file, where they are not the usual ones."
    },
    TimeUnit: {
      type: "string",
      enum: [
        "day",
        "week",
        "fortnight",
        "month"
      ]
    },
    Scheme: {
      type: "string",
      enum: [
        "AIC",
        "BIC",
        "RMSPE",
        "MAE",
        "BMA",
        "Var",
        "CosSquared",
        "SMA"
      ]
    },
    Compatibility: {
      type: "string",
      const: "emotions"
    },
    ImputedDay: {
      type: "integer",
      minimum: 1,
      maximum: 5e3
    }
  }
};

// src/dairy/lactation/output/herd-figures.ts
var MOST_NAMED_ANIMALS = 8;
var MOST_OVERLAID = 120;
var RIDGE = { bandwidth: 0.5, height: 1.6, pointsPerRank: 5 };
function herdFigures(herd, ranking, unit) {
  const scores = /* @__PURE__ */ new Map();
  for (const score of herd.flatMap(({ models }) => models))
    scores.set(score.name, [...scores.get(score.name) ?? [], score]);
  const byRank = [...scores].map(([name, own]) => ({ name, own, ranks: own.map(({ rank }) => rank) })).sort((a, b) => median(a.ranks) - median(b.ranks));
  const names = byRank.map(({ name }) => name);
  const isSmall = herd.length <= MOST_NAMED_ANIMALS;
  const comparison = (key, label) => {
    const ofAnimal = ({ id, models }) => ({
      kind: "points",
      label: id,
      radius: 4.5,
      x: [...names.keys()],
      y: withGaps(names.map((name) => models.find((each) => each.name === name)?.[key] ?? NaN))
    });
    const boxes = {
      kind: "boxes",
      label,
      samples: byRank.map(({ own }) => representativeSample(own.map((score) => score[key])))
    };
    const y = key === "R_squared" ? { label, min: 0, max: 1 } : { label };
    const panel = isSmall ? { x: { names, min: -0.5, max: names.length - 0.5 }, y, layers: herd.map(ofAnimal) } : { x: { names }, y, legend: "none", layers: [boxes] };
    return { title: `${label} of each model, across animals`, width: 1200, panels: [panel] };
  };
  const overlay = herd.slice(0, MOST_OVERLAID).flatMap(
    ({ id, best }, index) => best ? [
      {
        kind: "line",
        label: isSmall ? `${id} (${best.name})` : void 0,
        colour: index % 10,
        x: best.t,
        y: best.fitted,
        width: isSmall ? 2 : 1
      }
    ] : []
  );
  const worst = Math.max(...byRank.map(({ ranks }) => ranks.reduce((most, rank) => Math.max(most, rank))));
  const byModel = (title, layers) => ({
    title,
    height: Math.max(400, 150 + 20 * names.length),
    fontSize: 12,
    panels: [
      {
        x: { label: `${ranking} rank`, min: 0, max: worst * 1.08 + 1 },
        y: { names, min: -RIDGE.height, max: names.length - 0.4, reversed: true },
        layers
      }
    ]
  });
  const rows = [...names.keys()];
  const [lows, highs] = [Math.min, Math.max].map(
    (pick) => byRank.map(({ ranks }) => ranks.reduce((a, b) => pick(a, b)))
  );
  return {
    "r-squared-comparison": comparison("R_squared", "R\xB2"),
    "rmse-comparison": comparison("RMSE", "RMSE"),
    "best-models": {
      title: `Each animal's best model by ${ranking}`,
      subtitle: herd.length > MOST_OVERLAID ? `The first ${MOST_OVERLAID} animals` : void 0,
      panels: [{ x: timeAxis(unit), y: { label: "Daily yield" }, layers: overlay }]
    },
    "rank-ridges": byModel(
      "How each model ranks across animals",
      byRank.map(({ ranks }, row) => ridge(ranks, row, worst))
    ),
    "rank-ranges": byModel("Best and worst rank of each model, with the number of animals", [
      { kind: "segments", x: lows, y: rows, toX: highs, toY: rows, width: 2.5 },
      { kind: "points", x: [...lows, ...highs], y: [...rows, ...rows], radius: 4 },
      {
        kind: "text",
        x: highs.map((high) => high + 0.03 * worst + 0.3),
        y: rows,
        texts: byRank.map(({ ranks }) => String(ranks.length))
      }
    ])
  };
}
function ridge(ranks, row, worst) {
  const x = Array.from({ length: (worst + 1) * RIDGE.pointsPerRank + 1 }, (_, step) => step / RIDGE.pointsPerRank);
  const density = x.map(
    (at) => ranks.reduce(
      (sum, rank) => sum + (Math.abs(at - rank) < 3 ? Math.exp(-0.5 * ((at - rank) / RIDGE.bandwidth) ** 2) : 0),
      0
    )
  );
  const highest = Math.max(...density);
  return {
    kind: "band",
    solid: true,
    colour: row % 2 ? 4 : 0,
    x,
    low: x.map(() => row),
    high: density.map((value) => row - RIDGE.height * value / highest)
  };
}

// src/dairy/lactation/output/threads.ts
import { once } from "node:events";
import { Worker } from "node:worker_threads";
init_shipped();
var resourceLimits = { maxYoungGenerationSizeMb: 48 };
var Fitters = class {
  workers;
  constructor(count) {
    this.workers = Array.from({ length: count }, () => new Worker(shippedUrl("fitter.js"), { resourceLimits }));
  }
  /**
   * `take` gets the summaries in the order of the tasks, whichever thread finishes first, so that nothing that is
   * written depends on the number of threads.
   */
  async process(tasks, take) {
    const finished = /* @__PURE__ */ new Map();
    let [started, taken] = [0, 0];
    function takeFinished() {
      for (; finished.has(taken); finished.delete(taken++)) take(finished.get(taken));
    }
    async function keepBusy(worker) {
      while (started < tasks.length) {
        const index = started++;
        worker.postMessage(tasks[index]);
        takeFinished();
        const [answer] = await once(worker, "message");
        if ("problems" in answer) throw new DriftgateError(answer.problems);
        finished.set(index, answer);
      }
      takeFinished();
    }
    await Promise.all(this.workers.map(keepBusy));
  }
  async stop() {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
};

// src/dairy/lactation/output/fit-herd.ts
var SMALL_HERD = 12;
var MOST_THREADS = 4;
function readFitSettings(path) {
  if (path === void 0) return { settings: {} };
  const { value, placeOf } = readSettings(path, fit_schema_default);
  return { settings: value, placeOf };
}
async function fitHerd(recordsPath, out, given = {}, options = {}) {
  const fitters = new Fitters(options.threads ?? Math.min(availableParallelism(), MOST_THREADS));
  try {
    return await fitWith(fitters, recordsPath, out, given, options);
  } finally {
    await fitters.stop();
  }
}
async function fitWith(fitters, recordsPath, out, given, { figures, onProgress, placeOf = keyAlone }) {
  throwIfAny(schemaProblems({ value: given, placeOf: keyAlone }, fit_schema_default));
  const models = chosenModels(given, placeOf);
  const warnings = [];
  const herd = readMilkRecords(recordsPath, given.columns, warnings);
  const animals = chosenAnimals(herd, given, placeOf);
  const settings = { ...given, time_unit: given.time_unit ?? evidentUnit(herd) };
  const drawsFigures = figures ?? animals.length <= SMALL_HERD;
  const folders = distinctFileNames(animals.map(({ id }) => id));
  const tasks = animals.map((animal, index) => ({
    animal,
    settings,
    drawsFigures,
    folder: join(out, "animals", folders[index])
  }));
  const summaries = [];
  const tables = new GrowingFiles();
  try {
    await fitters.process(tasks, (summary) => {
      for (const [name, { header, body }] of Object.entries(summary.lines))
        tables.append(join(out, `${name}.csv`), header, body);
      summaries.push({ ...summary, lines: {} });
      onProgress?.(summaries.length, tasks.length);
    });
    tables.finish();
  } finally {
    tables.discard();
  }
  writeHerdTables(out, summaries, folders, settings.outlier_sd ?? 4);
  const fitted = summaries.filter(({ skipped }) => !skipped);
  if (figures !== false && fitted.length > 0)
    await writeFigures(
      join(out, "figures"),
      herdFigures(fitted, rankingOf(settings.ensemble ?? "AIC"), settings.time_unit)
    );
  const converged = fitted.reduce((count, summary) => count + summary.models.length, 0);
  if (!settings.time_unit) {
    warnings.push({
      file: displayPath(recordsPath),
      message: `${UNIT_IN_DOUBT} Nothing that counts days is given: no peak day, 305-day yield, imputation, resilience or milk loss.`,
      remedy: 'Give --time-unit, such as "fortnight".'
    });
  }
  if (figures === void 0 && !drawsFigures)
    warnings.push({
      message: "Each animal's own figures are not drawn for so large a herd.",
      remedy: "Ask with --figures, or choose some with --animals."
    });
  return {
    time_unit: settings.time_unit,
    fits: { converged, failed: animals.length * models.length - converged },
    animals: summaries.map(({ id, records, best, skipped, notes, yields }) => ({
      id,
      records,
      best_model: best?.name,
      ...yields,
      skipped,
      notes
    })),
    warnings
  };
}
function writeHerdTables(out, summaries, folders, outlierDeviations) {
  const rows = summaries.map(({ id, records, best, yields, skipped = "", notes }, index) => [
    id,
    records,
    best?.name,
    yields?.peak_yield,
    yields?.peak_day,
    yields?.yield_305,
    skipped,
    notes.join("; "),
    folders[index]
  ]);
  writeFile(
    join(out, "animals.csv"),
    formatCsv(
      ["ID", "n_records", "best_model", "peak_yield", "peak_day", "yield_305", "skipped", "notes", "folder"],
      rows
    )
  );
  const measured = summaries.flatMap(({ id, resilience }) => resilience ? [{ id, ...resilience }] : []);
  if (measured.length === 0) return;
  const { isRemoved, statistics } = screenHerd(measured, outlierDeviations);
  const indicators = measured.map((animal, index) => [...Object.values(animal), isRemoved[index]]);
  writeFile(
    join(out, "resilience.csv"),
    formatCsv(["ID", ...Object.keys(measured[0]).slice(1), "removed"], indicators)
  );
  writeFile(
    join(out, "resilience_statistics.csv"),
    formatCsv(
      Object.keys(statistics[0]),
      statistics.map((row) => Object.values(row))
    )
  );
}

export {
  fit_schema_default,
  readFitSettings,
  fitHerd
};
