import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  faecalPhosphorus,
  manureNitrogen,
  manureNitrogenByBalance,
  nitrogenInMilkG,
  nitrogenIntakeG,
  projectCow
} from "./chunk-KLNUPOXO.js";
import {
  formulateRation,
  totalOf
} from "./chunk-TVL6IUHA.js";
import {
  MILK_PHOSPHORUS_G_PER_KG
} from "./chunk-PTN4FZJR.js";
import {
  BASE_CURVE,
  MANURE_AMOUNTS,
  MANURE_TYPES,
  NO_MANURE,
  PARITY_EFFECTS,
  STANDARD_DEVIATIONS,
  YEARS,
  addManure,
  adjusted,
  fractionOf,
  milkingEffect,
  nearestYear,
  readFarm,
  regionOf,
  scaleManure,
  yearEffect
} from "./chunk-LJP7FZMU.js";
import {
  STANDARD_DAYS,
  curvesOf
} from "./chunk-TAOPWQY6.js";
import {
  DAYS_PER_UNIT
} from "./chunk-6US2QL6G.js";
import {
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  formatNumber
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// node_modules/d3-random/dist/d3-random.mjs
var defaultSource = Math.random;
var uniform = (function sourceRandomUniform(source) {
  function randomUniform(min, max) {
    min = min == null ? 0 : +min;
    max = max == null ? 1 : +max;
    if (arguments.length === 1) max = min, min = 0;
    else max -= min;
    return function() {
      return source() * max + min;
    };
  }
  randomUniform.source = sourceRandomUniform;
  return randomUniform;
})(defaultSource);
var int = (function sourceRandomInt(source) {
  function randomInt(min, max) {
    if (arguments.length < 2) max = min, min = 0;
    min = Math.floor(min);
    max = Math.floor(max) - min;
    return function() {
      return Math.floor(source() * max + min);
    };
  }
  randomInt.source = sourceRandomInt;
  return randomInt;
})(defaultSource);
var normal = (function sourceRandomNormal(source) {
  function randomNormal(mu, sigma) {
    var x, r;
    mu = mu == null ? 0 : +mu;
    sigma = sigma == null ? 1 : +sigma;
    return function() {
      var y;
      if (x != null) y = x, x = null;
      else do {
        x = source() * 2 - 1;
        y = source() * 2 - 1;
        r = x * x + y * y;
      } while (!r || r > 1);
      return mu + sigma * y * Math.sqrt(-2 * Math.log(r) / r);
    };
  }
  randomNormal.source = sourceRandomNormal;
  return randomNormal;
})(defaultSource);
var logNormal = (function sourceRandomLogNormal(source) {
  var N = normal.source(source);
  function randomLogNormal() {
    var randomNormal = N.apply(this, arguments);
    return function() {
      return Math.exp(randomNormal());
    };
  }
  randomLogNormal.source = sourceRandomLogNormal;
  return randomLogNormal;
})(defaultSource);
var irwinHall = (function sourceRandomIrwinHall(source) {
  function randomIrwinHall(n) {
    if ((n = +n) <= 0) return () => 0;
    return function() {
      for (var sum = 0, i = n; i > 1; --i) sum += source();
      return sum + i * source();
    };
  }
  randomIrwinHall.source = sourceRandomIrwinHall;
  return randomIrwinHall;
})(defaultSource);
var bates = (function sourceRandomBates(source) {
  var I = irwinHall.source(source);
  function randomBates(n) {
    if ((n = +n) === 0) return source;
    var randomIrwinHall = I(n);
    return function() {
      return randomIrwinHall() / n;
    };
  }
  randomBates.source = sourceRandomBates;
  return randomBates;
})(defaultSource);
var exponential = (function sourceRandomExponential(source) {
  function randomExponential(lambda) {
    return function() {
      return -Math.log1p(-source()) / lambda;
    };
  }
  randomExponential.source = sourceRandomExponential;
  return randomExponential;
})(defaultSource);
var pareto = (function sourceRandomPareto(source) {
  function randomPareto(alpha) {
    if ((alpha = +alpha) < 0) throw new RangeError("invalid alpha");
    alpha = 1 / -alpha;
    return function() {
      return Math.pow(1 - source(), alpha);
    };
  }
  randomPareto.source = sourceRandomPareto;
  return randomPareto;
})(defaultSource);
var bernoulli = (function sourceRandomBernoulli(source) {
  function randomBernoulli(p) {
    if ((p = +p) < 0 || p > 1) throw new RangeError("invalid p");
    return function() {
      return Math.floor(source() + p);
    };
  }
  randomBernoulli.source = sourceRandomBernoulli;
  return randomBernoulli;
})(defaultSource);
var geometric = (function sourceRandomGeometric(source) {
  function randomGeometric(p) {
    if ((p = +p) < 0 || p > 1) throw new RangeError("invalid p");
    if (p === 0) return () => Infinity;
    if (p === 1) return () => 1;
    p = Math.log1p(-p);
    return function() {
      return 1 + Math.floor(Math.log1p(-source()) / p);
    };
  }
  randomGeometric.source = sourceRandomGeometric;
  return randomGeometric;
})(defaultSource);
var gamma = (function sourceRandomGamma(source) {
  var randomNormal = normal.source(source)();
  function randomGamma(k, theta) {
    if ((k = +k) < 0) throw new RangeError("invalid k");
    if (k === 0) return () => 0;
    theta = theta == null ? 1 : +theta;
    if (k === 1) return () => -Math.log1p(-source()) * theta;
    var d = (k < 1 ? k + 1 : k) - 1 / 3, c = 1 / (3 * Math.sqrt(d)), multiplier = k < 1 ? () => Math.pow(source(), 1 / k) : () => 1;
    return function() {
      do {
        do {
          var x = randomNormal(), v = 1 + c * x;
        } while (v <= 0);
        v *= v * v;
        var u = 1 - source();
      } while (u >= 1 - 0.0331 * x * x * x * x && Math.log(u) >= 0.5 * x * x + d * (1 - v + Math.log(v)));
      return d * v * multiplier() * theta;
    };
  }
  randomGamma.source = sourceRandomGamma;
  return randomGamma;
})(defaultSource);
var beta = (function sourceRandomBeta(source) {
  var G = gamma.source(source);
  function randomBeta(alpha, beta2) {
    var X = G(alpha), Y = G(beta2);
    return function() {
      var x = X();
      return x === 0 ? 0 : x / (x + Y());
    };
  }
  randomBeta.source = sourceRandomBeta;
  return randomBeta;
})(defaultSource);
var binomial = (function sourceRandomBinomial(source) {
  var G = geometric.source(source), B = beta.source(source);
  function randomBinomial(n, p) {
    n = +n;
    if ((p = +p) >= 1) return () => n;
    if (p <= 0) return () => 0;
    return function() {
      var acc = 0, nn = n, pp = p;
      while (nn * pp > 16 && nn * (1 - pp) > 16) {
        var i = Math.floor((nn + 1) * pp), y = B(i, nn - i + 1)();
        if (y <= pp) {
          acc += i;
          nn -= i;
          pp = (pp - y) / (1 - y);
        } else {
          nn = i - 1;
          pp /= y;
        }
      }
      var sign = pp < 0.5, pFinal = sign ? pp : 1 - pp, g = G(pFinal);
      for (var s = g(), k = 0; s <= nn; ++k) s += g();
      return acc + (sign ? k : nn - k);
    };
  }
  randomBinomial.source = sourceRandomBinomial;
  return randomBinomial;
})(defaultSource);
var weibull = (function sourceRandomWeibull(source) {
  function randomWeibull(k, a, b) {
    var outerFunc;
    if ((k = +k) === 0) {
      outerFunc = (x) => -Math.log(x);
    } else {
      k = 1 / k;
      outerFunc = (x) => Math.pow(x, k);
    }
    a = a == null ? 0 : +a;
    b = b == null ? 1 : +b;
    return function() {
      return a + b * outerFunc(-Math.log1p(-source()));
    };
  }
  randomWeibull.source = sourceRandomWeibull;
  return randomWeibull;
})(defaultSource);
var cauchy = (function sourceRandomCauchy(source) {
  function randomCauchy(a, b) {
    a = a == null ? 0 : +a;
    b = b == null ? 1 : +b;
    return function() {
      return a + b * Math.tan(Math.PI * source());
    };
  }
  randomCauchy.source = sourceRandomCauchy;
  return randomCauchy;
})(defaultSource);
var logistic = (function sourceRandomLogistic(source) {
  function randomLogistic(a, b) {
    a = a == null ? 0 : +a;
    b = b == null ? 1 : +b;
    return function() {
      var u = source();
      return a + b * Math.log(u / (1 - u));
    };
  }
  randomLogistic.source = sourceRandomLogistic;
  return randomLogistic;
})(defaultSource);
var poisson = (function sourceRandomPoisson(source) {
  var G = gamma.source(source), B = binomial.source(source);
  function randomPoisson(lambda) {
    return function() {
      var acc = 0, l = lambda;
      while (l > 16) {
        var n = Math.floor(0.875 * l), t = G(n)();
        if (t > l) return acc + B(n - 1, l / t)();
        acc += n;
        l -= t;
      }
      for (var s = -Math.log1p(-source()), k = 0; s <= l; ++k) s -= Math.log1p(-source());
      return acc + k;
    };
  }
  randomPoisson.source = sourceRandomPoisson;
  return randomPoisson;
})(defaultSource);
var mul = 1664525;
var inc = 1013904223;
var eps = 1 / 4294967296;
function lcg(seed = Math.random()) {
  let state = (0 <= seed && seed < 1 ? seed / eps : Math.abs(seed)) | 0;
  return () => (state = mul * state + inc | 0, eps * (state >>> 0));
}

// src/dairy/wood/curve.ts
var dailyMilkKg = ({ l, m, n }, day) => l * day ** m * Math.exp(-n * day);
var peakDay = ({ m, n }) => m / n;
var INTERVALS = 1216;
function yield305Kg(curve) {
  const width = 304 / INTERVALS;
  let sum = 0;
  for (let step = 0; step <= INTERVALS; step++)
    sum += (step % INTERVALS === 0 ? 1 : step % 2 ? 4 : 2) * dailyMilkKg(curve, 1 + step * width);
  return sum * width / 3;
}
var LARGEST_CHANGE_OF_L = 20;
function fitScale(curve, targetKg) {
  const exact = targetKg / yield305Kg({ ...curve, l: 1 });
  const l = Math.min(curve.l + LARGEST_CHANGE_OF_L, Math.max(0, curve.l - LARGEST_CHANGE_OF_L, exact));
  return { l, isClamped: l !== exact };
}

// src/dairy/wood/farm-curves.ts
var DEFAULT_FRACTIONS = [0.386, 0.281, 0.333];
var YIELD_RATIOS = [1, 1.18, 1.25];
var DEFAULT_MILKING_FRACTION = 0.8356;
function woodCurvesFor(farm) {
  const { year, county_fips: county, milkings_per_day: milkings = 2, annual_milk_kg: annualKg, cows = 0 } = farm;
  const warnings = [];
  if (nearestYear(year) !== year) {
    warnings.push({
      key: "year",
      message: `Effects are known for ${YEARS.first} to ${YEARS.last}, so those of ${nearestYear(year)} stand for ${year}.`
    });
  }
  const effects = [
    yearEffect(year),
    milkingEffect(milkings),
    ...county === void 0 ? [] : [regionOf(county).effect]
  ];
  const curves = PARITY_EFFECTS.map((effect) => adjusted(BASE_CURVE, [effect, ...effects]));
  if (annualKg === void 0) return { curves, warnings };
  const yields = yieldsByParity(
    annualKg,
    cows * (farm.milking_fraction ?? DEFAULT_MILKING_FRACTION),
    parityFractions(farm.parity_fractions, warnings)
  );
  const scaled = curves.map((curve, parity) => {
    const { l, isClamped } = fitScale(curve, yields[parity]);
    if (isClamped)
      warnings.push({
        key: "annual_milk_kg",
        message: `The curve of parity ${parity + 1} cannot reach ${Math.round(yields[parity])} kg, and stops at l = ${formatNumber(l)}.`
      });
    return { ...curve, l };
  });
  return { curves: scaled, warnings };
}
function parityFractions(given, warnings) {
  const sum = given?.reduce((total, fraction) => total + fraction, 0) ?? 1;
  const isUsable = Math.abs(1 - sum) <= 0.01 + 1e-12;
  if (Math.abs(1 - sum) > 1e-12) {
    warnings.push({
      key: "parity_fractions",
      message: `They sum to ${formatNumber(sum)}, ${isUsable ? "and are used as they are" : `so ${DEFAULT_FRACTIONS.join(", ")} are used`}.`
    });
  }
  return isUsable ? given ?? DEFAULT_FRACTIONS : DEFAULT_FRACTIONS;
}
function yieldsByParity(annualKg, milkingCows, fractions) {
  if (!(milkingCows > 0))
    throw new DriftgateError({
      key: "cows",
      message: "There are no milking cows to share the annual milk.",
      remedy: "Give a number above 0."
    });
  const herdRatio = fractions.reduce((sum, fraction, parity) => sum + fraction * YIELD_RATIOS[parity], 0);
  return YIELD_RATIOS.map((ratio) => ratio * (annualKg / milkingCows) * (305 / 365) / herdRatio);
}
function drawCowCurve(curves, parity, random) {
  if (!Number.isInteger(parity) || parity < 1)
    throw new DriftgateError({ key: "parity", message: `Found ${parity}.`, remedy: "Give a whole number, 1 or more." });
  const row = Math.min(parity, 3) - 1;
  const normal2 = normal.source(random)();
  const drawn = (key) => curves[row][key] + STANDARD_DEVIATIONS[row][key] * normal2();
  return { l: Math.max(0, drawn("l")), m: drawn("m"), n: drawn("n") };
}

// src/dairy/model/cows.ts
var UNKNOWN_PARITY = 2;
function recordedCows({ records, placeOf }, milkingDays, recorder) {
  if (!records) return [];
  const { animals, models, settings } = records;
  const times = (days) => Float64Array.from({ length: days }, (_, day) => (day + 1) / DAYS_PER_UNIT[settings.time_unit]);
  const cows = animals.flatMap((animal) => {
    const result = curvesOf(animal, models, settings);
    const name = `Lactation.${animal.id}`;
    if ("skipped" in result) {
      recorder.set(`${name}.skipped`, "text", [result.skipped]);
      return [];
    }
    const curve = (days) => result.predict(times(days), settings.ensemble ?? "AIC");
    for (const { model, parameters } of result.curves) recorder.set(`${name}.${model.name}`, "parameter", [parameters]);
    recorder.set(`${name}.curve`, "kg/day", Array.from(curve(STANDARD_DAYS)));
    recorder.set(`${name}.yields`, { peak_yield: "kg/day", peak_day: "day", yield_305: "kg" }, [result.yields]);
    return [
      { parity: Math.max(1, animal.parity ?? UNKNOWN_PARITY), milkKg: curve(milkingDays), yields: result.yields }
    ];
  });
  if (cows.length === 0)
    throw new DriftgateError({
      ...placeOf(["lactation", "records"]),
      message: "No animal could be fitted.",
      remedy: 'Run "driftgate fit" on the records to see why.'
    });
  recorder.set(
    "Herd.recorded_cows.yield_305",
    "kg",
    cows.map(({ yields }) => yields.yield_305)
  );
  return cows;
}
function drawnCows({ settings: { herd = {} }, lastYear }, count, milking, seed, recorder) {
  if (count <= 0) return [];
  const { curves, warnings } = woodCurvesFor({ ...herd, year: lastYear, milking_fraction: milking.fraction });
  const ofFractions = [];
  const [first, second] = parityFractions(herd.parity_fractions, ofFractions);
  for (const [row, curve] of curves.entries()) {
    const units = { l: "parameter", m: "parameter", n: "parameter", peak_day: "day", yield_305: "kg" };
    recorder.set(`Lactation.parity_${row + 1}.wood`, units, [
      { ...curve, peak_day: peakDay(curve), yield_305: yield305Kg(curve) }
    ]);
  }
  const notes = new Set([...warnings, ...ofFractions].map(({ key, message }) => `${key}: ${message}`));
  if (notes.size > 0) recorder.set("Lactation.warnings", "text", [...notes]);
  const random = lcg(seed);
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 0.5) / count;
    const parity = share < first ? 1 : share < first + second ? 2 : 3;
    const curve = drawCowCurve(curves, parity, random);
    return { parity, milkKg: Float64Array.from({ length: milking.days }, (__, day) => dailyMilkKg(curve, day + 1)) };
  });
}

