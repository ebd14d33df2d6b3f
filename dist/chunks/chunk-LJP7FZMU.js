import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readFeeds
} from "./chunk-H6RJRJST.js";
import {
  readSettings
} from "./chunk-VAS73C4Z.js";
import {
  dateOfDays,
  daysOfDate
} from "./chunk-WUSSWSBU.js";
import {
  UNIT_IN_DOUBT,
  chosenAnimals,
  chosenModels,
  evidentUnit,
  readMilkRecords
} from "./chunk-6US2QL6G.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";
import {
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  collecting,
  describeProblem,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// src/dairy/model/farm.ts
import { dirname, resolve } from "node:path";

// schemas/farm.schema.json
var farm_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    $schema: {
      type: "string"
    },
    description: {
      type: "string",
      description: "A note for people."
    },
    start_date: {
      $ref: "#/definitions/IsoDate",
      description: "Simulation day 0. The default is 2025-01-01."
    },
    days: {
      type: "integer",
      description: "The length of the run.",
      minimum: 1,
      maximum: 2e4,
      default: 365
    },
    seed: {
      type: "integer",
      description: "For the cows that are drawn. A scenario's `seeds` take its place.",
      default: 1
    },
    lactation: {
      $ref: "#/definitions/RecordSettings",
      description: "Milk records. Each recorded animal is a cow of the herd, on the curve that is fitted to her."
    },
    herd: {
      $ref: "#/definitions/HerdSettings",
      description: "The cows."
    },
    pens: {
      type: "array",
      items: {
        $ref: "#/definitions/PenSettings"
      },
      description: "By default there is one for the milking cows and one for the dry."
    },
    ration: {
      $ref: "#/definitions/FeedingSettings",
      description: "Without it there are no rations, and so no manure."
    },
    fields: {
      type: "array",
      items: {
        $ref: "#/definitions/FieldSettings"
      },
      description: "Where manure is spread, and when."
    },
    lifetime: {
      $ref: "#/definitions/CowSettings",
      description: "The lifetime projection of one cow."
    }
  },
  additionalProperties: false,
  description: "The built-in dairy model's inputs. Paths are relative to this file. A step whose key is left out is not run.",
  definitions: {
    IsoDate: {
      type: "string",
      pattern: "^\\d{4}-\\d\\d-\\d\\d$"
    },
    RecordSettings: {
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
        records: {
          type: "string",
          description: "A CSV file. Wood's curve is fitted unless `models` names others, whose ensemble is then used."
        }
      },
      required: [
        "records"
      ],
      additionalProperties: false
    },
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
    HerdSettings: {
      type: "object",
      properties: {
        cows: {
          $ref: "#/definitions/Count",
          description: "Milking and dry. Those beyond the recorded ones are drawn from the farm's Wood curves."
        },
        parity_fractions: {
          type: "array",
          items: {
            $ref: "#/definitions/NonNegative"
          },
          minItems: 3,
          maxItems: 3,
          description: "Of parity 1, 2, and 3 or more."
        },
        county_fips: {
          type: "number",
          description: "The county, for the regional effect on the Wood curves."
        },
        milkings_per_day: {
          $ref: "#/definitions/Positive",
          description: "For its effect on the Wood curves.",
          default: 2
        },
        annual_milk_kg: {
          $ref: "#/definitions/Positive",
          description: "Scales the Wood curves to what the herd gives in a year."
        },
        calving_interval_days: {
          type: "integer",
          description: "From one calving to the next.",
          minimum: 300,
          maximum: 700,
          default: 365
        },
        dry_days: {
          type: "integer",
          description: "The last days of that interval.",
          minimum: 1,
          maximum: 200,
          default: 60
        },
        weights_kg: {
          type: "array",
          items: {
            $ref: "#/definitions/CowWeight"
          },
          minItems: 3,
          maxItems: 3,
          description: "Of parity 1, 2, and 3 or more. The default is 580, 650, 700. The last is the mature weight."
        },
        fat_percent: {
          $ref: "#/definitions/Percent",
          description: "Of the milk.",
          default: 3.7
        },
        protein_percent: {
          $ref: "#/definitions/Percent",
          description: "True protein of the milk.",
          default: 3.1
        }
      },
      additionalProperties: false
    },
    Count: {
      type: "integer",
      minimum: 1,
      maximum: 2e4
    },
    NonNegative: {
      type: "number",
      minimum: 0
    },
    Positive: {
      type: "number",
      exclusiveMinimum: 0
    },
    CowWeight: {
      type: "number",
      minimum: 200,
      maximum: 1500
    },
    Percent: {
      type: "number",
      minimum: 0,
      maximum: 100
    },
    PenSettings: {
      type: "object",
      properties: {
        name: {
          type: "string",
          description: "It becomes a part of variable names.",
          minLength: 1
        },
        kind: {
          type: "string",
          enum: [
            "lactating",
            "dry",
            "heifer"
          ],
          description: "Which animals stand in it."
        },
        until_day_in_milk: {
          $ref: "#/definitions/Count",
          description: "A milking cow stands in the first lactating pen whose last day she has not passed."
        },
        heifers: {
          $ref: "#/definitions/HeiferSettings",
          description: "For a pen of heifers, which keeps one size and one average animal."
        },
        manure: {
          $ref: "#/definitions/ManureType",
          description: "The store that its manure goes to.",
          default: "liquid"
        },
        ration: {
          type: "object",
          properties: {
            use: {
              type: "array",
              items: {
                type: [
                  "string",
                  "number"
                ]
              },
              description: "The ids of the feeds that may be used. The default is all."
            },
            bounds: {
              type: "object",
              additionalProperties: {
                type: "array",
                items: {
                  $ref: "#/definitions/NonNegative"
                },
                minItems: 2,
                maxItems: 2
              },
              description: "By feed id: the least and the most kg, in place of those in the feeds file."
            },
            recipe: {
              type: "object",
              additionalProperties: {
                $ref: "#/definitions/Percent"
              },
              description: "By feed id: its percentage of a recipe that the ration must stay near."
            },
            recipe_tolerance: {
              type: "number",
              description: "How near, as a share of each feed's amount.",
              minimum: 0,
              maximum: 1,
              default: 0.1
            },
            energy_shared: {
              type: "boolean",
              description: "Whether maintenance, pregnancy and growth must share the energy, in a pen that does not lactate.",
              default: true
            },
            phosphorus_floor_g: {
              $ref: "#/definitions/NonNegative",
              description: "A least supply of absorbed phosphorus, where it is above NRC's."
            },
            max_milk_reduction_kg: {
              type: "number",
              description: "How far a lactating pen's milk may be lowered to find a ration.",
              minimum: 0,
              maximum: 100,
              default: 15
            },
            max_attempts: {
              type: "integer",
              description: "How often to try, retries included. By default there is no limit.",
              minimum: 1
            }
          },
          additionalProperties: false,
          description: "Ration options, in place of the farm's."
        }
      },
      required: [
        "name",
        "kind"
      ],
      additionalProperties: false
    },
    HeiferSettings: {
      type: "object",
      properties: {
        count: {
          $ref: "#/definitions/Count",
          description: "How many there are."
        },
        weight_kg: {
          type: "number",
          description: "Of the average heifer.",
          minimum: 80,
          maximum: 1500
        },
        daily_gain_kg: {
          type: "number",
          description: "Of the average heifer.",
          minimum: 0,
          maximum: 3
        },
        age_days: {
          $ref: "#/definitions/NonNegative",
          description: "Of the average heifer."
        }
      },
      required: [
        "count",
        "weight_kg",
        "daily_gain_kg",
        "age_days"
      ],
      additionalProperties: false
    },
    ManureType: {
      type: "string",
      enum: [
        "liquid",
        "solid"
      ],
      description: "Liquid and solid manure are stored apart."
    },
    FeedingSettings: {
      type: "object",
      properties: {
        use: {
          type: "array",
          items: {
            type: [
              "string",
              "number"
            ]
          },
          description: "The ids of the feeds that may be used. The default is all."
        },
        bounds: {
          type: "object",
          additionalProperties: {
            type: "array",
            items: {
              $ref: "#/definitions/NonNegative"
            },
            minItems: 2,
            maxItems: 2
          },
          description: "By feed id: the least and the most kg, in place of those in the feeds file."
        },
        recipe: {
          type: "object",
          additionalProperties: {
            $ref: "#/definitions/Percent"
          },
          description: "By feed id: its percentage of a recipe that the ration must stay near."
        },
        recipe_tolerance: {
          type: "number",
          description: "How near, as a share of each feed's amount.",
          minimum: 0,
          maximum: 1,
          default: 0.1
        },
        energy_shared: {
          type: "boolean",
          description: "Whether maintenance, pregnancy and growth must share the energy, in a pen that does not lactate.",
          default: true
        },
        phosphorus_floor_g: {
          $ref: "#/definitions/NonNegative",
          description: "A least supply of absorbed phosphorus, where it is above NRC's."
        },
        max_milk_reduction_kg: {
          type: "number",
          description: "How far a lactating pen's milk may be lowered to find a ration.",
          minimum: 0,
          maximum: 100,
          default: 15
        },
        max_attempts: {
          type: "integer",
          description: "How often to try, retries included. By default there is no limit.",
          minimum: 1
        },
        feeds: {
          type: "string",
          description: "A CSV file."
        },
        interval_days: {
          $ref: "#/definitions/Count",
          description: "Every how many days rations are formulated. The default is 30."
        },
        analyses: {
          type: "array",
          items: {
            type: "object",
            properties: {
              date: {
                $ref: "#/definitions/IsoDate"
              },
              feeds: {
                type: "string"
              }
            },
            required: [
              "date",
              "feeds"
            ],
            additionalProperties: false
          },
          description: "Later analyses. The feeds of each file replace those with the same id, and rations are formulated on that day."
        }
      },
      required: [
        "feeds"
      ],
      additionalProperties: false
    },
    FieldSettings: {
      type: "object",
      properties: {
        name: {
          type: "string",
          description: "It becomes a part of variable names.",
          minLength: 1
        },
        area_ha: {
          $ref: "#/definitions/Positive",
          description: "For amounts per hectare."
        },
        manure: {
          type: "array",
          items: {
            $ref: "#/definitions/ManureSchedule"
          },
          description: "Its schedules of manure applications."
        }
      },
      required: [
        "name",
        "area_ha",
        "manure"
      ],
      additionalProperties: false
    },
    ManureSchedule: {
      type: "object",
      properties: {
        name: {
          type: "string",
          description: "Names the schedule in its events and in messages."
        },
        years: {
          type: "array",
          items: {
            type: "number"
          },
          description: "The calendar year of each event. A year may come twice, but years never fall."
        },
        days: {
          type: "array",
          items: {
            type: "number"
          },
          description: "The day of the year of each event, with 1 January as 1. A single day serves every year."
        },
        pattern_skip: {
          type: "integer",
          description: "Idle years between one cycle of the pattern and the next.",
          minimum: 0,
          default: 0
        },
        pattern_repeat: {
          type: "integer",
          description: "Cycles after the first.",
          minimum: 0,
          default: 0
        },
        manure_type: {
          anyOf: [
            {
              $ref: "#/definitions/ManureType"
            },
            {
              type: "array",
              items: {
                $ref: "#/definitions/ManureType"
              }
            }
          ],
          description: "The store to draw on: one for all events, or a list with one for each year."
        },
        nitrogen_kg: {
          anyOf: [
            {
              type: "number"
            },
            {
              type: "array",
              items: {
                type: "number"
              }
            }
          ],
          description: "The most nitrogen to apply, in kg: one amount, or one for each year. With 0 or none, phosphorus alone decides."
        },
        phosphorus_kg: {
          anyOf: [
            {
              type: "number"
            },
            {
              type: "array",
              items: {
                type: "number"
              }
            }
          ],
          description: "The most phosphorus to apply, in kg: one amount, or one for each year. With 0 or none, nitrogen alone decides."
        }
      },
      required: [
        "days",
        "manure_type",
        "name",
        "years"
      ],
      additionalProperties: false,
      description: "When manure is spread on a field, and how much."
    },
    CowSettings: {
      type: "object",
      properties: {
        $schema: {
          type: "string"
        },
        herd: {
          type: "object",
          properties: {
            vwp: {
              type: "array",
              items: {
                $ref: "#/definitions/Days"
              },
              minItems: 3,
              maxItems: 3,
              description: "Days before breeding starts. The default is 365, 80, 60."
            },
            insemination_window: {
              type: "array",
              items: {
                $ref: "#/definitions/Days"
              },
              minItems: 3,
              maxItems: 3,
              description: "Days of breeding after the first. The default is 100 for all."
            },
            days_pregnant_limit: {
              type: "array",
              items: {
                $ref: "#/definitions/GestationDays"
              },
              minItems: 3,
              maxItems: 3,
              description: "The default is 279, 280, 282."
            },
            duration_dry: {
              type: "array",
              items: {
                $ref: "#/definitions/Days"
              },
              minItems: 2,
              maxItems: 2,
              description: "For heifers, where it has no effect, and for cows. The default is 60."
            },
            milk_threshold: {
              type: "number",
              description: "A cow that gives no more than this, in kg a day, leaves the herd.",
              minimum: 0,
              default: 10
            },
            days_in_milk_limit: {
              type: "integer",
              description: "The longest lactation.",
              minimum: 1,
              maximum: 5e3,
              default: 1e3
            },
            lactation_number_limit: {
              $ref: "#/definitions/LactationNumber",
              description: "The last lactation in which a cow is bred. The default is 9."
            }
          },
          additionalProperties: false,
          description: "The herd's rules for breeding and culling."
        },
        cow: {
          type: "object",
          properties: {
            state: {
              $ref: "#/definitions/LifeState",
              description: "Where she stands on day 0."
            },
            days_in_milk: {
              $ref: "#/definitions/Days",
              description: "Days since calving or, for a heifer, since birth."
            },
            lactation_number: {
              $ref: "#/definitions/LactationNumber",
              description: "0 for a heifer."
            },
            days_pregnant: {
              $ref: "#/definitions/Days",
              description: "Above 0 just if she is `Pregnant`."
            },
            age: {
              type: "number",
              description: "In days.",
              minimum: 0
            },
            diet_cp_cu: {
              type: "number",
              description: "Crude protein of the close-up diet, in g/kg.",
              minimum: 0,
              default: 160
            },
            diet_cp_fo: {
              type: "number",
              description: "Crude protein of the far-off diet, in g/kg.",
              minimum: 0,
              default: 140
            },
            milk_cp: {
              type: "number",
              description: "Crude protein of the milk, in percent.",
              minimum: 0,
              default: 3.4
            }
          },
          additionalProperties: false,
          description: "By default a calf, born today."
        },
        dim_limit: {
          type: "integer",
          description: "In place of the herd's `days_in_milk_limit`.",
          minimum: 1,
          maximum: 5e3
        },
        ln_limit: {
          $ref: "#/definitions/LactationNumber",
          description: "In place of the herd's `lactation_number_limit`."
        },
        days: {
          type: "integer",
          description: "How far to project.",
          minimum: 1,
          maximum: 2e4
        },
        interval: {
          anyOf: [
            {
              $ref: "#/definitions/Interval"
            },
            {
              type: "null"
            }
          ],
          description: "Every how many days to report. With none, only the last day is."
        },
        mean: {
          type: "string",
          enum: [
            "weighted",
            "plain"
          ],
          description: "`weighted` gives expected values. `plain` gives the unweighted mean over the states that she could be in.",
          default: "weighted"
        }
      },
      required: [
        "days"
      ],
      additionalProperties: true,
      description: "The settings of `driftgate cow`."
    },
    Days: {
      type: "integer",
      minimum: 0,
      maximum: 5e3
    },
    GestationDays: {
      type: "integer",
      minimum: 1,
      maximum: 400
    },
    LactationNumber: {
      type: "integer",
      minimum: 0,
      maximum: 30
    },
    LifeState: {
      type: "string",
      enum: [
        "Open",
        "DoNotBreed",
        "Pregnant",
        "Exit"
      ]
    },
    Interval: {
      type: "integer",
      minimum: 1
    }
  }
};

