import type { Verdict } from '../compare/verdict.js';
import { haveOtherTimeGrids } from './curves.js';

const OTHER_TIME_GRIDS =
  'The two runs took different time steps, so their rows do not correspond, and much of what follows may be no real change. To compare curves in place of rows, set "time_tolerance" (--time-tolerance), such as to "0.5%".';

/** What a reader should know first, since it may be why the domain fails. */
export function adviceOn(verdict: Verdict): string[] {
  return haveOtherTimeGrids(verdict) ? [OTHER_TIME_GRIDS] : [];
}
