import { toUtf8 } from '../../files/encoding.js';
import { displayPath } from '../../files/paths.js';
import { DriftgateError } from '../../files/problems.js';
import { readBytes } from '../../files/read.js';
import { readResults } from '../../formats/read-folder.js';
import { EXTENSION } from '../../formats/scan-file.js';
import { unpackRecords } from '../../results/selection.js';
import type { Frame } from './frame.js';

const PAIR_BYTES = 16;

/** A results file of ours by its extension, and any other file as pairs of 64-bit integers. */
export async function readFrameData(path: string): Promise<Pick<Frame, 'columns' | 'pairs'>> {
  if (EXTENSION.test(path)) {
    const series = Array.from(
      unpackRecords(await readResults(path), ['']),
      ([name, { values }]) => [name, Array.from(values.numbers())] as const,
    );
    return { columns: Object.fromEntries(series.filter(([, numbers]) => numbers.some(Number.isFinite))) };
  }
  const pairs = readPairs(readBytes(path), displayPath(path));
  return {
    pairs,
    columns: {
      initialization: pairs.map(([first]) => Number(first)),
      computation: pairs.map(([, second]) => Number(second)),
    },
  };
}

function readPairs(bytes: Buffer, file: string): [bigint, bigint][] {
  const text = asText(bytes, file);
  if (text !== undefined) {
    return text.split(/\r\n?|\n/).flatMap((line, index): [bigint, bigint][] => {
      const [, first, second] = /^\s*([+-]?\d+)\s*[,;\s]\s*([+-]?\d+)\s*$/.exec(line) ?? [];
      if (first && second) return [[BigInt(first), BigInt(second)]];
      if (line.trim() === '') return [];
      throw new DriftgateError({
        file,
        line: index + 1,
        message: `Found "${line.slice(0, 40)}".`,
        remedy: 'Give two whole numbers on each line.',
      });
    });
  }
  if (bytes.length % PAIR_BYTES !== 0) {
    const message = `The file holds ${bytes.length} bytes, which is no whole number of pairs of 64-bit integers, so it looks truncated.`;
    throw new DriftgateError({ file, message, remedy: 'Write it again.' });
  }
  return Array.from({ length: bytes.length / PAIR_BYTES }, (_, pair) => [
    bytes.readBigInt64LE(pair * PAIR_BYTES),
    bytes.readBigInt64LE(pair * PAIR_BYTES + 8),
  ]);
}

/** Undefined for binary data, which shows as control characters in any encoding. */
function asText(bytes: Buffer, file: string): string | undefined {
  try {
    const text = toUtf8(bytes, file).toString();
    return /^[\t\n\r -~]*$/.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}
