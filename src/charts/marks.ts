// The layers for which Chart.js has no element. They are painted on its canvas, by its scales.
import type { Chart } from 'chart.js';
import type { Colour, Layer, LayerOf } from './figure.js';
import type { PlotArea } from './plot-area.js';
import { paintRaster, paintRasterScale, paintShadeScale } from './shades.js';
import { abridged, cssFontOf, cssOf, FAINT_INK, INK, PAPER, shadeOf } from './theme.js';
import { paintArrows, paintBarbs } from './vectors.js';

export function paintMarks(chart: Chart, layer: Layer, colour: Colour, fontSize: number): void {
  const { ctx: context, chartArea: area, scales } = chart;
  const plot = {
    context,
    area,
    fontSize,
    x: (value: number) => scales.x!.getPixelForValue(value),
    y: (value: number) => scales.y!.getPixelForValue(value),
  };
  const { x, y } = plot;
  context.save();
  context.font = cssFontOf(fontSize - 1);
  if (layer.kind === 'hexagons') paintShadeScale(plot, [String(Math.max(...layer.counts)), 'points', '1']);
  if (layer.kind === 'raster') paintRasterScale(plot, layer);
  context.beginPath();
  context.rect(area.left, area.top, area.width, area.height);
  context.clip();
  context.beginPath();
  context.strokeStyle = context.fillStyle = cssOf(colour);
  context.lineWidth = 1.5;

  switch (layer.kind) {
    case 'bars':
      context.fillStyle = cssOf(colour, layer.faint ? 0.55 : 1);
      for (const [index, middle] of layer.x.entries()) {
        const [left, right] = [-0.5, 0.5].map((side) => x(middle + side * (layer.width ?? 0.8))) as [number, number];
        const base = Math.min(area.bottom, y(layer.base?.[index] ?? 0));
        context.rect(left, base, Math.max(1, right - left - (right - left > 6 ? 1 : 0)), y(layer.y[index]!) - base);
      }
      context.fill();
      break;
    case 'segments':
      context.lineWidth = layer.width ?? 1.5;
      for (const [index, from] of layer.x.entries()) {
        context.moveTo(x(from), y(layer.y[index]!));
        context.lineTo(x(layer.toX[index]!), y(layer.toY[index]!));
      }
      context.stroke();
      break;
    case 'text':
      context.fillStyle = FAINT_INK;
      context.textAlign = 'center';
      context.textBaseline = 'middle';
      for (const [index, at] of layer.x.entries())
        context.fillText(abridged(layer.texts[index] ?? '', 40), x(at), y(layer.y[index]!));
      break;
    case 'span':
      context.fillStyle = cssOf(colour, 0.18);
      context.fillRect(x(layer.from), area.top, x(layer.to) - x(layer.from), area.height);
      break;
    case 'rule':
      paintRule(plot, layer);
      break;
    case 'raster':
      paintRaster(plot, layer);
      break;
    case 'cells':
      paintCells(plot, layer);
      break;
    case 'hexagons':
      paintHexagons(plot, layer);
      break;
    case 'arrows':
      paintArrows(plot, layer);
      break;
    case 'barbs':
      paintBarbs(plot, layer);
      break;
    default:
  }
  context.restore();
}

function paintRule({ context, area, x, y, fontSize }: PlotArea, { axis, at, note = '' }: LayerOf<'rule'>): void {
  const [left, top] = axis === 'x' ? [x(at), area.top] : [area.left, y(at)];
  context.setLineDash([5, 4]);
  context.moveTo(left, top);
  context.lineTo(axis === 'x' ? left : area.right, axis === 'x' ? area.bottom : top);
  context.stroke();
  if (!note) return;
  const text = abridged(note, 60);
  const { width } = context.measureText(text);
  const start = left + width + 10 < area.right ? left + 6 : left - 6 - width;
  const ink = context.fillStyle;
  // A backing, since the data may run just there.
  context.fillStyle = `${PAPER}d0`;
  context.fillRect(start - 2, top + 2, width + 4, 1.35 * fontSize);
  context.fillStyle = ink;
  context.textAlign = 'left';
  context.textBaseline = 'top';
  context.fillText(text, start, top + 4);
}

function paintCells({ context, x, y }: PlotArea, { rows }: LayerOf<'cells'>): void {
  const known = rows.flat().filter((value) => value !== null);
  const [low, high] = [
    known.reduce((a, b) => Math.min(a, b), Infinity),
    known.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const [row, values] of rows.entries()) {
    for (const [column, value] of values.entries()) {
      if (value === null) continue;
      const share = (value - low) / (high - low || 1);
      context.fillStyle = shadeOf(share);
      context.fillRect(
        x(column - 0.49),
        y(row - 0.48),
        x(column + 0.49) - x(column - 0.49),
        y(row + 0.48) - y(row - 0.48),
      );
      context.fillStyle = share > 0.45 ? PAPER : INK;
      context.fillText(value.toFixed(2), x(column), y(row));
    }
  }
}

function paintHexagons({ context, x, y }: PlotArea, layer: LayerOf<'hexagons'>): void {
  const most = Math.max(...layer.counts);
  for (const [index, count] of layer.counts.entries()) {
    context.beginPath();
    for (let corner = 0; corner < 6; corner++) {
      const angle = (corner * Math.PI) / 3;
      context.lineTo(
        x(layer.x[index]! + layer.radiusX * Math.sin(angle)),
        y(layer.y[index]! + layer.radiusY * Math.cos(angle)),
      );
    }
    context.fillStyle = shadeOf((count - 1) / (most - 1 || 1));
    context.fill();
  }
}
