import type { Pool } from '../../results/pool.js';

/**
 * The pool with the expected spelling for each table heading that differs only in letter case. Where either side has
 * two such names, as `T` and `t`, the case tells them apart and nothing is respelt.
 */
export function withExpectedCase(pool: Pool, expected: Pool): Pool {
  if ([...pool.keys()].every((name) => expected.has(name))) return pool;
  const [before, now] = [soleSpellings(expected), soleSpellings(pool)];
  return new Map(
    Array.from(pool, ([name, variable]) => {
      const spelling = now.get(name.toLowerCase()) && before.get(name.toLowerCase());
      return [
        spelling && (variable.table?.ignoresCase ?? expected.get(spelling)!.table?.ignoresCase) ? spelling : name,
        variable,
      ];
    }),
  );
}

function soleSpellings(pool: Pool): Map<string, string | undefined> {
  const spellings = new Map<string, string | undefined>();
  for (const name of pool.keys())
    spellings.set(name.toLowerCase(), spellings.has(name.toLowerCase()) ? undefined : name);
  return spellings;
}
