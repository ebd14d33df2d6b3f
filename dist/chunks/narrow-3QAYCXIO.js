import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  domainTest,
  parseShard,
  scenariosWith,
  shareOf
} from "./chunk-JCRRKBDG.js";
import "./chunk-ZP3KX2AR.js";
import "./chunk-KL3FAXB6.js";
import "./chunk-VX4HL5QL.js";
export {
  domainTest,
  parseShard,
  scenariosWith,
  shareOf
};
