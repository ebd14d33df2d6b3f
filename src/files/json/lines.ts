// JSON Lines: a value on each line.
import { BLOCK_BYTES, headOf, readLines, wholeOf, type Content } from '../blocks.js';
import { allocate, refuseBeyondMemory } from '../memory.js';
import { DriftgateError } from '../problems.js';
import { Byte } from './ascii.js';
import { endOfValue } from './compact.js';
import { describeFault } from './indexed.js';
import { scanJson } from './scanner.js';

/** Whether the first line of a text is a whole JSON value. */
export function opensWithLine(content: Content): boolean {
  for (let length = BLOCK_BYTES; ; length *= 2) {
    const head = headOf(content, length);
    const end = head.indexOf(Byte.LineFeed);
    if (end !== -1) return 'index' in scanJson(head.subarray(0, end));
    if (head.length === content.size) return false;
  }
}

/**
 * The values of all lines as one checked, compact JSON array. The text is read once and made into the array in place:
 * the scanner is fed a line at a time, each behind the bracket or comma that takes the place of a line break.
 */
export function scanLines(content: Content): Buffer {
  refuseBeyondMemory(content.size, content.file);
  const list = allocate(content.size + 2, content.file);
  const text = list.subarray(1, -1);
  readLines(content, 0, text, text.length);

  const lines = new Lines(text);
  let valueStart = 0;
  let isClosed = false;
  const scan = scanJson(list, 0, (offset) => {
    if (isClosed) return 0;
    list[offset] = offset === 0 ? Byte.OpenBracket : Byte.Comma;
    if (offset > 0 && !isOneValue(list.subarray(valueStart, offset + 1))) throw faultOf(lines, content);
    valueStart = offset + 1;
    if (lines.next()) {
      list.copyWithin(valueStart, lines.start + 1, lines.end + 1);
      return 1 + lines.end - lines.start;
    }
    isClosed = true;
    return list.write(offset === 0 ? '[]' : ']', offset);
  });
  if ('expected' in scan) throw faultOf(lines, content);
  return list.subarray(0, scan.length);
}

/** Of a scanned line and the comma after it. To the scanner, `1,2` is as good a line, and so is half a value. */
const isOneValue = (line: Buffer): boolean => endOfValue(line, 0) === line.length - 1;

/** Steps through the lines that are not blank. */
class Lines {
  start = 0;
  end = -1;
  private readonly lineBreak: Byte;

  constructor(private readonly text: Buffer) {
    this.lineBreak = text.includes(Byte.LineFeed) ? Byte.LineFeed : Byte.CarriageReturn;
  }

  next(): boolean {
    const { text, lineBreak } = this;
    let at = (this.start = this.end + 1);
    for (; at < text.length && text[at]! <= Byte.Space; at++) if (text[at] === lineBreak) this.start = at + 1;
    if (at >= text.length) return false;
    const end = text.indexOf(lineBreak, at);
    this.end = end === -1 ? text.length : end;
    return true;
  }
}

/** What is wrong with a line by itself. If nothing is, the list around it was one level too many. */
function faultOf({ start, end }: Lines, content: Content): DriftgateError {
  const scan = scanJson(headOf(content, end).subarray(start));
  const { offset, expected } = 'expected' in scan ? scan : { offset: 0, expected: 'less-depth' as const };
  const source = { file: content.file, reload: () => wholeOf(content) };
  return new DriftgateError(describeFault({ offset: start + offset, expected }, source));
}
