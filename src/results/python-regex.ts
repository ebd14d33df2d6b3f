// Python's classes are Unicode-aware, and JavaScript's are not.
const WORD = '\\p{L}\\p{N}_';
const ON_BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;

const ESCAPES_ANYWHERE: Record<string, string | undefined> = { a: '\\x07', d: '\\p{Nd}', D: '\\P{Nd}' };
const ESCAPES_IN_SET: Record<string, string | undefined> = { w: WORD };
const ESCAPES_OUTSIDE_SET: Record<string, string | undefined> = {
  A: '(?<![^])',
  Z: '(?![^])',
  z: '(?![^])',
  b: ON_BOUNDARY,
  B: `(?!${ON_BOUNDARY})`,
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
};

const ESCAPE = String.raw`\\(?:U[\da-fA-F]{8}|0[0-7]{0,2}|[^])`;
const TOKEN = new RegExp(
  [
    ESCAPE,
    String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`,
    String.raw`\(\?P=\w+\)|\(\?P<|\(\?#[^)]*\)`,
    String.raw`\{(?:\d+|\d*,\d*)\}`,
    '[^]',
  ].join('|'),
  'gu',
);

/** A regular expression in the syntax of Python's `re`, as a JavaScript one. Throws a SyntaxError if it is invalid. */
export function translatePattern(pattern: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([aimsux]+)\)/.exec(pattern) ?? [];
  const isAscii = flags.includes('a');
  let inComment = false;

  const source = pattern.slice(prefix.length).replace(TOKEN, (token) => {
    if (flags.includes('x')) {
      inComment = token === '#' || (inComment && token !== '\n');
      if (inComment || /^\s$/.test(token)) return '';
    }
    if (token.length === 1) return '{}]'.includes(token) ? `\\${token}` : token;
    if (token.startsWith('\\')) return translateEscape(token, ESCAPES_OUTSIDE_SET, isAscii);
    if (token.startsWith('[')) return translateSet(token, isAscii);
    if (token.startsWith('{')) return token.replace('{,', '{0,');
    if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
    if (token.startsWith('(?#')) return '';
    return token === '(?P<' ? '(?<' : token;
  });
  return new RegExp(source, ['u', ...['i', 'm', 's'].filter((flag) => flags.includes(flag))].join(''));
}

function translateSet(set: string, isAscii: boolean): string {
  const opening = set.startsWith('[^') ? '[^' : '[';
  const members = set
    .slice(opening.length, -1)
    .replace(new RegExp(`${ESCAPE}|\\]`, 'gu'), (token) =>
      token === ']' ? '\\]' : translateEscape(token, ESCAPES_IN_SET, isAscii),
    );
  return `${opening}${members}]`;
}

function translateEscape(escape: string, special: Record<string, string | undefined>, isAscii: boolean): string {
  const body = escape.slice(1);
  const literal = (codePoint: number) => `\\u{${codePoint.toString(16)}}`;
  if (isAscii && 'bBdDwW'.includes(body)) return escape;
  if (/^U./.test(body)) return literal(parseInt(body.slice(1), 16));
  if (body.startsWith('0')) return literal(parseInt(body, 8));
  // Python lets a backslash precede any sign; JavaScript's Unicode mode only some.
  if (!/[a-z\d]/i.test(body)) return literal(body.codePointAt(0)!);
  return special[body] ?? ESCAPES_ANYWHERE[body] ?? escape;
}
