import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  cowIntakeKg
} from "./chunk-PTN4FZJR.js";
import {
  schemaProblems
} from "./chunk-VAS73C4Z.js";
import {
  keyAlone
} from "./chunk-CXEP6V27.js";
import {
  formatCount
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// schemas/cow.schema.json
var cow_schema_default = {
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    $schema: {
      type: "string"
    },
    herd: {
      type: "object",
      properties: {
        vwp: {
          type: "array",
          items: {
            $ref: "#/definitions/Days"
          },
          minItems: 3,
          maxItems: 3,
          description: "Days before breeding starts. The default is 365, 80, 60."
        },
        insemination_window: {
          type: "array",
          items: {
            $ref: "#/definitions/Days"
          },
          minItems: 3,
          maxItems: 3,
          description: "Days of breeding after the first. The default is 100 for all."
        },
        days_pregnant_limit: {
          type: "array",
          items: {
            $ref: "#/definitions/GestationDays"
          },
          minItems: 3,
          maxItems: 3,
          description: "The default is 279, 280, 282."
        },
        duration_dry: {
          type: "array",
          items: {
            $ref: "#/definitions/Days"
          },
          minItems: 2,
          maxItems: 2,
          description: "For heifers, where it has no effect, and for cows. The default is 60."
        },
        milk_threshold: {
          type: "number",
          description: "A cow that gives no more than this, in kg a day, leaves the herd.",
          minimum: 0,
          default: 10
        },
        days_in_milk_limit: {
          type: "integer",
          description: "The longest lactation.",
          minimum: 1,
          maximum: 5e3,
          default: 1e3
        },
        lactation_number_limit: {
          $ref: "#/definitions/LactationNumber",
          description: "The last lactation in which a cow is bred. The default is 9."
        }
      },
      additionalProperties: false,
      description: "The herd's rules for breeding and culling."
    },
    cow: {
      type: "object",
      properties: {
        state: {
          $ref: "#/definitions/LifeState",
          description: "Where she stands on day 0."
        },
        days_in_milk: {
          $ref: "#/definitions/Days",
          description: "Days since calving or, for a heifer, since birth."
        },
        lactation_number: {
          $ref: "#/definitions/LactationNumber",
          description: "0 for a heifer."
        },
        days_pregnant: {
          $ref: "#/definitions/Days",
          description: "Above 0 just if she is `Pregnant`."
        },
        age: {
          type: "number",
          description: "In days.",
          minimum: 0
        },
        diet_cp_cu: {
          type: "number",
          description: "Crude protein of the close-up diet, in g/kg.",
          minimum: 0,
          default: 160
        },
        diet_cp_fo: {
          type: "number",
          description: "Crude protein of the far-off diet, in g/kg.",
          minimum: 0,
          default: 140
        },
        milk_cp: {
          type: "number",
          description: "Crude protein of the milk, in percent.",
          minimum: 0,
          default: 3.4
        }
      },
      additionalProperties: false,
      description: "By default a calf, born today."
    },
    dim_limit: {
      type: "integer",
      description: "In place of the herd's `days_in_milk_limit`.",
      minimum: 1,
      maximum: 5e3
    },
    ln_limit: {
      $ref: "#/definitions/LactationNumber",
      description: "In place of the herd's `lactation_number_limit`."
    },
    days: {
      type: "integer",
      description: "How far to project.",
      minimum: 1,
      maximum: 2e4
    },
    interval: {
      anyOf: [
        {
          $ref: "#/definitions/Interval"
        },
        {
          type: "null"
        }
      ],
      description: "Every how many days to report. With none, only the last day is."
    },
    mean: {
      type: "string",
      enum: [
        "weighted",
        "plain"
      ],
      description: "`weighted` gives expected values. `plain` gives the unweighted mean over the states that she could be in.",
      default: "weighted"
    }
  },
  required: [
    "days"
  ],
  additionalProperties: true,
  description: "The settings of `driftgate cow`.",
  definitions: {
    Days: {
      type: "integer",
      minimum: 0,
      maximum: 5e3
    },
    GestationDays: {
      type: "integer",
      minimum: 1,
      maximum: 400
    },
    LactationNumber: {
      type: "integer",
      minimum: 0,
      maximum: 30
    },
    LifeState: {
      type: "string",
      enum: [
        "Open",
        "DoNotBreed",
        "Pregnant",
        "Exit"
      ]
    },
    Interval: {
      type: "integer",
      minimum: 1
    }
  }
};

