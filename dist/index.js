import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fitHerd,
  fit_schema_default
} from "./chunk-UBGMLTY7.js";
import {
  ManureNutrientManager,
  dailyMilkKg,
  drawCowCurve,
  fitScale,
  runDairyModel,
  woodCurvesFor,
  yield305Kg,
  yieldsByParity
} from "./chunk-5PKXPCCB.js";
import {
  bodyWeightKg,
  dryMatterIntakeKg,
  faecalNitrogen,
  faecalPhosphorus,
  manureNitrogen,
  manureNitrogenByBalance,
  milkNitrogen,
  projectCow,
  urineNitrogen
} from "./chunk-COX6P4DO.js";
import {
  formulateRation
} from "./chunk-HNAYSCIN.js";
import "./chunk-2Q2FSQKE.js";
import {
  eventsByDay,
  manureApplications,
  scheduleEvents
} from "./chunk-GRHU2FWA.js";
import {
  readFeeds
} from "./chunk-3PTE6AHG.js";
import {
  diff
} from "./chunk-2P2GW3FX.js";
import {
  apply
} from "./chunk-D6G6ACX4.js";
import {
  update
} from "./chunk-I7XJRXNB.js";
import {
  check
} from "./chunk-LCENQNLR.js";
import "./chunk-UM3DHUWX.js";
import "./chunk-OIY5W7B6.js";
import "./chunk-HUBJ6ESL.js";
import "./chunk-KX72EAN3.js";
import "./chunk-Y2OD3DOD.js";
import "./chunk-U7T4AT73.js";
import "./chunk-HT7UZ3SM.js";
import "./chunk-AC3D7KHF.js";
import "./chunk-DEVX2JLG.js";
import "./chunk-G5PHYJH6.js";
import "./chunk-SPAMOOJG.js";
import "./chunk-SEC7ZHQ2.js";
import "./chunk-PWUKS5QK.js";
import "./chunk-LAL7FPFD.js";
import "./chunk-KC23ZYN6.js";
import "./chunk-4BLPIJN7.js";
import {
  approve
} from "./chunk-EG7MLFGU.js";
import "./chunk-UDUNFFBV.js";
import "./chunk-MQ47UTSP.js";
import "./chunk-S37LCMLL.js";
import "./chunk-X67BGIQM.js";
import {
  Tally,
  checkData,
  checkInputs,
  describeInputPath,
  readInputSpecification
} from "./chunk-ZZEZJOQM.js";
import "./chunk-6H73PGSO.js";
import "./chunk-5W7Q2HJL.js";
import {
  schemaProblems
} from "./chunk-RVY2KYYA.js";
import "./chunk-DDXEB76B.js";
import "./chunk-4OYQTP2Z.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-WOBVGXJ7.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-IHN2C4XF.js";
import "./chunk-PLWFBP7V.js";
import {
  DEFAULT_MILK_LOSS,
  deviationsOf,
  milkLossEpisodes
} from "./chunk-TO5Q2ATV.js";
import {
  conventionsOf,
  curvesOf
} from "./chunk-VBB4PDXG.js";
import {
  ALL_MODELS,
  animalOf,
  chosenModels,
  evidentUnit
} from "./chunk-XOJ3JSMX.js";
import "./chunk-AHS5K3JY.js";
import "./chunk-25KPBBVJ.js";
import "./chunk-BZW4YSIK.js";
import {
  keyAlone
} from "./chunk-P4XERN4I.js";
import "./chunk-2NQLLC5V.js";
import "./chunk-25DU36X6.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import {
  isJsonObject,
  ownMember
} from "./chunk-7JUINPWS.js";
import {
  suggestChoice
} from "./chunk-XPNMQ7IR.js";
import "./chunk-7SSRG5HT.js";
import "./chunk-4T364JET.js";
import "./chunk-HCH7XSGM.js";
import "./chunk-Z3VX27TD.js";
import "./chunk-FG3DDURX.js";
import "./chunk-S373GHZK.js";
import "./chunk-BHUHKQYY.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";

