import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  PATCH_NAME,
  REPORT_FILE,
  patchesOf,
  writeReport
} from "./chunk-6Y7PEAHJ.js";
import {
  schemaProblems
} from "./chunk-24EC2AG4.js";
import {
  isFolder
} from "./chunk-P36H6WC2.js";
import {
  REPORT_VERSION,
  failedReport,
  worstOf
} from "./chunk-2C2RT54B.js";
import {
  keyAlone
} from "./chunk-RSLP4X6Z.js";
import {
  writeFile
} from "./chunk-ML2EJ7UY.js";
import {
  scanJson
} from "./chunk-UNP4JD7Z.js";
import {
  LIMITS,
  inMebibytes,
  readBytes
} from "./chunk-VL4FVEEF.js";
import {
  displayPath,
  isInside
} from "./chunk-Z5V2NS3F.js";
import {
  DriftgateError,
  collecting,
  throwIfAny
} from "./chunk-QRZMPHBF.js";

// src/pipeline/merge-folders.ts
import { join as join2, resolve } from "node:path";

// src/report/merge.ts
var MOST_NAMED = 10;
var distinct = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
var listOf = (items) => items.slice(0, MOST_NAMED).join(", ") + (items.length > MOST_NAMED ? ", \u2026" : "");
function mergeReports(reports) {
  const [first] = reports;
  if (!first) return failedReport([{ message: "There are no reports to merge." }]);
  const { plan } = reports.find((report) => report.plan.length > 0) ?? first;
  const isSpare = ({ shard, plan: own }) => own.length > 0 && shard !== void 0 && shard.index > own.length;
  const byName = new Map(reports.flatMap((report) => report.scenarios).map((scenario) => [scenario.name, scenario]));
  const problems = distinct([
    ...shardProblems(reports, plan),
    ...reports.flatMap((report) => isSpare(report) ? [] : report.problems)
  ]);
  const absent = plan.filter((name) => !byName.has(name));
  if (absent.length > 0 && problems.length === 0)
    problems.push({
      message: `No report covers the scenarios ${listOf(absent)}.`,
      remedy: "Run all the shards again."
    });
  const scenarios = [.../* @__PURE__ */ new Set([...plan, ...byName.keys()])].flatMap(
    (name) => byName.has(name) ? withOwnStatus(byName.get(name)) : []
  );
  const reviews = reports.flatMap(({ baseline }) => baseline ?? []);
  return {
    version: REPORT_VERSION,
    status: problems.length > 0 ? "error" : worstOf(scenarios.map(({ status }) => status)),
    plan,
    problems,
    scenarios,
    baseline: reviews[0] && {
      ref: reviews[0].ref,
      problems: distinct(reviews.flatMap((review) => review.problems)),
      loosened: distinct(reviews.flatMap(({ loosened }) => loosened)).sort()
    },
    commit: first.commit,
    head: first.head,
    options: first.options
  };
}
function withOwnStatus(scenario) {
  return { ...scenario, status: worstOf([scenario.status, worstOf(scenario.domains.map(({ status }) => status))]) };
}
function shardProblems(reports, plan) {
  const shards = reports.map(({ shard }) => shard ?? { index: 1, count: 1 });
  const { count } = shards[0];
  const commits = [...new Set(reports.map(({ commit }) => commit?.slice(0, 12) ?? "unknown"))];
  const seen = shards.map(({ index }) => index).sort((a, b) => a - b);
  const missing = Array.from({ length: count }, (_, index) => index + 1).filter((index) => !seen.includes(index));
  const repeated = [...new Set(seen.filter((index, place) => seen[place - 1] === index))];
  const isOfOtherPlan = (report) => report.plan.length > 0 && JSON.stringify(report.plan) !== JSON.stringify(plan);
  const faults = [
    new Set(reports.map(({ commit }) => commit)).size > 1 && `The shards are of different commits: ${listOf(commits)}.`,
    (shards.some((shard) => shard.count !== count || shard.index > count) || reports.some(isOfOtherPlan)) && "The shards are of different plans: their counts or their scenarios differ.",
    missing.length > 0 && `Of ${count} shards, these are missing: ${listOf(missing)}.`,
    repeated.length > 0 && `These shards are repeated: ${listOf(repeated)}.`
  ];
  return faults.flatMap(
    (message) => message ? [{ message, remedy: "Run all the shards again, and merge each once." }] : []
  );
}

