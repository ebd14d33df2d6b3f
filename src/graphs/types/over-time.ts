import type { Layer } from '../../charts/figure.js';
import { DriftgateError } from '../../files/problems.js';
import { keptPositions } from '../../numeric/downsample.js';
import { finitePoints, rangeOf, thinned, type Composer, type Labelled, type Scene } from './scene.js';

const MOST_STEMS = 600;
const SPY_COLUMNS = 800;

function overTime(
  { series, time, value }: Scene,
  layersOf: (series: Labelled, colour: number) => Layer[],
): ReturnType<Composer> {
  return { x: time, y: value, legend: 'right', layers: series.flatMap(layersOf) };
}

const expectedLabel = ({ label }: Labelled): string => `${label}, expected`;

export const plot: Composer = (scene) =>
  overTime(scene, (series, colour) => [
    { kind: 'line', label: series.label, colour, ...thinned(series) },
    ...(series.expected
      ? [
          {
            kind: 'line' as const,
            label: expectedLabel(series),
            colour,
            dashed: true,
            width: 1.4,
            ...thinned(series.expected),
          },
        ]
      : []),
  ]);

export const scatter: Composer = (scene) =>
  overTime(scene, (series, colour) => [
    { kind: 'points', label: series.label, colour, ...thinned(series) },
    ...(series.expected
      ? [
          {
            kind: 'points' as const,
            label: expectedLabel(series),
            colour,
            shape: 'ring' as const,
            ...thinned(series.expected),
          },
        ]
      : []),
  ]);

export const stem: Composer = (scene) =>
  overTime(scene, (series, colour) => {
    const { x, y } = thinned(finitePoints(series), MOST_STEMS) as { x: number[]; y: number[] };
    return [
      { kind: 'segments', colour, x, y: y.map(() => 0), toX: x, toY: y, width: 1.2 },
      { kind: 'points', label: series.label, colour, x, y, radius: 3.5 },
    ];
  });

/** The first series lies lowest. A gap adds nothing to the stack. */
export const stackplot: Composer = (scene) => {
  const [lead] = scene.series as [Labelled];
  const stranger = scene.series.find(({ x }) => x.length !== lead.x.length || x.some((at, row) => at !== lead.x[row]));
  if (stranger) {
    const message = `"${stranger.name}" and "${lead.name}" have values on different days, so they cannot be stacked.`;
    throw new DriftgateError({ key: 'type', message, remedy: 'Set "expand_data" to true.' });
  }
  const levels = [new Float64Array(lead.x.length)];
  for (const { y } of scene.series)
    levels.push(levels.at(-1)!.map((level, row) => level + (Number.isFinite(y[row]) ? y[row]! : 0)));
  const rows = keptPositions(levels.slice(1), 2400);
  const pick = (values: Float64Array) => rows.map((row) => values[row]!);
  return overTime(scene, ({ label }, colour) => [
    {
      kind: 'band',
      solid: true,
      label,
      colour,
      x: pick(lead.x),
      low: pick(levels[colour]!),
      high: pick(levels[colour + 1]!),
    },
  ]);
};

/** A row for each series, filled wherever it is not zero. */
export const spy: Composer = ({ series, time }) => {
  const [first, last] = rangeOf(series.map(({ x }) => x));
  const longest = Math.max(...series.map(({ x }) => x.length));
  const width = (last - first) / Math.min(SPY_COLUMNS, Math.max(1, longest - 1, Math.floor(last - first)));
  const layers = series.map(({ x, y }, row): Layer => {
    const columns = new Set<number>();
    for (let step = 0; step < y.length; step++) if (y[step]) columns.add(Math.round((x[step]! - first) / width));
    const at = Array.from(columns, (column) => first + column * width);
    return { kind: 'bars', colour: row, x: at, base: at.map(() => row + 0.4), y: at.map(() => row - 0.4), width };
  });
  return {
    x: { ...time, min: first - width, max: last + width },
    y: { names: series.map(({ label }) => label), min: -0.5, max: series.length - 0.5, reversed: true },
    grid: false,
    layers,
  };
};
