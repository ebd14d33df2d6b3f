import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { BLUE, ORANGE, pixelsOf } from '../support/pixels.js';
import { project } from '../support/project.js';

const binary = (...numbers: bigint[]) => Buffer.from(BigInt64Array.from(numbers).buffer);

const TREE = {
  'results/interpretA.mjs': `export const filter = (path) => /\\.res$/.test(path);
    export const toIdentifiers = () => ({ by: 'A' });`,
  'results/exp1/interpretB.mjs': `export const toIdentifiers = () => ({ by: 'B' });`,
  'results/exp1/deep/one.res': '1,2\r\n3,4\r\n',
  'results/exp1/notes.txt': 'No result',
  'results/exp2/two.res': binary(2n ** 53n + 1n, -6n),
};
const LISTING = `export const plot = (frames, { large }) => console.error(JSON.stringify([large, ...frames.map(({ identifiers, pairs }) => [identifiers.by, String(pairs)])]));`;

it('takes each function from the nearest interpreter, then from the generator, and otherwise says what is missing', () => {
  const { run } = project({
    ...TREE,
    'sorted.mjs': `${LISTING}\nexport const sorting = (frame) => frame.identifiers.by;`,
    'bare.mjs': LISTING,
  });
  expect(JSON.parse(run(['plot', 'results', '--generator', 'sorted.mjs', '--large']).stderr)).toEqual([
    true,
    ['A', '9007199254740993,-6'],
    ['B', '1,2,3,4'],
  ]);
  expect(run(['plot', 'results', '--generator', 'bare.mjs'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/one\.res: No "sorting" function applies/),
  });
});

it('takes to_identifiers for toIdentifiers, and the nearer of the two', () => {
  const { run } = project({
    ...TREE,
    'results/exp1/interpretB.mjs': `export const to_identifiers = () => ({ by: 'snake' });`,
    'sorted.mjs': `${LISTING}\nexport const sorting = (frame) => frame.identifiers.by;`,
  });
  expect(JSON.parse(run(['plot', 'results', '--generator', 'sorted.mjs']).stderr)[2]).toEqual(['snake', '1,2,3,4']);
});

it.each(['line', 'box', 'stacked-bar'])('draws pairs and tables with the %s generator', (generator) => {
  const { run, path } = project({
    'r/spark/a.res': '10 20\n14 29\n12 22\n',
    'r/arrow/b.csv': 'initialization,computation\n5,9\n7,15\n6,11\n',
  });
  expect(run(['plot', 'r', '--generator', generator, '--dest', 'p.png']).code).toBe(0);
  for (const colour of [BLUE, ORANGE])
    expect(pixelsOf(readFileSync(path('p.png')), colour, 90).filter(({ y }) => y > 0.1).length).toBeGreaterThan(200);
});

it.each([
  [{ 'r/a.res': '1,2\n3\n' }, /a\.res:2: Found "3"/],
  [{ 'r/a.res': binary(1n, 2n, 3n) }, /looks truncated/],
  [
    { 'r/a.res': '1,2', 'r/interpret.mjs': 'export const filter = () => { throw new Error("oops") }' },
    /interpret\.mjs: "filter" of r\/a\.res failed: oops/,
  ],
])('names the file at fault (%#)', (files, message) =>
  expect(project(files).run(['plot', 'r'])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) }),
);
