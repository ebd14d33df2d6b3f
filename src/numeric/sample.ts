const SIZE = 1001;

/** The finite values or, where there are many, 1,001 evenly ranked ones, which keep the extremes and the quartiles. */
export function representativeSample(values: ArrayLike<number>): number[] {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  if (sorted.length <= SIZE) return Array.from(sorted);
  return Array.from({ length: SIZE }, (_, rank) => sorted[Math.round((rank * (sorted.length - 1)) / (SIZE - 1))]!);
}
