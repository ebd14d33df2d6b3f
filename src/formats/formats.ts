// The formats other than JSON and plain text. Each is told by its content, and its code is loaded only when it is met.
import { statSync } from 'node:fs';
import { peek } from '../files/read.js';
import type { Results } from '../results/unchecked.js';
import type { ReadOptions } from './read-results.js';
import { opensAsXml } from './xml/opening.js';

export interface Format {
  /** `head` is the file's first bytes. */
  opens(head: Buffer, path: string): boolean;
  /** Throws `UnreadFormat` where the file proves to be of a kind that is not read. */
  read(path: string, options: ReadOptions): Promise<Results>;
}

const HEAD_BYTES = 4096;

const FORMATS: Format[] = [{ opens: opensAsXml, read: async (path) => (await import('./xml/read.js')).readXml(path) }];

export function formatOfFile(path: string): Format | undefined {
  // A pipe can be read only once.
  const head = statSync(path, { throwIfNoEntry: false })?.isFile() ? peek(path, HEAD_BYTES) : Buffer.alloc(0);
  return FORMATS.find((format) => format.opens(head, path));
}
