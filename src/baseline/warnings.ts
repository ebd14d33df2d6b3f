import { displayPath } from '../files/paths.js';
import { peek, readBytes } from '../files/read.js';
import { replaceFiles } from '../files/write.js';
import { opensWithWarning, withWarning } from '../formats/json/warning-line.js';
import { onExit } from '../files/on-exit.js';

/** Rewrites the warning line of those files that have one, and gives their paths. */
export function setWarnings(state: Parameters<typeof withWarning>[0], paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    const content = withWarning(state, readBytes(path), displayPath(path));
    return content ? [[path, content] as const] : [];
  });
  replaceFiles(files);
  return files.map(([path]) => path);
}

/** RuFaS reads its filter files, and cannot parse one that has the warning line. */
export async function withWarningsVeiled<T>(paths: readonly string[], task: () => Promise<T>): Promise<T> {
  const veiled = setWarnings(
    'veiled',
    paths.filter((path) => opensWithWarning(peek(path, 4096))),
  );
  const unveil = () => setWarnings('shown', veiled);
  const release = onExit(unveil);
  try {
    return await task();
  } finally {
    release();
    unveil();
  }
}
