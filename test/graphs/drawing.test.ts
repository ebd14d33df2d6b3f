import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { scaleOptions } from '../../src/charts/axes.js';
import { drawFigure } from '../../src/charts/draw.js';
import { poolOf } from '../../src/formats/json/variables.js';
import type { GraphSettings } from '../../src/graphs/filter.js';
import { makeGraphs, type GraphData } from '../../src/graphs/graph.js';
import { farm, MILK, scaled } from '../support/model.js';
import { BLUE, boundsOf, ORANGE, pixelsOf } from '../support/pixels.js';
import { project } from '../support/project.js';
import { describeWithReference, referencePath } from '../support/reference.js';

const poolWith = (series: Record<string, number[]>) =>
  poolOf(Object.fromEntries(Object.entries(series).map(([name, values]) => [name, { values }])));

function graphOf(settings: Partial<GraphSettings>, series: Record<string, number[]>, data: Partial<GraphData> = {}) {
  const filter = { name: 'g', placeOf: () => ({}), settings: { type: 'plot' as const, filters: [''], ...settings } };
  const { graphs, problems, warnings } = makeGraphs([filter], { actual: poolWith(series), ...data });
  return { figure: graphs[0]?.figure, problems, warnings };
}

/** The pixels of the first and of the second series, left of any legend. */
async function drawn(type: GraphSettings['type'], series: Record<string, number[]>) {
  const png = await drawFigure(graphOf({ type }, series).figure);
  const inPlot = (colour: number[], reach?: number) => pixelsOf(png, colour, reach).filter(({ x }) => x < 0.9);
  return { first: inPlot(BLUE), second: inPlot(ORANGE), inPlot };
}

const repeated = (length: number, valueAt: (step: number) => number) =>
  Array.from({ length }, (_, step) => valueAt(step));
const ramp = repeated(21, (step) => step);
const near = (pixels: { x: number; y: number }[], x: number, y: number) =>
  pixels.some((pixel) => Math.hypot(pixel.x - x, pixel.y - y) < 0.04);

