import { createHash } from 'node:crypto';
import type { JsonNode } from './indexed.js';

/** Of a document's compact text, so that line endings, indentation and the warning line make no difference. */
export function fingerprintOf({ text, fingerprint }: Pick<JsonNode, 'text' | 'fingerprint'>): string {
  return fingerprint ?? createHash('sha256').update(text).digest('hex');
}
