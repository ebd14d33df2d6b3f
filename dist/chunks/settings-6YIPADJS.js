import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  formulateRation
} from "./chunk-TVL6IUHA.js";
import "./chunk-PTN4FZJR.js";
import {
  readFeeds
} from "./chunk-H6RJRJST.js";
import {
  readSettings
} from "./chunk-VAS73C4Z.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-CXEP6V27.js";
import "./chunk-E53W2RCE.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import "./chunk-ZP3KX2AR.js";
import {
  throwIfAny
} from "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";

// src/dairy/ration/settings.ts
import { dirname, resolve } from "node:path";

// schemas/ration.schema.json
var ration_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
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
    previous: {
      type: "object",
      additionalProperties: {
        $ref: "#/definitions/NonNegative"
      },
      description: "By feed id: the kg of the ration before. The search starts there, and falls back on it."
    },
    $schema: {
      type: "string"
    },
    feeds: {
      type: "string",
      description: "The feeds, as a CSV file. Its path is relative to this one."
    },
    animals: {
      type: "array",
      items: {
        $ref: "#/definitions/RationAnimal"
      },
      description: "The animals of the pen, which is fed for their mean.",
      minItems: 1
    }
  },
  required: [
    "feeds",
    "animals"
  ],
  additionalProperties: false,
  description: "The settings of `driftgate ration`.",
  definitions: {
    NonNegative: {
      type: "number",
      minimum: 0
    },
    Percent: {
      type: "number",
      minimum: 0,
      maximum: 100
    },
    RationAnimal: {
      type: "object",
      properties: {
        kind: {
          type: "string",
          enum: [
            "lactating",
            "dry",
            "heifer"
          ],
          description: "It decides which equations and constraints hold."
        },
        weight_kg: {
          type: "number",
          description: "Her weight now.",
          minimum: 80,
          maximum: 1500
        },
        mature_weight_kg: {
          type: "number",
          description: "Her weight when fully grown.",
          minimum: 200,
          maximum: 1500
        },
        days_pregnant: {
          type: "number",
          description: "Absent if she is not pregnant.",
          minimum: 0,
          maximum: 284
        },
        parity: {
          $ref: "#/definitions/NonNegative",
          description: "Of a cow. In her first two lactations she is still growing."
        },
        calving_interval_days: {
          $ref: "#/definitions/NonNegative",
          description: "For the growth of a cow in her first two lactations.",
          default: 400
        },
        days_in_milk: {
          $ref: "#/definitions/NonNegative",
          description: "Needed for a lactating cow."
        },
        milk_kg: {
          $ref: "#/definitions/NonNegative",
          description: "A day. Needed for a lactating cow."
        },
        fat_percent: {
          $ref: "#/definitions/Percent",
          description: "Of her milk.",
          default: 3.7
        },
        protein_percent: {
          $ref: "#/definitions/Percent",
          description: "True protein of her milk.",
          default: 3.1
        },
        lactose_percent: {
          $ref: "#/definitions/Percent",
          description: "Of her milk.",
          default: 4.85
        },
        daily_gain_kg: {
          type: "number",
          description: "Of a heifer, in kg a day.",
          maximum: 3
        },
        age_days: {
          $ref: "#/definitions/NonNegative",
          description: "Needed for a heifer."
        },
        body_condition: {
          type: "number",
          description: "Her score, from 1 to 5.",
          minimum: 1,
          maximum: 5,
          default: 3
        },
        temperature_c: {
          type: "number",
          description: "Of the air around her.",
          default: 20
        },
        walk_m: {
          $ref: "#/definitions/NonNegative",
          description: "How far she walks in a day."
        },
        grazing: {
          type: "boolean",
          description: "Whether she is on pasture."
        },
        previous_tdn_fraction: {
          type: "number",
          description: "Of the ration that she had before.",
          minimum: 0,
          maximum: 1,
          default: 0.7
        },
        previous_energy_density: {
          $ref: "#/definitions/Positive",
          description: "Of the ration that she had before, in Mcal/kg.",
          default: 1
        }
      },
      required: [
        "kind",
        "weight_kg",
        "mature_weight_kg"
      ],
      additionalProperties: false,
      description: "An animal to be fed."
    },
    Positive: {
      type: "number",
      exclusiveMinimum: 0
    }
  }
};

// src/dairy/ration/settings.ts
var NEEDED = {
  lactating: ["milk_kg", "days_in_milk"],
  dry: ["days_pregnant"],
  heifer: ["daily_gain_kg", "age_days"]
};
async function rationFromFile(path) {
  const { value, placeOf } = readSettings(path, ration_schema_default);
  const settings = value;
  const missing = settings.animals.flatMap(
    (animal, index) => NEEDED[animal.kind].filter((key) => animal[key] === void 0).map((key) => ({
      ...placeOf(["animals", index, key]),
      message: `A ${animal.kind} animal needs this key.`,
      remedy: "Add it."
    }))
  );
  throwIfAny(missing);
  const feeds = readFeeds(resolve(dirname(path), settings.feeds));
  return { ration: await formulateRation(settings.animals, feeds, settings, placeOf), feeds };
}
export {
  rationFromFile
};
