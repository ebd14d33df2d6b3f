import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  domainTest,
  parseShard,
  scenariosWith,
  shareOf
} from "./chunk-X67BGIQM.js";
import "./chunk-XPNMQ7IR.js";
import "./chunk-DSGWACCN.js";
import "./chunk-TUQ47QQM.js";
export {
  domainTest,
  parseShard,
  scenariosWith,
  shareOf
};