describe('each type draws what it should:', () => {
  it('plot a rising line, scatter separate points, and stem points on stalks', async () => {
    const [line, stems] = [
      (await drawn('plot', { a: ramp })).first,
      (await drawn('stem', { a: ramp })).inPlot(BLUE, 200),
    ];
    const points = (await drawn('scatter', { a: ramp })).inPlot([64, 149, 197]);
    const columns = (pixels: { x: number }[]) => new Set(pixels.map(({ x }) => x)).size;
    expect([near(line, 0.5, 0.45), near(line, 0.75, 0.8), near(points, 0.5, 0.45), near(stems, 0.75, 0.8)]).toEqual([
      true,
      false,
      true,
      true,
    ]);
    expect([columns(line) > 700, columns(points) < 200]).toEqual([true, true]);
  });

  it('stackplot areas in proportion, the first lowest', async () => {
    const { inPlot } = await drawn('stackplot', { a: [1, 1], b: [3, 3] });
    const [low, high] = [inPlot([38, 135, 190], 12), inPlot([234, 173, 38], 12)];
    expect(high.length / low.length).toBeCloseTo(3, 0);
    expect(boundsOf(low.filter(({ x, y }) => x > 0.2 && y > 0.1)).top).toBeGreaterThan(0.65);
  });

  it("pie wedges by each series' total", async () => {
    const { first, second } = await drawn('pie', { a: [1, 1], b: [2, 4] });
    expect(second.length / first.length).toBeCloseTo(3, 1);
  });

  it('histogram bars by the count of values', async () => {
    const { first } = await drawn('histogram', { a: [0, 0, 0, 10] });
    expect(first.filter(({ x }) => x < 0.5).length / first.filter(({ x, y }) => x > 0.5 && y > 0.2).length).toBeCloseTo(
      3,
      0,
    );
  });

  it('boxplot a box of even width, and violin a shape with a waist between two modes', async () => {
    const twoModes = repeated(200, (step) => (step % 2) * 10 + Math.sin(step));
    const waistShare = async (type: 'boxplot' | 'violin') => {
      const body = (await drawn(type, { a: twoModes })).inPlot([166, 206, 228], 12);
      const widthAt = (row: number) => body.filter(({ y }) => Math.abs(y - row) < 0.03).length;
      return widthAt(0.42) / widthAt(0.28);
    };
    expect(await waistShare('boxplot')).toBeCloseTo(1, 0);
    expect(await waistShare('violin')).toBeLessThan(0.5);
  });

  it('polar a circle for a constant', async () => {
    const { left, right, top, bottom } = boundsOf((await drawn('polar', { a: repeated(100, () => 5) })).first);
    expect(((right - left) * 1000) / ((bottom - top) * 600)).toBeCloseTo(1, 1);
  });

  it('hexbin its darkest cell where the points are densest', async () => {
    const { figure } = graphOf(
      { type: 'hexbin' },
      { a: repeated(4000, (step) => (step < 400 ? 0 : (step * 37) % 101)) },
    );
    const darkest = pixelsOf(await drawFigure(figure), [8, 40, 100], 5).filter(({ x }) => x < 0.85);
    expect(boundsOf(darkest)).toMatchObject({
      right: expect.toSatisfy((x) => x < 0.2),
      top: expect.toSatisfy((y) => y > 0.75),
    });
    expect((figure.panels[0].layers[0] as any).counts.reduce((sum: number, count: number) => sum + count)).toBe(4000);
  });

  it('spy a row for each series, filled where it is not zero', async () => {
    const { first, second } = await drawn('spy', { a: [1, 0, 0, 0], b: [0, 0, 2, 0] });
    expect([boundsOf(first).right < boundsOf(second).left, boundsOf(first).bottom < boundsOf(second).top]).toEqual([
      true,
      true,
    ]);
  });

  it('quiver arrows with the flow, and barbs staffs against it', async () => {
    const north = { u: [0, 0, 0], v: [25, 25, 25] };
    const reach = async (type: 'quiver' | 'barbs') =>
      boundsOf((await drawn(type, north)).inPlot(BLUE, 150).filter(({ x }) => x > 0.4 && x < 0.6));
    const [arrows, barbs] = [await reach('quiver'), await reach('barbs')];
    expect([
      arrows.top < arrows.bottom - 0.1,
      Math.abs(barbs.top - arrows.bottom) < 0.01,
      barbs.bottom > arrows.bottom + 0.05,
    ]).toEqual([true, true, true]);
    expect(graphOf({ type: 'quiver' }, { u: [1] }).problems[0].message).toContain('two series');
  });
});

it('dates a slice by its true days', () => {
  const { figure } = graphOf(
    { use_calendar_dates: true, date_format: '%j/%Y', slice_start: 2 },
    { a: [1, 2, 3] },
    { startDate: '1970:11' },
  );
  expect(figure.panels[0]).toMatchObject({ x: { dateFormat: '%j/%Y' }, layers: [{ x: [12], y: [3] }] });
});

it('lays expected results over a plot, and beside a pie', () => {
  const data = { expected: poolWith({ a: [1, 2] }) };
  expect(graphOf({}, { a: [1, 3], b: [1, 1] }, data).figure.panels[0].layers.map(({ label }) => label)).toEqual([
    'a',
    'a, expected',
    'b',
  ]);
  expect(graphOf({ type: 'pie' }, { a: [1, 3] }, data).figure.panels).toMatchObject([
    { title: 'Expected', layers: [{ size: 3 }] },
    { title: 'Actual', layers: [{ size: 4 }] },
  ]);
});

