import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runDairyModel } from '../../src/dairy/model/run.js';
import { CLI, project } from '../support/project.js';
import { expectNear, rowsIn } from '../support/tables.js';

const EXAMPLE = 'fixtures/example-farm';
const sum = (values: readonly any[]) => values.reduce((total, value) => total + value, 0);

function farmWith(settings: object) {
  const folder = project();
  cpSync(EXAMPLE, folder.root, { recursive: true });
  return { ...folder, farm: folder.write('farm.json', settings) };
}

describe('the dairy model', () => {
  it.each([
    ['nitrogen', 'CP', 6.25],
    ['phosphorus', 'P', 1],
  ] as const)('accounts for all %s that its rations hold', async (nutrient, column, perUnit) => {
    const manure = [{ name: 'spring', years: [2025], days: [40], manure_type: 'liquid', nitrogen_kg: 100 }];
    const pens = [
      { name: 'milking', kind: 'lactating' },
      { name: 'dry', kind: 'dry', manure: 'solid' },
    ];
    const { farm } = farmWith({
      days: 60,
      herd: { cows: 30 },
      pens,
      ration: { feeds: 'feeds.csv' },
      fields: [{ name: 'home', area_ha: 2, manure }],
    });
    const pool = await runDairyModel(farm);
    const values = (name: string) => pool[name].values as number[];
    const total = (part: string) => values(`Manure.balance.${nutrient}.${part}`)[0];

    const feeds = rowsIn(`${EXAMPLE}/feeds.csv`);
    const eaten = (pen: string, day: number) =>
      sum(
        feeds.map(
          (feed) => (values(`Ration.${pen}.feed.${feed.id}`)[Math.floor(day / 30)] * feed[column]) / 100 / perUnit,
        ),
      );
    const fed = sum(
      values('Herd.cows_in_milk').map((cows, day) => cows * eaten('milking', day) + (30 - cows) * eaten('dry', day)),
    );
    const inMilk = sum(values('Herd.milking.milk')) * (nutrient === 'nitrogen' ? 0.031 / 0.93 / 6.38 : 0.0009);
    const stored = sum(['liquid', 'solid'].map((type) => values(`Manure.${type}_store.${nutrient}`).at(-1)));
    const applied = 2 * values(`Field.home.${nutrient}`)[0];
    expectNear(['fed', 'in_milk', 'stored', 'applied'].map(total), [fed, inMilk, stored, applied], 1e-6);
    expectNear(inMilk + total('retained') + total('in_barns') + stored + applied, fed, 1e-6);
    expectNear(sum(values(`Manure.collected.${nutrient}`)), stored + applied, 1e-10);
    expect(Math.abs(total('retained')) / fed).toBeLessThan(0.15);
    expect(pool['Field.home.nitrogen']).toEqual({
      values: [expect.closeTo(50, 9)],
      info_maps: [{ units: 'kg/ha', simulation_day: 39 }],
    });
  });

  it('gives about the annual milk that it was scaled to, the same for the same seed', async () => {
    const { farm } = farmWith({ herd: { cows: 100, annual_milk_kg: 1_000_000 } });
    const milkOf = async (seed: number) => sum((await runDairyModel(farm, { seed }))['Herd.milking.milk'].values);
    const [first, again, other] = [await milkOf(1), await milkOf(1), await milkOf(2)];
    expect([first === again, first === other]).toEqual([true, false]);
    expectNear(first, 1_000_000, 0.02);
  });

  it('leaves out the steps that have no inputs', async () => {
    const names = Object.keys(await runDairyModel(farmWith({ lactation: { records: 'milk-records.csv' } }).farm));
    expect(new Set(names.map((name) => name.split('.')[0]))).toEqual(new Set(['Lactation', 'Herd']));
    expect(names).toEqual(
      expect.arrayContaining(['Lactation.cow_101.wood', 'Lactation.cow_101.curve', 'Herd.recorded_cows.yield_305']),
    );
  });

  it('has its inputs validated, all at once, before it runs', () => {
    const manure = [
      { name: 'leap', years: [2024], days: [366], pattern_repeat: 1, manure_type: 'liquid', nitrogen_kg: 1 },
    ];
    const { run } = farmWith({
      herd: { cows: 5, county_fips: 99001 },
      pens: [{ name: 'a', kind: 'dry' }],
      ration: { feeds: 'feed.csv' },
      fields: [{ name: 'f', area_ha: 1, manure }],
    });
    const { code, stdout } = run(['check']);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/no pen[^]*no known state[^]*Did you mean "feeds.csv"[^]*day 366 in 2025/),
    ]);
  });
});

it('the demo passes the example farm, and leads with the true cause when a feed analysis changes', () => {
  const printed = execFileSync(process.execPath, ['scripts/demo.mjs'], {
    env: { ...process.env, DRIFTGATE_CLI: CLI },
    encoding: 'utf8',
  });
  const folder = /comment: (.*)\/summary\.md/.exec(printed)![1];
  const { scenarios, blame, lead } = JSON.parse(readFileSync(`${folder}/report.json`, 'utf8'));
  const [{ domains }] = scenarios;
  expect(blame.causes).toMatchObject([{ file: 'new-harvest.csv', line: 2 }]);
  expect(blame.causes[0].variables).toContain('Ration.early.crude_protein');
  expect(lead.reason).toMatch(/^"Ration\..*moved first, at day 273/);
  const firstMove = ({ changes }: any) => Math.min(...changes.map(({ moved_at }: any) => moved_at));
  // 1 October is day 273, and manure reaches the stores the next morning. The next spring's application is on day 474.
  expect(domains.map(firstMove)).toEqual([Infinity, Infinity, 273, 274, 474]);
  expect(readFileSync(`${folder}/summary.md`, 'utf8')).toMatch(
    /Cause.*The edit at `new-harvest\.csv:2`.*4 other edits changed nothing/,
  );
});
