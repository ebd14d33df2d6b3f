import { basename, dirname } from 'node:path';
import type { Layer, Panel } from '../../charts/figure.js';
import { EXTENSION } from '../../formats/scan-file.js';
import { representativeSample } from '../../numeric/sample.js';
import { timeNameAmong } from '../../results/axes.js';
import { thinned } from '../types/scene.js';
import type { Frame, Generator, Interpreter } from './frame.js';

const MOST_PANELS = 6;

const defaults: Interpreter = {
  filter: (path) => EXTENSION.test(path) || /\.res(_\w+)?$/i.test(path),
  toIdentifiers: (path) => ({ folder: basename(dirname(path)), file: basename(path) }),
  sorting: ({ identifiers }) => Object.values(identifiers)[0],
};

const nameOf = ({ identifiers }: Frame): string => Object.values(identifiers).join(', ');
const groupOf = ({ group }: Frame): string => [group].flat().map(String).join(', ');
const distinct = (texts: string[]): string[] => [...new Set(texts)];

/** The names of the frames' columns, but for the time. */
function measuresOf(frames: readonly Frame[]): string[] {
  const names = distinct(frames.flatMap(({ columns }) => Object.keys(columns)));
  const time = names.length > 1 ? timeNameAmong(names) : undefined;
  return names.filter((name) => name !== time);
}

function panelPerMeasure(panelOf: (frames: Frame[], measure: string) => Panel): Generator {
  return {
    ...defaults,
    plot(frames, { draw }) {
      const measures = measuresOf(frames);
      const shown = measures.slice(0, MOST_PANELS);
      const panels = shown.map((measure, index): Panel => ({
        ...panelOf(frames, measure),
        y: { label: measure },
        legend: index ? 'none' : 'top',
      }));
      const subtitle =
        measures.length > shown.length ? `The first ${shown.length} of ${measures.length} columns` : undefined;
      return draw({ subtitle, height: Math.max(600, 320 * panels.length), panels });
    },
  };
}

/** A line for each frame. */
const line = panelPerMeasure((frames, measure) => {
  const time = timeNameAmong(Object.keys(frames[0]!.columns).filter((name) => name !== measure));
  const layers = frames.map((frame): Layer => {
    const y = Float64Array.from(frame.columns[measure] ?? []);
    const times = time === undefined ? undefined : frame.columns[time];
    return { kind: 'line', label: nameOf(frame), ...thinned({ x: y.map((_, row) => times?.[row] ?? row), y }) };
  });
  return { x: { label: time ?? 'Step' }, layers };
});

/** A group of boxes for each sort key, and in it a box for whatever else tells frames apart. */
const box = panelPerMeasure((frames, measure) => {
  const kindOf = (frame: Frame) =>
    Object.values(frame.identifiers)
      .filter((value) => ![frame.group].flat().includes(value))
      .join(', ');
  const groups = distinct(frames.map(groupOf));
  const layers = distinct(frames.map(kindOf)).map((kind): Layer => {
    const valuesIn = (group: string) =>
      frames
        .filter((frame) => groupOf(frame) === group && kindOf(frame) === kind)
        .flatMap(({ columns }) => columns[measure] ?? []);
    return {
      kind: 'boxes',
      label: kind || undefined,
      samples: groups.map((group) => representativeSample(valuesIn(group))),
    };
  });
  return { x: { names: groups }, layers };
});

/** A bar for each frame, built of the means of its columns. Negative means go downwards. */
const stackedBar: Generator = {
  ...defaults,
  plot(frames, { draw }) {
    const ends = frames.map(() => ({ up: 0, down: 0 }));
    const layers = measuresOf(frames).map((measure): Layer => {
      const stretches = frames.map(({ columns }, index) => {
        const values = (columns[measure] ?? []).filter(Number.isFinite);
        const mean = values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
        const way = mean < 0 ? 'down' : 'up';
        return [ends[index]![way], (ends[index]![way] += mean)] as const;
      });
      return {
        kind: 'bars',
        label: measure,
        x: [...frames.keys()],
        base: stretches.map(([from]) => from),
        y: stretches.map(([, to]) => to),
      };
    });
    return draw({ panels: [{ x: { names: frames.map(nameOf) }, y: { label: 'Mean' }, layers }] });
  },
};

export const GENERATORS: ReadonlyMap<string, Generator> = new Map([
  ['line', line],
  ['box', box],
  ['stacked-bar', stackedBar],
]);