// src/dairy/cow/settings.ts
function rulesOf({ herd = {}, dim_limit, ln_limit }) {
  return {
    vwp: herd.vwp ?? [365, 80, 60],
    insemination_window: herd.insemination_window ?? [100, 100, 100],
    days_pregnant_limit: herd.days_pregnant_limit ?? [279, 280, 282],
    duration_dry: herd.duration_dry ?? [60, 60],
    milk_threshold: herd.milk_threshold ?? 10,
    days_in_milk_limit: dim_limit ?? herd.days_in_milk_limit ?? 1e3,
    lactation_number_limit: ln_limit ?? herd.lactation_number_limit ?? 9
  };
}
var DEFAULT_COW = {
  state: "Open",
  days_in_milk: 0,
  lactation_number: 0,
  days_pregnant: 0,
  age: 0,
  diet_cp_cu: 160,
  diet_cp_fo: 140,
  milk_cp: 3.4
};
function calendarOf({ vwp, insemination_window, days_pregnant_limit, duration_dry }, lactation) {
  const row = Math.min(lactation, 2);
  const gestation = days_pregnant_limit[row];
  return {
    firstBreedingDay: vwp[row],
    lastBreedingDay: vwp[row] + insemination_window[row],
    gestation,
    dryFrom: gestation - duration_dry[Math.min(lactation, 1)]
  };
}

// src/dairy/cow/physiology.ts
var MILKBOT = [
  { scale: 41.66, ramp: 29.07, offset: 0, decay: 1383e-6 },
  { scale: 56.7, ramp: 21.41, offset: 0, decay: 2874e-6 },
  { scale: 59.69, ramp: 19.71, offset: 0, decay: 3262e-6 }
];
var KORVER = [
  { matureKg: 660, growthRate: 38e-4, pregnancy: 0.012, largestChangeKg: -80 },
  { matureKg: 695, growthRate: 37e-4, pregnancy: 75e-4, largestChangeKg: -70 },
  { matureKg: 700, growthRate: 37e-4, pregnancy: 4e-3, largestChangeKg: -60 }
];
var BIRTH_KG = 42;
var LIGHTEST_DAY = 50;
function milkBotKg(lactation, day) {
  if (lactation === 0) return 0;
  const { scale, ramp, offset, decay } = MILKBOT[Math.min(lactation, 3) - 1];
  return scale * (1 - Math.exp((offset - day) / ramp) / 2) * Math.exp(-decay * day);
}
var isDry = (state, rules) => state.days_pregnant >= calendarOf(rules, state.lactation_number).dryFrom;
function milkKg(state, rules) {
  return state.state === "Exit" || isDry(state, rules) ? 0 : milkBotKg(state.lactation_number, state.days_in_milk);
}
function grownKg(lactation, age) {
  if (lactation === 0) return 0;
  const { matureKg, growthRate } = KORVER[Math.min(lactation, 3) - 1];
  return matureKg * (1 - (1 - Math.cbrt(BIRTH_KG / matureKg)) * Math.exp(-growthRate * age)) ** 3;
}
function stageKg({ lactation_number: lactation, days_in_milk: day, days_pregnant }) {
  if (lactation === 0) return Math.min(Math.max(BIRTH_KG, 27.2 + 0.79 * day), 580);
  const { pregnancy, largestChangeKg } = KORVER[Math.min(lactation, 3) - 1];
  return largestChangeKg * (day / LIGHTEST_DAY) * Math.exp(1 - day / LIGHTEST_DAY) + (pregnancy * Math.max(days_pregnant - 50, 0)) ** 3;
}
var bodyWeightKg = (state, age) => grownKg(state.lactation_number, age) + stageKg(state);
var dryMatterIntakeKg = (state, age, herd = {}) => cowIntakeKg(milkKg(state, rulesOf({ herd })), bodyWeightKg(state, age) ** 0.75, state.days_in_milk);
function dietProtein(state, { diet_cp_cu: closeUp, diet_cp_fo: farOff }, rules) {
  const { firstBreedingDay, gestation, dryFrom } = calendarOf(rules, state.lactation_number);
  if (state.lactation_number === 0) return state.days_in_milk < firstBreedingDay / 2 ? closeUp : farOff;
  if (state.days_pregnant >= (gestation + dryFrom) / 2 || state.days_in_milk < 100) return closeUp;
  return state.days_pregnant >= dryFrom ? farOff : (closeUp + farOff) / 2;
}