// src/dairy/schedule/calendar.ts
var leapYearsThrough = (year) => Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
var dayNumber = ({ year, day }) => 365 * (year - 1) + leapYearsThrough(year - 1) + day;
var daysInYear = (year) => 365 + leapYearsThrough(year) - leapYearsThrough(year - 1);
function eventsByDay(events, start) {
  const byDay = /* @__PURE__ */ new Map();
  for (const event of events.toSorted((a, b) => dayNumber(a) - dayNumber(b))) {
    const day = dayNumber(event) - dayNumber(start);
    if (!byDay.has(day)) byDay.set(day, []);
    byDay.get(day).push(event);
  }
  return byDay;
}

// src/dairy/manure/manure.ts
var MANURE_TYPES = ["liquid", "solid"];
var MANURE_AMOUNTS = ["massKg", "dryMatterKg", "nitrogenKg", "phosphorusKg", "potassiumKg"];
function manureOf(amountOf) {
  return Object.fromEntries(MANURE_AMOUNTS.map((amount) => [amount, amountOf(amount)]));
}
var NO_MANURE = Object.freeze(manureOf(() => 0));
var addManure = (a, b) => manureOf((amount) => a[amount] + b[amount]);
var scaleManure = (manure, factor) => manureOf((amount) => manure[amount] * factor);
function fractionOf(manure, component) {
  return manure.massKg === 0 ? 0 : manure[component] / manure.massKg;
}

