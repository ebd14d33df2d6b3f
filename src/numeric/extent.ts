/** Of the finite numbers: how far the highest lies above the lowest, and the largest magnitude. NaN if there are none. */
export function extentOf(numbers: Float64Array): { range: number; size: number } {
  let low = Infinity;
  let high = -Infinity;
  for (const number of numbers) {
    if (!Number.isFinite(number)) continue;
    if (number < low) low = number;
    if (number > high) high = number;
  }
  return low <= high ? { range: high - low, size: Math.max(high, -low) } : { range: NaN, size: NaN };
}
