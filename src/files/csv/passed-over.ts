const MOST_RUNS = 5;
const MOST_TEXTS = 3;
const MOST_CHARACTERS = 60;

/** Some lines of a text. However many they are, it keeps only enough to point at them. */
export class LineSample {
  count = 0;
  last = 0;
  /** The first runs of adjacent lines. */
  readonly runs: { first: number; last: number }[] = [];
  /** How the first lines start. */
  readonly texts: string[] = [];

  add(line: number, text?: string): void {
    this.addRun(line, line);
    this.count++;
    this.last = line;
    if (text !== undefined && this.texts.length < MOST_TEXTS) this.texts.push(startOf(text));
  }

  /** Takes in lines that all lie below these. */
  addAll({ runs, count, last }: LineSample): void {
    for (const run of runs) this.addRun(run.first, run.last);
    this.count += count;
    this.last = last;
  }

  private addRun(first: number, last: number): void {
    const above = this.runs.at(-1);
    if (above?.last === first - 1) above.last = last;
    else if (this.runs.length < MOST_RUNS) this.runs.push({ first, last });
  }
}

function startOf(text: string): string {
  const characters = Array.from(text.slice(0, 4 * MOST_CHARACTERS).replace(/\s+/g, ' '));
  return characters.slice(0, MOST_CHARACTERS).join('') + (characters.length > MOST_CHARACTERS ? '…' : '');
}

/** All that a text holds beside its table and its summaries, but for blank lines and padding above the heading. */
export class PassedOver {
  readonly titles = new LineSample();
  readonly commentsAbove = new LineSample();
  readonly commentsInside = new LineSample();
  /** Lines above the table that have cells of numbers, and are no summaries. */
  readonly numbers = new LineSample();
  /** Empty rows that have data below them. They may be rows of NaN. */
  readonly gaps = new LineSample();
  /** Empty rows below the last row of data. */
  padding = new LineSample();
  /** The first number of a column that only counts the rows. */
  rowNumbersFrom?: number;
}
