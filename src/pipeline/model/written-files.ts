import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, stampOf } from '../../files/read.js';
import { filesIn } from '../../formats/read-folder.js';

/** The files at a path, by their names inside it, each with its stamp. A file's name is ''. */
export type Snapshot = ReadonlyMap<string, string>;

export function snapshotOf(results: string): Snapshot {
  const names = !existsSync(results) ? [] : isFolder(results) ? filesIn(results) : [''];
  return new Map(names.map((name) => [name, stampOf(join(results, name))]));
}

export interface WrittenFiles {
  fresh: string[];
  /** Left from before this run. */
  stale: string[];
}

export function writtenSince(before: Snapshot, results: string): WrittenFiles {
  const files: WrittenFiles = { fresh: [], stale: [] };
  for (const [name, stamp] of snapshotOf(results)) files[before.get(name) === stamp ? 'stale' : 'fresh'].push(name);
  return files;
}
