import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { project } from '../support/project.js';
import { rowsIn } from '../support/tables.js';

const lactation = (id: string, scale: number, days = 30) =>
  Array.from({ length: days }, (_, index) => [
    id,
    5 + 10 * index,
    (scale * (5 + 10 * index) ** 0.2 * Math.exp(-0.04 * index) + Math.sin(index * index)).toFixed(1),
  ]);
const csv = (header: string, rows: unknown[][]) => [header, ...rows.map((row) => row.join(','))].join('\n');

it('works through untidy records, skips with a reason, keeps ids as text, and writes the same on any number of threads', () => {
  const untidy = [...lactation('../Daisy', 20), ['../Daisy', 0, 9], ['../Daisy', 15, 0], ['../Daisy', 20, 'NA']];
  const rows = [...untidy, ...lactation('=1+1', 15), ...lactation('few', 20, 4), ...lactation('Few', 20, 2)];
  const { run, read, path } = project({ 'records.csv': csv('animal_id,dim,dmy', rows) });
  const { code, stdout } = run(['fit', 'records.csv', '--out', 'one', '--no-figures', '--threads', '1']);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(
      /1 record on day 0[^]*1 record with a missing[^]*Few: skipped, since it has usable records on 2 days/,
    ),
  ]);
  expect(readdirSync(path('one/animals'))).toEqual([
    expect.stringMatching(/^_1_1-/),
    expect.stringMatching(/^_Daisy-/),
    'few',
  ]);
  expect(readdirSync(path('one/animals/few'))).toEqual([
    'metrics.csv',
    'parameters.csv',
    'predictions.csv',
    'residuals.csv',
  ]);
  expect(read('one/fits.csv')).toContain(`\n"'=1+1",wood,TRUE,3,`);
  expect(read('one/fits.csv')).toMatch(/\nfew,KHN,FALSE,5,.*its 5 parameters need more than 4 recorded days/);
  const [{ Actual, wood_Pred }] = rowsIn(path('one/predictions.csv'));
  expect(rowsIn(path('one/residuals.csv'))[0].wood).toBeCloseTo(wood_Pred - Actual, 5);

  run(['fit', 'records.csv', '--out', 'three', '--no-figures', '--threads', '3']);
  for (const name of readdirSync(path('one')).filter((file) => file.endsWith('.csv')))
    expect(read(`three/${name}`)).toBe(read(`one/${name}`));
});

it("draws an animal's 15 figures with its ensemble and milk losses, and five across animals", () => {
  const { run, path } = project({ 'r.csv': csv('Tier,Tag,Milch', [...lactation('a', 20), ...lactation('b', 15)]) });
  const columns = ['--id-column', 'Tier', '--time-column', 'tag', '--yield-column', 'Milch'];
  expect(run(['fit', 'r.csv', '--out', '.', '--animals', 'b', '--models', 'wood,wil,QP', ...columns]).code).toBe(0);
  expect([
    readdirSync(path('animals/b')).filter((name) => name.endsWith('.png')).length,
    readdirSync(path('figures')).length,
  ]).toEqual([17, 5]);
});

it.each([
  [['--models', 'wod'], /no model "wod". Did you mean "wood"/],
  [['--animals', 'z'], /no animal "z"/],
  [['--alpha', '2'], /alpha: Found 2/],
  [['--yield-column', 'DMZ'], /Did you mean "DMY"/],
  [['--settings', 's.json'], /s\.json:\d+:\d+: starts\.wil: .*Give just a, b, c, k/],
])('refuses %j', (flags, message) => {
  const { run } = project({ 'r.csv': csv('ID,DIM,DMY', lactation('a', 20)), 's.json': { starts: { wil: { k: 1 } } } });
  expect(run(['fit', 'r.csv', ...flags])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
