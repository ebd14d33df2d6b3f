// Milk-loss episodes as EMOTIONS 1.1 computes them, which is not as its manual defines them.
import { linearRegression } from 'simple-statistics';
import {
  deficitOf,
  episodeOf,
  hasRecovered,
  lossesOf,
  type Day,
  type Episode,
  type MilkLossSettings,
} from './episode.js';

export function packageEpisodes(days: readonly Day[], settings: MilkLossSettings): Episode[] {
  const episodes: Episode[] = [];
  const isBelow = (day: Day) => deficitOf(day) > 0;
  for (let start = 0; start < days.length; start++) {
    if (!isBelow(days[start]!)) continue;
    let [nadir, end, passes] = [start, start + 1, 0];
    for (; end < days.length && isBelow(days[end]!); end++) {
      if (deficitOf(days[end]!) > deficitOf(days[nadir]!)) nadir = end;
      passes = hasRecovered(days[end]!, deficitOf(days[nadir]!), settings) ? passes + 1 : 0;
      if (passes >= Math.max(1, settings.stick)) break;
    }

    const own = days.slice(start, end + 1);
    const anchor = days.findLastIndex((day, row) => row < start && !isBelow(day));
    const reference = days[anchor < 0 ? start : anchor]!.baseline;
    const drop = Math.max(...own.filter(isBelow).map(({ y }) => (reference - y) / reference));
    if (own.filter(isBelow).length >= settings.min_len && drop >= settings.drop_pct) {
      const low = days[nadir]!;
      const recovery = days[end]?.t ?? NaN;
      const amplitude = reference - low.y;
      const halfway =
        amplitude > 1e-8 ? days.slice(nadir + 1, end + 1).find(({ y }) => y >= reference - amplitude / 2) : undefined;
      const measured = {
        recovery_DIM: recovery,
        peak_drop_pct: drop,
        anchor_ref: reference,
        ...lossesOf(own, (gap) => Math.max(1, Math.trunc(gap)), deficitOf),
        TTB_days: recovery - low.t,
        t_half_anchor_days: (halfway?.t ?? NaN) - low.t,
        decline_slope: slopeOver(days, anchor, nadir),
        recovery_slope: slopeOver(days, nadir, end),
      };
      episodes.push(episodeOf(own, low, measured));
    }
    start = end;
  }
  return episodes;
}

function slopeOver(days: readonly Day[], from: number, to: number): number {
  if (!days[from] || !days[to] || days[from].t === days[to].t) return NaN;
  return linearRegression(days.slice(from, to + 1).map(({ t, y }) => [t - days[from]!.t, y])).m;
}
