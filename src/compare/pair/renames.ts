import { distance } from 'fastest-levenshtein';
import { allNumbersOf } from '../../results/column.js';
import type { Pool } from '../../results/pool.js';

/** How many added variables, nearest in size, are tried for each removed one. */
const CANDIDATES = 24;

interface Sized {
  name: string;
  length: number;
  size: number;
}

/**
 * Pairs removed variables with added ones that hold the same values, old name to new. Names can embed data, so there
 * may be thousands on both sides: they are sorted by length and sum, and only neighbours are compared.
 */
export function findRenames(
  removed: Pool,
  added: Pool,
  agree: (oldName: string, newName: string) => boolean,
): Map<string, string> {
  const renames = new Map<string, string>();
  if (removed.size === 0 || added.size === 0) return renames;
  const free = sortedBySize(added).reverse();
  const passed: Sized[] = [];
  for (const old of sortedBySize(removed)) {
    while (free.length > 0 && bySize(free.at(-1)!, old) < 0) passed.push(free.pop()!);
    const near = [...free.slice(-CANDIDATES).reverse(), ...passed.slice(-CANDIDATES)]
      .filter(({ length, size }) => length === old.length && Math.abs(size - old.size) <= 0.5 * old.size + 1)
      .map((candidate) => ({ candidate, edits: distance(old.name, candidate.name) }))
      .sort((a, b) => a.edits - b.edits);
    const match = near.find(({ candidate }) => agree(old.name, candidate.name))?.candidate;
    if (!match) continue;
    renames.set(old.name, match.name);
    const list = bySize(match, old) < 0 ? passed : free;
    list.splice(list.lastIndexOf(match), 1);
  }
  return renames;
}

const bySize = (a: Sized, b: Sized): number => a.length - b.length || a.size - b.size;

function sortedBySize(pool: Pool): Sized[] {
  return Array.from(pool, ([name, { values }]) => {
    const numbers = values.numbers();
    let size = 0;
    for (const value of numbers.every(Number.isNaN) ? allNumbersOf(values) : numbers)
      if (Number.isFinite(value)) size += Math.abs(value);
    return { name, length: numbers.length, size };
  }).sort(bySize);
}
