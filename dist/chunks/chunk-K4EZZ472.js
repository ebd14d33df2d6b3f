import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readScenarios,
  setWarnings
} from "./chunk-Q2PHSSHL.js";
import {
  displayPath
} from "./chunk-Z5V2NS3F.js";
import {
  domainTest
} from "./chunk-ZWURE7KI.js";

// src/pipeline/approve.ts
function approve(options = {}) {
  const scenarios = readScenarios(options);
  const isWanted = domainTest(scenarios, options.domains);
  const paths = scenarios.flatMap(
    (scenario) => scenario.domains.filter((domain) => isWanted(scenario, domain)).map(({ expectedPath }) => expectedPath)
  );
  return setWarnings("removed", paths).map(displayPath);
}

export {
  approve
};
