import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  finitePoints,
  rangeOf,
  thinned
} from "./chunk-DKM5XKDC.js";
import {
  styled
} from "./chunk-7QW3HBKA.js";
import {
  representativeSample
} from "./chunk-7H4JSJXR.js";
import {
  lastDayOf,
  timelineOf
} from "./chunk-QDW4W2AJ.js";
import {
  keptPositions
} from "./chunk-6ZFVRISJ.js";
import {
  selectByName,
  unpackRecords
} from "./chunk-KDAZYGQS.js";
import {
  unitOf
} from "./chunk-4CT362G5.js";
import {
  roundToPlaces
} from "./chunk-HQYV2FJJ.js";
import {
  dateOfDays,
  daysOfDate
} from "./chunk-WUSSWSBU.js";
import {
  formatNumber,
  plural
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  problemsOf
} from "./chunk-KL3FAXB6.js";

// src/graphs/legend.ts
function labelsFor(series, settings, warn) {
  const {
    legend,
    display_units: showsUnits = true,
    omit_legend_prefix: omitsPrefix = false,
    omit_legend_suffix: omitsSuffix = false
  } = settings;
  const withUnit = (text, unit) => showsUnits && unit ? `${text} (${unit})` : text;
  if (legend?.length === series.length) {
    return assign(
      legend,
      series.map(({ name, unit }) => withUnit(shortened(name, true, false), unit)),
      warn
    );
  }
  if (legend?.length)
    warn("legend", `It has ${legend.length} labels for ${series.length} series, so the series' own names are shown.`);
  return series.map(({ name, unit }) => withUnit(shortened(name, omitsPrefix, omitsSuffix), unit));
}
function shortened(name, omitsPrefix, omitsSuffix) {
  const parts = name.split(".");
  if (parts.length === 1 || !(omitsPrefix || omitsSuffix)) return name;
  if (parts.length === 2) return parts[1];
  const rest = parts.slice(omitsPrefix ? /^[A-Z][a-z\d]/.test(name) ? 2 : 1 : 0);
  return (omitsSuffix && rest.length > 1 && rest.at(-1).includes("=") ? rest.slice(0, -1) : rest).join(".");
}
function assign(labels, names, warn) {
  const sorted = [...names.keys()].sort((a, b) => names[a] < names[b] ? -1 : Number(names[a] > names[b]));
  const inOrder = names.map((_, index) => sorted.indexOf(index));
  const byWords = matchByWords(
    labels.map(wordsOf),
    names.map((name) => wordsOf(name.replace(/ \(.*\)$/, ""))),
    inOrder
  );
  if (byWords?.some((label, index) => label !== inOrder[index])) {
    warn("legend", "The labels are not in the order of the series' names, so they were matched by their words.");
  }
  return (byWords ?? inOrder).map((label) => labels[label]);
}
function wordsOf(text) {
  const words = text.match(/[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
  return new Set(words.map((word) => word.toLowerCase().replace(/(?<=.)s$/, "")));
}
function matchByWords(labels, names, inOrder) {
  const telling = (words) => [...words].filter((word) => names.some((name) => name.has(word)) && !names.every((name) => name.has(word)));
  const [labelWords, nameWords] = [labels.map(telling), names.map(telling)];
  const pairs = nameWords.flatMap(
    (own, series) => labelWords.map((words, label) => {
      const shared = words.filter((word) => own.includes(word)).length;
      return {
        series,
        label,
        score: shared && shared / (words.length + own.length - shared),
        isInOrder: inOrder[series] === label
      };
    })
  );
  const assigned = names.map(() => -1);
  let guesses = 0;
  for (const { series, label, score } of pairs.sort(
    (a, b) => b.score - a.score || Number(b.isInOrder) - Number(a.isInOrder)
  )) {
    if (assigned[series] >= 0 || assigned.includes(label)) continue;
    assigned[series] = label;
    if (score === 0) guesses++;
  }
  const contradicts = (label, series) => [...labels[label]].some((word) => /^\d/.test(word) && !names[series].has(word));
  return guesses > 1 || assigned.some(contradicts) ? void 0 : assigned;
}

// src/graphs/expand.ts
function expand(days, values, [first, last], settings) {
  const {
    use_fill_value_before_start: fillsStart = true,
    use_fill_value_in_gaps: fillsGaps = true,
    use_fill_value_at_end: fillsEnd = true
  } = settings;
  const fill = settings.fill_value ?? NaN;
  const expanded = new Float64Array(last - first + 1);
  const isRecorded = new Uint8Array(expanded.length);
  for (let row = 0; row < values.length; row++) {
    expanded[Math.floor(days[row]) - first] = values[row];
    isRecorded[Math.floor(days[row]) - first] = 1;
  }
  const [start, end] = [isRecorded.indexOf(1), isRecorded.lastIndexOf(1)];
  if (start < 0) return expanded.fill(fill);
  expanded.fill(fillsStart ? fill : expanded[start], 0, start);
  for (let day = start; day < end; day++) if (!isRecorded[day]) expanded[day] = fillsGaps ? fill : expanded[day - 1];
  return expanded.fill(fillsEnd ? fill : expanded[end], end + 1);
}

// src/graphs/series.ts
var MOST_SERIES = 100;
var MOST_DAYS = 5e6;
function prepareSeries(pool, settings, warn, days) {
  const {
    filters,
    variables = [],
    filter_by_exclusion: invert = false,
    slice_start: start,
    slice_end: end,
    data_significant_digits: places
  } = settings;
  const selected = unpackRecords(selectByName(pool, filters, invert && variables.length === 0), variables, invert);
  if (selected.size === 0 || selected.size > MOST_SERIES) {
    const message = selected.size ? `They select ${selected.size} series, and the limit is ${MOST_SERIES}.` : "They select nothing from the results.";
    throw new DriftgateError({
      key: "filters",
      message,
      remedy: 'Check "filters" and "variables" against the names in the results.'
    });
  }
  const series = Array.from(selected, ([name, variable]) => seriesOf(name, variable, warn));
  if (series.every(({ y }) => y.every(Number.isNaN))) {
    throw new DriftgateError({
      key: "filters",
      message: "What they select holds no numbers.",
      remedy: 'If it holds records, pick their fields with "variables".'
    });
  }
  return (settings.expand_data ? expandAll(series, settings, warn, () => days ?? lastDayIn(pool) + 1) : series).map(
    (each) => {
      const [x, sliced] = [each.x, each.y].map((values) => values.subarray(start, end ?? void 0));
      const y = places === void 0 ? sliced : sliced.map((value) => roundToPlaces(value, places));
      if (!settings.mask_values) return { ...each, x, y };
      const isKept = (_, row) => !Number.isNaN(y[row]);
      return { ...each, x: x.filter(isKept), y: y.filter(isKept) };
    }
  );
}
function seriesOf(name, variable, warn) {
  const { values } = variable;
  const y = values.numbers();
  let strangers = 0;
  for (let row = 0; row < y.length; row++) {
    const kind = Number.isNaN(y[row]) ? values.kindAt(row) : "number";
    if (kind === "boolean") y[row] = Number(values.at(row));
    else if (kind !== "number") strangers++;
  }
  if (strangers > 0)
    warn(
      "filters",
      `"${name}" has ${plural(strangers, "value")} that cannot be drawn as numbers, and gaps in their place.`
    );
  const timeline = timelineOf(variable);
  const time = timeline?.times && { name: timeline.name, isDate: timeline.isDate };
  return { name, unit: unitOf(variable), x: timeline?.times ?? y.map((_, row) => row), y, time };
}
function expandAll(series, settings, warn, simulatedDays) {
  const timeless = series.find(({ time }) => !time);
  if (timeless) {
    warn("expand_data", `"${timeless.name}" has no simulation days, so no series is expanded.`);
    return series;
  }
  const seen = (pick, from) => Math.floor(series.reduce((all, { x: x2 }) => x2.reduce((a, b) => pick(a, b), all), from));
  const isObserved = settings.expand_data_to_observed_range ?? series.some(({ time }) => time.isDate);
  const range = isObserved ? [seen(Math.min, Infinity), seen(Math.max, -Infinity)] : [seen(Math.min, 0), seen(Math.max, simulatedDays() - 1)];
  if ((range[1] - range[0]) * series.length > MOST_DAYS) {
    throw new DriftgateError({
      key: "expand_data",
      message: `Days ${range[0]} to ${range[1]} are too many to fill.`,
      remedy: "Leave the data unexpanded."
    });
  }
  const x = Float64Array.from({ length: range[1] - range[0] + 1 }, (_, day) => range[0] + day);
  return series.map((each) => ({ ...each, x, y: expand(each.x, each.y, range, settings) }));
}
function lastDayIn(pool) {
  return [...pool.values()].reduce((last, variable) => Math.max(last, Math.floor(lastDayOf(variable) ?? 0)), 0);
}

// src/graphs/types/directions.ts
var vectors = (kind, most) => ({ series, time }) => {
  const [u, v] = series;
  if (series.length !== 2 || u.y.length !== v.y.length) {
    const message = `This type needs two series of one length, as u and v, and found ${series.length} (of ${series.map(({ y }) => y.length).join(", ")} values).`;
    throw new DriftgateError({ key: "type", message, remedy: "Select just those two." });
  }
  const known = Array.from(u.y.keys()).filter((row) => Number.isFinite(u.y[row] + v.y[row]));
  const stride = Math.ceil(known.length / most);
  const rows = known.filter((_, index) => index % stride === 0);
  const pick = (values) => rows.map((row) => values[row]);
  const [first, last] = rangeOf([u.x]);
  const margin = (last - first) * 0.11;
  return {
    title: `u: ${u.label}, v: ${v.label}${stride > 1 ? ` (one step in ${stride})` : ""}`,
    x: { ...time, min: first - margin, max: last + margin },
    y: { hidden: true, min: -1, max: 1 },
    layers: [
      { kind: "rule", axis: "y", at: 0, colour: "muted" },
      { kind, x: pick(u.x), y: rows.map(() => 0), u: pick(u.y), v: pick(v.y) }
    ]
  };
};
var quiver = vectors("arrows", 60);
var barbs = vectors("barbs", 24);
var RINGS = 4;
var SPOKES = 8;
var polar = ({ series, time }) => {
  const [first, last] = rangeOf(series.map(({ x }) => x));
  const turn = (last - first) * (1 + 1 / Math.max(1, ...series.map(({ x }) => x.length - 1)));
  const [lowest, highest] = rangeOf(series.map(({ y }) => y));
  const centre = Math.min(0, lowest);
  const place = (turns, radii) => ({
    x: turns.map((share, index) => (radii[index] ?? 0) * Math.sin(2 * Math.PI * share)),
    y: turns.map(
      (share, index) => radii[index] === null ? null : radii[index] * Math.cos(2 * Math.PI * share)
    )
  });
  const steps = (count, of = count) => Array.from({ length: count }, (_, index) => index / of);
  const around = (turns, radius) => place(
    turns,
    turns.map(() => radius)
  );
  const rings = steps(RINGS).map((share) => share + 1 / RINGS);
  const rim = around(steps(SPOKES), 1);
  const timeLabel = (at) => time.dateFormat ? dateOfDays(at) : formatNumber(at, 3);
  const layers = [
    ...rings.map((radius) => ({ kind: "line", colour: "muted", width: 0.6, ...around(steps(97, 96), radius) })),
    {
      kind: "segments",
      colour: "muted",
      width: 0.6,
      x: rim.x.map(() => 0),
      y: rim.x.map(() => 0),
      toX: rim.x,
      toY: rim.y
    },
    {
      kind: "text",
      ...around(steps(SPOKES), 1.12),
      texts: steps(SPOKES).map((share) => timeLabel(first + share * turn))
    },
    ...series.map((each, colour) => {
      const { x, y } = thinned(each);
      return {
        kind: "line",
        label: each.label,
        colour,
        ...place(
          x.map((at) => (at - first) / turn),
          y.map((value) => value === null ? null : (value - centre) / (highest - centre))
        )
      };
    }),
    {
      kind: "text",
      ...place(
        rings.map(() => 1 / 16),
        rings
      ),
      texts: rings.map((share) => formatNumber(centre + share * (highest - centre), 3))
    }
  ];
  const frame = { hidden: true, min: -1.2, max: 1.2 };
  return { title: `Angle: ${time.label ?? "time"}`, x: frame, y: frame, equalScales: true, legend: "right", layers };
};

// node_modules/d3-hexbin/src/hexbin.js
var thirdPi = Math.PI / 3;
var angles = [0, thirdPi, 2 * thirdPi, 3 * thirdPi, 4 * thirdPi, 5 * thirdPi];
function pointX(d) {
  return d[0];
}
function pointY(d) {
  return d[1];
}
function hexbin_default() {
  var x0 = 0, y0 = 0, x1 = 1, y1 = 1, x = pointX, y = pointY, r, dx, dy;
  function hexbin2(points) {
    var binsById = {}, bins = [], i, n = points.length;
    for (i = 0; i < n; ++i) {
      if (isNaN(px = +x.call(null, point = points[i], i, points)) || isNaN(py = +y.call(null, point, i, points))) continue;
      var point, px, py, pj = Math.round(py = py / dy), pi = Math.round(px = px / dx - (pj & 1) / 2), py1 = py - pj;
      if (Math.abs(py1) * 3 > 1) {
        var px1 = px - pi, pi2 = pi + (px < pi ? -1 : 1) / 2, pj2 = pj + (py < pj ? -1 : 1), px2 = px - pi2, py2 = py - pj2;
        if (px1 * px1 + py1 * py1 > px2 * px2 + py2 * py2) pi = pi2 + (pj & 1 ? 1 : -1) / 2, pj = pj2;
      }
      var id = pi + "-" + pj, bin = binsById[id];
      if (bin) bin.push(point);
      else {
        bins.push(bin = binsById[id] = [point]);
        bin.x = (pi + (pj & 1) / 2) * dx;
        bin.y = pj * dy;
      }
    }
    return bins;
  }
  function hexagon(radius) {
    var x02 = 0, y02 = 0;
    return angles.map(function(angle) {
      var x12 = Math.sin(angle) * radius, y12 = -Math.cos(angle) * radius, dx2 = x12 - x02, dy2 = y12 - y02;
      x02 = x12, y02 = y12;
      return [dx2, dy2];
    });
  }
  hexbin2.hexagon = function(radius) {
    return "m" + hexagon(radius == null ? r : +radius).join("l") + "z";
  };
  hexbin2.centers = function() {
    var centers = [], j = Math.round(y0 / dy), i = Math.round(x0 / dx);
    for (var y2 = j * dy; y2 < y1 + r; y2 += dy, ++j) {
      for (var x2 = i * dx + (j & 1) * dx / 2; x2 < x1 + dx / 2; x2 += dx) {
        centers.push([x2, y2]);
      }
    }
    return centers;
  };
  hexbin2.mesh = function() {
    var fragment = hexagon(r).slice(0, 4).join("l");
    return hexbin2.centers().map(function(p) {
      return "M" + p + "m" + fragment;
    }).join("");
  };
  hexbin2.x = function(_) {
    return arguments.length ? (x = _, hexbin2) : x;
  };
  hexbin2.y = function(_) {
    return arguments.length ? (y = _, hexbin2) : y;
  };
  hexbin2.radius = function(_) {
    return arguments.length ? (r = +_, dx = r * 2 * Math.sin(thirdPi), dy = r * 1.5, hexbin2) : r;
  };
  hexbin2.size = function(_) {
    return arguments.length ? (x0 = y0 = 0, x1 = +_[0], y1 = +_[1], hexbin2) : [x1 - x0, y1 - y0];
  };
  hexbin2.extent = function(_) {
    return arguments.length ? (x0 = +_[0][0], y0 = +_[0][1], x1 = +_[1][0], y1 = +_[1][1], hexbin2) : [[x0, y0], [x1, y1]];
  };
  return hexbin2.radius(1);
}

// src/graphs/types/distributions.ts
var shapes = (kind) => ({ series, value }) => ({
  x: { names: series.map(({ label }) => label) },
  y: value,
  layers: [{ kind, samples: series.map(({ y }) => representativeSample(y)) }]
});
var boxplot = shapes("boxes");
var violin = shapes("violins");
var histogram = ({ series, value }) => {
  const [low, high] = rangeOf(series.map(({ y }) => y));
  const bins = Math.min(60, Math.ceil(2 * Math.cbrt(Math.max(1, ...series.map(({ y }) => y.length)))));
  const width = (high - low) / bins;
  const layers = series.map(({ label, y }) => {
    const counts = new Array(bins).fill(0);
    for (const each of y) if (Number.isFinite(each)) counts[Math.min(bins - 1, Math.floor((each - low) / width))]++;
    return {
      kind: "bars",
      label,
      x: counts.map((_, bin) => low + (bin + 0.5) * width),
      y: counts,
      width,
      faint: series.length > 1
    };
  });
  return { x: value, y: { label: "Count" }, legend: "right", layers };
};
var pie = ({ series }) => {
  const totals = series.map((each) => finitePoints(each).y.reduce((sum, value) => sum + value, 0));
  const whole = totals.reduce((sum, total) => sum + total, 0);
  if (whole === 0 || totals.some((total) => total < 0)) {
    throw new DriftgateError({
      key: "type",
      message: "A pie cannot show a negative total, or totals that are all zero.",
      remedy: "Choose another type."
    });
  }
  const share = (total) => `${formatNumber(100 * total / whole, 3)} %`;
  return {
    legend: "right",
    layers: series.map(({ label }, index) => ({
      kind: "wedge",
      label: `${label}: ${share(totals[index])}`,
      size: totals[index]
    }))
  };
};
var HONEYCOMB = { width: 52, height: 30 };
var hexbin = ({ series, time, value }) => {
  const points = series.map(finitePoints);
  const [[left, right], [bottom, top]] = [rangeOf(points.map(({ x }) => x)), rangeOf(points.map(({ y }) => y))];
  const [radiusX, radiusY] = [(right - left) / HONEYCOMB.width, (top - bottom) / HONEYCOMB.height];
  const cells = /* @__PURE__ */ new Map();
  for (const { x, y } of points) {
    const bin = hexbin_default().x((row) => (x[row] - left) / radiusX).y((row) => (y[row] - bottom) / radiusY);
    for (const rows of bin(Array.from(x.keys()))) {
      const key = `${Math.round(rows.x * 100)},${Math.round(rows.y * 100)}`;
      cells.set(key, {
        x: left + rows.x * radiusX,
        y: bottom + rows.y * radiusY,
        count: rows.length + (cells.get(key)?.count ?? 0)
      });
    }
  }
  const all = [...cells.values()];
  const layer = {
    kind: "hexagons",
    x: all.map(({ x }) => x),
    y: all.map(({ y }) => y),
    counts: all.map(({ count }) => count),
    radiusX,
    radiusY
  };
  return { title: series.map(({ label }) => label).join(", "), x: time, y: value, grid: false, layers: [layer] };
};

// src/graphs/types/over-time.ts
var MOST_STEMS = 600;
var SPY_COLUMNS = 800;
function overTime({ series, time, value }, layersOf) {
  return { x: time, y: value, legend: "right", layers: series.flatMap(layersOf) };
}
var expectedLabel = ({ label }) => `${label}, expected`;
var plot = (scene) => overTime(scene, (series, colour) => [
  { kind: "line", label: series.label, colour, ...thinned(series) },
  ...series.expected ? [
    {
      kind: "line",
      label: expectedLabel(series),
      colour,
      dashed: true,
      width: 1.4,
      ...thinned(series.expected)
    }
  ] : []
]);
var scatter = (scene) => overTime(scene, (series, colour) => [
  { kind: "points", label: series.label, colour, ...thinned(series) },
  ...series.expected ? [
    {
      kind: "points",
      label: expectedLabel(series),
      colour,
      shape: "ring",
      ...thinned(series.expected)
    }
  ] : []
]);
var stem = (scene) => overTime(scene, (series, colour) => {
  const { x, y } = thinned(finitePoints(series), MOST_STEMS);
  return [
    { kind: "segments", colour, x, y: y.map(() => 0), toX: x, toY: y, width: 1.2 },
    { kind: "points", label: series.label, colour, x, y, radius: 3.5 }
  ];
});
var stackplot = (scene) => {
  const [lead] = scene.series;
  const stranger = scene.series.find(({ x }) => x.length !== lead.x.length || x.some((at, row) => at !== lead.x[row]));
  if (stranger) {
    const message = `"${stranger.name}" and "${lead.name}" have values on different days, so they cannot be stacked.`;
    throw new DriftgateError({ key: "type", message, remedy: 'Set "expand_data" to true.' });
  }
  const levels = [new Float64Array(lead.x.length)];
  for (const { y } of scene.series)
    levels.push(levels.at(-1).map((level, row) => level + (Number.isFinite(y[row]) ? y[row] : 0)));
  const rows = keptPositions(levels.slice(1), 2400);
  const pick = (values) => rows.map((row) => values[row]);
  return overTime(scene, ({ label }, colour) => [
    {
      kind: "band",
      solid: true,
      label,
      colour,
      x: pick(lead.x),
      low: pick(levels[colour]),
      high: pick(levels[colour + 1])
    }
  ]);
};
var spy = ({ series, time }) => {
  const [first, last] = rangeOf(series.map(({ x }) => x));
  const longest = Math.max(...series.map(({ x }) => x.length));
  const width = (last - first) / Math.min(SPY_COLUMNS, Math.max(1, longest - 1, Math.floor(last - first)));
  const layers = series.map(({ x, y }, row) => {
    const columns = /* @__PURE__ */ new Set();
    for (let step = 0; step < y.length; step++) if (y[step]) columns.add(Math.round((x[step] - first) / width));
    const at = Array.from(columns, (column) => first + column * width);
    return { kind: "bars", colour: row, x: at, base: at.map(() => row + 0.4), y: at.map(() => row - 0.4), width };
  });
  return {
    x: { ...time, min: first - width, max: last + width },
    y: { names: series.map(({ label }) => label), min: -0.5, max: series.length - 0.5, reversed: true },
    grid: false,
    layers
  };
};

// src/graphs/graph.ts
var COMPOSERS = {
  barbs,
  boxplot,
  hexbin,
  histogram,
  pie,
  plot,
  polar,
  quiver,
  scatter,
  spy,
  stackplot,
  stem,
  violin
};
var OVERLAID = ["plot", "scatter"];
var DEFAULT_DATE_FORMAT = "%d/%m/%Y";
function makeGraphs(filters, data) {
  const problems = [];
  const warnings = /* @__PURE__ */ new Map();
  const graphs = filters.flatMap(({ settings, name, placeOf }, index) => {
    try {
      const warn = (key, message) => warnings.set(`${index} ${message}`, { ...placeOf([key]), message });
      return [{ title: name, ...makeFigure(settings, data, warn) }];
    } catch (error) {
      problems.push(...problemsOf(error).map(({ key = "filters", ...problem }) => ({ ...placeOf([key]), ...problem })));
      return [];
    }
  });
  return { graphs, problems, warnings: [...warnings.values()] };
}
function makeFigure(settings, data, warn) {
  const start = settings.use_calendar_dates ? () => startDay(settings.start_date ?? data.startDate) : void 0;
  const prepare = (pool) => prepareSeries(pool, settings, warn, data.days).map((series2) => start ? dated(series2, start) : series2);
  const actual = prepare(data.actual);
  const labels = labelsFor(actual, settings, warn);
  const before = new Map(
    data.expected?.size ? prepare(new Map([...data.actual, ...data.expected])).map((each) => [each.name, each]) : []
  );
  const series = actual.map((each, index) => {
    const expected = before.get(each.name);
    const differs = expected && (expected.y.length !== each.y.length || expected.y.some((value2, row) => !Object.is(value2, each.y[row])));
    return { ...each, label: labels[index], expected: differs ? expected : void 0 };
  });
  const units = new Set(series.map(({ unit }) => unit));
  const value = { label: units.size === 1 && settings.display_units !== false ? series[0].unit : void 0 };
  const compose = (shown) => COMPOSERS[settings.type]({ series: shown, time: timeAxis(series, settings, warn), value });
  const changed = series.some(({ expected }) => expected);
  if (!changed || OVERLAID.includes(settings.type))
    return { changed, figure: styled({ title: settings.title, panels: [compose(series)] }, settings, warn) };
  const sides = { Expected: series.map((each) => ({ ...each, ...each.expected })), Actual: series };
  const panels = Object.entries(sides).map(([title, shown]) => {
    const panel = compose(shown);
    return { ...panel, title, legend: panel.legend && "top" };
  });
  return { changed, figure: styled({ title: settings.title, columns: 2, panels }, settings, warn) };
}
function startDay(text) {
  const [, year, day] = /^(\d{4}):(\d{1,3})$/.exec(text ?? "") ?? [];
  const start = year ? daysOfDate(`${year}-01-01`) + Number(day) - 1 : daysOfDate(text ?? "");
  if (!Number.isNaN(start)) return start;
  const message = text === void 0 ? "Calendar dates need the date of day 0." : `"${text}" is not a date.`;
  throw new DriftgateError({
    key: "use_calendar_dates",
    message,
    remedy: 'Give "start_date" or --start-date, such as 2013-01-01.'
  });
}
function dated(series, start) {
  if (series.time?.isDate) return series;
  const first = start();
  return { ...series, x: series.x.map((day) => first + day), time: { name: "date", isDate: true } };
}
function timeAxis(series, { date_format: format = DEFAULT_DATE_FORMAT }, warn) {
  if (series.every(({ time }) => time?.isDate)) {
    const isUsable = format.includes("%") && /^([^%]|%-?[aAbBdHIjmMpSUwWyY%])*$/.test(format);
    if (!isUsable) warn("date_format", `"${format}" is no date format, so "${DEFAULT_DATE_FORMAT}" is used.`);
    return { label: "Calendar date", dateFormat: isUsable ? format : DEFAULT_DATE_FORMAT };
  }
  const names = new Set(series.map(({ time }) => time?.name.replace(/^simulation_day$/, "Simulation day") ?? "Step"));
  return { label: [...names].join(" or ") };
}

export {
  makeGraphs
};
