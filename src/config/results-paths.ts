import { resolve, sep } from 'node:path';
import type { ExternalModel } from './project.js';

/** A name may have brackets or braces in it, so only these two signs make a glob. */
const isGlob = (path: string): boolean => /[*?]/.test(path);

/** Where to look for the results that a setting names, and with a glob or a list what to take there. */
export function locateResults(
  given: string | readonly string[],
  folder: string,
): Pick<ExternalModel, 'results' | 'globs'> {
  const entries = [given].flat();
  const parts = entries.map((entry) => resolve(folder, entry).split(sep));
  if (typeof given === 'string' && !isGlob(given)) return { results: parts[0]!.join(sep) };
  const isShared = (part: string, index: number) =>
    !entries.some((entry) => isGlob(part) && entry.includes(part)) &&
    parts.every((each) => index < each.length - 1 && each[index] === part);
  const depth = parts[0]!.findIndex((part, index) => !isShared(part, index));
  return {
    results: parts[0]!.slice(0, depth).join(sep) || sep,
    globs: parts.map((each) => each.slice(depth).join('/')),
  };
}
