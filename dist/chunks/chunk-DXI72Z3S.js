import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  LIMITS
} from "./chunk-L5HFNVSG.js";
import {
  DriftgateError,
  collecting
} from "./chunk-KL3FAXB6.js";

// src/results/pattern.ts
import { createContext, Script } from "node:vm";

// src/results/python-regex.ts
var WORD = "\\p{L}\\p{N}_";
var ON_BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
var ESCAPES_ANYWHERE = { a: "\\x07", d: "\\p{Nd}", D: "\\P{Nd}" };
var ESCAPES_IN_SET = { w: WORD };
var ESCAPES_OUTSIDE_SET = {
  A: "(?<![^])",
  Z: "(?![^])",
  z: "(?![^])",
  b: ON_BOUNDARY,
  B: `(?!${ON_BOUNDARY})`,
  w: `[${WORD}]`,
  W: `[^${WORD}]`
};
var ESCAPE = String.raw`\\(?:U[\da-fA-F]{8}|0[0-7]{0,2}|[^])`;
var TOKEN = new RegExp(
  [
    ESCAPE,
    String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`,
    String.raw`\(\?P=\w+\)|\(\?P<|\(\?#[^)]*\)`,
    String.raw`\{(?:\d+|\d*,\d*)\}`,
    "[^]"
  ].join("|"),
  "gu"
);
function translatePattern(pattern) {
  const [prefix = "", flags = ""] = /^\(\?([aimsux]+)\)/.exec(pattern) ?? [];
  const isAscii = flags.includes("a");
  let inComment = false;
  const source = pattern.slice(prefix.length).replace(TOKEN, (token) => {
    if (flags.includes("x")) {
      inComment = token === "#" || inComment && token !== "\n";
      if (inComment || /^\s$/.test(token)) return "";
    }
    if (token.length === 1) return "{}]".includes(token) ? `\\${token}` : token;
    if (token.startsWith("\\")) return translateEscape(token, ESCAPES_OUTSIDE_SET, isAscii);
    if (token.startsWith("[")) return translateSet(token, isAscii);
    if (token.startsWith("{")) return token.replace("{,", "{0,");
    if (token.startsWith("(?P=")) return `\\k<${token.slice(4, -1)}>`;
    if (token.startsWith("(?#")) return "";
    return token === "(?P<" ? "(?<" : token;
  });
  return new RegExp(source, ["u", ...["i", "m", "s"].filter((flag) => flags.includes(flag))].join(""));
}
function translateSet(set, isAscii) {
  const opening = set.startsWith("[^") ? "[^" : "[";
  const members = set.slice(opening.length, -1).replace(
    new RegExp(`${ESCAPE}|\\]`, "gu"),
    (token) => token === "]" ? "\\]" : translateEscape(token, ESCAPES_IN_SET, isAscii)
  );
  return `${opening}${members}]`;
}
function translateEscape(escape, special, isAscii) {
  const body = escape.slice(1);
  const literal = (codePoint) => `\\u{${codePoint.toString(16)}}`;
  if (isAscii && "bBdDwW".includes(body)) return escape;
  if (/^U./.test(body)) return literal(parseInt(body.slice(1), 16));
  if (body.startsWith("0")) return literal(parseInt(body, 8));
  if (!/[a-z\d]/i.test(body)) return literal(body.codePointAt(0));
  return special[body] ?? ESCAPES_ANYWHERE[body] ?? escape;
}

// src/results/pattern.ts
function compilePattern(pattern) {
  try {
    return translatePattern(pattern);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new DriftgateError({
      message: `The pattern "${pattern}" is not a valid regular expression: ${error.message.split(": ").at(-1).toLowerCase()}.`,
      remedy: 'Write ".*" for any text, and put a backslash before a bracket or other sign that is meant literally.'
    });
  }
}
var literalPattern = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
function patternProblems(pattern, place) {
  const problems = [];
  collecting(problems, () => compilePattern(pattern));
  return problems.map((problem) => ({ ...place(), ...problem }));
}
function namesMatching(patterns, names) {
  const all = [...names];
  const found = new Set(
    patterns.flatMap((pattern) => {
      const expression = compilePattern(pattern);
      const match = () => all.filter((name) => expression.test(name));
      return isQuick(pattern, all) ? match() : withPatternTimeLimit(pattern, match);
    })
  );
  return new Set(all.filter((name) => found.has(name)));
}
var isQuick = (pattern, names) => !/\(|[*+?{].*[*+?{]/s.test(pattern) && names.length < 100 && names.every(({ length }) => length < 200);
var runTask = new Script("task()");
var context;
function withPatternTimeLimit(pattern, task) {
  context ??= createContext({});
  context.task = task;
  try {
    return runTask.runInContext(context, { timeout: LIMITS.patternSeconds * 1e3 });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new DriftgateError({
      message: `Matching the pattern "${pattern}" took more than ${LIMITS.patternSeconds} seconds.`,
      remedy: 'Simplify it. A repeat inside a repeat, such as "(a+)+", is the usual cause.'
    });
  } finally {
    context.task = void 0;
  }
}

export {
  compilePattern,
  literalPattern,
  patternProblems,
  namesMatching,
  withPatternTimeLimit
};
