import { formatNumber } from '../../numeric/format.js';
import { coordinateName, dimensionsOf, stridesOf } from '../../results/grid.js';
import type { Dimension, Pool, Variable } from '../../results/pool.js';
import { timelineAlong, type Timeline } from '../../results/timeline.js';

/** One dimension of a grid, with what it takes to name a place along it. */
export interface GridAxis extends Dimension {
  stride: number;
  coordinates?: Timeline;
  units?: string;
}

export function axesOfGrid(name: string, grid: Variable, pool: Pool): GridAxis[] {
  const dimensions = dimensionsOf(grid);
  const strides = stridesOf(dimensions);
  return dimensions.map((dimension, index) => {
    const own = coordinateName(name, dimension, pool);
    const variable = own === undefined ? undefined : pool.get(own);
    const coordinates = variable && timelineAlong({ name: dimension.name, values: variable.values });
    return { ...dimension, stride: strides[index]!, coordinates, units: variable?.metadata?.units };
  });
}

export const positionAlong = ({ stride, length }: GridAxis, cell: number): number => Math.floor(cell / stride) % length;

/** The coordinate, or else the position from 0. */
export const coordinateAt = ({ coordinates }: GridAxis, position: number): number | string =>
  coordinates?.labelAt(position) ?? position;

const shown = (coordinate: number | string): string =>
  typeof coordinate === 'number' ? formatNumber(coordinate) : coordinate;

/** `zt -14, yt -33` */
export function describeCell(axes: readonly GridAxis[], cell: number): string | undefined {
  const places = axes
    .filter(({ length }) => length > 1)
    .map((axis) => `${axis.name} ${shown(coordinateAt(axis, positionAlong(axis, cell)))}`);
  return places.join(', ') || undefined;
}

/** `yt -41 to -21` */
export function describeStretch(axis: GridAxis, first: number, last: number): string {
  const ends = [...new Set([first, last])].map((position) => shown(coordinateAt(axis, position)));
  return `${axis.name} ${ends.join(' to ')}`;
}
