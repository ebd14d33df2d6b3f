import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  WARNING_LINE,
  endOfWarning,
  lineEndingOf
} from "./chunk-QKJC3KQ6.js";

// src/baseline/layout.ts
import { isAscii } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
var Layout = class {
  /** `source` is the file's text as it stands. */
  constructor(source) {
    this.source = source;
    const start = endOfWarning(source);
    this.eol = lineEndingOf(source);
    this.indent = /^\s*\{\s*\n([ \t]+)"/.exec(source.toString("latin1", start, start + 256))?.[1] ?? "    ";
  }
  source;
  eol;
  indent;
  /** A value exactly as the file has it. */
  asSaved({ sourceStart, sourceEnd }) {
    return this.source.subarray(sourceStart, sourceEnd);
  }
  /** A value as the file has it if that is on one line, and otherwise with the same tokens on one line. */
  onOneLine(node) {
    const saved = this.asSaved(node);
    const { text } = node;
    return saved.length > text.length && saved.includes("\n") ? text : saved;
  }
  /** The expected results, one variable on each line, so that a git diff shows which of them moved. */
  variables(members) {
    return this.object(members, this.indent, ":");
  }
  /** The whole file. */
  approved(members) {
    return [...this.object(members, "", ": "), this.source.at(-1) === 10 ? this.eol : ""];
  }
  /** The whole file, under the warning line. */
  awaitingReview(members) {
    return [WARNING_LINE + this.eol, ...this.approved(members)];
  }
  object(members, margin, colon) {
    const chunks = [];
    for (const [key, value] of members) {
      chunks.push(
        `${chunks.length ? "," : "{"}${this.eol}${margin}${this.indent}${escaped(JSON.stringify(key))}${colon}`
      );
      for (const chunk of value) chunks.push(chunk);
    }
    chunks.push(chunks.length ? `${this.eol}${margin}}` : "{}");
    return chunks;
  }
};
var escaped = (text) => text.replace(/[\x7f-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
var SLICE_BYTES = 16 << 20;
function inAscii(chunks) {
  return chunks.flatMap((chunk) => {
    if (typeof chunk === "string") return [escaped(chunk)];
    if (isAscii(chunk)) return [chunk];
    const decoder = new StringDecoder();
    const slices = Array.from(
      { length: Math.ceil(chunk.length / SLICE_BYTES) },
      (_, index) => chunk.subarray(index * SLICE_BYTES, (index + 1) * SLICE_BYTES)
    );
    return slices.map((slice) => escaped(decoder.write(slice)));
  });
}

export {
  Layout,
  inAscii
};
