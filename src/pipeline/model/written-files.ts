import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ExternalModel } from '../../config/project.js';
import { isFolder, stampOf } from '../../files/read.js';
import { filesIn } from '../../formats/read-folder.js';

export type Place = Pick<ExternalModel, 'results' | 'globs'>;

/** By their names inside the place. A file's own name there is ''. */
export interface WrittenFiles {
  fresh: string[];
  /** Left from before this run. */
  stale: string[];
  /** Written by this run, where the globs look but do not find them. */
  unnamed: string[];
}

interface Search {
  finds: (name: string) => boolean;
  enters: (folder: string) => boolean;
}

/** Notes what is at a place, and gives a function that tells what was written since. With no run, all that is there counts. */
export async function watchResults({ results, globs }: Place, willRun: boolean): Promise<() => WrittenFiles> {
  const search = await searchFor(globs);
  const before = willRun ? stampsIn(results, search) : undefined;
  return () => {
    const files: WrittenFiles = { fresh: [], stale: [], unnamed: [] };
    for (const [name, stamp] of stampsIn(results, search)) {
      const isOld = before?.get(name) === stamp;
      if (search.finds(name)) files[isOld ? 'stale' : 'fresh'].push(name);
      else if (before && !isOld) files.unnamed.push(name);
    }
    return files;
  };
}

function stampsIn(results: string, { enters }: Search): Map<string, string> {
  const names = !existsSync(results) ? [] : isFolder(results) ? filesIn(results, enters) : [''];
  return new Map(names.map((name) => [name, stampOf(join(results, name))]));
}

/** It goes as deep as the globs look, and through all of any folder that one of them finds. */
async function searchFor(globs: readonly string[] | undefined): Promise<Search> {
  if (!globs) return { finds: () => true, enters: () => true };
  const { default: picomatch } = await import('picomatch');
  const finds = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
  const depth = Math.max(...globs.map((glob) => (glob.includes('**') ? Infinity : glob.split('/').length)));
  return { finds, enters: (folder) => folder.split('/').length < depth || finds(`${folder}/_`) };
}
