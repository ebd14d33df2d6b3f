import type { AppliedTolerance } from '../compare/tolerance.js';
import { formatNumber } from '../numeric/format.js';

/** `0.1 %`, `±0.5`, `3 significant digits` */
export function describeTolerance({ tolerance, tolerance_type, at_most }: AppliedTolerance): string {
  if (at_most !== undefined) return `at most ±${formatNumber(at_most)}`;
  if (tolerance_type === 'significant_digits') return `${tolerance} significant digits`;
  if (tolerance_type === 'percent') return `${tolerance} %`;
  return tolerance === 0 ? 'exact' : `±${tolerance}`;
}
