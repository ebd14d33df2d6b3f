import { hexbin as binner } from 'd3-hexbin';
import type { Layer } from '../../charts/figure.js';
import { DriftgateError } from '../../files/problems.js';
import { formatNumber } from '../../numeric/format.js';
import { representativeSample } from '../../numeric/sample.js';
import { finitePoints, rangeOf, type Composer } from './scene.js';

const shapes =
  (kind: 'boxes' | 'violins'): Composer =>
  ({ series, value }) => ({
    x: { names: series.map(({ label }) => label) },
    y: value,
    layers: [{ kind, samples: series.map(({ y }) => representativeSample(y)) }],
  });

export const boxplot = shapes('boxes');
export const violin = shapes('violins');

/** All series share their bins, of which there are as many as Rice's rule gives, within reason. */
export const histogram: Composer = ({ series, onScale, value }) => {
  const [low, high] = rangeOf(onScale.map(({ y }) => y));
  const bins = Math.min(60, Math.ceil(2 * Math.cbrt(Math.max(1, ...onScale.map(({ y }) => y.length)))));
  const width = (high - low) / bins;
  const layers = series.map(({ label, y }): Layer => {
    const counts = new Array<number>(bins).fill(0);
    for (const each of y) if (Number.isFinite(each)) counts[Math.min(bins - 1, Math.floor((each - low) / width))]!++;
    return {
      kind: 'bars',
      label,
      x: counts.map((_, bin) => low + (bin + 0.5) * width),
      y: counts,
      width,
      faint: series.length > 1,
    };
  });
  return { x: value, y: { label: 'Count' }, legend: 'right', layers };
};

/** A wedge for each series' total. */
export const pie: Composer = ({ series }) => {
  const totals = series.map((each) => finitePoints(each).y.reduce((sum, value) => sum + value, 0));
  const whole = totals.reduce((sum, total) => sum + total, 0);
  if (whole === 0 || totals.some((total) => total < 0)) {
    throw new DriftgateError({
      key: 'type',
      message: 'A pie cannot show a negative total, or totals that are all zero.',
      remedy: 'Choose another type.',
    });
  }
  const share = (total: number) => `${formatNumber((100 * total) / whole, 3)} %`;
  return {
    legend: 'right',
    layers: series.map(({ label }, index) => ({
      kind: 'wedge',
      label: `${label}: ${share(totals[index]!)}`,
      size: totals[index]!,
    })),
  };
};

/** The plot's size in radii of a hexagon. */
const HONEYCOMB = { width: 52, height: 30 };

/** How densely the points of all series lie. */
export const hexbin: Composer = ({ series, onScale, time, value }) => {
  const extent = onScale.map(finitePoints);
  const [[left, right], [bottom, top]] = [rangeOf(extent.map(({ x }) => x)), rangeOf(extent.map(({ y }) => y))];
  const [radiusX, radiusY] = [(right - left) / HONEYCOMB.width, (top - bottom) / HONEYCOMB.height];
  const cells = new Map<string, { x: number; y: number; count: number }>();
  for (const { x, y } of series.map(finitePoints)) {
    const bin = binner<number>()
      .x((row) => (x[row]! - left) / radiusX)
      .y((row) => (y[row]! - bottom) / radiusY);
    for (const rows of bin(Array.from(x.keys()))) {
      const key = `${Math.round(rows.x * 100)},${Math.round(rows.y * 100)}`;
      cells.set(key, {
        x: left + rows.x * radiusX,
        y: bottom + rows.y * radiusY,
        count: rows.length + (cells.get(key)?.count ?? 0),
      });
    }
  }
  const all = [...cells.values()];
  const layer: Layer = {
    kind: 'hexagons',
    x: all.map(({ x }) => x),
    y: all.map(({ y }) => y),
    counts: all.map(({ count }) => count),
    radiusX,
    radiusY,
  };
  return { title: series.map(({ label }) => label).join(', '), x: time, y: value, grid: false, layers: [layer] };
};
