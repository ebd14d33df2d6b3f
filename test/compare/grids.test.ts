import { describe, expect, it } from 'vitest';
import { groupChanges } from '../../src/explain/groups.js';
import { gridFigure } from '../../src/report/grid-figure.js';
import { select } from '../../src/results/selection.js';
import { checkAgainst, compare, poolIn, recorded } from '../support/comparing.js';

const LAT = [-60, -30, 0, 30];
const LON = [10, 20, 30];
const DIMENSIONS = [
  { name: 'time', length: 2, is_time: true },
  { name: 'lat', length: 4 },
  { name: 'lon', length: 3 },
];

type Cell = (time: number, lat: number, lon: number) => number | null;
const warm: Cell = (_, lat, lon) => (lat === 30 && lon === 10 ? null : 20);

function ocean(cell: Cell = warm, { lat = LAT, units = 'degC', dimensions = DIMENSIONS } = {}) {
  const along = (index: number, values: number[]) => ({ values, metadata: { dimensions: [DIMENSIONS[index]] } });
  const values = [0, 6].flatMap((time) => LAT.flatMap((y) => LON.map((x) => cell(time, y, x))));
  const expected_results = {
    time: along(0, [0, 6]),
    lat: along(1, lat),
    lon: along(2, LON),
    sst: { values, metadata: { units, dimensions } },
  };
  return { filters: [''], expected_results };
}

/** Six cells of the second step: five by 1, and one by 3. */
const southWarms: Cell = (time, lat, lon) =>
  time === 6 && lat < 0 ? (lat === -30 && lon === 20 ? 23 : 21) : warm(time, lat, lon);

describe('a grid', () => {
  it('says how many cells changed, when, where and by how much', () => {
    const [change] = compare(ocean(), ocean(southWarms)).changes;
    expect(change).toMatchObject({
      variable: 'sst',
      unit: 'degC',
      steps: { changed: 6, expected: 24 },
      first: { time: 6 },
      worst: { time: 6, within: 'lat -30, lon 20', expected: '20', actual: '23' },
      grid: { region: 'lat -60 to -30' },
    });
    // Over the 22 cells that are not masked.
    expect(change.grid!.rms).toBeCloseTo(Math.sqrt((5 + 9) / 22), 5);
  });

  it('is drawn as three maps of the worst step', () => {
    const [change] = compare(ocean(), ocean(southWarms)).changes;
    const cut = change.grid!.section!;
    expect([cut.x.name, cut.y.name, cut.actual[1], cut.actual[3]]).toEqual([
      'lon',
      'lat',
      [21, 23, 21],
      [null, 20, 20],
    ]);
    const sides = ['Expected', 'Actual'] as const;
    const { panels } = gridFigure(change, sides);
    expect(panels.map(({ title }) => title)).toEqual(['Expected', 'Actual', 'Difference']);
  });

  const swapped = [DIMENSIONS[0], { name: 'lon', length: 3 }, { name: 'lat', length: 4 }];
  it.each([
    ['mask', ocean(() => 20)],
    ['unit', ocean(warm, { units: 'K' })],
    ['order of dimensions', ocean(warm, { dimensions: swapped })],
    ['coordinates', ocean(warm, { lat: [-60, -30, 1, 30] })],
  ])('fails on another %s, and passes again after a patch or an update', (_, changed) => {
    const stored = recorded([poolIn(ocean())], {}, '{"filters":["sst"],"expected_results":{}}');
    expect(checkAgainst(stored, [poolIn(ocean())]).status).toBe('pass');
    const check = checkAgainst(stored, [poolIn(changed)]);
    expect(check.status).toBe('changed');
    for (const mended of [check.patched(), check.update().approved])
      expect(JSON.parse(mended).expected_results).toEqual(changed.expected_results);
  });

  it('that is scaled in one region comes before one that changed with it', () => {
    const withWind = (cell: Cell, wind: Cell) => {
      const document = ocean(cell);
      return {
        ...document,
        expected_results: { ...document.expected_results, wind: ocean(wind).expected_results.sst },
      };
    };
    const wind =
      (factor: number): Cell =>
      (time, lat, lon) =>
        (time === 6 && lat < 0 ? factor : 1) * (lon + lat / 7);
    const { changes } = compare(withWind(warm, wind(1)), withWind(southWarms, wind(1.1)));
    expect(groupChanges(changes.map((change) => ({ change }))).map(({ label }) => label)).toEqual([
      'scaled in part by 1.1 (+10 %) from time 6',
      'changed from time 6',
    ]);
  });

  it('is sliced along its time', () => {
    const pool = select(poolIn(ocean(southWarms)), { filters: ['sst'], slice_start: -1 });
    expect([...pool.get('sst')!.values.numbers()]).toEqual([21, 21, 21, 21, 23, 21, 20, 20, 20, NaN, 20, 20]);
    expect([pool.get('time')!.values.length, pool.get('lat')!.values.length]).toEqual([1, 4]);
  });

  it('is refused if its dimensions do not make its cells', () => {
    expect(() => poolIn(ocean(warm, { dimensions: DIMENSIONS.slice(1) }))).toThrow(/12 cells, but it has 24 values/);
  });
});
