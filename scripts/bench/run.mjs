// `npm run bench -- [--runs N] [names]` prints the tables of docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { check, deepdiff, diff, tenfold, update } from './comparing.mjs';
import { curves } from './curves.mjs';
import { ensembles } from './ensembles.mjs';
import { grids } from './grids.mjs';
import { memory } from './memory.mjs';
import { tables, tablesTenfold } from './tables.mjs';
import { fit, tools } from './tools.mjs';

/** @typedef {(folder: string, runs: number) => Generator<string[], void, void>} Benchmark A table's heading, then its rows. */

const BENCHMARKS = new Map(
  Object.entries({
    diff,
    tables,
    curves,
    grids,
    ensembles,
    update,
    check,
    memory,
    tools,
    fit,
    tenfold,
    'tables-tenfold': tablesTenfold,
    deepdiff,
  }),
);

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, medians of ${values.runs} runs`);

for (const name of positionals.length > 0 ? positionals : BENCHMARKS.keys()) {
  const benchmark = BENCHMARKS.get(name);
  if (!benchmark) throw new Error(`There is no benchmark "${name}". Choose from ${[...BENCHMARKS.keys()].join(', ')}.`);
  console.log(`\n${name}\n`);
  const folder = mkdtempSync(join(tmpdir(), 'driftgate-bench-'));
  try {
    let isHeading = true;
    for (const cells of benchmark(folder, Number(values.runs))) {
      console.log(`| ${cells.join(' | ')} |${isHeading ? `\n|${' --- |'.repeat(cells.length)}` : ''}`);
      isHeading = false;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
