// A pull request is checked as its merge with the base, but people read its head, where the lines may lie elsewhere.
import type { Blame, Edit } from '../report/blame.js';
import { tryGit } from './git.js';

const DIFF = ['diff', '--no-color', '--no-ext-diff', '--no-textconv', '--no-relative'];

/** Gives each edit the file name and the line that it has in `head`. If git lacks that commit, they stay as they are. */
export function placeInHead(blame: Blame, head: string): Blame {
  const names = namesIn(head);
  const diffs = new Map<string, string>();
  function place({ file, line }: Edit): Edit {
    const name = names.get(file);
    if (name === undefined) return { file, line };
    if (!diffs.has(file)) diffs.set(file, diffOf(`HEAD:${file}`, `${head}:${name}`));
    return { file: name, line: lineAfter(diffs.get(file)!, line) };
  }
  return {
    ...blame,
    causes: blame.causes.map((cause) => ({
      ...cause,
      ...place(cause),
      together_with: cause.together_with?.map(place),
    })),
    harmless: blame.harmless.map(place),
    suspects: blame.suspects?.map(place),
  };
}

/** For each file that is different in `head`, its name there. */
function namesIn(head: string): Map<string, string> {
  const flags = ['-z', '--name-status', '--find-renames', '--diff-filter=MR'];
  const listing = tryGit([...DIFF, ...flags, '--end-of-options', 'HEAD', head, '--']) ?? '';
  const entries = listing.matchAll(/M\0([^\0]+)\0|R\d+\0([^\0]+)\0([^\0]+)\0/g);
  return new Map(Array.from(entries, ([, same, from = same, to = same]) => [from!, to!]));
}

const diffOf = (from: string, to: string): string =>
  tryGit([...DIFF, '--unified=0', '--inter-hunk-context=0', '--end-of-options', from, to]) ?? '';

/** Where a line is after a diff without context. One that the diff replaces goes to the start of its replacement. */
function lineAfter(diff: string, line: number): number {
  const hunks = Array.from(diff.matchAll(/(?<=\n)@@ -([\d,]+) \+([\d,]+) @@/g), ([, from, to]) => ({
    from: rangeOf(from!),
    to: rangeOf(to!),
  }));
  const hunk = hunks.findLast(({ from }) => from.start <= line);
  if (!hunk) return line;
  return line < hunk.from.end ? hunk.to.start : line - hunk.from.end + hunk.to.end;
}

/** `7,2` is the lines 7 and 8, and `7,0` is the gap after line 7. The end is not included. */
function rangeOf(text: string): { start: number; end: number } {
  const [first, count = 1] = text.split(',').map(Number);
  const start = count === 0 ? first! + 1 : first!;
  return { start, end: start + count };
}
