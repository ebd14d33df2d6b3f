import type { AnimalCurves } from '../animal.js';
import { conventionsOf } from '../conventions.js';
import { STANDARD_DAYS } from '../fit.js';
import { DAYS_PER_UNIT } from '../records.js';
import type { LactationSettings } from '../settings.js';
import { DEFAULT_MILK_LOSS, type Episode } from './episode.js';
import { rowsInTime } from './metrics.js';
import { milkLossEpisodes } from './milk-loss.js';
import { resilienceOf, type Resilience } from './resilience.js';

const DEFAULT_SKIPPED_DAYS = [
  [1, 7],
  [203, 210],
] as const;

export interface ImputedYield {
  DIM: number;
  /** By the BIC ensemble. */
  MY_ensem: number;
  /** The first yield recorded on that day, or NaN. */
  MY_real: number;
}

/** How an animal's records stand to its curve. All of it is by days, so it needs the time unit. */
export interface Deviations {
  resilience: Resilience;
  episodes: Episode[];
  imputed: ImputedYield[];
}

export function deviationsOf({ animal, ensembles, predict }: AnimalCurves, settings: LactationSettings): Deviations {
  const { time_unit: unit = 'day', ensemble = 'AIC', impute_days: [first, last] = [1, STANDARD_DAYS] } = settings;
  const conventions = conventionsOf(settings.compat);
  const records = rowsInTime(animal.t).map((row) => ({
    row,
    t: animal.t[row]! * DAYS_PER_UNIT[unit],
    y: animal.y[row]!,
    baseline: ensembles[ensemble][row]!,
  }));
  const column = (key: 't' | 'y' | 'baseline') => records.map((record) => record[key]);

  const days = Float64Array.from({ length: Math.max(0, last - first + 1) }, (_, day) => first + day);
  const predicted = predict(
    days.map((day) => day / DAYS_PER_UNIT[unit]),
    'BIC',
  );
  const observed = new Map(
    records.toReversed().map(({ t, y, row }) => [t, conventions.packageImputation ? ensembles.BIC[row]! : y]),
  );
  return {
    resilience: resilienceOf(
      column('t'),
      column('y'),
      column('baseline'),
      settings.resilience_skip_days ?? DEFAULT_SKIPPED_DAYS,
    ),
    episodes: milkLossEpisodes(records, { ...DEFAULT_MILK_LOSS, ...settings.milk_loss }, conventions),
    imputed: Array.from(days, (DIM, index) => ({
      DIM,
      MY_ensem: predicted[index]!,
      MY_real: observed.get(DIM) ?? NaN,
    })),
  };
}