it.each([
  ['%j = %d %b', '2025-01-01T00:00Z', '001 = 01 Jan'],
  ['%j', '2025-01-01T18:00Z', '001'],
  ['%j', '2024-12-31T00:00Z', '366'],
  ['%-j %%j', '2025-02-01T00:00Z', '32 %j'],
])('counts the day of the year from 1: %s on %s', (dateFormat, date, label) => {
  const { ticks } = scaleOptions({ dateFormat }, 'x', { fontSize: 14, grid: true }) as any;
  expect(ticks.callback(Date.parse(date) / 86_400_000)).toBe(label);
});

describe('expected and actual side by side', () => {
  const panelsOf = (type: GraphSettings['type']) =>
    graphOf({ type }, { a: [2, 2, 8] }, { expected: poolWith({ a: [1, 1, 1] }) }).figure.panels;

  it.each([
    ['stem', [0, 8]],
    ['stackplot', [0, 8]],
    ['boxplot', [1, 8]],
    ['violin', [1, 8]],
    ['histogram', [0, 3]],
  ] as const)('share the y range of a %s', (type, covers) =>
    expect(panelsOf(type).map(({ y }) => y?.covers)).toEqual([covers, covers]),
  );

  it("share a histogram's bins, a honeycomb and a polar graph's rings", () => {
    expect(panelsOf('histogram')).toMatchObject([{ layers: [{ width: 7 / 3 }] }, { layers: [{ width: 7 / 3 }] }]);
    expect(panelsOf('hexbin')).toMatchObject([{ layers: [{ radiusY: 7 / 30 }] }, { layers: [{ radiusY: 7 / 30 }] }]);
    expect(panelsOf('polar')[0].layers.at(-1)).toMatchObject({ texts: ['2', '4', '6', '8'] });
  });

  it('draw doubled values twice as high', async () => {
    const { figure } = graphOf({ type: 'stackplot' }, { a: [4, 4] }, { expected: poolWith({ a: [2, 2] }) });
    const area = pixelsOf(await drawFigure(figure), [38, 135, 190], 12);
    const columnAt = (at: number) => area.filter(({ x }) => Math.abs(x - at) < 0.02).length;
    expect(columnAt(0.75) / columnAt(0.25)).toBeCloseTo(2, 1);
  });
});

describe("Matplotlib's layout keys", () => {
  it.each([
    [{ subplot_adjust: 0.3 }, 0.3],
    [{ subplot_adjust: { left: 0.4 }, align_labels: true, tight_layout: false }, 0.4],
    [{ subplot_adjust: 0.3, tight_layout: true }, 0.04],
    [{ subplot_adjust: 0.3, constrained_layout: true }, 0.04],
  ])('with %j start the plot at %d of the width', async (settings, left) => {
    const { figure, warnings } = graphOf(settings, { a: ramp });
    expect(boundsOf(pixelsOf(await drawFigure(figure), BLUE)).left).toBeCloseTo(left, 1);
    expect(warnings).toEqual([]);
  });

  it.each([2, 'wide', { right: 0.8 }])('warn of the margin %j', (margin) =>
    expect(graphOf({ subplot_adjust: margin }, { a: ramp }).warnings[0].message).toContain('Only a left margin'),
  );
});

describe('driftgate graph', () => {
  const graphs = [
    {
      type: 'plot',
      filters: ['a'],
      title: '../Styled: <a>',
      figsize: [4, 3],
      customization_details: { facecolor: '#ff0000', zorder: 2 },
    },
    { type: 'plot', filters: ['nothing'] },
    { type: 'lines', filters: ['a'] },
  ];
  const folder = () => project({ 'graph_x.json': { multiple: graphs }, 'r.csv': 'a\n1\n2\n' });

  it('reports a bad graph and an idle key, and draws the rest in their style', () => {
    const { run, path } = folder();
    const { code, stderr } = run(['graph', 'graph_x.json', 'r.csv', '--graphics_dir', 'pictures']);
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/warning: .*zorder[^]*multiple\[2\]\.type[^]*multiple\[1\]\.filters: They select nothing/),
    ]);
    const { width, height, data } = PNG.sync.read(readFileSync(path('pictures/styled-a.png')));
    expect([width, height, ...data.subarray(0, 4)]).toEqual([400, 300, 255, 0, 0, 255]);
  });

  it('draws nothing with -g', () => {
    const { run, exists } = folder();
    expect([run(['graph', '.', 'r.csv', '-g', '-G', 'pictures']).stdout, exists('pictures')]).toEqual([
      '1 graph could be drawn.\n',
      false,
    ]);
  });
});

