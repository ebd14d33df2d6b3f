import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  runScenarios
} from "./chunk-WOY2CSCQ.js";
import "./chunk-LT3UFVNU.js";
import "./chunk-DKM5XKDC.js";
import "./chunk-JGORPMTI.js";
import {
  loadProject
} from "./chunk-EQ4EVGA6.js";
import "./chunk-7QW3HBKA.js";
import "./chunk-JF5AJLKF.js";
import "./chunk-7H4JSJXR.js";
import "./chunk-NPK2GTP7.js";
import "./chunk-7UQG7YHT.js";
import "./chunk-QDW4W2AJ.js";
import "./chunk-6ZFVRISJ.js";
import "./chunk-EHJ5I666.js";
import "./chunk-KDAZYGQS.js";
import "./chunk-IG65HVTG.js";
import "./chunk-5WKIYKKC.js";
import "./chunk-TDRECQS4.js";
import "./chunk-233Z62RH.js";
import "./chunk-VAS73C4Z.js";
import "./chunk-W5V5YH4B.js";
import {
  Rules,
  comparePaired,
  compareVariable,
  differencesBetween,
  exactly,
  pairTables,
  passes
} from "./chunk-JSJTDKTL.js";
import {
  namesIn
} from "./chunk-4CT362G5.js";
import {
  EXACT
} from "./chunk-XR2QSL2J.js";
import "./chunk-HQYV2FJJ.js";
import "./chunk-ESJ5XN6B.js";
import {
  literalPattern
} from "./chunk-DXI72Z3S.js";
import "./chunk-HWRUTGMU.js";
import "./chunk-WUSSWSBU.js";
import "./chunk-UE72ZJOC.js";
import "./chunk-B5TMU4DF.js";
import "./chunk-FF3X56HY.js";
import "./chunk-HCR43W2J.js";
import "./chunk-2BVNIAUU.js";
import "./chunk-CXEP6V27.js";
import "./chunk-E53W2RCE.js";
import "./chunk-K6D3K6WA.js";
import "./chunk-TAWWKZKW.js";
import "./chunk-4NI5GXM4.js";
import "./chunk-5ISDZ3TH.js";
import "./chunk-OOTIB3WS.js";
import "./chunk-MO4WWS2B.js";
import "./chunk-YTASG24W.js";
import "./chunk-L5HFNVSG.js";
import {
  scenariosWith
} from "./chunk-JCRRKBDG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-JPZ5XQ6F.js";
import "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";

// src/pipeline/calibrate/noise.ts
var MARGIN = 2;
var LARGEST_PERCENT = 50;
function measureNoise(runs, ruleSet) {
  const pairs = runs.flatMap(
    (expected) => runs.filter((other) => other !== expected).map((actual) => ({ expected, actual }))
  );
  const pairedUnder = (extra) => {
    const rules2 = new Rules({ ...ruleSet, rules: [...ruleSet.rules ?? [], ...extra] }, runs);
    return pairs.map((pools) => pairTables(pools, rules2));
  };
  const fails = (name, paired) => paired.some(
    (each) => (each.expected.has(name) || each.actual.has(name)) && comparePaired(each, [name]).differences.length > 0
  );
  const varying = namesIn(...runs).filter((name) => runs.some((pool) => !isSame(runs[0].get(name), pool.get(name))));
  const [asGiven, inAnyOrder] = [pairedUnder([]), pairedUnder([{ match: "", unordered: true }])];
  const rules = varying.flatMap((name) => {
    const match = `^${literalPattern(name)}$`;
    if (!fails(name, asGiven)) return [];
    if (!fails(name, inAnyOrder)) return [{ match, unordered: true }];
    const lenient = lenientRules(match, spreadOf(name, asGiven), ruleSet.tolerance);
    const amended = new Rules(
      { ...ruleSet, rules: [...ruleSet.rules ?? [], ...lenient] },
      runs.map((pool) => only(name, pool))
    );
    const loosened = asGiven.map((each) => ({ ...each, ruleOf: () => amended.of(name) }));
    if (!fails(name, loosened)) return lenient;
    return [{ match, ignore: true, reason: "Its length, text or presence varies from run to run." }];
  });
  return { varying: varying.length, rules };
}
var only = (name, pool) => new Map(pool.has(name) ? [[name, pool.get(name)]] : []);
function isSame(expected, actual) {
  const rule = { ...exactly, infoMaps: exactly };
  return expected !== void 0 && actual !== void 0 && passes(compareVariable({ expected, actual }, rule));
}
function spreadOf(name, paired) {
  const spread = { differences: [], fields: /* @__PURE__ */ new Set() };
  const note = (a, b, tolerance) => {
    const size = Math.abs(a - b);
    spread.differences.push({ size, percent: 100 * size / Math.min(Math.abs(a), Math.abs(b)) });
    return tolerance !== EXACT && (size < Infinity || Object.is(a, b));
  };
  for (const pools of paired) {
    const [expected, actual] = [pools.expected.get(name)?.values, pools.actual.get(name)?.values];
    const rule = pools.ruleOf(name);
    for (let row = 0; expected && actual && row < expected.length; row++) {
      for (const { path } of differencesBetween(expected.at(row), actual.at(row), rule, note))
        if (typeof path[0] === "string") spread.fields.add(path[0]);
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

// src/pipeline/calibrate/calibrate.ts
async function calibrate(options) {
  const project = await loadProject(options, (all) => scenariosWith(all, options.domains));
  const runs = options.seeds?.length ?? options.runs;
  const idle = project.scenarios.find(({ model }) => model.kind === "external" && !model.command);
  if (idle)
    throw new DriftgateError({
      key: idle.name,
      message: "There is no model to run.",
      remedy: 'Add "run", or give --run.'
    });
  if (runs < 2)
    throw new DriftgateError({ message: "One run shows no noise.", remedy: "Ask for two runs or seeds, or more." });
  const samples = new Map(project.scenarios.flatMap(({ domains: domains2 }) => domains2.map((domain) => [domain, []])));
  for (let repeat = 0; repeat < (options.seeds ? 1 : runs); repeat++) {
    for (const checked of await runScenarios(project, options, (each) => each)) {
      refuseFailure(checked.report);
      for (const { domain, results, verdict } of checked.domains)
        samples.get(domain).push(...options.seeds ? results.pools : [verdict.actual]);
    }
  }
  const domains = project.scenarios.flatMap(
    (scenario) => scenario.domains.map((domain) => {
      const pools = samples.get(domain);
      return {
        scenario: scenario.name,
        name: domain.name,
        variables: pools[0].size,
        ...measureNoise(pools, domain.ruleSet)
      };
    })
  );
  return { runs, is_deterministic: domains.every(({ varying }) => varying === 0), domains };
}
function refuseFailure({ inputs, problems, domains }) {
  const invalid = inputs?.problems.filter(({ severity }) => severity === "error") ?? [];
  throwIfAny([...invalid, ...problems, ...domains.flatMap((domain) => domain.problems)]);
}
export {
  calibrate
};
