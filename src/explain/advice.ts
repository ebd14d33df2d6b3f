import type { Verdict } from '../compare/verdict.js';
import type { Change } from './change.js';
import { haveOtherTimeGrids } from './curves.js';

const OTHER_TIME_GRIDS =
  'The two runs took different time steps, so their rows do not correspond, and much of what follows may be no real change. To compare curves in place of rows, set "time_tolerance" (--time-tolerance), such as to "0.5%".';

const CHAOS =
  'This looks like chaos: a difference in the last digits grows until the runs share nothing. Another order of summation does that, but so does a tiny real change. If this one is harmless, "driftgate calibrate --variant" proposes a rule that compares up to a time.';

/** What a reader should know first, since it may be why the domain fails. */
export function adviceOn(verdict: Verdict, changes: readonly Change[]): string[] {
  return [
    haveOtherTimeGrids(verdict) ? OTHER_TIME_GRIDS : [],
    changes.some(({ pattern }) => pattern === 'rounding_growth') ? CHAOS : [],
  ].flat();
}
