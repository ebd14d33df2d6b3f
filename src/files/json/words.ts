// Tests of four bytes at once, read as one 32-bit word, for the loops that see every byte of a results file.
// The arithmetic is that of Warren's "Hacker's Delight", section 6-1.

/** An enum, so that the bundler inlines it. */
export enum Word {
  Bytes = 4,
  Spaces = 0x20202020,
  HighBits = -0x7f7f7f80,
}

export const wordsOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function areDigits(word: number): boolean {
  return (((word + 0x46464646) | (word - 0x30303030)) & Word.HighBits) === 0;
}

/** True only if no byte ends a string, escapes, or is a control character. It is also false for a space and for `!`. */
export function arePlainText(word: number): boolean {
  const backslashes = word ^ 0x5c5c5c5c;
  return ((((word - 0x23232323) & ~word) | ((backslashes - 0x01010101) & ~backslashes)) & Word.HighBits) === 0;
}
