import type { Sides } from '../../compare/columns.js';
import { pairTables, type PairedPools } from '../../compare/pair/tables.js';
import { comparePaired, type Comparison, type Difference } from '../../compare/pools.js';
import { Rules, type Rule, type RuleSet, type VariableRule } from '../../compare/rules.js';
import { namesIn, type Pool } from '../../results/pool.js';

/** Pairs of runs that ought to pass against each other, under the rules so far. */
export class Trial {
  private readonly paired: PairedPools[];
  private known?: Comparison[];

  constructor(
    private readonly pairs: readonly Sides<Pool>[],
    private readonly ruleSet: RuleSet,
  ) {
    this.paired = pairs.map((pools) => pairTables(pools, new Rules(ruleSet, [pools.actual, pools.expected])));
  }

  /** The model's own first run. */
  get pool(): Pool {
    return this.paired[0]!.expected;
  }

  get comparisons(): Comparison[] {
    return (this.known ??= this.paired.map((each) => comparePaired(each)));
  }

  get differences(): Difference[] {
    return this.comparisons.flatMap(({ differences }) => differences);
  }

  /** The variables that fail in any pair, in the model's order. */
  get failing(): string[] {
    const names = new Set(this.differences.map(({ name }) => name));
    return namesIn(...this.pairs.flatMap(({ expected, actual }) => [expected, actual])).filter((name) =>
      names.has(name),
    );
  }

  with(rules: readonly Rule[]): Trial {
    return rules.length > 0 ? new Trial(this.pairs, this.amended(rules)) : this;
  }

  /** What one variable is held to, perhaps with one more rule. */
  ruleOf(name: string, more?: Rule): VariableRule {
    return new Rules(this.amended(more ? [more] : []), [new Map([[name, this.pool.get(name)!]])]).of(name);
  }

  /** Whether a variable passes in every pair with one more rule, which moves no rows. */
  passes(name: string, more: Rule): boolean {
    const rule = this.ruleOf(name, more);
    return this.paired.every((each) => comparePaired({ ...each, ruleOf: () => rule }, [name]).differences.length === 0);
  }

  private amended(rules: readonly Rule[]): RuleSet {
    return { ...this.ruleSet, rules: [...(this.ruleSet.rules ?? []), ...rules] };
  }
}