// src/dairy/model/excreta.ts
var DRY_MATTER_SHARE = { liquid: 0.08, solid: 0.22 };
var TRUE_SHARE_OF_MILK_PROTEIN = 0.93;
var MILK_POTASSIUM_G_PER_KG = 1.5;
function excretaOf(diet, animals, milkKg, proteinPercent, store) {
  const { dry_matter_kg: intakeKg, tdn_percent, discount } = diet.ration.supply;
  const crudePercent = proteinPercent / TRUE_SHARE_OF_MILK_PROTEIN;
  const inKg = (grams) => animals * grams / 1e3;
  const split = (fed, inMilk, estimate2) => {
    const excreted = Math.max(0, Math.min(estimate2, fed - inMilk));
    return {
      excreted: inKg(excreted),
      partition: { fed: inKg(fed), in_milk: inKg(inMilk), retained: inKg(fed - inMilk - excreted) }
    };
  };
  const eaten = nitrogenIntakeG(intakeKg, diet.proteinPercent);
  const estimate = milkKg > 0 ? manureNitrogenByBalance(intakeKg, diet.proteinPercent, milkKg, crudePercent) : manureNitrogen(false, eaten).mean;
  const nitrogen = split(eaten, nitrogenInMilkG(milkKg, crudePercent), estimate);
  const phosphorus = split(
    diet.phosphorusG,
    MILK_PHOSPHORUS_G_PER_KG * milkKg,
    faecalPhosphorus(diet.phosphorusG, milkKg).mean
  );
  const potassium = split(diet.potassiumG, MILK_POTASSIUM_G_PER_KG * milkKg, Infinity);
  const dryMatterKg = animals * intakeKg * Math.max(0.1, 1 - discount * tdn_percent / 100);
  return {
    manure: {
      massKg: dryMatterKg / DRY_MATTER_SHARE[store],
      dryMatterKg,
      nitrogenKg: nitrogen.excreted,
      phosphorusKg: phosphorus.excreted,
      potassiumKg: potassium.excreted
    },
    nitrogen: nitrogen.partition,
    phosphorus: phosphorus.partition
  };
}

