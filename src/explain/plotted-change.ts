import type { Change, Section } from './change.js';
import type { Plot } from './chart-data.js';

/** A change, with what its picture can be made from. */
export interface PlottedChange {
  change: Change;
  plot?: Plot;
  section?: () => Section | undefined;
}
