import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  findColumn,
  readCsv
} from "./chunk-E53W2RCE.js";
import {
  parseNumber
} from "./chunk-OOTIB3WS.js";
import {
  suggestChoice
} from "./chunk-ZP3KX2AR.js";
import {
  plural
} from "./chunk-J56YUNJT.js";
import {
  DriftgateError,
  throwIfAny
} from "./chunk-KL3FAXB6.js";

// src/dairy/lactation/records.ts
var DAYS_PER_UNIT = { day: 1, week: 7, fortnight: 14, month: 30.5 };
var USUAL_NAMES = {
  id: ["ID", "animal_id", "cow_id", "animal", "cow", "ewe"],
  time: ["DIM", "days_in_milk", "day", "days", "fortnight", "week"],
  yield: ["DMY", "milk_yield", "milk_kg", "yield", "milk", "MY"]
};
var LAST_DOUBTFUL_TIME = 52;
var LATEST_TIME = 5e3;
var MOST_PROBLEMS = 20;
function readMilkRecords(path, names = {}, warnings) {
  const table = readCsv(path, warnings);
  const [idColumn, timeColumn, yieldColumn] = ["id", "time", "yield"].map(
    (role) => columnFor(table, role, names[role])
  );
  const parityColumn = findColumn(table, "parity", "lactation_number");
  const problems = [];
  const animals = /* @__PURE__ */ new Map();
  for (const [row, cells] of table.rows.entries()) {
    const complain = (column, message, remedy) => {
      if (problems.length < MOST_PROBLEMS)
        problems.push({ file: table.file, line: table.lines[row], key: table.columns[column], message, remedy });
    };
    const numberIn = (column) => {
      const value = parseNumber(cells[column]);
      if (value === void 0 || Math.abs(value) === Infinity)
        complain(column, `Found "${cells[column]}".`, "Give a number, or leave the cell empty.");
      return value ?? NaN;
    };
    const [id, t, y] = [cells[idColumn], numberIn(timeColumn), numberIn(yieldColumn)];
    if (id === "") complain(idColumn, "The record names no animal.", "Fill it in, or remove the row.");
    if (t > LATEST_TIME)
      complain(timeColumn, `Found ${t}, which is no time in milk.`, "Count from calving, not by the calendar.");
    if (!animals.has(id)) animals.set(id, { records: [], parity: parseNumber(cells[parityColumn] ?? "") });
    animals.get(id).records.push({ t, y });
  }
  if (animals.size === 0)
    problems.push({
      file: table.file,
      message: "The file has no records.",
      remedy: "Give a row for each animal and day."
    });
  throwIfAny(problems);
  return Array.from(animals, ([id, { records, parity }]) => ({
    ...animalOf(id, records),
    parity: Number.isInteger(parity) ? parity : void 0
  }));
}
function flawOf({ t, y }) {
  if (!Number.isFinite(t + y)) return "with a missing day or yield";
  return t <= 0 ? "on day 0 or before" : y < 0 ? "with a negative yield" : void 0;
}
function animalOf(id, records) {
  const flaws = records.flatMap((record) => flawOf(record) ?? []);
  const usable = records.filter((record) => !flawOf(record));
  const notes = Array.from(
    new Set(flaws),
    (flaw) => `left out ${plural(flaws.filter((each) => each === flaw).length, "record")} ${flaw}`
  );
  return { id, t: Float64Array.from(usable, ({ t }) => t), y: Float64Array.from(usable, ({ y }) => y), notes };
}
function columnFor(table, role, given) {
  const column = findColumn(table, ...given === void 0 ? USUAL_NAMES[role] : [given]);
  if (column >= 0) return column;
  const message = given === void 0 ? `No column is named ${USUAL_NAMES[role].join(", ")}.` : `There is no column "${given}".`;
  const choice = suggestChoice(given ?? USUAL_NAMES[role][0], table.columns);
  throw new DriftgateError({
    file: table.file,
    line: 1,
    message,
    remedy: given === void 0 ? `Name the ${role} column with --${role}-column, or under "columns". ${choice}` : choice
  });
}
var UNIT_IN_DOUBT = `No time is above ${LAST_DOUBTFUL_TIME}, so it is in doubt whether the unit is days, weeks or fortnights.`;
function evidentUnit(animals) {
  return animals.some(({ t }) => t.some((time2) => time2 > LAST_DOUBTFUL_TIME)) ? "day" : void 0;
}

