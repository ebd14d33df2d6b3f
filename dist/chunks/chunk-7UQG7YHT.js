import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  timelineOf
} from "./chunk-QDW4W2AJ.js";
import {
  keptPositions
} from "./chunk-6ZFVRISJ.js";
import {
  verdictOn
} from "./chunk-5WKIYKKC.js";
import {
  cellsAgree,
  codesOf,
  compareColumns,
  differencesBetween,
  differs,
  formerRowsOf,
  keyColumnOf,
  numbersOf
} from "./chunk-JSJTDKTL.js";
import {
  fieldOf,
  isBlank,
  spellingsIn,
  unitOf
} from "./chunk-4CT362G5.js";
import {
  EXACT,
  allowanceAt,
  isWithin
} from "./chunk-XR2QSL2J.js";
import {
  isNumeric,
  numberOf,
  numbersIn
} from "./chunk-ESJ5XN6B.js";
import {
  describePath
} from "./chunk-YTASG24W.js";
import {
  deviationOf,
  groupChanges,
  inTurns,
  nameOf,
  sentenceFor
} from "./chunk-JPZ5XQ6F.js";
import {
  formatCount,
  formatNumber,
  plural
} from "./chunk-J56YUNJT.js";
import {
  problemsOf,
  withPlace
} from "./chunk-KL3FAXB6.js";

// src/explain/rule-warnings.ts
function ruleWarnings({ idleRules, paired }) {
  const tables = [...new Set(paired.tables.values())];
  return [...idleRules.map(idleRule), ...tables.flatMap((table) => repeatedKeys(table, paired.original.actual))];
}
function idleRule({ match, field }) {
  return field === void 0 ? { kind: "idle", message: `The rule for "${match}" matches no variable.` } : { kind: "idle", message: `The rule for the field "${field}" of "${match}" matches no field.` };
}
function repeatedKeys({ keys, rows }, actual) {
  if (!rows.repeatedKeys) return [];
  const { count, actualRow } = rows.repeatedKeys;
  const names = keys.map(({ variable, field }) => nameOf({ variable, field })).join(", ");
  const cellAt = (row) => (key) => keyColumnOf(actual.get(key.variable), key).spelling(row)?.slice(0, 40);
  const example = actualRow === void 0 ? "" : `, such as ${keys.map(cellAt(actualRow)).join(", ")}`;
  return [
    {
      message: `Several rows share a key (${names}) for ${plural(count, "value")} of it${example}. Such rows are paired by their other columns, in any order.`,
      remedy: 'If a further column tells them apart, add it to "match_by".'
    }
  ];
}

// src/numeric/extent.ts
function extentOf(numbers) {
  let low = Infinity;
  let high = -Infinity;
  for (const number of numbers) {
    if (!Number.isFinite(number)) continue;
    if (number < low) low = number;
    if (number > high) high = number;
  }
  return low <= high ? { range: high - low, size: Math.max(high, -low) } : { range: NaN, size: NaN };
}

