import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  readScenarios,
  setWarnings
} from "./chunk-UDUNFFBV.js";
import {
  domainTest
} from "./chunk-X67BGIQM.js";
import {
  displayPath
} from "./chunk-7JUINPWS.js";

// src/pipeline/update/approve.ts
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
