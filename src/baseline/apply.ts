import { elementsOf, kindOf, membersOf } from '../files/json/compact.js';
import { fingerprintOf } from '../files/json/fingerprint.js';
import { indexJson, type JsonNode } from '../files/json/indexed.js';
import { displayPath } from '../files/paths.js';
import { DriftgateError } from '../files/problems.js';
import { readUtf8 } from '../files/read.js';
import { replaceFiles, type Chunk } from '../files/write.js';
import { ENSEMBLE_KEY, RESULTS_KEY } from '../formats/json/filter-keys.js';
import { inAscii, Layout } from './layout.js';
import { applyPatch, baseOf } from './patch/apply.js';
import { SavedFile } from './saved-file.js';
import { holdsDocument } from './verify.js';

export interface Applied {
  file: string;
  operations: number;
  /** False for a patch from another tool, which does not say what file it was made for. */
  is_verified: boolean;
}

/** Applies a saved patch to a JSON file and puts the warning line on top. */
export function apply(patchPath: string, path: string): Applied {
  const [patchFile, file] = [displayPath(patchPath), displayPath(path)];
  const patch = indexJson(readUtf8(patchPath), { file: patchFile, reload: () => readUtf8(patchPath) }).text;
  const saved = new SavedFile(path);
  const { root } = saved.parse();
  if (!root) {
    throw new DriftgateError({
      file,
      message: 'Only a JSON object can be patched.',
      remedy: 'To accept a table, copy the new file over the old one.',
    });
  }
  const base = baseOf(patch);
  if (base !== undefined && base !== fingerprintOf(root)) {
    const remedy = 'If it is applied already, nothing is left to do. Otherwise make a new one with "driftgate check".';
    throw new DriftgateError({
      file,
      message: `The file has changed since ${patchFile} was made, or the patch is for another.`,
      remedy,
    });
  }

  const patched = applyPatch(root.text, patch, patchFile);
  const operations = [...elementsOf(patch)].length;
  if (kindOf(patched) !== 'object')
    throw new DriftgateError({
      file: patchFile,
      message: 'The patch leaves no JSON object.',
      remedy: 'Check that it is for this file.',
    });
  if (operations > 0) {
    const content = laidOut(patched, root, new Layout(saved.text));
    saved.verify(content, (written) => holdsDocument(written, patched));
    replaceFiles([saved.replacedBy(content)]);
  }
  return { file, operations, is_verified: base !== undefined };
}

/** The patched document under the warning line. What the patch left alone keeps the bytes that it has in `root`. */
function laidOut(patched: Buffer, root: JsonNode, layout: Layout): Chunk[] {
  const members = Array.from(membersOf(patched), ([key, text]): [string, Chunk[]] => {
    const old = root.members?.get(key);
    if (old?.text.equals(text)) return [key, [layout.asSaved(old)]];
    if ((key !== RESULTS_KEY && key !== ENSEMBLE_KEY) || kindOf(text) !== 'object') return [key, inAscii([text])];
    const oldVariables = old?.members;
    const variables = Array.from(membersOf(text), ([name, value]) => {
      const saved = oldVariables?.get(name);
      return [name, saved?.text.equals(value) ? [layout.onOneLine(saved)] : inAscii([value])] as const;
    });
    return [key, layout.variables(variables)];
  });
  return layout.awaitingReview(members);
}
