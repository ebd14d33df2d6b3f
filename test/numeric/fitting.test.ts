import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { it } from 'vitest';
import { minimise } from '../../src/numeric/least-squares.js';
import { solveLinear } from '../../src/numeric/linear.js';
import { logGamma } from '../../src/numeric/log-gamma.js';
import { checkLoss, quantileRegression } from '../../src/numeric/quantile-regression.js';
import { describeWithReference, referencePath } from '../support/reference.js';
import { expectNear } from '../support/tables.js';

const { exp, cos, sin, atan, PI } = Math;
type Model = (b: readonly number[], x: number, z: number) => number;

const chwirut: Model = (b, x) => exp(-b[0] * x) / (b[1] + b[2] * x);
const gauss: Model = (b, x) =>
  b[0] * exp(-b[1] * x) + b[2] * exp(-(((x - b[3]) / b[4]) ** 2)) + b[5] * exp(-(((x - b[6]) / b[7]) ** 2));
const lanczos: Model = (b, x) => b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
const cubics: Model = (b, x) =>
  (b[0] + b[1] * x + b[2] * x ** 2 + b[3] * x ** 3) / (1 + b[4] * x + b[5] * x ** 2 + b[6] * x ** 3);
const rising: Model = (b, x) => b[0] * (1 - exp(-b[1] * x));
const wave = (x: number, period: number, a: number, b: number) =>
  a * cos((2 * PI * x) / period) + b * sin((2 * PI * x) / period);

const NIST: Record<string, Model> = {
  Bennett5: (b, x) => b[0] * (b[1] + x) ** (-1 / b[2]),
  BoxBOD: rising,
  Chwirut1: chwirut,
  Chwirut2: chwirut,
  DanWood: (b, x) => b[0] * x ** b[1],
  ENSO: (b, x) => b[0] + wave(x, 12, b[1], b[2]) + wave(x, b[3], b[4], b[5]) + wave(x, b[6], b[7], b[8]),
  Eckerle4: (b, x) => (b[0] / b[1]) * exp(-0.5 * ((x - b[2]) / b[1]) ** 2),
  Gauss1: gauss,
  Gauss2: gauss,
  Gauss3: gauss,
  Hahn1: cubics,
  Kirby2: (b, x) => (b[0] + b[1] * x + b[2] * x ** 2) / (1 + b[3] * x + b[4] * x ** 2),
  Lanczos1: lanczos,
  Lanczos2: lanczos,
  Lanczos3: lanczos,
  MGH09: (b, x) => (b[0] * (x ** 2 + x * b[1])) / (x ** 2 + x * b[2] + b[3]),
  MGH10: (b, x) => b[0] * exp(b[1] / (x + b[2])),
  MGH17: (b, x) => b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]),
  Misra1a: rising,
  Misra1b: (b, x) => b[0] * (1 - (1 + (b[1] * x) / 2) ** -2),
  Misra1c: (b, x) => b[0] * (1 - (1 + 2 * b[1] * x) ** -0.5),
  Misra1d: (b, x) => (b[0] * b[1] * x) / (1 + b[1] * x),
  Nelson: (b, x, z) => b[0] - b[1] * x * exp(-b[2] * z),
  Rat42: (b, x) => b[0] / (1 + exp(b[1] - b[2] * x)),
  Rat43: (b, x) => b[0] / (1 + exp(b[1] - b[2] * x)) ** (1 / b[3]),
  Roszman1: (b, x) => b[0] - b[1] * x - atan(b[2] / (x - b[3])) / PI,
  Thurber: cubics,
};

describeWithReference("NIST's nonlinear problems, from the second start", () => {
  it.each(Object.keys(NIST))('%s reaches the certified RSS to 6 digits', (name) => {
    const text = readFileSync(referencePath('nist-strd', `${name}.dat`), 'utf8');
    const start = Array.from(text.matchAll(/^\s*b\d+ =\s+\S+\s+(\S+)/gm), ([, value]) => Number(value));
    const data = text
      .split('\n')
      .slice(60)
      .filter((line) => line.trim())
      .map((line) => line.trim().split(/\s+/).map(Number));
    const residuals = (b: readonly number[], into: Float64Array) =>
      into.set(data.map(([y, x, z]) => (name === 'Nelson' ? Math.log(y) : y) - NIST[name](b, x, z)));
    const { rss } = minimise({ size: data.length, residuals }, start, { gain: 1e-12, steps: 1000 });
    expectNear(rss, Number(/Residual Sum of Squares:\s+(\S+)/.exec(text)![1]), 1e-6, 1e-18);
  });
});

it("finds the floor of Rosenbrock's valley", () => {
  const residuals = ([x, y]: readonly number[], into: Float64Array) => into.set([10 * (y - x * x), 1 - x]);
  expectNear(minimise({ size: 2, residuals }, [-1.2, 1], { gain: 1e-12, steps: 200 }).parameters, [1, 1], 1e-7);
});

it('fits a quantile as well as the best line through any two points, also with ties', () => {
  const points = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 0, max: 5 })), {
    minLength: 3,
    maxLength: 25,
  });
  fc.assert(
    fc.property(points, (pairs) => {
      fc.pre(new Set(pairs.map(([x]) => x)).size > 1);
      const [x, y] = [0, 1].map((part) => Float64Array.from(pairs, (pair) => pair[part]));
      const lossOf = ([a, b]: number[]) =>
        checkLoss(
          y.map((value, row) => value - a - b * x[row]),
          0.7,
        );
      const lines = pairs.flatMap(([x1, y1]) =>
        pairs.filter(([x2]) => x2 !== x1).map(([x2, y2]) => [y1 - (x1 * (y2 - y1)) / (x2 - x1), (y2 - y1) / (x2 - x1)]),
      );
      expectNear(lossOf(quantileRegression([x.map(() => 1), x], y, 0.7)), Math.min(...lines.map(lossOf)), 1e-7);
    }),
    { numRuns: 300 },
  );
});

it('solves a straight line by hand, and knows factorials', () => {
  expectNear(
    solveLinear([Float64Array.of(1, 1, 1), Float64Array.of(0, 1, 2)], Float64Array.of(1, 2, 6)),
    [0.5, 2.5],
    1e-14,
  );
  expectNear([0.5, 5, 21].map(logGamma), [Math.log(Math.sqrt(PI)), Math.log(24), Math.log(2432902008176640000)], 1e-13);
});
