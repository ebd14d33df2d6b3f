import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  parseResults
} from "./chunk-4CT362G5.js";
import {
  concatenate
} from "./chunk-TAWWKZKW.js";
import {
  endOfWarning
} from "./chunk-4NI5GXM4.js";
import {
  displayPath,
  isGzip,
  readBytes,
  readUtf8,
  stampOf,
  toUtf8
} from "./chunk-YTASG24W.js";
import {
  DriftgateError,
  collecting
} from "./chunk-KL3FAXB6.js";

// src/baseline/saved-file.ts
import { gzipSync } from "node:zlib";
var SavedFile = class {
  constructor(path) {
    this.path = path;
    this.file = displayPath(path);
    this.stamp = stampOf(path);
    this.bytes = readBytes(path);
    this.text = toUtf8(this.bytes, this.file);
  }
  path;
  /** Its path, as messages show it. */
  file;
  /** Exactly as it is stored. */
  bytes;
  /** Unpacked, and as UTF-8. */
  text;
  stamp;
  parse() {
    return this.parsed([this.text]);
  }
  /** Parses new content as a later run will, and refuses it unless it holds what was meant. */
  verify(content, isAsMeant) {
    const problems = [];
    if (collecting(problems, () => isAsMeant(this.parsed(content)))) return;
    const reasons = problems.map(({ message }) => ` ${message}`).join("");
    throw new DriftgateError({
      file: this.file,
      message: `The new content would not read back as it was meant, so nothing was written.${reasons}`,
      remedy: "Please report this as a bug in Driftgate."
    });
  }
  /** New content for the file, compressed if the file is. It is refused if the file has changed since it was read. */
  replacedBy(content) {
    const isPacked = isGzip(this.bytes) || /\.gz$/i.test(this.path);
    return [this.path, isPacked ? gzipSync(concatenate(content)) : content, this.refuseIfChanged];
  }
  parsed(content) {
    return parseResults({ file: this.file, reload: () => concatenate(content) });
  }
  /** The warning line may have been hidden and shown again meanwhile, which loses nothing. */
  refuseIfChanged = () => {
    const data = (text) => text.subarray(endOfWarning(text));
    if (stampOf(this.path) === this.stamp || data(readUtf8(this.path)).equals(data(this.text))) return;
    throw new DriftgateError({
      file: this.file,
      message: "The file changed while Driftgate was at work, so nothing was written.",
      remedy: "Run the command again."
    });
  };
};

export {
  SavedFile
};
