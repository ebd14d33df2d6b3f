import { cellsOf } from './column.js';
import { passingOver, type PassOver, type Results } from './unchecked.js';
import { pickRows } from './views.js';

/** Takes the lines that the configuration passes over out of each variable of text, and names them instead. */
export function withoutPassedOverText(results: Results, entries: readonly PassOver[]): Results {
  if (entries.every(({ text }) => text === undefined)) return results;
  const leftOut = [...results.leftOut];
  const pool = new Map(results.pool);
  for (const [name, variable] of pool) {
    if (!variable.metadata?.is_text) continue;
    const lines = cellsOf(variable.values) as string[];
    const passed = passingOver(entries, 'text', lines);
    for (const [line, { reason }] of passed)
      leftOut.push({ kind: 'text', name, detail: `"${line.slice(0, 80)}"`, reason });
    const kept = Int32Array.from(lines.keys()).filter((row) => !passed.has(lines[row]!));
    pool.set(name, { ...variable, values: pickRows(variable.values, kept) });
  }
  return { ...results, pool, leftOut };
}
