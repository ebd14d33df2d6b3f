import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);

// src/config/project.ts
var inPlace = (path) => path;
function flagsOf({ config, run, results, tasks, seeds }) {
  return Object.entries({ config, run, results, tasks, seeds: seeds?.join(",") }).flatMap(
    ([name, value]) => value ? [`--${name}`, value] : []
  );
}

export {
  inPlace,
  flagsOf
};