// src/dairy/model/feeding.ts
async function dietFor(farm, pen, animals, feeds, day, before, recorder) {
  const { name, ration: own } = farm.pens[pen];
  const previous_tdn_fraction = before && before.ration.supply.tdn_percent / 100;
  const options = { ...farm.settings.ration, ...own, previous: before?.ration.kg };
  const placeOf = (path) => farm.placeOf(own && Object.hasOwn(own, path[0]) ? ["pens", pen, "ration", ...path] : ["ration", ...path]);
  const ration = await formulateRation(
    animals.map((animal) => ({ ...animal, previous_tdn_fraction })),
    feeds,
    options,
    placeOf
  );
  if (ration.status === "infeasible") {
    const message = `On day ${day} no ration for the pen "${name}" can meet ${ration.violated.join(", ")}.`;
    throw new DriftgateError({ ...farm.placeOf(["ration"]), message, remedy: 'Add feeds, or raise their "max_kg".' });
  }
  const kg = feeds.map(({ id }) => ration.kg[id] ?? 0);
  const grams = (percentOf) => 10 * totalOf(feeds, kg, percentOf);
  const diet = {
    ration,
    proteinPercent: grams(({ CP }) => CP) / (10 * ration.supply.dry_matter_kg),
    phosphorusG: grams(({ P }) => P),
    potassiumG: grams(({ K }) => K)
  };
  const add = (key, units, value) => {
    recorder.add(`Ration.${name}.${key}`, units, day, value);
  };
  add("crude_protein", "% of dry matter", diet.proteinPercent);
  for (const [id, amount] of Object.entries(ration.kg)) add(`feed.${id}`, "kg/day", amount);
  add("dry_matter", "kg/day", ration.supply.dry_matter_kg);
  add("phosphorus", "g/day", diet.phosphorusG);
  add("cost", "per animal and day", ration.cost);
  add("milk_reduction", "kg/day", ration.milk_reduction_kg);
  add("status", "text", ration.status);
  return diet;
}

