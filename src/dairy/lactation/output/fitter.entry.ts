import { parentPort } from 'node:worker_threads';
import { problemsOf } from '../../../files/problems.js';
import { processAnimal, type AnimalTask } from './process-animal.js';

parentPort!.on('message', (task: AnimalTask) => {
  void processAnimal(task)
    .catch((error: unknown) => ({ problems: problemsOf(error) }))
    .then((answer) => {
      parentPort!.postMessage(answer);
    });
});