// src/explain/weak-checks.ts
var WORDING = {
  no_finite_number: {
    message: "No number is finite in",
    remedy: "See that the model means to write NaN or nothing there."
  },
  under_floor: {
    message: "Every value is under the absolute floor, where any change passes, in",
    remedy: 'Lower "absolute_floor" with a rule, unless they are rounding residues.'
  },
  allowance_exceeds_range: {
    message: "The tolerance is wider than the whole range of",
    remedy: "Tighten it with a rule, or a flat line would pass."
  }
};
var FIRST_ROWS = 8;
var SHORTEST_SERIES = 3;
var ROUNDING = 1e-9;
var MOST_NAMED = 5;
function weakChecks({ paired, differences }, { ranges }) {
  const failing = new Set(differences.map(({ name }) => name));
  const names = /* @__PURE__ */ new Map();
  for (const [variable, { values }] of paired.original.expected) {
    const rule = paired.ruleOf(variable);
    if (rule.ignore || failing.has(variable) || ranges.has(variable)) continue;
    for (const [field, weakness] of weaknessesOf(values, rule))
      (names.get(weakness) ?? names.set(weakness, []).get(weakness)).push(nameOf({ variable, field }));
  }
  return Array.from(names, ([weakness, variables]) => {
    const { message, remedy } = WORDING[weakness];
    const more = variables.length > MOST_NAMED ? ` and ${formatCount(variables.length - MOST_NAMED)} more` : "";
    const listed = variables.slice(0, MOST_NAMED).map((name) => `"${name}"`);
    return { kind: "weak", variables, message: `${message} ${listed.join(", ")}${more}.`, remedy };
  });
}
function weaknessesOf(values, rule) {
  const head = values.head(FIRST_ROWS);
  const fields = head.fields();
  return (fields ? [...fields.keys()] : [void 0]).flatMap((field) => {
    const own = field === void 0 ? rule : rule.field(field);
    const columnIn = (rows) => field === void 0 ? rows : fieldOf(rows, field);
    if (own.ignore || own.tolerance === EXACT || own.time || isSound(columnIn(head), own.tolerance)) return [];
    const weakness = weaknessOf(columnIn(values), own.tolerance);
    return weakness ? [[field, weakness]] : [];
  });
}
function isSound(head, tolerance) {
  const kind = head.kindAt(0);
  if (kind && kind !== "number" && kind !== "null") return true;
  const { range, size } = extentOf(head.numbers());
  return range > allowanceAt(size, tolerance);
}
function weaknessOf(column, tolerance) {
  const numbers = column.numbers();
  const { range, size } = extentOf(numbers);
  if (Number.isNaN(range)) {
    const isGap = (_, row) => ["number", "null", void 0].includes(column.kindAt(row));
    return numbers.length > 0 && numbers.every(isGap) ? "no_finite_number" : void 0;
  }
  if (size > 0 && size <= tolerance.absolute_floor && tolerance.tolerance_type !== "absolute") return "under_floor";
  const varies = numbers.length >= SHORTEST_SERIES && range > ROUNDING * size;
  return varies && range < allowanceAt(size, tolerance) ? "allowance_exceeds_range" : void 0;
}

// src/explain/patterns/unit-slips.ts
var FACTORS = [
  [1e3, "kg and g, or t and kg"],
  [100, "a fraction and a percentage"],
  [2.20462, "kg and lb"],
  [24, "hours and days"],
  [365, "days and years"],
  [365.25, "days and years"],
  [60, "minutes and hours, or seconds and minutes"],
  [3600, "seconds and hours"],
  [86400, "seconds and days"],
  [1e4, "m\xB2 and ha"],
  [1e6, "kg and mg, or t and g"],
  [2.47105, "ha and acres"],
  [25.4, "mm and inches"],
  [4.184, "calories and joules"],
  [6.25, "nitrogen and crude protein"]
];
var isNear = (value, target) => Math.abs(value / target - 1) < 2e-4;
function factorHint(factor) {
  if (isNear(factor, -1)) return "a flipped sign";
  const slip = FACTORS.find(([size]) => isNear(factor, size) || isNear(1 / factor, size));
  return slip && `a unit slip between ${slip[1]}`;
}
function offsetHint(offset) {
  return isNear(Math.abs(offset), 273.15) ? "a unit slip between \xB0C and K" : void 0;
}

