import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps: (() => void)[] = [];

function runCleanUps(): void {
  while (cleanUps.length > 0) cleanUps.pop()!();
}

function exitBy(signal: NodeJS.Signals): void {
  process.exit(128 + constants.signals[signal]);
}

/** Runs a clean-up if the process ends, or is told to, before the returned function is called. The latest runs first. */
export function onExit(cleanUp: () => void): () => void {
  const listen = (method: 'on' | 'off') => {
    process[method]('exit', runCleanUps);
    for (const signal of SIGNALS) process[method](signal, exitBy);
  };
  if (cleanUps.push(cleanUp) === 1) listen('on');
  return () => {
    cleanUps.splice(cleanUps.indexOf(cleanUp), 1);
    if (cleanUps.length === 0) listen('off');
  };
}
