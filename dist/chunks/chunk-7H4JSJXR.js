import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/numeric/sample.ts
var SIZE = 1001;
function representativeSample(values) {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  if (sorted.length <= SIZE) return Array.from(sorted);
  return Array.from({ length: SIZE }, (_, rank) => sorted[Math.round(rank * (sorted.length - 1) / (SIZE - 1))]);
}

export {
  representativeSample
};
