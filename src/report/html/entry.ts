import type { AppliedTolerance } from '../../compare/tolerance.js';
import type { ChartData, Pattern } from '../../explain/change.js';

/** One change, as the page hands it to its script. */
export interface Entry {
  /** Of its group. */
  heading: string;
  name: string;
  domain: string;
  pattern: Pattern;
  sentence: string;
  facts: [label: string, text: string][];
  chart?: ChartData;
  /** The picture of a grid or an ensemble, as the address of its data. */
  picture?: string;
  tolerance?: AppliedTolerance;
  unit?: string;
  timeName?: string;
}
