import type { JsonPath } from '../../files/json/value.js';
import { withPlace } from '../../files/problems.js';
import type { Column } from '../../results/column.js';
import { namesIn, type Pool, type Variable } from '../../results/pool.js';
import { fieldOf, Records } from '../../results/views.js';
import { pairTables } from '../pair/tables.js';
import { Rules, type CellRule, type RuleSet, type VariableRule } from '../rules.js';
import { MeanColumn, type Disagree, type Disagreement } from './mean-column.js';

export interface Mean {
  pool: Pool;
  /** Why a variable has no mean. It then has the values of the first seed that wrote it. */
  disagreements: Map<string, Disagreement>;
  /** What the mean does not cover of a variable. */
  leftOut?: Map<string, string>;
}

/**
 * The mean over seeds, row by row and at every depth, once each seed's rows are paired with the first's. Nothing is
 * dropped: a NaN in one seed stays NaN. What is exact, such as a key, is never averaged: it must be the same.
 */
export function meanOverSeeds(seeds: readonly Pool[], ruleSet: RuleSet): Mean {
  const [first, ...later] = seeds as [Pool, ...Pool[]];
  const mean: Mean = { pool: later.length > 0 ? new Map<string, Variable>() : first, disagreements: new Map() };
  if (later.length === 0) return mean;

  const rules = new Rules(ruleSet, seeds);
  const paired = later.map((actual) => pairTables({ expected: first, actual }, rules, { byRankAlone: true }));
  const pools = [first, ...paired.map(({ actual }) => actual)];
  for (const name of namesIn(...seeds)) {
    const disagree: Disagree = (disagreement) => {
      if (!mean.disagreements.has(name)) mean.disagreements.set(name, disagreement);
    };
    const variables = pools.map((pool) => pool.get(name));
    mean.pool.set(
      name,
      withPlace({ key: name }, () => meanVariable(variables, paired[0]!.ruleOf(name), disagree)),
    );
  }
  return mean;
}

function meanVariable(variables: (Variable | undefined)[], rule: VariableRule, disagree: Disagree): Variable {
  const first = variables.find((variable) => variable !== undefined)!;
  if (rule.ignore) return first;
  const meanOfPart = (part: 'values' | 'infoMaps', label: string, own: CellRule) => {
    const columns = variables.map((variable) => variable?.[part]);
    const seed = columns.findIndex((column) => !column !== !columns[0]);
    if (seed < 0) return columns[0] && meanColumn(columns as Column[], own, (row) => [label, ...row], disagree);
    disagree({ seed, path: [label], reason: 'presence' });
    return columns.find(Boolean);
  };
  return {
    ...first,
    values: meanOfPart('values', 'values', rule)!,
    infoMaps: meanOfPart('infoMaps', 'info_maps', rule.infoMaps),
  };
}

/** `pathOf` gives the place of a row, or with none that of the column. */
function meanColumn(
  columns: Column[],
  rule: CellRule,
  pathOf: (row: number[]) => JsonPath,
  disagree: Disagree,
): Column {
  const first = columns[0]!;
  if (rule.ignore || columns.every((column) => column.isSameAs(first))) return first;
  const seed = columns.findIndex(({ length }) => length !== first.length);
  if (seed >= 0) {
    disagree({ seed, path: pathOf([]), reason: 'length' });
    return first;
  }
  if (!columns.every((column) => column.fields()))
    return new MeanColumn(columns, rule, (row) => pathOf([row]), disagree);

  const names = new Set(columns.flatMap((column) => [...column.fields()!.keys()]));
  const fields = Array.from(names, (name) => {
    const ofSeeds = columns.map((column) => fieldOf(column, name));
    return [name, meanColumn(ofSeeds, rule.field(name), (row) => [...pathOf(row), name], disagree)] as const;
  });
  return new Records(new Map(fields), first.length);
}
