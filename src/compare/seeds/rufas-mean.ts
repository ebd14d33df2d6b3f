// The mean over seeds as RuFaS takes it, so that both tools accept the same expected results.
import { formatFloat } from '../../files/json/value.js';
import { Column } from '../../results/column.js';
import { namesIn, type Pool, type Variable } from '../../results/pool.js';
import type { Value } from '../../results/value.js';
import { cellsAgree } from '../cells.js';
import { exactly } from '../rules.js';
import type { Mean } from './mean.js';

const LEFT_OUT = {
  presence: "RuFaS's mean drops it, since a seed lacks it",
  length: "RuFaS's mean drops it, since its length differs between seeds",
  form: 'RuFaS\'s mean drops it, since it differs between seeds and has no "values"',
  later: "only the first seed is compared where it is no number, as in RuFaS's mean",
  nan: "RuFaS's mean skips the seeds in which it is NaN",
  infoMaps: "only the first seed's info maps are compared, as in RuFaS's mean",
};

/** Plain numbers are averaged by position. All else is the first seed's, or is dropped, and `leftOut` says which. */
export function meanAsRufas(seeds: readonly Pool[]): Mean {
  const pool: Pool = new Map();
  const leftOut = new Map<string, string>();
  for (const name of namesIn(...seeds)) {
    const gaps = new Set<string>();
    const variables = seeds.flatMap((seed) => seed.get(name) ?? []);
    const dropped = whyDropped(variables, seeds.length);
    if (dropped) gaps.add(dropped);
    else pool.set(name, meanVariable(variables, gaps));
    if (gaps.size > 0) leftOut.set(name, [...gaps].join('; '));
  }
  return { pool, disagreements: new Map(), leftOut };
}

function whyDropped(variables: Variable[], seedCount: number): string | undefined {
  const { values: first, origin } = variables[0]!;
  if (variables.length < seedCount) return LEFT_OUT.presence;
  if (variables.some(({ values }) => values.length !== first.length)) return LEFT_OUT.length;
  const isBare = origin !== undefined && origin.form !== 'entry';
  return isBare && !variables.every(({ values }) => areEqual(first, values)) ? LEFT_OUT.form : undefined;
}

function meanVariable(variables: Variable[], gaps: Set<string>): Variable {
  const first = variables[0]!;
  const columns = variables.map(({ values }) => values);
  if (!variables.every(({ infoMaps }) => areEqual(first.infoMaps, infoMaps))) gaps.add(LEFT_OUT.infoMaps);
  if (columns.every((column) => areEqual(first.values, column))) return first;
  return { ...first, values: new WithMeans(first.values, meansOf(columns, gaps)) };
}

const agreeAt = (row: number, one: Column, other: Column): boolean =>
  one.hasSameCell(row, other) || cellsAgree(one.at(row), other.at(row), exactly);

function areEqual(one: Column | undefined, other: Column | undefined): boolean {
  if (!one || one.length !== other?.length) return one === other;
  if (one.isSameAs(other)) return true;
  for (let row = 0; row < one.length; row++) if (!agreeAt(row, one, other)) return false;
  return true;
}

/** NaN stands for a row that keeps the first seed's cell. */
function meansOf(columns: Column[], gaps: Set<string>): Float64Array {
  const first = columns[0]!;
  return Float64Array.from({ length: first.length }, (_, row) => {
    if (!columns.every((column) => column.kindAt(row) === 'number')) {
      if (!gaps.has(LEFT_OUT.later) && !columns.every((column) => agreeAt(row, first, column)))
        gaps.add(LEFT_OUT.later);
      return NaN;
    }
    const numbers = columns.map((column) => column.numberAt(row)).filter((number) => !Number.isNaN(number));
    if (numbers.length > 0 && numbers.length < columns.length) gaps.add(LEFT_OUT.nan);
    if (numbers.every((number) => number === first.numberAt(row))) return NaN;
    return numbers.reduce((sum, number) => sum + number) / numbers.length;
  });
}

class WithMeans extends Column {
  constructor(
    private readonly first: Column,
    private readonly means: Float64Array,
  ) {
    super();
  }

  get length(): number {
    return this.means.length;
  }

  at(row: number): Value | undefined {
    return this.hasMean(row) ? this.means[row] : this.first.at(row);
  }

  spelling(row: number): string | undefined {
    return this.hasMean(row) ? formatFloat(this.means[row]!) : this.first.spelling(row);
  }

  private hasMean(row: number): boolean {
    return !Number.isNaN(this.means[row] ?? NaN);
  }
}
