import { describe, expect, it } from 'vitest';
import { describeWhole, hunksIn, linesOf, takeBack } from '../../src/pipeline/blame/hunks.js';

const [before, after] = ['a\nb\nc\nd', 'new\na\nc\nD\n'].map((text) => linesOf(Buffer.from(text)));
const hunks = hunksIn('@@ -0,0 +1 @@\n+new\n@@ -2 +2,0 @@ a\n-b\n@@ -4 +4 @@ c\n-d\n\\ No newline at end of file\n+D');

describe('hunks', () => {
  it.each([
    [[], 'new\na\nc\nD\n'],
    [[0], 'a\nc\nD\n'],
    [[1], 'new\na\nb\nc\nD\n'],
    [[0, 2], 'a\nc\nd'],
  ])('takes back %j', (chosen, text) => {
    const undone = chosen.map((index) => hunks[index]);
    expect(takeBack(undone, before, after)).toBe(text);
  });

  it('knows when they do not account for the whole difference', () => {
    expect(describeWhole(hunks, before, after)).toBe(true);
    expect(describeWhole(hunks.slice(1), before, after)).toBe(false);
  });
});
