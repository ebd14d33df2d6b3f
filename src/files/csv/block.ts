import { BLOCK_BYTES, readLines, wholeOf, type Content } from '../blocks.js';
import { Byte } from '../json/ascii.js';
import { wordsOf } from '../json/words.js';
import { allocate } from '../memory.js';
import { positionAt } from '../position.js';
import { DriftgateError } from '../problems.js';
import { MERGE_CONFLICT } from '../read.js';
import { isLineBreak } from './cell.js';

/** Room after the lines, for the line break that a file may lack and for loops that take several bytes at once. */
export const SPARE_BYTES = 16;

const CONFLICT_MARKER = '<<<<<<<';

/** The lines of a text that are at hand. The last of them always ends in a line break, and zeros follow. */
export class Block {
  bytes: Buffer;
  words: DataView;
  length = 0;

  constructor(
    private readonly content: Content,
    /** Of the first byte, in the text. */
    public position: number,
  ) {
    this.bytes = allocate(Math.min(BLOCK_BYTES, content.size) + SPARE_BYTES, content.file);
    this.words = wordsOf(this.bytes);
  }

  get isLast(): boolean {
    return this.position + this.length >= this.content.size;
  }

  /** Drops the bytes before an offset, and reads on. If that drops nothing, the block grows. */
  advance(offset: number): void {
    if (offset === 0 && this.length > 0) this.grow();
    this.position += offset;
    while (!this.fill()) this.grow();
    if (!isLineBreak(this.bytes[this.length - 1]!)) this.bytes[this.length++] = Byte.LineFeed;
    this.bytes.fill(0, this.length, this.length + SPARE_BYTES - 1);
  }

  refuseConflict(): void {
    const lines = this.bytes.subarray(0, this.length);
    for (let at = lines.indexOf(CONFLICT_MARKER); at !== -1; at = lines.indexOf(CONFLICT_MARKER, at + 1)) {
      const after = lines[at + CONFLICT_MARKER.length]!;
      if ((at > 0 && !isLineBreak(lines[at - 1]!)) || (after !== Byte.Space && !isLineBreak(after))) continue;
      const place = positionAt(wholeOf(this.content), this.position + at);
      throw new DriftgateError({ file: this.content.file, ...place, ...MERGE_CONFLICT });
    }
  }

  private fill(): boolean {
    const room = this.bytes.subarray(0, -SPARE_BYTES);
    this.length = readLines(this.content, this.position, room, room.length);
    return this.length > 0;
  }

  private grow(): void {
    this.bytes = allocate(Math.min(2 * this.bytes.length, this.content.size) + SPARE_BYTES, this.content.file);
    this.words = wordsOf(this.bytes);
  }
}
