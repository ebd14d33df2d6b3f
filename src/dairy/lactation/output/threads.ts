import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { DriftgateError, type Problem } from '../../../files/problems.js';
import { shippedUrl } from '../../../files/shipped.js';
import type { AnimalTask } from './process-animal.js';
import type { AnimalSummary } from './summary.js';

/**
 * Processes the animals on worker threads. `take` gets the summaries in the order of the tasks, whichever thread
 * finishes first, so that nothing that is written depends on the number of threads.
 */
export async function onThreads(
  tasks: readonly AnimalTask[],
  threads: number,
  take: (summary: AnimalSummary) => void,
): Promise<void> {
  const workers = Array.from({ length: Math.min(threads, tasks.length) }, () => new Worker(shippedUrl('fitter.js')));
  const finished = new Map<number, AnimalSummary>();
  let [started, taken] = [0, 0];

  async function keepBusy(worker: Worker): Promise<void> {
    while (started < tasks.length) {
      const index = started++;
      worker.postMessage(tasks[index]);
      const [answer] = (await once(worker, 'message')) as [AnimalSummary | { problems: Problem[] }];
      if ('problems' in answer) throw new DriftgateError(answer.problems);
      finished.set(index, answer);
      for (; finished.has(taken); finished.delete(taken++)) take(finished.get(taken)!);
    }
  }
  try {
    await Promise.all(workers.map(keepBusy));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
