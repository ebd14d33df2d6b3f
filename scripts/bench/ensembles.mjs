// How often the test of ensembles fails a toy model, with and without a change, and how long it takes.
import { buildSync } from 'esbuild';
import { randomLcg } from 'd3-random';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chunk, median, shuffle } from 'simple-statistics';

/** @typedef {typeof import('../../test/support/toy-herd.js')} Toy */
/** @typedef {ReturnType<ReturnType<Toy['toyHerd']>>} Run */

const RATE = 0.01;
const SERIES = 200;
const SEEDS = [10, 20, 30];
const BANK = 1000;
/** Making a sample costs as much as judging it, so the many harmless trials share theirs. */
const HARMLESS = { rounds: 20, samples: 10, seeds: 20, generator: 1010429681 };
const TRIALS = 100;
const TRIALS_FOR_STATED = 21;
const CHANGES = {
  'mean up 2 %': { shift: 0.02 },
  'mean up 4 %': { shift: 0.04 },
  'noise doubled, same mean': { noise: 2 },
};

/** @param {string} folder @returns {Toy} */
function loadToy(folder) {
  const outfile = join(folder, 'toy-herd.cjs');
  const entry = fileURLToPath(new URL('../../test/support/toy-herd.ts', import.meta.url));
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node', logLevel: 'error' });
  return /** @type {Toy} */ (createRequire(import.meta.url)(outfile));
}

/** @param {Toy} toy @param {number} runs */
function secondsToJudge({ toyHerd, sample, judge }, runs) {
  const run = toyHerd(5000, 2);
  const side = () => Array.from({ length: 30 }, () => run());
  const [expected, actual] = [sample(side()), side()];
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    judge(expected, sample(actual), RATE);
    return (performance.now() - start) / 1000;
  });
  return median(times);
}

/** The bank's runs, with the one series that a change touches run again. @param {Toy} toy @param {Run[]} bank @param {object} change */
function changedBank({ toyHerd }, bank, change) {
  const run = toyHerd(1, 1);
  return bank.map((before) => ({ ...before, series: new Map([...before.series, ...run(change).series]) }));
}

/**
 * Draws samples for each side, with no run in two of them, and judges every pair.
 * @param {Toy} toy @param {Run[]} before @param {Run[]} now
 * @param {{ seeds: number, samples: number }} size @param {() => number} random
 */
function round({ sample, judge }, before, now, { seeds, samples }, random) {
  const groups = chunk(shuffle([...before.keys()], random), seeds);
  const samplesOf = (/** @type {Run[]} */ bank) =>
    groups.splice(0, samples).map((group) => sample(group.flatMap((index) => bank[index] ?? [])));
  const [expected, actual] = [samplesOf(before), samplesOf(now)];
  return expected.flatMap((one) =>
    actual.map((other) => {
      const { differences, ensemble } = judge(one, other, RATE);
      return { failed: differences.map(({ name }) => name), detectable: ensemble?.detectable };
    }),
  );
}

/** @type {import('./run.mjs').Benchmark} */
export function* ensembles(folder, runs) {
  const toy = loadToy(folder);
  yield ['Case', ...SEEDS.map((seeds) => `${seeds} seeds`)];
  yield ['time for 5,000 series', '', '', `${secondsToJudge(toy, runs).toFixed(2)} s`];

  const run = toy.toyHerd(SERIES, 1);
  const bank = Array.from({ length: BANK }, () => run());
  /** @param {Run[]} now @param {{ rounds: number, samples: number, seeds: number, generator: number }} plan */
  function trials(now, plan) {
    const random = randomLcg(plan.generator);
    return Array.from({ length: plan.rounds }, () => round(toy, bank, now, plan, random)).flat();
  }
  /** @param {number} seeds @param {Run[]} now */
  function caught(seeds, now) {
    const all = trials(now, { rounds: TRIALS, samples: 1, seeds, generator: 1 });
    return `${(100 * all.filter(({ failed }) => failed.includes(toy.MILK)).length) / all.length} %`;
  }

  const stated = SEEDS.map((seeds) => {
    const passes = trials(bank, { rounds: TRIALS_FOR_STATED, samples: 1, seeds, generator: 2 });
    const shift = median(passes.map(({ detectable }) => detectable?.get(toy.MILK) ?? NaN));
    return `${caught(seeds, changedBank(toy, bank, { shift }))} (of ${(100 * shift).toFixed(1)} %)`;
  });
  yield ['the change that a pass states', ...stated];
  for (const [name, change] of Object.entries(CHANGES)) {
    const changed = changedBank(toy, bank, change);
    yield [name, ...SEEDS.map((seeds) => caught(seeds, changed))];
  }
  const harmless = trials(bank, HARMLESS);
  const alarms = harmless.filter(({ failed }) => failed.length > 0).length;
  yield ['no change', '', `${(100 * alarms) / harmless.length} % (${alarms} of ${harmless.length})`, ''];
}
