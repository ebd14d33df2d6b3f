import type { Tolerance } from '../compare/tolerance.js';

/** `0.1 %`, `±0.5`, `3 significant digits` */
export function describeTolerance({ tolerance, tolerance_type }: Tolerance): string {
  if (tolerance_type === 'significant_digits') return `${tolerance} significant digits`;
  if (tolerance_type === 'percent') return `${tolerance} %`;
  return tolerance === 0 ? 'exact' : `±${tolerance}`;
}
