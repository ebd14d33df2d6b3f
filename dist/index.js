import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fitHerd,
  fit_schema_default
} from "./chunks/chunk-6AK2ZRXR.js";
import {
  ManureNutrientManager,
  dailyMilkKg,
  drawCowCurve,
  fitScale,
  runDairyModel,
  woodCurvesFor,
  yield305Kg,
  yieldsByParity
} from "./chunks/chunk-47JLLW54.js";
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
} from "./chunks/chunk-KLNUPOXO.js";
import {
  formulateRation
} from "./chunks/chunk-TVL6IUHA.js";
import "./chunks/chunk-PTN4FZJR.js";
import {
  eventsByDay,
  manureApplications,
  scheduleEvents
} from "./chunks/chunk-LJP7FZMU.js";
import {
  readFeeds
} from "./chunks/chunk-H6RJRJST.js";
import {
  diff
} from "./chunks/chunk-WS7HRIEN.js";
import {
  apply
} from "./chunks/chunk-WTOZOQ2N.js";
import {
  approve
} from "./chunks/chunk-XYO6OBIU.js";
import {
  update
} from "./chunks/chunk-EGLZHTKG.js";
import {
  check
} from "./chunks/chunk-LFOEH3W3.js";
import "./chunks/chunk-WOY2CSCQ.js";
import "./chunks/chunk-LT3UFVNU.js";
import "./chunks/chunk-DKM5XKDC.js";
import "./chunks/chunk-JGORPMTI.js";
import "./chunks/chunk-EQ4EVGA6.js";
import "./chunks/chunk-7QW3HBKA.js";
import "./chunks/chunk-JF5AJLKF.js";
import "./chunks/chunk-7H4JSJXR.js";
import {
  Tally,
  checkData,
  checkInputs,
  describeInputPath,
  readInputSpecification
} from "./chunks/chunk-NPK2GTP7.js";
import "./chunks/chunk-YLIH4K73.js";
import "./chunks/chunk-7UQG7YHT.js";
import "./chunks/chunk-QDW4W2AJ.js";
import "./chunks/chunk-6ZFVRISJ.js";
import "./chunks/chunk-EHJ5I666.js";
import "./chunks/chunk-KDAZYGQS.js";
import "./chunks/chunk-IG65HVTG.js";
import "./chunks/chunk-5WKIYKKC.js";
import "./chunks/chunk-TDRECQS4.js";
import "./chunks/chunk-233Z62RH.js";
import {
  schemaProblems
} from "./chunks/chunk-VAS73C4Z.js";
import "./chunks/chunk-U3RWZXOW.js";
import "./chunks/chunk-63N2GHCC.js";
import "./chunks/chunk-W5V5YH4B.js";
import "./chunks/chunk-UAPVNTZG.js";
import "./chunks/chunk-TC4E7IQL.js";
import "./chunks/chunk-JSJTDKTL.js";
import "./chunks/chunk-4CT362G5.js";
import "./chunks/chunk-XR2QSL2J.js";
import "./chunks/chunk-HQYV2FJJ.js";
import "./chunks/chunk-ESJ5XN6B.js";
import "./chunks/chunk-DXI72Z3S.js";
import "./chunks/chunk-HWRUTGMU.js";
import "./chunks/chunk-WUSSWSBU.js";
import "./chunks/chunk-UE72ZJOC.js";
import "./chunks/chunk-B5TMU4DF.js";
import {
  DEFAULT_MILK_LOSS,
  deviationsOf,
  milkLossEpisodes
} from "./chunks/chunk-XRCFVUF6.js";
import {
  conventionsOf,
  curvesOf
} from "./chunks/chunk-TAOPWQY6.js";
import {
  ALL_MODELS,
  animalOf,
  chosenModels,
  evidentUnit
} from "./chunks/chunk-6US2QL6G.js";
import "./chunks/chunk-FF3X56HY.js";
import "./chunks/chunk-HCR43W2J.js";
import "./chunks/chunk-2BVNIAUU.js";
import {
  keyAlone
} from "./chunks/chunk-CXEP6V27.js";
import "./chunks/chunk-E53W2RCE.js";
import "./chunks/chunk-K6D3K6WA.js";
import "./chunks/chunk-TAWWKZKW.js";
import "./chunks/chunk-4NI5GXM4.js";
import "./chunks/chunk-5ISDZ3TH.js";
import "./chunks/chunk-OOTIB3WS.js";
import "./chunks/chunk-MO4WWS2B.js";
import {
  isJsonObject,
  ownMember
} from "./chunks/chunk-YTASG24W.js";
import "./chunks/chunk-L5HFNVSG.js";
import "./chunks/chunk-JCRRKBDG.js";
import {
  suggestChoice
} from "./chunks/chunk-ZP3KX2AR.js";
import "./chunks/chunk-JPZ5XQ6F.js";
import "./chunks/chunk-J56YUNJT.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunks/chunk-KL3FAXB6.js";
import "./chunks/chunk-VX4HL5QL.js";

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
