import type { JsonPath } from '../../files/json/value.js';
import type { Chunk } from '../../files/write.js';

/** A JSON Patch operation whose value is still the text that the model wrote. */
export type Edit =
  | { op: 'add' | 'replace'; path: JsonPath; value: readonly Chunk[] }
  | { op: 'remove'; path: JsonPath }
  | { op: 'move'; from: JsonPath; path: JsonPath };