// src/dairy/lactation/models/linear-forms.ts
var linear = (...terms) => ({ terms: () => terms });
var one = () => 1;
var time = ({ t }) => t;
var square = ({ t }) => t * t;
var cube = ({ t }) => t * t * t;
var fourth = ({ t }) => (t * t) ** 2;
var root = ({ t }) => Math.sqrt(t);
var log = ({ ln }) => ln;
var LEGENDRE = [
  ({ x }) => Math.sqrt(1.5) * x,
  ({ x }) => Math.sqrt(2.5) * (1.5 * x * x - 0.5),
  ({ x }) => Math.sqrt(3.5) * (2.5 * x * x - 1.5) * x,
  ({ x }) => Math.sqrt(4.5) * ((35 * x * x - 30) * x * x + 3) * 0.125
];
function spline(interiorKnots) {
  return {
    terms(_, lactation) {
      const { first, last } = lactation;
      const knots = [
        .../* @__PURE__ */ new Set([first, ...interiorKnots(lactation).filter((knot) => knot > first && knot < last)])
      ].sort((a, b) => a - b);
      const beyond = (t, knot) => {
        const past = Math.max(t - knot, 0) / (last - first);
        return past * past * past;
      };
      const bend = (t, knot) => (beyond(t, knot) - beyond(t, last)) * (last - first) / (last - knot);
      return [
        one,
        time,
        ...knots.slice(0, -1).map(
          (knot) => ({ t }) => bend(t, knot) - bend(t, knots.at(-1))
        )
      ];
    }
  };
}
var evenKnots = (count) => ({ quantile }) => Array.from({ length: count }, (_, knot) => quantile((knot + 1) / (count + 1)));

