import { createHash } from 'node:crypto';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** A path as messages and reports show it: from the working directory where it lies inside, with forward slashes. */
export function displayPath(path: string): string {
  const shown = isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : resolve(path);
  return shown.replaceAll(sep, '/');
}

/** Whether a path is the folder or lies under it, going by its name alone. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

const LONGEST_NAME = 80;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A user's text as one file name that is safe on every system. Text that had to change gains a hash, to stay distinct. */
export function safeFileName(text: string): string {
  const safe = text
    .replace(/[^\w.-]+/g, '_')
    .slice(0, LONGEST_NAME)
    .replace(/^[.-]+|\.+$/g, '')
    .replace(WINDOWS_DEVICE, '_$&');
  if (safe === text && safe !== '') return safe;
  return `${safe || '_'}-${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;
}

/** A safe name for each text, such that no two are the same where letter case is ignored, as it is on Windows and macOS. */
export function distinctFileNames(texts: readonly string[]): string[] {
  const uses = new Map<string, number>();
  return texts.map(safeFileName).map((name) => {
    const use = (uses.get(name.toLowerCase()) ?? 0) + 1;
    uses.set(name.toLowerCase(), use);
    return use === 1 ? name : `${name}~${use}`;
  });
}
