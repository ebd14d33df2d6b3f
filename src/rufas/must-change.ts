import { applyEdits, modify } from 'jsonc-parser';
import { parseJsonDocument } from '../files/json/document.js';
import { displayPath } from '../files/paths.js';
import { readText } from '../files/read.js';
import type { ListFile, ListPaths } from './variable-lists.js';

const KEY = 'must_change_variables';

/** The must-change files of some scenarios with the names given for each taken off, and all else as it was. */
export function listsWithout(
  names: Iterable<readonly [scenario: { domains: readonly ListPaths[] }, names: readonly string[]]>,
): [path: string, text: string][] {
  const byFile = new Map<string, string[]>();
  for (const [{ domains }, own] of names) {
    for (const { mustChangePath: path } of domains) if (path) byFile.set(path, [...(byFile.get(path) ?? []), ...own]);
  }
  return [...byFile].flatMap(([path, recorded]): [string, string][] => {
    const text = readText(path);
    const listed = (parseJsonDocument(text, displayPath(path)).value as ListFile)[KEY] ?? [];
    const kept = listed.filter((name) => !recorded.includes(name));
    return kept.length < listed.length ? [[path, applyEdits(text, modify(text, [KEY], kept, {}))]] : [];
  });
}
