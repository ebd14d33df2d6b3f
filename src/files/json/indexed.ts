import { LIMITS } from '../limits.js';
import { positionAt } from '../position.js';
import { DriftgateError, type Problem } from '../problems.js';
import { MERGE_CONFLICT } from '../read.js';
import { decodeString } from './compact.js';
import { INDEX_WIDTH, IndexColumn, scanJson, type Scan, type ScanFault } from './scanner.js';

/** A value of a scanned file: its compact text, and its members if it is an object that lies in no array. */
export interface JsonNode {
  text: Buffer;
  members?: Map<string, JsonNode>;
  /** Where the value stood in the file, before white space was dropped. */
  sourceStart: number;
  sourceEnd: number;
}

export interface JsonSource {
  file: string;
  /** Gives the content again. Scanning overwrites it, and only an error needs to count its lines. */
  reload: () => Buffer;
}

/** Checks and indexes JSON without decoding its values. `bytes` is overwritten with the compact text. */
export function indexJson(bytes: Buffer, source: JsonSource, start = 0): JsonNode {
  return nodesOf(bytes, scanJson(bytes, start), source);
}

export function nodesOf(bytes: Buffer, scan: Scan | ScanFault, source: JsonSource): JsonNode {
  if ('expected' in scan) throw new DriftgateError(describeFault(scan, source));
  const { index, length } = scan;
  const root: JsonNode = { text: bytes.subarray(0, length), sourceStart: 0, sourceEnd: bytes.length };
  const parents = [root];
  for (let row = 0; row < index.length; row += INDEX_WIDTH) {
    const depth = index[row + IndexColumn.Depth]!;
    const valueStart = index[row + IndexColumn.ValueStart]!;
    const key = decodeString(bytes, index[row + IndexColumn.KeyStart], valueStart - 1);
    const node = {
      text: bytes.subarray(valueStart, index[row + IndexColumn.ValueEnd]),
      sourceStart: index[row + IndexColumn.SourceStart]!,
      sourceEnd: index[row + IndexColumn.SourceEnd]!,
    };
    const siblings = (parents[depth - 1]!.members ??= new Map<string, JsonNode>());
    if (siblings.has(key)) {
      const position = positionAt(source.reload(), node.sourceStart);
      throw new DriftgateError({ file: source.file, ...position, ...repeatedKey(key) });
    }
    siblings.set(key, node);
    parents[depth] = node;
  }
  return root;
}

export function repeatedKey(key: string): Problem {
  return { message: `The key "${key}" is repeated.`, remedy: 'Remove or rename one of the two.' };
}

export const TRUNCATED = {
  message: 'The file ends in the middle of its JSON, so it looks truncated.',
  remedy: 'Write it again, or restore it.',
};

export const TOO_DEEP = {
  message: `The data is nested more than ${LIMITS.nestingDepth} levels deep.`,
  remedy: 'Flatten it.',
};

const EXPECTATIONS = {
  value: 'a value',
  key: 'a key in double quotes',
  colon: '":"',
  separator: '"," or the closing bracket',
  digit: 'a digit',
  string: 'the closing quote',
  escape: 'an escape such as \\\\ or \\u00b0',
  end: 'the end of the file',
};

export function describeFault({ offset, expected }: ScanFault, { file, reload }: JsonSource): Problem {
  const bytes = reload();
  const place = { file, ...positionAt(bytes, offset) };
  const found = bytes.toString('utf8', offset, offset + 20).split(/[\r\n]/)[0]!;
  if (expected === 'less-depth') return { ...place, ...TOO_DEEP };
  if (expected === 'fewer-keys') {
    const message = `The file has more than ${LIMITS.jsonKeys.toLocaleString('en')} keys outside arrays.`;
    return { ...place, message, remedy: 'Write long series as arrays, or split the file.' };
  }
  if (/^(<{7}|={7}|>{7})/.test(found)) return { ...place, ...MERGE_CONFLICT };
  const endsInsideWord = offset + found.length === bytes.length && /^[-\\]?\w+$/.test(found) && expected !== 'end';
  if (offset >= bytes.length || endsInsideWord) {
    const isEmpty = bytes.length < 1024 && bytes.toString().trim() === '';
    return isEmpty ? { file, message: 'The file is empty.', remedy: TRUNCATED.remedy } : { ...place, ...TRUNCATED };
  }
  return {
    ...place,
    message: `This is not valid JSON: expected ${EXPECTATIONS[expected]}, but found ${found ? JSON.stringify(found) : 'a line break'}.`,
    remedy: 'Correct the file, or the code that writes it.',
  };
}
