import type { Chart } from 'chart.js';

/** A chart's canvas, with the pixel at which each value lies. */
export interface PlotArea {
  context: CanvasRenderingContext2D;
  area: Chart['chartArea'];
  x: (value: number) => number;
  y: (value: number) => number;
  fontSize: number;
}
