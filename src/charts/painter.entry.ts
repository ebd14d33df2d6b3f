import { BoxAndWiskers, BoxPlotController, Violin, ViolinController } from '@sgratzl/chartjs-chart-boxplot';
import type { ChartConfiguration } from 'chart.js';
import { ChartJSNodeCanvas, type MimeType } from 'chartjs-node-canvas';
import { PNG } from 'pngjs';
import { loadCanvasKit } from './canvas-adapter.js';
import type { Figure } from './figure.js';
import { configure } from './panel.js';
import { abridged, cssFontOf, FAINT_INK, INK, PAPER } from './theme.js';

await loadCanvasKit();

const DEFAULTS = { width: 1000, height: 600, fontSize: 14, columns: 1 };
const RGBA = 4;
/** What the canvas package calls its unencoded pixels. The types of chartjs-node-canvas leave it out. */
const RAW_PIXELS = 'raw' as MimeType;

interface Tile {
  left: number;
  top: number;
  width: number;
  height: number;
  chart: ChartConfiguration;
}

/** Draws the heading and each panel as a chart of its own, and puts them together as a PNG. */
export function paint(figure: Figure): Buffer {
  const { width = DEFAULTS.width, height = DEFAULTS.height, background = PAPER, border } = figure;
  const picture = new PNG({ width, height });
  for (const tile of tilesOf(figure, width, height)) {
    const canvas = new ChartJSNodeCanvas({
      width: tile.width,
      height: tile.height,
      chartCallback: (chart) => {
        chart.register(BoxPlotController, BoxAndWiskers, ViolinController, Violin);
      },
    });
    const paper = {
      id: 'paper',
      beforeDraw({ ctx: context }: { ctx: CanvasRenderingContext2D }) {
        for (const colour of [PAPER, background]) {
          context.fillStyle = colour;
          context.fillRect(0, 0, tile.width, tile.height);
        }
        context.strokeStyle = border ?? background;
        if (border) context.strokeRect(1 - tile.left, 1 - tile.top, width - 2, height - 2);
      },
    };
    const drawn = canvas.renderToBufferSync(
      { ...tile.chart, plugins: [paper, ...(tile.chart.plugins ?? [])] },
      RAW_PIXELS,
    );
    const rowBytes = tile.width * RGBA;
    for (let row = 0; row < tile.height; row++)
      drawn.copy(picture.data, ((tile.top + row) * width + tile.left) * RGBA, row * rowBytes, (row + 1) * rowBytes);
  }
  // Flat colours compress well without a filter, which in JavaScript would take longer than the drawing.
  return PNG.sync.write(picture, { filterType: 0, deflateLevel: 4, deflateStrategy: 0 });
}

function tilesOf(figure: Figure, width: number, height: number): Tile[] {
  const { panels, fontSize = DEFAULTS.fontSize, columns = DEFAULTS.columns } = figure;
  const lines = [
    { text: figure.title, size: Math.round(fontSize * 1.25), colour: INK },
    { text: figure.subtitle, size: fontSize, colour: FAINT_INK },
  ].filter(({ text }) => text);
  const lineHeight = Math.round(fontSize * 1.7);
  const headingHeight = lines.length ? Math.min(lines.length * lineHeight + 10, height >> 1) : 0;
  const write = ({ ctx: context }: { ctx: CanvasRenderingContext2D }) => {
    for (const [index, { text = '', size, colour }] of lines.entries()) {
      context.font = cssFontOf(size);
      context.fillStyle = colour;
      const share = (width - 28) / context.measureText(text).width;
      context.fillText(
        share < 1 ? abridged(text, Math.floor(share * text.length) - 2) : abridged(text, Infinity),
        14,
        (index + 1) * lineHeight + 2,
      );
    }
  };
  const blank = (plugins: ChartConfiguration['plugins']): ChartConfiguration => ({
    type: 'pie',
    data: { datasets: [] },
    plugins,
  });
  const heading = {
    left: 0,
    top: 0,
    width,
    height: headingHeight,
    chart: blank([{ id: 'heading', afterDraw: write }]),
  };

  const weights = panels.filter((_, index) => index % columns === 0).map(({ weight = 1 }) => weight);
  const total = (count: number) => weights.slice(0, count).reduce((sum, weight) => sum + weight, 0);
  const rowTop = (row: number) =>
    headingHeight + Math.round(((height - headingHeight) * total(row)) / total(weights.length));
  const columnLeft = (column: number) => Math.round((width * column) / columns);
  const cells = Array.from({ length: weights.length * columns }, (_, index): Tile => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const size = { width: columnLeft(column + 1) - columnLeft(column), height: rowTop(row + 1) - rowTop(row) };
    const panel = panels[index];
    const chart = panel
      ? configure(panel, {
          fontSize,
          width: size.width,
          isStacked: columns === 1 && panels.length > 1 && !panel.y?.names,
        })
      : blank([]);
    return { left: columnLeft(column), top: rowTop(row), ...size, chart };
  });
  return [heading, ...cells].filter((tile) => tile.height > 0);
}
