import 'uplot/dist/uPlot.min.css';
import { formatCount } from '../../numeric/format.js';
import { element } from './element.js';
import type { Entry } from './entry.js';
import './viewer.css';
import { zoomableChart } from './zoomable-chart.js';

/** Rows are made a page at a time, and charts when their row opens, so that thousands of changes stay quick. */
const PAGE = 100;

const byId = (id: string) => document.getElementById(id)!;
const entries = JSON.parse(byId('entries').textContent) as Entry[];
const form = byId('filters') as HTMLFormElement;
const field = (name: string) => form.elements.namedItem(name) as HTMLInputElement;
let matching: Entry[] = [];
let shown = 0;

function rowOf(entry: Entry): HTMLDetailsElement {
  const summary = element(
    'summary',
    {},
    element('code', {}, entry.name),
    element('span', { className: 'tag' }, entry.domain),
    element('span', {}, entry.sentence),
  );
  const row = element('details', {}, summary);
  const fill = () => {
    row.append(
      element('dl', {}, ...entry.facts.flatMap(([label, text]) => [element('dt', {}, label), element('dd', {}, text)])),
    );
    if (entry.picture) row.append(element('img', { src: entry.picture, alt: `Picture of ${entry.name}` }));
    if (entry.chart) row.append(zoomableChart(entry, row.clientWidth - 32));
  };
  row.addEventListener('toggle', fill, { once: true });
  return row;
}

function showMore(): void {
  const rows = matching.slice(shown, shown + PAGE).map((entry, index) => {
    const row = rowOf(entry);
    if (entry.heading !== matching[shown + index - 1]?.heading)
      byId('changes').append(element('h3', {}, entry.heading));
    byId('changes').append(row);
    return row;
  });
  if (shown > 0) rows[0]?.querySelector('summary')?.focus();
  else if (rows[0]) rows[0].open = true;
  shown += rows.length;
  byId('more').hidden = shown === matching.length;
}

function applyFilters(): void {
  const words = field('search').value.toLowerCase().split(/\s+/);
  matching = entries.filter(
    (entry) =>
      (['domain', 'pattern'] as const).every((key) => ['', entry[key]].includes(field(key).value)) &&
      words.every((word) => `${entry.name} ${entry.sentence}`.toLowerCase().includes(word)),
  );
  byId('count').textContent = `${formatCount(matching.length)} of ${formatCount(entries.length)} changes`;
  byId('changes').replaceChildren();
  shown = 0;
  showMore();
}

for (const key of ['domain', 'pattern'] as const) {
  for (const value of new Set(entries.map((entry) => entry[key])))
    field(key).append(element('option', { value }, value));
}
form.addEventListener('input', applyFilters);
form.addEventListener('submit', (event) => {
  event.preventDefault();
});
byId('more').addEventListener('click', showMore);
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === field('search')) return;
  event.preventDefault();
  field('search').focus();
});
applyFilters();
