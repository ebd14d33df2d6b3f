import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import type { JsonNode } from '../files/json/indexed.js';
import type { Chunk } from '../files/write.js';
import { endOfWarning, lineEndingOf, WARNING_LINE } from '../formats/json/warning-line.js';

export type Members = Iterable<readonly [key: string, value: readonly Chunk[]]>;

/** Writes a JSON file anew in the manner of the one that it replaces. */
export class Layout {
  private readonly eol: string;
  private readonly indent: string;

  /** `source` is the file's text as it stands. */
  constructor(private readonly source: Buffer) {
    const start = endOfWarning(source);
    this.eol = lineEndingOf(source);
    this.indent = /^\s*\{\s*\n([ \t]+)"/.exec(source.toString('latin1', start, start + 256))?.[1] ?? '    ';
  }

  /** A value exactly as the file has it. */
  asSaved({ sourceStart, sourceEnd }: JsonNode): Buffer {
    return this.source.subarray(sourceStart, sourceEnd);
  }

  /** A value as the file has it if that is on one line, and otherwise with the same tokens on one line. */
  onOneLine(node: JsonNode): Buffer {
    const saved = this.asSaved(node);
    const { text } = node;
    return saved.length > text.length && saved.includes('\n') ? text : saved;
  }

  /** The expected results, one variable on each line, so that a git diff shows which of them moved. */
  variables(members: Members): Chunk[] {
    return this.object(members, this.indent, ':');
  }

  /** The whole file. */
  approved(members: Members): Chunk[] {
    return [...this.object(members, '', ': '), this.source.at(-1) === 0x0a ? this.eol : ''];
  }

  /** The whole file, under the warning line. */
  awaitingReview(members: Members): Chunk[] {
    return [WARNING_LINE + this.eol, ...this.approved(members)];
  }

  private object(members: Members, margin: string, colon: string): Chunk[] {
    const chunks: Chunk[] = [];
    for (const [key, value] of members) {
      chunks.push(
        `${chunks.length ? ',' : '{'}${this.eol}${margin}${this.indent}${escaped(JSON.stringify(key))}${colon}`,
      );
      for (const chunk of value) chunks.push(chunk);
    }
    chunks.push(chunks.length ? `${this.eol}${margin}}` : '{}');
    return chunks;
  }
}

const escaped = (text: string): string =>
  text.replace(/[\x7f-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

const SLICE_BYTES = 16 << 20;

/** JSON text in ASCII, as Python writes it. On Windows, Python would read UTF-8 as the local code page. */
export function inAscii(chunks: readonly Chunk[]): Chunk[] {
  return chunks.flatMap((chunk): Chunk[] => {
    if (typeof chunk === 'string') return [escaped(chunk)];
    if (isAscii(chunk)) return [chunk];
    const decoder = new StringDecoder();
    const slices = Array.from({ length: Math.ceil(chunk.length / SLICE_BYTES) }, (_, index) =>
      chunk.subarray(index * SLICE_BYTES, (index + 1) * SLICE_BYTES),
    );
    return slices.map((slice) => escaped(decoder.write(slice)));
  });
}
