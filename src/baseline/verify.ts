// Whether new content, parsed again, holds what was meant. These tests know nothing of how it was laid out.
import { comparePools } from '../compare/pools.js';
import { EXACT } from '../compare/tolerance.js';
import { kindOf, membersOf } from '../files/json/compact.js';
import { concatenate } from '../files/write.js';
import type { ResultsFile } from '../formats/read-results.js';
import { inAscii } from './layout.js';
import type { Recording } from './recording.js';
import { settingsOf, type Stored } from './rewrite.js';

type Read = Pick<Stored, 'filterFile' | 'expected'>;

/** It has the warning line, the settings that it had, and exactly the variables that were kept or recorded. */
export function holdsRecording(after: Read, before: Read, { written, dropped }: Recording): boolean {
  const meant = new Map([...before.expected, ...written].filter(([name]) => !dropped.has(name)));
  const { differences } = comparePools({ expected: after.expected, actual: meant }, { tolerance: EXACT });
  const hasSameSettings = settingsOf(after.filterFile) === settingsOf(before.filterFile);
  return after.filterFile.hasWarning && hasSameSettings && differences.length === 0;
}

/** It has the warning line, and is this compact JSON but for how keys and letters are escaped. */
export function holdsDocument({ root, hasWarning }: ResultsFile, meant: Buffer): boolean {
  return hasWarning && root !== undefined && isSameJson(root.text, meant);
}

function isSameJson(written: Buffer, meant: Buffer): boolean {
  if (written.equals(meant)) return true;
  if (kindOf(written) !== 'object' || kindOf(meant) !== 'object') return written.equals(concatenate(inAscii([meant])));
  const [members, meantMembers] = [[...membersOf(written)], [...membersOf(meant)]];
  return (
    members.length === meantMembers.length &&
    meantMembers.every(([key, value], index) => members[index]![0] === key && isSameJson(members[index]![1], value))
  );
}
