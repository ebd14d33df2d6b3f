/** A picture as plain data, so that it can be stored in a report, checked against a schema and drawn anywhere. */
export interface Figure {
  title?: string;
  subtitle?: string;
  /** In pixels. */
  width?: number;
  height?: number;
  /** Panels fill a grid of this many columns, row by row. The default is 1. */
  columns?: number;
  panels: Panel[];
}

export interface Panel {
  title?: string;
  /** The height of the panel's row, relative to the other rows. The default is 1. */
  weight?: number;
  x?: Axis;
  y?: Axis;
  /** By default a legend stands on top if any layer has a label. */
  legend?: 'top' | 'right' | 'none';
  /** Drawn in order, so that the last lies on top. */
  layers: Layer[];
}

export interface Axis {
  label?: string;
  min?: number;
  max?: number;
  scale?: 'linear' | 'log';
  /** Names for the positions 0, 1, 2 and so on. */
  categories?: string[];
  /** A strftime format. Values on the axis are then days since 1970-01-01. */
  dateFormat?: string;
}

/** Null is a gap. */
export type Values = (number | null)[];

/** A role, or a place in the colour-blind-safe palette. By default each labelled layer takes the next place. */
export type Colour = 'expected' | 'actual' | 'alert' | 'muted' | number;

interface Styled {
  label?: string;
  colour?: Colour;
}

export type Layer = Styled &
  (
    | { kind: 'line'; x: number[]; y: Values; dashed?: boolean; width?: number; markers?: boolean }
    | { kind: 'points'; x: number[]; y: Values; radius?: number; shape?: 'circle' | 'ring' | 'cross' | 'triangle' }
    /** The area between two lines. */
    | { kind: 'band'; x: number[]; low: Values; high: Values }
    /** Bars from `base`, or from zero, to `y`, centred on `x`. `width` is in units of x. */
    | { kind: 'bars'; x: number[]; y: Values; base?: number[]; width?: number }
    /** Separate strokes, each from (x, y) to (toX, toY). */
    | { kind: 'segments'; x: number[]; y: number[]; toX: number[]; toY: number[]; width?: number }
    /** A dashed line across the whole panel at one value of an axis, with an optional note beside it. */
    | { kind: 'rule'; axis: 'x' | 'y'; at: number; note?: string }
    /** A shaded stretch of the x axis. */
    | { kind: 'span'; from: number; to: number }
    /** A box plot of raw values. */
    | { kind: 'box'; x: number; values: number[]; width?: number }
  );
