// Draws the pictures of docs/graphs.md, one for each type, from a year of made-up farm data.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, ROOT } from './paths.mjs';

/** The same scatter on every machine. @param {number} step */
const jitter = (step) => Math.sin(step * 12.9898) * Math.cos(step * 4.1414);
/** @param {number} day */
const summer = (day) => -Math.cos((2 * Math.PI * day) / 365);

/** @type {Record<string, [unit: string, valueOn: (day: number) => number]>} */
const SERIES = {
  'Milk.heifers': ['kg/day', (day) => 27 - 1.5 * summer(day) + 2 * jitter(day)],
  'Milk.cows': ['kg/day', (day) => 35 - 3 * summer(day) + 3 * jitter(day + 500)],
  'Feed.silage': ['kg/day', (day) => 11 - 4 * summer(day)],
  'Feed.pasture': ['kg/day', (day) => Math.max(0, 7 * summer(day) + 2)],
  'Feed.grain': ['kg/day', (day) => 7 + Math.floor(day / 60) / 3],
  'Wind.u': ['knots', (day) => 40 * Math.cos(day / 45) * (0.3 + day / 365)],
  'Wind.v': ['knots', (day) => 40 * Math.sin(day / 45) * (0.3 + day / 365)],
  'Field.rain': ['mm', (day) => Math.max(0, 40 * jitter(day) - 14)],
  'Field.manure': ['t', (day) => (day % 120 > 99 && day % 120 < 106 ? 60 : 0)],
  'Field.harvest': ['t', (day) => (day > 130 && day < 290 && day % 35 < 3 ? 12 : 0)],
};

const SHOWN = {
  plot: 'Milk',
  scatter: 'Milk',
  stem: 'Field.rain',
  stackplot: 'Feed',
  pie: 'Feed',
  polar: 'Feed',
  histogram: 'Milk',
  boxplot: 'Milk',
  violin: 'Milk',
  hexbin: 'Milk',
  spy: 'Field',
  quiver: 'Wind',
  barbs: 'Wind',
};

const days = Array.from({ length: 365 }, (_, day) => day);
const pool = Object.entries(SERIES).map(([name, [units, valueOn]]) => [
  name,
  { values: days.map(valueOn), info_maps: days.map((simulation_day) => ({ simulation_day, units })) },
]);
const graphs = Object.entries(SHOWN).map(([type, pattern]) => ({
  type,
  title: type,
  filters: [pattern],
  omit_legend_prefix: true,
  figsize: [7.2, 4.2],
  dpi: 90,
  use_calendar_dates: type === 'plot',
  date_format: '%b',
}));

const folder = mkdtempSync(join(tmpdir(), 'driftgate-gallery-'));
writeFileSync(join(folder, 'pool.json'), JSON.stringify(Object.fromEntries(pool)));
writeFileSync(join(folder, 'graphs.json'), JSON.stringify({ multiple: graphs }));
execFileSync(
  process.execPath,
  [CLI, 'graph', 'graphs.json', 'pool.json', '--start-date', '2026-01-01', '--out', join(ROOT, 'docs/gallery')],
  { cwd: folder, stdio: 'inherit' },
);
rmSync(folder, { recursive: true });
