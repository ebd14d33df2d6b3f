import type { Pool } from '../../results/pool.js';

/**
 * The pool with the expected spelling for each name that is only spelt otherwise: with an accent as a character of its
 * own or, for the heading of a table, in another letter case. Where either side has two such names, as `T` and `t`, the
 * spelling tells them apart and nothing is respelt.
 */
export function withExpectedNames(pool: Pool, expected: Pool): Pool {
  if ([...pool.keys()].every((name) => expected.has(name))) return pool;
  const byAccents = respelling(pool, expected, (name) => name.normalize());
  const byCase = respelling(pool, expected, foldedHeading);
  return new Map(
    Array.from(pool, ([name, variable]) => {
      const heading = byCase(name);
      const isPrinted = heading !== undefined && (variable.table?.isPrinted ?? expected.get(heading)!.table?.isPrinted);
      return [isPrinted ? heading : (byAccents(name) ?? name), variable];
    }),
  );
}

/** What stands in brackets, or ends a heading as milli or mega and a symbol. A milliwatt is no megawatt. */
const UNIT = /(\([^()]*\)|\[[^[\]]*\]|(?<=[_ /])[mM](?:Wh?|J|Pa|Hz|[gmVANLls])$)/;

function foldedHeading(name: string): string {
  const parts = name.normalize().split(UNIT);
  return parts.map((part, index) => (index % 2 ? part : part.toLowerCase())).join('');
}

/** Gives the expected name that folds as an actual one does, if each is the only one on its side. */
function respelling(
  actual: Pool,
  expected: Pool,
  fold: (name: string) => string,
): (name: string) => string | undefined {
  const [now, before] = [actual, expected].map((pool) => {
    const sole = new Map<string, string | undefined>();
    for (const name of pool.keys()) sole.set(fold(name), sole.has(fold(name)) ? undefined : name);
    return sole;
  });
  return (name) => (now!.get(fold(name)) === undefined ? undefined : before!.get(fold(name)));
}
