// From the parameters in which a form is fitted to those in which a model is published, and back.
// In each, `size` is the form's coefficient.
import type { Lactation, Naming } from './form.js';
import { timeScale } from './phasic-forms.js';
import { freeOf, poleOf } from './rational-forms.js';

export const michaelisMenten: Naming = {
  publish([size = 0, free = 0], lactation) {
    const { s, q } = poleOf(free, lactation);
    return { a: size / q, b: s };
  },
  shapeFrom: ({ b = NaN }, lactation) => [freeOf(b, lactation)],
};

export const rook: Naming = {
  publish([size = 0, free = 0], lactation) {
    const { s, q } = poleOf(free, lactation);
    return { a: size / q, b: s - size / q };
  },
  shapeFrom: ({ a = NaN, b = NaN }, lactation) => [freeOf(a + b, lactation)],
};

export const rookExponential: Naming = {
  publish([size = 0, constant = 0, free = 0, d = 0], lactation) {
    const { s, q } = poleOf(free, lactation);
    return { a: size / q, b: s - constant / size, c: constant / size, d };
  },
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }, lactation) => [freeOf(b + c, lactation), d],
};

export const nelder: Naming = {
  publish: ([size = 0, b = 0, c = 0]) => ({ a: b / size, b: 1 / size, c: c / size }),
  shapeFrom: ({ a = NaN, b = NaN, c = NaN }) => [a / b, c / b],
};

/** (a, b, c) and (-a, c, b) are one curve. The slower rate is given as b. */
export const brody: Naming = {
  publish: ([size = 0, rise = 0, fall = 0]) => ({
    a: size * Math.sign(rise),
    b: Math.min(fall, fall + rise),
    c: Math.max(fall, fall + rise),
  }),
  shapeFrom: ({ b = NaN, c = NaN }) => [c - b, b],
};

export const schumacher: Naming = {
  publish: ([size = 0, b = 0]) => ({ a: Math.log(size), b }),
  shapeFrom: ({ b = NaN }) => [b],
};

export const dhanoa: Naming = {
  publish: ([a = 0, power = 0, c = 0]) => ({ a, b: power / c, c }),
  shapeFrom: ({ b = NaN, c = NaN }) => [b * c, c],
};

/** The sign of c makes no difference, so it is given as positive. */
export const overCosh: Naming = {
  publish: ([a = 0, b = 0, c = 0]) => ({ a, b, c: Math.abs(c) }),
  shapeFrom: ({ b = NaN, c = NaN }) => [b, c],
};

export const logDecline: Naming = {
  publish: ([a = 0, constant = 0, c = 0]) => ({ a, b: Math.exp(constant / a) || NaN, c }),
  shapeFrom: ({ c = NaN }) => [c],
};

export const logQuadratic: Naming = {
  publish: ([size = 0, slope = 0, a = 0]) => ({
    a,
    b: -slope / (2 * a),
    c: Math.log(size) - (slope * slope) / (4 * a),
  }),
  shapeFrom: ({ a = NaN, b = NaN }) => [-2 * a * b, a],
};

export const jakobsen: Naming = {
  publish: ([a = 0, b = 0, c = 0, k = 0]) => ({ a, b, c: 100 * c, k }),
  shapeFrom: ({ k = NaN }) => [k],
};

export const laurenson: Naming = {
  publish: ([level = 0, dip = 0, slope = 0, k = 0]) => ({ a: level + dip, b: level, c: -slope, k }),
  shapeFrom: ({ k = NaN }) => [k],
};

/** With time counted as (t − origin) / unit. */
export const morant = (origin: number, unit: number): Naming => ({
  publish: ([size = 0, slope = 0, bend = 0, d = 0]) => ({
    a: Math.log(size) + slope * origin + bend * origin ** 2,
    b: (slope + 2 * bend * origin) * unit,
    c: bend * unit ** 2,
    d,
  }),
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }) => [b / unit - (2 * c * origin) / unit ** 2, c / unit ** 2, d],
});

/** v at t = 0. */
const V0 = -0.214;

export const vargas: Naming = {
  publish([size = 0, slope = 0, bend = 0, c = 0]) {
    const d = -20_000 * bend;
    const b = 200 * slope + 2 * d * (1 + V0);
    return { a: size * Math.exp(0.75 * b + d * (1 + V0 / 2) * V0), b, c, d };
  },
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }) => [(b - 2 * d * (1 + V0)) / 200, -d / 20_000, c],
};

export const pollott: Naming = {
  publish: ([a = 0, logB = 0, c = 0, d = 0]) => ({ a, b: Math.expm1(logB), c, d }),
  shapeFrom: ({ b = NaN, c = NaN, d = NaN }) => [Math.log1p(b), c, d],
};

export const step: Naming = {
  publish: ([size = 0, b = 0, z = 0]) => ({ a: size / b, b, c: z / b }),
  shapeFrom: ({ b = NaN, c = NaN }) => [b, b * c],
};

function skewedPhase(
  slope: number,
  centre: number,
  k: number,
  lactation: Lactation,
): { b: number; c: number; k: number } {
  const b = slope / (k * timeScale(lactation) ** k);
  return { b, c: (slope / k + centre) / b, k };
}

function skewedShape(b: number, c: number, k: number, lactation: Lactation): number[] {
  const slope = b * k * timeScale(lactation) ** k;
  return [slope, b * c - slope / k, k];
}

export const onePhase: Naming = {
  publish: ([a = 0, slope = 0, centre = 0, k = 0], lactation) => ({ a, ...skewedPhase(slope, centre, k, lactation) }),
  shapeFrom: ({ b = NaN, c = NaN, k = NaN }, lactation) => skewedShape(b, c, k, lactation),
};

export const twoPhases: Naming = {
  publish: ([first = 0, second = 0, b = 0, c = 0, f = 0, g = 0]) => ({ a: first / b, b, c, d: second / f, f, g }),
  shapeFrom: ({ b = NaN, c = NaN, f = NaN, g = NaN }) => [b, c, f, g],
};

export const twoPhasesSkewed: Naming = {
  publish([first = 0, second = 0, slope = 0, centre = 0, k = 0, f = 0, g = 0], lactation) {
    const phase = skewedPhase(slope, centre, k, lactation);
    return { a: first / phase.b, ...phase, d: second / f, f, g };
  },
  shapeFrom: ({ b = NaN, c = NaN, k = NaN, f = NaN, g = NaN }, lactation) => [...skewedShape(b, c, k, lactation), f, g],
};
