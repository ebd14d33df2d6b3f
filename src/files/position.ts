export interface Position {
  line: number;
  column: number;
}

/** The line and column, both from 1, of an offset into text or bytes. */
export function positionAt(content: string | Buffer, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let end = content.indexOf('\n'); end !== -1 && end < offset; end = content.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
