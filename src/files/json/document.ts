import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { LIMITS } from '../limits.js';
import { displayPath } from '../paths.js';
import { positionAt, type Position } from '../position.js';
import { DriftgateError, type Problem, type Warning } from '../problems.js';
import { readText } from '../read.js';
import { repeatedKey, TOO_DEEP, TRUNCATED } from './indexed.js';
import { describePath, type Json, type JsonPath } from './value.js';

/** A JSON file that people write, such as settings or inputs, decoded so that any value can be pointed at. */
export interface JsonDocument {
  file: string;
  value: Json;
  /** Where a value is, as a problem gives it. For a value that is missing, the line is that of its nearest parent. */
  placeOf: (path: JsonPath) => Pick<Problem, 'key'> & Position & { file: string };
  /** Whether a number is written as a float, such as `1.0`, which Python tells from an integer. */
  isFloatAt: (path: JsonPath) => boolean;
}

export function readJsonDocument(path: string, warnings?: Warning[]): JsonDocument {
  return parseJsonDocument(readText(path, warnings), displayPath(path));
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|NaN|-?Infinity|[[\]{}]/g;

/** Accepts comments, trailing commas, NaN and Infinity. */
export function parseJsonDocument(text: string, file: string): JsonDocument {
  const fail = (offset: number, problem: Problem) =>
    new DriftgateError({ file, ...positionAt(text, offset), ...problem });

  // The parser recurses and knows no NaN: bound the depth, and mask each such word with a number of its length.
  let depth = 0;
  const masked = text.replace(TOKEN, (token, offset: number) => {
    if ('[{'.includes(token) && ++depth > LIMITS.nestingDepth) throw fail(offset, TOO_DEEP);
    if (']}'.includes(token)) depth--;
    return /^[-NI]/.test(token) ? '1'.repeat(token.length) : token;
  });

  const errors: ParseError[] = [];
  const root = parseTree(masked, errors, { allowTrailingComma: true });
  if (text.trim() === '') throw new DriftgateError({ file, message: 'The file is empty.', remedy: 'Restore it.' });
  const [error] = errors;
  if (error || !root) {
    const offset = error?.offset ?? 0;
    const isAtEnd = depth > 0 && text.slice(offset + (error?.length ?? 0)).trim() === '';
    throw fail(offset, isAtEnd || !error ? TRUNCATED : syntaxProblem(error, text));
  }

  function valueOf(node: Node): Json {
    if (node.type === 'number') return Number(text.slice(node.offset, node.offset + node.length));
    if (node.type === 'array') return node.children!.map(valueOf);
    if (node.type !== 'object') return node.value as Json;
    const members = new Map<string, Json>();
    for (const { children, offset } of node.children!) {
      const key = children![0]!.value as string;
      if (members.has(key)) throw fail(offset, repeatedKey(key));
      members.set(key, valueOf(children![1]!));
    }
    return Object.fromEntries(members);
  }

  return {
    file,
    value: valueOf(root),
    placeOf: (path) => ({ file, ...positionAt(text, find(root, path).offset), key: describePath(path) || undefined }),
    isFloatAt(path) {
      const { offset, length } = find(root, path).node;
      return !/^-?\d+$/.test(text.slice(offset, offset + length));
    },
  };
}

/** The deepest node on a path, and the offset of its key if it has one. */
function find(root: Node, path: JsonPath): { node: Node; offset: number } {
  let [node, offset] = [root, root.offset];
  for (const step of path) {
    const { type, children = [] } = node;
    const child =
      type === 'array' ? children[Number(step)] : children.find((member) => member.children?.[0]?.value === step);
    if (!child) break;
    offset = child.offset;
    node = child.type === 'property' ? child.children![1]! : child;
  }
  return { node, offset };
}

function syntaxProblem({ error, offset }: ParseError, text: string): Problem {
  const cause = printParseErrorCode(error).replace(/(?<=.)[A-Z]/g, ' $&');
  const found = text.slice(offset, offset + 20).split(/[\r\n]/)[0]!;
  const remedy = cause.includes('Escape')
    ? 'Write each backslash twice.'
    : 'Check the commas, quotes and brackets there.';
  return { message: `This is not valid JSON: ${cause.toLowerCase()} at ${JSON.stringify(found)}.`, remedy };
}
