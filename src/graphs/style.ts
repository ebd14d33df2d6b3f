import type { Axis, Figure } from '../charts/figure.js';

/** Matplotlib's settings, as far as they mean something here. */
export interface Style {
  xlabel?: string;
  ylabel?: string;
  xlim?: Limits;
  ylim?: Limits;
  xscale?: string;
  yscale?: string;
  xticks?: number[];
  yticks?: number[];
  xticklabels?: (string | number)[];
  yticklabels?: (string | number)[];
  grid?: boolean;
  /** `equal` or `auto`. */
  aspect?: string | number;
  /** Width and height in inches. */
  figsize?: [Positive, Positive];
  figwidth?: Positive;
  figheight?: Positive;
  dpi?: Positive;
  facecolor?: string;
  edgecolor?: string;
  /** False leaves out `facecolor` and `edgecolor`. */
  frameon?: boolean;
  /** The share of the width that lies left of the plot, as a number or as `left` in an object. */
  subplot_adjust?: unknown;
  /** Fit the margins to the labels, whatever `subplot_adjust` says. */
  tight_layout?: unknown;
  /** The same as `tight_layout`. */
  constrained_layout?: unknown;
  /** The labels of panels side by side are always in line. */
  align_labels?: unknown;
}

export type Limits = [number | null, number | null];

/** @exclusiveMinimum 0 */
export type Positive = number;

/** These take Python objects, or change nothing in a picture of one figure. */
export const IDLE_STYLE_KEYS = ['canvas', 'snap', 'transform', 'zorder'];

const WIDEST_MARGIN = 0.6;

export type Warn = (key: string, message: string) => void;

const LETTER_COLOURS: Record<string, string | undefined> = {
  b: 'blue',
  g: 'green',
  r: 'red',
  c: 'cyan',
  m: 'magenta',
  y: 'yellow',
  k: 'black',
  w: 'white',
};

export function styled(figure: Figure, style: Style, warn: Warn): Figure {
  const { dpi = 100, aspect = 'auto' } = style;
  const bounded = (key: string, value: number, least: number, most: number) => {
    if (value < least || value > most)
      warn(key, `It comes to ${Math.round(value)} pixels, and is kept between ${least} and ${most}.`);
    return Math.round(Math.min(most, Math.max(least, value)));
  };
  const colour = (key: 'facecolor' | 'edgecolor') => {
    const text = style[key]?.toLowerCase();
    if (text === undefined || text === 'none' || style.frameon === false) return undefined;
    const css = text.length === 1 ? LETTER_COLOURS[text] : text;
    if (css && /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]{3,20})$/.test(css)) return css;
    warn(key, `"${text}" is no CSS colour, and has no effect.`);
    return undefined;
  };
  if (![1, 'equal', 'auto'].includes(aspect)) warn('aspect', 'Only "equal" and "auto" have an effect here.');
  const leftMargin = leftMarginOf(style, warn);
  const [x, y] = [axisStyle('x', style, warn), axisStyle('y', style, warn)];
  return {
    ...figure,
    width: bounded('figsize', (style.figwidth ?? style.figsize?.[0] ?? 10) * dpi, 200, 4000),
    height: bounded('figsize', (style.figheight ?? style.figsize?.[1] ?? 6) * dpi, 150, 4000),
    fontSize: bounded('dpi', 0.14 * dpi, 6, 48),
    background: colour('facecolor'),
    border: colour('edgecolor'),
    panels: figure.panels.map((panel) => ({
      ...panel,
      leftMargin,
      grid: style.grid ?? panel.grid,
      equalScales: aspect === 'equal' || aspect === 1 || panel.equalScales,
      x: { ...panel.x, ...x },
      y: { ...panel.y, ...y },
    })),
  };
}

/** RuFaS passes one value to Matplotlib's `subplots_adjust`, whose first parameter is `left`. */
function leftMarginOf({ subplot_adjust: margins, ...style }: Style, warn: Warn): number | undefined {
  if (margins === undefined || margins === null || style.tight_layout || style.constrained_layout) return undefined;
  const { left, ...others }: { left?: unknown } = typeof margins === 'object' ? margins : { left: margins };
  const isUsable = typeof left === 'number' && left >= 0 && left <= WIDEST_MARGIN;
  if (!isUsable || Object.keys(others).length > 0)
    warn('subplot_adjust', `Only a left margin from 0 to ${WIDEST_MARGIN} has an effect here.`);
  return isUsable ? left : undefined;
}

function axisStyle(axis: 'x' | 'y', style: Style, warn: Warn): Axis {
  const scale = style[`${axis}scale`];
  if (scale && scale !== 'linear' && scale !== 'log')
    warn(`${axis}scale`, 'Only "linear" and "log" have an effect here.');
  const [from, to] = (style[`${axis}lim`] ?? []).map((limit) => limit ?? undefined);
  const reversed = from !== undefined && to !== undefined && from > to;
  const settings: Axis = {
    label: style[`${axis}label`],
    min: reversed ? to : from,
    max: reversed ? from : to,
    reversed: reversed || undefined,
    scale: scale === 'log' ? 'log' : undefined,
    ticks: style[`${axis}ticks`],
    names: style[`${axis}ticklabels`]?.map(String),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}
