import jsonPatch from 'fast-json-patch';
import { isJsonObject, ownMember, type JsonPath } from './value.js';

/** A path as a JSON Pointer (RFC 6901). */
export const pointerOf = (path: JsonPath): string =>
  path.map((step) => `/${jsonPatch.escapePathComponent(String(step))}`).join('');

/** A JSON Pointer as a path, in which the steps into the document's arrays are numbers. */
export function pathOf(pointer: string, document: unknown): JsonPath {
  let value = document;
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const key = jsonPatch.unescapePathComponent(escaped);
      const step = Array.isArray(value) ? Number(key) : key;
      value = Array.isArray(value) ? value[Number(key)] : isJsonObject(value) ? ownMember(value, key) : undefined;
      return step;
    });
}
