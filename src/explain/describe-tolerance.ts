import type { AppliedTolerance } from '../compare/tolerance.js';
import { formatNumber } from '../numeric/format.js';

/** `0.1 %`, `±0.5`, `3 significant digits`, `2 % of the range` */
export function describeTolerance({ tolerance, tolerance_type, at_most, last_digit }: AppliedTolerance): string {
  if (at_most !== undefined) return `at most ±${formatNumber(at_most)}`;
  return {
    percent: `${tolerance} %`,
    absolute: tolerance === 0 ? 'exact' : `±${tolerance}`,
    significant_digits: `${tolerance} significant digits`,
    range: `${tolerance} % of the range`,
    balanced: `${tolerance} % balanced${last_digit ? `, or the last printed digit, ${last_digit}` : ''}`,
  }[tolerance_type];
}
