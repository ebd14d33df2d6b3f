import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  schemaProblems
} from "./chunk-VAS73C4Z.js";
import {
  RESULTS_KEY
} from "./chunk-4CT362G5.js";
import {
  namesMatching,
  patternProblems
} from "./chunk-DXI72Z3S.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";
import {
  decodeJson
} from "./chunk-MO4WWS2B.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// schemas/filter-file.schema.json
var filter_file_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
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
    name: {
      type: "string",
      description: "RuFaS names its results file after this."
    },
    random_seeds: {
      type: "array",
      items: {
        type: "number"
      },
      description: "The seeds whose mean the expected results are."
    }
  },
  additionalProperties: true,
  required: [
    "filters"
  ],
  description: "A filter file, apart from its `expected_results`.",
  definitions: {}
};

// src/baseline/filter-file.ts
function asFilterFile({ file, pool, root, isFilterFile, hasWarning }) {
  if (!root?.members?.has("filters")) {
    throw new DriftgateError({
      file,
      message: 'This is not a filter file: it has no "filters".',
      remedy: 'Start from {"filters": [".*"], "expected_results": {}}, then run "driftgate update".'
    });
  }
  const members = [...root.members].filter(([key]) => key !== RESULTS_KEY);
  const value = Object.fromEntries(members.map(([key, { text }]) => [key, decodeJson(text)]));
  throwIfAny(schemaProblems({ value, placeOf: (path) => ({ file, ...keyAlone(path) }) }, filter_file_schema_default));
  const header = value;
  const problems = ["filters", "variables"].flatMap(
    (key) => (header[key] ?? []).flatMap(
      (pattern, index) => patternProblems(pattern, () => ({ file, ...keyAlone([key, index]) }))
    )
  );
  throwIfAny(problems);
  return {
    file,
    header,
    expected: isFilterFile ? withUnpackedFields(pool, header) : /* @__PURE__ */ new Map(),
    root,
    hasWarning
  };
}
function withUnpackedFields(pool, { variables = [], filter_by_exclusion: invert = false }) {
  if (variables.length === 0) return pool;
  const lastPart = (name) => name.slice(name.lastIndexOf(".") + 1);
  const fields = namesMatching(variables, new Set(Array.from(pool.keys(), lastPart)));
  const isField = (name) => name.includes(".") && fields.has(lastPart(name)) !== invert;
  return new Map(Array.from(pool, ([name, each]) => [name, isField(name) ? { ...each, field: lastPart(name) } : each]));
}
function haveSameResults(...files) {
  const [one, other] = files.map(({ root }) => root.members.get(RESULTS_KEY)?.text ?? Buffer.alloc(0));
  return one.equals(other);
}

export {
  asFilterFile,
  haveSameResults
};
