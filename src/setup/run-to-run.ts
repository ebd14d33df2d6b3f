// What differs from one run of a model to the next, and so cannot be held to expected results.
import type { Rule } from '../compare/rules.js';
import { distinct } from '../files/problems.js';
import { literalPattern } from '../results/pattern.js';
import type { Pool } from '../results/pool.js';
import { linesOf, patternOfLine } from '../results/text-lines.js';
import type { PassOver } from '../results/unchecked.js';

/** Two runs may end in the same second, so what speaks of the clock is known by its words as well. */
const CLOCK_WORDS =
  /\b(elapsed|wall[ -]?(clock|time)|cpu|(loop|run|execution|computation|computing) ?time|timings?|performance|(began|begun|started|ended|finished|completed|generated|created|written|run) (on|at))\b/i;
const CLOCK_NAMES = /(^|[^a-z])(elapsed|wall[ _-]?(clock|time)|cpu([ _-]?time)?|run[ _-]?time|timings?)([^a-z]|$)/i;

const OF_THE_CLOCK = 'It tells when the run was, or how long it took.';
const VARIES = 'It differed between two runs of the same model.';

/** Entries for the lines of reports and logs that speak of the clock, or that the second run wrote otherwise. */
export function varyingText(first: Pool, second: Pool | undefined): PassOver[] {
  const entries = [...first].flatMap(([name, variable]) => {
    const [own, other] = [linesOf(variable), linesOf(second?.get(name) ?? variable)];
    const [inOwn, inOther] = [new Set(own), new Set(other)];
    return [...own, ...other].flatMap((line) => {
      const reason =
        CLOCK_WORDS.test(line) && /\d/.test(line)
          ? OF_THE_CLOCK
          : inOwn.has(line) && inOther.has(line)
            ? undefined
            : VARIES;
      return reason ? [{ text: patternOfLine(line), reason }] : [];
    });
  });
  return distinct(entries);
}

/** Rules for the variables and tables that are named as timings. */
export function timingRules(pool: Pool): Rule[] {
  const patterns = [...pool.keys()].flatMap((name) => {
    const parts = name.split('.');
    const last = parts.findIndex((part) => CLOCK_NAMES.test(part));
    if (last < 0) return [];
    return `^${literalPattern(parts.slice(0, last + 1).join('.'))}${last === parts.length - 1 ? '$' : '\\.'}`;
  });
  return Array.from(new Set(patterns), (match) => ({ match, ignore: true, reason: OF_THE_CLOCK }));
}

export const varyingRule = (name: string): Rule => ({
  match: `^${literalPattern(name)}$`,
  ignore: true,
  reason: VARIES,
});