// src/dairy/manure/withdrawal.ts
var ORGANIC_SHARE = { nitrogen: 0.7, phosphorus: 0.5 };
var SMALLEST_DELIVERY_KG = 1e-6;
var ROUNDING = 1e-12;
function withdraw(store, need) {
  const massKg = limitingMassKg([
    massToSupplyKg(need.nitrogenKg, fractionOf(store, "nitrogenKg")),
    massToSupplyKg(need.phosphorusKg, fractionOf(store, "phosphorusKg"))
  ]);
  if (massKg <= SMALLEST_DELIVERY_KG) return { delivery: void 0, fulfilled: false, shortfall: need, left: store };
  const shareNeeded = massKg / store.massKg;
  const share = shareNeeded < 1 - ROUNDING ? shareNeeded : 1;
  const taken = scaleManure(store, share);
  return {
    delivery: asDelivery(taken),
    fulfilled: shareNeeded <= 1 + ROUNDING,
    shortfall: {
      nitrogenKg: shortfallKg(need.nitrogenKg, taken.nitrogenKg),
      phosphorusKg: shortfallKg(need.phosphorusKg, taken.phosphorusKg)
    },
    left: scaleManure(store, 1 - share)
  };
}
function massToSupplyKg(nutrientKg, fraction) {
  refuseNegative(nutrientKg);
  if (fraction >= 0 && fraction <= 1) return fraction === 0 ? 0 : nutrientKg / fraction;
  throw new DriftgateError({
    message: `A nutrient cannot make up ${fraction} of the manure's mass.`,
    remedy: "Give a fraction from 0 to 1."
  });
}
function limitingMassKg(massesKg) {
  massesKg.forEach(refuseNegative);
  const limits = massesKg.filter((massKg) => massKg > 0);
  return limits.length === 0 ? 0 : Math.min(...limits);
}
function refuseNegative(kg) {
  if (!(kg >= 0)) throw new DriftgateError({ message: `${kg} kg cannot be delivered.`, remedy: "Give 0 or more." });
}
function shortfallKg(neededKg, deliveredKg) {
  return deliveredKg >= neededKg * (1 - ROUNDING) ? 0 : neededKg - deliveredKg;
}
function asDelivery(manure) {
  const organicNitrogenKg = manure.nitrogenKg * ORGANIC_SHARE.nitrogen;
  const organicPhosphorusKg = manure.phosphorusKg * ORGANIC_SHARE.phosphorus;
  return {
    ...manure,
    dryMatterFraction: fractionOf(manure, "dryMatterKg"),
    organicNitrogenKg,
    inorganicNitrogenKg: manure.nitrogenKg - organicNitrogenKg,
    organicPhosphorusKg,
    inorganicPhosphorusKg: manure.phosphorusKg - organicPhosphorusKg
  };
}