// src/explain/patterns/linear.ts
var SAMPLE_SIZE = 31;
var ROUND_DIGITS = 2;
function linearPattern(series) {
  const steps = sampleOf(series);
  if (steps.length === 0) return void 0;
  const isTelling = (fit, hint) => fit && (series.failing.length > 1 || fit.digits <= ROUND_DIGITS || hint(fit.value)) ? fit : void 0;
  const factor = isTelling(fitFactor(series, steps), factorHint);
  const offset = isTelling(fitOffset(series, steps), offsetHint);
  const prefersOffset = (scale, shift) => shift.residual * 3 < scale.residual || scale.residual * 3 >= shift.residual && shift.digits < scale.digits && !factorHint(scale.value);
  if (offset && (!factor || prefersOffset(factor, offset))) {
    return { pattern: "offset", offset: offset.value, hint: offsetHint(offset.value) };
  }
  return factor && { pattern: "scaled", factor: factor.value, hint: factorHint(factor.value) };
}
function sampleOf({ expected, actual, tolerance }) {
  const steps = [];
  const stride = Math.ceil(expected.length / SAMPLE_SIZE);
  const zero = allowanceAt(0, tolerance);
  for (let step = 0; step < expected.length; step++) {
    const size = Math.max(Math.abs(expected[step]), Math.abs(actual[step]));
    if (size > zero && size < Infinity) {
      steps.push(step);
      step += stride - 1;
    }
  }
  return steps;
}
function fitFactor(series, steps) {
  const { expected, actual } = series;
  const ratios = steps.map((step) => actual[step] / expected[step]);
  const estimate = middle(ratios);
  const base = Math.abs(estimate - 1) < 0.5 ? 1 : 0;
  const fit = roundest(estimate, base, ratios, (factor) => undoes(series, factor, 0));
  return fit && { ...fit, residual: residualOf(series, steps, estimate, 0) };
}
function fitOffset(series, steps) {
  const differences = steps.map((step) => series.actual[step] - series.expected[step]);
  const estimate = middle(differences);
  const fit = roundest(estimate, 0, differences, (offset) => undoes(series, 1, offset));
  return fit && { ...fit, residual: residualOf(series, steps, 1, estimate) };
}
function roundest(estimate, base, sample, works) {
  const effect = estimate - base;
  if (!Number.isFinite(estimate) || effect === 0) return void 0;
  const noise = Math.max(middle(sample.map((value) => Math.abs(value - estimate))), 1e-4 * Math.abs(effect));
  for (let digits = 1; digits < 16; digits++) {
    const value = Number((base + Number(effect.toPrecision(digits))).toPrecision(15));
    if (Math.abs(value - estimate) > noise) continue;
    if (works(value)) return { value, digits };
    if (!works(estimate)) return void 0;
  }
  return works(estimate) ? { value: estimate, digits: 17 } : void 0;
}
function undoes({ expected, actual, tolerance }, factor, offset) {
  for (let step = 0; step < expected.length; step++) {
    if (!isWithin(expected[step], (actual[step] - offset) / factor, tolerance)) return false;
  }
  return true;
}
function residualOf({ expected, actual }, steps, factor, offset) {
  const rounding = (step) => 1e-14 * (Math.abs(actual[step]) + Math.abs(expected[step]));
  return steps.reduce(
    (sum, step) => sum + Math.abs(expected[step] * factor + offset - actual[step]) + rounding(step),
    0
  );
}
var scratch = new Float64Array(SAMPLE_SIZE);
function middle(sample) {
  scratch.set(sample);
  return scratch.subarray(0, sample.length).sort()[sample.length >> 1];
}

// src/explain/patterns/series.ts
function agreeFrom({ expected, actual, tolerance }, expectedFrom, actualFrom, count) {
  for (let step = 0; step < count; step++) {
    if (!isWithin(expected[expectedFrom + step], actual[actualFrom + step], tolerance)) return false;
  }
  return true;
}

// src/explain/patterns/order.ts
var PROBES = 8;
var MOST_TRIALS = 32;
function findShift(series) {
  const { failing } = series;
  const { length } = series.expected;
  const probes = Array.from({ length: PROBES }, (_, probe) => failing[Math.floor(probe * failing.length / PROBES)]);
  const largest = Math.min(length >> 1, failing.at(-1), length - 1 - failing[0]);
  let trials = 0;
  for (let size = 1; size <= largest && trials < MOST_TRIALS; size++) {
    for (let shift = size; shift >= -size; shift -= 2 * size) {
      if (!agreesAtProbes(series, probes, shift)) continue;
      if (agreeFrom(series, Math.max(0, -shift), Math.max(0, shift), length - size)) return shift;
      trials++;
    }
  }
  return void 0;
}
function agreesAtProbes({ expected, actual, tolerance }, probes, shift) {
  for (let probe = 0; probe < PROBES; probe++) {
    const step = probes[probe];
    const to = step + shift;
    const from = step - shift;
    if (to >= 0 && to < actual.length && !isWithin(expected[step], actual[to], tolerance)) return false;
    if (from >= 0 && from < expected.length && !isWithin(expected[from], actual[step], tolerance)) return false;
  }
  return true;
}
function areSwapped(series) {
  const pick = (values) => Float64Array.from(series.failing, (step) => values[step]);
  return haveSameValues({ ...series, expected: pick(series.expected), actual: pick(series.actual) });
}
function haveSameValues(series) {
  const { expected, actual, tolerance } = series;
  const highest = (values) => values.reduce((most, value) => value > most ? value : most, -Infinity);
  if (!isWithin(highest(expected), highest(actual), tolerance)) return false;
  return agreeFrom({ ...series, expected: expected.toSorted(), actual: actual.toSorted() }, 0, 0, expected.length);
}
function isResized(series) {
  const { expected, actual, failing } = series;
  const rest = failing.length && Math.min(expected.length, actual.length) - failing[0];
  return agreeFrom(series, expected.length - rest, actual.length - rest, rest);
}

