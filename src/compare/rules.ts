import { namesMatching } from '../results/pattern.js';
import { EXACT, isIdentifier, overridden, type Tolerance } from './tolerance.js';

/** Settings for the variables whose names match. Where rules overlap, the later one wins, key by key. */
export interface Rule extends Partial<Tolerance> {
  /** A regular expression in Python's syntax, searched for in each variable's name. */
  match: string;
  /** A regular expression for record fields. The rule's tolerance or `ignore` then holds for those fields alone. */
  field?: string;
  /** Do not compare. The report lists what was ignored. */
  ignore?: boolean;
  /** Compare the values, repeats included, in any order. */
  unordered?: boolean;
  /**
   * Pair records by these fields, or the rows of a table by these columns, in place of their position.
   * @minItems 1
   */
  match_by?: string[];
  /** Why the rule is there. */
  reason?: string;
}

/** How the variables of one domain are compared. */
export interface Policy {
  tolerance: Tolerance;
  rules?: readonly Rule[];
  /** By exact name. These win over rules. */
  variableTolerances?: ReadonlyMap<string, Tolerance>;
}

/** What a policy comes to for one variable. */
export interface Treatment {
  ignore: boolean;
  unordered: boolean;
  matchBy?: string[];
  tolerance: Tolerance;
  /** Undefined for a field that is ignored. */
  toleranceOf: (field: string) => Tolerance | undefined;
}

export interface Treatments {
  of: (name: string) => Treatment;
  /** The patterns of rules that match no variable, which is usually a slip. */
  idleRules: string[];
}

export function treatmentsFor(names: readonly string[], policy: Policy): Treatments {
  const rules = (policy.rules ?? []).map((rule) => ({ rule, names: namesMatching([rule.match], names) }));
  const fieldMatches = new Map<string, boolean>();
  const hasField = (pattern: string, field: string) => {
    const key = JSON.stringify([pattern, field]);
    if (!fieldMatches.has(key)) fieldMatches.set(key, namesMatching([pattern], [field]).size > 0);
    return fieldMatches.get(key)!;
  };

  function of(name: string): Treatment {
    const own = rules.filter(({ names }) => names.has(name)).map(({ rule }) => rule);
    const whole = Object.assign({}, ...own.filter(({ field }) => field === undefined)) as Partial<Rule>;
    const tolerance = policy.variableTolerances?.get(name) ?? overridden(policy.tolerance, whole);
    return {
      ignore: whole.ignore ?? false,
      unordered: whole.unordered ?? false,
      matchBy: whole.match_by,
      tolerance: isIdentifier(name) ? EXACT : tolerance,
      toleranceOf(field) {
        const matching = own.filter((rule) => rule.field !== undefined && hasField(rule.field, field));
        const settings = Object.assign({}, ...matching) as Partial<Rule>;
        if (settings.ignore) return undefined;
        return isIdentifier(field) || whole.match_by?.includes(field) ? EXACT : overridden(tolerance, settings);
      },
    };
  }
  return { of, idleRules: rules.filter(({ names }) => names.size === 0).map(({ rule }) => rule.match) };
}
