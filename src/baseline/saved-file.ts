import { gzipSync } from 'node:zlib';
import { isGzip, toUtf8 } from '../files/encoding.js';
import { displayPath } from '../files/paths.js';
import { collecting, DriftgateError, type Problem } from '../files/problems.js';
import { readBytes, readUtf8, stampOf } from '../files/read.js';
import { concatenate, type Chunk, type Replacement } from '../files/write.js';
import { endOfWarning } from '../formats/json/warning-line.js';
import { parseResults, type ResultsFile } from '../formats/read-results.js';

/** A file that is to be replaced. All that is parsed or copied of it comes from one read. */
export class SavedFile {
  /** Its path, as messages show it. */
  readonly file: string;
  /** Exactly as it is stored. */
  readonly bytes: Buffer;
  /** Unpacked, and as UTF-8. */
  readonly text: Buffer;
  private readonly stamp: string;

  constructor(readonly path: string) {
    this.file = displayPath(path);
    this.stamp = stampOf(path);
    this.bytes = readBytes(path);
    this.text = toUtf8(this.bytes, this.file);
  }

  parse(): ResultsFile {
    return this.parsed([this.text]);
  }

  /** Parses new content as a later run will, and refuses it unless it holds what was meant. */
  verify(content: readonly Chunk[], isAsMeant: (written: ResultsFile) => boolean): void {
    const problems: Problem[] = [];
    if (collecting(problems, () => isAsMeant(this.parsed(content)))) return;
    const reasons = problems.map(({ message }) => ` ${message}`).join('');
    throw new DriftgateError({
      file: this.file,
      message: `The new content would not read back as it was meant, so nothing was written.${reasons}`,
      remedy: 'Please report this as a bug in Driftgate.',
    });
  }

  /** New content for the file, compressed if the file is. It is refused if the file has changed since it was read. */
  replacedBy(content: readonly Chunk[]): Replacement {
    const isPacked = isGzip(this.bytes) || /\.gz$/i.test(this.path);
    return [this.path, isPacked ? gzipSync(concatenate(content)) : content, this.refuseIfChanged];
  }

  private parsed(content: readonly Chunk[]): ResultsFile {
    return parseResults({ file: this.file, reload: () => concatenate(content) });
  }

  /** The warning line may have been hidden and shown again meanwhile, which loses nothing. */
  private readonly refuseIfChanged = (): void => {
    const data = (text: Buffer) => text.subarray(endOfWarning(text));
    if (stampOf(this.path) === this.stamp || data(readUtf8(this.path)).equals(data(this.text))) return;
    throw new DriftgateError({
      file: this.file,
      message: 'The file changed while Driftgate was at work, so nothing was written.',
      remedy: 'Run the command again.',
    });
  };
}
