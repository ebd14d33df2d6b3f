import { expect, it } from 'vitest';
import { drawFigure } from '../../src/charts/draw.js';
import { changeFigure } from '../../src/report/change-figure.js';
import { compareValues } from '../support/comparing.js';
import { boundsOf, pixelsOf, VERMILION } from '../support/pixels.js';

const season = (length: number) => Array.from({ length }, (_, day) => 20 + 8 * Math.sin(day / 58));
const changeOf = (expected: number[], actual: number[]) => compareValues(expected, actual).changes[0];

it('shows a change of 0.2 % as a clear step in the lower panel, on an opaque ground', async () => {
  const expected = season(365);
  const png = await drawFigure(
    changeFigure(
      changeOf(
        expected,
        expected.map((value, day) => (day < 180 ? value : value * 1.002)),
      ),
      ['Expected', 'Actual'],
    ),
  );
  const deviation = pixelsOf(png, VERMILION, 90).filter(({ y }) => y > 0.66);
  const [before, after] = [
    boundsOf(deviation.filter(({ x }) => x < 0.45)),
    boundsOf(deviation.filter(({ x }) => x > 0.6)),
  ];
  expect(before.top - after.bottom).toBeGreaterThan(0.08);
  expect(pixelsOf(png, [255, 255, 255], 0).length).toBeGreaterThan(0.7 * 1000 * 540);
});

it('keeps a spike that is smaller than the swing of its neighbours when it down-samples', () => {
  const expected = season(200_000);
  const { chart } = changeOf(
    expected,
    expected.with(77_777, expected[77_777] * 1.005).with(150_001, expected[150_001] * 1.005),
  );
  expect(chart!.x.length).toBeLessThanOrEqual(1010);
  expect(chart!.x).toEqual(expect.arrayContaining([0, 77_777, 150_001, 199_999]));
});
