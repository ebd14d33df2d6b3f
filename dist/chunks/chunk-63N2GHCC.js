import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  poolEdits,
  variableJson
} from "./chunk-TC4E7IQL.js";
import {
  comparePools
} from "./chunk-JSJTDKTL.js";
import {
  DISCLAIMER,
  RESULTS_KEY,
  SEEDS_KEY,
  TIMESTAMP_KEY,
  isPlainJson
} from "./chunk-4CT362G5.js";
import {
  EXACT
} from "./chunk-XR2QSL2J.js";
import {
  WARNING_LINE,
  endOfWarning,
  lineEndingOf
} from "./chunk-4NI5GXM4.js";

// src/baseline/layout.ts
import { isAscii } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
var Layout = class {
  /** `source` is the file's text as it stands. */
  constructor(source) {
    this.source = source;
    const start = endOfWarning(source);
    this.eol = lineEndingOf(source);
    this.indent = /^\s*\{\s*\n([ \t]+)"/.exec(source.toString("latin1", start, start + 256))?.[1] ?? "    ";
  }
  source;
  eol;
  indent;
  /** A value exactly as the file has it. */
  asSaved({ sourceStart, sourceEnd }) {
    return this.source.subarray(sourceStart, sourceEnd);
  }
  /** A value as the file has it if that is on one line, and otherwise with the same tokens on one line. */
  onOneLine(node) {
    const saved = this.asSaved(node);
    const { text } = node;
    return saved.length > text.length && saved.includes("\n") ? text : saved;
  }
  /** The expected results, one variable on each line, so that a git diff shows which of them moved. */
  variables(members) {
    return this.object(members, this.indent, ":");
  }
  /** The whole file. */
  approved(members) {
    return [...this.object(members, "", ": "), this.source.at(-1) === 10 ? this.eol : ""];
  }
  /** The whole file, under the warning line. */
  awaitingReview(members) {
    return [WARNING_LINE + this.eol, ...this.approved(members)];
  }
  object(members, margin, colon) {
    const chunks = [];
    for (const [key, value] of members) {
      chunks.push(
        `${chunks.length ? "," : "{"}${this.eol}${margin}${this.indent}${escaped(JSON.stringify(key))}${colon}`
      );
      for (const chunk of value) chunks.push(chunk);
    }
    chunks.push(chunks.length ? `${this.eol}${margin}}` : "{}");
    return chunks;
  }
};
var escaped = (text) => text.replace(/[\x7f-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
var SLICE_BYTES = 16 << 20;
function inAscii(chunks) {
  return chunks.flatMap((chunk) => {
    if (typeof chunk === "string") return [escaped(chunk)];
    if (isAscii(chunk)) return [chunk];
    const decoder = new StringDecoder();
    const slices = Array.from(
      { length: Math.ceil(chunk.length / SLICE_BYTES) },
      (_, index) => chunk.subarray(index * SLICE_BYTES, (index + 1) * SLICE_BYTES)
    );
    return slices.map((slice) => escaped(decoder.write(slice)));
  });
}

// src/baseline/rewrite.ts
var UPDATE_KEYS = [SEEDS_KEY, TIMESTAMP_KEY, RESULTS_KEY];
function rewriteFilterFile(stored, source, recording, run) {
  const members = stored.filterFile.root.members;
  const layout = new Layout(source);
  const results = [RESULTS_KEY, layout.variables(variablesOf(stored, layout, recording, run))];
  const stamps = [[TIMESTAMP_KEY, [JSON.stringify(run.timestamp)]]];
  if (run.seeds) stamps.unshift([SEEDS_KEY, [`[${run.seeds.join(", ")}]`]]);
  const saved = Array.from(members, ([key, node]) => [key, [layout.asSaved(node)]]);
  const setting = ([key, value]) => ({ op: members.has(key) ? "replace" : "add", path: [key], value });
  function* edits() {
    yield* stamps.map(setting);
    if (recording.isForced || [...stored.expected.values()].some(isPlainJson)) yield setting(results);
    else yield* exactEdits(stored.expected, recording);
  }
  return { content: layout.awaitingReview([...stamps, results].reduceRight(withMember, saved)), edits: edits() };
}
function withMember(members, member) {
  const own = members.findIndex(([key]) => key === member[0]);
  if (own >= 0) return members.with(own, member);
  const later = UPDATE_KEYS.slice(UPDATE_KEYS.indexOf(member[0]));
  const place = members.findIndex(([key]) => later.includes(key));
  return members.toSpliced(place >= 0 ? place : members.length, 0, member);
}
function* exactEdits(expected, { written, dropped }) {
  const replaced = new Map([...expected].filter(([name]) => written.has(name) || dropped.has(name)));
  for (const edit of poolEdits(comparePools({ expected: replaced, actual: written }, { tolerance: EXACT }))) {
    const inResults = { ...edit, path: [RESULTS_KEY, ...edit.path] };
    yield inResults.op === "move" ? { ...inResults, from: [RESULTS_KEY, ...inResults.from] } : inResults;
  }
}
function variablesOf(stored, layout, recording, run) {
  const { expected, filterFile, renames } = stored;
  const { written, dropped, differences, isForced } = recording;
  const saved = filterFile.root.members.get(RESULTS_KEY)?.members;
  const newNames = new Map(differences.flatMap((each) => each.kind === "renamed" ? [[each.name, each.newName]] : []));
  const newcomers = newcomersAfter(run.actual, expected, new Set(written.keys()), new Set(newNames.values()));
  const keyFor = (name) => renames.has(name) ? [...renames].find(([, renamed]) => renamed === name)?.[0] ?? name : name;
  const anew = (name, key = keyFor(name)) => [key, inAscii(variableJson(written.get(name)))];
  const inPlaceOf = (name, variable) => {
    const key = variable.origin?.path.join(".") ?? name;
    if (dropped.has(name)) return newNames.has(name) ? [anew(newNames.get(name))] : [];
    if (written.has(name)) return [anew(name, isForced ? void 0 : key)];
    return [[key, saved?.has(key) ? [layout.onOneLine(saved.get(key))] : variableJson(variable)]];
  };
  const following = (name) => (newcomers.get(name) ?? []).map((newcomer) => anew(newcomer));
  const oldDisclaimer = expected.has(DISCLAIMER) ? void 0 : saved?.get(DISCLAIMER)?.text;
  const disclaimer = isForced ? run.disclaimer ?? oldDisclaimer : oldDisclaimer;
  return [
    ...disclaimer && !written.has(DISCLAIMER) ? [[DISCLAIMER, inAscii([disclaimer])]] : [],
    ...following(),
    ...[...expected].flatMap(([name, variable]) => [...inPlaceOf(name, variable), ...following(name)])
  ];
}
function newcomersAfter(actual, expected, written, placed) {
  const newcomers = /* @__PURE__ */ new Map();
  let previous;
  for (const name of actual.keys()) {
    if (expected.has(name)) previous = name;
    else if (written.has(name) && !placed.has(name))
      (newcomers.get(previous) ?? newcomers.set(previous, []).get(previous)).push(name);
  }
  return newcomers;
}
function settingsOf({ root }) {
  const kept = [...root.members].filter(([key]) => !UPDATE_KEYS.includes(key));
  return JSON.stringify(kept.map(([key, { text }]) => [key, text.toString()]));
}
function firstFilterFile(header, variables, timestamp) {
  const layout = new Layout(Buffer.from("{}\n"));
  const members = Object.entries({ ...header, [TIMESTAMP_KEY]: timestamp });
  const results = Array.from(variables, ([name, variable]) => [name, inAscii(variableJson(variable))]);
  return layout.approved([
    ...members.map(([key, value]) => [key, inAscii([JSON.stringify(value)])]),
    [RESULTS_KEY, layout.variables(results)]
  ]);
}

export {
  Layout,
  inAscii,
  rewriteFilterFile,
  settingsOf,
  firstFilterFile
};
