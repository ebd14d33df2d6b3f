import { formatNumber } from '../numeric/format.js';
import type { LayerOf } from './figure.js';
import type { PlotArea } from './plot-area.js';

/** Calls `paint` for each vector, with the origin at its foot and the x axis along it. */
function alongEach({ context, x, y }: PlotArea, layer: LayerOf<'arrows'>, paint: (size: number) => void): void {
  for (const [index, at] of layer.x.entries()) {
    const [u, v] = [layer.u[index]!, layer.v[index]!];
    context.save();
    context.translate(x(at), y(layer.y[index]!));
    context.rotate(Math.atan2(-v, u));
    paint(Math.hypot(u, v));
    context.restore();
  }
}

function path(context: CanvasRenderingContext2D, ...points: [number, number][]): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
}

export function paintArrows(plot: PlotArea, layer: LayerOf<'arrows'>): void {
  const { context, area } = plot;
  const longest = Math.max(...layer.u.map((u, index) => Math.hypot(u, layer.v[index]!)));
  const reach = Math.min(area.height * 0.3, area.width * 0.09);
  const arrow = (size: number) => {
    const tip = (size / (longest || 1)) * reach;
    const head = Math.min(9, tip);
    path(context, [0, 0], [tip - head / 2, 0]);
    context.stroke();
    path(context, [tip, 0], [tip - head, head / 2.5], [tip - head, -head / 2.5]);
    context.fill();
  };
  alongEach(plot, layer, arrow);

  context.translate(area.left + 12, area.top + 16);
  arrow(longest);
  context.textAlign = 'left';
  context.textBaseline = 'middle';
  context.fillText(formatNumber(longest, 3), reach + 8, 0);
}

const STAFF = 46;
const FEATHER = 16;
const SPACING = 6;

/** As on a weather map: the staff points to where the wind comes from, with 50 for a flag, 10 for a barb, 5 for half of one. */
export function paintBarbs(plot: PlotArea, layer: LayerOf<'barbs'>): void {
  const { context } = plot;
  alongEach(plot, layer, (size) => {
    let fives = Math.min(Math.round(size / 5), 59);
    if (fives === 0) {
      context.beginPath();
      context.arc(0, 0, 5, 0, 2 * Math.PI);
      context.stroke();
      return;
    }
    path(context, [0, 0], [-STAFF, 0]);
    context.stroke();
    for (let at = fives === 1 ? SPACING - STAFF : -STAFF; fives > 0; at += SPACING) {
      const worth = fives >= 10 ? 10 : Math.min(fives, 2);
      if (worth === 10) {
        path(context, [at, 0], [at, -FEATHER], [(at += SPACING), 0]);
        context.fill();
      } else {
        path(context, [at, 0], [at - 2.5 * worth, (-FEATHER * worth) / 2]);
        context.stroke();
      }
      fives -= worth;
    }
  });
}
