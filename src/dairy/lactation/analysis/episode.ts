/** When a drop below the baseline counts as an episode of milk loss, and when it is over. */
export interface MilkLossSettings {
  /**
   * What counts as recovered: a share of the baseline, a band about it, or a share of the way back from the nadir.
   * @default "pctbase"
   */
  rec_mode: 'pctbase' | 'band' | 'resid';
  /**
   * That share, for `pctbase` and `resid`.
   * @minimum 0
   * @default 1
   */
  rec: number;
  /**
   * Half the width of the band, as a share of the baseline.
   * @minimum 0
   * @default 0.05
   */
  tol: number;
  /**
   * For how many records in a row an animal must have recovered.
   * @asType integer
   * @minimum 0
   * @default 3
   */
  stick: number;
  /**
   * The least drop, as a share of the baseline.
   * @minimum 0
   * @default 0.1
   */
  drop_pct: number;
  /**
   * The fewest records in a row below the baseline.
   * @asType integer
   * @minimum 1
   * @default 1
   */
  min_len: number;
  /**
   * Over how many days the slopes are taken.
   * @exclusiveMinimum 0
   * @default 3
   */
  slope_days: number;
  /**
   * The first day that is searched.
   * @default 1
   */
  dim_start: number;
  /**
   * The last day that is searched.
   * @default 305
   */
  dim_end: number;
}

export const DEFAULT_MILK_LOSS: MilkLossSettings = {
  rec_mode: 'pctbase',
  rec: 1,
  tol: 0.05,
  stick: 3,
  drop_pct: 0.1,
  min_len: 1,
  slope_days: 3,
  dim_start: 1,
  dim_end: 305,
};

/** A record beside its baseline. */
export interface Day {
  t: number;
  y: number;
  baseline: number;
}

/** The names are those of EMOTIONS. What cannot be had is NaN. */
export interface Episode {
  start_DIM: number;
  end_DIM: number;
  nadir_DIM: number;
  recovery_DIM: number;
  peak_drop_pct: number;
  anchor_ref: number;
  amplitude_anchor: number;
  ML_per_event: number;
  AUC_deviation: number;
  TTB_days: number;
  t_half_anchor_days: number;
  decline_slope: number;
  recovery_slope: number;
  prod_decline_slope_amp: number;
  prod_recovery_slope_TTB: number;
  days_to_nadir: number;
  days_from_nadir_to_recovery: number;
}

export const deficitOf = ({ y, baseline }: Day): number => baseline - y;

export function hasRecovered(day: Day, deepestDeficit: number, { rec_mode, rec, tol }: MilkLossSettings): boolean {
  if (rec_mode === 'pctbase') return day.y >= rec * day.baseline;
  if (rec_mode === 'band') return Math.abs(deficitOf(day)) <= tol * day.baseline;
  return deepestDeficit - deficitOf(day) >= rec * deepestDeficit;
}

type Measured = Pick<
  Episode,
  | 'recovery_DIM'
  | 'peak_drop_pct'
  | 'anchor_ref'
  | 'ML_per_event'
  | 'AUC_deviation'
  | 'TTB_days'
  | 't_half_anchor_days'
  | 'decline_slope'
  | 'recovery_slope'
>;

/** An episode, with the descriptors that follow from the others. */
export function episodeOf(days: readonly Day[], nadir: Day, measured: Measured): Episode {
  const { recovery_DIM, peak_drop_pct, anchor_ref, ...rest } = measured;
  const amplitude = anchor_ref - nadir.y;
  return {
    start_DIM: days[0]!.t,
    end_DIM: days.at(-1)!.t,
    nadir_DIM: nadir.t,
    recovery_DIM,
    peak_drop_pct,
    anchor_ref,
    amplitude_anchor: amplitude,
    ...rest,
    prod_decline_slope_amp: measured.decline_slope * amplitude,
    prod_recovery_slope_TTB: measured.recovery_slope * measured.TTB_days,
    days_to_nadir: nadir.t - days[0]!.t,
    days_from_nadir_to_recovery: recovery_DIM - nadir.t,
  };
}

/** The deficit summed with each record standing for its gap to the next, and by the trapezoid rule. */
export function lossesOf(
  days: readonly Day[],
  gapOf: (days: number) => number,
  lossOf: (day: Day) => number,
): Pick<Episode, 'ML_per_event' | 'AUC_deviation'> {
  const shortfall = (day: Day) => Math.max(0, deficitOf(day));
  const stretches = days
    .slice(1)
    .map((next, index) => ({ day: days[index]!, next, gap: gapOf(next.t - days[index]!.t) }));
  return {
    ML_per_event: stretches.reduce((sum, { day, gap }) => sum + lossOf(day) * gap, lossOf(days.at(-1)!)),
    AUC_deviation: stretches.length
      ? stretches.reduce((sum, { day, next, gap }) => sum + (gap * (shortfall(day) + shortfall(next))) / 2, 0)
      : shortfall(days[0]!),
  };
}
