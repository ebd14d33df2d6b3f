// An ensemble in the form in which it is stored and tested: a pool with a variable for each series, and in it a row
// `[seed, ...STATISTICS]` for each seed that wrote the series.
import { DriftgateError } from '../../files/problems.js';
import { finiteMean } from '../../numeric/moments.js';
import { Column } from '../../results/column.js';
import type { Band, Pool, Variable } from '../../results/pool.js';
import { numberOf, type Value } from '../../results/value.js';
import { STATISTICS, type SeedSummary, type SeriesSummary, type Statistic } from './summary.js';

/** Enough that rounding lies far inside any tolerance. Both sides are rounded alike. */
const DIGITS = { statistics: 10, band: 5 };

const rounded = (value: number, digits: number): number | null =>
  Number.isFinite(value) ? Number(value.toPrecision(digits)) : null;

export function sampleOf(summaries: readonly SeedSummary[], seeds: readonly number[]): Pool {
  const names = new Set(summaries.flatMap(({ series }) => [...series.keys()]));
  refuseStrangers(names, summaries);
  return new Map(
    Array.from(names, (name) => {
      const ofSeeds = summaries.map(({ series }) => series.get(name));
      const written = ofSeeds.filter((summary) => summary !== undefined);
      const values = new SeedRows(
        seeds.filter((_, index) => ofSeeds[index]),
        written,
      );
      return [name, { values, metadata: { units: written[0]!.units, band: bandOf(written) } }];
    }),
  );
}

/** Where a file's name holds its seed, so do its variables' names, and each would be a sample of one. */
function refuseStrangers(names: ReadonlySet<string>, summaries: readonly SeedSummary[]): void {
  const written = summaries.reduce((count, { series }) => count + series.size, 0);
  if (names.size === 0 || written > names.size) return;
  throw new DriftgateError({
    message: `No two seeds wrote a variable of the same name, such as "${[...names][0]!}".`,
    remedy: 'If the file is named after the seed, say so in "results", as in "out/run_{seed}.csv".',
  });
}

class SeedRows extends Column {
  constructor(
    private readonly seeds: readonly number[],
    private readonly summaries: readonly SeriesSummary[],
  ) {
    super();
  }

  get length(): number {
    return this.seeds.length;
  }

  at(row: number): Value | undefined {
    const statistics = this.summaries[row]?.statistics;
    return statistics && [this.seeds[row]!, ...Array.from(statistics, (value) => rounded(value, DIGITS.statistics))];
  }

  spelling(row: number): string | undefined {
    return row < this.length ? JSON.stringify(this.at(row)) : undefined;
  }
}

/** From the lowest seed to the highest. Runs of another length are stretched to the longest. */
function bandOf(summaries: readonly SeriesSummary[]): Band | undefined {
  const { along, outline: longest } = summaries.reduce((most, each) =>
    each.outline.length > most.outline.length ? each : most,
  );
  if (!along || longest.length === 0) return undefined;
  const atPoints = Array.from(longest, (_, point) =>
    summaries
      .map(({ outline }) => outline[Math.floor((point * outline.length) / longest.length)] ?? NaN)
      .filter(Number.isFinite),
  );
  const line = (pick: (values: number[]) => number) => atPoints.map((values) => rounded(pick(values), DIGITS.band));
  const x = along.x.map((value) => rounded(value, DIGITS.statistics) ?? 0);
  return {
    ...along,
    x,
    low: line((values) => Math.min(...values)),
    mean: line(finiteMean),
    high: line((values) => Math.max(...values)),
  };
}

/** The seeds that a sample was made of, in order. */
export function seedsIn(sample: Pool): number[] {
  const fullest = [...sample.values()].reduce<Variable | undefined>(
    (most, each) => (most && most.values.length >= each.values.length ? most : each),
    undefined,
  );
  return (fullest ? rowsOf(fullest).map(([seed]) => seed!) : []).sort((a, b) => a - b);
}

/** Each statistic of a series, for each of these seeds. A seed that did not write it has a count of 0, and NaN for the rest. */
export function statisticsOf(variable: Variable, seeds: readonly number[]): Record<Statistic, Float64Array> {
  const rows = new Map(rowsOf(variable).map((row) => [row[0], row]));
  const column = (index: number) =>
    Float64Array.from(seeds, (seed) => rows.get(seed)?.[index + 1] ?? (index < 2 ? 0 : NaN));
  return Object.fromEntries(STATISTICS.map((name, index) => [name, column(index)])) as Record<Statistic, Float64Array>;
}

function rowsOf({ values }: Variable): number[][] {
  return Array.from({ length: values.length }, (_, index) => {
    const row = values.at(index);
    if (Array.isArray(row) && row.length === STATISTICS.length + 1) return row.map(numberOf);
    throw new DriftgateError({
      message: 'This is not the summary of a seed.',
      remedy: 'Take "ensemble" out of the file, and update.',
    });
  });
}
