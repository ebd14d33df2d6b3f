import type { Layer, Panel, Values } from '../charts/figure.js';

/** Gives panels one y range. Each on its own would draw doubled values just as it drew the old ones. */
export function withSharedY(panels: readonly Panel[]): Panel[] {
  const heights = panels.flatMap(({ layers }) => layers.flatMap(heightsOf)).filter((height) => height !== null);
  if (heights.length === 0) return [...panels];
  const covers: [number, number] = [heights.reduce((a, b) => Math.min(a, b)), heights.reduce((a, b) => Math.max(a, b))];
  return panels.map((panel) => ({ ...panel, y: { ...panel.y, covers } }));
}

/** The values that a layer needs on the y axis. */
function heightsOf(layer: Layer): Values {
  switch (layer.kind) {
    case 'band':
      return [...layer.low, ...layer.high];
    case 'bars':
      return [...layer.y, ...(layer.base ?? [0])];
    case 'segments':
      return [...layer.y, ...layer.toY];
    case 'hexagons':
      return layer.y.flatMap((y) => [y - layer.radiusY, y + layer.radiusY]);
    case 'boxes':
    case 'violins':
      return layer.samples.flat();
    default:
      return 'y' in layer ? layer.y : [];
  }
}
