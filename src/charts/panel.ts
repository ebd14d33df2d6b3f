import type { Chart, ChartConfiguration, LegendItem, Plugin, Scale } from 'chart.js';
import { scaleOptions } from './axes.js';
import { datasetsOf } from './datasets.js';
import type { Colour, Layer, Panel } from './figure.js';
import { paintMarks } from './marks.js';
import { SHADE_SCALE_EMS } from './shades.js';
import { abridged, cssOf, fontOf, INK, PAPER } from './theme.js';

export interface PanelStyle {
  fontSize: number;
  width: number;
  /** Whether the panel stands in a column of panels whose plots must line up. */
  isStacked: boolean;
}

const MOST_LEGEND_ITEMS = 30;
const PADDING = 6;

/** The Chart.js configuration that draws a panel. */
export function configure(panel: Panel, style: PanelStyle): ChartConfiguration {
  let next = 0;
  const colours = panel.layers.map(({ colour, label }): Colour => colour ?? (label === undefined ? 0 : next++));
  const kind = panel.layers[0]?.kind;
  const chart =
    kind === 'wedge'
      ? pie(panel, colours)
      : kind === 'boxes' || kind === 'violins'
        ? distributions(panel, colours, style)
        : plot(panel, colours, style);

  const { fontSize, width } = style;
  const position = panel.legend ?? (panel.layers.some(({ label }) => label) ? 'top' : 'none');
  const labelChars = Math.floor(((position === 'right' ? 0.42 : 0.9) * width) / (0.6 * fontSize)) - 4;
  const items = panel.layers.flatMap((layer, index) =>
    layer.label ? [legendItem(layer, colours[index]!, labelChars)] : [],
  );
  const shown =
    items.length > MOST_LEGEND_ITEMS
      ? [
          ...items.slice(0, MOST_LEGEND_ITEMS - 1),
          { text: `and ${items.length - MOST_LEGEND_ITEMS + 1} more`, fillStyle: PAPER, lineWidth: 0, fontColor: INK },
        ]
      : items;
  const hasShades = panel.layers.some((layer) => layer.kind === 'hexagons' || layer.kind === 'raster');
  return {
    ...chart,
    options: {
      ...chart.options,
      layout: {
        padding: {
          left: PADDING,
          top: PADDING,
          bottom: PADDING,
          right: fontSize * (hasShades ? SHADE_SCALE_EMS : 1.5),
        },
        autoPadding: false,
      },
      plugins: {
        filler: { drawTime: 'beforeDatasetDraw' },
        title: {
          display: Boolean(panel.title),
          text: abridged(panel.title ?? '', Math.floor(width / (0.6 * fontSize))),
          color: INK,
          font: fontOf(fontSize),
          padding: 4,
        },
        legend: {
          display: position !== 'none',
          position: position === 'right' ? 'right' : 'top',
          align: position === 'right' ? 'start' : 'end',
          maxWidth: position === 'right' ? width * 0.48 : width,
          labels: {
            font: fontOf(fontSize - 1),
            usePointStyle: true,
            pointStyleWidth: items.some(({ pointStyle }) => pointStyle === 'circle') ? undefined : 1.5 * fontSize,
            boxHeight: 0.6 * fontSize,
            generateLabels: () => shown,
          },
        },
      },
    },
  };
}

function legendItem(layer: Layer, colour: Colour, mostChars: number): LegendItem {
  const [{ borderDash, backgroundColor, borderWidth, pointStyle } = {}] = datasetsOf(layer, colour);
  const isLine = layer.kind === 'line' || layer.kind === 'rule' || layer.kind === 'segments';
  return {
    text: abridged(layer.label!, mostChars),
    fontColor: INK,
    strokeStyle: cssOf(colour),
    fillStyle: layer.kind === 'span' ? cssOf(colour, 0.18) : (backgroundColor as string),
    lineWidth: isLine ? 2.5 : (borderWidth as number),
    lineDash: (borderDash as number[] | undefined) ?? [],
    pointStyle: isLine ? 'line' : (pointStyle as LegendItem['pointStyle']),
  };
}

