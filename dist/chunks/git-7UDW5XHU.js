import { createRequire as __createRequire } from 'node:module';
const require = __createRequire(import.meta.url);
import {
  git,
  tryGit
} from "./chunk-H4XCLLKI.js";
import "./chunk-QRZMPHBF.js";
import "./chunk-VX4HL5QL.js";
export {
  git,
  tryGit
};