// src/validate/input-pool.ts
function validateInputs(settings) {
  const specification = readInputSpecification(settings);
  const { validation, pool } = checkInputs(specification);
  const root = { type: "object", modifiability: "unrequired unlocked", children: specification.properties };
  return {
    validation,
    pool,
    set(address, value) {
      change(pool, root, address, value);
    }
  };
}
var isLocked = ({ modifiability }) => modifiability === "required locked";
var holdsLocked = (property) => isLocked(property) || [property.element ?? [], ...property.children?.values() ?? []].flat().some(holdsLocked);
function change(pool, root, address, value) {
  const refuse = (message, remedy) => new DriftgateError({ key: address, message, remedy });
  const steps = address.split(".");
  let [property, parent, current] = [root, void 0, pool];
  for (const [depth, step] of steps.entries()) {
    const next = property.element ?? property.children?.get(step);
    parent = current;
    current = Array.isArray(parent) ? parent[Number(step)] : isJsonObject(parent) ? ownMember(parent, step) : void 0;
    if (!next || current === void 0)
      throw refuse(`There is no input "${step}" there.`, suggestChoice(step, Object.keys(parent ?? {})));
    if (depth === steps.length - 1 ? holdsLocked(next) : isLocked(next)) {
      throw refuse(
        "The value is locked, so it cannot change during a run.",
        'Change the input file, or its "modifiability".'
      );
    }
    property = next;
  }
  const tally = new Tally();
  const placeOf = ([, ...path]) => ({ key: describeInputPath([address, ...path]) });
  const holder = { ...root, children: /* @__PURE__ */ new Map([["value", property]]) };
  const { accepted } = checkData({ file: "", value: { value }, placeOf, isFloatAt: () => false }, holder, tally, true);
  throwIfAny(tally.result().problems.filter(({ severity }) => severity === "error"));
  Object.defineProperty(parent, steps.at(-1), { value: accepted.value });
}

// src/dairy/lactation/library.ts
var LACTATION_MODELS = ALL_MODELS.map(
  ({ name, equation, credit }) => ({ name, equation, credit })
);
var mapped = (record, change2) => Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change2(value)]));
function fitLactation(times, yields, given = {}) {
  throwIfAny(schemaProblems({ value: given, placeOf: keyAlone }, fit_schema_default));
  if (times.length !== yields.length)
    throw new DriftgateError({
      message: `There are ${times.length} times and ${yields.length} yields.`,
      remedy: "Give one of each for every record."
    });
  const animal = animalOf(
    "",
    times.map((t, row) => ({ t, y: yields[row] }))
  );
  const settings = { ...given, time_unit: given.time_unit ?? evidentUnit([animal]) };
  const result = curvesOf(animal, chosenModels(settings, keyAlone), settings);
  if ("skipped" in result) throw new DriftgateError({ message: `The animal cannot be fitted: ${result.skipped}.` });
  const fits = result.curves.map(({ model, parameters, standardErrors, fitted, metrics, yields: own }, index) => ({
    model: model.name,
    parameters,
    standard_errors: standardErrors,
    ...metrics,
    ...own,
    fitted: Array.from(fitted),
    weights: mapped(result.weights, (weights) => weights[index]),
    ranks: mapped(result.ranks, (ranks) => ranks[index])
  }));
  return {
    times: Array.from(animal.t),
    notes: animal.notes,
    fits,
    failures: result.failures.map(({ model, reason }) => ({ model: model.name, reason })),
    ensembles: mapped(result.ensembles, (values) => Array.from(values)),
    ...result.yields,
    ...settings.time_unit && deviationsOf(result, settings)
  };
}
function detectMilkLoss(days, { compat, ...settings } = {}) {
  return milkLossEpisodes(days, { ...DEFAULT_MILK_LOSS, ...settings }, conventionsOf(compat));
}
export {
  DriftgateError,
  LACTATION_MODELS,
  ManureNutrientManager,
  apply,
  approve,
  bodyWeightKg,
  check,
  dailyMilkKg,
  detectMilkLoss,
  diff,
  drawCowCurve,
  dryMatterIntakeKg,
  eventsByDay,
  faecalNitrogen,
  faecalPhosphorus,
  fitHerd,
  fitLactation,
  fitScale,
  formulateRation,
  manureApplications,
  manureNitrogen,
  manureNitrogenByBalance,
  milkNitrogen,
  projectCow,
  readFeeds,
  runDairyModel,
  scheduleEvents,
  update,
  urineNitrogen,
  validateInputs,
  woodCurvesFor,
  yield305Kg,
  yieldsByParity
};