// src/dairy/lactation/models/exponential-forms.ts
var { exp, expm1, atan } = Math;
var riseRates = ({ last }) => [0.4, 1, 2.5, 6, 14, 35, 90, 230, 600, 2e3].map((rate) => rate / last);
var signedRates = (lactation) => [
  ...[-30, -14, -7, -3.5, -1.5, -0.4].map((rate) => rate / lactation.last),
  ...riseRates(lactation)
];
var eachAlone = (values) => values.map((value) => [[value]]);
function logLinear(curve, ...terms) {
  return { terms: (shape) => [curve(shape)], starts: ({ logFit }) => [[logFit(...terms)]] };
}
var minusTime = ({ t }) => -t;
var decline = logLinear(
  ([b = 0]) => ({ t }) => exp(-b * t),
  minusTime
);
var schumacher = logLinear(
  ([b = 0]) => ({ t }) => exp(b / t),
  ({ t }) => 1 / t
);
var lopez = logLinear(
  ([b = 0]) => ({ t }) => exp(b * t / (t + 1)),
  ({ t }) => t / (t + 1)
);
var parabolic = logLinear(
  ([b = 0, c = 0]) => ({ t }) => exp(b * t - c * t * t),
  time,
  ({ t }) => -t * t
);
var gamma = logLinear(
  ([b = 0, c = 0]) => ({ t, ln }) => exp(b * ln - c * t),
  log,
  minusTime
);
var logQuadratic = logLinear(
  ([b = 0, c = 0]) => ({ ln }) => exp((b + c * ln) * ln),
  log,
  ({ ln }) => ln * ln
);
var morant = logLinear(
  ([b = 0, c = 0, d = 0]) => ({ t }) => exp(b * t + c * t * t + d / t),
  time,
  square,
  ({ t }) => 1 / t
);
var declineRates = ({ shapeOf, last }) => [0, 0.4, 1, 2].map((extra) => shapeOf(decline)[0] + extra / last);
var coshRates = (lactation) => declineRates(lactation).map((rate) => Math.acosh(exp(Math.max(rate * lactation.last, 0.02))) / lactation.last);
var sech = (z) => {
  const small = exp(-Math.abs(z));
  return 2 * small / (1 + small * small);
};
function riseAndFall(curve, fallRates) {
  return {
    terms: ([b = 0, c = 0]) => [curve(b, c)],
    starts: (lactation) => [...riseRates(lactation), 3e4 / lactation.last].map((b) => fallRates(lactation).map((c) => [b, c]))
  };
}
var brody = riseAndFall(
  (b, c) => ({ t }) => exp(-c * t) - exp(-(b + c) * t),
  declineRates
);
var saturatingOverCosh = riseAndFall(
  (b, c) => ({ t }) => -expm1(-b * t) * sech(c * t),
  coshRates
);
var arctanOverCosh = riseAndFall(
  (b, c) => ({ t }) => atan(b * t) * sech(c * t),
  coshRates
);
var arctanDecline = riseAndFall(
  (b, c) => ({ t }) => atan(b * t) * exp(-c * t),
  declineRates
);
var powerOverCosh = {
  terms: ([b = 0, c = 0]) => [({ t, ln }) => exp(b * ln) * sech(c * t)],
  starts: (lactation) => [
    coshRates(lactation).map((c) => [lactation.logFit(log, ({ t }) => Math.log(sech(c * t)))[0], c])
  ]
};
var logDecline = {
  terms: ([c = 0]) => [({ t, ln }) => ln * exp(-c * t), ({ t }) => exp(-c * t)],
  starts: ({ shapeOf, last }) => eachAlone([-3, -1.5, -0.6, 0, 0.6, 1.5, 3].map((extra) => shapeOf(decline)[0] + extra / last))
};
var cobby = {
  terms: ([c = 0]) => [({ t }) => -expm1(-c * t), minusTime],
  starts: (lactation) => eachAlone(signedRates(lactation))
};
var wilmink = {
  terms: ([k = 0]) => [one, ({ t }) => exp(-k * t), time],
  starts: (lactation) => eachAlone(signedRates(lactation))
};
var legendreWilmink = {
  terms: ([k = 0]) => [...LEGENDRE.slice(0, 3), ({ t }) => exp(-k * t)],
  starts: ({ last }) => eachAlone([-9, -6.5, -4.5, -3, -1.5, 0, 1.5, 3, 4.5, 6.5, 9].map((rate) => rate / last))
};
var twoExponentials = {
  terms: ([b = 0, d = 0]) => [({ t }) => exp(-b * t), ({ t }) => exp(-d * t)],
  starts: (lactation) => signedRates(lactation).map((d) => declineRates(lactation).map((b) => [b, d]))
};
var dijkstra = {
  terms: ([b = 0, c = 0, d = 0]) => [({ t }) => exp(-b * expm1(-c * t) / c - d * t)],
  starts: (lactation) => [...[-10, -3, -0.5].map((rate) => rate / lactation.last), ...riseRates(lactation).slice(0, -1)].map((c) => {
    const [b, d] = lactation.logFit(({ t }) => -expm1(-c * t) / c, minusTime);
    return [[b, c, d]];
  })
};
var cappioBorlino = {
  terms: ([b = 0, c = 0]) => [({ t, ln }) => exp(b * exp(-c * t) * ln)],
  starts: (lactation) => [-1 / lactation.last, ...riseRates(lactation).slice(0, 6)].map((c) => [
    [lactation.logFit(({ t, ln }) => exp(-c * t) * ln)[0], c]
  ])
};
var pollottFixed = {
  terms: ([b = 0]) => [({ t }) => (2 - exp(-b * t)) / (1 + exp(-0.1 * t) / 999999)],
  starts: (lactation) => eachAlone([...[-0.7, -0.5, -0.25, 0].map((rate) => rate / lactation.last), ...riseRates(lactation)])
};
var pollott = {
  terms([logB = 0, c = 0, d = 0], { span }) {
    const b = expm1(logB);
    return span.every((t) => b * exp(-c * t) > -0.99) ? [({ t }) => (2 - exp(-d * t)) / (1 + b * exp(-c * t))] : void 0;
  },
  starts(lactation) {
    const falls = [Math.min(0, lactation.shapeOf(pollottFixed)[0]), -0.6 / lactation.last];
    return riseRates(lactation).slice(1, 8).map((c) => [-0.4, 0.5, 1.5].flatMap((logB) => falls.map((d) => [logB, c, d])));
  }
};
var milkBot = {
  terms: ([b = 0, c = 0, d = 0]) => b > 0 ? [({ t }) => (1 - exp((c - t) / b) / 2) * exp(-d * t)] : void 0,
  starts: (lactation) => riseRates(lactation).slice(2, 8).map((rate) => declineRates(lactation).flatMap((d) => [-1, 0, 0.5].map((lag) => [1 / rate, lag / rate, d])))
};

// src/dairy/lactation/models/form.ts
function named(coefficients, shape = "") {
  const shapeNames = shape.split(" ").filter(Boolean);
  const names = [...coefficients.split(" "), ...shapeNames];
  return {
    publish: (values) => Object.fromEntries(names.map((name, index) => [name, values[index]])),
    shapeFrom: (parameters) => shapeNames.map((name) => parameters[name])
  };
}
var numbered = {
  publish: (values) => Object.fromEntries(values.map((value, index) => [`b${index}`, value])),
  shapeFrom: () => []
};

