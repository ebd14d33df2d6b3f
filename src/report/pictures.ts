import { createHash } from 'node:crypto';
import type { Figure } from '../charts/figure.js';
import { nameOf, type Change } from '../explain/change.js';
import { inTurns } from '../explain/groups.js';
import type { Graph } from '../graphs/graph.js';
import { bandFigure } from './band-figure.js';
import { changeFigure } from './change-figure.js';
import { gridFigure } from './grid-figure.js';
import type { ChangeGroup, Outline } from './outline.js';
import { overviewFigure } from './overview-figure.js';
import type { Report } from './report.js';

const MOST = { changes: 10, baseline: 6, intended: 3, graphs: 24 };

export interface Picture {
  /** Made of its content, so that the same picture is stored once and a changed one is never served from a cache. */
  file: string;
  figure: Figure;
}

/** What a picture is of. That of the report itself is the overview. */
export type Subject = Report | Change | Graph;

/** The overview, and the changes and graphs that get a picture. Every group has one before any has two. */
export function picturesOf(report: Report, outline: Outline): Map<Subject, Picture> {
  const charted = (groups: ChangeGroup[], most: number, sides: readonly [string, string]) => {
    const longerThan = (points: number) =>
      inTurns(
        groups.map((group) => ({
          ...group,
          members: group.members.filter(
            ({ change }) => (change.chart?.x.length ?? 0) > points || (change.grid?.section ?? change.ensemble?.bands),
          ),
        })),
      );
    // A single value is told as well in words, so it gets a picture only where nothing else has one.
    const series = longerThan(1);
    return (series.length > 0 ? series : longerThan(0))
      .slice(0, most)
      .map(
        ({ change }) =>
          [
            change,
            pictureOf(
              nameOf(change),
              (change.chart ? changeFigure : change.grid ? gridFigure : bandFigure)(change, sides),
            ),
          ] as const,
      );
  };
  const graphs = report.scenarios
    .flatMap((scenario) => scenario.graphs ?? [])
    .sort((a, b) => Number(b.changed) - Number(a.changed));
  const overview = overviewFigure(outline.changes);
  return new Map<Subject, Picture>([
    ...(overview ? [[report, pictureOf('overview', overview)] as const] : []),
    ...charted(outline.changes, MOST.changes, ['Expected', 'Actual']),
    ...charted(outline.baseline, MOST.baseline, ['Base branch', 'This branch']),
    ...charted(outline.intended, MOST.intended, ['Expected', 'Actual']),
    ...graphs.slice(0, MOST.graphs).map((graph) => [graph, pictureOf(graph.title, graph.figure)] as const),
  ]);
}

function pictureOf(name: string, figure: Figure): Picture {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? ['chart'];
  const hash = createHash('sha256').update(JSON.stringify(figure)).digest('hex');
  return { file: `${words.join('-').slice(-48).replace(/^-/, '')}-${hash.slice(0, 16)}.png`, figure };
}
