// Stands in for the native `canvas` package, which chartjs-node-canvas asks for and a portable bundle cannot hold.
import CanvasKitInit, { type CanvasKit } from 'canvaskit-wasm';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { shippedUrl } from '../files/shipped.js';
import { FONT_FAMILY } from './theme.js';

let kit: CanvasKit | undefined;

/** Must have finished before the first canvas is made. */
export async function loadCanvasKit(): Promise<void> {
  kit = await CanvasKitInit({ locateFile: () => fileURLToPath(shippedUrl('canvaskit.wasm')) });
  // Fonts are shared by all canvases, and live as long as the one that loaded them.
  kit.MakeCanvas(1, 1).loadFont(readFileSync(shippedUrl('DejaVuSans.ttf')), { family: FONT_FAMILY });
}

/** How far below the anchor the baseline lies, in em. */
const BASELINE_DROP: Partial<Record<CanvasTextBaseline, number>> = {
  top: 0.8,
  hanging: 0.7,
  middle: 0.33,
  bottom: -0.22,
};
const SHARE_TO_THE_LEFT: Partial<Record<CanvasTextAlign, number>> = { center: 0.5, right: 1, end: 1 };

/** CanvasKit's context does not know its canvas, and always writes from the left, on the baseline. */
function completed(context: CanvasRenderingContext2D, canvas: object): CanvasRenderingContext2D {
  const saved: Pick<CanvasTextDrawingStyles, 'textAlign' | 'textBaseline'>[] = [];
  const own = {
    canvas,
    textAlign: 'left' as CanvasTextAlign,
    textBaseline: 'alphabetic' as CanvasTextBaseline,
    save() {
      saved.push({ textAlign: own.textAlign, textBaseline: own.textBaseline });
      context.save();
    },
    restore() {
      Object.assign(own, saved.pop());
      context.restore();
    },
    fillText(text: string, x: number, y: number) {
      if (text === '') return;
      const size = Number(/([\d.]+)px/.exec(context.font)?.[1]);
      const left = x - context.measureText(text).width * (SHARE_TO_THE_LEFT[own.textAlign] ?? 0);
      context.fillText(text, Math.round(left), Math.round(y + size * (BASELINE_DROP[own.textBaseline] ?? 0)));
    },
  };
  return new Proxy(own, {
    get(_, key) {
      const value: unknown = Reflect.get(key in own ? own : context, key);
      return typeof value === 'function' && !(key in own) ? (value.bind(context) as unknown) : value;
    },
    set: (_, key, value) => Reflect.set(key in own ? own : context, key, value) || true,
  }) as unknown as CanvasRenderingContext2D;
}

function createCanvas(width: number, height: number) {
  const surface = kit!.MakeCanvas(width, height);
  const canvas = {
    width,
    height,
    getContext: () => context,
    /** The RGBA pixels. WebAssembly memory is not collected, so the surface is freed once its chart is done with it. */
    toBuffer() {
      queueMicrotask(() => {
        surface.dispose();
      });
      const { data } = context.getImageData(0, 0, width, height);
      return Buffer.from(data.buffer, data.byteOffset, data.length);
    },
  };
  const context: CanvasRenderingContext2D = completed(surface.getContext('2d')!, canvas);
  return canvas;
}

export const freshRequire = () => ({ createCanvas });
