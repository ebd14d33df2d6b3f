import {
  appendFileSync,
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from './file-error.js';

export type Chunk = string | Uint8Array;

/** A file's content, whole or in pieces, so that a large file need never be in memory at once. */
export type Content = Chunk | Iterable<Chunk>;

const BATCH_BYTES = 1 << 20;

/** Writes a file whole or not at all, and makes its folder if need be. */
export function writeFile(path: string, content: Content): void {
  commit([stage(path, content, false)]);
}

/**
 * Replaces files that cannot be made again. All are flushed to the disk before the first is renamed into place, so
 * that a full disk changes none of them and a kill leaves each one whole.
 */
export function replaceFiles(files: Iterable<readonly [path: string, content: Content]>): void {
  const staged: StagedFile[] = [];
  try {
    for (const [path, content] of files) staged.push(stage(path, content, true));
    commit(staged);
  } finally {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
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
    for (const { temporary } of this.staged.values()) rmSync(temporary, { force: true });
  }
}

interface StagedFile {
  temporary: string;
  target: string;
}

function stage(path: string, content: Content, flush: boolean): StagedFile {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(target), { recursive: true });
    const descriptor = openSync(temporary, 'w');
    try {
      if (exists) fchmodSync(descriptor, statSync(target).mode);
      for (const batch of inBatches(content)) writeFileSync(descriptor, batch);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw fileError(path, error);
  }
  return { temporary, target };
}

function commit(staged: StagedFile[]): void {
  for (const { temporary, target } of staged) {
    try {
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw fileError(target, error);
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
