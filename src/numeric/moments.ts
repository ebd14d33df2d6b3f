/** Of the finite numbers. NaN if there are none. */
export function finiteMean(numbers: ArrayLike<number>): number {
  let sum = 0;
  let count = 0;
  // eslint-disable-next-line @typescript-eslint/prefer-for-of -- an iterator takes twice as long over a typed array
  for (let row = 0; row < numbers.length; row++) {
    if (!Number.isFinite(numbers[row])) continue;
    sum += numbers[row]!;
    count++;
  }
  return sum / count;
}

/** The sample standard deviation of the finite numbers. NaN unless there are two. */
export function finiteDeviation(numbers: Float64Array): number {
  const finite = numbers.filter(Number.isFinite);
  const mean = finiteMean(finite);
  return finite.length > 1
    ? Math.sqrt(finite.reduce((sum, value) => sum + (value - mean) * (value - mean), 0) / (finite.length - 1))
    : NaN;
}
