// Grossman and Koops's curves: one or two phases, each a bell.
import { decline } from './exponential-forms.js';
import type { Form, Lactation, Term } from './form.js';

/** 1 − tanh² z */
function bell(z: number): number {
  const small = Math.exp(-2 * Math.abs(z));
  return (4 * small) / (1 + small) ** 2;
}

/** The time by which a power of time is scaled. */
export const timeScale = ({ last }: Lactation): number => last / 4;

/** A bell in (τ^k − 1) / k, with τ the scaled time. Unlike t^k, that keeps its size as k moves, and is ln τ at 0. */
function skewedBell(slope: number, centre: number, k: number, lactation: Lactation): Term {
  const lnScale = Math.log(timeScale(lactation));
  return ({ ln }) => bell((slope * Math.expm1(k * (ln - lnScale))) / k - centre);
}

/** 1 − tanh(bt − z) */
export const step: Form = {
  terms: ([b = 0, z = 0]) => [({ t }) => 2 / (1 + Math.exp(2 * (b * t - z)))],
  starts({ last, shapeOf }) {
    const falling = [0.5, 1.2, 3, 8].map((size) => [0, 0.5, 0.9, 1.2].map((middle) => [size / last, size * middle]));
    const rising = [-60, -10, -2].map((size) => [0, 0.03, 0.2].map((middle) => [size / last, size * middle]));
    return [...rising, [[shapeOf(decline)[0]! / 2, -2]], ...falling];
  },
};

export const onePhase: Form = {
  terms: ([slope = 0, centre = 0, k = 0], lactation) => [skewedBell(slope, centre, k, lactation)],
  starts: () =>
    [-0.4, 0.1, 0.5, 1, 2].map((k) =>
      [0.2, 0.5].flatMap((slope) => [-2, -0.8, 0, 1].map((peak) => [slope / Math.max(1, k * k), slope * peak, k])),
    ),
};

/** A phase may not be narrower than this share of the lactation, or it would chase single records. */
const NARROWEST = 1 / 70;

export const twoPhases: Form = {
  terms: ([b = 0, c = 0, f = 0, g = 0], { last }) =>
    Math.max(Math.abs(b), Math.abs(f)) * last * NARROWEST > 1
      ? undefined
      : [({ t }) => bell(b * (t - c)), ({ t }) => bell(f * (t - g))],
  starts({ last, shapeOf }) {
    const [rate, centre] = shapeOf(plainBell) as [number, number];
    const broad = [
      [rate, centre],
      [1.5 / last, 0.7 * last],
    ];
    return [0, 0.04, 0.09, 0.15, 0.22, 0.3, 0.4, 0.5, 0.62, 0.75, 0.88, 1].map((middle) =>
      [4, 12, 32].flatMap((size) => broad.map(([f, g]) => [size / last, middle * last, f!, g!])),
    );
  },
};

const plainBell: Form = {
  terms: ([b = 0, c = 0], { last }) => (Math.abs(c) < 3 * last ? [({ t }) => bell(b * (t - c))] : undefined),
  starts: ({ last }) => [
    [0.4, 1, 2].flatMap((size) => [-0.5, 0.1, 0.5, 1].map((middle) => [size / last, middle * last])),
  ],
};

export const twoPhasesSkewed: Form = {
  terms: ([slope = 0, centre = 0, k = 0, f = 0, g = 0], lactation) =>
    Math.max(Math.abs(slope) / timeScale(lactation), Math.abs(f)) * lactation.last * NARROWEST > 1 || Math.abs(k) > 8
      ? undefined
      : [skewedBell(slope, centre, k, lactation), ({ t }) => bell(f * (t - g))],
  starts(lactation) {
    const [b, c, f, g] = lactation.shapeOf(twoPhases) as [number, number, number, number];
    const scale = timeScale(lactation);
    return [[[b * scale, b * (c - scale), 1, f, g]]];
  },
};
