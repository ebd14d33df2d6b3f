import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  domainTest,
  parseShard,
  scenariosWith,
  shareOf
} from "./chunk-ZWURE7KI.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-VX4HL5QL.js";
export {
  domainTest,
  parseShard,
  scenariosWith,
  shareOf
};
