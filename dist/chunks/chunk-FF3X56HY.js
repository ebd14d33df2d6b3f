import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/charts/figure.ts
var withGaps = (values) => Array.from(values, (value) => Number.isFinite(value) ? value : null);

export {
  withGaps
};