// src/dairy/manure/manager.ts
var ManureNutrientManager = class {
  #stores = new Map(MANURE_TYPES.map((type) => [type, NO_MANURE]));
  contents(type) {
    const store = this.#stores.get(type);
    if (store) return store;
    throw new DriftgateError({ message: `"${type}" is not a manure type.`, remedy: suggestChoice(type, MANURE_TYPES) });
  }
  add(type, manure) {
    throwIfAny(amountProblems(manure, MANURE_AMOUNTS));
    throwIfAny(compositionProblems(manure));
    this.#stores.set(type, addManure(this.contents(type), manure));
  }
  /** Delivers as much of a request as its store can, and takes that out of the store. */
  request({ type, nitrogenKg, phosphorusKg }) {
    const need = { nitrogenKg, phosphorusKg };
    throwIfAny(amountProblems(need, ["nitrogenKg", "phosphorusKg"]));
    if (nitrogenKg === 0 && phosphorusKg === 0) {
      throw new DriftgateError({ message: "The request is empty.", remedy: "Ask for nitrogen, phosphorus or both." });
    }
    const { left, ...result } = withdraw(this.contents(type), need);
    this.#stores.set(type, left);
    return result;
  }
};
function amountProblems(amounts, keys) {
  return keys.filter((key) => !Number.isFinite(amounts[key]) || amounts[key] < 0).map((key) => ({ key, message: `Found ${amounts[key]}.`, remedy: "Give a number of kg, 0 or more." }));
}
function compositionProblems(manure) {
  return MANURE_AMOUNTS.filter((key) => manure[key] > manure.massKg).map((key) => ({
    key,
    message: `${manure.massKg} kg of manure cannot hold ${manure[key]} kg.`,
    remedy: "Give every amount in kg, and count the water in massKg."
  }));
}

