// Runs of lines that are rows of one table, and how each row is cut into cells.
import {
  cellsOf,
  isDelimitedRow,
  isGapped,
  isOverflow,
  isRule,
  isStatement,
  isValue,
  overlap,
  phrasesOf,
  withFactorsJoined,
  wordsOf,
  type Span,
  type Word,
} from './words.js';

export interface Block {
  /** Indexes of lines. The end is not part of it. */
  start: number;
  end: number;
  /** The row that the others were held against. */
  model: Word[];
  /** Whether all rows have as many words. */
  isEven: boolean;
  /** What divides a line of it into words. */
  split: (line: string) => Word[];
}

/** The columns of a block. */
export interface Cut {
  spans: Span[];
  cells: (line: string) => string[];
}

const COMMENT = /^\s*[#%!]/;

/** The rows around a line that looks like one, from `floor` on. */
export function blockAt(lines: readonly string[], index: number, floor: number): Block | undefined {
  const line = lines[index]!;
  if (COMMENT.test(line) || isRule(line)) return undefined;
  const block = blockFrom(lines, index, (model) => opensRows(model, lines[index + 1] ?? ''));
  for (; block && block.start > floor; block.start--) {
    if (hasOnlyMissing(lines[block.start - 1]!, block)) continue;
    if (!isLabelsOnly(lines[block.start - 1]!, block)) break;
    block.isEven = false;
  }
  return block;
}

/** The rows from a line on, if its words pass a test. */
export function blockFrom(
  lines: readonly string[],
  start: number,
  test: (model: Word[]) => boolean,
): Block | undefined {
  const split = isDelimitedRow(lines[start]!) ? cellsOf : wordsOf;
  const block = { start, end: start + 1, model: split(lines[start]!), isEven: true, split };
  if (!test(block.model)) return undefined;
  const phrases = phrasesOf(block.model);
  for (; block.end < lines.length; block.end++) {
    const line = lines[block.end]!;
    const words = split(line);
    if (COMMENT.test(line) || (isRule(line) && !isAllOverflow(words, block.model))) break;
    if (isLike(words, block.model)) {
      block.isEven &&= !isShifted(words, block.model, phrases);
      continue;
    }
    if (split !== wordsOf || !(isAligned(words, phrases) || isLabelsOnly(line, block))) break;
    block.isEven &&= words.length === block.model.length && !isShifted(words, block.model, phrases);
  }
  return block;
}

function opensRows(words: readonly Word[], next: string): boolean {
  if (!withFactorsJoined(words).some(isValue) || isStatement(words)) return false;
  return !isNumberedHeading(words, wordsOf(next));
}

/** `depth 10 20 30`, above a row that starts with a number. */
export function isNumberedHeading([first, ...rest]: readonly Word[], below: readonly Word[]): boolean {
  if (first?.kind !== 'name' || rest.length < 2 || below.length !== rest.length + 1 || !below.every(isValue))
    return false;
  return rest.every(({ text }, index) => Number(text) > Number(rest[index - 1]?.text ?? -Infinity));
}

const isAllOverflow = (words: readonly Word[], model: readonly Word[]): boolean =>
  words.length > 1 && words.length === model.length && words.every(({ text }) => isOverflow(text));

/** As many words, and of the same kinds but for a few. */
export function isLike(words: readonly Word[], model: readonly Word[]): boolean {
  if (words.length !== model.length) return false;
  let unlike = 0;
  for (const [index, { kind }] of words.entries()) {
    const other = model[index]!.kind;
    if (kind !== other && kind !== 'missing' && other !== 'missing') unlike++;
  }
  if (unlike === 0) return true;
  return 3 * unlike <= words.length && words.some(isValue) && !isStatement(words);
}

/** A space in a label and a blank cell cancel out in the count of words, but not in their kinds. */
const isShifted = (words: readonly Word[], model: readonly Word[], phrases: readonly Word[]): boolean =>
  words.some((word, at) => word.kind !== 'missing' && isValue(word) !== isValue(model[at]!)) &&
  isGapped(words) &&
  phrasesOf(words).length !== phrases.length;

/** A row with blank cells, or with spaces in its label: what it has stands in the model's columns, or between them. */
function isAligned(words: readonly Word[], model: readonly Word[]): boolean {
  if (!isGapped(words) && !isGapped(model)) return false;
  if (!withFactorsJoined(words).some(isValue) || isStatement(words)) return false;
  const pairs = pairsOf(phrasesOf(words), model);
  const isFlush = ([cell, [above]]: Pair) => cell.end === above?.end || cell.start === above?.start;
  const values = pairs.filter(([cell, above]) => isValue(cell) && above.length > 0);
  const flush = values.filter(isFlush).length;
  return pairs.every(([, above]) => above.length <= 1) && flush > 0 && 2 * flush >= values.length;
}

/** A row whose numbers are all `NA` or the like. */
function hasOnlyMissing(line: string, { model, split }: Block): boolean {
  const words = isRule(line) ? [] : split(line);
  return words.length === model.length && model.every((word, at) => !isValue(word) || words[at]!.kind === 'missing');
}

/** A row whose numbers are all blank. */
function isLabelsOnly(line: string, { model, split }: Block): boolean {
  if (split !== wordsOf || isRule(line)) return false;
  const pairs = pairsOf(phrasesOf(wordsOf(line)), phrasesOf(model));
  const isUnderLabel = ([cell, above]: Pair) =>
    above.length === 1 && !isValue(above[0]!) && cell.start === above[0]!.start;
  return pairs.length > 1 && pairs.every(isUnderLabel);
}

type Pair = [Word, Word[]];

/** Each cell with those of the model that it overlaps. */
function pairsOf(cells: readonly Word[], model: readonly Word[]): Pair[] {
  let first = 0;
  return cells.map((cell) => {
    while (first < model.length && model[first]!.end <= cell.start) first++;
    let end = first;
    while (end < model.length && model[end]!.start < cell.end) end++;
    return [cell, model.slice(first, end)];
  });
}

/** Each word is a cell, wherever it stands. */
export const cutByOrder = ({ model, split }: Block): Cut => ({
  spans: model,
  cells: (line) => split(line).map(({ text }) => text),
});

/** Columns are what the blank strips through all rows leave. Undefined if two numbers of a row would share one. */
export function spansOf(lines: readonly string[], { start, end }: Block): Span[] | undefined {
  let spans: Span[] = [];
  let most = 0;
  for (let index = start; index < end; index++) {
    const cells = phrasesOf(wordsOf(lines[index]!));
    most = Math.max(most, cells.filter(isValue).length);
    spans = merged([...spans, ...cells]);
  }
  return spans.length >= most ? spans : undefined;
}

function merged(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** Each word goes to the column that it stands in. The spans must cover all words. */
export function cutByPlace(spans: Span[]): Cut {
  function cells(line: string): string[] {
    const row = spans.map(() => '');
    let column = 0;
    for (const word of wordsOf(line)) {
      while (column < spans.length - 1 && overlap(spans[column]!, word) <= 0) column++;
      row[column] = row[column] ? `${row[column]} ${word.text}` : word.text;
    }
    return row;
  }
  return { spans, cells };
}
