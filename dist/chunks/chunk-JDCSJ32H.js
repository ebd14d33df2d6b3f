import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  describeStep,
  describeValues,
  deviationOf
} from "./chunk-7HS3XXWE.js";
import {
  formatCount,
  formatNumber,
  formatPercent
} from "./chunk-J56YUNJT.js";

// src/explain/describe-tolerance.ts
function describeTolerance({ tolerance, tolerance_type }) {
  if (tolerance_type === "significant_digits") return `${tolerance} significant digits`;
  if (tolerance_type === "percent") return `${tolerance} %`;
  return tolerance === 0 ? "exact" : `\xB1${tolerance}`;
}

// src/report/figures-in-words.ts
function factsOf({ steps, first, worst, total, mean, time_name, unit, pattern }) {
  const at = (step) => step ? `${describeStep(step, time_name)}${step.within ? ` (${step.within})` : ""}: ${describeValues(step)}` : "";
  const sides = (pair) => {
    if (!pair) return "";
    const values = describeValues({
      index: 0,
      expected: String(pair.expected),
      actual: String(pair.actual),
      ...deviationOf(pair.expected, pair.actual)
    });
    return pair.expected === pair.actual ? `${formatNumber(pair.actual)}, unchanged` : values;
  };
  const length = Math.max(steps.expected, steps.actual);
  const isLoneValue = steps.expected === 1 && steps.actual === 1;
  return {
    Steps: pattern === "renamed" || isLoneValue ? "" : `${formatCount(steps.changed)} of ${formatCount(length)}`,
    First: at(first),
    Worst: worst?.index === first?.index || pattern === "scaled" ? "" : at(worst),
    Total: length > 1 ? sides(total) : "",
    Mean: length > 1 ? sides(mean) : "",
    Unit: unit ?? ""
  };
}
function describeDeviation({ percent, difference = 0 }) {
  return percent === void 0 ? `${difference > 0 ? "+" : ""}${formatNumber(difference, 3)} from 0` : formatPercent(percent);
}
var describeCount = ({ variables }) => variables.compared ? `${formatCount(variables.changed)} of ${formatCount(variables.compared)}` : "";
function describeLargest({ largest_deviation: largest, variables }) {
  if (largest) return describeDeviation(largest);
  return variables.compared > 0 && variables.changed === 0 ? "none" : "";
}
function describeAllowance(tolerance) {
  const floor = tolerance.tolerance_type === "absolute" ? "" : `, floor ${formatNumber(tolerance.absolute_floor)}`;
  return describeTolerance(tolerance) + floor;
}
function describeUse({ tolerance, tolerance_used: used }) {
  if (used === void 0) return describeAllowance(tolerance);
  return `${describeAllowance(tolerance)}; ${used > 0 && used < 0.01 ? "under 1" : Math.floor(used * 100)} % used`;
}

export {
  describeTolerance,
  factsOf,
  describeCount,
  describeLargest,
  describeUse
};
