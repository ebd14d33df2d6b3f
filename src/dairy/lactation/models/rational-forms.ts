// Forms with a denominator. Each keeps its pole out of the lactation by construction.
import { decline, eachAlone } from './exponential-forms.js';
import type { Form, Lactation } from './form.js';

/** How near to either end of the lactation a pole may come. */
const NEAREST = 0.95;

/**
 * A denominator s + t is written 1 + q (t − start), and q is a logistic function of the number that is searched for.
 * That number then covers just the poles before the start and after the end, which meet at infinity.
 */
function slopeRange({ span: [start, end] }: Lactation): [number, number] {
  return [-NEAREST / (end - start), 1 / ((1 - NEAREST) * start)];
}

function slopeOf(free: number, lactation: Lactation): number {
  const [low, high] = slopeRange(lactation);
  return low + (high - low) / (1 + Math.exp(-free));
}

/** The s of s + t, and the factor q that the other way of writing it takes out. */
export function poleOf(free: number, lactation: Lactation): { s: number; q: number } {
  const q = slopeOf(free, lactation);
  return { s: 1 / q - lactation.span[0], q };
}

/** An s whose pole lies inside the lactation becomes the nearest that is allowed. */
export function freeOf(s: number, lactation: Lactation): number {
  const [low, high] = slopeRange(lactation);
  const share = (1 / (s + lactation.span[0]) - low) / (high - low);
  return share > 0 && share < 1 ? Math.log(share / (1 - share)) : 0;
}

function denominator(free: number, lactation: Lactation): (t: number) => number {
  const [q, [start]] = [slopeOf(free, lactation), lactation.span];
  return (t) => 1 + q * (t - start);
}

const POLES = [-12, -9.5, -8, -7, -6, -5, -4, -3, -2, -1, 1];

export const michaelisMenten: Form = {
  terms([free = 0], lactation) {
    const below = denominator(free, lactation);
    return [({ t }) => t / below(t)];
  },
  starts: () => eachAlone(POLES),
};

export const rook: Form = {
  offset: 1,
  terms([free = 0], lactation) {
    const below = denominator(free, lactation);
    return [({ t }) => -1 / below(t)];
  },
  starts: () => eachAlone(POLES),
};

export const rookExponential: Form = {
  terms([free = 0, d = 0], lactation) {
    const below = denominator(free, lactation);
    return [({ t }) => (t * Math.exp(-d * t)) / below(t), ({ t }) => Math.exp(-d * t) / below(t)];
  },
  starts: ({ shapeOf, last }) =>
    POLES.map((free) => [-1.5, 0, 0.5, 1.2, 2.2].map((extra) => [free, shapeOf(decline)[0]! + extra / last])),
};

/** t / (b + t + c t²), which is Nelder's curve divided through by its middle coefficient. */
export const inversePolynomial: Form = {
  terms([b = 0, c = 0], { span: [start, end] }) {
    const below = (t: number) => b + t + c * t * t;
    const vertex = Math.min(end, Math.max(start, -1 / (2 * c)));
    return [start, end, vertex].every((t) => below(t) * below(start) > 0 && Math.abs(below(t)) > (1 - NEAREST) * t)
      ? [({ t }) => t / below(t)]
      : undefined;
  },
  starts: ({ last }) => [0.001, 0.01, 0.05, 0.3, 2].map((b) => [0, 0.5, 2, 8].map((c) => [b * last, c / last])),
};
