import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  RANKED_SCHEMES,
  SCHEMES,
  STANDARD_DAYS,
  conventionsOf,
  curvesOf,
  rowsInTime
} from "./chunk-VBB4PDXG.js";
import {
  DAYS_PER_UNIT,
  chosenModels
} from "./chunk-XOJ3JSMX.js";
import {
  withGaps
} from "./chunk-AHS5K3JY.js";
import {
  drawFigure
} from "./chunk-25KPBBVJ.js";
import {
  linearRegression,
  mean,
  median,
  probit,
  sampleCorrelation,
  sampleSkewness,
  sampleStandardDeviation,
  sampleVariance
} from "./chunk-BZW4YSIK.js";
import {
  keyAlone
} from "./chunk-P4XERN4I.js";
import {
  require_papaparse
} from "./chunk-2NQLLC5V.js";
import {
  writeFile
} from "./chunk-7VRZICRS.js";
import {
  formatNumber
} from "./chunk-S373GHZK.js";
import {
  __toESM
} from "./chunk-TUQ47QQM.js";

// src/dairy/lactation/analysis/resilience.ts
var INDICATORS = ["log_variance", "lag1_autocorrelation", "skewness"];
function resilienceOf(t, y, baseline, skipped) {
  const deviations = Array.from(y, (value, row) => value - baseline[row]).filter(
    (_, row) => !skipped.some(([first, last]) => t[row] >= first && t[row] <= last)
  );
  const mean_yield = mean(Array.from(y));
  const variance = deviations.length > 2 ? sampleVariance(deviations) : NaN;
  if (!(variance > 0)) return { log_variance: NaN, lag1_autocorrelation: NaN, skewness: NaN, mean_yield };
  const centre = mean(deviations);
  const lagged = deviations.slice(1).reduce((sum, value, row) => sum + (value - centre) * (deviations[row] - centre), 0);
  return {
    log_variance: Math.log(variance),
    lag1_autocorrelation: lagged / (variance * (deviations.length - 1)),
    skewness: sampleSkewness(deviations),
    mean_yield
  };
}
function screenHerd(herd, mostDeviations) {
  const describe2 = (animals, indicator) => {
    const values = animals.map((animal) => animal[indicator]).filter(Number.isFinite).sort((a, b) => a - b);
    return {
      indicator,
      mean: values.length ? mean(values) : NaN,
      sd: values.length > 1 ? sampleStandardDeviation(values) : NaN,
      min: values[0] ?? NaN,
      max: values.at(-1) ?? NaN
    };
  };
  const norms = INDICATORS.map((indicator) => describe2(herd, indicator));
  const isRemoved = herd.map(
    (animal) => norms.some(
      (norm) => Number.isNaN(animal[norm.indicator]) || Math.abs(animal[norm.indicator] - norm.mean) > mostDeviations * norm.sd
    )
  );
  const kept = herd.filter((_, index) => !isRemoved[index]);
  return {
    isRemoved,
    statistics: [...INDICATORS, "mean_yield"].map((indicator) => describe2(kept, indicator))
  };
}

