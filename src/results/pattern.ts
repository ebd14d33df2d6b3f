import { createContext, Script, type Context } from 'node:vm';
import { LIMITS } from '../files/limits.js';
import { collecting, DriftgateError, type Problem } from '../files/problems.js';
import { translatePattern } from './python-regex.js';

/** Compiles a regular expression in Python's syntax. Testing with it is Python's `re.search`. */
export function compilePattern(pattern: string): RegExp {
  try {
    return translatePattern(pattern);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new DriftgateError({
      message: `The pattern "${pattern}" is not a valid regular expression: ${error.message.split(': ').at(-1)!.toLowerCase()}.`,
      remedy: 'Write ".*" for any text, and put a backslash before a bracket or other sign that is meant literally.',
    });
  }
}

/** The pattern that finds just this text. */
export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** What is wrong with a pattern, if anything, at its place in a file. */
export function patternProblems(pattern: string, place: () => Omit<Problem, 'message'>): Problem[] {
  const problems: Problem[] = [];
  collecting(problems, () => compilePattern(pattern));
  return problems.map((problem) => ({ ...place(), ...problem }));
}

/** The names in which any of the patterns is found, in their own order. */
export function namesMatching(patterns: readonly string[], names: Iterable<string>): Set<string> {
  const all = [...names];
  const found = new Set(
    patterns.flatMap((pattern) => {
      const expression = compilePattern(pattern);
      const match = () => all.filter((name) => expression.test(name));
      return isQuick(pattern, all) ? match() : withPatternTimeLimit(pattern, match);
    }),
  );
  return new Set(all.filter((name) => found.has(name)));
}

/** A time limit costs a thread. One repeat and no group cannot take long over short names. */
const isQuick = (pattern: string, names: readonly string[]): boolean =>
  !/\(|[*+?{].*[*+?{]/s.test(pattern) && names.length < 100 && names.every(({ length }) => length < 200);

const runTask = new Script('task()');
let context: Context | undefined;

/** Only a script's time-out can interrupt a regular expression that backtracks without end. */
export function withPatternTimeLimit<T>(pattern: string, task: () => T): T {
  context ??= createContext({});
  context.task = task;
  try {
    return runTask.runInContext(context, { timeout: LIMITS.patternSeconds * 1000 }) as T;
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new DriftgateError({
      message: `Matching the pattern "${pattern}" took more than ${LIMITS.patternSeconds} seconds.`,
      remedy: 'Simplify it. A repeat inside a repeat, such as "(a+)+", is the usual cause.',
    });
  } finally {
    context.task = undefined;
  }
}

/** The pattern that finds just these names. */
export const patternOfNames = (names: readonly string[]): string =>
  names.length === 1 ? `^${literalPattern(names[0]!)}$` : `^(${names.map(literalPattern).join('|')})$`;
