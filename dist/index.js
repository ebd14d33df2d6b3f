import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fitHerd,
  fit_schema_default
} from "./chunk-NBUR5SZZ.js";
import {
  ManureNutrientManager,
  dailyMilkKg,
  drawCowCurve,
  fitScale,
  runDairyModel,
  woodCurvesFor,
  yield305Kg,
  yieldsByParity
} from "./chunk-XBYQDGCC.js";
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
} from "./chunk-VUDUWUEX.js";
import {
  formulateRation
} from "./chunk-HNAYSCIN.js";
import "./chunk-2Q2FSQKE.js";
import {
  eventsByDay,
  manureApplications,
  scheduleEvents
} from "./chunk-GRMP7EL2.js";
import {
  readFeeds
} from "./chunk-2I4FPAV2.js";
import {
  diff
} from "./chunk-CAK5IX6I.js";
import {
  apply
} from "./chunk-MWIXWLLZ.js";
import {
  update
} from "./chunk-FMHCHO7T.js";
import {
  check
} from "./chunk-EVQQDBIL.js";
import "./chunk-MNRQ5X3F.js";
import "./chunk-2OYDETTF.js";
import "./chunk-F4UKC35H.js";
import "./chunk-MUFCJVZ6.js";
import "./chunk-Y2OD3DOD.js";
import "./chunk-IBTVCB56.js";
import "./chunk-5TC2ORJ3.js";
import "./chunk-AC3D7KHF.js";
import "./chunk-G3PNYKZU.js";
import "./chunk-RBJ4IZXR.js";
import "./chunk-VBJIY2UC.js";
import "./chunk-GXV3NEG7.js";
import "./chunk-4QXRX64O.js";
import "./chunk-SMW2J2XB.js";
import "./chunk-UQ6ALNT2.js";
import "./chunk-6HCJX267.js";
import {
  approve
} from "./chunk-RNJATNQI.js";
import "./chunk-FJR2FRXT.js";
import "./chunk-MVF533QO.js";
import "./chunk-3E5SDRVG.js";
import "./chunk-X67BGIQM.js";
import {
  Tally,
  checkData,
  checkInputs,
  describeInputPath,
  readInputSpecification
} from "./chunk-DAX3P3M3.js";
import "./chunk-BLYNRPUM.js";
import "./chunk-FUNXHJMH.js";
import {
  schemaProblems
} from "./chunk-ESFM3KTU.js";
import "./chunk-DDXEB76B.js";
import "./chunk-BUTKU7VA.js";
import "./chunk-WHOEK2I7.js";
import "./chunk-N4I23R3W.js";
import "./chunk-QIA54F7G.js";
import "./chunk-IL6QBN4I.js";
import "./chunk-IHN2C4XF.js";
import "./chunk-PLWFBP7V.js";
import {
  DEFAULT_MILK_LOSS,
  deviationsOf,
  milkLossEpisodes
} from "./chunk-ASRBLFBP.js";
import {
  conventionsOf,
  curvesOf
} from "./chunk-YECOYYFJ.js";
import {
  ALL_MODELS,
  animalOf,
  chosenModels,
  evidentUnit
} from "./chunk-QI3JKGDU.js";
import "./chunk-AHS5K3JY.js";
import "./chunk-25KPBBVJ.js";
import "./chunk-BZW4YSIK.js";
import {
  keyAlone
} from "./chunk-P4XERN4I.js";
import "./chunk-6FWCM36R.js";
import "./chunk-YUKLQIAV.js";
import "./chunk-5YV2ZNZU.js";
import "./chunk-7VRZICRS.js";
import {
  isJsonObject,
  ownMember
} from "./chunk-7JUINPWS.js";
import {
  suggestChoice
} from "./chunk-XPNMQ7IR.js";
import "./chunk-N2CWKJGW.js";
import "./chunk-COVXPC6V.js";
import "./chunk-JBZ3EE73.js";
import "./chunk-FYSJNI74.js";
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
