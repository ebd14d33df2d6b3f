import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { DriftgateError, type Problem } from '../../../files/problems.js';
import { shippedUrl } from '../../../files/shipped.js';
import type { AnimalTask } from './process-animal.js';
import type { AnimalSummary } from './summary.js';

/** Left alone, Node 24 gives each thread 100 MB more for its short-lived objects, and is no faster for it. */
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** Worker threads that fit animals. They start at once, so that they load while the records are being read. */
export class Fitters {
  private readonly workers: Worker[];

  constructor(count: number) {
    this.workers = Array.from({ length: count }, () => new Worker(shippedUrl('fitter.js'), { resourceLimits }));
  }

  /**
   * `take` gets the summaries in the order of the tasks, whichever thread finishes first, so that nothing that is
   * written depends on the number of threads.
   */
  async process(tasks: readonly AnimalTask[], take: (summary: AnimalSummary) => void): Promise<void> {
    const finished = new Map<number, AnimalSummary>();
    let [started, taken] = [0, 0];

    function takeFinished(): void {
      for (; finished.has(taken); finished.delete(taken++)) take(finished.get(taken)!);
    }
    async function keepBusy(worker: Worker): Promise<void> {
      while (started < tasks.length) {
        const index = started++;
        worker.postMessage(tasks[index]);
        // Only now, so that the worker does not wait for the disk.
        takeFinished();
        const [answer] = (await once(worker, 'message')) as [AnimalSummary | { problems: Problem[] }];
        if ('problems' in answer) throw new DriftgateError(answer.problems);
        finished.set(index, answer);
      }
      takeFinished();
    }
    await Promise.all(this.workers.map(keepBusy));
  }

  async stop(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
