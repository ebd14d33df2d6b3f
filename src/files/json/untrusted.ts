import { scanJson } from './scanner.js';

/** Strict JSON from a stranger, whose nesting is bounded before it is parsed. Undefined for anything else. */
export function parseUntrusted(bytes: Buffer): unknown {
  const scan = scanJson(bytes);
  try {
    return 'expected' in scan ? undefined : JSON.parse(bytes.toString('utf8', 0, scan.length));
  } catch {
    return undefined;
  }
}
