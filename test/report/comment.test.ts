import { describe, expect, it } from 'vitest';
import { diff } from '../../src/pipeline/diff.js';
import { renderJUnit } from '../../src/report/junit.js';
import { renderComment } from '../../src/report/markdown/comment.js';
import { plain } from '../../src/report/markdown/text.js';
import { outlineOf } from '../../src/report/outline.js';
import { picturesOf } from '../../src/report/pictures.js';
import { farm, MILK, poolOf, scaled } from '../support/model.js';
import { project } from '../support/project.js';

function reportOf(expected: Record<string, unknown[]>, actual: Record<string, unknown[]>) {
  const { write } = project();
  return diff(write('expected.json', poolOf(expected)), write('actual.json', poolOf(actual)));
}

const pictureUrl = (file: string) => `charts/${file}`;

it('reads as it was last reviewed', async () => {
  const later = (from: number) => MILK.map((value, day) => (day < from ? value : value * 1.02));
  const report = await reportOf(
    { protein: MILK, milk: MILK, fat: MILK, annual: [1200], old: [1, 2] },
    { protein: later(10), milk: later(12), fat: later(12), annual: [1_200_000], renamed: [1, 2] },
  );
  const comment = renderComment({ ...report, options: [] }, { pictureUrl: () => 'chart.png', commandSha: 'abc1234' });
  await expect(comment).toMatchFileSnapshot('__outputs__/changed.md');
});

it("stays under GitHub's limit with 5,000 changed variables, in long names and wide characters", async () => {
  const named = (valuesOf: (index: number) => number[]) =>
    Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`${'乳|'.repeat(100)}${index}`, valuesOf(index)]));
  const report = await reportOf(
    named(() => [1, 2, 3]),
    named((index) => scaled([1, 2, 3], 2 + (index % 100))),
  );
  for (const options of [{ pictureUrl }, {}]) {
    const comment = renderComment({ ...report, options: [] }, options);
    expect(Buffer.byteLength(comment)).toBeLessThan(65_536);
    expect(comment).toMatch(/5,000 of 5,000 variables changed[^]*What to do next[^]*50 variables scaled by 101/);
    expect(comment.split('<details>').length).toBe(comment.split('</details>').length);
  }
});

describe("users' text stays text", () => {
  const NAMES = [
    'a|b',
    '`x` <img src=x onerror=alert(1)>',
    '@team #12',
    '\n::error::x',
    '../../etc/passwd',
    '"]\n```\n%%{init}%%',
    '[link](https://example.invalid)',
  ];
  const hostile = () =>
    reportOf(
      Object.fromEntries(
        NAMES.flatMap((name) => [
          [name, MILK],
          [`text ${name}`, ['plain']],
        ]),
      ),
      Object.fromEntries(
        NAMES.flatMap((name) => [
          [name, scaled(MILK, 2)],
          [`text ${name}`, [name]],
        ]),
      ),
    );

  it('in Markdown', async () => {
    const comment = renderComment(await hostile(), { pictureUrl });
    const outsideCode = comment.replace(/`[^`\n]+`|<code>.*?<\/code>/g, '');
    expect(outsideCode).not.toMatch(/<img|@team|#12\b(?!;)|https:\/\/|^::|\[link\]|`/m);
    for (const table of comment.match(/(^\|.*\n)+/gm)!)
      expect(
        new Set(
          table
            .trim()
            .split('\n')
            .map((row) => row.split('|').length),
        ).size,
      ).toBe(1);
  });

  it('in Mermaid', async () => {
    const charts = Array.from(
      renderComment(await hostile()).matchAll(/```mermaid\n([^]*?)\n```/g),
      ([, chart]) => chart,
    );
    expect(charts).toHaveLength(4);
    for (const chart of charts)
      expect(chart).toMatch(
        /^%%\{init: .*"plotColorPalette": "#d55e00"\}+%%\nxychart-beta\n {2}title "[^"`%<\n]*"\n {2}x-axis .*\n {2}y-axis .*\n {2}line \[[-\d., ]+\]$/,
      );
  });

  it('in file names and XML', async () => {
    const report = await hostile();
    for (const { file } of picturesOf(report, outlineOf(report)).values()) expect(file).toMatch(/^[a-z\d-]+\.png$/);
    expect(renderJUnit(report)).not.toContain('<img');
  });
});

it.each([
  ['#12', '#|12'],
  ['pen #12', 'pen #|12'],
  ['&#12', '&#|12'],
  ['GH-12', 'GH-|12'],
  [':_cow:', ':|_cow:'],
  ['@vet', '@|vet'],
])('breaks the reference in %s, also once its entities are decoded', (text, broken) => {
  const decoded = plain(text).replace(/&#(\d+);/g, (_, point) => String.fromCodePoint(Number(point)));
  expect(decoded).toBe(broken.replace('|', '\u200b'));
});

it('colours the terminal unless NO_COLOR is set', () => {
  const { run } = farm();
  expect(run(['check'], { NO_COLOR: '', FORCE_COLOR: '1' }).stdout).toContain('\x1b[32m');
  expect(run(['check'], { NO_COLOR: '1', FORCE_COLOR: '1' }).stdout).not.toContain('\x1b');
});
