import type { Sides } from '../../compare/columns.js';
import { Column } from '../../results/column.js';
import type { Section, SectionAxis } from '../change.js';
import { describeCell, positionAlong, type GridAxis } from './axes.js';

const MOST_POINTS = { x: 120, y: 60 };
/** Beyond this many cells along an axis, only every so-manyth is looked at, and the worst cell's own. */
const MOST_LOOKED_AT = 1000;
const DIGITS = 7;

/** A map where the grid has two dimensions besides time, and otherwise time against the one that it has. */
export function sectionThrough(grids: Sides<Column>, axes: readonly GridAxis[], cell: number): Section | undefined {
  const long = axes.filter(({ length }) => length > 1);
  const [space, time] = [long.filter(({ is_time }) => !is_time), long.find(({ is_time }) => is_time)];
  const [x, y]: (GridAxis | undefined)[] =
    space.length > 1 ? space.slice(-2).reverse() : time ? [time, space[0]] : space;
  if (!x) return undefined;

  const origin = [x, y].reduce((at, axis) => at - (axis ? positionAlong(axis, cell) * axis.stride : 0), cell);
  const [columns, rows] = [binsAlong(x, cell, MOST_POINTS.x), y ? binsAlong(y, cell, MOST_POINTS.y) : [[0]]];
  const cellsIn = (xs: number[], ys: number[]) =>
    ys.flatMap((row) => xs.map((column) => origin + row * (y?.stride ?? 0) + column * x.stride));
  const picked = rows.map((ys) => columns.map((xs) => mostChanged(grids, cellsIn(xs, ys))));
  const valuesOf = (side: Column) => picked.map((cells) => cells.map((each) => rounded(side.numberAt(each))));
  return {
    at: describeCell(
      axes.filter((axis) => axis !== x && axis !== y),
      cell,
    ),
    x: sectionAxis(x, columns),
    y: y ? sectionAxis(y, rows) : { name: '', values: [0], kind: 'position' },
    expected: valuesOf(grids.expected),
    actual: valuesOf(grids.actual),
  };
}

/** The positions that each point of the picture stands for. */
function binsAlong(axis: GridAxis, cell: number, most: number): number[][] {
  const [width, skip] = [most, MOST_LOOKED_AT].map((count) => Math.ceil(axis.length / count)) as [number, number];
  const worst = positionAlong(axis, cell);
  return Array.from({ length: Math.ceil(axis.length / width) }, (_, bin) => {
    const positions = Array.from(
      { length: Math.min(width, axis.length - bin * width) },
      (_, step) => bin * width + step,
    );
    return positions.filter((position, step) => step % skip === 0 || position === worst);
  });
}

/** A change of the mask counts for most, and a masked cell for least. */
function mostChanged({ expected, actual }: Sides<Column>, cells: number[]): number {
  const sizes = cells.map((cell) => {
    const [before, now] = [expected.numberAt(cell), actual.numberAt(cell)];
    if (Number.isFinite(before) && Number.isFinite(now)) return Math.abs(now - before);
    return Object.is(before, now) ? -1 : Infinity;
  });
  return cells[sizes.indexOf(Math.max(...sizes))]!;
}

const rounded = (value: number): number | null => (Number.isFinite(value) ? Number(value.toPrecision(DIGITS)) : null);

function sectionAxis({ name, coordinates, units, is_time }: GridAxis, bins: number[][]): SectionAxis {
  const positions = bins.map((bin) => bin[bin.length >> 1]!);
  const values = coordinates?.times && positions.map((position) => coordinates.times![position]!);
  const steps = values?.slice(1).map((value, index) => Math.sign(value - values[index]!));
  if (!values || new Set(steps).size > 1 || steps!.includes(0))
    return { name, values: positions, kind: is_time ? 'time' : 'position' };
  if (coordinates.isDate) return { name, values, kind: 'date' };
  return { name: units ? `${name} (${units})` : name, values, kind: is_time ? 'time' : 'coordinate' };
}