// src/dairy/cow/excretion.ts
function regression([intercept, interceptError], [slope, slopeError], x) {
  const [mean, reach] = [intercept + slope * x, interceptError + slopeError * Math.abs(x)];
  return { mean, min: mean - reach, max: mean + reach };
}
var nitrogenIntakeG = (intakeKg, dietProteinPercent) => intakeKg * dietProteinPercent / 0.625;
var nitrogenInMilkG = (milkKg2, crudeProteinPercent) => milkKg2 * crudeProteinPercent / 0.638;
function manureNitrogenByBalance(intakeKg, dietProteinPercent, milkKg2, milkProteinPercent) {
  return nitrogenIntakeG(intakeKg, dietProteinPercent) - nitrogenInMilkG(milkKg2, milkProteinPercent) - 5;
}
function urineNitrogen(isLactating, intakeG) {
  return isLactating ? regression([12, 5.8], [0.333, 0.011], intakeG) : regression([14.3, 3.18], [0.51, 0.12], intakeG);
}
function faecalNitrogen(isLactating, dryMatterKg, intakeG) {
  return isLactating ? regression([-18.5, 3.59], [10.1, 0.169], dryMatterKg) : regression([0.35, 1.73], [0.32, 64e-4], intakeG);
}
function manureNitrogen(isLactating, intakeG) {
  return isLactating ? regression([20.3, 4.72], [0.654, 9e-3], intakeG) : regression([15.1, 2.5], [0.83, 0.018], intakeG);
}
var milkNitrogen = (dryMatterKg) => regression([-19, 3.21], [8.13, 0.245], dryMatterKg);
function faecalPhosphorus(intakeG, milkKg2) {
  return {
    mean: 0.73 * intakeG - 0.37 * milkKg2,
    min: 0.7 * intakeG - 0.45 * milkKg2,
    max: 0.76 * intakeG - 0.29 * milkKg2
  };
}

// src/dairy/cow/states.ts
var stateOf = (state, days_in_milk, lactation_number, days_pregnant = 0) => ({ state, days_in_milk, lactation_number, days_pregnant });
function lastDayOf(rules, lactation) {
  const { lastBreedingDay, gestation } = calendarOf(rules, lactation);
  if (lactation === 0) return lastBreedingDay + gestation + 1;
  let day = 0;
  while (day < rules.days_in_milk_limit - 1 && milkBotKg(lactation, day) >= rules.milk_threshold) day++;
  return day;
}
function* statesOf(rules) {
  const { lactation_number_limit: limit, days_in_milk_limit: longest, milk_threshold: threshold } = rules;
  for (let lactation = 0; lactation <= limit; lactation++) {
    const { firstBreedingDay, lastBreedingDay, gestation } = calendarOf(rules, lactation);
    const lastDay = lastDayOf(rules, lactation);
    const isLast = lactation === limit;
    for (let day = 0; day <= lastDay; day++) {
      const isMilking = lactation > 0 && milkBotKg(lactation, day) >= threshold;
      if (day <= lastBreedingDay && (lactation === 0 || isMilking)) yield stateOf("Open", day, lactation);
      if (day > lastBreedingDay && isMilking) yield stateOf("DoNotBreed", day, lactation);
      const couldHaveCalved = isLast && lactation > 0 && day > Math.max(lastBreedingDay, firstBreedingDay + gestation);
      if (couldHaveCalved && milkBotKg(limit + 1, day) >= threshold) yield stateOf("DoNotBreed", day, limit + 1);
      for (let pregnant = Math.max(1, day - lastBreedingDay); pregnant <= Math.min(day - firstBreedingDay, gestation); pregnant++) {
        yield stateOf("Pregnant", day, lactation, pregnant);
      }
      yield stateOf("Exit", day, lactation);
      if (isLast && day >= firstBreedingDay + gestation) yield stateOf("Exit", day, limit + 1);
    }
    if (lactation > 0 && lastDay === longest - 1) {
      yield stateOf("Exit", longest, lactation);
      if (isLast) yield stateOf("Exit", longest, limit + 1);
    }
  }
}

