import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  evaluate
} from "./chunk-UM3DHUWX.js";
import "./chunk-OIY5W7B6.js";
import "./chunk-HUBJ6ESL.js";
import "./chunk-KX72EAN3.js";
import "./chunk-Y2OD3DOD.js";
import {
  comparePools,
  hasSameText
} from "./chunk-DEVX2JLG.js";
import "./chunk-G5PHYJH6.js";
import "./chunk-SPAMOOJG.js";
import "./chunk-SEC7ZHQ2.js";
import {
  differencesBetween
} from "./chunk-KC23ZYN6.js";
import "./chunk-4BLPIJN7.js";
import {
  prepare
} from "./chunk-UDUNFFBV.js";
import "./chunk-MQ47UTSP.js";
import "./chunk-S37LCMLL.js";
import {
  scenariosWith
} from "./chunk-X67BGIQM.js";
import "./chunk-ZZEZJOQM.js";
import "./chunk-6H73PGSO.js";
import {
  documentChunks,
  literalPattern
} from "./chunk-5W7Q2HJL.js";
import "./chunk-RVY2KYYA.js";
import {
  EXACT
} from "./chunk-DDXEB76B.js";
import "./chunk-4OYQTP2Z.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-IHN2C4XF.js";
import "./chunk-PLWFBP7V.js";
import "./chunk-AHS5K3JY.js";
import "./chunk-BZW4YSIK.js";
import "./chunk-P4XERN4I.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-5YV2ZNZU.js";
import {
  concatenate
} from "./chunk-7VRZICRS.js";
import "./chunk-7JUINPWS.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-7SSRG5HT.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-FG3DDURX.js";
import "./chunk-S373GHZK.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";

// src/compare/noise.ts
var MARGIN = 2;
var LARGEST_PERCENT = 50;
function measureNoise(runs, policy) {
  const pairs = runs.flatMap(
    (expected) => runs.filter((actual) => actual !== expected).map((actual) => ({ expected, actual }))
  );
  const failsUnder = (name, rules2) => pairs.some((pools) => {
    const only = (pool) => new Map(pool.has(name) ? [[name, pool.get(name)]] : []);
    const amended = { ...policy, rules: [...policy.rules ?? [], ...rules2] };
    return comparePools(
      { expected: only(pools.expected), actual: only(pools.actual) },
      amended,
      policy.rules?.length ? pools : void 0
    ).differences.length > 0;
  });
  const varying = [...new Set(runs.flatMap((pool) => [...pool.keys()]))].filter(
    (name) => runs.some((pool) => !pool.has(name) || !runs[0].has(name) || !hasSameText(runs[0].get(name), pool.get(name)))
  );
  const rules = varying.flatMap((name) => {
    const match = `^${literalPattern(name)}$`;
    const candidates = [
      [],
      [{ match, unordered: true }],
      lenientRules(match, spreadOf(name, runs), policy.tolerance)
    ];
    return candidates.find((candidate) => !failsUnder(name, candidate)) ?? {
      match,
      ignore: true,
      reason: "Its length, text or presence varies from run to run."
    };
  });
  return { varying: varying.length, rules };
}
function spreadOf(name, runs) {
  const texts = runs.map((pool) => pool.has(name) ? concatenate(documentChunks(pool.get(name))) : void 0);
  const spread = { differences: [], fields: /* @__PURE__ */ new Set() };
  const note = (a, b, tolerance) => {
    const size = Math.abs(a - b);
    spread.differences.push({ size, percent: 100 * size / Math.min(Math.abs(a), Math.abs(b)) });
    return tolerance !== EXACT && size < Infinity;
  };
  for (const [index, text] of texts.entries()) {
    for (const other of texts.slice(index + 1)) {
      for (const { path } of differencesBetween(text, other, { ...EXACT }, note))
        if (typeof path[2] === "string") spread.fields.add(path[2]);
    }
  }
  return spread;
}
function lenientRules(match, { differences, fields }, { absolute_floor }) {
  const beyondFloor = differences.filter(({ size }) => size > absolute_floor && size < Infinity);
  const largest = (key) => roundedUp(MARGIN * beyondFloor.reduce((most, each) => Math.max(most, each[key]), 0));
  const ignored = Array.from(fields, (field) => ({
    match,
    field: `^${literalPattern(field)}$`,
    ignore: true
  }));
  if (beyondFloor.length === 0) return ignored;
  const isRelative = largest("percent") <= LARGEST_PERCENT;
  return [
    { match, tolerance: largest(isRelative ? "percent" : "size"), tolerance_type: isRelative ? "percent" : "absolute" },
    ...ignored
  ];
}
function roundedUp(value) {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number.isFinite(value) ? Number((Math.ceil(value / unit) * unit).toPrecision(2)) : value;
}

// src/pipeline/calibrate.ts
async function calibrate(options) {
  const prepared = await prepare(options, (all) => scenariosWith(all, options.domains));
  const runs = options.seeds?.length ?? options.runs;
  const idle = prepared.scenarios.find(({ model }) => model.kind === "external" && !model.command);
  if (idle)
    throw new DriftgateError({
      key: idle.name,
      message: "There is no model to run.",
      remedy: 'Add "run", or give --run.'
    });
  if (runs < 2)
    throw new DriftgateError({ message: "One run shows no noise.", remedy: "Ask for two runs or seeds, or more." });
  const samples = prepared.scenarios.map(({ expectations }) => expectations.map(() => []));
  for (let repeat = 0; repeat < (options.seeds ? 1 : runs); repeat++) {
    for (const [index, { report, results, judgements }] of (await evaluate(prepared, options, (evaluation) => evaluation)).entries()) {
      const invalid = report.inputs?.problems.filter(({ severity }) => severity === "error") ?? [];
      throwIfAny([...invalid, ...report.problems, ...report.domains.flatMap(({ problems }) => problems)]);
      for (const [domain, ofSeeds] of results.domains.entries()) {
        samples[index][domain].push(
          ...options.seeds && "pools" in ofSeeds ? ofSeeds.pools : [judgements[domain].actual]
        );
      }
    }
  }
  const domains = prepared.scenarios.flatMap(
    (scenario, index) => scenario.expectations.map(({ domain, policy }, place) => {
      const pools = samples[index][place];
      return { scenario: scenario.name, name: domain.name, variables: pools[0].size, ...measureNoise(pools, policy) };
    })
  );
  return { runs, is_deterministic: domains.every(({ varying }) => varying === 0), domains };
}
export {
  calibrate
};
