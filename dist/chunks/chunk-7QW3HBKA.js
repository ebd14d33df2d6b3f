import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readJsonDocument,
  schemaProblems
} from "./chunk-VAS73C4Z.js";
import {
  displayPath,
  isFolder,
  isJsonObject
} from "./chunk-YTASG24W.js";
import {
  didYouMean
} from "./chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  collecting
} from "./chunk-KL3FAXB6.js";

// src/graphs/filter.ts
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";

// schemas/graph-filter.schema.json
var graph_filter_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    xlabel: {
      type: "string"
    },
    ylabel: {
      type: "string"
    },
    xlim: {
      $ref: "#/definitions/Limits"
    },
    ylim: {
      $ref: "#/definitions/Limits"
    },
    xscale: {
      type: "string"
    },
    yscale: {
      type: "string"
    },
    xticks: {
      type: "array",
      items: {
        type: "number"
      }
    },
    yticks: {
      type: "array",
      items: {
        type: "number"
      }
    },
    xticklabels: {
      type: "array",
      items: {
        type: [
          "string",
          "number"
        ]
      }
    },
    yticklabels: {
      type: "array",
      items: {
        type: [
          "string",
          "number"
        ]
      }
    },
    grid: {
      type: "boolean"
    },
    aspect: {
      type: [
        "string",
        "number"
      ],
      description: "`equal` or `auto`."
    },
    figsize: {
      type: "array",
      items: {
        $ref: "#/definitions/Positive"
      },
      minItems: 2,
      maxItems: 2,
      description: "Width and height in inches."
    },
    figwidth: {
      $ref: "#/definitions/Positive"
    },
    figheight: {
      $ref: "#/definitions/Positive"
    },
    dpi: {
      $ref: "#/definitions/Positive"
    },
    facecolor: {
      type: "string"
    },
    edgecolor: {
      type: "string"
    },
    frameon: {
      type: "boolean",
      description: "False leaves out `facecolor` and `edgecolor`."
    },
    filters: {
      type: "array",
      items: {
        type: "string"
      },
      description: "Regular expressions in Python's syntax. A variable is selected if any is found in its name."
    },
    variables: {
      type: "array",
      items: {
        type: "string"
      },
      description: "Patterns for record fields. A series of records becomes one `<name>.<field>` series for each that matches."
    },
    filter_by_exclusion: {
      type: "boolean",
      description: "Select what `filters` and `variables` do not match."
    },
    slice_start: {
      type: "integer",
      description: "The first position kept, as in a Python slice."
    },
    slice_end: {
      type: [
        "number",
        "null"
      ],
      description: "The position after the last one kept, as in a Python slice."
    },
    type: {
      $ref: "#/definitions/GraphType",
      description: "The kind of picture."
    },
    title: {
      type: "string",
      description: "The default is the file's name."
    },
    legend: {
      type: "array",
      items: {
        type: "string"
      },
      description: "One label for each series, in the order of their names."
    },
    display_units: {
      type: "boolean",
      description: "Put units in the legend.",
      default: true
    },
    omit_legend_prefix: {
      type: "boolean",
      description: "Leave the class and function out of the names in the legend."
    },
    omit_legend_suffix: {
      type: "boolean",
      description: "Leave a last part such as `field='a'` out of those names."
    },
    expand_data: {
      type: "boolean",
      description: "Give every simulation day a value."
    },
    expand_data_to_observed_range: {
      type: "boolean",
      description: "Expand only from the first to the last day that has data."
    },
    fill_value: {
      type: [
        "number",
        "null"
      ],
      description: "For days with no value. The default is NaN, a gap."
    },
    use_fill_value_before_start: {
      type: "boolean",
      description: "False repeats the first value there.",
      default: true
    },
    use_fill_value_in_gaps: {
      type: "boolean",
      description: "False carries the last value forward.",
      default: true
    },
    use_fill_value_at_end: {
      type: "boolean",
      description: "False repeats the last value there.",
      default: true
    },
    mask_values: {
      type: "boolean",
      description: "Join the points on either side of a gap."
    },
    data_significant_digits: {
      type: "integer",
      description: "Decimal places, despite its name.",
      minimum: 0,
      maximum: 99
    },
    use_calendar_dates: {
      type: "boolean",
      description: "Label the time axis with dates. It needs a start date."
    },
    date_format: {
      type: "string",
      description: "A strftime format."
    },
    start_date: {
      type: "string",
      description: "The date of day 0, as `2013-01-01` or `2013:1`."
    }
  },
  required: [
    "filters",
    "type"
  ],
  additionalProperties: true,
  description: "One graph of a RuFaS graph filter.",
  definitions: {
    Limits: {
      type: "array",
      items: {
        type: [
          "number",
          "null"
        ]
      },
      minItems: 2,
      maxItems: 2
    },
    Positive: {
      type: "number",
      exclusiveMinimum: 0
    },
    GraphType: {
      type: "string",
      enum: [
        "barbs",
        "boxplot",
        "hexbin",
        "histogram",
        "pie",
        "plot",
        "polar",
        "quiver",
        "scatter",
        "spy",
        "stackplot",
        "stem",
        "violin"
      ]
    }
  }
};

