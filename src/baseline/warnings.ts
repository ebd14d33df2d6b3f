import { onExit } from '../files/on-exit.js';
import { displayPath } from '../files/paths.js';
import { peek, readBytes } from '../files/read.js';
import { replaceFiles } from '../files/write.js';
import { opensWithWarning, withWarning } from '../formats/json/warning-line.js';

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
export async function withWarningsHidden<T>(paths: readonly string[], task: () => Promise<T>): Promise<T> {
  const hidden = setWarnings(
    'hidden',
    paths.filter((path) => opensWithWarning(peek(path, 4096))),
  );
  const show = () => setWarnings('shown', hidden);
  const release = onExit(show);
  try {
    return await task();
  } finally {
    release();
    show();
  }
}
