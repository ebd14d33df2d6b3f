import jsonPatch, { type Operation } from 'fast-json-patch';
import { cellsAgree } from '../../compare/cells.js';
import { exactly } from '../../compare/rules.js';
import { decodeString, elementsOf, kindOf, membersOf } from '../../files/json/compact.js';
import { DriftgateError } from '../../files/problems.js';
import { concatenate, type Chunk } from '../../files/write.js';
import { decodeValue } from '../../formats/json/decode.js';
import { FINGERPRINT_KEY } from './format.js';

/**
 * A document opened only along the paths that a patch touches. A number stands for a piece of text that is still
 * closed, so `1.0` and NaN keep their spelling. Keys get a prefix, so digit keys keep their order and `__proto__` is
 * a key like any other.
 */
type Tree = number | Tree[] | { [key: string]: Tree };
const KEY_PREFIX = ':';

/** The fingerprint of the document that a patch was made for, if Driftgate made it. */
export function baseOf(patch: Buffer): string | undefined {
  const [first] = kindOf(patch) === 'array' ? elementsOf(patch) : [];
  return first && kindOf(first) === 'object' ? textIn(new Map(membersOf(first)), FINGERPRINT_KEY) : undefined;
}

/** Applies an RFC 6902 patch. Both it and the document are compact JSON, and so is the result. */
export function applyPatch(document: Buffer, patch: Buffer, patchFile: string): Buffer {
  const remedy = 'Make the patch again with "driftgate check".';
  if (kindOf(patch) !== 'array')
    throw new DriftgateError({ file: patchFile, message: 'A JSON Patch is a list of operations.', remedy });
  const texts = [document];
  const close = (text: Buffer) => texts.push(text) - 1;
  const holder: { root: Tree } = { root: 0 };

  /** Opens the containers on the way to a place, and gives its pointer within the holder. */
  function openTo(pointer: string | undefined): string | undefined {
    if (pointer === undefined || !/^(\/|$)/.test(pointer)) return pointer;
    const steps = ['root'];
    let parent = holder as Record<string, Tree | undefined>;
    for (const step of pointer.split('/').slice(1)) {
      const key = jsonPatch.unescapePathComponent(steps.at(-1)!);
      let node = Object.hasOwn(parent, key) ? parent[key] : undefined;
      if (typeof node === 'number') node = parent[key] = opened(node, texts[node]!, close);
      steps.push(Array.isArray(node) ? step : KEY_PREFIX + step);
      parent = typeof node === 'object' ? (node as Record<string, Tree>) : {};
    }
    return `/${steps.join('/')}`;
  }

  const run = (op: string | undefined, pointer: string | undefined, value?: Tree) =>
    jsonPatch.applyOperation(holder, { op, path: openTo(pointer), value } as Operation, true);
  const get = (pointer: string | undefined) => {
    const operation = { op: '_get' as const, path: openTo(pointer)!, value: 0 as Tree };
    jsonPatch.applyOperation(holder, operation, true);
    return operation.value;
  };

  for (const [index, text] of [...elementsOf(patch)].entries()) {
    const members = new Map(kindOf(text) === 'object' ? membersOf(text) : []);
    const [op, path, from, value] = [
      textIn(members, 'op'),
      textIn(members, 'path'),
      textIn(members, 'from'),
      members.get('value'),
    ];
    const refusal = (reason: string) =>
      new DriftgateError({
        file: patchFile,
        key: `operation ${index + 1}`,
        message: `It fails at "${path ?? ''}": ${reason}.`,
        remedy,
      });
    try {
      if (op === 'test') {
        const found = decodeValue(concatenate(chunksOf(get(path), texts)), 0);
        if (!cellsAgree(found, value && decodeValue(value, 0), exactly)) throw refusal('the value there is another');
      } else if (op === 'move' || op === 'copy') {
        // The library checks each `from` on a deep copy of the whole document.
        const taken = structuredClone(get(from));
        if (op === 'move') run('remove', from);
        run('add', path, taken);
      } else {
        run(op, path, value && close(value));
      }
    } catch (error) {
      throw error instanceof jsonPatch.JsonPatchError ? refusal(error.message.split('\n')[0]!.toLowerCase()) : error;
    }
  }
  if (!Object.hasOwn(holder, 'root')) {
    throw new DriftgateError({ file: patchFile, message: 'The patch removes the whole document.', remedy });
  }
  return concatenate(chunksOf(holder.root, texts));
}

function textIn(members: Map<string, Buffer>, key: string): string | undefined {
  const text = members.get(key);
  return text && kindOf(text) === 'string' ? decodeString(text) : undefined;
}

function opened(closed: number, text: Buffer, close: (text: Buffer) => number): Tree {
  const kind = kindOf(text);
  if (kind === 'array') return Array.from(elementsOf(text), close);
  if (kind !== 'object') return closed;
  return Object.fromEntries(Array.from(membersOf(text), ([key, value]) => [KEY_PREFIX + key, close(value)]));
}

function* chunksOf(tree: Tree, texts: readonly Buffer[]): Generator<Chunk> {
  if (typeof tree === 'number') {
    yield texts[tree]!;
    return;
  }
  const isArray = Array.isArray(tree);
  yield isArray ? '[' : '{';
  for (const [index, [key, child]] of Object.entries(tree).entries()) {
    yield (index ? ',' : '') + (isArray ? '' : `${JSON.stringify(key.slice(KEY_PREFIX.length))}:`);
    yield* chunksOf(child, texts);
  }
  yield isArray ? ']' : '}';
}