// src/dairy/cow/transitions.ts
var DEATH = 0.05 / 365;
var CONCEPTION = [1 / 19 * 0.85 * 0.5, 1 / 21 * 0.65 * 0.45, 1 / 21 * 0.65 * 0.35];
function abortionRate(daysPregnant, gestation) {
  if (daysPregnant < 30) return 0;
  return daysPregnant <= 45 ? 0.125 / 15 : daysPregnant <= 180 ? 0.099 / 135 : 0.02 / (gestation - 180);
}
function transitionsFrom(from, rules) {
  const { state, days_in_milk: day, lactation_number: lactation, days_pregnant: pregnant } = from;
  if (state === "Exit") return [{ to: from, probability: 1 }];
  const exit = stateOf("Exit", day + 1, lactation);
  if (mustLeave(from, rules)) return [{ to: exit, probability: 1 }];
  const { firstBreedingDay, lastBreedingDay, gestation } = calendarOf(rules, lactation);
  const notInCalf = day < lastBreedingDay ? stateOf("Open", day + 1, lactation) : lactation > 0 ? stateOf("DoNotBreed", day + 1, lactation) : exit;
  const inCalf = stateOf("Pregnant", day + 1, lactation, pregnant + 1);
  const either = (first, chance, second) => [
    [first, chance],
    [second, 1 - chance]
  ];
  const calved = lactation < rules.lactation_number_limit ? stateOf("Open", 0, lactation + 1) : stateOf("DoNotBreed", day + 1, lactation + 1);
  let survived;
  if (state === "DoNotBreed") survived = [[stateOf(state, day + 1, lactation), 1]];
  else if (state === "Open")
    survived = day < firstBreedingDay ? [[notInCalf, 1]] : either(inCalf, CONCEPTION[Math.min(lactation, 2)], notInCalf);
  else survived = pregnant < gestation ? either(notInCalf, abortionRate(pregnant, gestation), inCalf) : [[calved, 1]];
  const transitions = [{ to: exit, probability: DEATH }];
  for (const [to, chance] of survived) {
    if (to === exit) transitions[0].probability += (1 - DEATH) * chance;
    else transitions.push({ to, probability: (1 - DEATH) * chance });
  }
  return transitions;
}
function mustLeave(from, rules) {
  const { state, days_in_milk: day, lactation_number: lactation } = from;
  if (lactation === 0) return false;
  if (day >= rules.days_in_milk_limit - 1) return true;
  if (!isDry(from, rules) && milkBotKg(lactation, day) <= rules.milk_threshold) return true;
  return state === "DoNotBreed" && milkBotKg(lactation, day + 1) < rules.milk_threshold;
}

