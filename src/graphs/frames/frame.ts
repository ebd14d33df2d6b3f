import type { Figure } from '../../charts/figure.js';

/** The data of one result file. */
export interface Frame {
  path: string;
  identifiers: Identifiers;
  /** Every variable that holds numbers. A file of pairs has `initialization` and `computation`. */
  columns: Record<string, number[]>;
  /** A file of pairs, exactly: beyond 2^53 the numbers in `columns` are rounded. */
  pairs?: [bigint, bigint][];
  /** What `sorting` gave for this frame. */
  group?: unknown;
}

export type Identifiers = Record<string, string | number | boolean>;

/** What an `interpret*.mjs` module may export. Each function may be asynchronous. */
export interface Interpreter {
  /** Whether a file is a result file. */
  filter?: (path: string) => boolean | Promise<boolean>;
  toIdentifiers?: (path: string) => Identifiers | Promise<Identifiers>;
  /** Another spelling of `toIdentifiers`. */
  to_identifiers?: Interpreter['toIdentifiers'];
  /** The key by which frames are put in order and grouped: text, a number, or a list of them. */
  sorting?: (frame: Frame) => unknown;
}

export interface PlotOptions {
  /** Where to save the picture, if anywhere. */
  dest?: string;
  /** Whether to open it on the screen. */
  show: boolean;
  /** Whether to use large type. */
  large: boolean;
  /** Draws a figure as the three options above ask. */
  draw: (figure: Figure) => Promise<void>;
}

/** A module that makes a picture of frames. Its interpreter functions serve files that have no others. */
export interface Generator extends Interpreter {
  plot: (frames: Frame[], options: PlotOptions) => void | Promise<void>;
}
