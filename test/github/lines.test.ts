import { expect, it, onTestFinished } from 'vitest';
import { lineUrl } from '../../src/github/line-url.js';
import { placeInHead } from '../../src/pipeline/head-lines.js';
import { project } from '../support/project.js';

it.each([
  ['src/herd.py', 'src/herd.py#L7'],
  ['my farm/a (1)#?.csv', 'my%20farm/a%20%281%29%23%3F.csv#L7'],
  ['kø\n\ud800', 'k%C3%B8%0A%EF%BF%BD#L7'],
  ['/../../%2e%2e/..\\other', '%252e%252e/..%5Cother#L7'],
  ['model.Rmd', 'model.Rmd?plain=1#L7'],
])('links to %j inside the commit', (file, path) => {
  const url = lineUrl('https://host.example/farm/model', 'abc', { file, line: 7 });
  expect([url, new URL(url).href]).toEqual(Array(2).fill(`https://host.example/farm/model/blob/abc/${path}`));
});

it('finds the lines of a merge in the head', () => {
  const lines = (letters: string) => Array.from(letters, (letter) => `${letter}\n`).join('');
  const { root, git, write, commit } = project({ model: lines('abcdefgh'), old: lines('stuvwxyz'), same: 'x' });
  git('init', '--quiet');
  const head = commit('Head');
  write('model', lines('aXYbcfZh'));
  git('mv', 'old', 'new');
  write('new', lines('Rstuvwxyz'));
  commit('Merge');
  const before = process.cwd();
  process.chdir(root);
  onTestFinished(() => process.chdir(before));

  const at = (file: string, ...numbers: number[]) => numbers.map((line) => ({ file, line }));
  const blame = {
    causes: [{ file: 'new', line: 3, variables: ['milk'], together_with: at('same', 1) }],
    runs: 2,
    harmless: at('model', 1, 4, 5, 6, 7, 8),
    suspects: at('new', 1),
  };
  expect(placeInHead(blame, head)).toEqual({
    causes: [{ file: 'old', line: 2, variables: ['milk'], together_with: at('same', 1) }],
    runs: 2,
    harmless: at('model', 1, 2, 3, 6, 7, 8),
    suspects: at('old', 1),
  });
  expect(placeInHead(blame, '1'.repeat(40))).toEqual(blame);
});
