// Decimal numbers inside text. Whole numbers stay text: they count things, or name them.

/** Not a part of a word, nor of a version such as 5.2.4. */
const DECIMAL = /(?<![\w.])([-+]?(?:(?:\d+\.\d+|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+))(?!\.?\d)/;

/** The words around the decimal numbers of a text, and those numbers. */
export function partsOfText(text: string): { words: string[]; numbers: number[] } {
  const parts = text.normalize().split(DECIMAL);
  return {
    words: parts.filter((_, index) => index % 2 === 0),
    numbers: parts.filter((_, index) => index % 2).map(Number),
  };
}

export function textsAgree(
  expected: string,
  actual: string,
  passes: (expected: number, actual: number) => boolean,
): boolean {
  const [before, now] = [partsOfText(expected), partsOfText(actual)];
  if (before.words.length !== now.words.length || before.words.some((word, index) => word !== now.words[index]))
    return false;
  // Every number is put to the test, which keeps the worst.
  return before.numbers.filter((number, index) => !passes(number, now.numbers[index]!)).length === 0;
}
