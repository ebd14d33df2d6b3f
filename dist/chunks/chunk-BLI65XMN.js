import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/results/pool.ts
var namesIn = (...pools) => [...new Set(pools.flatMap((pool) => [...pool.keys()]))];
var isPlainJson = ({ origin }) => origin !== void 0 && (origin.form !== "entry" || origin.path.length > 1);
function unitOf({ infoMaps, unit: known }, field) {
  if (known !== void 0) return known;
  const first = infoMaps?.at(0);
  const units = first instanceof Map ? first.get("units") : void 0;
  const unit = units instanceof Map && field !== void 0 ? units.get(field) : units;
  return typeof unit === "string" ? unit : void 0;
}

export {
  namesIn,
  isPlainJson,
  unitOf
};
