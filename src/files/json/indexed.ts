import { LIMITS } from '../limits.js';
import { positionAt } from '../position.js';
import { DriftgateError, type Problem } from '../problems.js';
import { MERGE_CONFLICT } from '../read.js';
import { decodeString } from './compact.js';
import { INDEX_WIDTH, IndexColumn, scanJson, type Scan, type ScanFault } from './scanner.js';

/** A value of a scanned file: its compact text, and its members if it is an object that lies in no array. */
export interface JsonNode {
  text: Buffer;
  /** Listed anew each time, except for the whole document. */
  members?: Map<string, JsonNode>;
  /** Where the value stood in the file, before white space was dropped. */
  sourceStart: number;
  sourceEnd: number;
  /** Of the whole document, if it is known already. */
  fingerprint?: string;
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
  const document = { bytes, index: scan.index, source };
  const members = membersFrom(document, 0, 1);
  visit(members);
  return { text: bytes.subarray(0, scan.length), members, sourceStart: 0, sourceEnd: bytes.length };
}

/** Listing an object's members is what finds a repeated key. */
function visit(members: JsonNode['members']): void {
  for (const node of members?.values() ?? []) visit(node.members);
}

interface ScannedDocument {
  bytes: Buffer;
  index: Int32Array;
  source: JsonSource;
}

/** A view of one row of the index. It keeps nothing that it gives out, since a file may have millions of members. */
class Member implements JsonNode {
  constructor(
    private readonly document: ScannedDocument,
    private readonly row: number,
  ) {}

  get key(): string {
    return decodeString(this.document.bytes, this.at(IndexColumn.KeyStart), this.at(IndexColumn.ValueStart) - 1);
  }

  get text(): Buffer {
    return this.document.bytes.subarray(this.at(IndexColumn.ValueStart), this.at(IndexColumn.ValueEnd));
  }

  get members(): JsonNode['members'] {
    return membersFrom(this.document, this.row + INDEX_WIDTH, this.at(IndexColumn.Depth) + 1);
  }

  get sourceStart(): number {
    return this.at(IndexColumn.SourceStart);
  }

  get sourceEnd(): number {
    return this.at(IndexColumn.SourceEnd);
  }

  private at(column: IndexColumn): number {
    return this.document.index[this.row + column]!;
  }
}

function membersFrom(document: ScannedDocument, first: number, depth: number): JsonNode['members'] {
  const { index, source } = document;
  let members: JsonNode['members'];
  for (let row = first; row < index.length && index[row + IndexColumn.Depth]! >= depth; row += INDEX_WIDTH) {
    if (index[row + IndexColumn.Depth]! > depth) continue;
    const member = new Member(document, row);
    const { key } = member;
    if (members?.has(key)) {
      const position = positionAt(source.reload(), member.sourceStart);
      throw new DriftgateError({ file: source.file, ...position, ...repeatedKey(key) });
    }
    (members ??= new Map()).set(key, member);
  }
  return members;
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
