// Wall time and peak memory of whole processes, start-up included.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { median } from 'simple-statistics';
import { CLI } from '../paths.mjs';

/** @typedef {{ seconds: number, megabytes: number }} Cost */
/** @typedef {{ command: string[], status?: number, cwd?: string, before?: () => void }} Subject */

const REPORT_MEMORY = new URL('peers/report-memory.mjs', import.meta.url).href;

/** @param {string[]} args */
export const node = (...args) => [process.execPath, '--import', REPORT_MEMORY, ...args];

/** @param {string[]} args */
export const driftgate = (...args) => node(CLI, ...args);

const PYTHON = '/usr/bin/python3';

/** @param {string[]} args */
export const python = (...args) => [PYTHON, ...args];

/** @param {string} module */
export const pythonHas = (module) => spawnSync(PYTHON, ['-c', `import ${module}`]).status === 0;

/** @param {string} name */
export const peer = (name) => fileURLToPath(new URL(`peers/${name}`, import.meta.url));

/**
 * Each process writes its own peak resident size, in KiB, to descriptor 3.
 * @param {Subject} subject
 * @returns {Cost}
 */
function runOnce({ command: [program = '', ...args], status: wanted = 0, cwd, before }) {
  before?.();
  const start = performance.now();
  const { status, output } = spawnSync(program, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== wanted)
    throw new Error(`${args.join(' ')} ended with ${status}, not ${wanted}:\n${output[1]}${output[2]}`);
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 };
}

/**
 * The median costs. The subjects take turns, so that a busy moment of the machine falls on all of them.
 * @template {Subject[]} Subjects
 * @param {number} runs
 * @param {Subjects} subjects
 */
export function measure(runs, ...subjects) {
  const rounds = Array.from({ length: runs }, () => subjects.map(runOnce));
  const medians = subjects.map((_, index) => {
    const costs = rounds.flatMap((round) => round[index] ?? []);
    return {
      seconds: median(costs.map(({ seconds }) => seconds)),
      megabytes: median(costs.map(({ megabytes }) => megabytes)),
    };
  });
  return /** @type {{ [Index in keyof Subjects]: Cost }} */ (medians);
}

/** @param {Cost} cost */
export const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;

/** @param {Cost} cost @param {Cost} peer */
export const ratio = (cost, peer) => (cost.seconds / peer.seconds).toFixed(2);

/** @param {string[]} paths */
export const sizesOf = (paths) => `${paths.map((path) => Math.round(statSync(path).size / 1e6)).join(' + ')} MB`;
