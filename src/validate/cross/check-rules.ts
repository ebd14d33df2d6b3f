import { didYouMean } from '../../files/did-you-mean.js';
import { quoteJson, type JsonPath } from '../../files/json/value.js';
import type { Problem } from '../../files/problems.js';
import { plural } from '../../numeric/format.js';
import type { Tally } from '../tally.js';
import { evaluate, type Scope } from './expression.js';
import { childOf, pathTo, RuleFault, type Item } from './item.js';
import { relate, type Outcome } from './relationships.js';
import type { Clause, PlacedBlock } from './rule-file.js';

/** What rules are checked against. */
export interface RuleData {
  /** The value at an address; or why there is none, as a clause; or undefined if it was already found invalid. */
  at(address: string): Item | string | undefined;
  combinesSeries: boolean;
}

export function checkRules(blocks: readonly PlacedBlock[], data: RuleData, tally: Tally): void {
  for (const block of blocks) if (!tally.isDone) checkBlock(block, data, tally);
}

function checkBlock(placed: PlacedBlock, data: RuleData, tally: Tally): void {
  const { block, document, path } = placed;
  const { rules = [], apply_when: conditions = [], description = 'unnamed block' } = block;
  const scope = scopeOf(placed, data, tally);

  /** Undefined if the clause cannot be evaluated. That is always reported, so that a broken condition disables nothing in silence. */
  function attempt(clause: Clause, way: JsonPath): Trial | undefined {
    try {
      return tryClause(clause, scope!);
    } catch (error) {
      if (!(error instanceof RuleFault)) throw error;
      tally.ruleCounts.failed++;
      tally.report('error', () => ({
        ...document.placeOf([...path, ...way]),
        message: `The rule "${description}" cannot be checked: ${error.message}.`,
      }));
      return undefined;
    }
  }

  if (!scope || !conditions.every((clause, index) => attempt(clause, ['apply_when', index])?.holds)) {
    tally.ruleCounts.skipped += rules.length;
    return;
  }
  for (const [index, clause] of rules.entries()) {
    const trial = tally.isDone ? undefined : attempt(clause, ['rules', index]);
    if (!trial) continue;
    tally.ruleCounts[trial.holds ? 'passed' : 'failed']++;
    if (!trial.holds)
      tally.report('error', () =>
        describeFailure(description, clause, trial, document.placeOf([...path, 'rules', index])),
      );
  }
}

/** Undefined if the block reads data that is invalid already. Aliases end with their block. */
function scopeOf({ block, document, path }: PlacedBlock, data: RuleData, tally: Tally): Scope | undefined {
  const section = block.aliases ? 'aliases' : 'target_and_save';
  const { variables = {}, constants = {} } = block[section] ?? {};
  const aliases = new Map(Object.entries(variables).map(([alias, address]) => [alias, data.at(address)]));
  if ([...aliases.values()].includes(undefined)) return undefined;
  const root: Item = { value: document.value, source: { placeOf: () => ({}), isFloatAt: document.isFloatAt } };
  for (const alias of Object.keys(constants)) {
    aliases.set(
      alias,
      [...path, section, 'constants', alias].reduce((item, step) => childOf(item, step)!, root),
    );
  }

  return {
    combinesSeries: data.combinesSeries,
    set: (alias, item) => void aliases.set(alias, item),
    get(alias, mayBeNull) {
      const found = aliases.get(alias);
      if (found === undefined)
        throw new RuleFault(`there is no alias "${alias}"${asHint(didYouMean(alias, aliases.keys()))}`);
      if (typeof found === 'string') {
        if (!mayBeNull) throw new RuleFault(found);
        tally.report('warning', () => ({
          ...document.placeOf([...path, section, 'variables', alias]),
          message: `It counts as null: ${found}.`,
        }));
        return { value: null };
      }
      if (found.value === null && !mayBeNull) throw new RuleFault(`"${alias}" is null`);
      return found;
    },
  };
}

export const asHint = (question: string | undefined): string =>
  question ? ` (${question.replace('Did', 'did')})` : '';

interface Trial extends Outcome {
  left: Item[];
  right: Item[];
}

function tryClause({ left_hand, right_hand, relationship, tolerance }: Clause, scope: Scope): Trial {
  const isNullTest = relationship.endsWith('_null');
  const left = evaluate(left_hand, scope, isNullTest);
  // The right side of a null test is a dummy.
  const right = isNullTest ? [] : evaluate(right_hand, scope, false);
  return { ...relate(relationship, left, right, tolerance), left, right };
}

/** Points at the first value that fails where that has a place in the data, and otherwise at the rule. */
function describeFailure(
  description: string,
  { relationship }: Clause,
  { left, right, failing }: Trial,
  rulePlace: Omit<Problem, 'message'>,
): Problem {
  const [first] = failing;
  const isPairwise = ['equal', 'greater', 'greater_or_equal_to'].includes(relationship);
  const shown = (items: Item[]) => quoteJson(items.length === 1 ? items[0]!.value : items.map(({ value }) => value));
  const [ours, theirs] = first === undefined ? [left, right] : [[left[first]!], isPairwise ? [right[first]!] : right];
  const sides =
    relationship === 'is_equal_length'
      ? `the left side has ${plural(left.length, 'value')} and the right ${right.length}`
      : `the left side is ${shown(ours)}${relationship.endsWith('_null') ? '' : ` and the right is ${shown(theirs)}`}`;
  const where =
    first !== undefined && left.length > 1
      ? ` at ${failing.length} of ${plural(left.length, 'position')}, first at ${first}`
      : '';
  const message = `The rule "${description}" fails${where}: ${sides}, so "${relationship}" does not hold.`;

  const dataPlace = first === undefined ? undefined : ours[0]!.source?.placeOf(pathTo(ours[0]!));
  if (!(dataPlace?.file ?? dataPlace?.key)) return { ...rulePlace, message };
  return { ...dataPlace, message, remedy: `The rule is at ${rulePlace.file!}:${rulePlace.line!}.` };
}
