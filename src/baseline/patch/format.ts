import { fingerprintOf } from '../../files/json/fingerprint.js';
import type { JsonNode } from '../../files/json/indexed.js';
import { pointerOf } from '../../files/json/pointer.js';
import type { JsonPath } from '../../files/json/value.js';
import type { Chunk } from '../../files/write.js';
import type { Edit } from './edit.js';

/** RFC 6902 has appliers ignore members that they do not know, so the first operation can carry this one. */
export const FINGERPRINT_KEY = 'driftgate_base_sha256';

/** A JSON Patch, one operation on each line. `root` goes before every path; `base` is the document that it is for. */
export function* formatPatch(edits: Iterable<Edit>, root: JsonPath, base?: JsonNode): Generator<Chunk> {
  const pointer = (path: JsonPath) => JSON.stringify(pointerOf([...root, ...path]));
  let isFirst = true;
  for (const edit of edits) {
    yield `${isFirst ? '[' : ','}\n{"op":"${edit.op}"${edit.op === 'move' ? `,"from":${pointer(edit.from)}` : ''},"path":${pointer(edit.path)}`;
    if ('value' in edit) yield* [',"value":', ...edit.value];
    yield isFirst && base ? `,"${FINGERPRINT_KEY}":"${fingerprintOf(base)}"}` : '}';
    isFirst = false;
  }
  yield isFirst ? '[]\n' : '\n]\n';
}