// src/dairy/model/nutrient-flow.ts
var NUTRIENTS = ["nitrogen", "phosphorus"];
var NutrientFlow = class {
  constructor(farm, recorder) {
    this.farm = farm;
    this.recorder = recorder;
  }
  farm;
  recorder;
  stores = new ManureNutrientManager();
  inBarns = [];
  applied = NO_MANURE;
  totals = {
    nitrogen: { fed: 0, in_milk: 0, retained: 0 },
    phosphorus: { fed: 0, in_milk: 0, retained: 0 }
  };
  /** A morning: yesterday's manure goes into the stores, and then the fields that are due draw on them. */
  startDay(day) {
    const { recorder, stores, farm } = this;
    for (const { store, manure } of this.inBarns) stores.add(store, manure);
    const collected = this.emptyBarns();
    for (const nutrient of day > 0 ? NUTRIENTS : [])
      recorder.add(`Manure.collected.${nutrient}`, "kg/day", day, collected[`${nutrient}Kg`]);
    for (const application of farm.applications.get(day) ?? []) {
      const { delivery = NO_MANURE, shortfall } = stores.request(application);
      const { name, area_ha: area } = farm.settings.fields.find((field) => field.name === application.field);
      this.applied = addManure(this.applied, delivery);
      recorder.add(`Field.${name}.manure`, "t/ha", day, delivery.massKg / 1e3 / area);
      for (const nutrient of [...NUTRIENTS, "potassium"])
        recorder.add(`Field.${name}.${nutrient}`, "kg/ha", day, delivery[`${nutrient}Kg`] / area);
      for (const nutrient of NUTRIENTS)
        recorder.add(`Field.${name}.${nutrient}_shortfall`, "kg/ha", day, shortfall[`${nutrient}Kg`] / area);
    }
    for (const type of MANURE_TYPES.filter((each) => farm.pens.some(({ manure = "liquid" }) => manure === each))) {
      const contents = stores.contents(type);
      recorder.add(`Manure.${type}_store.mass`, "t", day, contents.massKg / 1e3);
      for (const nutrient of NUTRIENTS)
        recorder.add(`Manure.${type}_store.${nutrient}`, "kg", day, contents[`${nutrient}Kg`]);
    }
  }
  excrete(store, excreta) {
    this.inBarns.push({ store, manure: excreta.manure });
    for (const nutrient of NUTRIENTS)
      for (const part of ["fed", "in_milk", "retained"])
        this.totals[nutrient][part] += excreta[nutrient][part];
  }
  /** All that was fed is in milk, retained, in the barns, stored or applied. */
  finish(day) {
    const inBarns = this.emptyBarns();
    const stored = MANURE_TYPES.map((type) => this.stores.contents(type)).reduce(addManure);
    for (const nutrient of NUTRIENTS) {
      const key = `${nutrient}Kg`;
      const parts = {
        ...this.totals[nutrient],
        in_barns: inBarns[key],
        stored: stored[key],
        applied: this.applied[key]
      };
      for (const [part, kg] of Object.entries(parts))
        this.recorder.add(`Manure.balance.${nutrient}.${part}`, "kg", day, kg);
    }
  }
  emptyBarns() {
    const all = this.inBarns.reduce((sum, { manure }) => addManure(sum, manure), NO_MANURE);
    this.inBarns = [];
    return all;
  }
};