// src/report/read-report.ts
import { existsSync, lstatSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";

// schemas/report.schema.json
var report_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    version: {
      type: "number",
      const: 1
    },
    status: {
      $ref: "#/definitions/Status"
    },
    commit: {
      type: "string",
      description: "The commit whose files were compared. For a pull request this is the test merge."
    },
    head: {
      type: "string",
      description: "The head of the pull request at that time."
    },
    shard: {
      $ref: "#/definitions/Shard",
      description: "Set if this report covers only a share of the scenarios."
    },
    plan: {
      type: "array",
      items: {
        type: "string"
      },
      description: "The name of every scenario in the configuration."
    },
    options: {
      type: "array",
      items: {
        type: "string"
      },
      description: "The options that name the configuration, to repeat in the commands that views suggest. Absent for a `diff`."
    },
    problems: {
      type: "array",
      items: {
        $ref: "#/definitions/Problem"
      },
      description: "What stopped the whole run."
    },
    scenarios: {
      type: "array",
      items: {
        $ref: "#/definitions/ScenarioReport"
      }
    },
    baseline: {
      $ref: "#/definitions/BaselineReview"
    }
  },
  required: [
    "version",
    "status",
    "plan",
    "problems",
    "scenarios"
  ],
  additionalProperties: false,
  description: "All that any view needs. Views are pure functions of it, so a report can be merged or published where the model's code is neither run nor loaded.",
  definitions: {
    Status: {
      type: "string",
      enum: [
        "pass",
        "awaiting_review",
        "not_recorded",
        "changed",
        "invalid_inputs",
        "error"
      ],
      description: "`error` means that no verdict was possible. Nothing that was not compared is ever a `pass`."
    },
    Shard: {
      type: "object",
      properties: {
        index: {
          type: "integer",
          description: "From 1.",
          minimum: 1
        },
        count: {
          type: "integer",
          minimum: 1,
          maximum: 4096
        }
      },
      required: [
        "index",
        "count"
      ],
      additionalProperties: false
    },
    Problem: {
      type: "object",
      properties: {
        file: {
          type: "string"
        },
        line: {
          type: "number"
        },
        column: {
          type: "number"
        },
        key: {
          type: "string",
          description: "The place in the file's structure, such as `scenarios.freestall.domains[0].tolerance`."
        },
        message: {
          type: "string",
          description: "A full sentence."
        },
        remedy: {
          type: "string",
          description: "A full sentence that says what to do."
        }
      },
      required: [
        "message"
      ],
      additionalProperties: false,
      description: "Something wrong in what the user gave us: where it is, what it is, and what to do."
    },
    ScenarioReport: {
      type: "object",
      properties: {
        name: {
          type: "string"
        },
        status: {
          $ref: "#/definitions/Status"
        },
        problems: {
          type: "array",
          items: {
            $ref: "#/definitions/Problem"
          }
        },
        log: {
          type: "string",
          description: "The end of the model's output, if it failed."
        },
        inputs: {
          $ref: "#/definitions/Validation"
        },
        broken_invariants: {
          type: "array",
          items: {
            $ref: "#/definitions/Problem"
          },
          description: "The invariants that the results break."
        },
        graphs: {
          type: "array",
          items: {
            $ref: "#/definitions/Graph"
          }
        },
        warnings: {
          type: "array",
          items: {
            $ref: "#/definitions/Problem"
          },
          description: "What deserves a look but does not bear on the verdict."
        },
        domains: {
          type: "array",
          items: {
            $ref: "#/definitions/DomainReport"
          }
        }
      },
      required: [
        "name",
        "status",
        "problems",
        "domains"
      ],
      additionalProperties: false
    },
    Validation: {
      type: "object",
      properties: {
        status: {
          type: "string",
          enum: [
            "pass",
            "invalid_inputs"
          ]
        },
        counts: {
          type: "object",
          properties: {
            valid: {
              type: "number"
            },
            fixed: {
              type: "number"
            },
            invalid: {
              type: "number"
            }
          },
          required: [
            "valid",
            "fixed",
            "invalid"
          ],
          additionalProperties: false,
          description: "Of values. A list, an object or a file that cannot be accepted counts as one invalid value."
        },
        rule_counts: {
          type: "object",
          properties: {
            passed: {
              type: "number"
            },
            failed: {
              type: "number"
            },
            skipped: {
              type: "number"
            }
          },
          required: [
            "passed",
            "failed",
            "skipped"
          ],
          additionalProperties: false,
          description: "Of cross-validation rules. One is skipped if its `apply_when` is false or the data that it reads is invalid."
        },
        problem_counts: {
          type: "object",
          properties: {
            error: {
              type: "number"
            },
            fixed: {
              type: "number"
            },
            warning: {
              type: "number"
            }
          },
          required: [
            "error",
            "fixed",
            "warning"
          ],
          additionalProperties: false,
          description: "Of all problems, listed or not."
        },
        problems: {
          type: "array",
          items: {
            $ref: "#/definitions/ValidationProblem"
          },
          description: "A capped sample: errors, then fixes, then warnings."
        },
        fixes: {
          type: "array",
          items: {
            $ref: "#/definitions/FileFixes"
          }
        }
      },
      required: [
        "status",
        "counts",
        "rule_counts",
        "problem_counts",
        "problems",
        "fixes"
      ],
      additionalProperties: false,
      description: "The verdict on a set of inputs: plain, finite JSON of bounded size."
    },
    ValidationProblem: {
      type: "object",
      properties: {
        file: {
          type: "string"
        },
        line: {
          type: "number"
        },
        column: {
          type: "number"
        },
        key: {
          type: "string",
          description: "The place in the file's structure, such as `scenarios.freestall.domains[0].tolerance`."
        },
        message: {
          type: "string",
          description: "A full sentence."
        },
        remedy: {
          type: "string",
          description: "A full sentence that says what to do."
        },
        severity: {
          $ref: "#/definitions/Severity"
        }
      },
      required: [
        "message",
        "severity"
      ],
      additionalProperties: false,
      description: "Its message holds the value found and what was expected, and for a fix the new value too."
    },
    Severity: {
      type: "string",
      enum: [
        "error",
        "fixed",
        "warning"
      ],
      description: "An error makes the inputs invalid. A fix, which puts a default in place of a bad value, and a warning do not."
    },
    FileFixes: {
      type: "object",
      properties: {
        input: {
          type: "string",
          description: "The name of the file's entry in the metadata."
        },
        file: {
          type: "string"
        },
        count: {
          type: "number",
          description: "How many fixes the file needs. The patch holds fewer where there are very many."
        },
        patch: {
          type: "array",
          items: {
            $ref: "#/definitions/FixOperation"
          },
          description: "For a CSV file, it applies to the table as `{column: [values]}`."
        }
      },
      required: [
        "input",
        "file",
        "count",
        "patch"
      ],
      additionalProperties: false
    },
    FixOperation: {
      type: "object",
      properties: {
        op: {
          type: "string",
          enum: [
            "add",
            "replace"
          ]
        },
        path: {
          type: "string"
        },
        value: {
          type: [
            "string",
            "number",
            "boolean",
            "null"
          ]
        }
      },
      required: [
        "op",
        "path",
        "value"
      ],
      additionalProperties: false,
      description: "The JSON Patch operation (RFC 6902) that makes one fix."
    },
    Graph: {
      type: "object",
      properties: {
        title: {
          type: "string"
        },
        changed: {
          type: "boolean",
          description: "Whether it shows a variable that changed."
        },
        figure: {
          $ref: "#/definitions/Figure"
        }
      },
      required: [
        "title",
        "changed",
        "figure"
      ],
      additionalProperties: false
    },
    Figure: {
      type: "object",
      properties: {
        title: {
          $ref: "#/definitions/Label"
        },
        subtitle: {
          $ref: "#/definitions/Label"
        },
        width: {
          $ref: "#/definitions/Pixels"
        },
        height: {
          $ref: "#/definitions/Pixels"
        },
        columns: {
          type: "integer",
          description: "Panels fill a grid of this many columns, row by row. The default is 1.",
          minimum: 1,
          maximum: 12
        },
        fontSize: {
          type: "number",
          description: "In pixels.",
          minimum: 6,
          maximum: 48
        },
        background: {
          $ref: "#/definitions/CssColour"
        },
        border: {
          $ref: "#/definitions/CssColour"
        },
        panels: {
          type: "array",
          items: {
            $ref: "#/definitions/Panel"
          },
          maxItems: 64
        }
      },
      required: [
        "panels"
      ],
      additionalProperties: false,
      description: "A picture as plain data, so that it can be stored in a report, checked against a schema and drawn anywhere. The bounds keep a report from another's machine from costing much to draw."
    },
    Label: {
      type: "string",
      maxLength: 2e3
    },
    Pixels: {
      type: "integer",
      minimum: 100,
      maximum: 4e3
    },
    CssColour: {
      type: "string",
      pattern: "^(#[0-9a-fA-F]{3,8}|[a-z]{3,20})$"
    },
    Panel: {
      type: "object",
      properties: {
        title: {
          $ref: "#/definitions/Label"
        },
        weight: {
          type: "number",
          description: "The height of the panel's row, relative to the other rows. The default is 1.",
          minimum: 0.2,
          maximum: 10
        },
        x: {
          $ref: "#/definitions/Axis"
        },
        y: {
          $ref: "#/definitions/Axis"
        },
        legend: {
          type: "string",
          enum: [
            "top",
            "right",
            "none"
          ],
          description: "By default a legend stands on top if any layer has a label."
        },
        grid: {
          type: "boolean"
        },
        equalScales: {
          type: "boolean",
          description: "Whether a unit is as long on one axis as on the other."
        },
        layers: {
          type: "array",
          items: {
            $ref: "#/definitions/Layer"
          },
          description: "Drawn in order, so that the last lies on top.",
          maxItems: 300
        }
      },
      required: [
        "layers"
      ],
      additionalProperties: false
    },
    Axis: {
      type: "object",
      properties: {
        label: {
          $ref: "#/definitions/Label"
        },
        min: {
          type: "number"
        },
        max: {
          type: "number"
        },
        scale: {
          type: "string",
          enum: [
            "linear",
            "log"
          ]
        },
        ticks: {
          $ref: "#/definitions/Numbers",
          description: "Where the ticks are, if not wherever they fit. By default, those of `names` are at 0, 1, 2 and so on."
        },
        names: {
          type: "array",
          items: {
            $ref: "#/definitions/Label"
          },
          maxItems: 1e3
        },
        dateFormat: {
          $ref: "#/definitions/Label",
          description: "A strftime format. Values on the axis are then days since 1970-01-01."
        },
        reversed: {
          type: "boolean"
        },
        hidden: {
          type: "boolean"
        }
      },
      additionalProperties: false
    },
    Numbers: {
      type: "array",
      items: {
        type: "number"
      },
      maxItems: 2e4
    },
    Layer: {
      anyOf: [
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "line"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Values"
            },
            dashed: {
              type: "boolean"
            },
            width: {
              type: "number"
            },
            markers: {
              type: "boolean"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "points"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Values"
            },
            radius: {
              type: "number"
            },
            shape: {
              type: "string",
              enum: [
                "circle",
                "ring",
                "cross",
                "triangle"
              ]
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "band"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            low: {
              $ref: "#/definitions/Values"
            },
            high: {
              $ref: "#/definitions/Values"
            },
            solid: {
              type: "boolean"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "high",
            "kind",
            "low",
            "x"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "bars"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Numbers"
            },
            base: {
              $ref: "#/definitions/Numbers"
            },
            width: {
              type: "number"
            },
            faint: {
              type: "boolean"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "segments"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Numbers"
            },
            toX: {
              $ref: "#/definitions/Numbers"
            },
            toY: {
              $ref: "#/definitions/Numbers"
            },
            width: {
              type: "number"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "toX",
            "toY",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              enum: [
                "arrows",
                "barbs"
              ]
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Numbers"
            },
            u: {
              $ref: "#/definitions/Numbers"
            },
            v: {
              $ref: "#/definitions/Numbers"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "u",
            "v",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "hexagons"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Numbers"
            },
            counts: {
              $ref: "#/definitions/Numbers"
            },
            radiusX: {
              type: "number"
            },
            radiusY: {
              type: "number"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "counts",
            "kind",
            "radiusX",
            "radiusY",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "cells"
            },
            rows: {
              type: "array",
              items: {
                $ref: "#/definitions/Values"
              }
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "rows"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "text"
            },
            x: {
              $ref: "#/definitions/Numbers"
            },
            y: {
              $ref: "#/definitions/Numbers"
            },
            texts: {
              type: "array",
              items: {
                $ref: "#/definitions/Label"
              }
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "texts",
            "x",
            "y"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "rule"
            },
            axis: {
              type: "string",
              enum: [
                "x",
                "y"
              ]
            },
            at: {
              type: "number"
            },
            note: {
              $ref: "#/definitions/Label"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "at",
            "axis",
            "kind"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "span"
            },
            from: {
              type: "number"
            },
            to: {
              type: "number"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "from",
            "kind",
            "to"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              enum: [
                "boxes",
                "violins"
              ]
            },
            samples: {
              type: "array",
              items: {
                $ref: "#/definitions/Numbers"
              }
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "samples"
          ]
        },
        {
          type: "object",
          additionalProperties: false,
          properties: {
            kind: {
              type: "string",
              const: "wedge"
            },
            size: {
              type: "number"
            },
            label: {
              $ref: "#/definitions/Label"
            },
            colour: {
              $ref: "#/definitions/Colour"
            }
          },
          required: [
            "kind",
            "size"
          ]
        }
      ]
    },
    Values: {
      type: "array",
      items: {
        type: [
          "number",
          "null"
        ]
      },
      description: "Null is a gap.",
      maxItems: 2e4
    },
    Colour: {
      anyOf: [
        {
          type: "string",
          const: "expected"
        },
        {
          type: "string",
          const: "actual"
        },
        {
          type: "string",
          const: "alert"
        },
        {
          type: "string",
          const: "muted"
        },
        {
          type: "number"
        }
      ],
      description: "A role, or a place in the colour-blind-safe palette. By default each labelled layer takes the next place."
    },
    DomainReport: {
      type: "object",
      properties: {
        variables: {
          type: "object",
          properties: {
            compared: {
              type: "number"
            },
            changed: {
              type: "number"
            }
          },
          required: [
            "compared",
            "changed"
          ],
          additionalProperties: false
        },
        changes: {
          type: "array",
          items: {
            $ref: "#/definitions/Change"
          }
        },
        largest_deviation: {
          type: "object",
          additionalProperties: false,
          properties: {
            variable: {
              type: "string"
            },
            difference: {
              type: "number",
              description: "actual - expected, where both are finite numbers."
            },
            percent: {
              type: "number",
              description: "The difference in percent of the expected value, unless that is zero."
            }
          },
          required: [
            "variable"
          ],
          description: "The finite number that came nearest to its allowance, or went furthest beyond it."
        },
        name: {
          type: "string"
        },
        status: {
          $ref: "#/definitions/Status"
        },
        expected_path: {
          type: "string"
        },
        tolerance: {
          $ref: "#/definitions/Tolerance"
        },
        awaiting_review: {
          type: "boolean",
          description: "Whether the filter file has the warning line, whatever the status."
        },
        tolerance_used: {
          type: "number",
          description: "Of a domain with no changes: the largest share of an allowance that any number used, from 0 to 1."
        },
        patch: {
          type: "string",
          description: "The patch's path inside the report's folder."
        },
        problems: {
          type: "array",
          items: {
            $ref: "#/definitions/Problem"
          }
        },
        violations: {
          type: "array",
          items: {
            $ref: "#/definitions/Violation"
          }
        },
        intended_changes: {
          type: "array",
          items: {
            $ref: "#/definitions/Change"
          },
          description: "Of the variables that were listed as having to change, and did."
        },
        ignored: {
          type: "array",
          items: {
            type: "string"
          }
        },
        baseline: {
          type: "object",
          additionalProperties: false,
          properties: {
            is_new: {
              type: "boolean"
            },
            variables: {
              type: "object",
              properties: {
                compared: {
                  type: "number"
                },
                changed: {
                  type: "number"
                }
              },
              required: [
                "compared",
                "changed"
              ],
              additionalProperties: false
            },
            changes: {
              type: "array",
              items: {
                $ref: "#/definitions/Change"
              }
            },
            largest_deviation: {
              type: "object",
              additionalProperties: false,
              properties: {
                variable: {
                  type: "string"
                },
                difference: {
                  type: "number",
                  description: "actual - expected, where both are finite numbers."
                },
                percent: {
                  type: "number",
                  description: "The difference in percent of the expected value, unless that is zero."
                }
              },
              required: [
                "variable"
              ],
              description: "The finite number that came nearest to its allowance, or went furthest beyond it."
            }
          },
          required: [
            "changes",
            "is_new",
            "variables"
          ],
          description: "How the expected results themselves differ from those of the base branch, if they do."
        }
      },
      required: [
        "awaiting_review",
        "changes",
        "expected_path",
        "ignored",
        "intended_changes",
        "name",
        "problems",
        "status",
        "tolerance",
        "variables",
        "violations"
      ],
      additionalProperties: false
    },
    Change: {
      type: "object",
      properties: {
        pattern: {
          $ref: "#/definitions/Pattern"
        },
        factor: {
          type: "number",
          description: "actual = expected * factor. For `diverged`, from the first changed step on."
        },
        offset: {
          type: "number",
          description: "actual = expected + offset"
        },
        shift: {
          type: "number",
          description: "How many steps later the actual values come. Negative is earlier."
        },
        hint: {
          type: "string",
          description: "The slip that the factor or offset suggests, such as one between kilograms and pounds."
        },
        renamed_to: {
          type: "string"
        },
        variable: {
          type: "string"
        },
        field: {
          type: "string"
        },
        unit: {
          type: "string"
        },
        sentence: {
          type: "string",
          description: "One plain sentence."
        },
        steps: {
          type: "object",
          properties: {
            changed: {
              type: "number"
            },
            expected: {
              type: "number"
            },
            actual: {
              type: "number"
            }
          },
          required: [
            "changed",
            "expected",
            "actual"
          ],
          additionalProperties: false,
          description: "How many steps fail, and how many each side has."
        },
        tolerance: {
          $ref: "#/definitions/Tolerance"
        },
        time_name: {
          type: "string",
          description: "The name of the series' time column or field."
        },
        moved_at: {
          type: "number",
          description: "When it first moved, for putting changes in order: a time, days since 1970 for a date, or else a position."
        },
        first: {
          $ref: "#/definitions/Step"
        },
        worst: {
          $ref: "#/definitions/Step"
        },
        total: {
          $ref: "#/definitions/Totals",
          description: "Of the finite numbers."
        },
        mean: {
          $ref: "#/definitions/Totals"
        },
        chart: {
          $ref: "#/definitions/ChartData"
        }
      },
      required: [
        "pattern",
        "sentence",
        "steps",
        "variable"
      ],
      additionalProperties: false,
      description: "One variable, or one field of a series of records, that is beyond its tolerance."
    },
    Pattern: {
      type: "string",
      enum: [
        "scaled",
        "offset",
        "shifted",
        "reordered",
        "renamed",
        "resized",
        "non_finite",
        "spike",
        "diverged",
        "added",
        "removed",
        "changed"
      ]
    },
    Tolerance: {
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
        }
      },
      required: [
        "tolerance",
        "tolerance_type",
        "absolute_floor"
      ],
      additionalProperties: false,
      description: "How far a number may be from the expected one."
    },
    ToleranceType: {
      type: "string",
      enum: [
        "percent",
        "absolute",
        "significant_digits"
      ]
    },
    Step: {
      type: "object",
      properties: {
        difference: {
          type: "number",
          description: "actual - expected, where both are finite numbers."
        },
        percent: {
          type: "number",
          description: "The difference in percent of the expected value, unless that is zero."
        },
        index: {
          type: "number",
          description: "The position in the expected series, from 0."
        },
        time: {
          type: [
            "number",
            "string"
          ]
        },
        within: {
          type: "string",
          description: "The place inside a nested value."
        },
        expected: {
          type: "string",
          description: "As the file spells it, cut short if long. Absent where that side has no value."
        },
        actual: {
          type: "string"
        }
      },
      required: [
        "index"
      ],
      additionalProperties: false
    },
    Totals: {
      type: "object",
      properties: {
        expected: {
          type: "number"
        },
        actual: {
          type: "number"
        }
      },
      required: [
        "expected",
        "actual"
      ],
      additionalProperties: false
    },
    ChartData: {
      type: "object",
      properties: {
        x: {
          type: "array",
          items: {
            type: "number"
          },
          maxItems: 4e3
        },
        axis: {
          type: "string",
          enum: [
            "step",
            "time",
            "date",
            "records"
          ],
          description: "`date` counts days since 1970. `records` has several values at one time."
        },
        expected: {
          type: "array",
          items: {
            type: [
              "number",
              "null"
            ]
          },
          maxItems: 4e3
        },
        actual: {
          type: "array",
          items: {
            type: [
              "number",
              "null"
            ]
          },
          maxItems: 4e3
        },
        first_x: {
          type: "number"
        }
      },
      required: [
        "x",
        "axis",
        "expected",
        "actual"
      ],
      additionalProperties: false,
      description: "The two series, down-sampled so that spikes remain. Null is a value that is missing or not finite."
    },
    Violation: {
      type: "object",
      properties: {
        variable: {
          type: "string"
        },
        kind: {
          type: "string",
          enum: [
            "must_change",
            "accepted_range",
            "seeds"
          ]
        },
        message: {
          type: "string"
        }
      },
      required: [
        "variable",
        "kind",
        "message"
      ],
      additionalProperties: false
    },
    BaselineReview: {
      type: "object",
      properties: {
        ref: {
          type: "string",
          description: "The commit that the expected results were compared with."
        },
        problems: {
          type: "array",
          items: {
            $ref: "#/definitions/Problem"
          },
          description: "Why it could not be read. The verdict stands all the same."
        },
        loosened: {
          type: "array",
          items: {
            type: "string"
          },
          description: "Each way in which the checks have become more lenient, as a sentence."
        }
      },
      required: [
        "ref",
        "problems",
        "loosened"
      ],
      additionalProperties: false
    }
  }
};

