import type { ChartDataset } from 'chart.js';
import type { Colour, Layer, Values } from './figure.js';
import { cssOf, PALETTE_SIZE } from './theme.js';

type Dataset = ChartDataset<'line', { x: number; y: number }[]>;

const POINT_STYLES = { circle: 'circle', ring: 'circle', cross: 'crossRot', triangle: 'triangle' } as const;

const pointsOf = (x: readonly number[], y: Readonly<Values>) => x.map((at, index) => ({ x: at, y: y[index] ?? NaN }));

/** The Chart.js datasets of a layer. Of a layer that is painted apart, they give only the legend and the axes' range. */
export function datasetsOf(layer: Layer, colour: Colour): Dataset[] {
  const base = {
    label: layer.label,
    borderColor: cssOf(colour),
    backgroundColor: cssOf(colour),
    borderWidth: 0,
    pointRadius: 0,
    showLine: false,
  };
  const extent = (x: readonly number[], y: Readonly<Values>): Dataset[] => [
    { ...base, pointStyle: 'rect', data: pointsOf(x, y) },
  ];
  switch (layer.kind) {
    case 'line': {
      const data = pointsOf(layer.x, layer.y);
      // A point between two gaps has no line to show it.
      const isAlone = (index: number) => (layer.y[index - 1] ?? null) === null && (layer.y[index + 1] ?? null) === null;
      const radii = data.map((_, index) => (layer.markers || isAlone(index) ? 3 : 0));
      const repeatsColour = typeof colour === 'number' && colour >= PALETTE_SIZE;
      const borderDash = layer.dashed ? [7, 4] : repeatsColour ? [2, 3] : [];
      const pointRadius = radii.some(Boolean) ? radii : 0;
      return [
        {
          ...base,
          data,
          showLine: true,
          borderWidth: layer.width ?? 2,
          borderDash,
          borderJoinStyle: 'bevel',
          pointRadius,
        },
      ];
    }
    case 'points': {
      const { shape = 'circle', radius = 3 } = layer;
      const isOutline = shape === 'ring' || shape === 'cross';
      const backgroundColor = cssOf(colour, isOutline ? 0 : 0.75);
      return [
        {
          ...base,
          backgroundColor,
          data: pointsOf(layer.x, layer.y),
          pointRadius: radius,
          pointStyle: POINT_STYLES[shape],
          borderWidth: isOutline ? 1.6 : 0,
        },
      ];
    }
    case 'band': {
      const edge = {
        ...base,
        showLine: true,
        pointStyle: 'rect',
        backgroundColor: cssOf(colour, layer.solid ? 0.85 : 0.2),
      } as const;
      return [
        { ...edge, data: pointsOf(layer.x, layer.high), fill: '+1' },
        { ...edge, data: pointsOf(layer.x, layer.low), label: undefined },
      ];
    }
    case 'bars': {
      const half = (layer.width ?? 0.8) * 0.6;
      return extent(
        [...layer.x.map((x) => x - half), ...layer.x.map((x) => x + half)],
        [...layer.y, ...(layer.base ?? layer.y.map(() => 0))],
      );
    }
    case 'segments':
      return extent([...layer.x, ...layer.toX], [...layer.y, ...layer.toY]);
    case 'hexagons':
      return extent(
        [-1, 1].flatMap((side) => layer.x.map((x) => x + side * layer.radiusX)),
        [-1, 1].flatMap((side) => layer.y.map((y) => y + side * layer.radiusY)),
      );
    case 'arrows':
    case 'barbs':
    case 'text':
      return extent(layer.x, layer.y);
    default:
      return extent([], []);
  }
}