// src/explain/patterns/find-pattern.ts
var FEW_STEPS = 5;
var FEW_SHARE = 0.02;
var LONGEST_SPIKE = 3;
function findPattern(series) {
  const { expected, actual, failing, isNumeric: isNumeric2 } = series;
  if (expected.length !== actual.length) return { pattern: isResized(series) ? "resized" : "changed" };
  if (failing.some((step) => expected[step] === actual[step])) return { pattern: "changed" };
  const linear = isNumeric2 ? linearPattern(series) : void 0;
  if (linear) return linear;
  const isFinite = (step) => Number.isFinite(expected[step]) && Number.isFinite(actual[step]);
  if (!failing.some(isFinite)) return { pattern: "non_finite" };
  const shift = findShift(series);
  if (shift !== void 0) return { pattern: "shifted", shift };
  if (areSwapped(series)) return { pattern: "reordered" };
  const lasting = lastingShare(series);
  if (isSpike(series) && !(lasting === 1 && failing.length > 1)) return { pattern: "spike" };
  if (haveSameValues(series)) return { pattern: "reordered" };
  if (failing[0] > 0 && lasting >= 0.5) return { pattern: "diverged", factor: factorFromFirstFailure(series) };
  return { pattern: "changed" };
}
function isSpike({ expected: { length }, failing }) {
  if (failing.length > Math.max(FEW_STEPS, FEW_SHARE * length) || failing.length * 3 > length) return false;
  return failing.every((step, index) => failing[index + LONGEST_SPIKE] !== step + LONGEST_SPIKE);
}
function lastingShare({ expected, actual, failing }) {
  const ranks = new Int32Array(failing.length);
  let counted = 0;
  for (let step = failing[0], next = 0; step < expected.length; step++) {
    if (next < failing.length && failing[next] === step) ranks[next++] = counted++;
    else if (expected[step] !== 0 || actual[step] !== 0) counted++;
  }
  const half = counted >> 1;
  const late = failing.length - 1 - ranks.findLastIndex((rank) => rank < half);
  return Math.min(failing.length / counted, late / (counted - half));
}
function factorFromFirstFailure(series) {
  const [start] = series.failing;
  if (!series.isNumeric) return void 0;
  return linearPattern({
    ...series,
    expected: series.expected.subarray(start),
    actual: series.actual.subarray(start)
  })?.factor;
}

// src/explain/patterns/column.ts
var MOST_NESTED_NUMBERS = 5e5;
function seriesOf(column) {
  const failing = new Int32Array(column.failures);
  for (let row = 0, count = 0; count < failing.length; row++) {
    if (!column.fails[row]) row = column.fails.indexOf(1, row);
    failing[count++] = row;
  }
  const numbers = numbersOf(column);
  const holdsNumbers = (side) => isNumeric(column[side], numbers[side]) || isBlank(column[side]);
  if (holdsNumbers("expected") && holdsNumbers("actual"))
    return { ...numbers, tolerance: column.rule.tolerance, failing, isNumeric: true };
  const [expected, actual] = codesOf([column.expected, column.actual]);
  return { expected, actual, tolerance: EXACT, failing, isNumeric: false };
}
function patternOf(column, series) {
  const fitted = (series.isNumeric ? void 0 : nestedPattern(column)) ?? findPattern(series);
  const lacksCell = (row) => !column.expected.kindAt(row) || !column.actual.kindAt(row);
  return fitted.pattern === "non_finite" && series.failing.some(lacksCell) ? { pattern: "changed" } : fitted;
}
function nestedPattern(column) {
  const { tolerance } = column.rule;
  if (column.expected.length !== column.actual.length) return void 0;
  const expected = [];
  const actual = [];
  for (let row = 0; row < column.expected.length; row++) {
    const cells = [column.expected.at(row), column.actual.at(row)];
    if (!cellsAgree(...cells, column.rule, (_, __, own) => own !== EXACT)) return void 0;
    for (const number of numbersIn(cells[0])) expected.push(number);
    for (const number of numbersIn(cells[1])) actual.push(number);
    if (expected.length !== actual.length || expected.length > MOST_NESTED_NUMBERS) return void 0;
  }
  const failing = Int32Array.from(expected.keys()).filter(
    (leaf) => !isWithin(expected[leaf], actual[leaf], tolerance)
  );
  if (failing.length === 0) return void 0;
  const leaves = { expected: Float64Array.from(expected), actual: Float64Array.from(actual) };
  return linearPattern({ ...leaves, tolerance, failing, isNumeric: true });
}