// src/dairy/lactation/models/phasic-forms.ts
function bell(z) {
  const small = Math.exp(-2 * Math.abs(z));
  return 4 * small / (1 + small) ** 2;
}
var timeScale = ({ last }) => last / 4;
function skewedBell(slope, centre, k, lactation) {
  const lnScale = Math.log(timeScale(lactation));
  return ({ ln }) => bell(slope * Math.expm1(k * (ln - lnScale)) / k - centre);
}
var step = {
  terms: ([b = 0, z = 0]) => [({ t }) => 2 / (1 + Math.exp(2 * (b * t - z)))],
  starts({ last, shapeOf }) {
    const falling = [0.5, 1.2, 3, 8].map((size) => [0, 0.5, 0.9, 1.2].map((middle) => [size / last, size * middle]));
    const rising = [-60, -10, -2].map((size) => [0, 0.03, 0.2].map((middle) => [size / last, size * middle]));
    return [...rising, [[shapeOf(decline)[0] / 2, -2]], ...falling];
  }
};
var onePhase = {
  terms: ([slope = 0, centre = 0, k = 0], lactation) => [skewedBell(slope, centre, k, lactation)],
  starts: () => [-0.4, 0.1, 0.5, 1, 2].map(
    (k) => [0.2, 0.5].flatMap((slope) => [-2, -0.8, 0, 1].map((peak) => [slope / Math.max(1, k * k), slope * peak, k]))
  )
};
var NARROWEST = 1 / 70;
var twoPhases = {
  terms: ([b = 0, c = 0, f = 0, g = 0], { last }) => Math.max(Math.abs(b), Math.abs(f)) * last * NARROWEST > 1 ? void 0 : [({ t }) => bell(b * (t - c)), ({ t }) => bell(f * (t - g))],
  starts({ last, shapeOf }) {
    const [rate, centre] = shapeOf(plainBell);
    const broad = [
      [rate, centre],
      [1.5 / last, 0.7 * last]
    ];
    return [0, 0.04, 0.09, 0.15, 0.22, 0.3, 0.4, 0.5, 0.62, 0.75, 0.88, 1].map(
      (middle) => [4, 12, 32].flatMap((size) => broad.map(([f, g]) => [size / last, middle * last, f, g]))
    );
  }
};
var plainBell = {
  terms: ([b = 0, c = 0], { last }) => Math.abs(c) < 3 * last ? [({ t }) => bell(b * (t - c))] : void 0,
  starts: ({ last }) => [
    [0.4, 1, 2].flatMap((size) => [-0.5, 0.1, 0.5, 1].map((middle) => [size / last, middle * last]))
  ]
};
var twoPhasesSkewed = {
  terms: ([slope = 0, centre = 0, k = 0, f = 0, g = 0], lactation) => Math.max(Math.abs(slope) / timeScale(lactation), Math.abs(f)) * lactation.last * NARROWEST > 1 || Math.abs(k) > 8 ? void 0 : [skewedBell(slope, centre, k, lactation), ({ t }) => bell(f * (t - g))],
  starts(lactation) {
    const [b, c, f, g] = lactation.shapeOf(twoPhases);
    const scale = timeScale(lactation);
    return [[[b * scale, b * (c - scale), 1, f, g]]];
  }
};

// src/dairy/lactation/models/rational-forms.ts
var NEAREST = 0.95;
function slopeRange({ span: [start, end] }) {
  return [-NEAREST / (end - start), 1 / ((1 - NEAREST) * start)];
}
function slopeOf(free, lactation) {
  const [low, high] = slopeRange(lactation);
  return low + (high - low) / (1 + Math.exp(-free));
}
function poleOf(free, lactation) {
  const q = slopeOf(free, lactation);
  return { s: 1 / q - lactation.span[0], q };
}
function freeOf(s, lactation) {
  const [low, high] = slopeRange(lactation);
  const share = (1 / (s + lactation.span[0]) - low) / (high - low);
  return share > 0 && share < 1 ? Math.log(share / (1 - share)) : 0;
}
function denominator(free, lactation) {
  const [q, [start]] = [slopeOf(free, lactation), lactation.span];
  return (t) => 1 + q * (t - start);
}
var POLES = [-12, -9.5, -8, -7, -6, -5, -4, -3, -2, -1, 1];
var michaelisMenten = {
  terms([free = 0], lactation) {
    const below = denominator(free, lactation);
    return [({ t }) => t / below(t)];
  },
  starts: () => eachAlone(POLES)
};
var rook = {
  offset: 1,
  terms([free = 0], lactation) {
    const below = denominator(free, lactation);
    return [({ t }) => -1 / below(t)];
  },
  starts: () => eachAlone(POLES)
};
var rookExponential = {
  terms([free = 0, d = 0], lactation) {
    const below = denominator(free, lactation);
    return [({ t }) => t * Math.exp(-d * t) / below(t), ({ t }) => Math.exp(-d * t) / below(t)];
  },
  starts: ({ shapeOf, last }) => POLES.map((free) => [-1.5, 0, 0.5, 1.2, 2.2].map((extra) => [free, shapeOf(decline)[0] + extra / last]))
};
var inversePolynomial = {
  terms([b = 0, c = 0], { span: [start, end] }) {
    const below = (t) => b + t + c * t * t;
    const vertex = Math.min(end, Math.max(start, -1 / (2 * c)));
    return [start, end, vertex].every((t) => below(t) * below(start) > 0 && Math.abs(below(t)) > (1 - NEAREST) * t) ? [({ t }) => t / below(t)] : void 0;
  },
  starts: ({ last }) => [1e-3, 0.01, 0.05, 0.3, 2].map((b) => [0, 0.5, 2, 8].map((c) => [b * last, c / last]))
};

