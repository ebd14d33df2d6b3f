import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  fitHerd,
  fit_schema_default
} from "./chunks/chunk-5TQUT2RR.js";
import {
  ManureNutrientManager,
  dailyMilkKg,
  drawCowCurve,
  fitScale,
  runDairyModel,
  woodCurvesFor,
  yield305Kg,
  yieldsByParity
} from "./chunks/chunk-DU5E4B7Y.js";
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
} from "./chunks/chunk-TNJZXYLG.js";
import {
  formulateRation
} from "./chunks/chunk-J5GOMIIO.js";
import "./chunks/chunk-PTN4FZJR.js";
import {
  eventsByDay,
  manureApplications,
  scheduleEvents
} from "./chunks/chunk-CHPWDSF3.js";
import {
  readFeeds
} from "./chunks/chunk-B3YCQZUY.js";
import {
  diff
} from "./chunks/chunk-G4G4RRR7.js";
import {
  apply
} from "./chunks/chunk-AH32LBBN.js";
import {
  update
} from "./chunks/chunk-ETOAUGU3.js";
import "./chunks/chunk-UBSPLCDV.js";
import {
  check
} from "./chunks/chunk-477A4MIZ.js";
import "./chunks/chunk-GRB533S4.js";
import "./chunks/chunk-VGJIKTSZ.js";
import "./chunks/chunk-7JFDL2BD.js";
import "./chunks/chunk-DKM5XKDC.js";
import "./chunks/chunk-7H4JSJXR.js";
import "./chunks/chunk-H4XCLLKI.js";
import "./chunks/chunk-Q4NXPRET.js";
import "./chunks/chunk-6Y7PEAHJ.js";
import "./chunks/chunk-JDCSJ32H.js";
import "./chunks/chunk-3R26UTRX.js";
import "./chunks/chunk-BLDZBZ5R.js";
import "./chunks/chunk-6ZFVRISJ.js";
import "./chunks/chunk-ZHVU7AWB.js";
import "./chunks/chunk-PKJBNDZM.js";
import "./chunks/chunk-AHLKOZUM.js";
import {
  approve
} from "./chunks/chunk-K4EZZ472.js";
import "./chunks/chunk-Q2PHSSHL.js";
import "./chunks/chunk-FHWW2CV6.js";
import "./chunks/chunk-4DPTJSCV.js";
import {
  Tally,
  checkData,
  checkInputs,
  describeInputPath,
  readInputSpecification
} from "./chunks/chunk-NIDRPWRL.js";
import "./chunks/chunk-P4CH7BZA.js";
import "./chunks/chunk-S2VM272M.js";
import "./chunks/chunk-H4HNXZXZ.js";
import {
  schemaProblems
} from "./chunks/chunk-24EC2AG4.js";
import "./chunks/chunk-NRV2QKY4.js";
import "./chunks/chunk-4BESLYZR.js";
import "./chunks/chunk-BLI65XMN.js";
import "./chunks/chunk-HQYV2FJJ.js";
import "./chunks/chunk-P36H6WC2.js";
import "./chunks/chunk-VTENLT5Z.js";
import "./chunks/chunk-OOFJWHRZ.js";
import "./chunks/chunk-RYI4N6H3.js";
import "./chunks/chunk-WUSSWSBU.js";
import "./chunks/chunk-2C2RT54B.js";
import "./chunks/chunk-E4VQ4NHJ.js";
import {
  DEFAULT_MILK_LOSS,
  deviationsOf,
  milkLossEpisodes
} from "./chunks/chunk-CIU4SQNX.js";
import {
  conventionsOf,
  curvesOf
} from "./chunks/chunk-U76HOJCH.js";
import {
  ALL_MODELS,
  animalOf,
  chosenModels,
  evidentUnit
} from "./chunks/chunk-PSWMLGUT.js";
import "./chunks/chunk-FF3X56HY.js";
import "./chunks/chunk-2BVNIAUU.js";
import "./chunks/chunk-HCR43W2J.js";
import {
  keyAlone
} from "./chunks/chunk-RSLP4X6Z.js";
import "./chunks/chunk-WVUYL4IM.js";
import "./chunks/chunk-K6D3K6WA.js";
import "./chunks/chunk-ML2EJ7UY.js";
import "./chunks/chunk-QKJC3KQ6.js";
import "./chunks/chunk-UNP4JD7Z.js";
import "./chunks/chunk-IEWITOLE.js";
import "./chunks/chunk-VL4FVEEF.js";
import {
  isJsonObject,
  ownMember
} from "./chunks/chunk-Z5V2NS3F.js";
import "./chunks/chunk-ZWURE7KI.js";
import {
  suggestChoice
} from "./chunks/chunk-ZP3KX2AR.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunks/chunk-QRZMPHBF.js";
import "./chunks/chunk-3GZL77FY.js";
import "./chunks/chunk-7HS3XXWE.js";
import "./chunks/chunk-J56YUNJT.js";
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
