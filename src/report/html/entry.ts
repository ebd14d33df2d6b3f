import type { ChartData, Pattern } from '../../explain/change.js';
import type { Tolerance } from '../../compare/tolerance.js';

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
  tolerance?: Tolerance;
  unit?: string;
  timeName?: string;
}