// src/files/csv/format.ts
var import_papaparse = __toESM(require_papaparse(), 1);
function csvCell(cell) {
  if (typeof cell === "number") return Number.isNaN(cell) ? "NA" : String(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (cell === void 0) return "NA";
  return /^\w*$/.test(cell) ? cell : import_papaparse.default.unparse([[cell]], { escapeFormulae: /^[=+\-@\t\r]/ });
}
function csvLine(cells) {
  return `${cells.every(Number.isFinite) ? JSON.stringify(cells).slice(1, -1) : cells.map(csvCell).join(",")}
`;
}
function formatCsv(columns, rows) {
  return [columns, ...rows].map(csvLine).join("");
}

// src/dairy/lactation/output/summary.ts
var rankingOf = (scheme) => scheme === "SMA" ? "AIC" : scheme;

// src/dairy/lactation/output/process-animal.ts
import { join } from "node:path";

// src/dairy/lactation/analysis/episode.ts
var DEFAULT_MILK_LOSS = {
  rec_mode: "pctbase",
  rec: 1,
  tol: 0.05,
  stick: 3,
  drop_pct: 0.1,
  min_len: 1,
  slope_days: 3,
  dim_start: 1,
  dim_end: 305
};
var deficitOf = ({ y, baseline }) => baseline - y;
function hasRecovered(day, deepestDeficit, { rec_mode, rec, tol }) {
  if (rec_mode === "pctbase") return day.y >= rec * day.baseline;
  if (rec_mode === "band") return Math.abs(deficitOf(day)) <= tol * day.baseline;
  return deepestDeficit - deficitOf(day) >= rec * deepestDeficit;
}
function episodeOf(days, nadir, measured) {
  const { recovery_DIM, peak_drop_pct, anchor_ref, ...rest } = measured;
  const amplitude = anchor_ref - nadir.y;
  return {
    start_DIM: days[0].t,
    end_DIM: days.at(-1).t,
    nadir_DIM: nadir.t,
    recovery_DIM,
    peak_drop_pct,
    anchor_ref,
    amplitude_anchor: amplitude,
    ...rest,
    prod_decline_slope_amp: measured.decline_slope * amplitude,
    prod_recovery_slope_TTB: measured.recovery_slope * measured.TTB_days,
    days_to_nadir: nadir.t - days[0].t,
    days_from_nadir_to_recovery: recovery_DIM - nadir.t
  };
}
function lossesOf(days, gapOf, lossOf) {
  const shortfall = (day) => Math.max(0, deficitOf(day));
  const stretches = days.slice(1).map((next, index) => ({ day: days[index], next, gap: gapOf(next.t - days[index].t) }));
  return {
    ML_per_event: stretches.reduce((sum, { day, gap }) => sum + lossOf(day) * gap, lossOf(days.at(-1))),
    AUC_deviation: stretches.length ? stretches.reduce((sum, { day, next, gap }) => sum + gap * (shortfall(day) + shortfall(next)) / 2, 0) : shortfall(days[0])
  };
}

// src/dairy/lactation/analysis/package-episodes.ts
function packageEpisodes(days, settings) {
  const episodes = [];
  const isBelow = (day) => deficitOf(day) > 0;
  for (let start = 0; start < days.length; start++) {
    if (!isBelow(days[start])) continue;
    let [nadir, end, passes] = [start, start + 1, 0];
    for (; end < days.length && isBelow(days[end]); end++) {
      if (deficitOf(days[end]) > deficitOf(days[nadir])) nadir = end;
      passes = hasRecovered(days[end], deficitOf(days[nadir]), settings) ? passes + 1 : 0;
      if (passes >= Math.max(1, settings.stick)) break;
    }
    const own = days.slice(start, end + 1);
    const anchor = days.findLastIndex((day, row) => row < start && !isBelow(day));
    const reference = days[anchor < 0 ? start : anchor].baseline;
    const drop = Math.max(...own.filter(isBelow).map(({ y }) => (reference - y) / reference));
    if (own.filter(isBelow).length >= settings.min_len && drop >= settings.drop_pct) {
      const low = days[nadir];
      const recovery = days[end]?.t ?? NaN;
      const amplitude = reference - low.y;
      const halfway = amplitude > 1e-8 ? days.slice(nadir + 1, end + 1).find(({ y }) => y >= reference - amplitude / 2) : void 0;
      const measured = {
        recovery_DIM: recovery,
        peak_drop_pct: drop,
        anchor_ref: reference,
        ...lossesOf(own, (gap) => Math.max(1, Math.trunc(gap)), deficitOf),
        TTB_days: recovery - low.t,
        t_half_anchor_days: (halfway?.t ?? NaN) - low.t,
        decline_slope: slopeOver(days, anchor, nadir),
        recovery_slope: slopeOver(days, nadir, end)
      };
      episodes.push(episodeOf(own, low, measured));
    }
    start = end;
  }
  return episodes;
}
function slopeOver(days, from, to) {
  if (!days[from] || !days[to] || days[from].t === days[to].t) return NaN;
  return linearRegression(days.slice(from, to + 1).map(({ t, y }) => [t - days[from].t, y])).m;
}

// src/dairy/lactation/analysis/milk-loss.ts
function milkLossEpisodes(records, settings, conventions) {
  const days = records.filter(({ t, y, baseline }) => t >= settings.dim_start && t <= settings.dim_end && !Number.isNaN(y + baseline)).sort((a, b) => a.t - b.t);
  if (conventions.packageEpisodes) return packageEpisodes(days, settings);
  const episodes = [];
  const stick = Math.max(1, settings.stick);
  for (let start = 0; start < days.length; start++) {
    if (deficitOf(days[start]) <= 0) continue;
    let [deepest, row, passes] = [deficitOf(days[start]), start, 0];
    while (passes < stick && ++row < days.length) {
      deepest = Math.max(deepest, deficitOf(days[row]));
      const isOver = hasRecovered(days[row], deepest, settings) || settings.rec_mode === "band" && deficitOf(days[row]) <= 0;
      passes = isOver ? passes + 1 : 0;
    }
    const recovery = passes === stick ? row - stick + 1 : void 0;
    const own = days.slice(start, recovery === void 0 ? void 0 : recovery + 1);
    const episode = describe(own, days, recovery === void 0 ? NaN : days[recovery].t, settings);
    if (longestRunBelow(own) >= settings.min_len && episode.peak_drop_pct >= settings.drop_pct) episodes.push(episode);
    start = row;
  }
  return episodes;
}
function longestRunBelow(days) {
  let run = 0;
  return days.reduce((longest, day) => Math.max(longest, run = deficitOf(day) > 0 ? run + 1 : 0), 0);
}
function describe(own, all, recoveryDay, settings) {
  const first = own[0];
  const nadir = own.reduce((lowest, day) => day.y < lowest.y ? day : lowest);
  const amplitude = first.baseline - nadir.y;
  const after = all.slice(all.indexOf(nadir));
  const stick = Math.max(1, settings.stick);
  const isInBand = (day) => day !== void 0 && hasRecovered(day, 0, { ...settings, rec_mode: "band" });
  const settled = after.find(
    (_, row) => Array.from({ length: stick }, (__, ahead) => after[row + ahead]).every(isInBand)
  );
  const slope = (from, limit) => {
    const to = own.findLast(({ t }) => t <= from.t + settings.slope_days);
    const end = to.t >= limit.t ? limit : to;
    return end.t > from.t ? (end.y - from.y) / (end.t - from.t) : NaN;
  };
  return episodeOf(own, nadir, {
    recovery_DIM: recoveryDay,
    peak_drop_pct: amplitude / first.baseline,
    anchor_ref: first.baseline,
    ...lossesOf(
      own,
      (gap) => gap,
      (day) => Math.max(0, deficitOf(day))
    ),
    TTB_days: (settled?.t ?? NaN) - nadir.t,
    t_half_anchor_days: (after.find(({ y }) => y >= first.baseline - amplitude / 2)?.t ?? NaN) - nadir.t,
    decline_slope: slope(first, nadir),
    recovery_slope: slope(nadir, own.at(-1))
  });
}
function summariseEpisodes(episodes) {
  const known = (key) => episodes.map((episode) => episode[key]).filter(Number.isFinite);
  const total = (key) => known(key).reduce((sum, value) => sum + value, 0);
  const typical = (key, average = mean) => known(key).length ? average(known(key)) : NaN;
  return {
    n_episodes: episodes.length,
    total_ML: total("ML_per_event"),
    total_auc_dev: total("AUC_deviation"),
    total_days: total("end_DIM") - total("start_DIM"),
    mean_amp: typical("amplitude_anchor"),
    mean_thalf: typical("t_half_anchor_days"),
    median_ttb: typical("TTB_days", median),
    mean_prod_decline_slope_amp: typical("prod_decline_slope_amp"),
    mean_prod_recovery_slope_TTB: typical("prod_recovery_slope_TTB")
  };
}

// src/dairy/lactation/analysis/deviations.ts
var DEFAULT_SKIPPED_DAYS = [
  [1, 7],
  [203, 210]
];
function deviationsOf({ animal, ensembles, predict }, settings) {
  const { time_unit: unit = "day", ensemble = "AIC", impute_days: [first, last] = [1, STANDARD_DAYS] } = settings;
  const conventions = conventionsOf(settings.compat);
  const records = rowsInTime(animal.t).map((row) => ({
    row,
    t: animal.t[row] * DAYS_PER_UNIT[unit],
    y: animal.y[row],
    baseline: ensembles[ensemble][row]
  }));
  const column = (key) => records.map((record) => record[key]);
  const days = Float64Array.from({ length: Math.max(0, last - first + 1) }, (_, day) => first + day);
  const predicted = predict(
    days.map((day) => day / DAYS_PER_UNIT[unit]),
    "BIC"
  );
  const observed = new Map(
    records.toReversed().map(({ t, y, row }) => [t, conventions.packageImputation ? ensembles.BIC[row] : y])
  );
  return {
    resilience: resilienceOf(
      column("t"),
      column("y"),
      column("baseline"),
      settings.resilience_skip_days ?? DEFAULT_SKIPPED_DAYS
    ),
    episodes: milkLossEpisodes(records, { ...DEFAULT_MILK_LOSS, ...settings.milk_loss }, conventions),
    imputed: Array.from(days, (DIM, index) => ({
      DIM,
      MY_ensem: predicted[index],
      MY_real: observed.get(DIM) ?? NaN
    }))
  };
}

// src/dairy/lactation/output/animal-figures.ts
var BEST = 5;
var PANELS = 12;
var MOST_CORRELATED = 16;
var timeAxis = (unit) => ({
  label: unit ? `${unit[0].toUpperCase()}${unit.slice(1)}s in milk` : "Time in milk"
});
function modelBars(label, entries, from = 0) {
  const known = entries.filter(([, value]) => Number.isFinite(value));
  const layer = {
    kind: "bars",
    x: [...known.keys()],
    y: known.map(([, value]) => value),
    base: known.map(() => from)
  };
  return { x: { names: known.map(([name]) => name) }, y: { label }, layers: [layer] };
}
function animalFigures(result, scheme, unit, episodes) {
  const { animal, curves, ensembles } = result;
  const rows = rowsInTime(animal.t);
  const inTime = (values) => rows.map((row) => values[row]);
  const [t, y] = [inTime(animal.t), inTime(animal.y)];
  const ranked = curves.toSorted((a, b) => a.metrics.rss - b.metrics.rss);
  const distinct = ranked.filter(
    (curve, rank) => ranked.findIndex(({ model }) => (model.sameAs ?? model.name) === (curve.model.sameAs ?? curve.model.name)) === rank
  );
  const best = distinct[0];
  const residualsOf = ({ fitted }) => inTime(fitted).map((value, row) => value - y[row]);
  const records = { kind: "points", colour: "muted", x: t, y, radius: t.length > 60 ? 2 : 4 };
  const curveOf = ({ fitted, model }) => ({
    kind: "line",
    label: model.name,
    x: t,
    y: withGaps(inTime(fitted)),
    width: 1.8
  });
  const overTime = (layers, label = "Daily yield") => ({ x: timeAxis(unit), y: { label }, layers });
  const zero = { kind: "rule", axis: "y", at: 0, colour: "muted" };
  const figure = (title, panels, more) => ({
    title: `${animal.id.slice(0, 60)}: ${title}`,
    panels,
    ...more
  });
  const grid = (title, panelOf) => {
    const panels = distinct.slice(0, PANELS).map((curve, rank) => ({
      title: `${rank + 1}. ${curve.model.name}, R\xB2 ${formatNumber(curve.metrics.R_squared, 3)}`,
      legend: "none",
      layers: panelOf(curve)
    }));
    return figure(title, panels, { columns: Math.min(4, panels.length), width: 1200, height: 780, fontSize: 12 });
  };
  const bars = (label, key, sign = 1) => {
    const entries = curves.map(({ model, metrics }) => [model.name, metrics[key]]).sort((a, b) => sign * (a[1] - b[1]));
    const isCriterion = key === "AIC" || key === "BIC";
    const panel = modelBars(
      isCriterion ? `${label} above the least` : label,
      isCriterion ? entries.map(([name, value]) => [name, value - entries[0][1]]) : entries
    );
    return figure(label, [key === "R_squared" ? { ...panel, y: { label, min: 0, max: 1 } } : panel], { width: 1200 });
  };
  const baseline = {
    kind: "line",
    label: `${scheme} ensemble`,
    colour: "expected",
    x: t,
    y: withGaps(inTime(ensembles[scheme])),
    width: 2.5
  };
  const inUnit = (day) => day / DAYS_PER_UNIT[unit ?? "day"];
  const losses = episodes.map(({ start_DIM, end_DIM }, index) => ({
    kind: "span",
    colour: "actual",
    label: index ? void 0 : "Milk loss",
    from: inUnit(start_DIM - 0.5),
    to: inUnit(end_DIM + 0.5)
  }));
  const peaks = ranked.map(({ model, fitted, yields }) => [
    model.name,
    unit ? yields.peak_yield : fitted.reduce((most, value) => Math.max(most, value))
  ]);
  return {
    "01-all-models": figure("all models", [{ ...overTime([records, ...distinct.map(curveOf)]), legend: "right" }], {
      width: 1200,
      height: 700,
      fontSize: 12
    }),
    "02-best-models": figure(`the ${Math.min(BEST, distinct.length)} best models`, [
      overTime([records, ...distinct.slice(0, BEST).map(curveOf)])
    ]),
    "03-ranked-panels": grid("models by rank", (curve) => [records, { ...curveOf(curve), colour: 0 }]),
    "04-residuals-over-time": grid("residuals, predicted minus actual", (curve) => [
      zero,
      { kind: "points", x: t, y: residualsOf(curve), radius: 2 }
    ]),
    "05-residual-diagnostics": figure(
      `residuals of ${best.model.name}`,
      residualPanels(inTime(best.fitted), residualsOf(best), zero),
      { columns: 2 }
    ),
    "06-residual-spread": figure(
      "spread of the residuals",
      [
        {
          x: { names: distinct.map(({ model }) => model.name) },
          y: { label: "Predicted minus actual" },
          layers: [{ kind: "boxes", label: "Residuals", samples: distinct.map(residualsOf) }],
          legend: "none"
        }
      ],
      { width: 1200 }
    ),
    "07-bubbles": figure("fit against parsimony", [bubbles(distinct.slice(0, PANELS))], {
      subtitle: "The best models. A bubble grows with the number of parameters."
    }),
    "08-r-squared": bars("R\xB2", "R_squared", -1),
    "09-rmse": bars("RMSE", "RMSE"),
    "10-aic": bars("AIC", "AIC"),
    "11-bic": bars("BIC", "BIC"),
    "12-durbin-watson": bars("Durbin-Watson", "Durbin_Watson", -1),
    "13-correlations": figure(
      "correlation of the fitted values",
      [heatmap(distinct.slice(0, MOST_CORRELATED), animal.y)],
      { width: 1100, height: 800, fontSize: 12 }
    ),
    "14-peak-yield": figure("peak yield", [modelBars("Peak yield", peaks)], { width: 1200 }),
    "15-peak-day": figure(
      "day of the peak",
      [
        modelBars(
          "Day",
          ranked.map(({ model, yields }) => [model.name, yields.peak_day])
        )
      ],
      { width: 1200, subtitle: unit ? void 0 : "The time unit is in doubt, so no day is given." }
    ),
    ensemble: figure("the ensemble", [overTime([{ ...records, label: "Records" }, baseline])]),
    "milk-loss": figure("milk-loss episodes", [
      overTime([...losses, { kind: "line", label: "Records", colour: "muted", x: t, y, width: 1.2 }, baseline])
    ])
  };
}
function residualPanels(fitted, residuals, zero) {
  const sorted = residuals.toSorted((a, b) => a - b);
  const normal = sorted.map((_, rank) => probit((rank + 0.5) / sorted.length));
  const deviation = Math.sqrt(sorted.reduce((sum, value) => sum + value * value, 0) / sorted.length);
  const ends = [normal[0], normal.at(-1)];
  return [
    {
      x: { label: "Fitted yield" },
      y: { label: "Predicted minus actual" },
      layers: [zero, { kind: "points", x: fitted, y: residuals }]
    },
    {
      x: { label: "Normal quantile" },
      y: { label: "Residual" },
      layers: [
        { kind: "line", colour: "muted", dashed: true, x: ends, y: ends.map((z) => z * deviation) },
        { kind: "points", x: normal, y: sorted }
      ]
    }
  ];
}
function bubbles(curves) {
  const errors = curves.map(({ metrics }) => metrics.RMSE);
  const margin = 0.08 * (Math.max(...errors) - Math.min(...errors)) || 0.01;
  const layers = curves.map(({ model, metrics, parameters }) => ({
    kind: "points",
    label: model.name,
    x: [metrics.RMSE],
    y: [metrics.AIC],
    radius: 3 * Object.keys(parameters).length
  }));
  return {
    x: { label: "RMSE", min: Math.min(...errors) - margin, max: Math.max(...errors) + margin },
    y: { label: "AIC" },
    legend: "right",
    layers
  };
}
function heatmap(curves, observed) {
  const names = ["Records", ...curves.map(({ model }) => model.name)];
  const series = [observed, ...curves.map(({ fitted }) => fitted)].map((values) => Array.from(values));
  const axis = { names, min: -0.5, max: names.length - 0.5 };
  return {
    x: axis,
    y: { ...axis, reversed: true },
    grid: false,
    layers: [{ kind: "cells", rows: series.map((a) => withGaps(series.map((b) => sampleCorrelation(a, b)))) }]
  };
}

// src/dairy/lactation/output/tables.ts
var METRICS = ["R_squared", "Adj_R_squared", "AIC", "BIC", "RMSE", "Durbin_Watson"];
var YIELDS = ["peak_yield", "peak_day", "yield_305"];
var ensembleHeading = (scheme) => scheme === "SMA" ? scheme : `${scheme === "RMSPE" ? "Weight" : "weight"}_${scheme}`;
function ofRecords(records, columns = Object.keys(records[0] ?? {})) {
  return { columns, rows: records.map((record) => Object.values(record)) };
}
function fitsTable(result, models) {
  const metrics = ["rss", "AIC", "BIC", "RMSPE", "MAE", "R_squared", "Adj_R_squared", "RMSE", "Durbin_Watson"];
  const rows = models.map((model) => {
    const curve = "curves" in result ? result.curves.find((each) => each.model === model) : void 0;
    const failure = result.failures.find((each) => each.model === model);
    const count = curve ? Object.keys(curve.parameters).length : failure?.parameterCount;
    const numbers = [...metrics.map((key) => curve?.metrics[key]), ...YIELDS.map((key) => curve?.yields[key])];
    return [model.name, curve !== void 0, count, ...numbers, result.animal.t.length, failure?.reason ?? ""];
  });
  return { columns: ["model", "converged", "n_params", ...metrics, ...YIELDS, "n_records", "reason"], rows };
}
function animalTables({ animal, curves }, models, mostParameters) {
  const places = Array.from({ length: mostParameters }, (_, place) => place);
  const padded = (values) => places.map((place) => Object.values(values)[place]);
  const fits = models.map((model) => curves.find((curve) => curve.model === model)?.fitted);
  const rounded = (value) => Math.round(value * 1e6) / 1e6;
  const byRecord = (leading, base) => Array.from(animal.t.keys(), (row) => {
    const cells = leading.map((column) => column[row]);
    for (const fitted of fits) cells.push(fitted ? rounded(fitted[row] - (base?.[row] ?? 0)) : NaN);
    return cells;
  });
  return {
    parameters: {
      columns: [
        "Model",
        "Parameters",
        ...places.map((place) => `Param_${place + 1}`),
        ...places.map((place) => `SE_${place + 1}`)
      ],
      rows: curves.map(({ model, parameters, standardErrors }) => [
        model.name,
        Object.keys(parameters).join(" "),
        ...padded(parameters),
        ...padded(standardErrors)
      ])
    },
    predictions: {
      columns: ["Days", "Actual", ...models.map(({ name }) => `${name}_Pred`)],
      rows: byRecord([animal.t, animal.y])
    },
    residuals: {
      columns: ["Days", ...models.map(({ name }) => name)],
      rows: byRecord([animal.t], animal.y)
    },
    metrics: {
      columns: ["Model", ...METRICS, ...YIELDS],
      rows: curves.toSorted((a, b) => a.metrics.rss - b.metrics.rss).map(({ model, metrics, yields }) => [
        model.name,
        ...METRICS.map((key) => metrics[key]),
        ...YIELDS.map((key) => yields[key])
      ])
    }
  };
}
function ensembleTables({ animal, curves, weights, ranks, ensembles }) {
  return {
    weights: {
      columns: [
        "Model",
        "same_as",
        ...RANKED_SCHEMES.map((scheme) => `${scheme}_weight`),
        ...RANKED_SCHEMES.map((scheme) => `${scheme}_rank`)
      ],
      rows: curves.map(({ model }, index) => [
        model.name,
        model.sameAs ?? "",
        ...[weights, ranks].flatMap((table) => RANKED_SCHEMES.map((scheme) => table[scheme][index]))
      ])
    },
    ensembles: {
      columns: ["DIM", "DMY", ...SCHEMES.map(ensembleHeading)],
      rows: Array.from(animal.t, (time, row) => [
        time,
        animal.y[row],
        ...SCHEMES.map((scheme) => ensembles[scheme][row])
      ])
    }
  };
}
function deviationTables({ episodes, imputed }) {
  return {
    imputed: ofRecords(imputed, ["DIM", "MY_ensem", "MY_real"]),
    milk_loss_summary: ofRecords([summariseEpisodes(episodes)]),
    ...episodes.length > 0 && {
      milk_loss_episodes: ofRecords(episodes.map((episode, index) => ({ episode_index: index + 1, ...episode })))
    }
  };
}

// src/dairy/lactation/output/process-animal.ts
var MOST_PARAMETERS = 7;
async function writeFigures(folder, figures) {
  for (const [name, figure] of Object.entries(figures))
    writeFile(join(folder, `${name}.png`), await drawFigure(figure));
}
async function processAnimal({ animal, settings, folder, drawsFigures }) {
  const { ensemble = "AIC", time_unit: unit, knots = [] } = settings;
  const models = chosenModels(settings, keyAlone);
  const result = curvesOf(animal, models, settings);
  const summary = {
    id: animal.id,
    records: animal.t.length,
    notes: animal.notes,
    models: [],
    lines: {}
  };
  const idCell = `${csvCell(animal.id)},`;
  function add(tables, isOwnToo = false) {
    for (const [name, { columns, rows: rows2 }] of Object.entries(tables)) {
      const [header, lines] = [csvLine(columns), rows2.map(csvLine)];
      if (isOwnToo) writeFile(join(folder, `${name}.csv`), header + lines.join(""));
      summary.lines[name] = {
        header: `ID,${header}`,
        body: Buffer.from(lines.length ? idCell + lines.join(idCell) : "")
      };
    }
  }
  add({ fits: fitsTable(result, models) });
  if ("skipped" in result) return { ...summary, skipped: result.skipped };
  add(animalTables(result, models, Math.max(MOST_PARAMETERS, knots.length + 2)), true);
  add(ensembleTables(result));
  const deviations = unit && deviationsOf(result, settings);
  if (deviations) add(deviationTables(deviations));
  if (drawsFigures) await writeFigures(folder, animalFigures(result, ensemble, unit, deviations?.episodes ?? []));
  const ranks = result.ranks[rankingOf(ensemble)];
  const best = result.curves[ranks.indexOf(1)];
  const rows = rowsInTime(animal.t);
  return {
    ...summary,
    models: result.curves.map(({ model, metrics: { R_squared, RMSE } }, index) => ({
      name: model.name,
      R_squared,
      RMSE,
      rank: ranks[index]
    })),
    best: { name: best.model.name, t: rows.map((row) => animal.t[row]), fitted: rows.map((row) => best.fitted[row]) },
    yields: result.yields,
    resilience: deviations?.resilience
  };
}

export {
  DEFAULT_MILK_LOSS,
  milkLossEpisodes,
  screenHerd,
  deviationsOf,
  formatCsv,
  timeAxis,
  rankingOf,
  writeFigures,
  processAnimal
};
