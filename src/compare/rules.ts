import { isIdentifier } from '../results/axes.js';
import { namesMatching } from '../results/pattern.js';
import { namesIn, type Pool } from '../results/pool.js';
import { EXACT, overridden, type Tolerance } from './tolerance.js';

/** Settings for the variables whose names match. Where rules overlap, the later one wins, key by key. */
export interface Rule extends Partial<Tolerance> {
  /** A regular expression in Python's syntax, searched for in each variable's name. */
  match: string;
  /**
   * A regular expression for the fields of records, at any depth, and for the columns of tables. The rule's tolerance
   * or `ignore` then holds for those alone.
   */
  field?: string;
  /** Do not compare. The report lists what was ignored. */
  ignore?: boolean;
  /** Compare the rows, repeats included, in any order. The rows of a table move whole. */
  unordered?: boolean;
  /**
   * Pair records by these fields, or the rows of a table by these columns, in place of their position.
   * @minItems 1
   */
  match_by?: string[];
  /** Why the rule is there. */
  reason?: string;
}

/** All that says how the variables of one domain are compared. */
export interface RuleSet {
  tolerance: Tolerance;
  rules?: readonly Rule[];
  /** By exact name. These win over rules. */
  variableTolerances?: ReadonlyMap<string, Tolerance>;
}

/** What a rule set comes to for the cells of one column, or for one place inside them. */
export interface CellRule {
  ignore: boolean;
  tolerance: Tolerance;
  /** The same for a field of the records there. */
  field(key: string): CellRule;
}

/** What a rule set comes to for one variable. */
export interface VariableRule extends CellRule {
  unordered: boolean;
  matchBy?: string[];
  infoMaps: CellRule;
  /** The rules with a `field` whose `match` finds this variable. */
  fieldRules: readonly Rule[];
}

export const exactly: CellRule = { ignore: false, tolerance: EXACT, field: () => exactly };

/** A rule set, applied to the variables of some pools. It keeps count of the rules that found something. */
export class Rules {
  private readonly found: { rule: Rule; names: Set<string> }[];
  private readonly fieldMatches = new Map<string, boolean>();
  private readonly used = new Set<Rule>();
  /** Shared by the thousands of variables that nothing singles out. */
  private usual?: VariableRule;

  constructor(
    private readonly ruleSet: RuleSet,
    private readonly pools: readonly Pool[],
  ) {
    const names = ruleSet.rules?.length ? namesIn(...pools) : [];
    const owners = names.flatMap((name) => this.ownerOf(name) ?? []);
    this.found = (ruleSet.rules ?? []).map((rule) => ({
      rule,
      names: namesMatching([rule.match], rule.field === undefined ? names : new Set([...names, ...owners])),
    }));
    for (const { rule, names } of this.found) if (rule.field === undefined && names.size > 0) this.used.add(rule);
  }

  /** Whether any rule lets rows move. */
  get movesRows(): boolean {
    return this.found.some(({ rule }) => rule.unordered === true || rule.match_by);
  }

  /** The rules that have matched no variable, or no field that was asked for so far. That is usually a slip. */
  idle(): Rule[] {
    return this.found.map(({ rule }) => rule).filter((rule) => !this.used.has(rule));
  }

  of(name: string): VariableRule {
    const { own, fieldRules } = this.rulesFinding(name);
    const isUsual =
      own.length + fieldRules.length === 0 && !isIdentifier(name) && !this.ruleSet.variableTolerances?.has(name);
    return isUsual ? (this.usual ??= this.resolve(name, [], [])) : this.resolve(name, own, fieldRules);
  }

  private resolve(name: string, own: readonly Rule[], fieldRules: readonly Rule[]): VariableRule {
    const field = this.fieldOf(name);
    const settings = merged([...own, ...(field === undefined ? [] : this.matching(fieldRules, [field]))]);
    const tolerance = this.ruleSet.variableTolerances?.get(name) ?? overridden(this.ruleSet.tolerance, settings);
    const inner = this.cellRule(fieldRules, tolerance, field === undefined ? [] : [field]);
    return {
      ignore: settings.ignore ?? false,
      tolerance: isIdentifier(name) ? EXACT : tolerance,
      field: (key) => (settings.match_by?.includes(key) ? { ...inner.field(key), ...asKey } : inner.field(key)),
      unordered: settings.unordered ?? false,
      matchBy: settings.match_by,
      infoMaps: { ...inner, field: (key) => inner.field(`info_maps.${key}`) },
      fieldRules,
    };
  }

  /** A rule for a field also finds the columns of a table by that table's name. */
  private rulesFinding(name: string): { own: Rule[]; fieldRules: Rule[] } {
    const owner = this.ownerOf(name) ?? name;
    const finding = (isForField: boolean) =>
      this.found
        .filter(({ rule }) => (rule.field !== undefined) === isForField)
        .filter(({ names }) => names.has(name) || (isForField && names.has(owner)))
        .map(({ rule }) => rule);
    return { own: finding(false), fieldRules: finding(true) };
  }

  /** A field inherits from the place that holds it. A pattern is tried on its key, and on its path such as `herd.cows`. */
  private cellRule(fieldRules: readonly Rule[], tolerance: Tolerance, path: string[], ignore = false): CellRule {
    const known = new Map<string, CellRule>();
    const resolve = (key: string) => {
      const settings = merged(this.matching(fieldRules, [key, [...path, key].join('.')]));
      const own = isIdentifier(key) || tolerance === EXACT ? EXACT : overridden(tolerance, settings);
      return this.cellRule(fieldRules, own, [...path, key], settings.ignore);
    };
    const rule: CellRule = {
      ignore,
      tolerance,
      field(key) {
        if (fieldRules.length === 0) return isIdentifier(key) ? exactly : rule;
        return known.get(key) ?? known.set(key, resolve(key)).get(key)!;
      },
    };
    return rule;
  }

  private matching(fieldRules: readonly Rule[], spellings: string[]): Rule[] {
    const rules = fieldRules.filter(({ field }) => {
      const id = JSON.stringify([field, spellings]);
      if (!this.fieldMatches.has(id)) this.fieldMatches.set(id, namesMatching([field!], spellings).size > 0);
      return this.fieldMatches.get(id);
    });
    for (const rule of rules) this.used.add(rule);
    return rules;
  }

  /** Stored expected results do not know that a variable was a field, so every pool is asked. */
  private fieldOf(name: string): string | undefined {
    return this.pools.map((pool) => pool.get(name)?.field).find((field) => field !== undefined);
  }

  /** `pens` for the field `cows` of `pens.cows`. */
  private ownerOf(name: string): string | undefined {
    const field = this.fieldOf(name);
    return field === undefined ? undefined : name.slice(0, Math.max(0, name.length - field.length - 1));
  }
}

/** What rows are paired by is exact, to any depth. */
export const asKey = { tolerance: EXACT, field: () => exactly };

const merged = (rules: readonly Rule[]): Partial<Rule> => Object.assign({}, ...rules) as Partial<Rule>;