// src/files/json/untrusted.ts
function parseUntrusted(bytes) {
  const scan = scanJson(bytes);
  try {
    return "expected" in scan ? void 0 : JSON.parse(bytes.toString("utf8", 0, scan.length));
  } catch {
    return void 0;
  }
}

// src/report/read-report.ts
function reportFoldersIn(folder) {
  const holdsReport = (path) => existsSync(join(path, REPORT_FILE));
  const inside = isFolder(folder) && !holdsReport(folder) ? readdirSync(folder).sort().map((name) => join(folder, name)) : [folder];
  if (inside.some(holdsReport)) return inside.filter(holdsReport);
  throw new DriftgateError({
    file: displayPath(folder),
    message: `There is no ${REPORT_FILE} in this folder.`,
    remedy: 'Name a folder that "driftgate check" wrote.'
  });
}
function fileInside(folder, name) {
  const path = join(folder, name);
  return existsSync(path) && lstatSync(path).isFile() && isInside(realpathSync(folder), realpathSync(path)) ? path : void 0;
}
function readReport(folder) {
  const file = displayPath(join(folder, REPORT_FILE));
  const refusal = (message, remedy = "Run the check again.") => new DriftgateError({ file, message, remedy });
  const path = fileInside(folder, REPORT_FILE);
  if (!path) throw refusal("The report is not a plain file.");
  if (lstatSync(path).size > LIMITS.reportBytes)
    throw refusal(
      `The report is larger than the limit of ${inMebibytes(LIMITS.reportBytes)}.`,
      "Check fewer scenarios in each shard."
    );
  const value = parseUntrusted(readBytes(path));
  if (typeof value !== "object" || value === null) throw refusal("The report is malformed: it is not a JSON object.");
  if ("version" in value && typeof value.version === "number" && value.version > REPORT_VERSION) {
    throw refusal(
      `The report is of version ${value.version}, and this Driftgate reads up to ${REPORT_VERSION}.`,
      "Use one version of Driftgate in every job."
    );
  }
  const faults = schemaProblems({ value, placeOf: (way) => ({ file, ...keyAlone(way) }) }, report_schema_default, "first");
  throwIfAny(
    faults.slice(0, 3).map((fault) => ({ ...fault, message: `The report is malformed. ${fault.message}`, remedy: void 0 }))
  );
  const report = value;
  if (patchesOf(report).some((name) => !PATCH_NAME.test(name) || name.includes("/../")))
    throw refusal("The report is malformed: it names a patch outside its folder.");
  return report;
}

// src/pipeline/merge-folders.ts
async function mergeReportFolders(folders, out, vet = () => []) {
  const problems = [];
  const sources = folders.flatMap((folder) => collecting(problems, () => reportFoldersIn(folder)) ?? []);
  const reports = sources.flatMap((folder) => collecting(problems, () => readReport(folder)) ?? []);
  const merged = mergeReports(reports);
  if (problems.length === 0) problems.push(...vet(merged));
  const report = problems.length > 0 ? failedReport(problems) : merged;
  for (const [index, folder] of problems.length > 0 ? [] : sources.entries()) {
    for (const name of resolve(folder) === resolve(out) ? [] : patchesOf(reports[index])) {
      const path = fileInside(folder, name);
      if (path) writeFile(join2(out, name), readBytes(path));
    }
  }
  const isInPlace = sources.some((folder) => resolve(folder) === resolve(out));
  if (!isInPlace || report.problems.length === 0) await writeReport(report, out);
  return report;
}

export {
  fileInside,
  mergeReportFolders
};
