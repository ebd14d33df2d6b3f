import { PNG } from 'pngjs';

export const BLUE = [0, 114, 178];
export const ORANGE = [230, 159, 0];
export const VERMILION = [213, 94, 0];

/** Where a picture has a colour, or one near it. */
export function pixelsOf(png: Buffer, colour: number[], reach = 40) {
  const { width, height, data } = PNG.sync.read(png);
  const found: { x: number; y: number }[] = [];
  for (let at = 0; at < data.length; at += 4) {
    const distance =
      Math.abs(data[at] - colour[0]) + Math.abs(data[at + 1] - colour[1]) + Math.abs(data[at + 2] - colour[2]);
    if (distance <= reach && data[at + 3] === 255)
      found.push({ x: ((at / 4) % width) / width, y: Math.floor(at / 4 / width) / height });
  }
  return found;
}

/** The bounds of some pixels, as shares of the picture's width and height. */
export function boundsOf(pixels: { x: number; y: number }[]) {
  const extreme = (key: 'x' | 'y', pick: typeof Math.min) =>
    pixels.reduce((best, pixel) => pick(best, pixel[key]), pixels[0]?.[key]);
  return {
    left: extreme('x', Math.min),
    right: extreme('x', Math.max),
    top: extreme('y', Math.min),
    bottom: extreme('y', Math.max),
  };
}
