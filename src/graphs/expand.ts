import type { GraphSettings } from './filter.js';

type FillSettings = Pick<
  GraphSettings,
  'fill_value' | 'use_fill_value_before_start' | 'use_fill_value_in_gaps' | 'use_fill_value_at_end'
>;

/** One value for each day from `first` to `last`. Of several on one day, the last counts. */
export function expand(
  days: ArrayLike<number>,
  values: ArrayLike<number>,
  [first, last]: [number, number],
  settings: FillSettings,
): Float64Array {
  const {
    use_fill_value_before_start: fillsStart = true,
    use_fill_value_in_gaps: fillsGaps = true,
    use_fill_value_at_end: fillsEnd = true,
  } = settings;
  const fill = settings.fill_value ?? NaN;
  const expanded = new Float64Array(last - first + 1);
  const isRecorded = new Uint8Array(expanded.length);
  for (let row = 0; row < values.length; row++) {
    expanded[Math.floor(days[row]!) - first] = values[row]!;
    isRecorded[Math.floor(days[row]!) - first] = 1;
  }
  const [start, end] = [isRecorded.indexOf(1), isRecorded.lastIndexOf(1)];
  if (start < 0) return expanded.fill(fill);

  expanded.fill(fillsStart ? fill : expanded[start]!, 0, start);
  for (let day = start; day < end; day++) if (!isRecorded[day]) expanded[day] = fillsGaps ? fill : expanded[day - 1]!;
  return expanded.fill(fillsEnd ? fill : expanded[end]!, end + 1);
}
