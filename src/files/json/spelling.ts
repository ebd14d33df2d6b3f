import { elementsOf, kindOf, membersOf } from './compact.js';
import type { JsonPath } from './value.js';

interface Part {
  text: Buffer;
  children?: Map<string | number, Part>;
}

/** Finds how compact JSON spells the value at a path. Each list or record is opened once, however often it is asked. */
export function spellingsIn(json: string): (path: JsonPath) => string | undefined {
  const root: Part = { text: Buffer.from(json) };
  const child = (part: Part | undefined, step: string | number) =>
    part && (part.children ??= childrenOf(part.text)).get(step);
  return (path) => (path.length === 0 ? json : path.reduce(child, root)?.text.toString());
}

function childrenOf(text: Buffer): Map<string | number, Part> {
  const kind = kindOf(text);
  if (kind === 'array') return new Map(Array.from(elementsOf(text), (element, index) => [index, { text: element }]));
  return new Map(kind === 'object' ? Array.from(membersOf(text), ([key, member]) => [key, { text: member }]) : []);
}