// src/graphs/style.ts
var IDLE_STYLE_KEYS = [
  "align_labels",
  "canvas",
  "constrained_layout",
  "snap",
  "subplot_adjust",
  "tight_layout",
  "transform",
  "zorder"
];
var LETTER_COLOURS = {
  b: "blue",
  g: "green",
  r: "red",
  c: "cyan",
  m: "magenta",
  y: "yellow",
  k: "black",
  w: "white"
};
function styled(figure, style, warn) {
  const { dpi = 100, aspect = "auto" } = style;
  const bounded = (key, value, least, most) => {
    if (value < least || value > most)
      warn(key, `It comes to ${Math.round(value)} pixels, and is kept between ${least} and ${most}.`);
    return Math.round(Math.min(most, Math.max(least, value)));
  };
  const colour = (key) => {
    const text = style[key]?.toLowerCase();
    if (text === void 0 || text === "none" || style.frameon === false) return void 0;
    const css = text.length === 1 ? LETTER_COLOURS[text] : text;
    if (css && /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20})$/.test(css)) return css;
    warn(key, `"${text}" is no CSS colour, and has no effect.`);
    return void 0;
  };
  if (![1, "equal", "auto"].includes(aspect)) warn("aspect", 'Only "equal" and "auto" have an effect here.');
  const [x, y] = [axisStyle("x", style, warn), axisStyle("y", style, warn)];
  return {
    ...figure,
    width: bounded("figsize", (style.figwidth ?? style.figsize?.[0] ?? 10) * dpi, 200, 4e3),
    height: bounded("figsize", (style.figheight ?? style.figsize?.[1] ?? 6) * dpi, 150, 4e3),
    fontSize: bounded("dpi", 0.14 * dpi, 6, 48),
    background: colour("facecolor"),
    border: colour("edgecolor"),
    panels: figure.panels.map((panel) => ({
      ...panel,
      grid: style.grid ?? panel.grid,
      equalScales: aspect === "equal" || aspect === 1 || panel.equalScales,
      x: { ...panel.x, ...x },
      y: { ...panel.y, ...y }
    }))
  };
}
function axisStyle(axis, style, warn) {
  const scale = style[`${axis}scale`];
  if (scale && scale !== "linear" && scale !== "log")
    warn(`${axis}scale`, 'Only "linear" and "log" have an effect here.');
  const [from, to] = (style[`${axis}lim`] ?? []).map((limit) => limit ?? void 0);
  const reversed = from !== void 0 && to !== void 0 && from > to;
  const settings = {
    label: style[`${axis}label`],
    min: reversed ? to : from,
    max: reversed ? from : to,
    reversed: reversed || void 0,
    scale: scale === "log" ? "log" : void 0,
    ticks: style[`${axis}ticks`],
    names: style[`${axis}ticklabels`]?.map(String)
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== void 0));
}

// src/graphs/filter.ts
function readGraphFilters(path) {
  const paths = isFolder(path) ? readdirSync(path).filter((name) => /^graph_.*\.json$/i.test(name)).sort().map((name) => join(path, name)) : [path];
  if (paths.length === 0) {
    throw new DriftgateError({
      file: displayPath(path),
      message: "The folder holds no graph filters.",
      remedy: "Name each one graph_<anything>.json."
    });
  }
  const read = { filters: [], problems: [], warnings: [] };
  for (const each of paths) {
    const document = collecting(read.problems, () => readJsonDocument(each, read.warnings));
    if (!document) continue;
    const { value } = document;
    const several = isJsonObject(value) && Array.isArray(value.multiple) ? value.multiple : void 0;
    for (const [index, graph] of (several ?? [value]).entries()) {
      const way = several ? ["multiple", index] : [];
      addGraph(read, graph, basename(each).replace(/\.json$/i, ""), (key) => document.placeOf([...way, ...key]));
    }
  }
  return read;
}
function addGraph(read, written, fileName, placeOf) {
  const { customization_details: details, ...own } = isJsonObject(written) ? written : {};
  const merged = { ...isJsonObject(details) && details, ...own };
  if (Number.isNaN(merged.fill_value)) merged.fill_value = null;
  const problems = schemaProblems({ value: isJsonObject(written) ? merged : written, placeOf }, graph_filter_schema_default);
  read.problems.push(...problems);
  if (problems.length > 0) return;
  const known = Object.keys(graph_filter_schema_default.properties);
  for (const key of Object.keys(merged).filter((each) => !known.includes(each) && each !== "name")) {
    const message = IDLE_STYLE_KEYS.includes(key) ? "This key is for Matplotlib alone, and has no effect here." : "This key is not known, and has no effect.";
    read.warnings.push({
      ...placeOf([key]),
      message,
      remedy: IDLE_STYLE_KEYS.includes(key) ? void 0 : didYouMean(key, known)
    });
  }
  const settings = merged;
  read.filters.push({ settings, name: settings.title ?? fileName, placeOf });
}

export {
  styled,
  readGraphFilters
};
