import { existsSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import type { ExternalModel } from '../../config/project.js';
import { isFolder, stampOf } from '../../files/read.js';
import { filesIn } from '../../formats/read-folder.js';

export type Place = Pick<ExternalModel, 'results' | 'globs'>;

/** The files at a place, by their names inside it, each with its stamp. A file's name is ''. */
export type Snapshot = ReadonlyMap<string, string>;

export function snapshotOf({ results, globs }: Place): Snapshot {
  const names = !existsSync(results)
    ? []
    : !isFolder(results)
      ? ['']
      : globs
        ? filesNear(results, globs)
        : filesIn(results);
  return new Map(names.map((name) => [name, stampOf(join(results, name))]));
}

/** As deep as the globs look, and all of any folder that one of them finds. */
function filesNear(folder: string, globs: readonly string[]): string[] {
  const depth = Math.max(...globs.map((glob) => (glob.includes('**') ? Infinity : glob.split('/').length)));
  const isFound = matcherOf(globs);
  return filesIn(folder, (name) => name.split('/').length < depth || isFound(`${name}/_`));
}

const matcherOf = (globs: readonly string[]) =>
  picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );

export interface WrittenFiles {
  fresh: string[];
  /** Left from before this run. */
  stale: string[];
  /** Written by this run, where the globs look but do not find them. */
  unnamed: string[];
}

/** With no snapshot from `before`, nothing was run, and whatever is there counts. */
export function writtenSince(before: Snapshot | undefined, place: Place): WrittenFiles {
  const files: WrittenFiles = { fresh: [], stale: [], unnamed: [] };
  const isNamed = place.globs ? matcherOf(place.globs) : () => true;
  for (const [name, stamp] of snapshotOf(place)) {
    const isOld = before?.get(name) === stamp;
    if (isNamed(name)) files[isOld ? 'stale' : 'fresh'].push(name);
    else if (before && !isOld) files.unnamed.push(name);
  }
  return files;
}