function axesOf({ x = {}, y = {}, grid = true, leftMargin = 0 }: Panel, { fontSize, width, isStacked }: PanelStyle) {
  const style = {
    fontSize,
    grid,
    width: isStacked ? 6.5 * fontSize : undefined,
    leastWidth: leftMargin * width - PADDING,
  };
  return { x: scaleOptions(x, 'x', style), y: scaleOptions(y, 'y', style) };
}

function plot(panel: Panel, colours: Colour[], style: PanelStyle): ChartConfiguration {
  // Chart.js draws the dataset of the lowest order last.
  const sets = panel.layers.flatMap((layer, index) =>
    datasetsOf(layer, colours[index]!).map((dataset) => ({
      dataset: { ...dataset, order: -index },
      layer,
      colour: colours[index]!,
    })),
  );
  const marks: Plugin = {
    id: 'marks',
    afterDatasetDraw(chart, { index }) {
      paintMarks(chart, sets[index]!.layer, sets[index]!.colour, style.fontSize);
    },
  };
  return {
    type: 'line',
    data: { datasets: sets.map(({ dataset }) => dataset) },
    options: { scales: axesOf(panel, style) },
    plugins: panel.equalScales ? [marks, equalScales] : [marks],
  };
}

/** Once the plot's size is known, widens the range of whichever axis would otherwise be stretched. */
const equalScales: Plugin = {
  id: 'equal-scales',
  afterLayout({ scales, chartArea }: Chart) {
    const axes = [
      [scales.x!, chartArea.width],
      [scales.y!, chartArea.height],
    ] as [Scale, number][];
    const perPixel = Math.max(...axes.map(([{ min, max }, pixels]) => (max - min) / pixels));
    for (const [scale, pixels] of axes) {
      const middle = (scale.min + scale.max) / 2;
      [scale.min, scale.max] = [middle - (perPixel * pixels) / 2, middle + (perPixel * pixels) / 2];
      scale.configure();
    }
  },
};

function distributions(panel: Panel, colours: Colour[], style: PanelStyle): ChartConfiguration {
  const names = panel.x?.names ?? [];
  const datasets = panel.layers.map((layer, index) => {
    // A lone layer has no legend to need its colour, so each of its samples gets one.
    const paint = (opacity: number) =>
      panel.layers.length > 1 || layer.label
        ? cssOf(colours[index]!, opacity)
        : names.map((_, place) => cssOf(place, opacity));
    const data = 'samples' in layer ? layer.samples : [];
    return {
      data,
      backgroundColor: paint(0.35),
      borderColor: paint(1),
      borderWidth: 1.5,
      outlierBackgroundColor: paint(1),
      outlierRadius: 2.5,
      meanRadius: 3,
      meanBackgroundColor: INK,
      itemRadius: 0,
    };
  });
  const { x, y } = axesOf(panel, style);
  const category = {
    type: 'category',
    title: x.title,
    grid: { display: false },
    ticks: { color: INK, font: x.ticks!.font, autoSkip: false, maxRotation: 60 },
  };
  return {
    type: panel.layers[0]!.kind === 'boxes' ? 'boxplot' : 'violin',
    data: { labels: names.map((name) => abridged(name, 36)), datasets },
    options: { scales: { x: category, y: { ...y, beginAtZero: false } } },
  } as unknown as ChartConfiguration;
}

function pie({ layers }: Panel, colours: Colour[]): ChartConfiguration {
  const data = layers.map((layer) => (layer.kind === 'wedge' ? layer.size : 0));
  return {
    type: 'pie',
    data: { datasets: [{ data, backgroundColor: colours.map((colour) => cssOf(colour)), borderColor: PAPER }] },
  };
}