// src/dairy/lactation/models/published.ts
var michaelisMenten2 = {
  publish([size = 0, free = 0], lactation) {
    const { s, q } = poleOf(free, lactation);
    return { a: size / q, b: s };
  },
  shapeFrom: ({ b = NaN }, lactation) => [freeOf(b, lactation)]
};
var rook2 = {
  publish([size = 0, free = 0], lactation) {
    const { s, q } = poleOf(free, lactation);
    return { a: size / q, b: s - size / q };
  },
  shapeFrom: ({ a = NaN, b = NaN }, lactation) => [freeOf(a + b, lactation)]
};
var rookExponential2 = {
  publish([size = 0, constant = 0, free = 0, d = 0], lactation) {
    const { s, q } = poleOf(free, lactation);
    return { a: size / q, b: s - constant / size, c: constant / size, d };
  },
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }, lactation) => [freeOf(b + c, lactation), d]
};
var nelder = {
  publish: ([size = 0, b = 0, c = 0]) => ({ a: b / size, b: 1 / size, c: c / size }),
  shapeFrom: ({ a = NaN, b = NaN, c = NaN }) => [a / b, c / b]
};
var brody2 = {
  publish: ([size = 0, rise = 0, fall = 0]) => ({
    a: size * Math.sign(rise),
    b: Math.min(fall, fall + rise),
    c: Math.max(fall, fall + rise)
  }),
  shapeFrom: ({ b = NaN, c = NaN }) => [c - b, b]
};
var schumacher2 = {
  publish: ([size = 0, b = 0]) => ({ a: Math.log(size), b }),
  shapeFrom: ({ b = NaN }) => [b]
};
var dhanoa = {
  publish: ([a = 0, power = 0, c = 0]) => ({ a, b: power / c, c }),
  shapeFrom: ({ b = NaN, c = NaN }) => [b * c, c]
};
var overCosh = {
  publish: ([a = 0, b = 0, c = 0]) => ({ a, b, c: Math.abs(c) }),
  shapeFrom: ({ b = NaN, c = NaN }) => [b, c]
};
var logDecline2 = {
  publish: ([a = 0, constant = 0, c = 0]) => ({ a, b: Math.exp(constant / a) || NaN, c }),
  shapeFrom: ({ c = NaN }) => [c]
};
var logQuadratic2 = {
  publish: ([size = 0, slope = 0, a = 0]) => ({
    a,
    b: -slope / (2 * a),
    c: Math.log(size) - slope * slope / (4 * a)
  }),
  shapeFrom: ({ a = NaN, b = NaN }) => [-2 * a * b, a]
};
var jakobsen = {
  publish: ([a = 0, b = 0, c = 0, k = 0]) => ({ a, b, c: 100 * c, k }),
  shapeFrom: ({ k = NaN }) => [k]
};
var laurenson = {
  publish: ([level = 0, dip = 0, slope = 0, k = 0]) => ({ a: level + dip, b: level, c: -slope, k }),
  shapeFrom: ({ k = NaN }) => [k]
};
var morant2 = (origin, unit) => ({
  publish: ([size = 0, slope = 0, bend = 0, d = 0]) => ({
    a: Math.log(size) + slope * origin + bend * origin ** 2,
    b: (slope + 2 * bend * origin) * unit,
    c: bend * unit ** 2,
    d
  }),
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }) => [b / unit - 2 * c * origin / unit ** 2, c / unit ** 2, d]
});
var V0 = -0.214;
var vargas = {
  publish([size = 0, slope = 0, bend = 0, c = 0]) {
    const d = -2e4 * bend;
    const b = 200 * slope + 2 * d * (1 + V0);
    return { a: size * Math.exp(0.75 * b + d * (1 + V0 / 2) * V0), b, c, d };
  },
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }) => [(b - 2 * d * (1 + V0)) / 200, -d / 2e4, c]
};
var pollott2 = {
  publish: ([a = 0, logB = 0, c = 0, d = 0]) => ({ a, b: Math.expm1(logB), c, d }),
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }) => [Math.log1p(b), c, d]
};
var step2 = {
  publish: ([size = 0, b = 0, z = 0]) => ({ a: size / b, b, c: z / b }),
  shapeFrom: ({ b = NaN, c = NaN }) => [b, b * c]
};
function skewedPhase(slope, centre, k, lactation) {
  const b = slope / (k * timeScale(lactation) ** k);
  return { b, c: (slope / k + centre) / b, k };
}
function skewedShape(b, c, k, lactation) {
  const slope = b * k * timeScale(lactation) ** k;
  return [slope, b * c - slope / k, k];
}
var onePhase2 = {
  publish: ([a = 0, slope = 0, centre = 0, k = 0], lactation) => ({ a, ...skewedPhase(slope, centre, k, lactation) }),
  shapeFrom: ({ b = NaN, c = NaN, k = NaN }, lactation) => skewedShape(b, c, k, lactation)
};
var twoPhases2 = {
  publish: ([first = 0, second = 0, b = 0, c = 0, f = 0, g = 0]) => ({ a: first / b, b, c, d: second / f, f, g }),
  shapeFrom: ({ b = NaN, c = NaN, f = NaN, g = NaN }) => [b, c, f, g]
};
var twoPhasesSkewed2 = {
  publish([first = 0, second = 0, slope = 0, centre = 0, k = 0, f = 0, g = 0], lactation) {
    const phase = skewedPhase(slope, centre, k, lactation);
    return { a: first / phase.b, ...phase, d: second / f, f, g };
  },
  shapeFrom: ({ b = NaN, c = NaN, k = NaN, f = NaN, g = NaN }, lactation) => [...skewedShape(b, c, k, lactation), f, g]
};

