// The releases that scripts/pin-release.mjs has pinned. When a test of them fails, mend the build, never the fixture.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';

function release(name: string) {
  const path = (file: string) => resolve('fixtures', name, file);

  /** The files of one of its folders, by their paths inside it. */
  function files(folder: string): Record<string, Buffer> {
    const paths = readdirSync(path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    return Object.fromEntries(paths.map((file) => [relative(path(folder), file), readFileSync(file)]));
  }

  return {
    name,
    path,
    files,
    readJson: (file: string) => JSON.parse(readFileSync(path(file), 'utf8')),
    /** Its project, with an edit laid over it. */
    edited: (edit?: string) => ({ ...files('project'), ...(edit ? files(`edits/${edit}`) : {}) }),
  };
}

export const RELEASES = readdirSync('fixtures')
  .filter((name) => name.startsWith('release-'))
  .map(release);