// src/dairy/schedule/pattern.ts
function occurrences({ years, days, pattern_skip = 0, pattern_repeat = 0 }) {
  if (years.length === 0) return [];
  const period = years.at(-1) - years[0] + 1 + pattern_skip;
  return Array.from(
    { length: pattern_repeat + 1 },
    (_, cycle) => years.map((year, position) => ({ year: year + cycle * period, day: days[position] ?? days[0], position }))
  ).flat();
}

// src/dairy/schedule/checks.ts
var MOST_EVENTS = 1e5;
var RANGES = {
  non_negative: { holds: (value) => value >= 0, remedy: "Give a number, 0 or more." },
  positive: { holds: (value) => value > 0, remedy: "Give a number above 0." },
  fraction: { holds: (value) => value >= 0 && value <= 1, remedy: "Give a fraction from 0 to 1." }
};
function scheduleFaults(schedule, lists, ranges) {
  const inPattern = [...yearFaults(schedule), ...repetitionFaults(schedule), ...lengthFaults(schedule, lists)];
  return [...inPattern.length > 0 ? inPattern : dayFaults(schedule), ...rangeFaults(lists, ranges)];
}
function* yearFaults({ years }) {
  for (const [position, year] of years.entries()) {
    const path = ["years", position];
    const previous = years[position - 1] ?? year;
    if (!Number.isSafeInteger(year) || year < 1) {
      yield { path, has: `the year ${year}`, remedy: "Give a whole number, 1 or more." };
    } else if (year < previous) {
      yield { path, has: `${year} after ${previous}`, remedy: "List the years from first to last." };
    }
  }
}
function* repetitionFaults({ years, pattern_skip = 0, pattern_repeat = 0 }) {
  for (const [key, count] of Object.entries({ pattern_skip, pattern_repeat })) {
    if (Number.isSafeInteger(count) && count >= 0) continue;
    yield { path: [key], has: `a ${key} of ${count}`, remedy: "Give a whole number, 0 or more." };
  }
  const events = years.length * (pattern_repeat + 1);
  if (events > MOST_EVENTS) {
    const has = `${events} events, and the limit is ${MOST_EVENTS}`;
    yield { path: ["pattern_repeat"], has, remedy: "Repeat it less often." };
  }
}
function* lengthFaults({ years, days }, lists) {
  for (const [key, { length }] of Object.entries(days.length === 1 ? lists : { days, ...lists })) {
    if (length === years.length) continue;
    const has = `lists of unequal length: ${years.length} in years and ${length} in ${key}`;
    yield { path: [key], has, remedy: "Give one value for each year." };
  }
}
function* dayFaults(schedule) {
  const reported = /* @__PURE__ */ new Set();
  for (const { year, day, position } of occurrences(schedule)) {
    const written = schedule.days.length === 1 ? 0 : position;
    const lastDay = daysInYear(year);
    if (Number.isInteger(day) && day >= 1 && day <= lastDay || reported.has(written)) continue;
    reported.add(written);
    yield { path: ["days", written], has: `day ${day} in ${year}`, remedy: `Give a whole day from 1 to ${lastDay}.` };
  }
}
function* rangeFaults(lists, ranges) {
  for (const [key, values] of Object.entries(lists)) {
    const range = ranges[key];
    if (!range) continue;
    const { holds, remedy } = RANGES[range];
    for (const [position, value] of values.entries()) {
      if (typeof value === "number" && Number.isFinite(value) && holds(value)) continue;
      yield { path: [key, position], has: `${String(value)} in ${key}`, remedy };
    }
  }
}

