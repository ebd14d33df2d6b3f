import type { FilterFile } from '../baseline/filter-file.js';
import { findColumn, readCsv } from '../files/csv/table.js';
import { DriftgateError } from '../files/problems.js';
import type { Pool } from '../results/pool.js';

/** RuFaS's rename table: the new name of each expected variable that has one. */
export function readRenames(path: string): Map<string, string> {
  const table = readCsv(path);
  const { file, rows, lines } = table;
  const [originals, news] = ['Original', 'New'].map((heading) => {
    const column = findColumn(table, heading);
    if (column < 0)
      throw new DriftgateError({
        file,
        message: `The column "${heading}" is missing.`,
        remedy: 'Head the columns "Original" and "New".',
      });
    const seen = new Set<string>();
    for (const [row, cells] of rows.entries()) {
      const name = cells[column]!;
      const message = name ? `"${name}" is listed twice.` : 'The name is missing.';
      if (!name || seen.has(name))
        throw new DriftgateError({ file, line: lines[row], key: heading, message, remedy: 'Give each name once.' });
      seen.add(name);
    }
    return [...seen];
  }) as [string[], string[]];
  return new Map(originals.map((name, row) => [name, news[row]!]));
}

/** Expected results under their new names. Each remembers the key under which it is stored. */
export function withRenames({ expected, file }: FilterFile, renames: ReadonlyMap<string, string>): Pool {
  if (renames.size === 0) return expected;
  const pool: Pool = new Map();
  for (const [original, variable] of expected) {
    const name = renames.get(original) ?? original;
    if (pool.has(name)) {
      const message = `After renaming, two variables are called "${name}".`;
      throw new DriftgateError({ file, message, remedy: 'Correct the rename table.' });
    }
    const origin = variable.origin ?? { path: [original], form: 'entry' };
    pool.set(name, name === original ? variable : { ...variable, origin });
  }
  return pool;
}
