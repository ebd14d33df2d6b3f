/** The lowest and the highest of some finite numbers. */
export class Extent {
  private low = Infinity;
  private high = -Infinity;

  constructor(private readonly counts?: (number: number) => boolean) {}

  add(numbers: Iterable<number>): this {
    let { low, high } = this;
    for (const number of numbers) {
      if ((number >= low && number <= high) || !Number.isFinite(number) || this.counts?.(number) === false) continue;
      if (number < low) low = number;
      if (number > high) high = number;
    }
    return Object.assign(this, { low, high });
  }

  /** NaN if there are no numbers, as is `size`. */
  get range(): number {
    return this.low <= this.high ? this.high - this.low : NaN;
  }

  /** The largest magnitude. */
  get size(): number {
    return this.low <= this.high ? Math.max(this.high, -this.low) : NaN;
  }
}

export const extentOf = (numbers: Iterable<number>): Extent => new Extent().add(numbers);