// src/dairy/schedule/events.ts
function scheduleEvents(schedule, { shared, lists, ranges } = {}, placeOf = keyAlone) {
  const columns = lists ?? {};
  refuseFaults(schedule, scheduleFaults(schedule, columns, ranges ?? {}), placeOf);
  return occurrences(schedule).map(({ year, day, position }) => {
    const listed = Object.fromEntries(Object.entries(columns).map(([key, values]) => [key, values[position]]));
    return { ...shared, ...listed, schedule: schedule.name, year, day };
  });
}
function refuseFaults({ name }, faults, placeOf) {
  const problems = faults.map(({ path, has, remedy }) => ({
    ...placeOf(path),
    message: `Schedule "${name}" has ${has}.`,
    remedy
  }));
  throwIfAny([...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()]);
}

// src/dairy/schedule/manure-applications.ts
function manureApplications(schedule, placeOf = keyAlone) {
  const forEachYear = (value) => Array.isArray(value) ? value : schedule.years.map(() => value);
  const lists = {
    manure_type: forEachYear(schedule.manure_type),
    nitrogen_kg: forEachYear(schedule.nitrogen_kg ?? 0),
    phosphorus_kg: forEachYear(schedule.phosphorus_kg ?? 0)
  };
  const placeAsWritten = (path) => placeOf(Array.isArray(schedule[path[0]]) ? path : path.slice(0, 1));
  const ranges = { nitrogen_kg: "non_negative", phosphorus_kg: "non_negative" };
  const applications = scheduleEvents(schedule, { lists, ranges }, placeAsWritten).map(
    ({ manure_type, nitrogen_kg, phosphorus_kg, schedule: name, year, day }) => ({
      schedule: name,
      year,
      day,
      type: manure_type,
      nitrogenKg: nitrogen_kg,
      phosphorusKg: phosphorus_kg
    })
  );
  const firstCycle = applications.slice(0, schedule.years.length);
  refuseFaults(schedule, [...requestFaults(firstCycle)], placeAsWritten);
  return applications;
}
function* requestFaults(applications) {
  for (const [position, { type, nitrogenKg, phosphorusKg, year, day }] of applications.entries()) {
    if (!MANURE_TYPES.includes(type)) {
      const remedy = suggestChoice(type, MANURE_TYPES);
      yield { path: ["manure_type", position], has: `the manure type "${type}"`, remedy };
    }
    if (nitrogenKg === 0 && phosphorusKg === 0) {
      const remedy = "Give nitrogen_kg, phosphorus_kg or both.";
      yield { path: ["years", position], has: `nothing to apply on day ${day} of ${year}`, remedy };
    }
  }
}

