import { formatNumber } from '../numeric/format.js';
import { edgesOf, type LayerOf } from './figure.js';
import type { PlotArea } from './plot-area.js';
import { divergingShadeOf, FAINT_INK, shadeOf } from './theme.js';

/** How much room the scale of shades needs at the right of its panel, in ems. */
export const SHADE_SCALE_EMS = 7;

const MASKED = '#d9cfbd';

/** `labels` are evenly spaced from its top to its foot. */
export function paintShadeScale({ context, area, fontSize }: PlotArea, labels: string[], colourOf = shadeOf): void {
  const left = area.right + 0.7 * fontSize;
  for (let row = 0; row < area.height; row++) {
    context.fillStyle = colourOf(1 - row / area.height);
    context.fillRect(left, Math.round(area.top) + row, fontSize, 1);
  }
  context.fillStyle = FAINT_INK;
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  for (const [index, label] of labels.entries()) {
    const share = 0.02 + (0.96 * index) / (labels.length - 1);
    context.fillText(label, left + 1.4 * fontSize, area.top + share * area.height);
  }
}

const coloursOf = ({ diverging }: LayerOf<'raster'>) => (diverging ? divergingShadeOf : shadeOf);

export function paintRasterScale(plot: PlotArea, layer: LayerOf<'raster'>): void {
  const { low, high } = layer;
  // As many digits as it takes to tell the ends apart.
  const digits = Math.min(7, 3 + Math.max(0, Math.floor(Math.log10(Math.max(-low, high) / (high - low || Infinity)))));
  const label = (value: number) =>
    Math.abs(value) >= 1e5 ? value.toExponential(digits - 1) : formatNumber(value, digits);
  paintShadeScale(plot, layer.scaleLabels ?? [high, (low + high) / 2, low].map(label), coloursOf(layer));
}

export function paintRaster({ context, x, y }: PlotArea, layer: LayerOf<'raster'>): void {
  const { rows, low, high } = layer;
  // Whole pixels, or seams would show between the cells.
  const [xs, ys] = [
    edgesOf(layer.x).map((edge) => Math.round(x(edge))),
    edgesOf(layer.y).map((edge) => Math.round(y(edge))),
  ];
  for (const [row, values] of rows.slice(0, layer.y.length).entries()) {
    for (const [column, value] of values.slice(0, layer.x.length).entries()) {
      const share = value === null ? NaN : Math.min(1, Math.max(0, (value - low) / (high - low || 1)));
      context.fillStyle = Number.isNaN(share) ? MASKED : coloursOf(layer)(share);
      context.fillRect(xs[column]!, ys[row]!, xs[column + 1]! - xs[column]!, ys[row + 1]! - ys[row]!);
    }
  }
}
