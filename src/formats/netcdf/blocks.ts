// The stored numbers of a variable, held whole or fetched a block at a time.
import type { NumberArray } from '../../results/arrays.js';

export interface Block {
  first: number;
  cells: NumberArray;
}

export interface Blocks {
  isOnDisk: boolean;
  /** The block that holds this cell. */
  around(cell: number): Block;
}

export function wholeBlock(cells: NumberArray): Blocks {
  const block = { first: 0, cells };
  return { isOnDisk: false, around: () => block };
}

const KEPT_BYTES = 32 * 2 ** 20;
/** One for each side of a comparison, however large. */
const LEAST_KEPT = 2;

/** The blocks of all variables that were fetched last, oldest first, each with the way to forget it. */
const kept = new Map<Block, () => void>();
let keptBytes = 0;

function keep(block: Block, forget: () => void): void {
  kept.set(block, forget);
  keptBytes += block.cells.byteLength;
  for (const [oldest, forgetOldest] of kept) {
    if (keptBytes <= KEPT_BYTES || kept.size <= LEAST_KEPT) break;
    kept.delete(oldest);
    keptBytes -= oldest.cells.byteLength;
    forgetOldest();
  }
}

export function blocksOnDisk(
  length: number,
  blockCells: number,
  read: (first: number, count: number) => NumberArray,
): Blocks {
  const fetched = new Array<Block | undefined>(Math.ceil(length / blockCells));
  const fetch = (index: number) => {
    const first = index * blockCells;
    const block = { first, cells: read(first, Math.min(blockCells, length - first)) };
    keep(block, () => (fetched[index] = undefined));
    return (fetched[index] = block);
  };
  return {
    isOnDisk: true,
    around(cell) {
      const index = Math.floor(cell / blockCells);
      return fetched[index] ?? fetch(index);
    },
  };
}
