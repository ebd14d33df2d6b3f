import type { Layer } from '../../charts/figure.js';
import { DriftgateError } from '../../files/problems.js';
import { dateOfDays } from '../../numeric/dates.js';
import { formatNumber } from '../../numeric/format.js';
import { rangeOf, thinned, type Composer, type Labelled } from './scene.js';

const vectors =
  (kind: 'arrows' | 'barbs', most: number): Composer =>
  ({ series, time }) => {
    const [u, v] = series as [Labelled, Labelled?];
    if (series.length !== 2 || u.y.length !== v!.y.length) {
      const message = `This type needs two series of one length, as u and v, and found ${series.length} (of ${series.map(({ y }) => y.length).join(', ')} values).`;
      throw new DriftgateError({ key: 'type', message, remedy: 'Select just those two.' });
    }
    const known = Array.from(u.y.keys()).filter((row) => Number.isFinite(u.y[row]! + v!.y[row]!));
    const stride = Math.ceil(known.length / most);
    const rows = known.filter((_, index) => index % stride === 0);
    const pick = (values: Float64Array) => rows.map((row) => values[row]!);
    const [first, last] = rangeOf([u.x]);
    const margin = (last - first) * 0.11;
    return {
      title: `u: ${u.label}, v: ${v!.label}${stride > 1 ? ` (one step in ${stride})` : ''}`,
      x: { ...time, min: first - margin, max: last + margin },
      y: { hidden: true, min: -1, max: 1 },
      layers: [
        { kind: 'rule', axis: 'y', at: 0, colour: 'muted' },
        { kind, x: pick(u.x), y: rows.map(() => 0), u: pick(u.y), v: pick(v!.y) },
      ],
    };
  };

export const quiver = vectors('arrows', 60);
export const barbs = vectors('barbs', 24);

const RINGS = 4;
const SPOKES = 8;

/** The whole time range makes one turn, clockwise from the top, and the value is the radius. */
export const polar: Composer = ({ series, onScale, time }) => {
  const [first, last] = rangeOf(series.map(({ x }) => x));
  const turn = (last - first) * (1 + 1 / Math.max(1, ...series.map(({ x }) => x.length - 1)));
  const [lowest, highest] = rangeOf(onScale.map(({ y }) => y));
  const centre = Math.min(0, lowest);
  const place = (turns: number[], radii: (number | null)[]) => ({
    x: turns.map((share, index) => (radii[index] ?? 0) * Math.sin(2 * Math.PI * share)),
    y: turns.map((share, index) =>
      radii[index] === null ? null : radii[index]! * Math.cos(2 * Math.PI * share),
    ) as number[],
  });
  const steps = (count: number, of = count) => Array.from({ length: count }, (_, index) => index / of);
  const around = (turns: number[], radius: number) =>
    place(
      turns,
      turns.map(() => radius),
    );
  const rings = steps(RINGS).map((share) => share + 1 / RINGS);
  const rim = around(steps(SPOKES), 1);
  const timeLabel = (at: number) => (time.dateFormat ? dateOfDays(at) : formatNumber(at, 3));

  const layers: Layer[] = [
    ...rings.map((radius): Layer => ({ kind: 'line', colour: 'muted', width: 0.6, ...around(steps(97, 96), radius) })),
    {
      kind: 'segments',
      colour: 'muted',
      width: 0.6,
      x: rim.x.map(() => 0),
      y: rim.x.map(() => 0),
      toX: rim.x,
      toY: rim.y,
    },
    {
      kind: 'text',
      ...around(steps(SPOKES), 1.12),
      texts: steps(SPOKES).map((share) => timeLabel(first + share * turn)),
    },
    ...series.map((each, colour): Layer => {
      const { x, y } = thinned(each);
      return {
        kind: 'line',
        label: each.label,
        colour,
        ...place(
          x.map((at) => (at - first) / turn),
          y.map((value) => (value === null ? null : (value - centre) / (highest - centre))),
        ),
      };
    }),
    {
      kind: 'text',
      ...place(
        rings.map(() => 1 / 16),
        rings,
      ),
      texts: rings.map((share) => formatNumber(centre + share * (highest - centre), 3)),
    },
  ];
  const frame = { hidden: true, min: -1.2, max: 1.2 };
  return { title: `Angle: ${time.label ?? 'time'}`, x: frame, y: frame, equalScales: true, legend: 'right', layers };
};
