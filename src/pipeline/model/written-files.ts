import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder, resultsFilesIn } from '../../results/read-results.js';

/** The results files at a path, by their names inside it, each with a mark that any write changes. A file's name is ''. */
export type Snapshot = ReadonlyMap<string, string>;

export function snapshotOf(results: string): Snapshot {
  const names = !existsSync(results) ? [] : isFolder(results) ? resultsFilesIn(results) : [''];
  return new Map(
    names.map((name) => {
      // The change time moves even when a copy keeps the modification time.
      const { ino, size, mtimeNs, ctimeNs } = statSync(join(results, name), { bigint: true });
      return [name, [ino, size, mtimeNs, ctimeNs].join()];
    }),
  );
}

export interface WrittenFiles {
  fresh: string[];
  /** Left from before this run. */
  stale: string[];
}

export function writtenSince(before: Snapshot, results: string): WrittenFiles {
  const files: WrittenFiles = { fresh: [], stale: [] };
  for (const [name, mark] of snapshotOf(results)) files[before.get(name) === mark ? 'stale' : 'fresh'].push(name);
  return files;
}
