import type { Figure, Layer, Values } from '../charts/figure.js';
import { allowanceAt, dependsOnSeries, EXACT, type AppliedTolerance } from '../compare/tolerance.js';
import { describeStep, nameOf, type Change, type ChartData } from '../explain/change.js';
import { describeTolerance } from '../explain/describe-tolerance.js';
import { dateFormatFor } from '../numeric/dates.js';

export interface DeviationSeries {
  /** False where values near zero would make percentages meaningless. */
  isPercent: boolean;
  values: Values;
  allowances: Values;
}

const FEW_POINTS = 40;

export function deviationsOf(chart: ChartData, tolerance: AppliedTolerance): DeviationSeries {
  const { expected, actual } = chart;
  const differences =
    chart.differences ??
    expected.map((value, row) => (value === null || (actual[row] ?? null) === null ? null : actual[row]! - value));
  const isWild = (value: number | null, row: number) =>
    value !== null && Math.abs(differences[row] ?? 0) > Math.max(1e4 * Math.abs(value), tolerance.absolute_floor);
  const isRelative = tolerance.tolerance_type !== 'absolute' && !dependsOnSeries(tolerance);
  const isPercent = isRelative && !expected.some(isWild);
  const scaled = (size: number | null, row: number) => {
    const value = expected[row] ?? null;
    if (size === null || value === null) return null;
    // Where the floor governs, a percentage of a residue would swamp the axis.
    if (isPercent && Math.abs(size) <= tolerance.absolute_floor) return 0;
    const result = isPercent ? (100 * size) / Math.abs(value) : size;
    return Number.isFinite(result) ? result : null;
  };
  const allowances = expected.map((value, row) =>
    isPercent && tolerance.tolerance_type === 'percent'
      ? tolerance.tolerance
      : scaled(allowanceAt(value ?? 0, tolerance), row),
  );
  return { isPercent, values: differences.map(scaled), allowances };
}

/** Expected against actual, and beneath it the deviation, in which a change too small for the upper panel shows. */
export function changeFigure(change: Change, sides: readonly [before: string, after: string]): Figure {
  const { chart, tolerance = EXACT, unit, first, time_name: timeName } = change;
  const { x, expected, actual, axis, first_x: firstX } = chart!;
  const deviations = deviationsOf(chart!, tolerance);
  const isScatter = axis === 'records';
  const markers = x.length <= FEW_POINTS;
  const series = (y: Values, colour: 'expected' | 'actual', label?: string): Layer =>
    isScatter || x.length === 1
      ? {
          kind: 'points',
          x,
          y,
          colour,
          label,
          shape: colour === 'expected' ? 'ring' : 'circle',
          radius: (colour === 'expected' ? 3.5 : 2) * (markers ? 2 : 1),
        }
      : { kind: 'line', x, y, colour, label, markers, dashed: colour === 'expected', width: 1.8 };
  const band = (middle: Values, reach: Values, label?: string): Layer => {
    const edge = (sign: number) =>
      middle.map((value, row) => (value === null || reach[row] === null ? null : value + sign * reach[row]!));
    return { kind: 'band', colour: 'expected', label, x, low: edge(-1), high: edge(1) };
  };
  const mark = (note?: string): Layer[] =>
    firstX === undefined || x.length === 1 ? [] : [{ kind: 'rule', axis: 'x', at: firstX, colour: 'alert', note }];
  const gaps = x.filter((_, row) => (expected[row] === null) !== (actual[row] === null));
  // An allowance too thin to see, such as the floor around a zero, would only extend the axis.
  const thinnest = 1e-6 * Math.max(...expected.map((value) => Math.abs(value ?? 0)));
  const reaches = expected
    .map((value) => allowanceAt(value ?? 0, tolerance))
    .map((reach) => (reach < thinnest ? 0 : reach));
  const bandLabel = `Tolerance (${describeTolerance(tolerance)})`;

  const [low, high] = [Math.min(...x), Math.max(...x)];
  const margin = (high - low) * 0.01 || 1;
  const time = {
    min: low - margin,
    max: high + margin,
    dateFormat: axis === 'date' ? dateFormatFor(x) : undefined,
    ticks: axis === 'step' && high - low < 10 ? x : undefined,
  };
  const values: Layer[] = [
    ...(isScatter ? [] : [band(expected, reaches, bandLabel)]),
    series(actual, 'actual', sides[1]),
    series(expected, 'expected', sides[0]),
    ...mark(first && `first change: ${describeStep(first, timeName)}`),
  ];
  const deviation: Layer[] = [
    ...(isScatter && !deviations.isPercent
      ? []
      : [
          band(
            x.map(() => 0),
            deviations.allowances,
            isScatter ? bandLabel : undefined,
          ),
        ]),
    series(deviations.values, 'actual'),
    ...(gaps.length > 0
      ? [
          {
            kind: 'points',
            shape: 'cross',
            radius: 5,
            colour: 'alert',
            label: 'Missing or not finite on one side',
            x: gaps,
            y: gaps.map(() => 0),
          } satisfies Layer,
        ]
      : []),
    ...mark(),
  ];
  return {
    title: nameOf(change).slice(0, 500),
    subtitle: change.sentence.slice(0, 500),
    width: 1000,
    height: 540,
    panels: [
      { weight: 1.55, x: time, y: { label: unit ?? 'Value' }, layers: values },
      {
        x: { ...time, label: axis === 'step' ? 'Step' : timeName },
        y: { label: deviations.isPercent ? 'Deviation (%)' : 'Difference' },
        layers: deviation,
      },
    ],
  };
}
