import { describe, expect, it } from 'vitest';
import { poolOf } from '../../src/formats/json/variables.js';
import type { GraphSettings } from '../../src/graphs/filter.js';
import { labelsFor } from '../../src/graphs/legend.js';
import { prepareSeries } from '../../src/graphs/series.js';

const N = NaN;
const onDays = (values: Record<number, unknown>) => ({
  values: Object.values(values),
  info_maps: Object.keys(values).map((day) => ({ simulation_day: Number(day) })),
});
const POOL = poolOf({ A: onDays({ 1: 10, 4: 40 }), B: onDays({ 2: 5, 5: 6 }) });

function prepared(settings: Partial<GraphSettings>, pool = POOL) {
  const warnings: string[] = [];
  const series = prepareSeries(
    pool,
    { type: 'plot', filters: [''], ...settings },
    (_, message) => warnings.push(message),
    7,
  );
  return {
    names: series.map(({ name }) => name),
    x: series.map(({ x }) => [...x]),
    y: series.map(({ y }) => [...y]),
    units: series.map(({ unit }) => unit),
    warnings,
  };
}

describe('expansion', () => {
  const observed = { expand_data_to_observed_range: true };
  const unfilled = { use_fill_value_before_start: false, use_fill_value_in_gaps: false, use_fill_value_at_end: false };

  it.each([
    [observed, [10, N, N, 40, N], [N, 5, N, N, 6]],
    [{ ...observed, use_fill_value_in_gaps: false }, [10, 10, 10, 40, N], [N, 5, 5, 5, 6]],
    [{ ...observed, use_fill_value_at_end: false }, [10, N, N, 40, 40], [N, 5, N, N, 6]],
    [{ ...observed, fill_value: 0 }, [10, 0, 0, 40, 0], [0, 5, 0, 0, 6]],
    [{}, [N, 10, N, N, 40, N, N], [N, N, 5, N, N, 6, N]],
    [unfilled, [10, 10, 10, 10, 40, 40, 40], [5, 5, 5, 5, 5, 6, 6]],
    [{ ...unfilled, slice_start: -3 }, [40, 40, 40], [5, 6, 6]],
  ])('with %j', (settings, a, b) => expect(prepared({ expand_data: true, ...settings }).y).toEqual([a, b]));

  it('is left out, with a warning, where a series has no days', () => {
    expect(prepared({ expand_data: true }, poolOf({ A: { values: [1, 2] } }))).toMatchObject({
      y: [[1, 2]],
      warnings: [expect.stringContaining('no simulation days')],
    });
  });
});

it('keeps x on the true day through masking and slicing', () => {
  expect(prepared({ expand_data: true, mask_values: true }).x).toEqual([
    [1, 4],
    [2, 5],
  ]);
  expect(prepared({ slice_start: 2 }, poolOf({ A: { values: [7, 8, 9, 10] } })).x).toEqual([[2, 3]]);
});

it('rounds to decimal places, draws booleans as numbers and text as gaps', () => {
  const { y, warnings } = prepared(
    { data_significant_digits: 1 },
    poolOf({ A: { values: [0.25, 0.75, true, 'x', null] } }),
  );
  expect([y, warnings.length]).toEqual([[[0.2, 0.8, 1, N, N]], 1]);
});

it('excludes only fields where there are variables, and finds the unit of each', () => {
  const pool = poolOf({
    ration: { values: [{ 2: 1, 50: 3 }], info_maps: [{ units: { 50: 'kg' } }] },
    other: { values: [1] },
  });
  expect(prepared({ filters: ['ration'], variables: ['2'], filter_by_exclusion: true }, pool)).toMatchObject({
    names: ['ration.50'],
    units: ['kg'],
  });
  expect(prepared({ filters: ['ration'], filter_by_exclusion: true }, pool).names).toEqual(['other']);
});

describe('a legend', () => {
  const labels = (names: string[], settings: Partial<GraphSettings>, unit?: string) =>
    labelsFor(
      names.map((name) => ({ name, unit })),
      settings,
      () => {},
    );

  it.each([
    [{}, "Reporter.send.nitrate.field='a' (kg)"],
    [{ omit_legend_prefix: true }, "nitrate.field='a' (kg)"],
    [{ omit_legend_suffix: true }, 'Reporter.send.nitrate (kg)'],
    [{ omit_legend_prefix: true, omit_legend_suffix: true, display_units: false }, 'nitrate'],
  ])('with %j', (settings, label) =>
    expect(labels(["Reporter.send.nitrate.field='a'"], settings, 'kg')).toEqual([label]),
  );

  it.each([
    [
      ['Cow.day.milk', 'Goat.day.milk', 'Cow.day.fat'],
      ['Cow.day.milk', 'Goat.day.milk', 'fat'],
    ],
    [
      ['Soil.day.n.layer=0', 'Soil.day.n.layer=1'],
      ['n.layer=0', 'n.layer=1'],
    ],
    [
      ['Soil.day.n.layer=0', 'Crop.day.n.layer=0'],
      ['Soil.day.n', 'Crop.day.n'],
    ],
  ])('keeps the part that tells %j apart', (names, expected) =>
    expect(labels(names, { omit_legend_prefix: true, omit_legend_suffix: true })).toEqual(expected),
  );

  it('shows the unit once where there is no suffix to omit', () => {
    expect(labels(['Reporter.send.nitrate'], { omit_legend_suffix: true }, 'kg')).toEqual([
      'Reporter.send.nitrate (kg)',
    ]);
  });

  it.each([
    ['in the order of the sorted names', ['Barn.f.zinc', 'Pen.g.iron'], ['First', 'Second'], ['Second', 'First']],
    [
      'by their words, where that order is wrong',
      ['R.f.num_heiferIs', 'R.f.num_heiferIIs', 'R.f.num_calves'],
      ['Calves', 'Heifer I', 'Heifer II'],
      ['Heifer I', 'Heifer II', 'Calves'],
    ],
    [
      'with one left over',
      ['R.f.num_cows', 'R.f.num_cow_parity_1', 'R.f.num_cow_parity_2'],
      ['Total', 'Parity 1', 'Parity 2'],
      ['Total', 'Parity 1', 'Parity 2'],
    ],
    [
      'by order where they count from 1 and the names from 0',
      ['layer_0', 'layer_1'],
      ['Layer 1', 'Layer 2'],
      ['Layer 1', 'Layer 2'],
    ],
    ['not at all where there are too few', ['a', 'b'], ['One'], ['a', 'b']],
  ])('hands labels out %s', (_, names, legend, wanted) => expect(labels(names, { legend })).toEqual(wanted));
});
