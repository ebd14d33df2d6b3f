import { createHash } from 'node:crypto';
import { appendFileSync, lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from './file-error.js';
import { displayPath } from './paths.js';
import { DriftgateError } from './problems.js';
import { fileInside, peek, readBytes } from './read.js';
import { writeFile, type Chunk, type Content } from './write.js';

export const LIST_FILE = '.driftgate-files';
const HEADING = '# The files that Driftgate wrote here. It overwrites and deletes no others.';
const LINE = /^([\da-f]{64}) (\w+) (\S+)$/gm;

/** What a file belongs to. Each command clears only its own. */
export type Purpose = 'report' | 'update' | 'validate';

interface Entry {
  digest: string;
  purpose: string;
  name: string;
}

const digestOf = (content: Chunk): string => createHash('sha256').update(content).digest('hex');
const lineOf = ({ digest, purpose, name }: Entry): string => `${digest} ${purpose} ${name}\n`;

/**
 * The folder that `--out` names, which may hold the user's own files too. A list in it has the digest of each file
 * that Driftgate wrote, so a file is Driftgate's only while it is as it was written.
 */
export class OutFolder {
  private readonly list: string;

  constructor(
    readonly path: string,
    private readonly purpose: Purpose,
  ) {
    this.list = join(path, LIST_FILE);
  }

  get hasList(): boolean {
    return fileInside(this.path, LIST_FILE) !== undefined && peek(this.list, HEADING.length).toString() === HEADING;
  }

  /** Whether Driftgate wrote this file, and no one has changed it since. */
  owns(name: string): boolean {
    const entries = this.entries().filter((entry) => entry.name === name);
    const actual = entries.length > 0 ? this.digestAt(name) : undefined;
    return entries.some(({ digest }) => digest === actual);
  }

  /** Lists a file that is known by other means to be Driftgate's. */
  adopt(name: string, purpose = this.purpose): void {
    const digest = this.digestAt(name);
    if (digest) this.add({ digest, purpose, name });
  }

  refuseIfForeign(name: string): void {
    if (this.holds(name) && !this.owns(name)) throw this.inTheWay(name);
  }

  write(name: string, content: Content): void {
    writeFile(...this.prepare(name, content));
  }

  /** A file to hand to a writer. It is listed before it appears, so a kill leaves none that is not. */
  prepare(name: string, content: Content): [path: string, content: Content] {
    const isWhole = typeof content === 'string' || content instanceof Uint8Array;
    if (!isWhole || this.digestAt(name) !== digestOf(content)) this.refuseIfForeign(name);
    return [join(this.path, name), this.listing(name, isWhole ? [content] : content)];
  }

  /** Deletes what earlier runs wrote for this purpose. */
  clear(kept: ReadonlySet<string> = new Set()): void {
    const entries = this.entries();
    // The newest first, since a report's verdict is written after its patches.
    for (const { digest, purpose, name } of entries.toReversed())
      if (purpose === this.purpose && !kept.has(name) && this.digestAt(name) === digest) this.remove(name);
    const left = new Set(entries.filter(({ name }) => this.holds(name)).map(lineOf));
    if (left.size < entries.length) writeFile(this.list, [`${HEADING}\n`, ...left]);
  }

  private *listing(name: string, chunks: Iterable<Chunk>): Generator<Chunk> {
    const hash = createHash('sha256');
    for (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
    this.add({ digest: hash.digest('hex'), purpose: this.purpose, name });
  }

  /** Read afresh each time, and only added to, since another run may share the folder. */
  private entries(): Entry[] {
    const lines = this.hasList ? readBytes(this.list).toString().matchAll(LINE) : [];
    return Array.from(lines, ([, digest, purpose, name]) => ({ digest: digest!, purpose: purpose!, name: name! }));
  }

  private add(entry: Entry): void {
    if (!this.hasList) {
      if (this.holds(LIST_FILE)) throw this.inTheWay(LIST_FILE);
      writeFile(this.list, `${HEADING}\n`);
    }
    this.touching(LIST_FILE, (path) => {
      appendFileSync(path, lineOf(entry));
    });
  }

  /** The list may come with a fork's artifact, so no name in it is followed out of the folder. */
  private digestAt(name: string): string | undefined {
    const path = fileInside(this.path, name);
    return path && digestOf(readBytes(path));
  }

  /** Also true of a link that leads nowhere. */
  private holds(name: string): boolean {
    return this.touching(name, (path) => lstatSync(path, { throwIfNoEntry: false }) !== undefined);
  }

  private remove(name: string): void {
    this.touching(name, (path) => {
      rmSync(path, { force: true });
    });
  }

  private touching<T>(name: string, step: (path: string) => T): T {
    const path = join(this.path, name);
    try {
      return step(path);
    } catch (error) {
      throw fileError(path, error);
    }
  }

  private inTheWay(name: string): DriftgateError {
    return new DriftgateError({
      file: displayPath(join(this.path, name)),
      message: 'This file is in the way. Driftgate did not write it, or it was changed since, so it is left as it is.',
      remedy: 'Move it, or name another folder with --out.',
    });
  }
}
