// Users' text in Markdown. It must stay text: no markup, no link, no mention, no table cell more.
import type { Problem } from '../../files/problems.js';
import { unbroken } from '../figures-in-words.js';

const LONGEST = { name: 160, text: 600 };

const entity = (char: string): string => `&#${char.codePointAt(0)!};`;

function oneLine(text: string, most: number): string {
  const clipped = text.length > most ? `${text.slice(0, most / 2)}…${text.slice(-most / 2)}` : text;
  return clipped.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, ' ').replace(/\p{Cs}/gu, '\ufffd');
}

/** Where a mention, a reference, an emoji or a link can be broken. */
const LINKED = /@|#(?=\d)|(?<=\bgh)-(?=\d)|:(?=[\w/+:-])|(?<=www)\./gi;
const MARKUP = /[&<>|`*~$\\[\]\u200b]|(?<![a-z\d])_|_(?![a-z\d])|^[\s#+=-]/gi;

/** GitHub finds links after it has decoded entities, so they get a zero-width space before anything is escaped. */
export function plain(text: string): string {
  return oneLine(unbroken(text), LONGEST.text).replace(LINKED, '$&\u200b').replace(MARKUP, entity);
}

export function code(text: string): string {
  const line = oneLine(text, LONGEST.name);
  return /^[^`|<@]+$/.test(line) && line.trim()
    ? `\`${line}\``
    : `<code>${line.replace(/[^\p{L}\p{N} .]/gu, entity)}</code>`;
}

export function fenced(text: string, language = 'text'): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function problemLine({ file, line, key, message, remedy }: Problem): string {
  const place = [file && code(line ? `${file}:${line}` : file), key && code(key)].filter(Boolean).join(' ');
  return `${place && `${place}: `}${plain(remedy ? `${message} ${remedy}` : message)}`;
}

/** A table without the columns that are empty throughout. The cells are Markdown already. */
export function table(rows: readonly Record<string, string>[]): string {
  const headings = Object.keys(rows[0] ?? {}).filter((heading) => rows.some((row) => row[heading]));
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  return [
    line(headings),
    line(headings.map(() => '---')),
    ...rows.map((row) => line(headings.map((heading) => row[heading]!))),
  ].join('\n');
}

export function bullets<T>(items: readonly T[], most: number, lineOf: (item: T) => string): string {
  const rest = items.length > most ? [`…and ${items.length - most} more, in the full report.`] : [];
  return [...items.slice(0, most).map(lineOf), ...rest].map((line) => `- ${line}`).join('\n');
}

/** `label` is Markdown already. The address may hold a user's file name, which must not end the link. */
export function link(label: string, url: string): string {
  const escaped = (char: string) => Buffer.from(char).toString('hex').toUpperCase().replace(/../g, '%$&');
  return `[${label}](${url.replace(/[^\w%#/:.?=&~+-]/gu, escaped)})`;
}

export const image = (alt: string, url: string): string => `![${plain(alt)}](${url})`;

export const folded = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;

/** Paragraphs, leaving out those that are absent. */
export const blocks = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');
