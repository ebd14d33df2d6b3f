// A made-up project that uses each format and most settings. Lists and objects are written as JSON.

/** @typedef {Record<string, string | object>} Files */

/** @param {unknown[]} values @param {string} units */
const series = (values, units) => ({ values, info_maps: values.map((_, day) => ({ units, simulation_day: day })) });
/** @param {string[]} rows */
const lines = (...rows) => `${rows.join('\n')}\n`;
/** @param {string[]} filters @param {object} [settings] */
const filterFile = (filters, settings) => ({ filters, ...settings, expected_results: {} });
/** @param {string} name @param {object} [settings] */
const domain = (name, settings) => ({ domain: name, expected_results_path: `expected/${name}.json`, ...settings });

/**
 * What the models write. `drift` multiplies what has a tolerance, and `change` one variable of each domain.
 * @param {{ drift?: number, change?: number, isReordered?: boolean }} options @returns {Files}
 */
function results({ drift = 1, change = 1, isReordered = false }) {
  /** @param {number} value */
  const near = (value) => Number((value * drift).toFixed(6));
  /** @param {number} value */
  const far = (value) => near(value * change);
  /** @template T @param {T[]} items */
  const inAnyOrder = (items) => (isReordered ? items.toReversed() : items);
  const cows = [
    { cow_id: 11, weight: far(610), seen: near(1000) ** 2 },
    { cow_id: 12, weight: near(655), seen: near(2000) ** 2 },
  ];
  return {
    'results/pool.json': {
      'Herd.milk': series([30, 31.5, 29].map(far), 'kg'),
      'Herd.cows': { values: inAnyOrder(cows) },
      'Herd.events': { values: inAnyOrder(['calved', 'dried off', 'sold']) },
      'Herd.seconds': { values: [1000 * (drift - 1)] },
      'Feed.ration': { values: [9, 12, 13, 14].map((silage) => ({ silage: far(silage), hay: 3, note: 'as fed' })) },
    },
    'results/nested.json': { soil: { 'water/air ~': [0.31, 0.3].map(far), layers: { count: 3, kind: 'Löss' } } },
    'results/records.json': [1, 2].map((day) => ({ day, rain: far(4 * day), windy: day > 1, gauge: null })),
    'results/table.csv': lines(
      'plot_id,crop,yield (t/ha),loss',
      ...inAnyOrder([`1,maize,${far(11.2)},NaN`, `2,"grass, cut",${near(8.4)},0.5`]),
    ),
    'results/log.jsonl': lines(...[1, 2].map((step) => JSON.stringify({ step, heat: far(20 + step), state: 'on' }))),
    'results/folder/soil/water.csv': lines('day;depth', `1;${String(far(1.5)).replace('.', ',')}`, '2;1,25'),
    'results/folder/air.tsv': lines('day\tammonia', `1\t${near(0.7)}`, '2\t0.9'),
    'results/folder/totals.json': { cost: near(120) },
    'results/folder/pool.json': { 'Barn.heat': { values: [near(18)] } },
    'results/growth.json': { height: [10, 20].map(far) },
    'rufas/pool.json': {
      'Animal.milk': series([30, 31].map(far), 'kg'),
      'Animal.intake': series([near(22) * drift ** 20], 'kg'),
      'Animal.methane': series([far(410)], 'g'),
      'Animal.water': series([change === 1 ? 95 : 90], 'l'),
    },
  };
}

const HERD_RULES = [
  { match: 'seconds$', ignore: true, reason: 'The time that the run took' },
  { match: 'events$', unordered: true },
  { match: 'cows$', match_by: ['cow_id'] },
  { match: 'cows$', field: '^seen$', tolerance: 5000, tolerance_type: 'absolute' },
];

const CONFIGURATION = {
  timeout_minutes: 5,
  scenarios: {
    pool: {
      results: 'results/pool.json',
      inputs: {
        metadata: 'inputs/metadata.json',
        root: 'inputs',
        properties: ['inputs/properties.json'],
        strict: true,
      },
      invariants: 'invariants.json',
      start_date: '2025-01-01',
      domains: [domain('herd', { rules: HERD_RULES }), domain('feed', { tolerance: 0.5, absolute_floor: 0.001 })],
    },
    nested: {
      results: 'results/nested.json',
      domains: [domain('nested', { tolerance: 2, tolerance_type: 'significant_digits' })],
    },
    records: { results: 'results/records.json', domains: [domain('records')] },
    table: {
      results: 'results/table.csv',
      domains: [domain('table', { rules: [{ match: '', match_by: ['plot_id'] }] })],
    },
    log: { results: 'results/log.jsonl', domains: [domain('log')] },
    folder: { results: 'results/folder', domains: [domain('folder')] },
    seeded: {
      run: 'node model.mjs {seed}',
      results: '{scenario}-{seed}.json',
      seeds: [1, 3],
      domains: [domain('seeded')],
    },
  },
};

const SEEDED_MODEL = `import { readFileSync, writeFileSync } from 'node:fs';

const seed = Number(process.argv[2]);
const { height } = JSON.parse(readFileSync('results/growth.json', 'utf8'));
writeFileSync(\`\${process.env.DRIFTGATE_SCENARIO}-\${seed}.json\`, JSON.stringify({ height: height.map((cm) => cm + seed) }));
`;