it("puts a scenario's graphs into the comment and the HTML report, and lets a bad one change no verdict", () => {
  const { run, read, produce } = farm(
    { graphs: 'graphs' },
    { 'graphs/graph_a.json': { type: 'plot', filters: ['milk'], title: 'Milk' }, 'graphs/graph_b.json': '{' },
  );
  expect(run(['check'])).toMatchObject({ code: 0, stdout: expect.stringContaining('The graph is not drawn') });
  produce({ 'Animal.milk': scaled(MILK, 2) });
  run(['check']);
  expect(read('driftgate-report/summary.md')).toMatch(/1 graph, with changes in 1[^]*!\[Milk\]\(charts\/milk-/);
  expect(read('driftgate-report/report.html')).toContain('<img alt="Milk" src="data:image/png');
  expect(run(['report', 'driftgate-report', '--out', 'again']).code).toBe(1);
  expect(read('again/summary.md')).toBe(read('driftgate-report/summary.md'));
});

describeWithReference("RuFaS's real graph filters", () => {
  it('all draw from a matching pool', () => {
    const soil = ['nitrate', 'ammonium'].flatMap((form) =>
      [0, 1].map(
        (layer) => `FieldDataReporter.send_soil_layer_daily_variables.${form}_content.field='a',layer='${layer}'`,
      ),
    );
    const counts = [
      'animals',
      'calves',
      'heiferIIs',
      'lactating_cows',
      'dry_cows',
      'cows',
      'cow_parity_1',
      'cow_parity_2',
      'cow_parity_3',
      'cow_parity_4+',
    ];
    const names = [
      ...soil,
      ...counts.map((name) => `AnimalManager._record_animal_counts.num_${name}`),
      ...['degradable', 'non_degradable'].map(
        (name) => `AnimalManager.daily_updates.daily_aggregate_calf_${name}_volatile_solids`,
      ),
      ...['lactose', 'protein', 'fat'].map((name) => `Cow.milking_update.milk_${name}`),
      'Manure.daily.ammonia_emissions',
      'AnimalModuleReporter.report_daily_pen_total.number_of_animals_in_pen_3_LAC_COW',
    ];
    const series = (every: number, valueAt: (day: number) => unknown) => {
      const days = repeated(Math.floor(400 / every), (step) => step * every);
      return { values: days.map(valueAt), info_maps: days.map((simulation_day) => ({ simulation_day, units: 'kg' })) };
    };
    const { run } = project({
      'pool.json': {
        ...Object.fromEntries(names.map((name, index) => [name, series(1, (day) => 2 + index + Math.sin(day / 30))])),
        'AnimalManager._calc_ration_at_interval.ration_per_animal_for_pen_3': series(30, (day) => ({ 2: 1, 50: day })),
        'AnimalModuleReporter.report_ration_interval_data.ration_nutrient_amount_pen_3_LAC_COW': series(30, (day) => ({
          DE: day,
        })),
      },
    });
    const { code, json } = run([
      'graph',
      referencePath('rufas-graphs'),
      'pool.json',
      '--start-date',
      '2013-01-01',
      '--json',
    ]);
    expect([code, new Set(json().graphs.map(({ file }: any) => file)).size]).toEqual([0, 10]);
    expect(json().warnings.map(({ message }: any) => message)).toEqual(
      Array(3).fill(expect.stringContaining('matched by their words')),
    );
  });
});