// src/dairy/model/pens.ts
var GESTATION_DAYS = 280;
var GOLDEN_SHARE = 0.618034;
var DEFAULT_HERD = {
  calving_interval_days: 365,
  dry_days: 60,
  weights_kg: [580, 650, 700],
  fat_percent: 3.7,
  protein_percent: 3.1
};
function pensOn(day, cows, pens, herd) {
  const { calving_interval_days: interval, weights_kg: weights, fat_percent, protein_percent } = herd;
  const shared = { mature_weight_kg: weights[2], calving_interval_days: interval, fat_percent, protein_percent };
  const animals = pens.map(({ heifers }) => {
    if (!heifers) return [];
    const { count, ...heifer } = heifers;
    return new Array(count).fill({ kind: "heifer", ...shared, ...heifer });
  });
  for (const [index, { parity, milkKg }] of cows.entries()) {
    const sinceCalving = (Math.floor(index * GOLDEN_SHARE % 1 * interval) + day) % interval;
    const kind = sinceCalving < milkKg.length ? "lactating" : "dry";
    const pen = pens.findIndex(
      (each) => each.kind === kind && (kind === "dry" || sinceCalving < (each.until_day_in_milk ?? Infinity))
    );
    animals[pen].push({
      kind,
      ...shared,
      parity,
      weight_kg: weights[Math.min(parity, 3) - 1],
      days_in_milk: sinceCalving + 1,
      days_pregnant: Math.max(0, sinceCalving + 1 + GESTATION_DAYS - interval),
      milk_kg: milkKg[sinceCalving] ?? 0
    });
  }
  return animals;
}

