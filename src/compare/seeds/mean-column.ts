import { spellingsIn } from '../../files/json/spelling.js';
import { formatFloat, type JsonPath } from '../../files/json/value.js';
import { Column } from '../../results/column.js';
import { isNumber, kindOfValue, type RecordValue, type Value } from '../../results/value.js';
import { cellsAgree } from '../cells.js';
import { exactly, type CellRule } from '../rules.js';
import { EXACT } from '../tolerance.js';

/** The first place at which a seed has something that cannot be averaged with the first seed's. */
export interface Disagreement {
  /** Its position among the seeds. */
  seed: number;
  path: JsonPath;
  reason: 'presence' | 'kind' | 'length' | 'identifier' | 'text';
}

export type Disagree = (disagreement: Disagreement) => void;

enum Row {
  /** As in the first seed, whose spelling it keeps. */
  Same,
  Number,
  /** Anything else. Its mean is worked out when it is asked for, since nested values take much memory. */
  Other,
}

/** The mean of columns of one length. Its numbers are a typed array. */
export class MeanColumn extends Column {
  private readonly first: Column;
  private readonly means: Float64Array;
  private readonly rows: Uint8Array;

  constructor(
    private readonly seeds: readonly Column[],
    private readonly rule: CellRule,
    pathOf: (row: number) => JsonPath,
    disagree: Disagree,
  ) {
    super();
    this.first = seeds[0]!;
    this.means = new Float64Array(this.first.length);
    this.rows = new Uint8Array(this.first.length);
    for (let row = 0; row < this.rows.length; row++) {
      this.rows[row] = this.average(row);
      if (this.rows[row] === Row.Other) meanValue(this.cellsAt(row), rule, pathOf(row), disagree);
    }
  }

  get length(): number {
    return this.rows.length;
  }

  at(row: number): Value | undefined {
    if (this.rows[row] === Row.Number) return this.means[row];
    return this.rows[row] === Row.Other ? meanValue(this.cellsAt(row), this.rule, []) : this.first.at(row);
  }

  spelling(row: number): string | undefined {
    if (!this.rows[row]) return this.first.spelling(row);
    if (this.rows[row] === Row.Number) return formatFloat(this.means[row]!);
    return spelt(this.at(row) as Value, this.first.at(row), [], spellingsIn(this.first.spelling(row) ?? ''));
  }

  override numberAt(row: number): number {
    return this.rows[row] === Row.Other ? super.numberAt(row) : this.means[row]!;
  }

  private average(row: number): Row {
    const { first, seeds } = this;
    const lead = first.numberAt(row);
    let sum = lead;
    let isSame = true;
    for (let seed = 1; seed < seeds.length; seed++) {
      const number = seeds[seed]!.numberAt(row);
      isSame &&= number === lead;
      sum += number;
    }
    this.means[row] = isSame ? lead : sum / seeds.length;
    const isPlain = Math.abs(sum) <= Number.MAX_SAFE_INTEGER;
    if (isPlain && (isSame || this.rule.tolerance !== EXACT)) return isSame ? Row.Same : Row.Number;
    const spelling = first.spelling(row);
    return seeds.every((seed) => seed.spelling(row) === spelling) ? Row.Same : Row.Other;
  }

  private cellsAt(row: number): (Value | undefined)[] {
    return this.seeds.map((seed) => seed.at(row));
  }
}

/** Where there is no mean, the first seed's value stands. */
function meanValue(cells: (Value | undefined)[], rule: CellRule, path: JsonPath, disagree?: Disagree): Value {
  const lead = cells.find((cell) => cell !== undefined) as Value;
  const differIn = (reason: Disagreement['reason'], differs: (cell: Value | undefined) => boolean) => {
    const seed = cells.findIndex(differs);
    if (seed >= 0) disagree?.({ seed, path, reason });
    return seed >= 0;
  };
  if (rule.ignore || differIn('presence', (cell) => (cell === undefined) !== (cells[0] === undefined))) return lead;
  if (differIn('kind', (cell) => kindOfValue(cell as Value) !== kindOfValue(lead))) return lead;

  const meanOf = (parts: (Value | undefined)[], step: string | number) =>
    meanValue(parts, typeof step === 'string' ? rule.field(step) : rule, [...path, step], disagree);
  if (Array.isArray(lead)) {
    if (differIn('length', (cell) => (cell as Value[]).length !== lead.length)) return lead;
    return lead.map((_, index) =>
      meanOf(
        cells.map((list) => (list as Value[])[index]),
        index,
      ),
    );
  }
  if (lead instanceof Map) {
    const records = cells as RecordValue[];
    const keys = new Set(records.flatMap((record) => [...record.keys()]));
    return new Map(
      Array.from(keys, (key) => [
        key,
        meanOf(
          records.map((record) => record.get(key)),
          key,
        ),
      ]),
    );
  }
  if (isNumber(lead) && rule.tolerance !== EXACT) {
    const isSame = cells.every((cell) => cell === lead);
    return isSame ? lead : cells.map(Number).reduce((sum, number) => sum + number) / cells.length;
  }
  differIn(isNumber(lead) ? 'identifier' : 'text', (cell) => !cellsAgree(lead, cell, exactly));
  return lead;
}

/** What is as in the first seed keeps its spelling, and a mean is a float. */
function spelt(
  mean: Value,
  first: Value | undefined,
  path: JsonPath,
  spellingAt: ReturnType<typeof spellingsIn>,
): string {
  if (Object.is(mean, first)) return spellingAt(path)!;
  if (typeof mean !== 'object' || mean === null)
    return isNumber(mean) ? formatFloat(Number(mean)) : JSON.stringify(mean);
  const firstParts = new Map<string | number, Value>(typeof first === 'object' ? first?.entries() : []);
  const parts = [...mean.entries()].map(([step, part]) => {
    const text = spelt(part, firstParts.get(step), [...path, step], spellingAt);
    return typeof step === 'string' ? `${JSON.stringify(step)}:${text}` : text;
  });
  return Array.isArray(mean) ? `[${parts.join(',')}]` : `{${parts.join(',')}}`;
}
