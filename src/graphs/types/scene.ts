import { withGaps, type Axis, type Panel, type Values } from '../../charts/figure.js';
import { keptPositions } from '../../numeric/downsample.js';
import type { Series } from '../series.js';

export interface Labelled extends Series {
  label: string;
  /** The expected series, where it differs and the type can show both. */
  expected?: Series;
}

/** What a type of graph is made from. */
export interface Scene {
  series: Labelled[];
  /** The series of this panel and of any beside it, which are drawn to one scale. */
  onScale: readonly Labelled[];
  time: Axis;
  /** Labelled with the unit, if all series share one. */
  value: Axis;
}

export type Composer = (scene: Scene) => Panel;

/** About as many points as a picture has columns of pixels to show them in. */
const MOST_POINTS = 2400;

export function thinned({ x, y }: Pick<Series, 'x' | 'y'>, most = MOST_POINTS): { x: number[]; y: Values } {
  const rows = keptPositions([y], most);
  return { x: rows.map((row) => x[row]!), y: withGaps(rows.map((row) => y[row]!)) };
}

export function finitePoints({ x, y }: Pick<Series, 'x' | 'y'>): Pick<Series, 'x' | 'y'> {
  if (y.every(Number.isFinite)) return { x, y };
  return { x: x.filter((_, row) => Number.isFinite(y[row])), y: y.filter(Number.isFinite) };
}

/** The lowest and the highest finite value, apart by at least a little. */
export function rangeOf(lists: readonly Float64Array[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const values of lists) {
    for (const value of values) {
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    }
  }
  if (low > high) return [0, 1];
  return low < high ? [low, high] : [low - 0.5 - Math.abs(low) / 100, high + 0.5 + Math.abs(high) / 100];
}