// src/dairy/cow/chain.ts
var MOST_STATES = 2e6;
var LIFE_STATES = { Open: 0, DoNotBreed: 1, Pregnant: 2, Exit: 3 };
var keyOf = ({ state, days_in_milk, lactation_number, days_pregnant }) => ((lactation_number * 16384 + days_in_milk) * 512 + days_pregnant) * 4 + LIFE_STATES[state];
function chainOf(rules) {
  refuseHugeChain(rules);
  const states = [];
  const indices = /* @__PURE__ */ new Map();
  function indexFor(state) {
    const known = indices.get(keyOf(state));
    if (known !== void 0) return known;
    indices.set(keyOf(state), states.length);
    return states.push({ ...state }) - 1;
  }
  for (const state of statesOf(rules)) indexFor(state);
  const [rowStarts, targets, probabilities] = [[0], [], []];
  for (const state of states) {
    for (const { to, probability } of transitionsFrom(state, rules)) {
      targets.push(indexFor(to));
      probabilities.push(probability);
    }
    rowStarts.push(targets.length);
  }
  const indexOf = (state) => state.days_pregnant < 512 ? indices.get(keyOf(state)) ?? -1 : -1;
  return {
    states,
    indexOf,
    rowStarts: Int32Array.from(rowStarts),
    targets: Int32Array.from(targets),
    probabilities: Float64Array.from(probabilities)
  };
}
function refuseHugeChain(rules) {
  const calendars = Array.from(
    { length: rules.lactation_number_limit + 1 },
    (_, lactation) => calendarOf(rules, lactation)
  );
  const pregnancies = calendars.reduce(
    (sum, { firstBreedingDay, lastBreedingDay, gestation }) => sum + (lastBreedingDay - firstBreedingDay + 1) * gestation,
    0
  );
  if (pregnancies <= MOST_STATES) return;
  const message = `These settings make some ${formatCount(pregnancies)} states, and the limit is ${formatCount(MOST_STATES)}.`;
  throw new DriftgateError({
    key: "herd",
    message,
    remedy: "Shorten the insemination windows, or lower the limit on lactations."
  });
}

