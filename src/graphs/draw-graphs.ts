import { join } from 'node:path';
import { drawFigure } from '../charts/draw.js';
import { displayPath, distinctFileNames } from '../files/paths.js';
import type { Problem } from '../files/problems.js';
import { writeFile } from '../files/write.js';
import { readResults } from '../formats/read-folder.js';
import { readGraphFilters } from './filter.js';
import { makeGraphs, type GraphData } from './graph.js';

export interface DrawOptions extends Pick<GraphData, 'startDate' | 'days'> {
  /** Where the pictures go. With none, the filters are tried but nothing is drawn. */
  out?: string;
  /** Expected results, to show where they differ. */
  expected?: string;
}

export interface DrawnGraphs {
  graphs: { title: string; file?: string }[];
  problems: Problem[];
  warnings: Problem[];
}

/** Draws the graphs of a filter file, or of a folder of them, from a model's results. */
export async function drawGraphs(
  filterPath: string,
  resultsPath: string,
  { out, expected, ...options }: DrawOptions,
): Promise<DrawnGraphs> {
  const read = readGraphFilters(filterPath);
  const made = makeGraphs(read.filters, {
    ...options,
    actual: await readResults(resultsPath),
    expected: expected === undefined ? undefined : await readResults(expected),
  });
  const graphs: DrawnGraphs['graphs'] = [];
  const names = distinctFileNames(
    made.graphs.map(({ title }) => (title.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? ['graph']).join('-')),
  );
  for (const [index, { title, figure }] of made.graphs.entries()) {
    const path = out === undefined ? undefined : join(out, `${names[index]!}.png`);
    if (path) writeFile(path, await drawFigure(figure));
    graphs.push({ title, file: path && displayPath(path) });
  }
  return { graphs, problems: [...read.problems, ...made.problems], warnings: [...read.warnings, ...made.warnings] };
}