const INVARIANT = {
  description: 'The cows give milk',
  aliases: { variables: { milk: 'Herd.milk.0' }, constants: { none: 0 } },
  rules: [
    {
      left_hand: { aggregation: { operands: ['milk'] } },
      relationship: 'greater',
      right_hand: { aggregation: { operands: ['none'] } },
    },
  ],
};

const RUFAS_MODEL = `import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

// As RuFaS does, it reads its filter file as plain JSON.
const { name } = JSON.parse(readFileSync('rufas/filters/e2e_json_animal.json', 'utf8'));
mkdirSync('output', { recursive: true });
writeFileSync(\`output/barn_saved_variables_\${name}_01-Jan-2025.json\`, readFileSync('rufas/pool.json'));
`;

const RUFAS_DOMAIN = {
  domain: 'Animal',
  expected_results_path: 'rufas/filters/e2e_json_animal.json',
  actual_results_path: 'barn_saved_variables_e2e_animal_',
  tolerance: 0.1,
};
const RUFAS_LISTS = {
  variable_tolerances_path: 'rufas/tolerances.json',
  must_change_variables_path: 'rufas/must-change.json',
  accepted_ranges_path: 'rufas/ranges.json',
};

/** @param {string} config */
export const rufasFlags = (config) => ['--config', config, '--run', 'node rufas/model.mjs', '--results', 'output'];

/** The project before anything is recorded. @type {Files} */
export const PROJECT = {
  ...results({}),
  'driftgate.json': `// Comments are allowed.\n${JSON.stringify(CONFIGURATION, null, 2)}\n`,
  'model.mjs': SEEDED_MODEL,
  'invariants.json': { cross_validation: [INVARIANT] },
  'inputs/metadata.json': { files: { herd: { type: 'json', path: 'herd.json', properties: 'herd' } } },
  'inputs/properties.json': { herd: { cows: { type: 'number', minimum: 1, default: 100 } } },
  'inputs/herd.json': { cows: 2 },
  'expected/herd.json': filterFile(['^Feed\\.'], { filter_by_exclusion: true }),
  'expected/feed.json': filterFile(['^Feed\\.'], { variables: ['silage', 'hay'], slice_start: 1, slice_end: -1 }),
  ...Object.fromEntries(
    ['nested', 'records', 'table', 'log', 'folder', 'seeded'].map((name) => [
      `expected/${name}.json`,
      filterFile(['.*']),
    ]),
  ),
  'rufas/model.mjs': RUFAS_MODEL,
  'rufas/result-paths.json': { end_to_end_test_result_paths: { barn: [{ ...RUFAS_DOMAIN, ...RUFAS_LISTS }] } },
  'rufas/plain-result-paths.json': { end_to_end_test_result_paths: [RUFAS_DOMAIN] },
  'rufas/tasks.json': { tasks: [{ output_prefix: 'barn', use_accepted_ranges: true }] },
  'rufas/filters/e2e_json_animal.json': filterFile(['^Animal\\.'], { name: 'e2e_animal' }),
  'rufas/tolerances.json': { variable_tolerances: { 'Animal.intake': { tolerance: 2 } } },
  'rufas/must-change.json': { must_change_variables: ['Animal.water'] },
  'rufas/ranges.json': { accepted_ranges: { 'Animal.methane': { min: 400, max: 450 } } },
};

/** @param {keyof typeof CONFIGURATION.scenarios} name */
const onlyScenario = (name) => ({ 'driftgate.json': { scenarios: { [name]: CONFIGURATION.scenarios[name] } } });

/** Files to lay over the recorded project. @type {Record<string, Files>} */
export const EDITS = {
  harmless: results({ drift: 1.0005, isReordered: true }),
  changed: results({ change: 1.2 }),
  unrecorded: { ...onlyScenario('log'), 'expected/log.json': filterFile(['.*']) },
  invalid: { ...onlyScenario('pool'), 'inputs/herd.json': { cows: 0 } },
  renamed: {
    'rufas/tasks.json': {
      tasks: [{ output_prefix: 'barn', use_accepted_ranges: true, convert_variable_table_path: 'rufas/renames.csv' }],
    },
    'rufas/renames.csv': lines('Original,New', 'Animal.milk,Animal.milk_yield'),
    'rufas/pool.json': JSON.stringify(results({ drift: 1.0005 })['rufas/pool.json'])
      .replace('Animal.milk', 'Animal.milk_yield')
      .replace('[95]', '[90]'),
  },
};

const RUFAS = [...rufasFlags('rufas/result-paths.json'), '--tasks', 'rufas/tasks.json'];

/** The checks to pin, each with the status that it is meant to have. */
export const CHECKS = [
  { name: 'results within tolerance', edit: 'harmless', flags: [], status: 'pass' },
  { name: 'changed results', edit: 'changed', flags: [], status: 'changed' },
  { name: 'a warning line, shown and hidden', edit: 'awaiting', flags: [], status: 'awaiting_review' },
  { name: 'a domain that is not recorded', edit: 'unrecorded', flags: [], status: 'not_recorded' },
  { name: 'invalid inputs', edit: 'invalid', flags: [], status: 'invalid_inputs' },
  { name: 'a missing configuration', flags: ['--config', 'missing.json'], status: 'error' },
  { name: 'RuFaS files with one input set', flags: rufasFlags('rufas/plain-result-paths.json'), status: 'pass' },
  { name: 'RuFaS files with lists and a rename', edit: 'renamed', flags: RUFAS, status: 'pass' },
  { name: 'RuFaS files with changed results', edit: 'changed', flags: RUFAS, status: 'changed' },
];
