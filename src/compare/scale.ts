// What the tolerance types `range` and `balanced` need to know of a series.
import { Column, extentOfColumn } from '../results/column.js';
import type { Sides } from './columns.js';
import type { CellRule } from './rules.js';

/** A series that hardly varies would otherwise be held to its rounding errors. */
const LEAST_RANGE = 0.001;
const FEWEST_DECIMALS = 2;

export function withScale(rule: CellRule, columns: Sides<Column>): CellRule {
  const { tolerance } = rule;
  if (tolerance.tolerance_type !== 'range' && tolerance.tolerance_type !== 'balanced') return rule;
  const { range, size } = extentOfColumn(columns.expected);
  if (Number.isNaN(size)) return rule;
  const last_digit = tolerance.tolerance_type === 'balanced' && rule.isPrinted ? lastDigitOf(columns) : undefined;
  return {
    ...rule,
    tolerance: { ...tolerance, range: range === 0 ? size : Math.max(range, LEAST_RANGE * size), last_digit },
  };
}

/** If both sides print every number with the same decimals, 0.500 against 0.501 may be one number, rounded two ways. */
function lastDigitOf({ expected, actual }: Sides<Column>): number | undefined {
  const decimals = new Set<number | undefined>();
  for (const column of [expected, actual]) {
    for (let row = 0; row < column.length && decimals.size < 2; row++)
      if (Number.isFinite(column.numberAt(row)))
        decimals.add(/^-?\d+\.(\d+)$/.exec(column.spelling(row)!)?.[1]!.length);
  }
  const [only = 0] = decimals;
  // One number shows a fixed format only by a zero that could have been left out.
  const isFixed = expected.length > 1 || [expected, actual].some((column) => column.spelling(0)?.endsWith('0'));
  return decimals.size === 1 && only >= FEWEST_DECIMALS && isFixed ? Number(`1e-${only}`) : undefined;
}
