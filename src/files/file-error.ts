import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { didYouMean } from './did-you-mean.js';
import { displayPath } from './paths.js';
import { DriftgateError } from './problems.js';

const NOT_ALLOWED = ['Access to it is not allowed.', 'Check its permissions.'];

const CAUSES: Record<string, string[] | undefined> = {
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: NOT_ALLOWED,
  EISDIR: ['This is a folder.', 'Name a file.'],
  ENOTDIR: ['A part of this path is a file, not a folder.', 'Check the path.'],
  EEXIST: ['A part of this path is a file, not a folder.', 'Check the path.'],
  ENOSPC: ['The disk is full, so the file was left as it was.', 'Free some space and try again.'],
  EFBIG: ['The system does not allow a file this large, so it was left as it was.', 'Raise the file size limit.'],
};

/** The system's error about a file, in the user's terms. Any other error is returned as it is. */
export function fileError(path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !('syscall' in error) || !('code' in error)) return error;
  const file = displayPath(path);
  if (error.code === 'ENOENT') {
    const remedy = nearbyName(path) ?? 'Check the path.';
    return new DriftgateError({ file, message: 'There is no such file or folder.', remedy });
  }
  const [message = `${error.message}.`, remedy] = CAUSES[String(error.code)] ?? [];
  return new DriftgateError({ file, message, remedy });
}

/** `Did you mean "x"?` for a file in the same folder whose name is nearly this one's. */
export function nearbyName(path: string): string | undefined {
  try {
    return didYouMean(
      basename(path),
      readdirSync(dirname(path)).filter((name) => name !== basename(path)),
    );
  } catch {
    return undefined;
  }
}

/** The remedy for results that are not where they should be. */
export const NOT_WRITTEN = 'Check that the model writes there; its log may say why it did not.';
