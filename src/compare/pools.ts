import { DriftgateError, problemsOf } from '../files/problems.js';
import type { Pool, Variable } from '../results/pool.js';
import { align, keyVariable, type Pools } from './pair/tables.js';
import { deviationOf, nameOf, type Deviation } from '../explain/change.js';
import { wholeFinding, type Finding } from '../explain/changes.js';
import { findRenames } from './pair/renames.js';
import { treatmentsFor, type Policy, type Treatment, type Treatments } from './rules.js';
import { EXACT } from './tolerance.js';
import { compareVariable, hasSameText, variablesAgree, type VariableComparison } from './variable.js';

/** One variable that fails. `name` is the expected side's, unless only the actual side has it. */
export type Difference = { name: string; findings: Finding[] } & (
  | { kind: 'changed'; actual: Variable; edits: VariableComparison['edits'] }
  | { kind: 'added'; actual: Variable }
  | { kind: 'renamed'; actual: Variable; newName: string }
  | { kind: 'removed' }
);

export interface Comparison {
  differences: Difference[];
  /** How many variables were compared, whichever side has them. */
  compared: number;
  /** Variables, and fields as `variable.field`. */
  ignored: string[];
  idleRules: string[];
  /** The pair of finite numbers that came nearest to its allowance or went furthest beyond it. */
  largest?: Deviation & { variable: string; used: number };
}

/** Where only a part of a domain is compared, `whole` is all of it, in which rules find their names and keys. */
export function comparePools(pools: Pools, policy: Policy, whole = pools): Comparison {
  const namesIn = ({ expected, actual }: Pools) => [...new Set([...expected.keys(), ...actual.keys()])];
  const treatments = withTableKeys(treatmentsFor(namesIn(whole), policy), whole.expected, policy);
  const comparison: Comparison = { differences: [], compared: 0, ignored: [], idleRules: treatments.idleRules };
  const removed: Pool = new Map();
  const added: Pool = new Map();

  for (const name of namesIn(pools)) {
    const treatment = treatments.of(name);
    const [expected, actual] = [pools.expected.get(name), pools.actual.get(name)];
    if (treatment.ignore) {
      comparison.ignored.push(name);
      continue;
    }
    comparison.compared++;
    if (!actual) removed.set(name, expected!);
    else if (!expected) added.set(name, actual);
    // A column paired by other columns can have the same text and still differ, if those have moved.
    else if (treatment.matchBy || !hasSameText(expected, actual)) addVariable(comparison, name, whole, treatment);
  }

  const renames = findRenames(removed, added, (name, newName) =>
    variablesAgree(removed.get(name)!, added.get(newName)!, treatments.of(newName)),
  );
  for (const [name, variable] of removed) {
    const newName = renames.get(name);
    const explanation =
      newName === undefined
        ? ({ pattern: 'removed' } as const)
        : ({ pattern: 'renamed', renamed_to: newName } as const);
    const findings = [wholeFinding({ variable: name }, explanation, variable)];
    if (newName === undefined) {
      comparison.differences.push({ kind: 'removed', name, findings });
    } else {
      comparison.differences.push({ kind: 'renamed', name, findings, newName, actual: added.get(newName)! });
      added.delete(newName);
      comparison.compared--;
    }
  }
  for (const [name, actual] of added) {
    comparison.differences.push({
      kind: 'added',
      name,
      actual,
      findings: [wholeFinding({ variable: name }, { pattern: 'added' }, actual)],
    });
  }
  return comparison;
}

function addVariable(comparison: Comparison, name: string, pools: Pools, treatment: Treatment): void {
  try {
    const sides = align(name, pools, treatment);
    const actual = sides.followsTable ? sides.actual : pools.actual.get(name)!;
    const { findings, gauges, ignoredFields, edits } = compareVariable(name, sides, actual, treatment);
    if (findings.length > 0) comparison.differences.push({ kind: 'changed', name, findings, actual, edits });
    for (const field of ignoredFields) comparison.ignored.push(nameOf({ variable: name, field }));
    for (const { field, gauge, isExact } of gauges) {
      // Another identifier is no deviation of any size, so it is the largest only where nothing else fails.
      const used = isExact ? Math.min(gauge.used, 1 + Number.EPSILON) : gauge.used;
      if (used <= (comparison.largest?.used ?? 0)) continue;
      comparison.largest = {
        variable: nameOf({ variable: name, field }),
        used,
        ...deviationOf(gauge.expected, gauge.actual),
      };
    }
  } catch (error) {
    throw new DriftgateError(problemsOf(error).map((problem) => ({ key: name, ...problem })));
  }
}

/** The key columns of a table are exact, and move with the columns that are paired by them. */
function withTableKeys(treatments: Treatments, expected: Pool, { rules = [] }: Policy): Treatments {
  if (!rules.some((rule) => rule.match_by)) return treatments;
  const keyed = new Map<string | undefined, string[]>();
  for (const [name, { values }] of expected) {
    const { matchBy = [] } = treatments.of(name);
    if (values.toString('latin1', 0, 2) !== '[{')
      for (const key of matchBy) keyed.set(keyVariable(name, key, expected), matchBy);
  }
  const of = (name: string) =>
    keyed.has(name) ? { ...treatments.of(name), tolerance: EXACT, matchBy: keyed.get(name) } : treatments.of(name);
  return { ...treatments, of };
}