// src/dairy/model/recorder.ts
var Recorder = class {
  variables = /* @__PURE__ */ new Map();
  add(name, units, day, value) {
    if (!this.variables.has(name)) this.variables.set(name, { info_maps: [], values: [] });
    const variable = this.variables.get(name);
    variable.info_maps.push({ units, simulation_day: day });
    variable.values.push(value);
  }
  /** For what does not run along the simulation's days. A record has a unit for each field. */
  set(name, units, values) {
    this.variables.set(name, { info_maps: [{ units }], values });
  }
  get pool() {
    return Object.fromEntries(this.variables);
  }
};

// src/dairy/model/run.ts
async function runDairyModel(farmPath, { seed } = {}) {
  const farm = readFarm(farmPath);
  const { settings } = farm;
  const recorder = new Recorder();
  const herd = { ...DEFAULT_HERD, ...settings.herd };
  const days = herd.calving_interval_days - herd.dry_days;
  const recorded = recordedCows(farm, days, recorder);
  const drawn = drawnCows(
    farm,
    (herd.cows ?? 0) - recorded.length,
    { days, fraction: days / herd.calving_interval_days },
    seed ?? settings.seed ?? 1,
    recorder
  );
  if (recorded.length + drawn.length > 0) await simulate(farm, [...recorded, ...drawn], herd, recorder);
  recordLifetime(farm, recorder);
  return recorder.pool;
}
var milkOf = (animals, reductionKg = 0) => animals.reduce((sum, { milk_kg = 0 }) => sum + Math.max(0, milk_kg - reductionKg), 0);
async function simulate(farm, cows, herd, recorder) {
  const { pens, settings, feedsFrom } = farm;
  const flow = settings.ration && new NutrientFlow(farm, recorder);
  const diets = [];
  const due = /* @__PURE__ */ new Set();
  let feeds = [];
  for (let day = 0; day < farm.days; day++) {
    const animals = pensOn(day, cows, pens, herd);
    for (const [pen, { name, kind }] of pens.entries())
      if (kind === "lactating") recorder.add(`Herd.${name}.milk`, "kg/day", day, milkOf(animals[pen]));
    recorder.add("Herd.cows_in_milk", "cows", day, animals.flat().filter(({ kind }) => kind === "lactating").length);
    if (!flow) continue;
    flow.startDay(day);
    feeds = feedsFrom.get(day) ?? feeds;
    if (feedsFrom.has(day) || day % (settings.ration.interval_days ?? 30) === 0)
      for (const pen of pens.keys()) due.add(pen);
    for (const [pen, own] of animals.entries()) {
      if (own.length === 0) continue;
      if (due.delete(pen)) diets[pen] = await dietFor(farm, pen, own, feeds, day, diets[pen], recorder);
      const [diet, store] = [diets[pen], pens[pen].manure ?? "liquid"];
      flow.excrete(
        store,
        excretaOf(
          diet,
          own.length,
          milkOf(own, diet.ration.milk_reduction_kg) / own.length,
          herd.protein_percent,
          store
        )
      );
    }
  }
  flow?.finish(farm.days - 1);
}
function recordLifetime({ settings: { lifetime }, placeOf }, recorder) {
  if (!lifetime) return;
  const { milk_kg, nitrogen_g, days_in_herd, reported } = projectCow(lifetime, {
    placeOf: (path) => placeOf(["lifetime", ...path])
  });
  recorder.set("Herd.lifetime.total", { milk: "kg", nitrogen: "g", days_in_herd: "days" }, [
    { milk: milk_kg, nitrogen: nitrogen_g, days_in_herd }
  ]);
  const course = reported.map(({ day, p_in_herd, milk_kg: milk, nitrogen_g: nitrogen }) => ({
    day,
    p_in_herd,
    milk,
    nitrogen
  }));
  recorder.set(
    "Herd.lifetime.course",
    { day: "day", p_in_herd: "probability", milk: "kg/day", nitrogen: "g/day" },
    course
  );
}

export {
  dailyMilkKg,
  yield305Kg,
  fitScale,
  woodCurvesFor,
  yieldsByParity,
  drawCowCurve,
  ManureNutrientManager,
  runDairyModel
};