// src/explain/steps.ts
var LONGEST_VALUE = 60;
function stepAt(column, row, { timeline, formerRows }) {
  const { expected, actual, rule, worst } = column;
  const leaves = differencesBetween(expected.at(row), actual.at(row), rule);
  const isWorst = (leaf) => numberOf(leaf.expected) === worst.expected && numberOf(leaf.actual) === worst.actual;
  const shown = leaves.findLast(isWorst) ?? leaves[0];
  return {
    index: formerRows?.[row] ?? row,
    time: timeline?.labelAt(row),
    within: shown?.path.length ? describePath(shown.path) : void 0,
    expected: shown && spelt(expected.spelling(row), shown.path),
    actual: shown && spelt(actual.spelling(row), shown.path),
    ...deviationOf(numberOf(shown?.expected), numberOf(shown?.actual))
  };
}
function spelt(cell, path) {
  const text = cell && spellingsIn(cell)(path);
  return text && text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}\u2026` : text;
}
function totalsOf(series) {
  const [expected, actual] = [finiteSum(series.expected), finiteSum(series.actual)];
  const mean = { expected: expected.sum / expected.count, actual: actual.sum / actual.count };
  return Number.isFinite(mean.expected + mean.actual) ? { total: { expected: expected.sum, actual: actual.sum }, mean } : {};
}
function finiteSum(values) {
  let sum = 0;
  let count = values.length;
  for (let row = 0; row < values.length; row++) {
    if (Number.isFinite(values[row])) sum += values[row];
    else count--;
  }
  return { sum, count };
}

// src/explain/changes.ts
var SHORTEST_SERIES2 = 3;
var MOST_RENAMED_FIELDS = 30;
function changesIn(difference, paired) {
  const variable = difference.name;
  switch (difference.kind) {
    case "added":
      return [wholeChange({ variable }, { pattern: "added" }, difference.actual)];
    case "removed":
      return [wholeChange({ variable }, { pattern: "removed" }, difference.expected)];
    case "renamed":
      return [wholeChange({ variable }, { pattern: "renamed", renamed_to: difference.newName }, difference.expected)];
    case "changed":
      return changesWithin(difference, formerRowsOf(paired, variable));
  }
}
function changesWithin(difference, formerRows) {
  const { name: variable, expected, actual, values, infoMaps, shape } = difference;
  const [longer, shorter] = actual.values.length > expected.values.length ? [actual, expected] : [expected, actual];
  const places = { timeline: timelineOf(longer) ?? timelineOf(shorter), formerRows };
  const ofValues = (field) => ({ variable, field, unit: unitOf(actual, field) ?? unitOf(expected, field) });
  const ofInfoMaps = (field) => ({
    variable,
    field: field === void 0 ? "info_maps" : `info_maps.${field}`
  });
  const runsAlong = longer.infoMaps?.length === longer.values.length;
  const changes = [
    ...changesOfFields(values, ofValues, places),
    ...changesOfFields(infoMaps, ofInfoMaps, runsAlong ? places : {})
  ];
  if (shape === "info_maps")
    changes.push(wholeChange(ofInfoMaps(), { pattern: actual.infoMaps ? "added" : "removed" }, actual));
  return changes.length > 0 ? changes : [changeOfForm(variable, actual)];
}
function changesOfFields(columns, namesFor, places) {
  const added = columns.filter(({ field, expected }) => field !== void 0 && isBlank(expected));
  const removed = columns.filter(({ field, actual }) => field !== void 0 && isBlank(actual));
  const renamed = renamedFields(removed, added);
  const newNames = new Set(renamed.values());
  return columns.filter((column) => !newNames.has(column)).map((column) => {
    const facts = { ...namesFor(column.field), steps: stepCounts(column) };
    if (renamed.has(column)) return worded({ ...facts, pattern: "renamed", renamed_to: renamed.get(column).field });
    if (added.includes(column)) return worded({ ...facts, pattern: "added" });
    if (removed.includes(column)) return worded({ ...facts, pattern: "removed" });
    return changeOfSeries(column, facts, places);
  });
}
function stepCounts({ failures, expected, actual }) {
  const lengths = { expected: expected.length, actual: actual.length };
  return { changed: failures + Math.abs(lengths.expected - lengths.actual), ...lengths };
}
function changeOfSeries(column, facts, places) {
  const { timeline } = places;
  const series = seriesOf(column);
  const first = series.failing[0] ?? column.fails.length;
  const { change } = worded({
    ...facts,
    ...patternOf(column, series),
    tolerance: column.rule.tolerance,
    time_name: timeline?.name,
    moved_at: timeline?.times?.[first] ?? (facts.steps.expected >= SHORTEST_SERIES2 ? first : void 0),
    first: stepAt(column, first, places),
    worst: stepAt(column, column.worst.used > 1 ? column.worst.row : first, places),
    ...series.isNumeric && totalsOf(series)
  });
  const { expected, actual, tolerance } = series;
  return { change, plot: series.isNumeric ? { expected, actual, tolerance, timeline, first } : void 0 };
}
function wholeChange(names, fitted, variable) {
  const { length } = variable.values;
  const steps = {
    changed: fitted.pattern === "renamed" ? 0 : length,
    expected: fitted.pattern === "added" ? 0 : length,
    actual: fitted.pattern === "removed" ? 0 : length
  };
  return worded({ ...names, ...fitted, unit: unitOf(variable), steps });
}
function changeOfForm(variable, { origin }) {
  const sentence = origin?.form === "scalar" ? "The list is now a single value." : "The single value is now a list.";
  return { change: { variable, pattern: "changed", sentence, steps: { changed: 1, expected: 1, actual: 1 } } };
}
var worded = (facts) => ({
  change: { ...facts, sentence: sentenceFor(facts) }
});
function renamedFields(removed, added) {
  const free = added.slice(0, MOST_RENAMED_FIELDS);
  const renamed = /* @__PURE__ */ new Map();
  for (const old of removed.slice(0, MOST_RENAMED_FIELDS)) {
    const found = free.findIndex(({ actual }) => !differs(compareColumns({ ...old, actual })));
    if (found >= 0) renamed.set(old, free.splice(found, 1)[0]);
  }
  return renamed;
}

// src/explain/chart-data.ts
function chartData({ expected, actual, tolerance, timeline, first }, mostPoints) {
  const deviation = new Float64Array(Math.min(expected.length, actual.length));
  for (let row = 0; row < deviation.length; row++) {
    if (actual[row] !== expected[row])
      deviation[row] = (actual[row] - expected[row]) / (allowanceAt(expected[row], tolerance) || 1);
  }
  const rows = keptPositions([expected, actual, deviation], mostPoints);
  if (!rows.includes(first)) rows.splice(rows.findLastIndex((row) => row < first) + 1, 0, first);
  const times = timeline?.times?.length === Math.max(expected.length, actual.length) ? timeline.times : void 0;
  const axis = axisOf(times, timeline?.isDate);
  const xOf = (row) => axis === "step" ? row : times[row];
  const pick = (values) => rows.map((row) => Number.isFinite(values[row]) ? values[row] : null);
  return { axis, x: rows.map(xOf), expected: pick(expected), actual: pick(actual), first_x: xOf(first) };
}
function axisOf(times, isDate = false) {
  if (!times) return "step";
  if (times.every((time, row) => row === 0 || time > times[row - 1])) return isDate ? "date" : "time";
  return isDate || times.every((time) => time === times[0]) ? "step" : "records";
}

// src/explain/explain.ts
var DETAILED = { charts: 60, points: 1e3 };
var OTHERS = { charts: 6e3, sharedPoints: 24e4, mostPoints: 400 };
function explain(differences, paired) {
  const all = differences.flatMap((each) => withPlace({ key: each.name }, () => changesIn(each, paired)));
  const ranked = inTurns(groupChanges(all.filter(({ plot }) => plot))).slice(0, OTHERS.charts);
  const share = Math.min(OTHERS.mostPoints, Math.floor(OTHERS.sharedPoints / ranked.length));
  const points = new Map(ranked.map((each, rank) => [each, rank < DETAILED.charts ? DETAILED.points : share]));
  return all.map(
    (each) => points.has(each) ? { ...each.change, chart: chartData(each.plot, points.get(each)) } : each.change
  );
}

// src/explain/unmet.ts
var DISAGREEMENTS = {
  presence: "only one of them has it",
  kind: "the kinds of value differ",
  length: "the lengths differ",
  identifier: "the identifiers differ",
  text: "the text differs"
};
function describeUnmet(unmet, seeds) {
  const missing = "is missing from the results";
  switch (unmet.kind) {
    case "seeds":
      return `Seeds ${seeds[0]} and ${seeds[unmet.seed]} disagree at ${describePath(unmet.path)}: ${DISAGREEMENTS[unmet.reason]}.`;
    case "must_change":
      return `It is listed as having to change, but ${unmet.isMissing ? missing : "is within tolerance"}.`;
    case "accepted_range": {
      const { accepted, observed, isMissing } = unmet;
      const found = observed && `runs from ${formatNumber(observed.min, 8)} to ${formatNumber(observed.max, 8)}`;
      return `Its accepted range is ${accepted.min} to ${accepted.max}, but it ${found ?? (isMissing ? missing : "holds no numbers")}.`;
    }
  }
}

// src/report/domain-report.ts
function reportWithoutVerdict(heading, status, problems = []) {
  const variables = { compared: 0, changed: 0 };
  return { ...heading, status, variables, changes: [], problems, violations: [], intended_changes: [], ignored: [] };
}
var NO_VALUES = {
  message: "The model wrote no value for this domain, so there is nothing to record.",
  remedy: "See its log."
};
function reportOnVerdict(heading, verdict, seeds) {
  const { status, differences, intended, unmet, ignored, largest, paired } = verdict;
  const violations = unmet.map((each) => ({
    variable: each.variable,
    kind: each.kind,
    message: describeUnmet(each, seeds)
  }));
  const problems = verdict.isEmpty ? [{ file: heading.expected_path, ...NO_VALUES }] : [];
  const report = { ...reportWithoutVerdict(heading, status, problems), violations };
  if (status === "not_recorded") return report;
  return {
    ...report,
    ...explained(verdict),
    tolerance_used: differences.length === 0 ? largest?.used ?? 0 : void 0,
    intended_changes: explain(intended, paired),
    ignored
  };
}
function explained({ compared, differences, largest, paired }) {
  const isTelling = largest && largest.used > (differences.length > 0 ? 1 : 0);
  return {
    variables: { compared, changed: differences.length },
    changes: explain(differences, paired),
    largest_deviation: isTelling ? { variable: nameOf(largest), ...deviationOf(largest.expected, largest.actual) } : void 0
  };
}

// src/pipeline/check-domain.ts
function checkDomain(domain, results, seeds = []) {
  if ("problems" in results) return withoutVerdict(domain, "error", results.problems);
  try {
    const verdict = verdictOn(domain, results.pools);
    return { domain, results, verdict, report: reportOnVerdict(headingOf(domain), verdict, seeds) };
  } catch (error) {
    return withoutVerdict(
      domain,
      "error",
      problemsOf(error).map((problem) => ({ file: domain.file, ...problem }))
    );
  }
}
function withoutVerdict(domain, status, problems) {
  return { domain, report: reportWithoutVerdict(headingOf(domain), status, problems) };
}
function headingOf({ name, file, ruleSet, hasWarning }) {
  return { name, expected_path: file, tolerance: ruleSet.tolerance, awaiting_review: hasWarning };
}

export {
  explained,
  ruleWarnings,
  weakChecks,
  checkDomain,
  withoutVerdict
};