// src/dairy/wood/adjustments.ts
var BASE_CURVE = { l: 19.9, m: 0.247, n: 3376e-6 };
var PARITY_EFFECTS = [
  [-4.18, -0.37, -9.31],
  [2.16, -1.2, 2.66],
  [2.02, 1.57, 6.65]
];
var STANDARD_DEVIATIONS = [
  { l: 0.28, m: 46e-4, n: 377e-7 },
  { l: 0.54, m: 64e-4, n: 582e-7 },
  { l: 0.51, m: 6e-3, n: 554e-7 }
];
var YEARS = { first: 2006, last: 2016 };
var YEAR_EFFECTS = [
  [-0.37, 0.72, 0.83],
  [-0.59, 1, 1.23],
  [-0.31, 0.47, 0.98],
  [-0.24, 0.24, 0.6],
  [-0.11, -0.14, 0.31],
  [0.1, -0.58, -0.56],
  [0.33, -0.71, -0.83],
  [0.27, -0.51, -0.73],
  [0.12, 0.069, -0.37],
  [0.28, -0.12, -0.68],
  [0.52, -0.44, -0.78]
];
var REGIONS = [
  { name: "Appalachian", effect: [-0.22, -0.042, -0.89], states: [21, 37, 47, 51, 54] },
  { name: "Corn Belt", effect: [0.55, -0.58, -1.12], states: [17, 18, 19, 29, 39] },
  { name: "Delta", effect: [-2.56, 0.59, 1.47], states: [5, 22, 28] },
  { name: "Lake", effect: [0.61, -0.4, -0.64], states: [26, 27] },
  { name: "Mountain", effect: [-0.96, 3.13, 1.5], states: [4, 8, 16, 30, 32, 35, 49, 56] },
  { name: "Northeast", effect: [1.04, -1.99, -1.13], states: [9, 10, 23, 24, 25, 33, 34, 44, 50] },
  { name: "Northern Plains", effect: [-0.26, 0.19, -0.79], states: [20, 31, 38, 46] },
  { name: "New York", effect: [0.67, -1.21, -0.45], states: [36] },
  { name: "Pennsylvania", effect: [1.15, -0.96, 0.06], states: [42] },
  { name: "Southeast", effect: [-2, 2.59, 2.6], states: [1, 12, 13, 45] },
  { name: "Southern Plains", effect: [-0.51, -1.02, -0.93], states: [40, 48] },
  { name: "West Coast", effect: [1.09, 0.53, 0.52], states: [6, 41, 53] },
  { name: "Wisconsin", effect: [1.4, -0.83, -0.2], states: [55] },
  { name: "None", effect: [0, 0, 0], states: [2, 3, 7, 11, 14, 15, 43, 52] }
];
var nearestYear = (year) => Math.min(YEARS.last, Math.max(YEARS.first, year));
var yearEffect = (year) => YEAR_EFFECTS[nearestYear(year) - YEARS.first];
var milkingEffect = (perDay) => perDay < 2.5 ? [-0.74, 0.09, 0.15] : [0.74, -0.09, -0.15];
function regionOf(countyFips) {
  const region = REGIONS.find(({ states }) => states.includes(Math.floor(countyFips / 1e3)));
  if (region) return region;
  const remedy = "Give the five digits of a county in the United States, or leave it out.";
  throw new DriftgateError({ key: "county_fips", message: `${countyFips} lies in no known state.`, remedy });
}
function adjusted(base, effects) {
  const total = (part) => effects.reduce((sum, effect) => sum + effect[part], 0);
  return { l: base.l + total(0), m: base.m + 0.01 * total(1), n: base.n + 1e-4 * total(2) };
}