// src/dairy/lactation/models/catalogue.ts
function model(name, equation, form, naming, credit, sameAs) {
  return { name, equation, form, credit, sameAs, ...naming };
}
var aliSchaeffer = (days, squareScale) => linear(
  one,
  ({ t }) => t / days,
  ({ t }) => t * t / squareScale,
  ({ ln }) => Math.log(days) - ln,
  ({ ln }) => (Math.log(days) - ln) ** 2
);
var EMOTIONS_MODELS = [
  model("MM", "a*t/(b+t)", michaelisMenten, michaelisMenten2, "Michaelis and Menten 1913"),
  model("MMR", "1/(1+a/(b+t))", rook, rook2, "Rook 1993"),
  model("MME", "a*exp(-d*t)/(1+b/(c+t))", rookExponential, rookExponential2, "Rook 1993"),
  model("brody23", "a*exp(-b*t)", decline, named("a", "b"), "Brody 1923"),
  model("brody24", "a*(exp(-b*t)-exp(-c*t))", brody, brody2, "Brody 1924"),
  model("SCH", "exp(a+b/t)", schumacher, schumacher2, "Schumacher 1939"),
  model("SCHL", "a*exp(b*t/(t+1))", lopez, named("a", "b"), "Lopez 2015"),
  model("PBE", "a*exp(b*t-c*t^2)", parabolic, named("a", "b c"), "Adediran 2012"),
  model("wood", "a*t^b*exp(-c*t)", gamma, named("a", "b c"), "Wood 1967"),
  model("DHA", "a*t^(b*c)*exp(-c*t)", gamma, dhanoa, "Dhanoa 1981", "wood"),
  model("CB", "a*t^b*exp(-c*t)", gamma, named("a", "b c"), "Cappio-Borlino 1995", "wood"),
  model("QP", "a+b*t+c*t^2", linear(one, time, square), named("a b c"), "Dave 1971"),
  model("CLD", "a*(1-exp(-c*t))-b*t", cobby, named("a b", "c"), "Cobby and Le Du 1978"),
  model("PapBo1", "a*t^b/cosh(c*t)", powerOverCosh, overCosh, "Papajcsik and Bodero 1988"),
  model("PapBo2", "a*(1-exp(-b*t))/cosh(c*t)", saturatingOverCosh, overCosh, "Papajcsik and Bodero 1988"),
  model("PapBo3", "a*atan(b*t)/cosh(c*t)", arctanOverCosh, overCosh, "Papajcsik and Bodero 1988"),
  model("PapBo4", "a*ln(b*t)*exp(-c*t)", logDecline, logDecline2, "Papajcsik and Bodero 1988"),
  model("PapBo6", "a*atan(b*t)*exp(-c*t)", arctanDecline, named("a", "b c"), "Papajcsik and Bodero 1988"),
  model("GS1", "a+b*sqrt(t)+c*ln(t)", linear(one, root, log), named("a b c"), "Guo and Swalve 1995"),
  model("GS2", "a+b*sqrt(t)+c*ln(t)+d*t^4", linear(one, root, log, fourth), named("a b c d"), "Guo and Swalve 1995"),
  model("LQ", "exp(a*(b-ln(t))^2+c)", logQuadratic, logQuadratic2, "Adediran 2012"),
  model("wil", "a+b*exp(-k*t)+c*t", wilmink, named("a b c", "k"), "Wilmink 1987"),
  model("wilk", "a+b*exp(-k*t)+c*t/100", wilmink, jakobsen, "Jakobsen 2002", "wil"),
  model("wilycsml", "a+(b-a)*(1-exp(-k*t))-c*t", wilmink, laurenson, "Laurenson and Strucken 2015", "wil"),
  model("BC", "a*exp(-b*t)+c*exp(-d*t)", twoExponentials, named("a c", "b d"), "Ferguson and Boston 1993"),
  model("DJK", "a*exp(b*(1-exp(-c*t))/c-d*t)", dijkstra, named("a", "b c d"), "Dijkstra 1997"),
  model("MG2", "exp(a+b*u+c*u^2+d/t)", morant, morant2(150, 100), "Morant and Gnanasakthy, in Pollott 2000"),
  model("MG4", "a*exp(b*u/2+c/t-d*(1+v/2)*v)", morant, vargas, "Morant and Gnanasakthy, in Vargas 2000", "MG2"),
  model("MG", "exp(a-b*u+c*u^2+d/t)", morant, morant2(150, -100), "Morant and Gnanasakthy, in Adediran 2012", "MG2"),
  model("KHN", "a+b*t+c*t^2+d*t^3+f*ln(t)", linear(one, time, square, cube, log), named("a b c d f"), "Khandekar, in Guo 1995"),
  model("AS", "a+b*t/340+c*t^2/340+d*ln(340/t)+f*ln(340/t)^2", aliSchaeffer(340, 340), named("a b c d f"), "Ali and Schaeffer 1987"),
  model("FRP", "a+b*t+c*ln(t)+d*sqrt(t)+f*t^2", linear(one, time, log, root, square), named("a b c d f"), "Elvira 2012"),
  model("PTmult", "a*(2-exp(-b*t))/(1+exp(-0.1*t)/999999)", pollottFixed, named("a", "b"), "Pollott, in Elvira 2012"),
  model("PTmod", "a*(2-exp(-d*t))/(1+b*exp(-c*t))", pollott, pollott2, "Pollott, in Adediran 2012"),
  model("MonoG", "a*b*(1-tanh(b*(t-c)))", step, step2, "Grossman and Koops 1988"),
  model("MonoGpw", "a*S(b*(t^k-c))", onePhase, onePhase2, "Grossman 1999"),
  model("DiG", "a*b*S(b*(t-c))+d*f*S(f*(t-g))", twoPhases, twoPhases2, "Grossman 1999"),
  model("DiGpw", "a*b*S(b*(t^k-c))+d*f*S(f*(t-g))", twoPhasesSkewed, twoPhasesSkewed2, "Grossman 1999"),
  model("legpol3", "b0+b1*L1+b2*L2+b3*L3", linear(one, ...LEGENDRE.slice(0, 3)), numbered, "Jakobsen 2002"),
  model("legpol4", "b0+b1*L1+b2*L2+b3*L3+b4*L4", linear(one, ...LEGENDRE), numbered, "Jakobsen 2002"),
  model("legpolWil", "a*L1+b*L2+c*L3+d*exp(-k*t)", legendreWilmink, named("a b c d", "k"), "Lidauer and M\xE4ntysaari 1999"),
  model("cubsplin3", "natural cubic spline, 3 knots", spline(evenKnots(3)), numbered, "White 1999"),
  model("cubsplin4", "natural cubic spline, 4 knots", spline(evenKnots(4)), numbered, "White 1999"),
  model("cubsplin5", "natural cubic spline, 5 knots", spline(evenKnots(5)), numbered, "White 1999"),
  model("cubsplindef", "natural cubic spline, fixed knots", spline(({ knots }) => knots), numbered, "Harrell 2001"),
  model("wilminkPop", "b0+b1*t+b2*exp(-0.5*t)", linear(one, time, ({ t }) => Math.exp(-0.5 * t)), numbered, "Poppe 2020"),
  model("qntReg", "b0+b1*t+b2*t^2+b3*t^3+b4*t^4", { ...linear(one, time, square, cube, fourth), quantile: 0.7 }, numbered, "Poppe 2020")
];
function alias(name, original) {
  const found = EMOTIONS_MODELS.find((each) => each.name === original);
  return { ...found, name, sameAs: found.sameAs ?? original };
}
var LACTCURVEMODELS_MODELS = [
  alias("Brody_1923", "brody23"),
  alias("Brody_1924", "brody24"),
  alias("Parabolic_Exp_Sikka", "PBE"),
  alias("Wood_1967", "wood"),
  alias("Wood_Dhanoa", "DHA"),
  alias("Cobby_LeDu", "CLD"),
  alias("Quadratic_Dave", "QP"),
  alias("Mixed_Log_GS", "GS1"),
  alias("Khandekar", "KHN"),
  model("Wilmink_k005", "a+b*exp(-0.05*t)+c*t", linear(one, ({ t }) => Math.exp(-0.05 * t), time), named("a b c"), "Wilmink 1987"),
  alias("Wilmink_k_estimated", "wil"),
  model("Ali_Schaeffer", "a+b*t/305+c*(t/305)^2+d*ln(305/t)+f*ln(305/t)^2", aliSchaeffer(305, 305 ** 2), named("a b c d f"), "Ali and Schaeffer 1987", "AS"),
  model("Cappio_Borlino", "a*t^(b*exp(-c*t))", cappioBorlino, named("a", "b c"), "Cappio-Borlino 1995"),
  alias("Papajcsik_Bodero1", "PapBo1"),
  alias("Papajcsik_Bodero2", "PapBo2"),
  alias("Papajcsik_Bodero3", "PapBo3"),
  model("Inverse_Poly_Nelder", "t/(a+b*t+c*t^2)", inversePolynomial, nelder, "Nelder 1966"),
  alias("Log_Quadratic_Adediran", "LQ"),
  model("Morant_Gnanasakthy", "exp(a+b*t/365+c*(t/365)^2+d/t)", morant, morant2(0, 365), "Morant and Gnanasakthy 1989", "MG2"),
  alias("Pollott_Multiplicative", "PTmod")
];
var ALL_MODELS = [
  ...EMOTIONS_MODELS,
  ...LACTCURVEMODELS_MODELS,
  model("MilkBot", "a*(1-exp((c-t)/b)/2)*exp(-d*t)", milkBot, named("a", "b c d"), "Ehrlich 2011")
];

