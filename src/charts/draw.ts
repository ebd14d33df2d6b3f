import { shippedUrl } from '../files/shipped.js';
import type { Figure } from './figure.js';

/** A figure as a PNG. The painter is a bundle of its own, so that a run with no charts never loads it. */
export async function drawFigure(figure: Figure): Promise<Buffer> {
  const { paint } = (await import(shippedUrl('painter.js').href)) as { paint: (figure: Figure) => Buffer };
  return paint(figure);
}
