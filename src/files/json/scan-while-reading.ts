import { readLines, type Content } from '../blocks.js';
import { allocate } from '../memory.js';
import { scanJson, type Scan, type ScanFault } from './scanner.js';

/** Scans JSON as it is read, so that its indentation never takes up memory. The offset of a fault means nothing. */
export function scanWhileReading(content: Content): { bytes: Buffer; scan: Scan | ScanFault } {
  const bytes = allocate(content.size, content.file);
  let position = 0;
  // No token spans a line break.
  const scan = scanJson(bytes, 0, (offset) => {
    const length = readLines(content, position, bytes.subarray(offset));
    position += length;
    return length;
  });
  return { bytes, scan };
}