// src/dairy/lactation/settings.ts
var SETS = /* @__PURE__ */ new Map([
  ["emotions", EMOTIONS_MODELS],
  ["lactcurvemodels", LACTCURVEMODELS_MODELS],
  ["all", ALL_MODELS]
]);
function chosenModels({ models = ["emotions"], starts = {} }, placeOf) {
  const problems = [];
  const names = ALL_MODELS.map(({ name }) => name);
  const chosen = models.flatMap((name, index) => {
    const found = SETS.get(name.toLowerCase()) ?? ALL_MODELS.filter((model2) => model2.name.toLowerCase() === name.toLowerCase());
    if (found.length === 0)
      problems.push({
        ...placeOf(["models", index]),
        message: `There is no model "${name}".`,
        remedy: suggestChoice(name, [...SETS.keys(), ...names])
      });
    return found;
  });
  for (const [name, start] of Object.entries(starts)) {
    const model2 = ALL_MODELS.find((each) => each.name === name);
    const wanted = [...new Set(model2?.equation.match(/\b[abcdfgk]\b/g))].sort();
    const place = placeOf(["starts", name]);
    if (!model2)
      problems.push({ ...place, message: `There is no model "${name}".`, remedy: suggestChoice(name, names) });
    else if (model2.form.starts && String(Object.keys(start).sort()) !== String(wanted)) {
      problems.push({
        ...place,
        message: `The model is ${model2.equation}.`,
        remedy: `Give just ${wanted.join(", ")}.`
      });
    }
  }
  throwIfAny(problems);
  return ALL_MODELS.filter((model2) => chosen.includes(model2));
}
function chosenAnimals(herd, { animals }, placeOf) {
  const ids = herd.map(({ id }) => id);
  const unknown = (animals ?? []).filter((id) => !ids.includes(id));
  throwIfAny(
    unknown.map((id) => ({
      ...placeOf(["animals"]),
      message: `The records have no animal "${id}".`,
      remedy: suggestChoice(id, ids)
    }))
  );
  return herd.filter(({ id }) => animals?.includes(id) ?? true);
}

export {
  DAYS_PER_UNIT,
  readMilkRecords,
  animalOf,
  UNIT_IN_DOUBT,
  evidentUnit,
  ALL_MODELS,
  chosenModels,
  chosenAnimals
};
