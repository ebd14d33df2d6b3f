import {
  appendFileSync,
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from './file-error.js';
import { onExit } from './on-exit.js';
import { targetOf } from './read.js';
import { clearLeftoversIn, temporaryPath } from './temporary.js';

export type Chunk = string | Uint8Array;

/** A file's content, whole or in pieces, so that a large file need never be in memory at once. */
export type Content = Chunk | Iterable<Chunk>;

/** `lastCheck` runs just before the file is put in place, and throws to keep every file as it was. */
export type Replacement = readonly [path: string, content: Content, lastCheck?: () => void];

const BATCH_BYTES = 1 << 20;

/** Writes a file whole or not at all, and makes its folder if need be. */
export function writeFile(path: string, content: Content): void {
  commit([stage(path, content, false)]);
}

/**
 * Replaces files that cannot be made again. All are flushed to the disk before the first is renamed into place, so
 * that a full disk changes none of them and a kill leaves each one whole.
 */
export function replaceFiles(files: readonly Replacement[]): void {
  const staged: StagedFile[] = [];
  try {
    for (const [path, content] of files) staged.push(stage(path, content, true));
    for (const [, , lastCheck] of files) lastCheck?.();
    commit(staged);
  } finally {
    for (const { discard } of staged) discard();
  }
}

/** Files that are written a piece at a time, and that appear only once all are whole. */
export class GrowingFiles {
  private readonly staged = new Map<string, StagedFile>();

  /** `opening` is written before a file's first piece. */
  append(path: string, opening: Chunk, piece: Chunk): void {
    if (!this.staged.has(path)) this.staged.set(path, stage(path, opening, false));
    try {
      appendFileSync(this.staged.get(path)!.temporary, piece);
    } catch (error) {
      throw fileError(path, error);
    }
  }

  finish(): void {
    commit([...this.staged.values()]);
  }

  /** Removes whatever is unfinished. */
  discard(): void {
    for (const { discard } of this.staged.values()) discard();
  }
}

interface StagedFile {
  temporary: string;
  target: string;
  /** Removes the temporary file, if it is still there. */
  discard: () => void;
}

/** Each folder is searched for leftovers once, since it may get thousands of files. */
const cleared = new Set<string>();

function stage(path: string, content: Content, flush: boolean): StagedFile {
  const exists = existsSync(path);
  const target = targetOf(path);
  const folder = dirname(target);
  const temporary = temporaryPath(target, 'tmp');
  const discard = () => {
    release();
    if (existsSync(temporary)) rmSync(temporary);
  };
  const release = onExit(discard);
  try {
    mkdirSync(folder, { recursive: true });
    if (!cleared.has(folder)) clearLeftoversIn(folder);
    cleared.add(folder);
    const descriptor = openSync(temporary, 'w');
    try {
      if (exists) fchmodSync(descriptor, statSync(target).mode);
      for (const batch of inBatches(content)) writeFileSync(descriptor, batch);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    discard();
    throw fileError(path, error);
  }
  return { temporary, target, discard };
}

function commit(staged: StagedFile[]): void {
  for (const { temporary, target, discard } of staged) {
    try {
      renameSync(temporary, target);
    } catch (error) {
      throw fileError(target, error);
    } finally {
      discard();
    }
  }
}

/** Gathers small chunks, since a system call for each would cost more than copying them. */
function* inBatches(content: Content): Generator<Chunk> {
  if (typeof content === 'string' || content instanceof Uint8Array) {
    yield content;
    return;
  }
  const batch = Buffer.allocUnsafe(BATCH_BYTES);
  let used = 0;
  for (const chunk of content) {
    const mostBytes = typeof chunk === 'string' ? chunk.length * 3 : chunk.length;
    if (used + mostBytes > BATCH_BYTES) {
      yield batch.subarray(0, used);
      used = 0;
    }
    if (mostBytes > BATCH_BYTES) {
      yield chunk;
    } else if (typeof chunk === 'string') {
      used += batch.write(chunk, used);
    } else {
      batch.set(chunk, used);
      used += chunk.length;
    }
  }
  yield batch.subarray(0, used);
}

/** The chunks as one buffer. */
export function concatenate(chunks: Iterable<Chunk>): Buffer {
  return Buffer.concat(Array.from(chunks, (chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk)));
}
