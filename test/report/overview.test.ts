import { expect, it } from 'vitest';
import { overviewFigure } from '../../src/report/overview-figure.js';

/** A series of 100s, to which these differences are added. */
function placed(variable: string, differences: (number | null)[], more = {}, domain = 'Farm') {
  const x = [...differences.keys()];
  const actual = differences.map((difference) => (difference === null ? null : 100 + difference));
  const chart = { axis: 'time', x, expected: x.map(() => 100), actual };
  const movedAt = differences.findIndex((difference) => difference !== 0);
  const steps = { expected: x.length };
  return { domain, change: { variable, time_name: 'day', moved_at: movedAt, steps, chart, ...more } };
}

const from = (onset: number, length = 50) => Array.from({ length }, (_, day) => (day < onset ? 0 : 1));
const figureOf = (...members: any[]) => overviewFigure([{ label: '', members } as any]);
const namesOf = (...members: any[]) => figureOf(...members)?.panels[0].y!.names;
const rasterOf = (...members: any[]): any => figureOf(...members)!.panels[0].layers[0];

it('orders the rows by onset, and ties by likelihood', () => {
  expect(namesOf(placed('c', from(9)), placed('b', from(2)), placed('a', from(2)))).toEqual(['b', 'a', 'c']);
});

it('shades the signed deviation against the scale, so that a small one shows, and leaves gaps', () => {
  const { rows, scaleLabels } = rasterOf(placed('small', [0, 1, null]), placed('large', [0, 0, -50]));
  // Linear up to a tenth of the smaller peak: asinh(10) / asinh(500) = 2.998 / 6.908.
  expect(rows).toEqual([
    [0, 0.434, null],
    [0, 0, -1],
  ]);
  expect(scaleLabels).toEqual(['+50 %', '+1.6 %', '0 %', '-1.6 %', '-50 %']);
});

it('keeps a spike in a long series to one cell', () => {
  const spike = Array.from({ length: 1000 }, (_, day) => (day === 501 ? 1 : 0));
  expect(rasterOf(placed('spike', spike), placed('late', from(900, 1000))).rows[0].filter(Boolean)).toEqual([1]);
});

it('takes only variables on one axis, and needs two', () => {
  const [daily, yearly] = [placed('daily', from(5)), placed('yearly', from(1), { time_name: 'year' })];
  expect(namesOf(yearly, daily, placed('too', from(6)))).toEqual(['daily', 'too']);
  expect(figureOf(yearly, daily, placed('single', [1]), placed('grid', [1, 1], { chart: undefined }))).toBeUndefined();
});

it('keeps the likeliest, every domain and the last onset among 14 rows', () => {
  const ties = Array.from({ length: 30 }, (_, index) => placed(`tie ${index}`, from(1)));
  const later = Array.from({ length: 30 }, (_, index) => placed(`later ${index}`, from(2 + index)));
  const all = [...ties, ...later, placed('soil', from(3), {}, 'Soil')];
  expect(namesOf(...all)).toHaveLength(14);
  expect(namesOf(...all)).toEqual(expect.arrayContaining(['tie 0', 'tie 1', 'tie 2', 'soil', 'later 29']));
  expect(figureOf(...all)!.subtitle).toContain('14 of 61 changes');
});

it('tells variables of one name apart by their domains', () => {
  expect(namesOf(placed('milk', from(1), {}, 'A'), placed('milk', from(2), {}, 'B'))).toEqual(['A: milk', 'B: milk']);
});