// src/dairy/cow/project.ts
function projectCow(settings, { phenotypes = {}, placeOf = keyAlone } = {}) {
  throwIfAny(schemaProblems({ value: settings, placeOf }, cow_schema_default));
  const [rules, cow] = [rulesOf(settings), { ...DEFAULT_COW, ...settings.cow }];
  const chain = chainOf(rules);
  const start = chain.indexOf(cow);
  if (start < 0)
    throw new DriftgateError({
      ...placeOf(["cow"]),
      message: `No cow of this herd is in that state: ${whyUnreachable(cow, rules)}.`,
      remedy: "Change the cow, or the herd's rules."
    });
  const { days, mean = "weighted" } = settings;
  const measure = measurer(chain, cow, rules, Object.entries(phenotypes));
  const total = {
    milk_kg: 0,
    nitrogen_g: 0,
    phenotypes: {},
    days_in_herd: 0,
    states: chain.states.length,
    reported: []
  };
  const walk = new Walk(chain, start);
  for (let day = 1; day <= days; day++) {
    walk.step();
    const isReported = day === days || day % (settings.interval ?? days) === 0;
    const { p_in_herd, ...amounts } = measure(walk, cow.age + day, mean === "plain");
    const span = mean === "weighted" ? 1 : isReported ? day - (total.reported.at(-1)?.day ?? 0) : 0;
    total.milk_kg += span * amounts.milk_kg;
    total.nitrogen_g += span * amounts.nitrogen_g;
    for (const [name, value] of Object.entries(amounts.phenotypes))
      total.phenotypes[name] = (total.phenotypes[name] ?? 0) + span * value;
    total.days_in_herd += p_in_herd;
    if (isReported) total.reported.push({ day, p_in_herd, ...amounts });
  }
  return total;
}
var Walk = class {
  constructor(chain, start) {
    this.chain = chain;
    const { length } = chain.states;
    [this.live, this.nextLive, this.chances, this.nextChances] = [
      new Int32Array(length),
      new Int32Array(length),
      new Float64Array(length),
      new Float64Array(length)
    ];
    this.isExit = Uint8Array.from(chain.states, ({ state }) => Number(state === "Exit"));
    this.live[0] = start;
    this.chances[start] = 1;
  }
  chain;
  live;
  count = 1;
  chances;
  nextLive;
  nextChances;
  isExit;
  step() {
    const { live, chances, nextLive, nextChances, isExit } = this;
    const { rowStarts, targets, probabilities } = this.chain;
    let count = 0;
    for (let place = 0; place < this.count; place++) {
      const from = live[place];
      const chance = chances[from];
      chances[from] = 0;
      for (let entry = rowStarts[from], end = rowStarts[from + 1]; entry < end; entry++) {
        const to = targets[entry];
        if (isExit[to]) continue;
        const flow = chance * probabilities[entry];
        if (nextChances[to] === 0 && flow > 0) nextLive[count++] = to;
        nextChances[to] += flow;
      }
    }
    [this.live, this.nextLive, this.chances, this.nextChances, this.count] = [
      nextLive,
      live,
      nextChances,
      chances,
      count
    ];
  }
};
function nitrogenG(state, metabolicWeight, cow, rules) {
  const [milk, proteinPercent] = [milkKg(state, rules), dietProtein(state, cow, rules) / 10];
  const intake = cowIntakeKg(milk, metabolicWeight, state.days_in_milk);
  return state.lactation_number === 0 ? manureNitrogen(false, nitrogenIntakeG(intake, proteinPercent)).mean : manureNitrogenByBalance(intake, proteinPercent, milk, cow.milk_cp);
}
function measurer({ states }, cow, rules, phenotypes) {
  const table = (valueOf) => new Float64Array(states.map(valueOf));
  const [milk, stage, lactations] = [
    table((state) => milkKg(state, rules)),
    table(stageKg),
    Uint8Array.from(states, (state) => state.lactation_number)
  ];
  const base = table((state) => nitrogenG(state, 0, cow, rules));
  const slope = table((state) => nitrogenG(state, 1, cow, rules)).map((value, index) => value - base[index]);
  return ({ live, count, chances }, age, isPlain) => {
    const grown = Float64Array.from(
      { length: rules.lactation_number_limit + 2 },
      (_, lactation) => grownKg(lactation, age)
    );
    let inHerd = 0;
    let milkSum = 0;
    let nitrogenSum = 0;
    for (let place = 0; place < count; place++) {
      const index = live[place];
      const weight = isPlain ? 1 / count : chances[index];
      const bodyKg = Math.max(0, grown[lactations[index]] + stage[index]);
      inHerd += chances[index];
      milkSum += weight * milk[index];
      nitrogenSum += weight * (base[index] + slope[index] * Math.sqrt(bodyKg * Math.sqrt(bodyKg)));
    }
    const own = phenotypes.map(
      ([name, phenotype]) => [
        name,
        live.subarray(0, count).reduce((sum, index) => sum + (isPlain ? 1 / count : chances[index]) * phenotype(states[index], age), 0)
      ]
    );
    return { p_in_herd: inHerd, milk_kg: milkSum, nitrogen_g: nitrogenSum, phenotypes: Object.fromEntries(own) };
  };
}
function whyUnreachable({ state, days_in_milk: day, lactation_number: lactation, days_pregnant: pregnant }, rules) {
  const { firstBreedingDay: first, lastBreedingDay: last, gestation } = calendarOf(rules, lactation);
  if (lactation > rules.lactation_number_limit) return `the limit on lactations is ${rules.lactation_number_limit}`;
  if (state === "Pregnant" !== pregnant > 0)
    return "days_pregnant must be above 0 if she is Pregnant, and 0 otherwise";
  if (pregnant > gestation) return `gestation lasts ${gestation} days`;
  if (state === "Pregnant" && (day - pregnant < first || day - pregnant > last))
    return `she would have conceived on day ${day - pregnant}, and breeding runs from day ${first} to ${last}`;
  if (state === "Open" && day > last)
    return `breeding ends on day ${last}, after which a cow that is not in calf is DoNotBreed`;
  if (state === "DoNotBreed" && (day <= last || lactation === 0))
    return lactation ? `until day ${last} a cow that is not in calf is Open` : "a heifer that does not conceive leaves";
  return `by day ${day} she has left, for her milk is below ${rules.milk_threshold} kg or her lactation longer than ${rules.days_in_milk_limit} days`;
}

export {
  cow_schema_default,
  bodyWeightKg,
  dryMatterIntakeKg,
  nitrogenIntakeG,
  nitrogenInMilkG,
  manureNitrogenByBalance,
  urineNitrogen,
  faecalNitrogen,
  manureNitrogen,
  milkNitrogen,
  faecalPhosphorus,
  projectCow
};
