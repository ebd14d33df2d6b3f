import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readScenarios,
  removeWarnings
} from "./chunk-EQ4EVGA6.js";
import {
  displayPath
} from "./chunk-YTASG24W.js";
import {
  domainTest
} from "./chunk-JCRRKBDG.js";

// src/pipeline/approve.ts
function approve(options = {}) {
  const scenarios = readScenarios(options);
  const isWanted = domainTest(scenarios, options.domains);
  const paths = scenarios.flatMap(
    (scenario) => scenario.domains.filter((domain) => isWanted(scenario, domain)).map(({ expectedPath }) => expectedPath)
  );
  return removeWarnings(paths).map(displayPath);
}

export {
  approve
};
