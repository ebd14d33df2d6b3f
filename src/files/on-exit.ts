import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps: (() => void)[] = [];
let isListening = false;
let lingering: NodeJS.Immediate | undefined;

function runCleanUps(): void {
  while (cleanUps.length > 0) cleanUps.pop()!();
}

function exitBy(signal: NodeJS.Signals): void {
  process.exit(128 + constants.signals[signal]);
}

function listen(isWanted: boolean): void {
  if (isWanted === isListening) return;
  isListening = isWanted;
  const method = isWanted ? 'on' : 'off';
  process[method]('exit', runCleanUps);
  for (const signal of SIGNALS) process[method](signal, exitBy);
}

/** Node delivers a signal only between turns of the event loop, and drops it if no one listens by then. */
function stopListeningAfterOneTurn(): void {
  clearImmediate(lingering);
  lingering = setImmediate(() => {
    lingering = setImmediate(() => {
      listen(cleanUps.length > 0);
    });
  });
}

/**
 * Runs a clean-up if the process ends, or is told to, before the returned function is called. The latest runs first.
 * Until then, a signal lets synchronous work finish.
 */
export function onExit(cleanUp: () => void): () => void {
  cleanUps.push(cleanUp);
  listen(true);
  return () => {
    if (cleanUps.includes(cleanUp)) cleanUps.splice(cleanUps.indexOf(cleanUp), 1);
    stopListeningAfterOneTurn();
  };
}
