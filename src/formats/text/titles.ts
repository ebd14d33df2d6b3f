// What a table is called. A name must stay the same when the results change, so no number of the run gets into it.
import { hasLeader, isBlank, isRule, isStatement, wordsOf } from './words.js';

/** Notes may stand between a title and its table. */
const MOST_LINES_ABOVE = 4;
const MOST_WORDS = 10;
const DECORATED = /^\s*(?:<<|==|--|[*#$])/;
const SENTENCE = /\p{L}\.\s*$/u;
/** A heading that has its table's title in it, between rules at its left. */
const BOXED = /^\s*[*=]{3,}\s/;
const CALENDAR =
  /^(?:mon|tue|wed|thu|fri|sat|sun|(?:mon|tues|wednes|thurs|fri|satur|sun)day|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?|[ap]m|nan|inf)$/i;
/** `J1`, `CO2` or `C1:C2` */
const IDENTIFIER = /^\p{L}[\p{L}\d_:-]*$/u;
/** A whole number after one of these says which, and not how many or when. */
const NUMBERED =
  /^(?:node|link|subcatchment|layer|zone|reach|station|site|well|plot|field|pen|cow|region|table|case)$/i;

/** The title above the first line of a table, from `floor` on. One that is underlined or decorated goes first. */
export function titleOf(lines: readonly string[], top: number, floor: number): string | undefined {
  if (BOXED.test(lines[top]!)) return undefined;
  const above: number[] = [];
  for (let index = top - 1; index >= floor && above.length < MOST_LINES_ABOVE; index--)
    if (!isRule(lines[index]!)) above.push(index);
  const marked = above.find((index) => isMarked(lines, index) && nameIn(lines[index]!));
  const chosen = marked ?? above.find((index) => !SENTENCE.test(lines[index]!));
  return chosen === undefined ? undefined : nameIn(lines[chosen]!);
}

function isMarked(lines: readonly string[], index: number): boolean {
  const [line, below = ''] = [lines[index]!, lines[index + 1]];
  const isUnderlined = !isBlank(below) && isRule(below) && Math.abs(below.trim().length - line.trim().length) <= 2;
  return isUnderlined || DECORATED.test(line);
}

/** Undefined for a sentence, or a statement that ends in its value. */
function nameIn(line: string): string | undefined {
  const words = wordsOf(line.replace(/:\s*$/, '')).map(({ text }) => text);
  if (words.length > MOST_WORDS || SENTENCE.test(line) || hasLeader(line)) return undefined;
  if (isStatement(wordsOf(line).slice(0, 1)) && words.length > 1 && !DECORATED.test(line) && /\d/.test(line))
    return undefined;
  const bare = words.map((word) => word.replace(/=.*|^[^\p{L}\d]+|[^\p{L}\d]+$/gu, ''));
  const isKept = (word: string, index: number) => {
    if (/^\d+$/.test(word)) return words[index] === word && NUMBERED.test(bare[index - 1] ?? '');
    if (/\d/.test(word)) return IDENTIFIER.test(word) && !/\d{4}|\d:\d/.test(word);
    return word !== '' && !CALENDAR.test(word);
  };
  return bare.filter(isKept).join(' ').replaceAll('.', '') || undefined;
}
