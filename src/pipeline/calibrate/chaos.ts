import type { ChangedVariable } from '../../compare/pools.js';
import { clockOf } from '../../compare/until.js';
import { seriesOf } from '../../explain/patterns/column.js';
import { growsFromRounding } from '../../explain/patterns/growth.js';
import { momentOfDays } from '../../numeric/dates.js';
import { patternOfNames } from '../../results/pattern.js';
import type { Proposal } from './proposal.js';
import type { Trial } from './trial.js';

/** Another rounding error may surface sooner, so only this share of the time in which the runs agreed is compared. */
const TRUSTED_SHARE = 0.75;

/** For each timeline along which a difference grows from rounding level, a rule that stops comparing before it shows. */
export function proposeHorizons(trial: Trial): Proposal[] {
  const changed = trial.differences.filter(
    (difference): difference is ChangedVariable => difference.kind === 'changed' && trial.pool.has(difference.name),
  );
  const axisOf = ({ name }: ChangedVariable) => clockOf(name, trial.pool)?.timeline ?? name;
  const chaotic = new Set(changed.filter(isChaotic).map(axisOf));
  return [...chaotic].flatMap((axis) =>
    horizonOf(
      trial,
      changed.filter((each) => axisOf(each) === axis),
    ),
  );
}

const isChaotic = ({ values }: ChangedVariable): boolean =>
  values.some((column) => {
    const series = seriesOf(column);
    return series.isNumeric && series.expected.length === series.actual.length && growsFromRounding(series);
  });

function horizonOf(trial: Trial, changed: readonly ChangedVariable[]): Proposal[] {
  const { timeline } = clockOf(changed[0]!.name, trial.pool) ?? {};
  const timeAt = (step: number, times = timeline?.times) => times?.[step] ?? step;
  const onsets = changed.flatMap(({ name, values }) =>
    values
      .filter(({ failures }) => failures > 0)
      .map(({ fails, curve }) => ({ name, time: timeAt(fails.indexOf(1), curve?.points.times) })),
  );
  // What fails from the start has another cause, and is left to the tolerances.
  const late = onsets.filter(({ time }) => time > timeAt(0));
  const limit = timeAt(0) + TRUSTED_SHARE * (Math.min(...late.map(({ time }) => time)) - timeAt(0));
  const last = timeline?.times?.findLast((time) => time <= limit) ?? Math.floor(limit);
  if (late.length === 0 || last === timeAt(0)) return [];
  const until = timeline?.isDate ? momentOfDays(last) : last;
  const reason = 'Rounding errors grow in this model, until two runs share nothing.';
  return [
    {
      rule: { match: patternOfNames([...new Set(late.map(({ name }) => name))]), compare_until: until, reason },
      lets_through: `any change in their numbers after ${timeline?.name ?? 'step'} ${until}`,
    },
  ];
}
