import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  inAscii,
  settingsOf
} from "./chunk-63N2GHCC.js";
import {
  comparePools
} from "./chunk-JSJTDKTL.js";
import {
  EXACT
} from "./chunk-XR2QSL2J.js";
import {
  concatenate
} from "./chunk-TAWWKZKW.js";
import {
  kindOf,
  membersOf
} from "./chunk-MO4WWS2B.js";

// src/baseline/verify.ts
function holdsRecording(after, before, { written, dropped }) {
  const meant = new Map([...before.expected, ...written].filter(([name]) => !dropped.has(name)));
  const { differences } = comparePools({ expected: after.expected, actual: meant }, { tolerance: EXACT });
  const hasSameSettings = settingsOf(after.filterFile) === settingsOf(before.filterFile);
  return after.filterFile.hasWarning && hasSameSettings && differences.length === 0;
}
function holdsDocument({ root, hasWarning }, meant) {
  return hasWarning && root !== void 0 && isSameJson(root.text, meant);
}
function isSameJson(written, meant) {
  if (written.equals(meant)) return true;
  if (kindOf(written) !== "object" || kindOf(meant) !== "object") return written.equals(concatenate(inAscii([meant])));
  const [members, meantMembers] = [[...membersOf(written)], [...membersOf(meant)]];
  return members.length === meantMembers.length && meantMembers.every(([key, value], index) => members[index][0] === key && isSameJson(members[index][1], value));
}

export {
  holdsRecording,
  holdsDocument
};
