import { withPlace } from '../files/problems.js';
import { namesIn, type Pool, type Variable } from '../results/pool.js';
import { differs, type ColumnComparison, type Sides } from './columns.js';
import { compareAsCurves } from './curve-columns.js';
import type { EnsembleOutcome, Shift } from './ensemble/test.js';
import { ignoredFieldsOf } from './ignored-fields.js';
import { findRenames } from './pair/renames.js';
import { curvesOf, pairTables, type PairedPools } from './pair/tables.js';
import { Rules, type RuleSet } from './rules.js';
import { allowanceAt } from './tolerance.js';
import { clockOf, comparedUntil } from './until.js';
import { compareVariable, passes, type VariableComparison } from './variable.js';

/** One variable that fails, with its rows paired. `name` is the expected side's, unless only the actual side has it. */
export type Difference = { name: string } & (
  | ({ kind: 'changed'; shift?: Shift } & Sides<Variable> & VariableComparison)
  | ({ kind: 'renamed'; newName: string } & Sides<Variable>)
  | { kind: 'added'; actual: Variable }
  | { kind: 'removed'; expected: Variable }
);

export type ChangedVariable = Extract<Difference, { kind: 'changed' }>;

export interface Comparison {
  paired: PairedPools;
  differences: Difference[];
  /** How many variables were compared, whichever side has them. */
  compared: number;
  /** Variables, fields as `variable.field`, and late numbers as `variable after day 30`. */
  ignored: string[];
  /** The variables whose nearest miss had the last printed digit for its allowance. */
  byLastDigit: string[];
  /** Set where two samples of seeds were tested. */
  ensemble?: EnsembleOutcome;
  /** Of the finite numbers that pass, the pair that came nearest to its allowance. */
  largest?: Sides<number> & { variable: string; field?: string; used: number };
}

/** Pairs the rows of two pools, and compares every variable. */
export function comparePools(pools: Sides<Pool>, ruleSet: RuleSet): Comparison {
  return comparePaired(pairTables(pools, new Rules(ruleSet, [pools.actual, pools.expected])));
}

/** Each variable is ignored, passes, or is a difference. There is no other way out of this loop. */
export function comparePaired(paired: PairedPools, names = namesIn(paired.expected, paired.actual)): Comparison {
  const comparison: Comparison = { paired, differences: [], compared: 0, ignored: [], byLastDigit: [] };
  const removed: Pool = new Map();
  const added: Pool = new Map();
  for (const name of names) {
    const [expected, actual] = [paired.expected.get(name), paired.actual.get(name)];
    if (paired.ruleOf(name).ignore) {
      comparison.ignored.push(name);
      continue;
    }
    comparison.compared++;
    if (!actual) removed.set(name, expected!);
    else if (!expected) added.set(name, actual);
    else withPlace({ key: name }, addVariable.bind(undefined, comparison, name, { expected, actual }));
  }
  addUnpartnered(comparison, removed, added);
  return comparison;
}

function addVariable(comparison: Comparison, name: string, sides: Sides<Variable>): void {
  const { expected, actual } = sides;
  const rule = comparison.paired.ruleOf(name);
  const curves = curvesOf(comparison.paired, name);
  const whole = curves ? compareAsCurves(sides, rule, curves) : compareVariable(sides, rule);
  const result = rule.until === undefined ? whole : withoutLateNumbers(comparison, name, whole, rule.until);
  for (const column of result.values) noteLargest(comparison, name, column);
  for (const column of result.infoMaps) noteLargest(comparison, `${name}.info_maps`, column);
  for (const field of ignoredFieldsOf(actual, rule)) comparison.ignored.push(`${name}.${field}`);
  if (passes(result)) return;
  const [values, infoMaps] = [result.values.filter(differs), result.infoMaps.filter(differs)];
  comparison.differences.push({ kind: 'changed', name, expected, actual, values, infoMaps, shape: result.shape });
}

function withoutLateNumbers(
  { paired, ignored }: Comparison,
  name: string,
  whole: VariableComparison,
  until: number | string,
): VariableComparison {
  const clock = clockOf(name, paired.expected);
  if (!clock) return whole;
  ignored.push(`${name} after ${clock.timeline?.name ?? 'step'} ${until}`);
  return {
    ...whole,
    values: whole.values.map((column) => (column.endsOf ? column : comparedUntil(column, until, clock))),
  };
}

function noteLargest(comparison: Comparison, variable: string, { field, rule, worst, endsOf }: ColumnComparison): void {
  const { used, expected, actual } = worst;
  if (used === 0 || endsOf) return;
  if (allowanceAt(expected, rule.tolerance) === rule.tolerance.last_digit) comparison.byLastDigit.push(variable);
  if (used <= 1 && used > (comparison.largest?.used ?? 0))
    comparison.largest = { variable, field, used, expected, actual };
}

/** A variable that one side lacks fails. If another has taken over its values, the two are one difference. */
function addUnpartnered(comparison: Comparison, removed: Pool, added: Pool): void {
  const { differences, paired } = comparison;
  const renames = findRenames(
    unsplit(removed),
    unsplit(added),
    (name, newName) =>
      paired.tables.get(newName)?.times === undefined &&
      passes(compareVariable({ expected: removed.get(name)!, actual: added.get(newName)! }, paired.ruleOf(newName))),
  );
  for (const [name, expected] of removed) {
    const newName = renames.get(name);
    if (newName === undefined) differences.push({ kind: 'removed', name, expected });
    else differences.push({ kind: 'renamed', name, newName, expected, actual: added.get(newName)! });
  }
  const newNames = new Set(renames.values());
  for (const [name, actual] of added) if (!newNames.has(name)) differences.push({ kind: 'added', name, actual });
  comparison.compared -= renames.size;
}

/** The columns of one entity are much like those of the next, and are no sign of a rename. */
const unsplit = (pool: Pool): Pool => new Map([...pool].filter(([, { metadata }]) => metadata?.entity === undefined));

/** The names that a difference is about: two for a rename. */
export const namesOf = (difference: Difference): string[] =>
  difference.kind === 'renamed' ? [difference.name, difference.newName] : [difference.name];
