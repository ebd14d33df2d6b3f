import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/numeric/downsample.ts
function keptPositions(series, most) {
  const length = Math.max(0, ...series.map((values) => values.length));
  if (length <= most) return Array.from({ length }, (_, position) => position);
  const kept = new Set(series.flatMap((values) => values.length ? [0, values.length - 1] : []));
  const stretch = Math.ceil(length / Math.max(1, Math.floor(most / (2 * series.length))));
  for (const values of series) {
    for (let start = 0; start < values.length; start += stretch) {
      const end = Math.min(start + stretch, values.length);
      let lowest = -1;
      let highest = -1;
      let gap = -1;
      for (let position = start; position < end; position++) {
        const value = values[position];
        if (!Number.isFinite(value)) {
          if (gap < 0) gap = position;
        } else if (lowest < 0) lowest = highest = position;
        else if (value < values[lowest]) lowest = position;
        else if (value > values[highest]) highest = position;
      }
      for (const position of [lowest, highest, gap]) if (position >= 0) kept.add(position);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

export {
  keptPositions
};