// src/dairy/model/farm.ts
var DEFAULT_PENS = [
  { name: "milking", kind: "lactating" },
  { name: "dry", kind: "dry" }
];
function readFarm(path) {
  const { value, placeOf } = readSettings(path, farm_schema_default);
  const settings = value;
  const {
    start_date: startDate = "2025-01-01",
    days = 365,
    lactation,
    ration,
    fields = [],
    pens = DEFAULT_PENS
  } = settings;
  const problems = structureFaults(settings).map(([way, message, remedy]) => ({
    ...placeOf(way),
    message,
    remedy
  }));
  const within = (...way) => (rest) => placeOf([...way, ...rest]);
  const at = (file) => resolve(dirname(path), file);
  const dayOf = (date, ...way) => {
    if (Number.isNaN(daysOfDate(date)))
      problems.push({
        ...placeOf(way),
        message: `There is no such date as ${date}.`,
        remedy: "Give year, month and day."
      });
    return daysOfDate(date) || 0;
  };
  const start = dayOf(startDate, "start_date");
  const yearOf = (day) => Number(dateOfDays(start + day).slice(0, 4));
  const records = lactation && collecting(problems, () => {
    const herd = readMilkRecords(at(lactation.records), lactation.columns);
    const own = { models: ["wood"], ...lactation, time_unit: lactation.time_unit ?? evidentUnit(herd) };
    throwIfAny(
      own.time_unit ? [] : [{ ...placeOf(["lactation", "time_unit"]), message: UNIT_IN_DOUBT, remedy: "Give it here." }]
    );
    return {
      animals: chosenAnimals(herd, own, within("lactation")),
      models: chosenModels(own, within("lactation")),
      settings: own
    };
  });
  const county = settings.herd?.county_fips;
  const regionProblems = [];
  if (county !== void 0) collecting(regionProblems, () => regionOf(county));
  problems.push(...regionProblems.map((problem) => ({ ...problem, ...placeOf(["herd", "county_fips"]) })));
  const feedsFrom = /* @__PURE__ */ new Map();
  const analyses = (ration?.analyses ?? []).map(({ date, feeds }, index) => ({
    feeds,
    day: Math.max(0, dayOf(date, "ration", "analyses", index, "date") - start)
  }));
  const current = /* @__PURE__ */ new Map();
  for (const { day, feeds } of ration ? [{ day: 0, feeds: ration.feeds }, ...analyses.sort((a, b) => a.day - b.day)] : []) {
    for (const feed of collecting(problems, () => readFeeds(at(feeds))) ?? []) current.set(feed.id, feed);
    feedsFrom.set(day, [...current.values()]);
  }
  const events = fields.flatMap(
    ({ name: field, manure }, index) => manure.flatMap(
      (schedule, place) => collecting(problems, () => manureApplications(schedule, within("fields", index, "manure", place))) ?? []
    ).map((event) => ({ ...event, field }))
  );
  throwIfAny(problems);
  const firstDay = { year: yearOf(0), day: start - daysOfDate(`${yearOf(0)}-01-01`) + 1 };
  return {
    settings,
    placeOf,
    days,
    lastYear: yearOf(days - 1),
    records,
    pens,
    feedsFrom,
    applications: eventsByDay(events, firstDay)
  };
}
function structureFaults({ lactation, herd, pens, ration, fields, lifetime }) {
  const hasCows = lactation !== void 0 || herd?.cows !== void 0;
  const repeated = (key, list = []) => list.map(
    ({ name }, index) => list.findIndex((other) => other.name === name) < index && [
      [key, index, "name"],
      `"${name}" is listed twice.`,
      "Rename one of the two."
    ]
  );
  const ofPens = (pens ?? []).map(
    ({ kind, heifers }, index) => kind === "heifer" !== (heifers !== void 0) && [
      ["pens", index, "heifers"],
      'A pen has this key just if its kind is "heifer".',
      "Add it, or remove it."
    ]
  );
  const takesEveryCow = pens?.some(({ kind }) => kind === "dry") && pens.some(({ kind, until_day_in_milk: until }) => kind === "lactating" && until === void 0);
  const faults = [
    !hasCows && (!lifetime || [herd, pens, ration].some(Boolean)) && [
      [],
      "The farm has no cows.",
      'Give "lactation" with records, or "herd" with "cows".'
    ],
    fields && !ration && [["fields"], "Without rations there is no manure to apply.", 'Add "ration".'],
    pens && !takesEveryCow && [
      ["pens"],
      "Some cows have no pen.",
      'List a dry pen, and a lactating one without "until_day_in_milk".'
    ],
    ...ofPens,
    ...repeated("pens", pens),
    ...repeated("fields", fields)
  ];
  return faults.filter((fault) => Array.isArray(fault));
}

export {
  BASE_CURVE,
  PARITY_EFFECTS,
  STANDARD_DEVIATIONS,
  YEARS,
  nearestYear,
  yearEffect,
  milkingEffect,
  regionOf,
  adjusted,
  eventsByDay,
  MANURE_TYPES,
  MANURE_AMOUNTS,
  NO_MANURE,
  addManure,
  scaleManure,
  fractionOf,
  scheduleEvents,
  manureApplications,
  readFarm
};
